import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { type Plane, readPlaneTable } from '../be-per/plane';
import { per } from '../be-per/source';
import { MANUAL_USE } from '../be-per/tables/blind-use-manual';
import { type Edition, pen } from './source';
import { AUTOMATIC_USE } from './tables/blind-use';
import { parameter, type Use } from './uses';
import type { Season } from './ventilation';

/** The share of the internal gains that counts for heating (Eq. 56). */
export const GAINS_IN_WINTER = 0.8;

/** r_light (§5.7). */
export const LIGHT_AS_HEAT = { byDefault: 0.3, extracted: 0.5 };

/** The share of the luminaires' power from which extraction through them counts. */
export const EXTRACTED_LIGHTING = 0.7;

/** The mean heat from people and appliances, in W. */
export function occupancyHeat(use: Use, persons: number, area: number, edition: Edition, step: Step): number {
  const of = (key: 'q_pers' | 'f_real' | 'f_pres' | 'q_app') => parameter(use, key, step, edition);
  return step(
    'Φ_pers+Φ_app',
    'W',
    pen('5.7', 'Eq. 56, 57'),
    of('q_pers') * of('f_real') * of('f_pres') * persons + of('q_app') * area,
  );
}

export type BlindControl = 'manual' | 'automatic' | 'automatic and weekends' | 'fixed';

/** a_c, the share of the month's sun that meets the protection closed. */
export function blindUse(
  month: Month,
  control: BlindControl,
  season: Season,
  plane: Plane,
  step: Step,
): number {
  if (control === 'fixed') return step('a_c', '', per('7.10.3.5'), 1, 'fixed');
  const byHand = season === 'heating' || control === 'manual';
  const read = readPlaneTable(byHand ? MANUAL_USE : AUTOMATIC_USE, month, plane);
  const use = step.table('a_c', '', per('C.5', byHand ? 'Tables C1' : 'Tables C3'), read);
  const less = season === 'heating' || control === 'automatic and weekends' ? 0 : 0.1;
  return step('a_c', '', pen('5.8', 'Table 9'), Math.max(0, use - less), `${control}, ${season}`);
}
