import { SECONDS_PER_HOUR } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { per } from './source';

export type PvFeatures = Record<'thinFilm' | 'transformerless' | 'notIntegrated', boolean>;

export function pvReduction({ thinFilm, transformerless, notIntegrated }: PvFeatures, step: Step): number {
  const gain = (symbol: string, applies: boolean, value: number) =>
    step.table(symbol, '', per('12.1.4', 'Table 40'), applies ? value : 0);
  const gains =
    gain('G_tech', thinFilm, 0.02) +
    gain('G_TL', transformerless, 0.01) +
    gain('G_inst', notIntegrated, 0.01);
  return step('RF_pv', '', per('12.1.4', 'Eq. 427'), 0.78 + gains);
}

export interface PvMonth {
  /** W. */
  peak: number;
  reduction: number;
  /** MJ/m²: with all the shading, and with that of the horizon alone. */
  shaded: number;
  horizon: number;
}

/** The month's yield, in kWh. */
export function pvYield({ peak, reduction, shaded, horizon }: PvMonth, step: Step): number {
  const ratio = horizon === 0 ? 1 : shaded / horizon;
  const shading = step('c_pv', '', per('12.1.3', 'Eq. 129'), Math.max(0, 1.26 * ratio - 0.26));
  return step(
    'W_pv',
    'kWh',
    per('12.1.2', 'Eq. 128'),
    (peak * reduction * shading * shaded) / SECONDS_PER_HOUR,
  );
}
