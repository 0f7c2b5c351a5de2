import { type Block, boundsOf, isAir, isSolid, type Model } from '../../conduction/model';
import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { numerical } from '../be-junctions/source';
import { SOIL_ORIGIN } from './readings';
import { SOIL_CONDUCTIVITY, SOIL_RULE, type SoilDirection } from './rules';

/** What a solid is to §7.3. A footing is any foundation or edge insulation. */
export type Part = 'wall' | 'floor' | 'footing' | 'soil';

export interface GroundModel {
  model: Model;
  partOf(block: Block): Part | undefined;
}

function solidsOf({ model, partOf }: GroundModel, part: Part) {
  const solids = model.blocks.filter(isSolid).filter((block) => partOf(block) === part);
  if (solids.length === 0) throw new InputError(`parts marks no solid as "${part}".`, numerical('7.3'));
  return solids;
}

/** The model without its wall, whose contact faces become adiabatic. In run a, soil replaces the footings as well. */
export function adaptedModel(ground: GroundModel, run: 'a' | 'b'): Model {
  solidsOf(ground, 'wall');
  const blocks = ground.model.blocks.map((block): Block => {
    if (!isSolid(block)) return block;
    const { row, from, to } = block;
    const part = ground.partOf(block);
    if (part === 'wall') return { kind: 'void', row, from, to };
    return part === 'footing' && run === 'a' ? { ...block, conductivity: SOIL_CONDUCTIVITY } : block;
  });
  return { ...ground.model, blocks, variant: `Φ_2D,${run}` };
}

/** How far the soil of a section reaches, in m; y points up. */
export function modelledSoil(ground: GroundModel, direction: SoilDirection, step: Step): number {
  const soils = solidsOf(ground, 'soil');
  const odd = soils.find(({ conductivity }) => conductivity !== SOIL_CONDUCTIVITY);
  if (odd) {
    throw new InputError(
      `blocks, row ${odd.row}, is soil with λ = ${odd.conductivity}; it must be ${SOIL_CONDUCTIVITY} W/(m·K).`,
      numerical('6.2.1'),
    );
  }
  step.reading(SOIL_ORIGIN);
  const [soil, wall] = [boundsOf(soils), boundsOf(solidsOf(ground, 'wall'))];
  const airs = ground.model.blocks.filter(isAir);
  const warmest = Math.max(...airs.map(({ temperature }) => temperature));
  const room = boundsOf(airs.filter(({ temperature }) => temperature === warmest));
  const roomOnRight = room.from[0] + room.to[0] > wall.from[0] + wall.to[0];
  const outerFace = step(
    'x',
    'm',
    SOIL_RULE,
    roomOnRight ? wall.from[0] : wall.to[0],
    'outer face of the wall',
  );
  const [left, right] = [outerFace - soil.from[0], soil.to[0] - outerFace];
  const extents = {
    inside: roomOnRight ? right : left,
    outside: roomOnRight ? left : right,
    below: wall.from[1] - soil.from[1],
  };
  return step('extent', 'm', SOIL_RULE, extents[direction], direction);
}

export interface GroundRuns {
  /** Φ_2D, Φ_2D,a and Φ_2D,b, in W. Without the last, Ψ_e includes the edge insulation. */
  flows: { real: number; a: number; b?: number };
  temperatureDifference: number;
  wall: { transmittance: number; area: number };
  length: number;
}

/** Ψ_e of the foundation of a slab on the ground, in W/(m·K). */
export function foundationTransmittance(runs: GroundRuns, step: Step): number {
  const { flows, temperatureDifference, wall, length } = runs;
  const overRunA = (flow: number) => (flow - flows.a) / (length * temperatureDifference);
  const edge =
    flows.b === undefined
      ? step('Ψ_e,edge', 'W/(m·K)', numerical('7.3'), 0, 'Ψ_e includes the edge insulation')
      : step('Ψ_e,edge', 'W/(m·K)', numerical('7.3', 'Eq. 12'), overRunA(flows.b));
  const clause = numerical('7.3', 'Eq. 11');
  const throughWall = step('A_1·U_1/L', 'W/(m·K)', clause, (wall.area * wall.transmittance) / length);
  return step('Ψ_e', 'W/(m·K)', clause, overRunA(flows.real) - throughWall - edge);
}
