import { t } from '../../core/text';
import {
  basementFloor,
  basementWall,
  overCellar,
  overCrawlSpace,
  type Void,
} from '../../methods/be-transmission/below-ground';
import { drt } from '../../methods/be-transmission/source';
import { number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { VOLUME } from '../measures';
import { depth, height, plan, wallResistance } from './ground-arguments';
import { resistance } from './shared-arguments';

const space = { ...plan, r_wall: wallResistance, height, depth };
const ownFloor = optional(resistance(t('R of the space’s own floor', 'R du sol de cet espace')), 0);

function voidOf(values: Values<typeof space> & { r_ground: number }): Void {
  const { wall_thickness, r_floor, r_wall, r_ground, ...sizes } = values;
  return { ...sizes, wallThickness: wall_thickness, ceiling: r_floor, wall: r_wall, resistance: r_ground };
}

export const U_OVER_CRAWL_SPACE = declare({
  id: 'U_OVER_CRAWL_SPACE',
  help: t(
    'Transmittance of a floor over a crawl space, detailed method',
    'Coefficient U d’un plancher sur vide sanitaire, méthode détaillée',
  ),
  clause: drt('F.2.3', 'Eq. 74'),
  args: {
    ...space,
    openings: optional(
      number(
        t(
          'Ventilation openings for each metre of perimeter',
          'Ouvertures de ventilation par mètre de périmètre',
        ),
        {
          unit: 'm²/m',
          min: 0,
          max: 0.5,
          slip: 'Give m², not cm² or mm².',
        },
      ),
      0,
    ),
    r_ground: ownFloor,
  },
  unit: 'W/(m²·K)',
  example: { args: [100, 40, 0.3, 3.66, 0.33, 0.3, 0.4, 0.002], value: 0.2042963 },
  compute: (values, step) => overCrawlSpace(voidOf(values), values.openings, step),
});

export const U_OVER_CELLAR = declare({
  id: 'U_OVER_CELLAR',
  help: t(
    'Transmittance of a floor over an unheated cellar, detailed method',
    'Coefficient U d’un plancher sur cave non chauffée, méthode détaillée',
  ),
  clause: drt('F.2.4', 'Eq. 84'),
  args: {
    ...space,
    volume: number(t('Volume of the cellar', 'Volume de la cave'), VOLUME),
    r_ground: ownFloor,
  },
  unit: 'W/(m²·K)',
  example: { args: [100, 40, 0.3, 3.66, 0.33, 0.3, 2, 230], value: 0.2168043 },
  compute: (values, step) => overCellar(voidOf(values), values.volume, step),
});

export const U_BASEMENT_FLOOR = declare({
  id: 'U_BASEMENT_FLOOR',
  help: t('Transmittance of the floor of a heated basement', 'Coefficient U du plancher d’une cave chauffée'),
  clause: drt('F.2.4', 'Eq. 77'),
  args: { ...plan, depth },
  unit: 'W/(m²·K)',
  example: { args: [100, 40, 0.3, 3, 2], value: 0.1999, tolerance: 1e-4 },
  compute: ({ area, perimeter, wall_thickness, r_floor, depth }, step) =>
    basementFloor({ area, perimeter, wallThickness: wall_thickness, resistance: r_floor }, depth, step),
});

export const U_BASEMENT_WALL = declare({
  id: 'U_BASEMENT_WALL',
  help: t('Transmittance of a wall against the soil', 'Coefficient U d’un mur enterré'),
  clause: drt('F.2.4', 'Eq. 79'),
  args: {
    depth,
    r_wall: wallResistance,
    wall_thickness: plan.wall_thickness,
    r_floor: resistance(
      t(
        'R of the basement’s floor; 1 in the simplified method of §15.2.3',
        'R du plancher de la cave ; 1 dans la méthode simplifiée du §15.2.3',
      ),
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [2, 3, 0.3, 1], value: 0.22485, tolerance: 1e-4 },
  compute: ({ depth, r_wall, wall_thickness, r_floor }, step) =>
    basementWall({ depth, wall: r_wall, wallThickness: wall_thickness, resistance: r_floor }, step),
});
