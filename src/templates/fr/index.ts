import type { Template } from '../kit/template';

export const FR_TEMPLATES: readonly Template[] = [];
