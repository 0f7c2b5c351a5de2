import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { drt } from './source';

/** Table 6, in 1/h, for types 1 to 5. */
const AIR_CHANGES = [0.1, 0.5, 1, 3, 10];

/** Table 7. */
export const CELLAR_FACTORS = {
  cellar: 0.5,
  'cellar with openings': 0.8,
  'crawl space': 0.8,
  'vented crawl space': 1,
};

/** ρ·c, in Wh/(m³·K). */
const AIR = 0.34;

/** H_V,ue of an unheated space of this volume in m³, in W/K. */
export function unheatedVentilation(volume: number, type: number, step: Step): number {
  const changes = step.table('n_ue', '1/h', drt('14', 'Table 6'), at(AIR_CHANGES, type - 1), `type ${type}`);
  return step(
    'H_V,ue',
    'W/K',
    drt('14', 'Eq. 39'),
    AIR * step('V_ue', 'm³/h', drt('14', 'Eq. 40'), changes * volume),
  );
}

/** b, from the heat transfers in W/K: into the space, and out of it by transmission and by air. */
export function unheatedFactor(
  inward: number,
  transmission: number,
  ventilation: number,
  step: Step,
): number {
  const outward = step('H_ue', 'W/K', drt('14', 'Eq. 38'), transmission + ventilation);
  return step('b', '', drt('14', 'Eq. 37'), outward / (inward + outward));
}
