import { t, type Text } from '../../../core/text';
import { LU_F_THETA } from '../../../functions/lu/dwelling/losses';
import { GROUND_DEPTH } from '../../../functions/lu/shared-arguments';
import { GLAZED_ELEMENTS, OPAQUE_ELEMENTS } from '../../../functions/lu/words/shared';
import { AREA, FRACTION, LENGTH, TRANSMITTANCE } from '../../../functions/measures';
import type { Element, Faces } from '../../../methods/lu/insulation';
import { hab } from '../../../methods/lu/source';
import { type Book, call, dash, f, given, iff, is, type List, maybe, type Table, type Term } from '../../kit';

export interface ElementData {
  name: Text;
  kind?: Element;
  faces?: Faces;
  area: number;
  u: number;
  depth?: number;
  perimeter?: number;
}

export const ELEMENTS_SHEET = {
  name: t('Elements', 'Éléments'),
  title: t('Walls, roofs, floors and doors', 'Murs, toits, planchers et portes'),
  intro: t(
    'On outside dimensions, without their windows. Type each U-value, or link it to a construction sheet. Against the ground, U leaves out the soil and R_se.',
    'En dimensions extérieures, sans leurs fenêtres. Saisissez chaque valeur U, ou liez-la à une feuille de compositions. Contre le sol, U s’entend sans le terrain ni R_se.',
  ),
};

function ground<Item extends ElementData>(
  table: Table<Item>,
  element: Term<Element>,
  area: Term,
  onGround: Term,
) {
  const depth = table.input({
    label: t('Depth in the ground', 'Profondeur dans le sol'),
    accepts: GROUND_DEPTH,
    when: onGround,
    value: (item) => item.depth,
  });
  const isSlab = f`AND(${onGround},${is(element, 'floor')})`;
  const perimeter = table.input({
    label: t('Exposed perimeter of a floor', 'Périmètre exposé d’un plancher'),
    symbol: 'P',
    accepts: LENGTH,
    when: isSlab,
    value: (item) => item.perimeter,
  });
  return { depth: maybe(depth), area_over_perimeter: f`IF(${isSlab},${area}/${perimeter},${dash})` };
}

/** The columns that opaque elements and windows share: what they are, and what they lose. */
export function lossColumns<Item extends ElementData>(book: Book, table: Table<Item>, glazed: boolean) {
  const kind = { label: t('Kind', 'Type'), value: (item: Item) => item.kind };
  const element = (
    glazed
      ? table.input({ ...kind, accepts: { choices: GLAZED_ELEMENTS }, default: 'window' })
      : table.input({ ...kind, accepts: { choices: OPAQUE_ELEMENTS } })
  ) as Term<Element>;
  const faces = table.input({
    label: t('Faces', 'En contact avec'),
    accepts: LU_F_THETA.args.faces,
    default: 'outside',
    width: 22,
    value: (item) => item.faces,
  });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    total: true,
    value: (item) => item.area,
  });
  const u = table.input({
    label: t('U-value', 'Valeur U'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    value: (item) => item.u,
  });
  const caption = { label: t('Temperature factor', 'Facteur de température'), symbol: 'F_θ', width: 12 };
  const entered = table.input({
    ...caption,
    label: t('Own factor, by EN ISO 13370 or 13789', 'Facteur calculé selon EN ISO 13370 ou 13789'),
    accepts: FRACTION,
    optional: true,
    width: 14,
  });
  book.enteredInstead(caption, (scope) => `COUNT(${entered.all.text(scope)})>0`);
  const buried = glazed
    ? {}
    : { u, ...ground(table, element, area, f`AND(${is(faces, 'ground')},${entered}="")`) };
  const factor = table.calc({
    ...caption,
    formula: iff(given(entered), entered, call(LU_F_THETA, { element, faces, ...buried })),
  });
  const weightedArea = table.calc({
    label: t('Weighted area', 'Surface pondérée'),
    symbol: 'A·F_θ',
    unit: 'm²',
    clause: hab('5.1.5'),
    total: true,
    formula: f`${area}*${factor}`,
  });
  const loss = table.calc({
    label: t('Heat loss', 'Déperdition'),
    symbol: 'U·A·F_θ',
    unit: 'W/K',
    clause: hab('5.2.1.3'),
    total: true,
    width: 12,
    formula: f`${u}*${weightedArea}`,
  });
  return { element, faces, area, u, glazed, isCalculated: given(entered), factor, weightedArea, loss };
}

export type Losses<Item> = ReturnType<typeof lossColumns> & { list: List<Item>; names: Term };

export function elements(book: Book, items?: ElementData[]): Losses<ElementData> {
  const list = book.list({ id: 'elements', items, rows: 12, required: true });
  const table = book
    .sheet(ELEMENTS_SHEET)
    .table(list, { name: { label: t('Element', 'Élément'), value: (item) => item.name } });
  return { ...lossColumns(book, table, false), list, names: table.names };
}
