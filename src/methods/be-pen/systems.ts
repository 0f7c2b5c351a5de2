import { OutsideTableError } from '../../core/errors';
import type { Month } from '../../core/months';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { REFRIGERANT, SYSTEM_ROWS } from './readings';
import { annexX, pen } from './source';

/** f_annih, a_heat and a_cool, then a_heat without control room by room where table 16 has such a row. */
const SYSTEMS = {
  local: [0, 0, 0, 0],
  mixing: [0.4, 0, 0, 0],
  water: [0, 0.08, 0, 0.25],
  'water + cold water': [0.04, 0.13, 0.06],
  'water + cold air': [0, 0.13, 0.06, 0.25],
  'water + cold water and air': [0.04, 0.13, 0.07],
  air: [0, 0.04, 0, 0.34],
  'air + cold water': [0.1, 0.09, 0.06],
  'air + cold air': [0, 0.04, 0.01, 0.39],
  'air + cold water and air': [0.1, 0.09, 0.07],
};

export type Distribution = keyof typeof SYSTEMS;

const TERMS = ['f_annih', 'a_heat', 'a_cool'] as const;

/** The bounds of f_heat,net (Eq. 73), and a_lat where the emitters condense (Eq. 303). */
export const HEATING_FRACTION = { least: 0.1, most: 0.9 };
export const LATENT_FACTOR = 1.1;

/** V_sec for each m² of usable area (Eq. 376), in m. */
export const CONVENTIONAL_HEIGHT = 3.3;

export interface Installation {
  distribution: Distribution;
  roomControl: boolean;
  refrigerant: boolean;
}

export function systemTerm(
  term: (typeof TERMS)[number],
  { distribution, roomControl, refrigerant }: Installation,
  step: Step,
): number {
  const row: number[] = SYSTEMS[distribution];
  if (distribution === 'local' || distribution === 'mixing') {
    return step.table(term, '', pen('6.3', 'Table 15'), at(row, TERMS.indexOf(term)), distribution);
  }
  step.reading(SYSTEM_ROWS);
  const clause = pen('6.3', 'Table 16');
  if (!roomControl && row[3] === undefined) {
    throw new OutsideTableError(`room_control is no, for which "${distribution}" has no row.`, clause);
  }
  const value = step.table(
    term,
    '',
    clause,
    at(row, term === 'a_heat' && !roomControl ? 3 : TERMS.indexOf(term)),
    distribution,
  );
  if (!refrigerant || term === 'f_annih') return value;
  const corrected = step(term, '', pen('6.3'), value - (term === 'a_heat' ? 0.08 : 0.01), 'refrigerant');
  if (corrected < 0) step.reading(REFRIGERANT);
  return corrected;
}

/** The default power of a heating or cooling pump that serves this area, in W; also that of the reference. */
export const pumpPower = (area: number, step: Step): number =>
  step('P_pump', 'W', pen('8.2.3', 'Eq. 316, 317'), Math.max(70, 0.3 * area));

/** The month's electricity of the pumps of one kind of circuit by annex X, in kWh. */
export function flatPumpEnergy(month: Month, area: number, controlled: number, step: Step): number {
  const control = step('f_ctrl', '', annexX('8.2.3.3'), controlled > 0.75 ? 0.5 : 1);
  return step('W_pumps', 'kWh', annexX('8.2.2'), 0.07 * monthLength(month, step) * control * area);
}

/** In W (annex X §8.5). */
export const PILOT_LIGHT = 80;
