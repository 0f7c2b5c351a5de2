import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import { SECONDS_PER_HOUR } from '../../core/numbers';
import { roundUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { CAPACITY_FLOW, EXCHANGER_FIGURES, REGENERATOR_NTU } from './readings';
import { recovery } from './source';

export type Exchanger = 'counterflow' | 'crossflow' | 'double crossflow' | 'regenerator';

export const DEFAULT_CAPACITY_RATIO = 2;

const crossflow = (ntu: number) => 1 - Math.exp(ntu ** 0.22 * Math.expm1(-(ntu ** 0.78)));

/** Inverts Eq. 15 by bisection on ln NTU, far within the 0.0001 that the text asks for. */
function crossflowUnits(efficiency: number): number {
  let [low, high] = [-40, 40];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (crossflow(Math.exp(middle)) < efficiency) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}

function method1(reference: number, ratio: number, step: Step): number {
  const units = step('NTU_ref1', '', recovery('5.4', 'Eq. 15'), crossflowUnits(reference));
  return step(
    'η_ser1',
    '',
    recovery('5.4', 'Eq. 13'),
    crossflow(step('NTU_ser1', '', recovery('5.4', 'Eq. 14'), units * ratio)),
  );
}

function method2(reference: number, ratio: number, step: Step): number {
  const units = step('NTU_ref2', '', recovery('5.5', 'Eq. 18'), reference / (1 - reference));
  const scaled = step('NTU_ser2', '', recovery('5.5', 'Eq. 17'), units * ratio);
  return step('η_ser2', '', recovery('5.5', 'Eq. 16'), scaled / (1 + scaled));
}

function method3(reference: number, ratio: number, correction: number, step: Step): number {
  step.reading(REGENERATOR_NTU);
  const units = step('NTU_ref', '', recovery('5.6.2', 'Eq. 26'), reference / (1 - reference));
  const scaled = step('NTU_ser', '', recovery('5.6.2', 'Eq. 25'), units * ratio);
  const ideal = step('η_ser,id', '', recovery('5.6.2', 'Eq. 24'), scaled / (1 + scaled));
  return step('η_ser3', '', recovery('5.6', 'Eq. 19'), correction * ideal);
}

export interface Sibling {
  exchanger: Exchanger;
  /** η_ahu,ref. */
  reference: number;
  /** NTU_ser/NTU_ref. */
  ratio: number;
  /** c_f of a regenerator. */
  correction?: number;
}

/** η_ser: the efficiency of a unit scaled from a tested one of its series. */
export function seriesEfficiency({ exchanger, reference, ratio, correction }: Sibling, step: Step): number {
  const result = (equation: number, value: number) =>
    step('η_ser', '', recovery('5.2', `Eq. ${equation}`), value, exchanger);
  if (exchanger === 'regenerator') {
    return result(
      10,
      0.95 *
        Math.min(reference, method3(reference, ratio, needed(correction, 'c_f', 'for a regenerator'), step)),
    );
  }
  const first = method1(reference, ratio, step);
  if (exchanger === 'crossflow') return result(7, 0.9 * first);
  const mean = (first + method2(reference, ratio, step)) / 2;
  return exchanger === 'counterflow'
    ? result(9, 0.95 * Math.min(reference, mean))
    : result(8, 0.9 * Math.min(first, mean));
}

/** The characteristic area of one plate, in m². */
export function exchangeArea(
  exchanger: Exchanger,
  { a, b, e }: { a: number; b: number; e?: number },
  step: Step,
): number {
  const area = (equations: string, value: number) =>
    step('S', 'm²', recovery('5.8', `Eq. ${equations}`), value);
  if (exchanger === 'regenerator')
    throw new InputError('exchanger is "regenerator", which has no plate area.', recovery('5.8'));
  step.reading(EXCHANGER_FIGURES);
  if (exchanger === 'crossflow') return area('50, 51', a * b);
  if (exchanger === 'double crossflow') return area('52, 53', 2 * a * b);
  const straight = needed(e, 'length_e', 'for counterflow');
  if (straight > a) throw new InputError('length_e exceeds length_a, of which it is a part.');
  return area('54, 55', b * straight + ((a - straight) * b) / 2);
}

export function channelCount(
  { c, f11, f22, g }: Record<'c' | 'f11' | 'f22' | 'g', number>,
  step: Step,
): number {
  const clause = recovery('5.9', 'Eq. 56, 57');
  if (g >= Math.min(f11, f22))
    throw new InputError('thickness_g must be less than each pitch, which includes it.', clause);
  const count = -roundUp(-(c - g) / (f11 + f22));
  if (count < 2) throw new InputError('height_c holds fewer than two channels of these pitches.', clause);
  return step('n_channels', '', clause, count, 'rounded down');
}

/** A regenerator's matrix: the free height of a channel and the thickness of a plate, in m. */
export interface Matrix {
  plates: 'corrugated' | 'flat';
  height: number;
  thickness: number;
}

export function porosity({ plates, height, thickness }: Matrix, step: Step): number {
  if (plates === 'flat') return step('σ', '', recovery('5.6.3', 'Eq. 36, 37'), height / (height + thickness));
  return step(
    'σ',
    '',
    recovery('5.6.3', 'Eq. 32, 33'),
    (4 * height ** 2) / (2 * height + 3 * thickness) ** 2,
  );
}

export function areaDensity({ plates, height, thickness }: Matrix, step: Step): number {
  if (plates === 'flat') return step('β', 'm²/m³', recovery('5.6.3', 'Eq. 38, 39'), 2 / (height + thickness));
  return step(
    'β',
    'm²/m³',
    recovery('5.6.3', 'Eq. 34, 35'),
    (24 * height) / (2 * height + 3 * thickness) ** 2,
  );
}

/** C_ref: the heat capacity that the matrix turns over, against that of the air. */
export function capacityRatio(
  given: Record<'depth' | 'area' | 'sigma' | 'density' | 'specificHeat' | 'speed' | 'flow', number>,
  step: Step,
): number {
  const { depth, area, sigma, density, specificHeat, speed, flow } = given;
  step.reading(CAPACITY_FLOW);
  const matrix = depth * area * (1 - sigma) * density * specificHeat * speed;
  return step('C_ref', '', recovery('5.6.1', 'Eq. 23'), matrix / ((1.2 * flow) / SECONDS_PER_HOUR));
}

/** Each but the last is the sibling's figure over the reference's. */
export type RegeneratorRatios = Record<'depth' | 'area' | 'speed' | 'material' | 'flow', number> & {
  capacity?: number;
};

export function capacityCorrection(
  { depth, area, speed, material, flow, capacity }: RegeneratorRatios,
  step: Step,
): number {
  if (depth >= 1 && speed >= 1 && Math.abs(material - 1) < 1e-12)
    return step('c_f', '', recovery('5.6.1', 'Eq. 20'), 1);
  const reference = capacity ?? step.byDefault('C_ref', '', recovery('5.6.1'), DEFAULT_CAPACITY_RATIO);
  const scaled = step(
    'C_r*',
    '',
    recovery('5.6.1', 'Eq. 22'),
    (reference * depth * area * material * speed) / flow,
  );
  const clause = recovery('5.6.1', 'Eq. 21');
  const correction = 1 - scaled ** -1.93 / 9;
  if (correction <= 0)
    throw new InputError(
      'c_ref and the ratios leave the matrix too little heat capacity: c_f is not positive.',
      clause,
    );
  return step('c_f', '', clause, correction);
}
