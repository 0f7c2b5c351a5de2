import type { Citation } from '../../core/citation';
import { InputError } from '../../core/errors';
import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { SHUTTER_HOURS } from './readings';
import { drt } from './source';
import { type HeatFlow, insideResistance, R_SE } from './surface-resistance';

const UNIT = 'W/(m²·K)';

export type Parts = readonly { area: number; transmittance: number }[];
export type Edges = readonly { length: number; psi: number }[];

const areaOf = (parts: Parts) => sum(parts.map(({ area }) => area));
export const conductanceOf = (parts: Parts): number =>
  sum(parts.map(({ area, transmittance }) => area * transmittance));

/** U of a window, a door or a curtain wall from its parts and the edges between them. */
export function assembled(parts: Parts, edges: Edges, symbol: string, clause: Citation, step: Step): number {
  const plain = step('ΣA·U', 'W/K', clause, conductanceOf(parts));
  const linear = step('Σl·Ψ', 'W/K', clause, sum(edges.map(({ length, psi }) => length * psi)));
  if (plain + linear <= 0) throw new InputError('psi_values cancel all the heat flow of the parts.');
  return step(symbol, UNIT, clause, (plain + linear) / step('ΣA', 'm²', clause, areaOf(parts)));
}

/** The conventional share of glass, where the glass insulates at least as well as the frame and where it does not. */
export const GLASS_SHARES = { better: 0.7, worse: 0.8 };

/** Metres of glass edge for each m² of window. */
const EDGE_DENSITY = 3;

export interface WindowSet {
  glass: number;
  frame: number;
  /** Of all the windows of the set, and of their grilles and panels, in m². */
  area: number;
  partArea: number;
}

/** A_g,T, in m². */
export function conventionalGlass({ glass, frame, area, partArea }: WindowSet, step: Step): number {
  const room = glass <= frame ? GLASS_SHARES.better : 1 - GLASS_SHARES.worse;
  if (partArea > room * area + 1e-9) {
    throw new InputError(
      'The grilles and panels take more of window_area than the simplified method leaves them.',
      drt('8.5'),
    );
  }
  if (glass > frame) return step('A_g,T', 'm²', drt('8.5', 'Eq. 95'), GLASS_SHARES.worse * area);
  return step('A_g,T', 'm²', drt('8.5', 'Eq. 93'), GLASS_SHARES.better * area - partArea);
}

export function simplifiedWindow(
  set: Omit<WindowSet, 'partArea'>,
  psi: number,
  parts: Parts,
  step: Step,
): number {
  const { glass, frame, area } = set;
  const [share, replaced, equation] =
    glass <= frame ? [GLASS_SHARES.better, glass, 'Eq. 92'] : [GLASS_SHARES.worse, frame, 'Eq. 94'];
  const clause = drt('8.5', equation);
  const plain = share * glass + (1 - share) * frame + EDGE_DENSITY * psi;
  if (parts.length === 0) return step('U_w,T', UNIT, clause, plain);
  conventionalGlass({ ...set, partArea: areaOf(parts) }, step);
  return step('U_w,T', UNIT, clause, plain + (conductanceOf(parts) - replaced * areaOf(parts)) / area);
}

export interface Pair {
  inner: number;
  outer: number;
  gap: number;
  heatFlow: HeatFlow;
  /** The widest leak to outside, in mm. */
  leak: number;
}

/** U of two windows in one opening, or of the two panes of a coupled sash. */
export function doubled({ inner, outer, gap, heatFlow, leak }: Pair, step: Step): number {
  const inside = insideResistance(heatFlow, step);
  if (leak > 3) {
    return step(
      'U',
      UNIT,
      drt('8.4.1', 'note'),
      1 / (1 / inner - R_SE + inside),
      'well ventilated: the outer one is left out',
    );
  }
  return step('U', UNIT, drt('8.4.1', 'Eq. 20, 21'), 1 / (1 / inner - R_SE + gap + 1 / outer - inside));
}

/** Table 3: the share of R_sh that counts, and the resistance added, for classes 1 to 5. */
const SHUTTERS = [
  [0, 0.08],
  [0.25, 0.09],
  [0.55, 0.11],
  [0.8, 0.14],
  [0.95, 0.17],
] as const;
const TABLE_3 = drt('8.4.5.2', 'Table 3');

export const CLOSED_HOURS = 8;
export const HOURS_A_DAY = 24;

/** From the gaps in mm. */
export function shutterClass(
  { bottom, top, side }: Record<'bottom' | 'top' | 'side', number>,
  airtight: boolean,
  step: Step,
): number {
  const gaps = step('b_sh', 'mm', drt('8.4.5.2'), bottom + top + side);
  const sealed = gaps <= 3 && side + Math.min(bottom, top) === 0;
  const byGaps = sealed ? 5 : 1 + [35, 15, 8].filter((widest) => gaps <= widest).length;
  return step.table('class', '', TABLE_3, airtight ? byGaps : 1);
}

export function shutterResistance(tightness: number, own: number, step: Step): number {
  if (own >= 0.3)
    throw new InputError(`r_shutter is ${own}; the table holds under 0.3 m²·K/W only.`, TABLE_3);
  const [share, added] = SHUTTERS[tightness - 1] ?? SHUTTERS[0];
  return step.table('ΔR', 'm²·K/W', TABLE_3, share * own + added, `class ${tightness}`);
}

export function shuttered(window: number, added: number, period: 'closed' | 'day', step: Step): number {
  const closed = step('U_ws', UNIT, drt('8.4.5.1', 'Eq. 22'), 1 / (1 / window + added));
  if (period === 'closed') return closed;
  step.reading(SHUTTER_HOURS);
  return step('U_w,mean', UNIT, drt('8.4.5.1'), window + ((closed - window) * CLOSED_HOURS) / HOURS_A_DAY);
}
