import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { fromSouth } from './compass';
import { SUMMER_WEIGHTS } from './functional/readings';
import { both, type Edition, fon, hab } from './source';

export type Construction = 'light' | 'medium' | 'heavy';

export const SUMMER = {
  transmittance: both(hab('1.2.1'), fon('1.2.3')),
  limit: both(hab('1.2.2', 'Table 1b'), fon('1.2.4', 'Table 7')),
  exemption: both(hab('1.2.2', 'Table 1c'), fon('1.2.4', 'Table 8')),
  glazing: both(hab('1.2.3'), fon('1.2.5')),
  construction: both(hab('1.2.4', 'Table 1e'), fon('1.2.6', 'Table 9')),
  depth: both(hab('1.2.5'), fon('1.2.7')),
  simulation: both(hab('1.2'), fon('1.2.2')),
};

/** The share of the hours of use that a simulation may find above 26 °C. */
export const WARM_HOURS_SHARE = 0.1;

const RATIOS = [1, 1.5, 2, 3, 5];
const LIMITS = {
  light: { listed: [0.062, 0.058, 0.056, 0.052, 0.048], factor: 0.0624, exponent: -0.168 },
  medium: { listed: [0.087, 0.079, 0.075, 0.068, 0.061], factor: 0.0868, exponent: -0.2192 },
  heavy: { listed: [0.096, 0.088, 0.082, 0.075, 0.067], factor: 0.0964, exponent: -0.2302 },
};

const EXPOSURES = {
  horizontal: { weight: 1.4, share: 0.07 },
  north: { weight: 0.4, share: 0.2 },
  sunny: { weight: 1, share: 0.1 },
};

const exposureOf = (orientation: number, slope: number) =>
  slope <= 60 ? 'horizontal' : fromSouth(orientation) > 135 ? 'north' : 'sunny';

export function summerWeight(
  orientation: number,
  slope: number,
  shaded: boolean,
  edition: Edition,
  step: Step,
): number {
  if (edition === 'functional') step.reading(SUMMER_WEIGHTS);
  const exposure = shaded ? 'north' : exposureOf(orientation, slope);
  return step.table('w', '', SUMMER.transmittance[edition], EXPOSURES[exposure].weight, exposure);
}

export function exemptWindowShare(orientation: number, slope: number, edition: Edition, step: Step): number {
  const exposure = exposureOf(orientation, slope);
  return step.table('f_max', '', SUMMER.exemption[edition], EXPOSURES[exposure].share, exposure);
}

export function solarLimit(construction: Construction, ratio: number, edition: Edition, step: Step): number {
  const { listed, factor, exponent } = LIMITS[construction];
  const column = RATIOS.findIndex((node) => Math.abs(node - Math.max(1, ratio)) < 1e-9);
  const clause = SUMMER.limit[edition];
  if (column >= 0) return step.table('t_s,max', '', clause, at(listed, column), construction);
  return step('t_s,max', '', clause, factor * ratio ** exponent, 'between the columns of the table');
}

export function withSolarGlass(total: number, g: number | undefined, edition: Edition, step: Step): number {
  const reduced = g !== undefined && g <= 0.4;
  return step(
    'g_tot',
    '',
    SUMMER.glazing[edition],
    reduced ? 0.8 * total : total,
    reduced ? 'g ≤ 0.4: × 0.8' : undefined,
  );
}

export const constructionOf = (capacity: number, edition: Edition, step: Step): Construction =>
  step.table(
    'type',
    '',
    edition === 'dwellings' ? hab('1.2.4', 'Table 1f') : fon('1.2.6', 'Table 10'),
    capacity < 50 ? 'light' : capacity <= 130 ? 'medium' : 'heavy',
  );
