import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { monthLength } from './climate';
import { per } from './source';
import type { Volumes } from './volumes';

/** Reduction of solar gains for dirt on the glass (Eq. 52). */
export const SOILING = 0.95;

const ANGLE_OF_INCIDENCE_CORRECTION = 0.9;

/** Internal gains of an energy sector in one month, in MJ. */
export function internalGains(month: Month, { sector, unit }: Volumes, step: Step): number {
  const clause = per('7.9.2', 'Eq. 50');
  const ofUnit =
    unit <= 192
      ? step('Φ_i', 'W', clause, 1.41 * unit + 78, 'V_EPR ≤ 192 m³')
      : step('Φ_i', 'W', clause, 0.67 * unit + 220, 'V_EPR > 192 m³');
  return step('Q_i', 'MJ', clause, ofUnit * (sector / unit) * monthLength(month, step));
}

export interface Glazing {
  /** g at normal incidence. */
  solarFactor: number;
  /** a_c, the share of the time that the solar protection is in use. */
  use: number;
  /** F_c of that protection. */
  reduction: number;
}

/** Monthly solar factor of a glazing with its solar protection. */
export function monthlySolarFactor({ solarFactor, use, reduction }: Glazing, step: Step): number {
  const protection = use * reduction + (1 - use);
  return step(
    'g_m',
    '',
    per('7.10.3.3.2', 'Eq. 54'),
    ANGLE_OF_INCIDENCE_CORRECTION * protection * solarFactor,
  );
}
