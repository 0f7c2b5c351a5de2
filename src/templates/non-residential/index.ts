import type { Template } from '../kit/template';

export const NON_RESIDENTIAL_TEMPLATES: readonly Template[] = [];
