import type { Template } from '../kit/template';

export const JUNCTION_TEMPLATES: readonly Template[] = [];
