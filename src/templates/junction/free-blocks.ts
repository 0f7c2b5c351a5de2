import { t, type Text } from '../../core/text';
import {
  AIR_TEMPERATURE,
  COORDINATE,
  SOLID_CONDUCTIVITY,
  SURFACE_RESISTANCE,
} from '../../functions/conduction/blocks';
import { parts } from '../../functions/conduction/shared-arguments';
import type { Part } from '../../methods/be-numerical/ground';
import { at } from '../../core/tables';
import { type Book, f, type SheetBuilder, type Term } from '../kit';
import { BLOCK_COLUMNS, COORDINATES } from './columns';
import type { Purpose } from './purpose';

type Extent = readonly [number, number];

export interface BlockData {
  name: Text;
  x: Extent;
  y: Extent;
  z?: Extent;
  conductivity?: number;
  temperature?: number;
  resistance?: number;
  part?: Part;
}

export const BLOCKS_SHEET = {
  name: t('Free blocks', 'Blocs libres'),
  intro: t(
    'A row a rectangle, in metres; give z only for 3D. Each row replaces those above it, so start with the air. Faces that meet no air are adiabatic. Unheated spaces take the outside temperature, with R_si. With soil, y points up.',
    'Une ligne par rectangle, en mètres ; z seulement en 3D. Chaque ligne remplace les précédentes : commencez par l’air. Les faces sans air sont adiabatiques. Les espaces non chauffés prennent la température extérieure, avec R_si. Avec du sol, y pointe vers le haut.',
  ),
};

/** The range from one whole column to another. */
const across = (first: Term, last: Term): Term => ({
  text: (scope) => first.text(scope).replace(/:.*/, '') + last.text(scope).replace(/.*:/, ':'),
  needs: first.needs,
});

export function freeBlocks(
  book: Book,
  sheet: SheetBuilder,
  { free, withSoil }: Purpose,
  items?: BlockData[],
) {
  const list = book.list({ id: 'blocks', items, rows: 20 });
  list.requireWhen(free);
  const table = sheet.table(list, { name: { ...BLOCK_COLUMNS.name, value: (item) => item.name } });
  const coordinates = COORDINATES.map(({ axis, end, ...caption }) =>
    table.input({
      ...caption,
      width: 9,
      accepts: COORDINATE,
      optional: axis === 'z',
      value: (item) => item[axis]?.[end],
    }),
  );
  const conductivity = table.input({
    ...BLOCK_COLUMNS.conductivity,
    accepts: { ...SOLID_CONDUCTIVITY, min: 0 },
    optional: true,
    value: (item) => item.conductivity,
  });
  const air = f`N(${conductivity})=0`;
  table.input({
    ...BLOCK_COLUMNS.temperature,
    accepts: AIR_TEMPERATURE,
    when: air,
    value: (item) => item.temperature,
  });
  const resistance = table.input({
    ...BLOCK_COLUMNS.resistance,
    accepts: SURFACE_RESISTANCE,
    when: air,
    value: (item) => item.resistance,
  });
  const part = table.input({
    ...BLOCK_COLUMNS.part,
    accepts: parts,
    when: f`AND(${withSoil},N(${conductivity})>0)`,
    value: (item) => item.part,
  });
  ['x', 'y', 'z'].forEach((axis, index) => {
    const [from, to] = [at(coordinates, 2 * index), at(coordinates, 2 * index + 1)];
    table.refuse(
      f`AND(COUNT(${from},${to})>0,N(${to})<=N(${from}))`,
      t(`${axis}1 must be greater than ${axis}0`, `${axis}1 doit dépasser ${axis}0`),
    );
  });
  return {
    blocks: across(at(coordinates, 0).all, resistance.all),
    parts: part.all,
    depths: at(coordinates, 5).all,
  };
}
