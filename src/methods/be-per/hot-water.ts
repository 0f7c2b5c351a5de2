import type { Month } from '../../core/months';
import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from './climate';
import { type Network, networkLoss } from './pipes';
import { BATH_TERM_ONLY } from './readings';
import { per } from './source';

export type Tap = 'bath' | 'sink';

/** The mean power in W up to 192 m³ and its rise for each further m³; the lengths are in m. */
export const TAPS = {
  bath: { base: 64, rise: 0.22, halvingLength: 100, defaultLength: 10, need: 'Eq. 16', tubing: 'Eq. 284' },
  sink: { base: 16, rise: 0.055, halvingLength: 20, defaultLength: 20, need: 'Eq. 17', tubing: 'Eq. 285' },
} as const;

const LOOP_TEMPERATURE = 60;

const meanPower = (tap: Tap, volume: number) => TAPS[tap].base + TAPS[tap].rise * Math.max(0, volume - 192);

export interface TapMonth {
  month: Month;
  tap: Tap;
  unitVolume: number;
  /** The dwelling's taps of this kind. */
  count: number;
  /** r_water,net. */
  recovery: number;
}

/** Net need of one bath, shower or kitchen sink in one month, in MJ. */
export function netHotWaterNeed({ month, tap, unitVolume, count, recovery }: TapMonth, step: Step): number {
  const clause = per('7.3', TAPS[tap].need);
  const share = step(`f_${tap}`, '', per('7.3', 'Eq. 18'), 1 / count);
  const power = step('Φ_water', 'W', clause, meanPower(tap, unitVolume));
  return step('Q_water,net', 'MJ', clause, recovery * share * power * monthLength(month, step));
}

export function tubingEfficiency(tap: Tap, length: number, recovery: number, step: Step): number {
  const { halvingLength, tubing } = TAPS[tap];
  return step('η_tubing', '', per('9.3.2.2', tubing), halvingLength / (halvingLength + length / recovery));
}

export type OtherUser = 'dwelling' | 'bath' | 'kitchen';

/**
 * What a user that is not assessed draws from a shared loop in one month, in MJ. `size` is a dwelling's volume,
 * a number of baths, or a kitchen's area.
 */
export function otherUserNeed(month: Month, user: OtherUser, size: number, step: Step): number {
  if (user === 'dwelling') step.reading(BATH_TERM_ONLY);
  const [power, equation] = (
    {
      dwelling: [meanPower('bath', size), 'Eq. 294'],
      bath: [213 * size, 'Eq. 295'],
      kitchen: [30.53 * size, 'Eq. 296'],
    } as const
  )[user];
  const tubing = tubingEfficiency(user === 'kitchen' ? 'sink' : 'bath', 5, 1, step);
  return step('Q_water,ncalc', 'MJ', per('9.3.2.2', equation), (power * monthLength(month, step)) / tubing);
}

/** η_water,circ of a circulation loop from which `drawn` MJ are taken in the month. */
export function circulationEfficiency(month: Month, drawn: number, loop: Network, step: Step): number {
  const clause = per('9.3.2.2', 'Eq. 286');
  if (drawn === 0) return step('η_water,circ', '', clause, 1, 'nothing is drawn');
  const lost = step(
    'Q_circ',
    'MJ',
    clause,
    networkLoss(month, LOOP_TEMPERATURE, loop, step) * monthLength(month, step),
  );
  return step('η_water,circ', '', clause, drawn / (drawn + lost));
}

/** Default power of the pump of a circulation loop, in W; `combined` if the loop also heats the rooms. */
export function loopPumpPower(loop: Network, combined: boolean, step: Step): number {
  const [efficiency, density, capacity, drop] = [0.2, 998, 4182, 5];
  const clause = per('11.1.1.3', combined ? 'Eq. 307' : 'Eq. 306');
  const head = step(
    'Δp_pumps',
    'Pa',
    per('11.1.1.3', 'Eq. 308'),
    300 * sum(loop.segments.map(({ length }) => length)),
  );
  const loss = step('Φ_circ', 'W', clause, networkLoss(1, LOOP_TEMPERATURE, loop, step), 'January');
  return step(
    'P_pumps',
    'W',
    clause,
    Math.max(combined ? 70 : 25, ((head / efficiency) * loss) / (density * capacity * drop)),
  );
}
