import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import {
  type HeatSource,
  sourceGap,
  spreadFactor,
  supplyTemperature,
  TESTED,
  testSpread,
} from './heat-pump-factors';
import { per } from './source';

const SEASONAL = '10.2.3.3.2';

/** Which figure the manufacturer gives. The first four are Ecodesign data, the last two EN 14511 tests. */
export type Rating = SeasonalRating | 'COP to water' | 'COP to air';
export type SeasonalRating = 'SCOP at 35 °C' | 'SCOP at 55 °C' | 'SCOP to air' | 'COP of a double duct';

export interface RatedHeatPump<Rated extends Rating = Rating> {
  rating: Rated;
  cop: number;
  /** θ_supply,design, °C. */
  supply?: number;
}

/** f_pumps and f_AHU. */
interface Installed {
  pumps: number;
  airHandling: number;
}

/** f_θ,em, or f_θ,heat for a tested heat pump. */
export function emitterFactor({ rating, supply }: Omit<RatedHeatPump, 'cop'>, step: Step): number {
  const design = () => supplyTemperature(supply, step);
  switch (rating) {
    case 'SCOP at 35 °C': {
      const held = step('θ_supply,LTHP', '°C', per(SEASONAL, 'Eq. 408'), Math.min(design(), 60));
      return step('f_θ,em', '', per(SEASONAL, 'Eq. 405'), 1 + 0.02 * (35 - held));
    }
    case 'SCOP at 55 °C':
      return step('f_θ,em', '', per(SEASONAL, 'Eq. 340'), 1 + 0.02 * (55 - design()));
    case 'COP to water':
      return step('f_θ,heat', '', per(TESTED, 'Eq. 98'), 1 + 0.01 * (43 - design()));
    case 'COP to air':
      return step('f_θ,heat', '', per(TESTED), 1, 'heat given to air');
    default:
      return step('f_θ,em', '', per(SEASONAL, 'Eq. 336'), 1, 'heat given to air');
  }
}

/** X_HP: the rated coefficient of performance at the temperature of the emitters. */
export function performanceAtEmitters(pump: RatedHeatPump, step: Step): number {
  const { rating, cop } = pump;
  const rated =
    rating === 'COP of a double duct' ? step('SCOP_on', '', per(SEASONAL, 'Eq. 335'), 0.7 * cop) : cop;
  return step('X_HP', '', per('10.2.2', 'Eq. 329, 330'), emitterFactor(pump, step) * rated);
}

export interface SeasonalHeatPump extends RatedHeatPump<SeasonalRating>, Installed {
  source: HeatSource;
  /** Δθ_design, K. */
  spread: number;
  testedWithBrine: boolean;
}

/** SCOP_inst of an electric heat pump with Ecodesign data. */
export function installedScop(pump: SeasonalHeatPump, step: Step): number {
  const { rating, source, spread, testedWithBrine, pumps, airHandling } = pump;
  const ratedAt = rating === 'SCOP at 35 °C' ? 35 : rating === 'SCOP at 55 °C' ? 55 : undefined;
  if (!ratedAt && source !== 'outdoor air') {
    throw new InputError(
      `source is ${source}; a rating to air holds for outdoor air only.`,
      per('10.2.3.3.1'),
    );
  }
  const atEmitters = performanceAtEmitters(pump, step);
  const gap = sourceGap(source, testedWithBrine, step);
  const fSource = step('f_θ,source', '', per(SEASONAL, 'Eq. 343, 344'), 1 + 0.018 * gap);
  const fSpread = step(
    'f_Δθ',
    '',
    per(SEASONAL, 'Eq. 406, 407'),
    ratedAt ? spreadFactor(spread, testSpread(ratedAt)) : 1,
  );
  return step(
    'SCOP_inst',
    '',
    per(SEASONAL, 'Eq. 334'),
    atEmitters * fSource * fSpread * pumps * airHandling,
  );
}

/** Table 38, in hours: on, thermostat off, crankcase heating, off, standby. */
const HOURS = {
  water: { heatingOnly: [2066, 178, 3850, 3672, 0], reversible: [2066, 178, 178, 0, 0] },
  air: { heatingOnly: [1400, 179, 3851, 3672, 0], reversible: [1400, 179, 179, 0, 0] },
} as const;

export interface IdleHeatPump {
  scop: number;
  medium: keyof typeof HOURS;
  reversible: boolean;
  /** kW: the rated heat output, then the electricity taken in each idle mode. */
  powers: Record<'rated' | 'thermostatOff' | 'crankcase' | 'off' | 'standby', number>;
}

/** Generation efficiency of an electric heat pump with Ecodesign data. */
export function seasonalEfficiency({ scop, medium, reversible, powers }: IdleHeatPump, step: Step): number {
  const [on, thermostatOff, crankcase, off, standby] =
    HOURS[medium][reversible ? 'reversible' : 'heatingOnly'];
  const hours = (mode: string, value: number) =>
    step.table(`t_${mode}`, 'h', per(SEASONAL, 'Table 38'), value, medium);
  const heat = powers.rated * hours('on', on);
  const idle =
    powers.thermostatOff * hours('TO', thermostatOff) +
    powers.crankcase * hours('CCH', crankcase) +
    powers.off * hours('off', off) +
    powers.standby * hours('SB', standby);
  return step('η_gen,heat', '', per(SEASONAL, 'Eq. 333'), heat / (heat / scop + idle));
}

export interface TestedHeatPump extends RatedHeatPump<'COP to water' | 'COP to air'>, Installed {
  /** Δθ_design and Δθ_test, K. */
  spread?: number;
  testSpread?: number;
}

export function testedSpreadFactor(
  pump: Pick<TestedHeatPump, 'rating' | 'spread' | 'testSpread'>,
  step: Step,
): number {
  const clause = per(TESTED, 'Eq. 99');
  if (pump.rating === 'COP to air') return step('f_Δθ', '', clause, 1, 'heat given to air');
  if (pump.spread === undefined || pump.testSpread === undefined)
    return step.byDefault('f_Δθ', '', clause, 0.93);
  return step('f_Δθ', '', clause, spreadFactor(pump.spread, pump.testSpread));
}

/** SPF, the generation efficiency of an electric heat pump tested to EN 14511. */
export function seasonalPerformanceFactor(pump: TestedHeatPump, step: Step): number {
  const factors = emitterFactor(pump, step) * testedSpreadFactor(pump, step) * pump.pumps * pump.airHandling;
  return step('SPF', '', per(TESTED, 'Eq. 345'), factors * pump.cop);
}
