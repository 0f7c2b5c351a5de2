import {
  AXIS_NAMES,
  axesOf,
  type Block,
  type Box,
  byAxis,
  type Model,
  MOST_BLOCKS,
  modelError,
  rowError,
} from '../../conduction/model';
import { at } from '../../core/tables';
import { t, type Text } from '../../core/text';
import { type Argument, isBlank, type Measure, number } from '../arguments';
import { CONDUCTIVITY, LENGTH } from '../measures';
import { asMatrix } from '../ranges';

export const COORDINATE = { unit: 'm', min: -100, max: 100, slip: LENGTH.slip } satisfies Measure;
export const AIR_TEMPERATURE = { unit: '°C', min: -200, max: 1000 } satisfies Measure;
export const SOLID_CONDUCTIVITY = { ...CONDUCTIVITY, max: 5000 } satisfies Measure;
export const SURFACE_RESISTANCE = {
  unit: 'm²·K/W',
  min: 0,
  max: 2,
  slip: 'Give the resistance, not the heat transfer coefficient.',
} satisfies Measure;

/** Only soil runs further than this, in m; in any poorer conductor it betrays millimetres. */
const LONGEST_INSULATOR = { length: 30, conductivity: 1 };

/** To a tenth of a micrometre, so that 0.1 + 0.2 and 0.3 are one grid line. */
export const snapped = (coordinate: number): number => Math.round(coordinate * 1e7) / 1e7 + 0;

const isEmpty = (cell: unknown) => cell === 0 || isBlank(cell);

const NO_HELP = t('', '');

/** A blank is 0, as desktop Excel would send it. */
function readCell(cell: unknown, row: number, name: string, measure: Measure): number {
  return isEmpty(cell) ? 0 : number(NO_HELP, measure).read(cell, `blocks, row ${row}, ${name}`);
}

function readBox(cells: unknown[], row: number, dimensions: 2 | 3): Box {
  const end = (side: 0 | 1) =>
    byAxis((axis) => {
      if (axis >= dimensions) return side;
      const [cell, name] = [cells[2 * axis + side], `${AXIS_NAMES[axis]}${side}`];
      if (typeof cell === 'number' && cell < COORDINATE.min)
        throw rowError(row, `${name} is ${cell}. ${COORDINATE.slip}`);
      return snapped(readCell(cell, row, name, COORDINATE));
    });
  const [from, to] = [end(0), end(1)];
  for (const axis of axesOf({ dimensions })) {
    if (from[axis] < to[axis]) continue;
    const name = AXIS_NAMES[axis];
    const fault = from[axis] > to[axis] ? 'is reversed' : 'has no thickness';
    throw rowError(
      row,
      `${fault}: ${name}0 is ${from[axis]} and ${name}1 is ${to[axis]}; ${name}1 must be the greater.`,
    );
  }
  return { from, to };
}

function readBlock(cells: unknown[], row: number, dimensions: 2 | 3): Block {
  const box = readBox(cells, row, dimensions);
  const [lambda, theta, resistance] = cells.slice(-3);
  if ([lambda, theta, resistance].every(isBlank)) throw rowError(row, 'has neither a λ nor a θ and an R_s.');
  if (isEmpty(lambda) || (typeof lambda === 'string' && lambda.trim() === '0')) {
    const temperature = readCell(theta, row, 'θ', AIR_TEMPERATURE);
    return {
      kind: 'air',
      row,
      ...box,
      temperature,
      resistance: readCell(resistance, row, 'R_s', SURFACE_RESISTANCE),
    };
  }
  const conductivity = readCell(lambda, row, 'λ', SOLID_CONDUCTIVITY);
  const length = Math.max(...byAxis((axis) => box.to[axis] - box.from[axis]));
  if (conductivity < LONGEST_INSULATOR.conductivity && length > LONGEST_INSULATOR.length) {
    throw rowError(row, `is ${length} m long. ${COORDINATE.slip}`);
  }
  return { kind: 'solid', row, ...box, conductivity };
}

const COLUMNS = { 2: 'x0, x1, y0, y1, λ, θ, R_s', 3: 'x0, x1, y0, y1, z0, z1, λ, θ, R_s' };

/** Nine columns with no z are a 2D model too, so that one table serves both. */
function readModel(raw: unknown, wanted?: 2 | 3): Model {
  const matrix = asMatrix(raw);
  const width = matrix[0]?.length ?? 0;
  if (matrix.some((cells) => cells.length !== width) || !(width === 9 || (width === 7 && wanted !== 3))) {
    const expected = wanted
      ? `${2 * wanted + 3}: ${COLUMNS[wanted]}`
      : `7 (${COLUMNS[2]}), or 9 with z0 and z1`;
    throw modelError(`has ${width} column${width === 1 ? '' : 's'}; it needs ${expected}.`);
  }
  const rows = matrix.flatMap((cells, index) => (cells.every(isEmpty) ? [] : { cells, row: index + 1 }));
  if (rows.length === 0) throw modelError('is empty.');
  if (rows.length > MOST_BLOCKS)
    throw rowError(at(rows, MOST_BLOCKS).row, `is beyond the limit of ${MOST_BLOCKS} blocks.`);
  const withDepth = width === 9 ? rows.find(({ cells }) => !cells.slice(4, 6).every(isEmpty)) : undefined;
  if (withDepth && wanted === 2) throw rowError(withDepth.row, 'has z0 or z1, but the model must be 2D.');
  const dimensions = wanted ?? (withDepth ? 3 : 2);
  return { dimensions, blocks: rows.map(({ cells, row }) => readBlock(cells, row, dimensions)) };
}

const blocks = (help: Text, dimensions?: 2 | 3): Argument<Model, never> => ({
  help,
  accepts: { kind: 'number', ...COORDINATE },
  range: true,
  read: (raw) => readModel(raw, dimensions),
});

const layout = (dimensions: 2 | 3) =>
  t(
    `A row a block: ${COLUMNS[dimensions]}. With λ empty or 0 it is air at θ behind R_s. Later rows replace earlier ones; other faces are adiabatic`,
    `Une ligne par bloc : ${COLUMNS[dimensions]}. Si λ est vide ou nul, c’est de l’air à θ derrière R_s. Chaque ligne remplace les précédentes ; les autres faces sont adiabatiques`,
  );

export const blocks2d = blocks(layout(2), 2);
export const blocks3d = blocks(layout(3), 3);
export const anyBlocks = blocks(
  t('The model, as for HEAT_FLOW_2D or HEAT_FLOW_3D', 'Le modèle, comme pour HEAT_FLOW_2D ou HEAT_FLOW_3D'),
);

/** For the examples: a square metre of wall with R = 0.13 + 1.83 + 0.04 = 2 m²·K/W. */
export const PLAIN_WALL = [
  [-1, 0, 0, 1, 0, 0, 0.04],
  [0, 0.183, 0, 1, 0.1, 0, 0],
  [0.183, 1, 0, 1, 0, 20, 0.13],
];
