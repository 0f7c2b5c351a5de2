import type { Month } from '../../core/months';
import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { ambientAt, LOWEST_LOOP_TEMPERATURE, type Place } from './combilus-losses';
import { referenceResistance } from '../be-pen/shared-tables';
import { REFERENCE_FRACTION, SCHOOL_PUMP } from './readings';
import { combilus } from './source';

export interface ReferenceLoop {
  /** In m; the diameter is that of the bare pipe. */
  segments: readonly { length: number; diameter: number; place: Place }[];
  indoor?: number;
}

/** In W. */
const lossRate = (month: Month, { segments, indoor }: ReferenceLoop, step: Step) =>
  sum(
    segments.map(
      ({ length, diameter, place }) =>
        (length * (LOWEST_LOOP_TEMPERATURE - ambientAt(month, place, indoor, step))) /
        referenceResistance(diameter, step),
    ),
  );

/** The month's loss of the reference loop, in MJ. */
export const referenceLoss = (month: Month, loop: ReferenceLoop, step: Step): number =>
  step(
    'Q_loss,ref',
    'MJ',
    combilus('4', 'Eq. 66-68'),
    monthLength(month, step) * 1.3 * lossRate(month, loop, step),
  );

const TAPS = { bath: [1.05, 'Eq. 66'], sink: [1.2, 'Eq. 67'], other: [1.6, 'Eq. 68'] } as const;

/** `intensive`: the loop serves a dwelling, lodging, overnight care, sport or a pool. The result may exceed 1. */
export function referenceEfficiency(
  tap: keyof typeof TAPS,
  loop: { intensive: boolean; output: number; loss: number },
  step: Step,
): number {
  if (!loop.intensive) return step('η_water,circ,ref', '', combilus('4', 'Eq. 69'), 1);
  step.reading(REFERENCE_FRACTION);
  const [factor, equation] = TAPS[tap];
  return step(
    'η_water,circ,ref',
    '',
    combilus('4', equation),
    (factor * loop.output) / (loop.output + loop.loss),
    tap,
  );
}

/** In W, before it is shared between units. */
export function heatingPumpPower(
  area: number,
  serves: 'other' | 'teaching' | 'technical',
  step: Step,
): number {
  const clause = combilus('5.1', 'Eq. 70');
  if (serves === 'technical') return step('P_pump,heat,ref', 'W', clause, 0, 'technical spaces only');
  if (serves === 'teaching') step.reading(SCHOOL_PUMP);
  return step(
    'P_pump,heat,ref',
    'W',
    clause,
    Math.max(70, 0.3 * area) * (serves === 'teaching' ? 0.83 : 1),
    serves,
  );
}

/** Likewise. */
export function waterPumpPower(loop: ReferenceLoop, step: Step): number {
  const clause = combilus('5.2', 'Eq. 71');
  const length = step('Σl', 'm', clause, sum(loop.segments.map((segment) => segment.length)));
  return step('P_pump,water,ref', 'W', clause, Math.max(25, (length / 13_940) * lossRate(1, loop, step)));
}
