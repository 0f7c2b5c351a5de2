import type { Step } from '../../core/trace';
import type { Balance } from './balances';
import { per } from './source';
import type { Volumes } from './volumes';

/** Heat capacity of air, in Wh/(m³·K) (§7.8.3). */
export const AIR_CAPACITY = 0.34;

/** For the heating balance (§7.8.4, §7.8.6). */
export const DEFAULT_V50 = 12;
export const DEFAULT_MULTIPLIER = 1.5;
export const DEFAULT_REDUCTION = 1;

/** For both summer balances. */
export const DEFAULT_SUMMER_V50 = 0;
export const DEFAULT_SUMMER_MULTIPLIER = 1;

/** Table 37, in air changes an hour. */
const AIRING_RATES = {
  none: 0,
  'very low': 0.15,
  low: 0.2,
  medium: 0.4,
  high: 0.55,
  'very high': 0.7,
  maximal: 1.1,
};

/** The potential for intensive ventilation through opened windows. */
export type Airing = keyof typeof AIRING_RATES;

export interface Leakage {
  lossArea: number;
  /** At 50 Pa, in m³/(h·m²), if measured. */
  v50?: number;
  balance: Balance;
  airing: Airing;
}

const LEAKAGE_EQUATIONS = {
  heating: ['Eq. 35', 'Eq. 32'],
  cooling: ['Eq. 36', 'Eq. 33'],
  overheating: ['Eq. 37', 'Eq. 34'],
};

/** Heat transfer by in- and exfiltration, in W/K. */
export function infiltrationLoss({ lossArea, v50, balance, airing }: Leakage, step: Step): number {
  const [flowAt, lossAt] = LEAKAGE_EQUATIONS[balance];
  if (balance === 'overheating' && airing !== 'none') {
    return step('H_V,in/exfilt', 'W/K', per('7.8.4', flowAt), 0, 'windows are opened');
  }
  const leakage =
    v50 ??
    step.byDefault(
      'v_50',
      'm³/(h·m²)',
      per('7.8.4'),
      balance === 'heating' ? DEFAULT_V50 : DEFAULT_SUMMER_V50,
    );
  const flow = step('V_in/exfilt', 'm³/h', per('7.8.4', flowAt), 0.04 * leakage * lossArea);
  return step('H_V,in/exfilt', 'W/K', per('7.8.3', lossAt), AIR_CAPACITY * flow);
}

/** Heat transfer through opened windows, for the overheating indicator, in W/K. */
export function airingLoss(airing: Airing, volume: number, step: Step): number {
  const flow = step.table(
    'V_free,nat',
    'm³/h',
    per('7.8.8', 'Table 37'),
    AIRING_RATES[airing] * volume,
    airing,
  );
  return step('H_V,free,nat', 'W/K', per('7.8.8', 'Eq. 46'), AIR_CAPACITY * flow);
}

export interface HygienicVentilation {
  volumes: Volumes;
  multiplier?: number;
  reduction?: number;
  balance: Balance;
}

/** Hygienic ventilation flow of an energy sector, in m³/h. */
export function hygienicFlow(ventilation: HygienicVentilation, step: Step): number {
  const { volumes, multiplier, reduction, balance } = ventilation;
  const clause = per('7.8.6', { heating: 'Eq. 42', cooling: 'Eq. 43', overheating: 'Eq. 44' }[balance]);
  const m =
    multiplier ??
    step.byDefault(
      'm',
      '',
      per('7.8.6'),
      balance === 'heating' ? DEFAULT_MULTIPLIER : DEFAULT_SUMMER_MULTIPLIER,
    );
  const fReduc = reduction ?? step.byDefault('f_reduc', '', per('7.8.6'), DEFAULT_REDUCTION);
  const airChanges = step('n', '1/h', clause, 0.2 + 0.5 * Math.exp(-volumes.unit / 500));
  return step('V_hyg', 'm³/h', clause, airChanges * fReduc * m * volumes.sector);
}
