import type { Template } from '../kit/template';
import { frGlazing } from './glazing';
import { frLaheRoof } from './lahe-roof';
import { frRt2005 } from './rt2005';
import { frSummer } from './summer';

export const FR_TEMPLATES: readonly Template[] = [frGlazing, frSummer, frRt2005, frLaheRoof];
