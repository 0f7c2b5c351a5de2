import type { Template } from '../kit/template';

export const DWELLING_TEMPLATES: readonly Template[] = [];
