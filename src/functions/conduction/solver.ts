import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { numerical } from '../../methods/be-junctions/source';
import {
  GRID_RULE,
  heatFlow,
  pointTemperature,
  simulate,
  surfaceTemperature,
  temperatureFactor,
  withFiniteFlow,
} from '../../methods/be-numerical/simulation';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { AIR_TEMPERATURE, anyBlocks, blocks2d, blocks3d, COORDINATE, PLAIN_WALL, snapped } from './blocks';

const theta = number(
  t('Temperature of that air in the model', 'Température de cet air dans le modèle'),
  AIR_TEMPERATURE,
);

const coordinate = (name: string) => number(t(`${name} of the point`, `${name} du point`), COORDINATE);

export const HEAT_FLOW_2D = declare({
  id: 'HEAT_FLOW_2D',
  help: t(
    'Heat leaving the warmest air of a 2D model of blocks, on a grid that refines itself',
    'Flux quittant l’air le plus chaud d’un modèle 2D en blocs, sur une grille qui s’affine d’elle-même',
  ),
  clause: numerical('7.1', 'Eq. 5'),
  args: { blocks: blocks2d },
  unit: 'W/m',
  example: { args: [PLAIN_WALL], value: 10 },
  long: true,
  compute: ({ blocks }, step) => heatFlow(blocks, step),
});

export const HEAT_FLOW_3D = declare({
  id: 'HEAT_FLOW_3D',
  help: t(
    'Heat leaving the warmest air of a 3D model of blocks, on a grid that refines itself',
    'Flux quittant l’air le plus chaud d’un modèle 3D en blocs, sur une grille qui s’affine d’elle-même',
  ),
  clause: numerical('7.1', 'Eq. 7'),
  args: { blocks: blocks3d },
  unit: 'W',
  example: { args: [PLAIN_WALL.map((row) => row.toSpliced(4, 0, 0, 2))], value: 20 },
  long: true,
  compute: ({ blocks }, step) => heatFlow(blocks, step),
});

export const HEAT_FLOW_AIR = declare({
  id: 'HEAT_FLOW_AIR',
  help: t(
    'Heat leaving the air at one temperature, negative if it gains heat; per metre in 2D',
    'Flux quittant l’air à une température donnée, négatif s’il en reçoit ; par mètre en 2D',
  ),
  clause: numerical('7.1'),
  args: { blocks: anyBlocks, theta },
  unit: 'W',
  example: { args: [PLAIN_WALL, 0], value: -10 },
  long: true,
  compute: ({ blocks, theta }, step) => heatFlow(blocks, step, theta),
});

export const THETA_POINT = declare({
  id: 'THETA_POINT',
  help: t(
    'Temperature at a point in a solid or on its surface',
    'Température en un point d’un solide ou de sa surface',
  ),
  clause: numerical('5'),
  args: { blocks: anyBlocks, x: coordinate('x'), y: coordinate('y'), z: optional(coordinate('z'), 0) },
  unit: '°C',
  example: { args: [PLAIN_WALL, 0.1, 0.5], value: 10.4 },
  long: true,
  compute: ({ blocks, x, y, z }, step) => {
    if (blocks.dimensions === 2 && z !== 0) throw new InputError(`z is ${z}, but blocks is a 2D model.`);
    return pointTemperature(blocks, [snapped(x), snapped(y), snapped(z)], step);
  },
});

export const THETA_SI_MIN = declare({
  id: 'THETA_SI_MIN',
  help: t(
    'Lowest inside surface temperature: that of the surfaces in the warmest air',
    'Température superficielle intérieure minimale : celle des surfaces dans l’air le plus chaud',
  ),
  clause: numerical('5'),
  args: { blocks: anyBlocks },
  unit: '°C',
  example: { args: [PLAIN_WALL], value: 18.7 },
  long: true,
  compute: ({ blocks }, step) => surfaceTemperature(blocks, 'lowest', step),
});

export const THETA_SURFACE = declare({
  id: 'THETA_SURFACE',
  help: t(
    'Lowest or highest temperature of the surfaces in the air at one temperature',
    'Température minimale ou maximale des surfaces dans l’air à une température donnée',
  ),
  clause: numerical('5'),
  args: {
    blocks: anyBlocks,
    theta,
    extreme: optional(
      choice(t('Which extreme', 'Extrême voulu'), {
        lowest: { fr: 'minimale', nl: 'laagste', also: ['min', 'minimum'] },
        highest: { fr: 'maximale', nl: 'hoogste', also: ['max', 'maximum'] },
      }),
      'lowest',
    ),
  },
  unit: '°C',
  example: { args: [PLAIN_WALL, 0, 'highest'], value: 0.4 },
  long: true,
  compute: ({ blocks, theta, extreme }, step) => surfaceTemperature(blocks, extreme, step, theta),
});

export const F_RSI = declare({
  id: 'F_RSI',
  help: t(
    'Temperature factor of the coldest inside surface: 0 at the coldest air, 1 at the warmest',
    'Facteur de température de la surface intérieure la plus froide : 0 à l’air le plus froid, 1 au plus chaud',
  ),
  clause: numerical('5'),
  args: { blocks: anyBlocks },
  unit: '',
  example: { args: [PLAIN_WALL], value: 0.935 },
  long: true,
  compute: ({ blocks }, step) => temperatureFactor(blocks, step),
});

export const GRID_CELLS = declare({
  id: 'GRID_CELLS',
  help: t(
    'Number of cells in the solids, on the final grid',
    'Nombre de mailles dans les solides, sur la grille finale',
  ),
  clause: GRID_RULE,
  args: { blocks: anyBlocks },
  unit: '',
  example: { args: [PLAIN_WALL], value: 16 },
  long: true,
  *compute({ blocks }, step) {
    return (yield* simulate(blocks, step)).cells;
  },
});

export const GRID_CHANGE = declare({
  id: 'GRID_CHANGE',
  help: t(
    'Share by which the last doubling of the grid changed the heat flow; the annex allows 0.01',
    'Variation relative du flux lors du dernier doublement de la grille ; l’annexe admet 0,01',
  ),
  clause: GRID_RULE,
  args: { blocks: anyBlocks },
  unit: '',
  example: { args: [PLAIN_WALL], value: 0, tolerance: 1e-6 },
  long: true,
  *compute({ blocks }, step) {
    return withFiniteFlow(yield* simulate(blocks, step)).change.flow;
  },
});
