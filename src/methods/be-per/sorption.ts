import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { CARRIER_FACTORS, ECODESIGN_CONVERSION } from './carriers';
import {
  hasSourcePump,
  type HeatSource,
  sourceGap,
  spreadFactor,
  supplyTemperature,
  testSpread,
} from './heat-pump-factors';
import { per } from './source';

const eq = (number: string) => per('10.2.3.4.2', `Eq. ${number}`);

export interface SorptionRating {
  sgue: number;
  ratedAt: 35 | 55;
  source: HeatSource;
  /** θ_supply,design in °C and Δθ_design in K. */
  supply?: number;
  spread: number;
  testedWithBrine: boolean;
}

/** SGUE_inst of a gas sorption heat pump. It heats water from a source other than ventilation air, so f_AHU is 1. */
export function installedSgue(pump: SorptionRating, step: Step): number {
  const { sgue, ratedAt, source, supply, spread, testedWithBrine } = pump;
  const emitters = step('f_θ,em', '', eq('352, 354'), 1 + 0.01 * (ratedAt - supplyTemperature(supply, step)));
  const fSource = step(
    'f_θ,source',
    '',
    eq('357, 358'),
    1 + 0.015 * sourceGap(source, testedWithBrine, step),
  );
  const fSpread = step('f_Δθ', '', eq('409, 410'), spreadFactor(spread, testSpread(ratedAt)));
  return step('SGUE_inst', '', eq('350'), emitters * fSource * fSpread * sgue);
}

export interface SorptionHeatPump {
  installed: number;
  sgue: number;
  /** η_s. */
  seasonal: number;
  source: HeatSource;
  /** kW: the rated heat output, and the source's pumps if known. */
  power: number;
  pumps?: number;
}

/** Generation efficiency of a gas sorption heat pump, its electricity included. */
export function sorptionEfficiency(pump: SorptionHeatPump, step: Step): number {
  const { installed, sgue, seasonal, source, power, pumps } = pump;
  const [gas, electricity] = [CARRIER_FACTORS['natural gas'].primary, CARRIER_FACTORS.electricity.primary];
  const pumped = hasSourcePump(source);
  const corrected = seasonal + 0.025 + step('a_pumps', '', eq('411'), pumped ? 0.05 : 0);
  if (sgue <= corrected) {
    throw new InputError(`eta_s is ${seasonal}, too high for an sgue of ${sgue}.`, eq('411'));
  }
  const auxiliary = step(
    'SAEF_heat',
    '',
    eq('411'),
    (ECODESIGN_CONVERSION * corrected * sgue) / (sgue - corrected),
  );
  const primary = (gas / installed + electricity / auxiliary) * power;
  const pumping = pumped
    ? (pumps ?? step.byDefault('P_pumps', 'kW', eq('349'), primary / 5 / electricity))
    : 0;
  return step('η_gen,heat', '', eq('348'), power / (primary + electricity * pumping));
}
