import { t, type Text } from '../../../core/text';
import { FR_UCW, FR_UW_ROOFLIGHT } from '../../../functions/fr/glazing/assemblies';
import { thU } from '../../../methods/fr/sources';
import { type Book, call, f, given, type SheetBuilder } from '../../kit';
import { caption, columnsOf, type Example } from '../entries';
import { ROUNDED_U, twoFigures, U_COLUMN } from './windows';

export const CURTAIN_WALLS_SHEET = {
  name: t('Curtain wall', 'Façade rideau'),
  intro: t(
    'A card for each repeating module, with a line for each glazing, panel and profile. The default Ψ_g of windows does not hold here.',
    'Une fiche par module répétitif, avec une ligne par vitrage, panneau et profilé. Le Ψ_g par défaut des fenêtres ne vaut pas ici.',
  ),
};

export const ROOFLIGHTS_SHEET = {
  name: t('Rooflights', 'Lanterneaux'),
  intro: t(
    'A card for each individual or continuous rooflight: U and developed area for each sheet, Ψ and length for each upstand and profile. The Default values sheet has Ψ_1.',
    'Une fiche par lanterneau ponctuel ou filant : U et aire développée par plaque, Ψ et longueur par costière et profilé. La feuille Valeurs par défaut donne Ψ_1.',
  ),
};

const OVERVIEW = { title: t('Overview', 'Récapitulatif') };

/** Cards whose lines are surfaces and edges. An example lists them under "parts", each with the name of its card. */
function cardsOfParts(
  book: Book,
  sheet: SheetBuilder,
  id: string,
  label: Text,
  example: Example | undefined,
) {
  const { args } = FR_UCW;
  const list = book.list({ id, items: example?.lists[id], rows: 2, spare: 1 });
  const { head, lines } = sheet.cards(list, {
    name: { label, value: (row) => row['name'] },
    size: 6,
    lines: (row) => example?.lists['parts']?.filter((part) => part['of'] === row['name']) ?? [],
  });
  const column = columnsOf(lines);
  column('name', { ...caption('Part', 'Élément'), accepts: 'text' });
  const u = column('u', {
    ...caption('U-value', 'Coefficient U', 'U'),
    accepts: args.u_values,
    optional: true,
  });
  const area = column('area', {
    ...caption('Area', 'Aire', 'A'),
    accepts: args.areas,
    when: given(u),
    total: true,
  });
  const psi = column('psi', {
    ...caption('Ψ-value', 'Coefficient Ψ', 'Ψ'),
    accepts: args.psi_values,
    optional: true,
  });
  const length = column('length', {
    ...caption('Length', 'Longueur', 'l'),
    accepts: args.lengths,
    when: given(psi),
  });
  return {
    list,
    head,
    area: area.total,
    parts: { u_values: u.all, areas: area.all, psi_values: psi.all, lengths: length.all },
  };
}

export function curtainWalls(book: Book, sheet: SheetBuilder, example: Example | undefined) {
  const form = sheet.form();
  const { list, head, area, parts } = cardsOfParts(book, sheet, 'modules', t('Module', 'Module'), example);
  const number = columnsOf(head)('number', {
    ...caption('Number of like modules', 'Nombre de modules semblables'),
    accepts: { unit: '', min: 1, max: 1e5, whole: true },
  });
  const u = head.calc({
    ...caption('U of the module', 'U du module', 'U_cw,i'),
    result: true,
    formula: call(FR_UCW, parts),
  });
  const table = sheet.table(list, OVERVIEW);
  const allArea = table.calc({
    ...caption('Area of all these modules', 'Aire totale de ces modules', 'A_cw'),
    unit: 'm²',
    formula: f`${number}*${area}`,
    total: true,
  });
  const clause = thU('2.2.6', 'Eq. 15');
  const loss = table.calc({
    ...caption('Heat loss', 'Déperditions', 'U·A'),
    unit: 'W/K',
    clause,
    formula: f`${u}*${allArea}`,
    total: true,
  });
  const mean = form.calc({
    ...caption('Mean U of the curtain wall', 'U moyen de la façade rideau', 'U_cw,tot'),
    ...U_COLUMN,
    name: 'U_cw',
    clause,
    result: true,
    when: f`${table.count}>0`,
    formula: f`${loss.total}/${allArea.total}`,
  });
  return { count: table.count, mean };
}

export function rooflights(book: Book, sheet: SheetBuilder, example: Example | undefined) {
  const form = sheet.form();
  const { list, head, parts } = cardsOfParts(
    book,
    sheet,
    'rooflights',
    t('Rooflight', 'Lanterneau'),
    example,
  );
  const a_p = columnsOf(head)('a_p', {
    ...caption('Inner area, projected on the roof', 'Aire intérieure projetée', 'A_p'),
    accepts: FR_UW_ROOFLIGHT.args.a_p,
  });
  const u = head.calc({
    ...caption('U before rounding', 'U avant arrondi', 'U_w'),
    formula: call(FR_UW_ROOFLIGHT, { ...parts, a_p }),
  });
  const table = sheet.table(list, OVERVIEW);
  const area = table.calc({
    ...caption('Projected area', 'Aire projetée', 'A_p'),
    unit: 'm²',
    formula: a_p,
    total: true,
  });
  const rounded = table.calc({
    ...caption('U of the rooflight', 'U du lanterneau', 'U_w'),
    ...ROUNDED_U,
    clause: thU('2.2.9.1'),
    result: true,
    formula: twoFigures(u),
  });
  const mean = form.calc({
    ...caption('Mean U of the rooflights, by area', 'U moyen des lanterneaux, pondéré par les aires', 'U_w'),
    ...U_COLUMN,
    result: true,
    when: f`${table.count}>0`,
    formula: f`SUMPRODUCT(${rounded.all},${area.all})/${area.total}`,
  });
  return { count: table.count, mean };
}
