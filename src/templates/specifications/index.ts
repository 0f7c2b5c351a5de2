import type { Template } from '../kit/template';

export const SPECIFICATION_TEMPLATES: readonly Template[] = [];
