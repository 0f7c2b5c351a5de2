import { InputError } from '../../core/errors';
import { sum } from '../../core/numbers';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { OPENINGS } from './air-layers';
import { CROSSED_INDEPENDENTLY } from './readings';
import { drt } from './source';
import { type Boundary, type HeatFlow, insideResistance, outsideResistance } from './surface-resistance';

export interface Course {
  position: number;
  resistance: number;
  /** What runs through a mixed layer: its share of the area, and its resistance at the layer's thickness. */
  crossing?: { fraction: number; resistance: number };
  /** A_v of an air layer, in mm² a metre or a square metre. */
  openings?: number;
}

export interface BuildUp {
  /** From inside to outside. */
  layers: readonly Course[];
  heatFlow: HeatFlow;
  boundary: Boundary;
  bound: 'mean' | 'lower';
  airMethod: 'weighted' | 'halved';
}

const UNIT = 'm²·K/W';
const WIDEST_RATIO = 1.5;
const OUTER_LEAF_CAP = 0.15;
const MOST_MIXED_LAYERS = 10;

function equivalent({ position, resistance, crossing }: Course, step: Step): number {
  if (!crossing) return resistance;
  const conductance = (1 - crossing.fraction) / resistance + crossing.fraction / crossing.resistance;
  return step(`R_${position}`, UNIT, drt('6.2.3', 'Eq. 6'), 1 / conductance);
}

function upperBound(layers: readonly Course[], surfaces: number): number {
  let sections = [{ share: 1, total: surfaces }];
  for (const { resistance, crossing } of layers) {
    const parts = crossing
      ? [{ fraction: 1 - crossing.fraction, resistance }, crossing]
      : [{ fraction: 1, resistance }];
    sections = sections.flatMap(({ share, total }) =>
      parts.map((part) => ({ share: share * part.fraction, total: total + part.resistance })),
    );
  }
  return 1 / sum(sections.map(({ share, total }) => share / total));
}

function inSeries(layers: readonly Course[], surfaces: number, bound: BuildUp['bound'], step: Step): number {
  const total = surfaces + sum(layers.map((layer) => equivalent(layer, step)));
  const mixed = layers.filter((layer) => layer.crossing).length;
  if (mixed === 0) return step('R_T', UNIT, drt('6.1', 'Eq. 3'), total);
  if (mixed > MOST_MIXED_LAYERS)
    throw new InputError(`fractions may have at most ${MOST_MIXED_LAYERS} entries.`);
  if (mixed > 1) step.reading(CROSSED_INDEPENDENTLY);
  const upper = step('R′_T', UNIT, drt('6.2.3', 'Eq. 5'), upperBound(layers, surfaces));
  const lower = step('R″_T', UNIT, drt('6.2.3', 'Eq. 7'), total);
  if (upper / lower > WIDEST_RATIO) {
    throw new InputError(
      `With these fractions the upper bound is ${roundHalfUp(upper / lower, 2)} times the lower; over 1.5, a numerical calculation is needed.`,
      drt('6.2.1'),
    );
  }
  if (bound === 'lower') return step('R_T', UNIT, drt('6.2.3', 'note'), lower, 'lower bound alone');
  return step('R_T', UNIT, drt('6.2.2', 'Eq. 4'), (upper + lower) / 2);
}

/** R_T from environment to environment, in m²·K/W, with ventilated air layers and mixed layers. */
export function totalResistance(buildUp: BuildUp, step: Step): number {
  const { heatFlow, boundary, bound, airMethod } = buildUp;
  const inside = insideResistance(heatFlow, step);
  const outside = outsideResistance(heatFlow, boundary, step);

  function of(layers: readonly Course[], coldSurface: number): number {
    const index = layers.findIndex(({ openings = 0 }) => openings > OPENINGS.unventilated);
    const air = layers[index];
    if (!air?.openings) return inSeries(layers, inside + coldSurface, bound, step);
    const [inner, outer] = [layers.slice(0, index), layers.slice(index + 1)];
    const ventilated = () =>
      step('R_T,v', UNIT, drt('5.4.2.4'), of(inner, inside), 'the air and all beyond it left out');
    const excess = (air.openings - OPENINGS.unventilated) / (OPENINGS.slightly - OPENINGS.unventilated);
    if (excess > 1 || (excess === 1 && airMethod === 'weighted')) return ventilated();
    if (airMethod === 'halved') {
      const leaf = Math.min(OUTER_LEAF_CAP, sum(outer.map((layer) => equivalent(layer, step))));
      const rest = step(
        'R_a/2 + R_outer',
        UNIT,
        drt('5.4.2.3'),
        equivalent(air, step) / 2 + leaf,
        'former method',
      );
      return of([...inner, { position: air.position, resistance: rest }], coldSurface);
    }
    const closed = step(
      'R_T,u',
      UNIT,
      drt('5.4.2.2'),
      of([...inner, { ...air, openings: 0 }, ...outer], coldSurface),
    );
    return step('R_T', UNIT, drt('5.4.2.3', 'Eq. 2'), (1 - excess) * closed + excess * ventilated());
  }

  return of(buildUp.layers, outside);
}

/** The thickness of a layer, in m, that brings an element down to a target U. */
export function thicknessForTarget(
  {
    target,
    conductivity,
    others,
    correction,
  }: Record<'target' | 'conductivity' | 'others' | 'correction', number>,
  step: Step,
): number {
  if (target <= correction)
    throw new InputError(`u_target is ${target}; no thickness reaches it with delta_u at ${correction}.`);
  const needed = step('R_T', UNIT, drt('7.2.1', 'Eq. 8, 9'), 1 / (target - correction));
  return step('d', 'm', drt('5.2', 'Eq. 1'), Math.max(0, needed - others) * conductivity);
}
