import type { Template } from '../kit/template';
import { luDwelling } from './dwelling';
import { luFunctional } from './functional';

export const LU_TEMPLATES: readonly Template[] = [luDwelling, luFunctional];
