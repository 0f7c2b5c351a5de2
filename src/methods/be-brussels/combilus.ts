import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { STORAGE_FACTOR_ONCE } from './readings';
import { combilus, combilus2017, type Edition } from './source';

export type FlowControl = 'none' | 'central' | 'at each main' | 'at each substation' | 'other';

/** On the emission efficiency where heating is not billed by individual meters (§1.1). */
export const UNMETERED = 0.9;

const OTHER_CASES = 1.05;

/** f_ctrl without, then with, local storage of hot water. */
const CONTROL: Record<Edition, Partial<Record<FlowControl, readonly [number, number]>>> = {
  2019: {
    none: [1, 1.05],
    central: [0.9, 0.9],
    'at each main': [0.8, 0.9],
    'at each substation': [0.75, 0.9],
  },
  2017: { none: [1, 1.05], central: [0.9, 0.9], 'at each substation': [0.8, 0.9] },
};

export function controlFactor(control: FlowControl, storage: boolean, edition: Edition, step: Step): number {
  const table = edition === '2017' ? combilus2017('1.3.1', 'Table 1') : combilus('1.3.1', 'Table 2');
  const row = CONTROL[edition][control];
  if (!row) return step.byDefault('f_ctrl,combi', '', table, OTHER_CASES, 'all other cases');
  return step.table(
    'f_ctrl,combi',
    '',
    table,
    row[storage ? 1 : 0],
    `${control}, ${storage ? 'with' : 'no'} local storage`,
  );
}

/** η_EPstor,water of the tank between the loop and the taps. `rated`: η_gen,water follows §10.3.3.4.1 of PER. */
export function satelliteEfficiency(
  given: { tank: boolean; rated: boolean; drawn?: number; loss: number },
  step: Step,
): number {
  const result = (equation: number, value: number) =>
    step('η_EPstor,water', '', combilus('1.2', `Eq. ${equation}`), value);
  if (!given.tank) return result(24, 1);
  if (!given.rated) return result(26, 0.9);
  const drawn = needed(given.drawn, 'q_drawn', 'for a tank on a rated generator');
  return result(45, drawn / (drawn + given.loss));
}

export interface LoopMonth {
  /** In MJ. */
  output: number;
  losses: number;
  control: number;
  /** A loop for the winter only, in a month without heating need. */
  stopped: boolean;
}

export function loopEfficiency({ output, losses, control, stopped }: LoopMonth, step: Step): number {
  if (stopped) return step('η_combi', '', combilus('1.3.2'), 1, 'the loop is stopped');
  const clause = combilus('1.3.1', 'Eq. 46');
  if (output === 0)
    throw new InputError('q_out is 0, though a running loop always supplies hot water.', clause);
  return step('η_combi', '', clause, output / (output + control * losses));
}

export interface Generation {
  /** Gross needs of all that the loop serves, and the loss of a tank before it, in MJ. */
  heating: number;
  water: number;
  tankLoss: number;
  heatingEfficiency: number;
  /** η_gen,water if `rated`, and otherwise its product with η_stor,water. */
  waterEfficiency: number;
  rated: boolean;
  storageFactor?: number;
  edition: Edition;
}

export function generationEfficiency(given: Generation, step: Step): number {
  const { heating, water, tankLoss, heatingEfficiency, waterEfficiency, rated, storageFactor, edition } =
    given;
  const old = edition === '2017';
  const equation = (recent: number, earlier: number) =>
    old ? combilus2017('2.3', `Eq. ${earlier}`) : combilus('2.3', `Eq. ${recent}`);
  const clause = rated ? equation(63, 30) : equation(64, 31);
  if (storageFactor !== undefined && !(old && rated))
    throw new InputError('f_stor is only for a rated generator in the edition of 2017.', clause);
  if (tankLoss > 0 && !rated)
    throw new InputError(
      'q_tank is given, but without a rating eta_water already includes every tank.',
      clause,
    );
  const needs = heating + water;
  if (needs === 0) throw new InputError('q_heat and q_water are both 0.', clause);
  if (old && rated) step.reading(STORAGE_FACTOR_ONCE);
  const storage = rated ? step('η_combistor,water', '', equation(65, 32), needs / (needs + tankLoss)) : 1;
  const consumed = heating / heatingEfficiency + water / (waterEfficiency * (storageFactor ?? 1));
  return step('η_gen,combi', '', clause, (storage * needs) / consumed);
}
