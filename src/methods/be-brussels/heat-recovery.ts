import { citedAs } from '../../core/cited-as';
import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { type RecoveryTest, testedEfficiency } from '../be-per/recovery-test';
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

/** Efficiency from a test report, by the same equations as annex G: of a whole unit, or of an exchanger alone. */
export const measuredEfficiency = (test: RecoveryTest, step: Step): number =>
  testedEfficiency(
    test,
    citedAs(test.fans ? recovery('6.2.1', 'Eq. 58-60') : recovery('6.2.2', 'Eq. 61-63'), step),
  );
