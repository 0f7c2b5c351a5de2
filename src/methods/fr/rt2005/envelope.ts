import { clamp, sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { rt2005 } from '../sources';
import { BRIDGES_UNTIL_2007, EXCESS_PRO_RATA, NOISY_ROOFLIGHT, SIXTH_WITHOUT_DOORS } from './readings';
import {
  COEFFICIENTS,
  isDwelling,
  JUNCTIONS,
  type Permit,
  SOLAR_FACTORS,
  SPECIAL_WINDOWS,
  type Use,
  USES,
  type Zone,
  ZONES,
} from './tables';

export interface Building {
  zone: Zone;
  altitude: number;
  use: Use;
  permit: Permit;
}

/** `base` is the living area of a dwelling, and otherwise the area of the façades. */
export function referenceWindowArea(use: Use, windows: number, base: number, step: Step): number {
  const clause = rt2005('art. 12');
  if (isDwelling(use)) {
    step.reading(SIXTH_WITHOUT_DOORS);
    return step('A_7', 'm²', clause, base / 6, 'a sixth of the living area');
  }
  if (windows > 0.5 * base) step.reading(EXCESS_PRO_RATA);
  const least = USES[use].family === 'accommodation' ? 0.2 : 0;
  return step(
    'A_6',
    'm²',
    clause,
    clamp(windows, least * base, 0.5 * base),
    `${least * 100} to 50 % of the façades`,
  );
}

export function referenceRooflightArea(windows: number, roofs: number, step: Step): number {
  if (windows > 0.1 * roofs) step.reading(EXCESS_PRO_RATA);
  return step(
    'A_h,réf',
    'm²',
    rt2005('art. 12'),
    Math.min(windows, 0.1 * roofs),
    'at most 10 % of the roofs',
  );
}

/** a_1 to a_10. */
export function referenceCoefficient(
  index: number,
  { zone, altitude, use, permit }: Building,
  step: Step,
): number {
  const record = (value: number, note: string) =>
    step.table(`a_${index}`, index > 7 ? 'W/(m·K)' : 'W/(m²·K)', rt2005('art. 16'), value, note);
  const early = use !== 'house' && permit === 'to 2007';
  if (early && index >= 8) step.reading(BRIDGES_UNTIL_2007);
  if (index > 8)
    return record(
      at(JUNCTIONS[use === 'house' ? use : early ? 'othersUntil2007' : 'others'], index - 9),
      use,
    );
  const mild = zone === 'H3' && altitude <= 800;
  return record(at(COEFFICIENTS[mild ? 'mild' : 'usual'], index - 1), `${zone}, ${altitude} m`);
}

/** `special` is a part of A_6. */
export function referenceTransmittance(
  areas: number[],
  lengths: number[],
  special: number,
  building: Building,
  step: Step,
): number {
  const clause = rt2005('art. 16');
  const ordinary = areas.with(5, at(areas, 5) - special);
  const losses = [...ordinary, ...lengths].map(
    (extent, index) => extent && extent * referenceCoefficient(index + 1, building, step),
  );
  if (special > 0)
    losses.push(
      special * step.table('a_6', 'W/(m²·K)', clause, SPECIAL_WINDOWS, 'shop windows and the like'),
    );
  const total = step('Σa·A + Σa·L', 'W/K', clause, sum(losses));
  return step('U_bât-réf', 'W/(m²·K)', clause, total / step('ΣA', 'm²', clause, sum(areas)));
}

export interface Bay {
  zone: Zone;
  altitude: number;
  facing: keyof typeof SOLAR_FACTORS.quiet;
  noisy: boolean;
  passing: boolean;
}

export function referenceSolarFactor({ zone, altitude, facing, noisy, passing }: Bay, step: Step): number {
  const column = ZONES[zone].column + Number(altitude <= ZONES[zone].limit);
  const room = passing ? 'passing' : noisy ? 'noisy' : 'quiet';
  if (room === 'noisy' && facing === 'horizontal' && column === 2) step.reading(NOISY_ROOFLIGHT);
  return step.table(
    'S_réf',
    '',
    rt2005('art. 18'),
    at(SOLAR_FACTORS[room][facing], column),
    `${room}, ${facing}, column ${column + 1}`,
  );
}

export function referencePermeability(zones: readonly { use: Use; area: number }[], step: Step): number {
  const [unit, clause] = ['m³/(h·m²)', rt2005('art. 20')];
  const weighted = zones.map(
    ({ use, area }) => area * step.table('Q_4', unit, clause, USES[use].permeability, use),
  );
  return step('Q_4,réf', unit, clause, sum(weighted) / sum(zones.map(({ area }) => area)));
}
