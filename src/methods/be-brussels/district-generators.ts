import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { primaryFactor } from '../be-per/carriers';
import { UNINSULATED } from './district-network';
import { COVERED_DEMAND, RUNNING_TIME_UNIT, WATER_SIDE } from './readings';
import { district } from './source';

/** An upstream network's "insulated" also covers one without an exchanger. */
export type Generator =
  | 'boiler'
  | 'cogeneration'
  | 'heat pump'
  | 'waste heat'
  | 'upstream network'
  | 'insulated upstream network'
  | 'other';

/** A pump's yearly energy in MJ for each W: 1.5 times 4.4 Ms (Eq. 30). */
export const PUMP_MARGIN = 1.5;
export const PUMP_TIME = 4.4;

const LOWEST_FACTOR = 0.7;

const FIXED: Partial<Record<Generator, readonly [number, string]>> = {
  'waste heat': [1, '5.3.2.2'],
  'insulated upstream network': [1, '5.3.2.3'],
  'upstream network': [UNINSULATED, '5.3.2.3'],
};

export function generatorEfficiency(generator: Generator, given: number | undefined, step: Step): number {
  const fixed = FIXED[generator];
  if (fixed) {
    if (given !== undefined)
      throw new InputError(`eta is given, but that of "${generator}" is fixed.`, district(fixed[1]));
    return step.table('η_gen', '', district(fixed[1]), fixed[0], generator);
  }
  const clause = district(generator === 'heat pump' ? '5.3.2.1' : '5.3.2.4');
  if (generator === 'heat pump') step.reading(WATER_SIDE);
  else if (given !== undefined && given > 1.2)
    throw new InputError(`eta is ${given}, which only a heat pump reaches.`);
  if (given === undefined && (generator === 'boiler' || generator === 'heat pump')) {
    return step.byDefault('η_gen', '', clause, generator === 'boiler' ? 0.73 : 2, generator);
  }
  return step('η_gen', '', clause, needed(given, 'eta', `for "${generator}"`), 'as entered');
}

const RATIOS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7];
const SHARES = [0, 0.45, 0.7, 0.84, 0.92, 0.96, 0.98, 1];

/** The share of each generator in the yearly heat, from their powers in kW in order of priority. */
export function generatorShares(powers: readonly number[], generated: number, step: Step): number[] {
  let uncovered = step('P_gen,dh', 'kW', district('5.3.6', 'Eq. 24'), generated / 4000);
  let left = 1;
  return powers.map((power, index) => {
    const k = index + 1;
    let part = 1;
    if (uncovered <= 0) step.reading(COVERED_DEMAND);
    else if (k < powers.length) {
      const ratio = step(`β_gen,${k}`, '', district('5.3.6', 'Eq. 25'), power / uncovered);
      part = step.table(
        `f′_heat,${k}`,
        '',
        district('5.3.6', 'Table 4'),
        interpolate(RATIOS, ratio, (row) => at(SHARES, row)),
      );
    }
    const share = step(`f_heat,${k}`, '', district('5.3.6', 'Eq. 26'), part * left);
    left -= share;
    uncovered -= power;
    return share;
  });
}

/** Equivalent running time of a generator, in Ms, from its power in kW and its yearly heat in MJ. */
export function runningTime(power: number, heat: number, step: Step): number {
  step.reading(RUNNING_TIME_UNIT);
  return step('t_on', 'Ms', district('5.3.7', 'Eq. 32'), (1.5 * 1.1 * heat) / (1000 * power));
}

/** f_p,dh. The floor of 0.7 does not apply to a network that feeds another (§5.3). */
export function networkFactor(
  primary: number,
  delivered: number | undefined,
  upstream: boolean,
  step: Step,
): number {
  if (primary === 0 && delivered === undefined) return primaryFactor('external heat', step);
  const clause = district('5.1', 'Eq. 4');
  const ratio = step(
    'E_p,dh/Q_del,dh',
    '',
    clause,
    primary / needed(delivered, 'q_del', 'above 0 to divide e_p by', clause),
  );
  return upstream ? ratio : step('f_p,dh', '', clause, Math.max(ratio, LOWEST_FACTOR));
}
