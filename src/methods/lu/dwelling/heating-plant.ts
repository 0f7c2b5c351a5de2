import { OutsideTableError } from '../../../core/errors';
import type { Step } from '../../../core/trace';
import { hab } from '../source';
import { SPECIFIC } from './building';
import { byArea, type Location } from './by-area';
import {
  BIOMASS_TEMPERATURES,
  HOT_BUFFER,
  ICE_STORE,
  LOG_BOILER_AUXILIARY,
  PELLETS_INDIRECT,
} from './readings';
import { BOILERS, HEAT_PUMPS, type HeatGenerator, isIn, OTHER_GENERATORS } from './tables/generators';
import {
  BOILERS_INSIDE,
  BOILERS_OUTSIDE,
  BUFFERS,
  MAINS_INSIDE,
  MAINS_OUTSIDE,
  PUMPS,
} from './tables/heating';

const CIRCUITS = ['90/70 °C', '70/55 °C', '55/45 °C', '35/28 °C'] as const;
export type Circuit = (typeof CIRCUITS)[number] | 'supply air' | 'individual stoves' | 'no distribution';

/** 0 to 3 from the hottest water circuit, or −1. */
const rankOf = (circuit: Circuit) => (CIRCUITS as readonly string[]).indexOf(circuit);

const TABLE_22 = hab('6.3.1.1', 'Table 22');
const TABLE_25 = hab('6.3.1.2', 'Table 25');

/** Table 22: the peak generator's share without and with solar support. */
const PEAK_SHARES = {
  'single generator': [0, 0],
  'heat pump and boiler': [0.17, 0.15],
  'heat pump and electric': [0.05, 0.05],
  'CHP and boiler': [0.3, null],
  'fuel cell and boiler': [0.3, null],
} as const;
export type Combination = keyof typeof PEAK_SHARES;
export type Role = 'base' | 'peak' | 'solar';

export function heatingShare(
  role: Role,
  combination: Combination,
  solar: boolean,
  simplified: boolean,
  step: Step,
): number {
  const listed = PEAK_SHARES[combination][solar ? 1 : 0];
  if (listed === null)
    throw new OutsideTableError(`The combination "${combination}" has no shares with solar.`, TABLE_22);
  // The simplified method leaves out a generator under 20 % (§6.4).
  const counted = (share: number) => (simplified && share < 0.2 ? 0 : share);
  const [peak, sun] = [counted(listed), counted(solar ? 0.1 : 0)];
  return step.table(
    'c_H',
    '',
    TABLE_22,
    { base: 1 - peak - sun, peak, solar: sun }[role],
    `${combination}, ${role}`,
  );
}

export interface Production {
  generator: HeatGenerator;
  area: number;
  circuit: Circuit;
  location: Location;
}

const noColumn = ({ generator, circuit }: Production) =>
  new OutsideTableError(
    `There is no factor for the generator "${generator}" with the circuit "${circuit}"; enter one found by DIN V 4701-10.`,
    hab('6.3.1.2'),
  );

export function heatingExpenditure(production: Production, step: Step): number {
  const { generator, area, circuit, location } = production;
  const rank = rankOf(circuit);
  if (isIn(BOILERS, generator)) {
    const constant = generator === 'standard boiler';
    if (!constant && rank < 1) throw noColumn(production);
    const [table, item] =
      location === 'inside' ? [BOILERS_INSIDE, 'Table 24'] : [BOILERS_OUTSIDE, 'Table 23'];
    const clause = hab('6.3.1.2', item);
    const column = BOILERS[generator].heating + (constant ? 0 : rank - 1);
    return step.table('e_H', '', clause, byArea(table, column, area, clause), `${generator}, ${circuit}`);
  }
  if (isIn(HEAT_PUMPS, generator)) {
    const { warm, cool } = HEAT_PUMPS[generator];
    if (cool !== undefined && rank < 2) throw noColumn(production);
    if (generator.includes('ice store')) step.reading(ICE_STORE);
    return step.table('e_H', '', TABLE_25, rank === 3 ? (cool ?? warm) : warm, `${generator}, ${circuit}`);
  }
  if (generator === 'pellets indirect') step.reading(PELLETS_INDIRECT);
  if (OTHER_GENERATORS[generator].auxiliary > 0 && rank !== 1) step.reading(BIOMASS_TEMPERATURES);
  return step.table('e_H', '', TABLE_25, OTHER_GENERATORS[generator].factor, generator);
}

export function heatingAuxiliary(generator: HeatGenerator, area: number, step: Step): number {
  if (isIn(BOILERS, generator)) {
    const clause = hab('6.3.1.2', 'Table 23');
    return step.table('q_H,Hilf', SPECIFIC, clause, byArea(BOILERS_OUTSIDE, 8, area, clause));
  }
  if (generator === 'logs') step.reading(LOG_BOILER_AUXILIARY);
  const { auxiliary, exponent } = isIn(HEAT_PUMPS, generator)
    ? { ...HEAT_PUMPS[generator], exponent: -0.1 }
    : OTHER_GENERATORS[generator];
  return step.table('q_H,Hilf', SPECIFIC, TABLE_25, auxiliary * area ** exponent, generator);
}

export function distributionLoss(
  area: number,
  circuit: Circuit,
  mains: Location,
  risers: Location,
  step: Step,
): number {
  if (circuit === 'individual stoves' || circuit === 'no distribution') {
    return step.table('q_H,V', SPECIFIC, hab('6.3.1.3'), circuit === 'individual stoves' ? 9.6 : 0, circuit);
  }
  const [table, item] = mains === 'inside' ? [MAINS_INSIDE, 'Table 27'] : [MAINS_OUTSIDE, 'Table 26'];
  const clause = hab('6.3.1.3', item);
  const column = circuit === 'supply air' ? 9 : rankOf(circuit) + (risers === 'inside' ? 5 : 1);
  return step.table('q_H,V', SPECIFIC, clause, byArea(table, column, area, clause), circuit);
}

export function pumpEnergy(area: number, circuit: Circuit, controlled: boolean, step: Step): number {
  const [clause, rank] = [hab('6.3.1.3', 'Table 28'), rankOf(circuit)];
  const energy = rank < 0 ? 0 : byArea(PUMPS, rank + (controlled ? 1 : 5), area, clause);
  return step.table('q_H,Hilf,V', SPECIFIC, clause, energy, circuit);
}

export type Buffer = 'none' | 'in parallel' | 'in series';
export const BUFFER_TABLE = hab('6.3.1.4', 'Table 29');

export function bufferLoss(
  area: number,
  circuit: Circuit,
  location: Location,
  biomass: boolean,
  step: Step,
): number {
  const rank = rankOf(circuit);
  if (rank < 2) step.reading(HOT_BUFFER);
  const column = (location === 'inside' ? 1 : 3) + (rank === 3 ? 1 : 0);
  const listed = step.table(
    'q_H,S',
    SPECIFIC,
    BUFFER_TABLE,
    byArea(BUFFERS, column, area, BUFFER_TABLE),
    location,
  );
  return biomass ? step('q_H,S', SPECIFIC, BUFFER_TABLE, 2.6 * listed, 'biomass') : listed;
}

export const bufferPump = (area: number, buffer: Buffer, step: Step): number =>
  step.table(
    'q_H,Hilf,S',
    SPECIFIC,
    BUFFER_TABLE,
    buffer === 'in parallel' ? byArea(BUFFERS, 5, area, BUFFER_TABLE) : 0,
    buffer,
  );

/** Fans that stir the room air, in kWh/(m²·a) (§6.3.1.5). */
export const EMISSION_FANS = 0.5;

/** The heat pump power in kW on which an ice store and its collectors are sized. */
export function iceStorePower(
  transmission: number,
  ventilation: number,
  bridges: number,
  step: Step,
): number {
  step.reading(ICE_STORE);
  return step('P_tot', 'kW', TABLE_25, 0.032 * (transmission + ventilation + bridges));
}

/** For each kW: m² of collector and litres of store. */
export const ICE_STORE_SIZES = { collector: 1.5, volume: 50 };
