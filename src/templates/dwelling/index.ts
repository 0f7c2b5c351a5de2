import type { Template } from '../kit/template';
import { dwelling } from './dwelling';

export const DWELLING_TEMPLATES: readonly Template[] = [dwelling];
