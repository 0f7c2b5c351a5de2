import { withClause } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { F_JOINT, F_TIMBER } from '../../functions/be-transmission/fractions';
import { CONDUCTIVITY } from '../../functions/measures';
import {
  JOINT_FRACTIONS,
  NOGGINGS,
  THIN_JOINT,
  TIMBER_FRACTIONS,
} from '../../methods/be-transmission/fractions';
import { drt } from '../../methods/be-transmission/source';
import { type Book, f, is, later, type SheetBuilder, type Table, type Term } from '../kit';
import { figure, grid, words } from '../kit/grid';
import type { Scope } from '../kit/scope';
import { CATALOGUE } from './catalogue';
import { extendedList } from './extended-list';
import { CONDUCTIVITY_HEADINGS, DRY_CONDUCTIVITY, WET_CONDUCTIVITY } from './materials';

export interface CrossingData {
  name: Text;
  inside: number;
  outside?: number;
  fraction?: number;
  timber?: { width: number; spacing: number; noggings?: boolean };
  joints?: { length: number; height: number; joint: number };
}

export const CROSSINGS_SHEET = {
  name: t('Mixed layers', 'Couches mixtes'),
  title: t('Timber and mortar in a layer', 'Bois et mortier dans une couche'),
  intro: t(
    'A layer’s “Timber or joints” offers the rows of both tables. For your own, give a fraction, or the timber’s width and spacing, or the sizes of the blocks.',
    'La colonne « Bois ou joints » d’une couche propose les lignes des deux tableaux. Pour les vôtres, donnez une fraction, ou la largeur et l’entraxe du bois, ou les dimensions des blocs.',
  ),
};

export const FRACTION_COLUMN = 3;

export const CROSSINGS = {
  purlins: t('Purlins', 'Pannes'),
  rafters: t('Rafters', 'Chevrons'),
  trusses: t('Trusses', 'Fermettes'),
  joists: t('Floor joists', 'Poutres de plancher'),
  studs: t('Wall studs', 'Ossature de mur'),
  inner: t('Inner joints', 'Joints intérieurs'),
  outer: t('Outer joints', 'Joints extérieurs'),
};

const FRACTIONS = { ...TIMBER_FRACTIONS, ...JOINT_FRACTIONS };

const NO_METAL = {
  ...CONDUCTIVITY,
  max: 4,
  range: withClause(
    t(
      'up to 4 W/(m·K): metal needs a numerical calculation',
      'jusqu’à 4 W/(m·K) : le métal exige un calcul numérique',
    ),
    drt('6.2.1'),
  ),
};

function defaultRow(key: keyof typeof CROSSINGS, scope: Scope) {
  const name = key in JOINT_FRACTIONS ? 'Cement mortar' : 'Timber, ρ ≤ 600';
  const row = CATALOGUE.find((row) => row.name.en === name);
  return [
    words(CROSSINGS[key], scope),
    ...[row?.inside, row?.outside, FRACTIONS[key]].map((value) => figure(value, '0.00')),
  ];
}

function ownFraction(table: Table<CrossingData>, { noggings, thin }: Record<'noggings' | 'thin', Term>) {
  const known = table.input({
    label: t('Known fraction', 'Fraction connue'),
    symbol: 'f',
    accepts: { unit: '', above: 0, max: 0.9 },
    optional: true,
    value: (item) => item.fraction,
  });
  const width = table.input({
    label: t('Timber width', 'Largeur du bois'),
    accepts: F_TIMBER.args.width,
    optional: true,
    value: (item) => item.timber?.width,
  });
  const ofTimber = f`${width}<>""`;
  const spacing = table.input({
    label: t('Spacing', 'Entraxe'),
    accepts: F_TIMBER.args.spacing,
    when: ofTimber,
    value: (item) => item.timber?.spacing,
  });
  const braced = table.input({
    label: t('Noggings', 'Entretoises'),
    accepts: F_TIMBER.args.noggings,
    width: 13,
    when: ofTimber,
    value: (item) => item.timber && !!item.timber.noggings,
  });
  const size = (label: Text, key: 'length' | 'height' | 'joint', when?: Term) =>
    table.input({
      label,
      accepts: F_JOINT.args[key],
      when,
      optional: !when,
      value: (item) => item.joints?.[key],
    });
  const joint = size(t('Joint width', 'Épaisseur du joint'), 'joint');
  const length = size(t('Block length', 'Longueur du bloc'), 'length', f`${joint}<>""`);
  const height = size(t('Block height', 'Hauteur du bloc'), 'height', f`${joint}<>""`);
  table.refuse(
    f`COUNT(${known},${width},${joint})<>1`,
    t(
      'give one of fraction, timber width and joint width',
      'donnez une seule de : fraction, largeur du bois, épaisseur du joint',
    ),
  );
  table.refuse(
    f`AND(${ofTimber},N(${width})>=N(${spacing}))`,
    t('the timber is wider than its spacing', 'le bois est plus large que son entraxe'),
  );
  const ofJoints = f`IF(${joint}<=${thin},0,1-${length}*${height}/((${length}+${joint})*(${height}+${joint})))`;
  return f`IF(${known}<>"",${known},IF(${ofTimber},${width}/${spacing}+IF(${is(braced, 'yes')},${noggings},0),${ofJoints}))`;
}

export function crossings(book: Book, sheet: SheetBuilder, items?: CrossingData[]) {
  const own = sheet.table(book.list({ id: 'crossings', items, rows: 3 }), {
    title: t('Your own timber or joints, for the layers', 'Vos bois ou joints, pour les couches'),
    name: { label: t('Name', 'Nom'), value: (item) => item.name },
  });
  own.input({ ...DRY_CONDUCTIVITY, accepts: NO_METAL, value: (item) => item.inside });
  own.input({ ...WET_CONDUCTIVITY, accepts: NO_METAL, optional: true, value: (item) => item.outside });
  own.calc({
    label: t('Fraction used', 'Fraction retenue'),
    symbol: 'f',
    clause: drt('annex G', 'Eq. 89, 90'),
    width: 10,
    formula: later(() => fraction),
  });
  const standard = grid(sheet, {
    columns: [
      { heading: t('Defaults of the text', 'Valeurs par défaut du texte'), width: 28 },
      ...[...CONDUCTIVITY_HEADINGS, t('Fraction f', 'Fraction f')].map((heading) => ({ heading, width: 10 })),
    ],
    rows: (Object.keys(CROSSINGS) as (keyof typeof CROSSINGS)[]).map(
      (key) => (scope: Scope) => defaultRow(key, scope),
    ),
    note: t(
      'DRT 2019 Table G.1 and §G.3.1, for timber up to 600 kg/m³ and cement mortar. Default joints count 0 where the mortar insulates better than the blocks.',
      'DRT 2019 Tableau G.1 et §G.3.1, pour du bois jusqu’à 600 kg/m³ et du mortier de ciment. Les joints par défaut comptent 0 si le mortier isole mieux que les blocs.',
    ),
  });
  const form = sheet.form();
  const fraction: Term = ownFraction(own, {
    noggings: form.constant({
      label: t('Fraction added for noggings', 'Fraction ajoutée pour les entretoises'),
      clause: drt('G.4'),
      value: NOGGINGS,
    }),
    thin: form.constant({
      label: t('Joints are ignored up to', 'Joints négligés jusqu’à'),
      unit: 'mm',
      clause: drt('G.3.1'),
      value: THIN_JOINT,
    }),
  });
  return extendedList(own, standard);
}
