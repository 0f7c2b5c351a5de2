import type { Template } from '../kit/template';
import { envelope } from './envelope';

export const ENVELOPE_TEMPLATES: readonly Template[] = [envelope];
