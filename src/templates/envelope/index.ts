import type { Template } from '../kit/template';

export const ENVELOPE_TEMPLATES: readonly Template[] = [];
