import type { Month } from '../../core/months';
import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { InputError } from '../../core/errors';
import { monthLength, outdoorTemperature } from '../be-per/climate';
import { ambientTemperature, type Location } from '../be-per/pipes';
import { DESIGN_COLD, HEATING_TIME_CAP, WALLOON_CLAUSES } from './readings';
import { combilus, combilus2017, type Edition } from './source';

export type Place = 'in a unit' | 'in a PEN unit' | 'common area' | 'unheated space' | 'outside';

/** In °C. */
export const LOWEST_LOOP_TEMPERATURE = 60;

/** In m²·K/W. */
const BARE_RESISTANCE = 0.1;

export const locationOf = (place: Place): Location =>
  place === 'unheated space' || place === 'outside' ? place : 'inside';

/** `indoor` is θ_i,heat of a non-residential unit. */
export function ambientAt(month: Month, place: Place, indoor: number | undefined, step: Step): number {
  step.reading(WALLOON_CLAUSES);
  if (place !== 'in a PEN unit') return ambientTemperature(month, locationOf(place), step);
  return step('θ_amb', '°C', combilus('1.3.1.2'), needed(indoor, 'theta_i', 'in a PEN unit'), place);
}

/** H_hx of a substation, in W/K. */
export function substationTransfer(
  area: number,
  insulation: { thickness: number; conductivity: number } | undefined,
  step: Step,
): number {
  const clause = combilus('1.3.1.3', 'Eq. 7');
  const resistance = insulation
    ? step('R_hx', 'm²·K/W', clause, BARE_RESISTANCE + insulation.thickness / insulation.conductivity)
    : step.byDefault('R_hx', 'm²·K/W', clause, BARE_RESISTANCE);
  return step('H_hx', 'W/K', combilus('1.3.1.3', 'Eq. 8'), area / resistance);
}

export interface Part {
  place: Place;
  /** How long it serves the heating in the month, in Ms. */
  heatingTime: number;
  edition: Edition;
}

/** From 2019, what a part loses inside a unit while that unit is heated is not lost. In Ms. */
function losingTime(month: Month, { place, heatingTime, edition }: Part, step: Step): number {
  const length = monthLength(month, step);
  if (edition === '2017' || (place !== 'in a unit' && place !== 'in a PEN unit')) return length;
  if (heatingTime > length) step.reading(HEATING_TIME_CAP);
  return step('t_m − t_heat', 'Ms', combilus('1.3.1.2'), Math.max(0, length - heatingTime));
}

/** Loss of a pipe segment or a substation in one month, in MJ, before f_insul. `transfer` is l/R_l or H_hx. */
export function partLoss(
  month: Month,
  part: Part & { transfer: number; water: number; indoor?: number },
  step: Step,
): number {
  const old = part.edition === '2017';
  const clause = old ? combilus2017('1.3.1', 'Eq. 19') : combilus('1.3.1', 'Eq. 50, 51, 54, 55');
  const water = step('θ_combi', '°C', clause, Math.max(LOWEST_LOOP_TEMPERATURE, part.water));
  const ambient = ambientAt(
    month,
    old && part.place === 'in a PEN unit' ? 'in a unit' : part.place,
    part.indoor,
    step,
  );
  return step(
    'Q_loss,combi',
    'MJ',
    clause,
    losingTime(month, part, step) * part.transfer * (water - ambient),
  );
}

/** Loss of a tank that is part of the loop, in MJ, from its standing loss in W. */
export function tankLoss(month: Month, tank: Part & { standingLoss: number }, step: Step): number {
  if (tank.edition === '2017')
    return step(
      'Q_loss,combi',
      'MJ',
      combilus2017('1.3.1', 'Eq. 19'),
      0,
      'tanks do not count in this edition',
    );
  return step(
    'Q_loss,combi',
    'MJ',
    combilus('1.3.1.4', 'Eq. 57, 58'),
    losingTime(month, tank, step) * tank.standingLoss,
  );
}

/** Conventional heating time of a non-residential functional part, in Ms. */
export function heatingTime(
  month: Month,
  part: Record<'need' | 'transfer' | 'area' | 'indoor', number>,
  step: Step,
): number {
  const { need, transfer, area, indoor } = part;
  const clause = combilus('1.3.1.2', 'Eq. 53');
  if (need === 0) return step('t_heat', 'Ms', clause, 0, 'no heating need');
  step.reading(DESIGN_COLD);
  const gap = indoor - outdoorTemperature(month, step);
  if (gap <= 0) throw new InputError('q_net is above 0, though theta_i is no warmer than the month.', clause);
  return step('t_heat', 'Ms', clause, need / ((transfer + (30 * area) / (indoor + 8)) * gap));
}
