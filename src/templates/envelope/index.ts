import type { Template } from '../kit/template';
import { envelope } from './envelope';
import { uValue } from './u-value';
import { ventilation } from './ventilation';

export const ENVELOPE_TEMPLATES: readonly Template[] = [envelope, uValue, ventilation];
