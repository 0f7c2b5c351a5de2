import type { Citation } from '../../core/citation';
import type { Step } from '../../core/trace';
import { characteristicSize, type Floor, floorThickness, littleInsulated, onSoil, SOIL } from './slab';
import { drt } from './source';
import { R_SE, R_SI } from './surface-resistance';

const UNIT = 'W/(m²·K)';

/** A crawl space or a basement. `resistance` is that of its own floor. */
export interface Void extends Floor {
  /** R_w of its walls, and R of the floor above it. */
  wall: number;
  ceiling: number;
  /** h above the ground and z below it, in m. */
  height: number;
  depth: number;
}

const withSurfaces = (wall: number) => R_SI.horizontal + wall + R_SE;

/** As the depth vanishes, ln(z/d + 1)/z tends to 1/d. */
function buried(depth: number, wallThickness: number, lesser: number): number {
  const spread = depth === 0 ? 1 / wallThickness : Math.log1p(depth / wallThickness) / depth;
  return ((2 * SOIL) / Math.PI) * (1 + (0.5 * lesser) / (lesser + depth)) * spread;
}

const ceilingTransmittance = (space: Void, clause: Citation, step: Step) =>
  step('U_f', UNIT, clause, 1 / (2 * R_SI.down + space.ceiling));

export function basementFloor(floor: Floor, depth: number, step: Step): number {
  const size = characteristicSize(floor, step);
  const thickness = floorThickness(floor, 'd_t', drt('F.2.4', 'Eq. 76'), step);
  return onSoil(size, thickness + 0.5 * depth, 'U_bf', drt('F.2.4', 'Eq. 77'), step);
}

export function basementWall(
  basement: Pick<Void, 'wallThickness' | 'resistance' | 'wall' | 'depth'>,
  step: Step,
): number {
  const floor = floorThickness(basement, 'd_t', drt('F.2.4', 'Eq. 76'), step);
  const wall = step('d_w', 'm', drt('F.2.4', 'Eq. 78'), SOIL * withSurfaces(basement.wall));
  return step('U_bw', UNIT, drt('F.2.4', 'Eq. 79'), buried(basement.depth, wall, Math.min(wall, floor)));
}

const CELLAR_AIR = { capacity: 0.33, changes: 0.3 };

/** U of the floor over an unheated cellar of this volume in m³. */
export function overCellar(cellar: Void, volume: number, step: Step): number {
  const { area, perimeter, depth, height } = cellar;
  const throughSoil =
    area * basementFloor(cellar, depth, step) + depth * perimeter * basementWall(cellar, step);
  const floor = ceilingTransmittance(cellar, drt('F.2.4', 'Eq. 82'), step);
  const wall = step('U_w', UNIT, drt('F.2.4', 'Eq. 83'), 1 / withSurfaces(cellar.wall));
  const outward = throughSoil + height * perimeter * wall + CELLAR_AIR.capacity * CELLAR_AIR.changes * volume;
  return step('U', UNIT, drt('F.2.4', 'Eq. 84'), 1 / (1 / floor + area / outward));
}

const SHALLOW = 0.5;
const WIND = { speed: 4, shielding: 0.05 };

function crawlSpaceGround(space: Void, size: number, step: Step): number {
  const { area, perimeter, depth } = space;
  const clause = (equation: number) => drt('F.2.3', `Eq. ${equation}`);
  const ground = floorThickness(space, 'd_g', clause(68), step);
  if (depth <= SHALLOW) return step('U_g', UNIT, clause(70), littleInsulated(size, ground));
  const wallThickness = step('d_w', 'm', clause(69), SOIL * withSurfaces(space.wall));
  const floor = step('U_bf', UNIT, clause(71), littleInsulated(size, ground + 0.5 * depth));
  const wall = step('U_bw', UNIT, clause(72), buried(depth, wallThickness, ground));
  return step('U_g', UNIT, clause(70), floor + (depth * perimeter * wall) / area, 'deeper than 0.5 m');
}

/** U of the floor over a crawl space with `openings` in m² for each metre of perimeter. */
export function overCrawlSpace(space: Void, openings: number, step: Step): number {
  const size = characteristicSize(space, step);
  const floor = ceilingTransmittance(space, drt('F.2.3', 'Eq. 66'), step);
  const wall = step('U_w', UNIT, drt('F.2.3', 'Eq. 67'), 1 / withSurfaces(space.wall));
  const ground = crawlSpaceGround(space, size, step);
  const vented = 1450 * openings * WIND.speed * WIND.shielding;
  const sideways = step('U_x', UNIT, drt('F.2.3', 'Eq. 73'), (2 * space.height * wall + vented) / size);
  return step('U', UNIT, drt('F.2.3', 'Eq. 74'), 1 / (1 / floor + 1 / (ground + sideways)));
}
