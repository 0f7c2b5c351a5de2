import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import type { Balance } from './balances';
import { type Plane, readPlaneTable } from './plane';
import { per } from './source';
import { AUTOMATIC_USE } from './tables/blind-use-automatic';
import { MANUAL_USE } from './tables/blind-use-manual';

const TABLE_4 = per('7.10.3.5', 'Table 4');

export type Control = 'fixed' | 'manual' | 'automatic';

/** Table 4: the use of a manual protection for cooling, and how much less than C2 an automatic one is used. */
export const WHILE_COOLING = { manual: 0.2, automaticLess: 0.1 };

const DEFAULT_REDUCTIONS = { external: 0.5, integrated: 0.6, internal: 0.9, other: 1 };

export type BlindPosition = keyof typeof DEFAULT_REDUCTIONS;

/** F_c of a solar protection in the plane of the glazing, from the solar factors with and without it if known. */
export function blindReduction(
  position: BlindPosition,
  combined: number | undefined,
  bare: number | undefined,
  step: Step,
): number {
  if (combined === undefined) {
    return step.byDefault('F_c', '', per('7.10.3.4.1', 'Table 3'), DEFAULT_REDUCTIONS[position], position);
  }
  if (bare === undefined || combined > bare)
    throw new InputError('g must be given, and be at least g_combined.');
  return step('F_c', '', per('7.10.3.4.1', 'Eq. 55'), combined / bare);
}

/** a_c, the share of the month's sun that meets the protection closed. */
export function blindUse(month: Month, control: Control, balance: Balance, plane: Plane, step: Step): number {
  if (control === 'fixed') return step('a_c', '', per('7.10.3.5'), 1, 'fixed');
  if (balance === 'heating') return step.table('a_c', '', TABLE_4, 0, balance);
  const manual = control === 'manual';
  if (manual && balance === 'cooling')
    return step.table('a_c', '', TABLE_4, WHILE_COOLING.manual, 'manual, cooling');
  const read = readPlaneTable(manual ? MANUAL_USE : AUTOMATIC_USE, month, plane);
  const use = step.table(
    'a_c',
    '',
    per('C.5', manual ? 'Tables C1' : 'Tables C2'),
    read,
    'by orientation, then slope',
  );
  return balance === 'cooling'
    ? step('a_c', '', TABLE_4, Math.max(0, use - WHILE_COOLING.automaticLess), 'automatic, cooling')
    : use;
}
