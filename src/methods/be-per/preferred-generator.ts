import { InputError } from '../../core/errors';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { HEAT_PUMP_CLASS, HEAT_PUMP_COLUMNS, HOT_WATER_INTERPOLATION } from './readings';
import { per } from './source';
import {
  GENERAL_SHARES,
  HEAT_PUMP_CLASSES,
  HEAT_PUMP_SHARES,
  HOT_WATER_SHARES,
} from './tables/preferred-shares';

export type PreferredKind = 'cogeneration' | 'outdoor-air heat pump' | 'hot water only' | 'other';

export interface Preferred {
  kind: PreferredKind;
  /** It stays at full power while the others add theirs, rather than being switched off. */
  additive: boolean;
  /** For cogeneration: its store holds 30 minutes of output. */
  modulating: boolean;
  /** X_HP. */
  performance?: number;
}

function reader(table: number[][]) {
  const axis = table.map((row) => at(row, 0));
  return (load: number, column: number) => interpolate(axis, load, (row) => at(at(table, row), column + 1));
}

const [general, heatPump, hotWater] = [
  reader(GENERAL_SHARES),
  reader(HEAT_PUMP_SHARES),
  reader(HOT_WATER_SHARES),
];

function cogenerationShare(x: number, largeStore: boolean): number {
  if (x >= 8.9) return 1 / x;
  if (x >= (largeStore ? 0.9 : 1.3)) return (1.05 * x - 0.245) / (x + 0.1) ** 2;
  if (largeStore) return x >= 0.35 ? 0.36 * x + 0.376 : Math.max(0, 1.66 * x - 0.083);
  return x >= 0.9 ? 0.43 * x + 0.013 : Math.max(0, (2 / 3) * x - 0.2);
}

/** The month's share of the heat that the preferred one of several generators supplies, at the load x_m. */
export function preferredShare(
  load: number,
  { kind, additive, modulating, performance }: Preferred,
  step: Step,
): number {
  const control = additive ? 'additive control' : 'switched control';
  const share = (table: number, value: number, column: string) =>
    step.table('f_heat,pref', '', per('10.2.2', `Table ${table}`), value, column);
  switch (kind) {
    case 'cogeneration':
      return share(10, cogenerationShare(load, modulating), modulating ? 'large store' : 'small store');
    case 'outdoor-air heat pump': {
      step.reading(HEAT_PUMP_COLUMNS);
      if (performance === undefined) step.reading(HEAT_PUMP_CLASS);
      const rank = HEAT_PUMP_CLASSES.filter((from) => (performance ?? 0) >= from).length;
      return share(35, heatPump(load, rank + (additive ? HEAT_PUMP_CLASSES.length + 1 : 0)), control);
    }
    case 'hot water only':
      step.reading(HOT_WATER_INTERPOLATION);
      return step.table(
        'f_water,pref',
        '',
        per('10.3.2', 'Table 36'),
        load > 1 ? 0.4765 * load ** -0.998 : hotWater(load, 0),
      );
    default:
      return share(
        34,
        general(load, (modulating ? 0 : 2) + Number(additive)),
        `${modulating ? 'modulating' : 'restricted modulation'}, ${control}`,
      );
  }
}

/** The store, in m³, from which a generator of this power in kW counts as modulating. */
export function smallestStore(power: number, supply: number, back: number, step: Step): number {
  const clause = per('10.2.2', 'Eq. 402');
  if (back >= supply) throw new InputError('theta_return reaches theta_store, so no store counts.', clause);
  return step('V_min', 'm³', clause, (0.44 * power) / (supply - back));
}
