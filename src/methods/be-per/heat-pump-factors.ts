import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { DESIGN_TEMPERATURES } from './emission';
import { per } from './source';

export type HeatSource =
  'outdoor air' | 'ground' | 'groundwater' | 'surface water' | 'direct evaporation' | 'exhaust air';

/** θ_source,design, in °C, of the sources that a pump circuit brings to the evaporator. */
const SOURCE_TEMPERATURES: Partial<Record<HeatSource, number>> = {
  ground: 0,
  groundwater: 10,
  'surface water': 2,
};

export const hasSourcePump = (source: HeatSource): boolean => source in SOURCE_TEMPERATURES;

export const TESTED = '10.2.3.3.3';

export const supplyTemperature = (given: number | undefined, step: Step): number =>
  given ?? step.byDefault('θ_supply,design', '°C', per(TESTED), DESIGN_TEMPERATURES.other.supply);

/** θ_source,design − θ_source,test, in K, of a heat pump with Ecodesign data; 0 for outdoor air. */
export function sourceGap(source: HeatSource, testedWithBrine: boolean, step: Step): number {
  if (source === 'outdoor air') return 0;
  const design = SOURCE_TEMPERATURES[source];
  if (design === undefined) {
    throw new InputError(`source is ${source}, which has no Ecodesign rating.`, per('10.2.3.3.1'));
  }
  const clause = per('10.2.3.3.2');
  const test = step('θ_source,test', '°C', clause, testedWithBrine ? 0 : 10);
  return step.table('θ_source,design', '°C', clause, design, source) - test;
}

/** f_Δθ, from the temperature drops in K over the emitters and over the condenser during the test. */
export const spreadFactor = (design: number, test: number): number => 1 + 0.01 * (design - test);

/** The drop over the condenser in the Ecodesign test at 35 °C and at 55 °C. */
export const testSpread = (ratedAt: 35 | 55): number => (ratedAt === 35 ? 5 : 8);

/** f_pumps, from the electric powers of the source's pumps and of the heat pump, in one unit. */
export function sourcePumpFactor(
  source: HeatSource,
  pumps: number | undefined,
  heatPump: number | undefined,
  step: Step,
): number {
  if (!hasSourcePump(source)) return step('f_pumps', '', per(TESTED), 1, 'no pump to the evaporator');
  if (pumps === undefined) return step.byDefault('f_pumps', '', per(TESTED), 5 / 6);
  if (heatPump === undefined) throw new InputError('p_heat_pump is missing, though p_pumps is given.');
  return step('f_pumps', '', per(TESTED, 'Eq. 346, 347'), 1 / (1 + pumps / heatPump));
}

export type Coupling = 'none' | 'extract and supply' | 'extract only' | 'supply only';

/** In m³/h. */
export type CoupledFlows = Partial<Record<'largest' | 'test' | 'supply' | 'extract', number>>;

/** f_AHU of a heat pump that works on the ventilation air. */
export function airHandlingFactor(coupling: Coupling, flows: CoupledFlows, step: Step): number {
  if (coupling === 'none') return step('f_AHU', '', per(TESTED), 1, 'not on the ventilation air');
  const { largest, test, supply = NaN, extract = NaN } = flows;
  const [base, slope, design, equation] = (
    {
      'extract and supply': [0.51, 0.7, Math.min(supply, extract), 'Eq. 101'],
      'extract only': [0.75, 0.35, extract, 'Eq. 102'],
      'supply only': [0.75, 0.35, supply, 'Eq. 103'],
    } as const
  )[coupling];
  const clause = per(TESTED, equation);
  if (largest === undefined && test === undefined) return step.byDefault('f_AHU', '', clause, base);
  if (largest === undefined || test === undefined || Number.isNaN(design)) {
    throw new InputError('v_max, v_test and the design flows go together: give all or none.', clause);
  }
  if (Math.max(design, test) > largest)
    throw new InputError('v_max is less than the design or the test flow.');
  return step('f_AHU', '', clause, (base + (slope * design) / largest) / (base + (slope * test) / largest));
}
