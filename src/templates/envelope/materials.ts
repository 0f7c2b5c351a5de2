import { formatCitation } from '../../core/citation';
import { NOT_APPLICABLE } from '../../core/product';
import { t, type Text } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { edition } from '../../functions/be-transmission/shared-arguments';
import { CONDUCTIVITY, RESISTANCE } from '../../functions/measures';
import { AIR_LAYERS, OPENINGS } from '../../methods/be-transmission/air-layers';
import { SPRAYED_FACTORS } from '../../methods/be-transmission/corrections';
import { drt, type Edition } from '../../methods/be-transmission/source';
import { type Book, f, type Form, is, type SheetBuilder, type Term } from '../kit';
import { figure, grid, words } from '../kit/grid';
import type { Scope } from '../kit/scope';
import { CATALOGUE, type CatalogueRow } from './catalogue';
import { extendedList } from './extended-list';

export interface ProductData {
  name: Text;
  inside?: number;
  outside?: number;
  resistance?: number;
  sprayed?: boolean;
}

export const MATERIALS_SHEET = {
  name: t('Materials', 'Matériaux'),
  intro: t(
    'Add your own products with their design values: they join the layers’ drop-down. The defaults of the text follow, with the density ρ in kg/m³.',
    'Ajoutez vos produits avec leurs valeurs de calcul : ils rejoignent la liste déroulante des couches. Suivent les valeurs par défaut du texte, avec la masse volumique ρ en kg/m³.',
  ),
};

export const COLUMN = { inside: 1, outside: 2, resistance: 3, sprayed: 4, in2008: 6 };
export const YES = t('yes', YES_NO.yes.fr);

export const DRY_CONDUCTIVITY = { label: t('λ when dry', 'λ à sec'), symbol: 'λ_Ui' };
export const WET_CONDUCTIVITY = { label: t('λ when wet', 'λ humide'), symbol: 'λ_Ue' };

export const CONDUCTIVITY_HEADINGS = [DRY_CONDUCTIVITY, WET_CONDUCTIVITY].map(
  ({ symbol }) => `${symbol} [${CONDUCTIVITY.unit}]`,
);

const REPAIRED = t('; misprint mended', ' ; coquille corrigée');

/** Asks for the edition of the tables, and gives the test that it is that of 2008. */
export function editionOf2008(form: Form, value?: Edition): Term {
  const chosen = form.input({
    label: t('Edition of the default materials', 'Édition des matériaux par défaut'),
    clause: drt('A.2'),
    name: 'Edition',
    accepts: edition,
    default: '2019',
    value,
  });
  return is(chosen, '2008');
}

const cellOf2008 = ({ in2008 }: CatalogueRow, scope: Scope) =>
  in2008 === null ? words(t(NOT_APPLICABLE, NOT_APPLICABLE), scope, 'fixed') : figure(in2008, '0.000');

function catalogueRow(row: CatalogueRow, scope: Scope) {
  const clause = formatCitation(drt(`Table ${row.table}`), scope.language);
  return [
    words(row.name, scope),
    ...[row.inside, row.outside, row.resistance].map((value) => figure(value, '0.000')),
    words(row.sprayed ? YES : undefined, scope, 'fixed'),
    words(clause + (row.repaired ? REPAIRED[scope.language] : ''), scope, 'note'),
  ];
}

export function products(book: Book, sheet: SheetBuilder, items?: ProductData[]) {
  const table = sheet.table(book.list({ id: 'products', items, rows: 5 }), {
    title: t('Your products', 'Vos produits'),
    name: { label: t('Product', 'Produit'), value: (item) => item.name },
  });
  // Any narrower, and the form below spills over and turns the long table to landscape.
  const optional = { accepts: CONDUCTIVITY, optional: true, width: 12 };
  const inside = table.input({ ...DRY_CONDUCTIVITY, ...optional, value: (item) => item.inside });
  table.input({ ...WET_CONDUCTIVITY, ...optional, value: (item) => item.outside });
  const resistance = table.input({
    label: t('or resistance', 'ou résistance'),
    symbol: 'R',
    accepts: RESISTANCE,
    optional: true,
    value: (item) => item.resistance,
  });
  table.input({
    label: t('Sprayed PUR', 'PUR projeté'),
    accepts: { choices: YES_NO },
    optional: true,
    value: (item) => item.sprayed,
  });
  table.refuse(f`(${inside}="")=(${resistance}="")`, t('give either λ_Ui or R', 'donnez soit λ_Ui, soit R'));
  return table;
}

function airLayers(sheet: SheetBuilder) {
  const table = grid(sheet, {
    title: t(
      'Unventilated air: R in m²·K/W by direction of the heat flow (DRT 2019 Table 2)',
      'Air non ventilé : R en m²·K/W selon le sens du flux (DRT 2019 Tableau 2)',
    ),
    columns: [
      { heading: t('Least thickness [m]', 'Épaisseur minimale [m]'), width: 28 },
      ...[t('Up', 'Ascendant'), t('Horizontal', 'Horizontal'), t('Down', 'Descendant')].map((heading) => ({
        heading,
        width: 11,
      })),
    ],
    rows: AIR_LAYERS.map(({ from, up, horizontal, down }) => () => [
      figure(from, '0.000'),
      ...[up, horizontal, down].map((value) => figure(value, '0.00')),
    ]),
  });
  return { from: table.column(0), up: table.column(1), horizontal: table.column(2), down: table.column(3) };
}

function layerFigures(sheet: SheetBuilder) {
  const form = sheet.form();
  const openings = (label: Text, clause: string, value: number) =>
    form.constant({ label, symbol: 'A_v', unit: 'mm²', clause: drt(clause), value });
  const sprayed = (label: Text, value: number) =>
    form.constant({ label, symbol: 'a', clause: drt('7.3', 'Eq. 14'), value });
  return {
    unventilated: openings(
      t('Unventilated air: vents per m or m², at most', 'Air non ventilé : ouvertures par m ou m², au plus'),
      '5.4.2.2',
      OPENINGS.unventilated,
    ),
    ventilated: openings(
      t(
        'Well ventilated air: vents per m or m², over',
        'Air fortement ventilé : ouvertures par m ou m², plus de',
      ),
      '5.4.2.4',
      OPENINGS.slightly,
    ),
    sprayedFloor: sprayed(
      t('Factor for sprayed PUR in a floor', 'Facteur du PUR projeté en plancher'),
      SPRAYED_FACTORS.floor,
    ),
    sprayedOther: sprayed(
      t('Factor for sprayed PUR elsewhere', 'Facteur du PUR projeté ailleurs'),
      SPRAYED_FACTORS.wall,
    ),
  };
}

/** Layers look these up by native formulas, which add nothing to the chain of custom calls. */
export function materials(
  book: Book,
  sheet: SheetBuilder,
  { own, is2008 }: { own?: ReturnType<typeof products>; is2008?: Term },
) {
  book.cite(drt('A.2'));
  const standard = grid(sheet, {
    columns: [
      { heading: t('Defaults of the text', 'Valeurs par défaut du texte'), width: 50 },
      ...[...CONDUCTIVITY_HEADINGS, `R [${RESISTANCE.unit}]`, t('Sprayed PUR', 'PUR projeté')].map(
        (heading) => ({ heading, width: 11 }),
      ),
      { heading: t('Clause', 'Référence'), width: 40 },
      ...(is2008
        ? [
            {
              heading: t('λ_Ui of 2008, if other; – if absent', 'λ_Ui de 2008, si autre ; – si absent'),
              width: 11,
            },
          ]
        : []),
    ],
    rows: CATALOGUE.map((row) => (scope: Scope) => [
      ...catalogueRow(row, scope),
      ...(is2008 ? [cellOf2008(row, scope)] : []),
    ]),
  });
  const list = extendedList(own, standard);
  book.define('Materials_table', () => list.address(0, COLUMN.sprayed));
  return { ...list, is2008, air: airLayers(sheet), ...layerFigures(sheet) };
}
