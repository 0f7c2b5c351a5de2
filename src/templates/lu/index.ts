import type { Template } from '../kit/template';

export const LU_TEMPLATES: readonly Template[] = [];
