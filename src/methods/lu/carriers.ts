import { InputError } from '../../core/errors';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { both, type Edition, fon, hab } from './source';

/** Primary energy and kg of CO₂ for each kWh: for dwellings (Tables 50, 51), then functional buildings (Tables 43, 44). */
const FACTORS = {
  'fuel oil': [1.1, 0.3, 1.1, 0.3],
  'natural gas': [1.12, 0.246, 1.12, 0.246],
  LPG: [1.13, 0.27, 1.13, 0.27],
  'hard coal': [1.08, 0.439, 1.08, 0.439],
  lignite: [1.21, 0.452, 1.21, 0.452],
  'wood chips': [0.06, 0.035, 0.2, 0.04],
  firewood: [0.01, 0.014, 0.2, 0.04],
  pellets: [0.07, 0.021, 0.2, 0.04],
  biogas: [0.03, 0.011, 0.2, 0.04],
  'rapeseed oil': [0.18, 0.157, 0.2, 0.04],
  electricity: [2.66, 0.651, 1.5, 0.367],
  'local renewable CHP': [0, 0, 0, 0],
  'local fossil CHP': [0.72, 0.06, 1.14, 0.234],
  'district renewable CHP': [0, 0, 0, 0],
  'district fossil CHP': [0.62, 0.043, 1.29, 0.258],
  'district renewable plant': [0.25, 0.066, 0.61, 0.131],
  'district fossil plant': [1.48, 0.328, 1.41, 0.309],
};

export type Carrier = keyof typeof FACTORS | 'district with waste heat';

/** Net calorific value in kWh, its unit of quantity, and gross over net. Table 52 and Table 45 are the same. */
const CALORIFIC: Partial<Record<Carrier, readonly [number, string, number]>> = {
  'fuel oil': [9.9, 'L', 1.07],
  'natural gas': [10.2, 'm³', 1.11],
  LPG: [12.8, 'kg', 1.08],
  'hard coal': [8.7, 'kg', 1.03],
  lignite: [5.5, 'kg', 1.07],
  'wood chips': [950, 'm³', 1.12],
  firewood: [1595, 'm³', 1.12],
  pellets: [4.5, 'kg', 1.09],
  biogas: [6.5, 'm³', 1.11],
  'rapeseed oil': [9.5, 'L', 1.07],
};

export const FACTOR_TABLES = {
  primary: both(hab('6.5', 'Table 50'), fon('8.1', 'Table 43')),
  co2: both(hab('6.6', 'Table 51'), fon('8.2', 'Table 44')),
};
export const CALORIFIC_TABLE = both(hab('6.7', 'Table 52'), fon('8.3', 'Table 45'));

export interface Supply {
  carrier: Carrier;
  /** Shares of a network's heat; waste heat is the rest. */
  fossil: number;
  renewable: number;
  edition: Edition;
}

export function carrierFactor(kind: 'primary' | 'co2', supply: Supply, step: Step): number {
  const { carrier, fossil, renewable, edition } = supply;
  const clause = FACTOR_TABLES[kind][edition];
  const [symbol, unit] = kind === 'primary' ? ['e_P', ''] : ['e_CO2', 'kg/kWh'];
  const column = (edition === 'dwellings' ? 0 : 2) + (kind === 'primary' ? 0 : 1);
  const read = (row: keyof typeof FACTORS) => step.table(symbol, unit, clause, at(FACTORS[row], column), row);
  if (carrier !== 'district with waste heat') return read(carrier);
  if (fossil + renewable > 1 + 1e-9)
    throw new InputError('fossil_share and renewable_share add up to more than 1.', clause);
  const mix = fossil * read('district fossil plant') + renewable * read('district renewable plant');
  return step(`${symbol},mix`, unit, clause, mix, 'waste heat counts for 0');
}

const calorific = (carrier: Carrier) => CALORIFIC[carrier] ?? ([1, 'kWh', 1] as const);

export const grossOverNet = (carrier: Carrier, edition: Edition, step: Step): number =>
  step.table('H_s/H_i', '', CALORIFIC_TABLE[edition], calorific(carrier)[2], carrier);

export type BilledIn = 'litres or kg or m³' | 'net kWh' | 'gross kWh';

/** A billed quantity in kWh of net calorific value. */
export function netEnergy(
  carrier: Carrier,
  quantity: number,
  billedIn: BilledIn,
  edition: Edition,
  step: Step,
): number {
  const clause = CALORIFIC_TABLE[edition];
  if (billedIn === 'net kWh') return step('E', 'kWh', clause, quantity);
  if (billedIn === 'gross kWh')
    return step('E', 'kWh', clause, quantity / grossOverNet(carrier, edition, step));
  const [value, unit] = calorific(carrier);
  return step('E', 'kWh', clause, quantity * step.table('H_i', `kWh/${unit}`, clause, value, carrier));
}
