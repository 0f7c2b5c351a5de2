import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { AIR_CAPACITY } from '../be-per/ventilation';
import { recovery } from './source';

/** An exchanger tested alone counts for this share of its efficiency (Eq. 2, 12). */
export const BARE_EXCHANGER = 0.85;

const [FARTHEST_FLOW, DROP] = [1.56, 0.05];

export type Basis =
  'tested unit' | 'tested exchanger' | 'same series' | 'twin coil' | 'heat pipe' | 'untested';

export interface Rating {
  basis: Basis;
  /** q_v,proj, in m³/h. */
  flow?: number;
  efficiency?: number;
  /** q_v,test or q_v,ser, in m³/h. */
  ratedFlow?: number;
}

const EQUATIONS = {
  'tested unit': [recovery('4', 'Eq. 1'), recovery('4', 'Eq. 3')],
  'tested exchanger': [recovery('4', 'Eq. 2'), recovery('4', 'Eq. 4')],
  'same series': [recovery('5.1', 'Eq. 5'), recovery('5.1', 'Eq. 6')],
} as const;

/** η_test at the project's flow. */
export function efficiencyAtFlow({ basis, flow, efficiency, ratedFlow }: Rating, step: Step): number {
  if (basis === 'untested') return step.byDefault('η_test', '', recovery('2'), 0);
  if (basis === 'twin coil' || basis === 'heat pipe')
    return step.table('η_test', '', recovery('3', 'Table 1'), 0.3, basis);
  const [within, beyond] = EQUATIONS[basis];
  const reason = `when basis is "${basis}"`;
  const rated = needed(efficiency, 'eta', reason) * (basis === 'tested exchanger' ? BARE_EXCHANGER : 1);
  const ratio = step(
    'q_v,proj/q_v',
    '',
    beyond,
    needed(flow, 'flow', reason) / needed(ratedFlow, 'rated_flow', reason),
  );
  if (ratio <= 1) return step('η_test', '', within, rated);
  if (ratio > FARTHEST_FLOW + 1e-12) return step('η_test', '', beyond, 0, 'over 1.56 times the rated flow');
  return step('η_test', '', beyond, Math.max(0, rated - (DROP * (ratio - 1)) / (FARTHEST_FLOW - 1)));
}

/** Where the fans stand, along each stream, with respect to the exchanger. */
export type FanPlaces = 'both before' | 'both after' | 'only supply before' | 'only extract before';

/** In °C, numbered as in EN 308: extract 11, exhaust 12, outdoor 21, supply 22. */
export type Temperatures = Record<'t11' | 't12' | 't21' | 't22', number>;

export interface TestFans {
  power: number;
  extractFlow: number;
  supplyFlow: number;
  places: FanPlaces;
}

/** The temperatures at the exchanger itself, each fan having warmed its stream by half the power. */
function withoutFanHeat(
  measured: Temperatures,
  { power, extractFlow, supplyFlow, places }: TestFans,
  step: Step,
): Temperatures {
  const rise = (point: string, flow: number) =>
    step(`Δt_${point}`, 'K', recovery('6.2.1', 'Table 4'), (0.5 * power) / (AIR_CAPACITY * flow));
  const corrected = { ...measured };
  if (places === 'both before' || places === 'only extract before') corrected.t11 += rise('11', extractFlow);
  else corrected.t12 -= rise('12', extractFlow);
  if (places === 'both before' || places === 'only supply before') corrected.t21 += rise('21', supplyFlow);
  else corrected.t22 -= rise('22', supplyFlow);
  return corrected;
}

/** Efficiency from a test report: of a whole unit with its fans, or of an exchanger alone. */
export function measuredEfficiency(measured: Temperatures, fans: TestFans | undefined, step: Step): number {
  const { t11, t12, t21, t22 } = fans ? withoutFanHeat(measured, fans, step) : measured;
  const [section, first, symbol] = fans ? ['6.2.1', 58, 'η_ahu,test'] : ['6.2.2', 61, 'η_hx,test'];
  const equation = (offset: number) => recovery(section, `Eq. ${first + offset}`);
  const supply = step(`${symbol},sup`, '', equation(1), (t22 - t21) / (t11 - t21));
  const exhaust = step(`${symbol},eha`, '', equation(2), (t11 - t12) / (t11 - t21));
  const mean = (supply + exhaust) / 2;
  if (!(t11 > t21 && supply > 0 && exhaust > 0 && mean < 1)) {
    throw new InputError(
      `t_12 and t_22${fans ? ', with this power,' : ''} give no efficiency between 0 and 1.`,
      equation(0),
    );
  }
  return step(symbol, '', equation(0), mean);
}
