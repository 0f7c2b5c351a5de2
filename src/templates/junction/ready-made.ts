import { t, type Text } from '../../core/text';
import { PSI_E_LIM } from '../../functions/be-junctions/defaults';
import { parts } from '../../functions/conduction/shared-arguments';
import type { Argument } from '../../functions/arguments';
import { cases, dash, f, type Form, type Formula, type SheetBuilder, type Term } from '../kit';
import type { Detail, ReadyMade } from './choices';
import { type ChosenColumn, ChosenTable } from './chosen-table';
import { BLOCK_COLUMNS, COORDINATES, FLANK_COLUMNS, type ModelRanges } from './columns';
import type { Layout } from './layout';
import type { Purpose } from './purpose';
import type { ReadyMadeModel, Shape } from './shapes';
import { balcony, floorEdge, foundation, parapet } from './slab-details';
import { barThroughInsulation, innerCorner, outerCorner, windowJamb } from './wall-details';

export const MODEL_SHEET = {
  name: t('Model', 'Modèle'),
  title: t('Model of the ready-made detail', 'Modèle du détail type'),
  intro: t(
    'Nothing to enter here. The facade is at x = 0, with the room at higher x. To go further, paste the values of the filled rows into Free blocks.',
    'Rien à saisir ici. La façade est en x = 0, le local vers les x croissants. Pour aller plus loin, collez les valeurs des lignes remplies dans Blocs libres.',
  ),
};

const MODELS: Record<ReadyMade, (layout: Layout) => ReadyMadeModel> = {
  'outer corner': outerCorner,
  'inner corner': innerCorner,
  balcony,
  foundation,
  parapet,
  'window jamb': windowJamb,
  'floor edge': floorEdge,
  'bar through insulation': barThroughInsulation,
};

/** A choice's word as a cell shows it. */
function word({ accepts }: Argument<unknown>, key: string): Term {
  const inFrench = accepts.kind === 'choice' ? accepts.choices[key]?.fr : undefined;
  return f`${t(key, inFrench ?? key)}`;
}

const words = (text: Text) => f`${text}`;

const SHAPE_COLUMNS: ChosenColumn<Shape>[] = [
  { ...BLOCK_COLUMNS.name, text: true, width: 26, cell: ({ name }: Shape) => words(name) },
  ...COORDINATES.map(({ axis, end, ...caption }) => ({
    ...caption,
    width: 9,
    cell: (shape: Shape) => shape[axis]?.[end],
  })),
  { ...BLOCK_COLUMNS.conductivity, width: 13, cell: (shape: Shape) => shape.conductivity },
  { ...BLOCK_COLUMNS.temperature, width: 13, cell: (shape: Shape) => shape.temperature },
  { ...BLOCK_COLUMNS.resistance, width: 13, cell: (shape: Shape) => shape.resistance },
  { ...BLOCK_COLUMNS.part, text: true, width: 12, cell: ({ part }: Shape) => part && word(parts, part) },
].map((column) => ({
  ...column,
  cell: (shape) => {
    const cell = column.cell(shape);
    return cell && shape.when ? f`IF(${shape.when},${cell},"")` : cell;
  },
}));

/** A detail's number, which waits until all that the detail reads has a value. */
function whenComplete({ shapes, flanks }: ReadyMadeModel, number: number): Term {
  const cells = [
    ...shapes.flatMap((shape) => SHAPE_COLUMNS.flatMap((column) => column.cell(shape) ?? [])),
    ...flanks.flatMap(({ u, area }) => [u, area]),
  ];
  return { text: () => String(number), needs: (scope) => cells.flatMap((cell) => cell.needs(scope)) };
}

export function readyMade(sheet: SheetBuilder, form: Form, { detail }: Purpose, layout: Layout) {
  const entries = Object.entries(MODELS).map(([key, draw]) => ({ key, ...draw(layout) }));
  const byDetail = (formula: (model: ReadyMadeModel, index: number) => Formula) =>
    cases(detail, {
      ...Object.fromEntries(entries.map((entry, index) => [entry.key, formula(entry, index)])),
      'free blocks': dash,
    } as Record<Detail, Formula>);

  form.section(t('Detail', 'Détail'));
  const choice = form.calc({
    label: t(
      'Number of the detail, once all its sizes are given',
      'Numéro du détail, une fois toutes ses dimensions données',
    ),
    decimals: 0,
    formula: byDetail((model, index) => whenComplete(model, index + 1)),
  });
  const type = form.calc({
    label: t('Type of junction, for its limit', 'Type de nœud, pour sa valeur limite'),
    clause: PSI_E_LIM.clause,
    text: true,
    formula: byDetail(({ type }) => (type ? word(PSI_E_LIM.args.type, type) : dash)),
  });

  const blocks = sheet.add(
    new ChosenTable(sheet, {
      title: t('Blocks: each replaces those above it', 'Blocs : chacun remplace ceux qui le précèdent'),
      choice,
      sets: entries.map(({ shapes }) => shapes),
      columns: SHAPE_COLUMNS,
    }),
  );
  const flanks = sheet.add(
    new ChosenTable(sheet, {
      title: t('Flanking elements, on exterior dimensions', 'Parois adjacentes, en dimensions extérieures'),
      choice,
      sets: entries.map((entry) => entry.flanks),
      columns: [
        { ...FLANK_COLUMNS.name, text: true, cell: ({ name }) => words(name) },
        { ...FLANK_COLUMNS.u, width: 12, cell: ({ u }) => u },
        { ...FLANK_COLUMNS.area, cell: ({ area }) => area },
      ],
    }),
  );
  const ranges: ModelRanges = {
    blocks: blocks.range(1, 9),
    parts: blocks.range(10),
    depths: blocks.range(6),
    uValues: flanks.range(1),
    areas: flanks.range(2),
  };
  return { ...ranges, type };
}
