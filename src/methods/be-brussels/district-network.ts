import { inMonth, MONTHS } from '../../core/months';
import { needed } from '../../core/needed';
import { sum } from '../../core/numbers';
import { type Step, untraced } from '../../core/trace';
import { CLIMATE } from '../be-per/climate';
import {
  ambientTemperature,
  type Lagging,
  laggingResistance,
  type Location,
  soilResistance,
} from '../be-per/pipes';
import { BURIED_AMBIENT, BURIED_CORRECTION, DOWNSTREAM_PIPES, WALLOON_CLAUSES } from './readings';
import { district } from './source';

/** Of an exchanger or a buffer tank without the insulation of Table 5 (Eq. 1, 13, 23). */
export const UNINSULATED = 0.97;

/** Q_gen over Q_del (Eq. 15), and the auxiliaries over Q_gen (Eq. 33). */
export const DEFAULT_GENERATION = 1.4;
export const DEFAULT_AUXILIARIES = 0.02;

export type Substation = 'not insulated' | 'insulated' | 'part of the network' | 'none';

export const supplyEfficiency = (substation: Substation, step: Step): number =>
  substation === 'not insulated'
    ? step.byDefault('η_equiv,dh', '', district('4.1', 'Eq. 1'), UNINSULATED)
    : step('η_equiv,dh', '', district('4.1', 'Eq. 2'), 1, `substation: ${substation}`);

export const TABLE_5 = district('5.3.11', 'Table 5');

/** In m, inside and outside the protected volume. */
const LEAST_INSULATION = {
  exchanger: [0.01, 0.02],
  'tank up to 2000 l': [0.04, 0.08],
  'tank over 2000 l': [0.08, 0.12],
} as const;
export type Device = keyof typeof LEAST_INSULATION;

export function deviceEfficiency(
  device: Device,
  inside: boolean,
  lagging: Lagging | undefined,
  step: Step,
): number {
  const least = step.table('d_min', 'm', TABLE_5, LEAST_INSULATION[device][inside ? 0 : 1], device);
  const insulated = !!lagging && lagging.thickness >= least && lagging.conductivity <= 0.04;
  if (!insulated) step.reading(DOWNSTREAM_PIPES);
  return step('η_l', '', district('5.3.5', insulated ? 'Eq. 22' : 'Eq. 23'), insulated ? 1 : UNINSULATED);
}

/** Heating and hot water in MJ/m² (Table 1), and the default area in m² (Table 2). */
const UNITS = {
  flat: [177, 34, 98],
  'terraced house': [177, 32, 181],
  'semi-detached house': [195, 32, 189],
  'detached house': [198, 31, 227],
  other: [145, 20, undefined],
} as const;

export type UnitType = keyof typeof UNITS;
export type Supplied = 'both' | 'heating' | 'hot water';

/** Yearly heat delivered to one unit, in MJ. */
export function heatByArea(
  type: UnitType,
  given: number | undefined,
  supplied: Supplied,
  step: Step,
): number {
  const [heating, water, usual] = UNITS[type];
  const area =
    given ??
    step.byDefault(
      'A_EPR',
      'm²',
      district('5.2.3', 'Table 2'),
      needed(usual, 'area', 'for a unit that is not a dwelling'),
      type,
    );
  const read = (symbol: string, value: number) =>
    step.table(symbol, 'MJ/m²', district('5.2.3', 'Table 1'), value, type);
  const specific =
    (supplied === 'hot water' ? 0 : read('q_del,heat', heating)) +
    (supplied === 'heating' ? 0 : read('q_del,water', water));
  return step('Q_del', 'MJ', district('5.2.3', 'Eq. 7'), specific * area);
}

/** The mean of up to three calendar years, in MJ. Fuel turns into heat at 0.8. */
export function measuredHeat(years: readonly number[], fuel: boolean, step: Step): number {
  const mean = step(
    'mean',
    'MJ',
    district('5.3.9'),
    sum(years) / years.length,
    `${years.length} of the three years asked for`,
  );
  return fuel ? step('Q', 'MJ', district('5.3.9'), 0.8 * mean, 'heat from fuel') : mean;
}

const LAYING = { 'side by side': 1.05, alone: 1, 'in one casing': 0.8, other: 0.6 };
export type Laying = keyof typeof LAYING;

/** R_l of a buried pipe, in m·K/W. */
export function buriedResistance(
  pipe: { diameter: number; depth: number; laying: Laying; lagging?: Lagging },
  step: Step,
): number {
  const { diameter, depth, laying, lagging } = pipe;
  step.reading(BURIED_CORRECTION);
  const clause = district('5.3.4', 'Eq. 17');
  const factor = step.table('f_x', '', district('5.3.4', 'Table 3'), LAYING[laying], laying);
  const corrected = step(
    'R′_l,corr',
    'm·K/W',
    clause,
    (factor / 0.6) * laggingResistance(diameter, lagging, step),
  );
  return step(
    'R_l',
    'm·K/W',
    clause,
    corrected + soilResistance(diameter + 2 * (lagging?.thickness ?? 0), depth, step),
  );
}

export interface Segment extends Record<'length' | 'resistance' | 'temperature' | 'bridging', number> {
  location: Location | 'buried';
  /** The share of each month in which the network runs; all of it by default. */
  running: readonly number[];
}

/** Yearly loss of a segment, in MJ. */
export function segmentLoss(
  { length, resistance, temperature, bridging, location, running }: Segment,
  step: Step,
): number {
  const clause = district('5.3.4', 'Eq. 16');
  step.reading(WALLOON_CLAUSES);
  if (location === 'buried') step.reading(BURIED_AMBIENT);
  const excess = MONTHS.map((month) => {
    const ambient = ambientTemperature(month, location === 'buried' ? 'outside' : location, untraced);
    return inMonth(running, month) * inMonth(CLIMATE, month).length * (temperature - ambient);
  });
  const year = step('Σ t·(θ_c − θ_amb)', 'Ms·K', clause, sum(excess), location);
  return step('Q_lossdist', 'MJ', clause, (bridging * year * length) / resistance);
}
