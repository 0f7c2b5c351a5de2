import { NOT_APPLICABLE } from '../../core/product';
import { say, t } from '../../core/text';
import { literal } from '../../functions/notation';
import {
  DWELLING_LIMITS,
  ENVELOPE_LIMITS,
  type Limit,
  LIMIT_SETS,
  type LimitValue,
  NON_RESIDENTIAL_LIMITS,
} from '../../methods/be-requirements/tables/limits';
import { serialOf } from '../../workbook/dates';
import { type Book, cases, f, type Form, is, later, type Term } from '../kit';
import type { Content } from '../kit/canvas';
import { guarded, raw } from '../kit/formula';
import { type Grid, grid } from '../kit/grid';
import { type Scope, valueCell } from '../kit/scope';

const LIMITS_SHEET = {
  name: t('Limits', 'Limites'),
  title: t('Limits for new buildings', 'Limites pour les bâtiments neufs'),
  intro: t(
    'The present limits come from secondary sources and may have been amended: check them against the order in force, and type over any that differs. “–” means no limit. A later period goes in the spare column, with its date.',
    'Les limites actuelles viennent de sources secondaires et ont pu être modifiées : vérifiez-les dans l’arrêté en vigueur et remplacez celles qui diffèrent. « – » : pas de limite. Une période ultérieure se saisit dans la colonne libre, avec sa date.',
  ),
};

const NOTE = t(
  '(?) Unverified: no source at hand confirms this figure. New public buildings took the 2021 limits from 1 January 2019 (uvcw.be).',
  '(?) Non vérifié : aucune source disponible ne confirme ce chiffre. Les bâtiments publics neufs suivent les limites de 2021 depuis le 1er janvier 2019 (uvcw.be).',
);
const OTHER_SOURCES = t(
  'Wallonia 2008: order of 17 April 2008, annex III; its K limit is not in that annex. Brussels: veilleconstruction.be and Bruxelles Développement urbain (2014); the limit for windows may since have been lowered. The Brussels junction annex is not among our texts: the Walloon one is applied.',
  'Wallonie 2008 : arrêté du 17 avril 2008, annexe III, où la limite K ne figure pas. Bruxelles : veilleconstruction.be et Bruxelles Développement urbain (2014) ; la limite des fenêtres a pu être abaissée depuis. L’annexe bruxelloise sur les nœuds ne figure pas parmi nos textes : la wallonne est appliquée.',
);

const RULES = {
  Wallonia: { fr: 'Wallonie', nl: 'Wallonië' },
  'Wallonia 2008': { fr: 'Wallonie 2008', nl: 'Wallonië 2008' },
  Brussels: { fr: 'Bruxelles', nl: 'Brussel' },
};

const OF_USE = { envelope: {}, dwelling: DWELLING_LIMITS, 'non-residential': NON_RESIDENTIAL_LIMITS };
type Use = keyof typeof OF_USE;
export type Limits<For extends Use = 'envelope'> = Record<
  keyof (typeof OF_USE)[For] | keyof typeof ENVELOPE_LIMITS,
  Term
>;

export interface LimitsData {
  /** As "2021-03-01". */
  permitDate?: string;
  rules?: keyof typeof RULES;
}

const [APPLIED, FIRST_SET] = [3, 5];
const DATED = 3;
const DATE_FORMAT = 'yyyy-mm-dd';

const serial = (date: string): number => serialOf(Date.parse(date));
const DATE = {
  unit: '',
  min: serial(LIMIT_SETS[0].from),
  max: serial('2099-12-31'),
  range: t('a date from 1 January 2017', 'une date à partir du 1er janvier 2017'),
};

/** Puts the spare period after the two dated ones, and leaves out the other sets unless they are offered. */
const inColumns = <Value>(sets: readonly Value[], all: boolean): (Value | undefined)[] => [
  ...sets.slice(0, DATED - 1),
  undefined,
  ...(all ? sets.slice(DATED - 1) : []),
];

const isUnverified = (value: LimitValue | undefined) => !!value && typeof value === 'object';

function valueCells({ unit }: Limit, values: (LimitValue | undefined)[]): Content[] {
  const format = formatFor(unit);
  return values.map((value) =>
    value && typeof value === 'object'
      ? { value: value.unverified, look: 'input', format: `${format}" (?)"` }
      : { value: value === null ? NOT_APPLICABLE : value, look: 'input', format },
  );
}

const formatFor = (unit: string) => (unit.includes('K/W') || unit.includes('W/(') ? '0.00' : '0');

function limitRow(limit: Limit, values: (LimitValue | undefined)[], set: Term, cells: Term, scope: Scope) {
  const word = literal(say(t('unverified', 'non vérifié'), scope.language));
  const remarks = raw(values.map((value) => (isUnverified(value) ? word : '""')).join(','));
  const chosen = f`INDEX(${cells},1,${set})`;
  return [
    { value: say(limit.label, scope.language), look: 'label' },
    { value: limit.symbol || undefined, look: 'label' },
    { value: limit.unit || undefined, look: 'note' },
    {
      formula: guarded(f`IF(${chosen}="","",${chosen})`, scope),
      look: 'result',
      format: formatFor(limit.unit),
    },
    { formula: guarded(f`CHOOSE(${set},${remarks})`, scope), look: 'note' },
    ...valueCells(limit, values),
    { value: limit.source || undefined, look: 'note' },
  ] satisfies Content[];
}

function dateRow(sets: ({ from?: string } | undefined)[], { language }: Scope): (Content | undefined)[] {
  const dates = sets.slice(0, DATED).map((set): Content => ({
    value: set?.from ? serial(set.from) : undefined,
    look: 'input',
    format: DATE_FORMAT,
  }));
  const label: Content = { value: say(t('Permits from', 'Permis à partir du'), language), look: 'label' };
  return [label, ...Array<undefined>(FIRST_SET - 1), ...dates];
}

/** Asks for the permit date and gives the number of the column of limits that applies. */
function applicableSet(form: Form, dates: Term, offersAll: boolean, data?: LimitsData) {
  form.section(t('Requirements', 'Exigences'));
  const rules = offersAll
    ? form.input({
        label: t('Limits to apply', 'Limites à appliquer'),
        name: 'Limits',
        accepts: { choices: RULES },
        default: 'Wallonia',
        value: data?.rules,
      })
    : undefined;
  const permitDate = form.input({
    label: t('Date of the permit application', 'Date de la demande de permis'),
    name: 'Permit_date',
    accepts: DATE,
    format: DATE_FORMAT,
    when: rules && is(rules, 'Wallonia'),
    value: data?.permitDate === undefined ? undefined : serial(data.permitDate),
  });
  const byDate = f`MATCH(${permitDate},${dates},1)`;
  const formula = rules ? cases(rules, { Wallonia: byDate, 'Wallonia 2008': f`4`, Brussels: f`5` }) : byDate;
  return { permitDate, formula };
}

/** The sheet of dated limits. The permit date is asked for in `form`. A limit is "–" where there is none. */
export function limitsSheet<For extends Use>(book: Book, form: Form, use: For, data?: LimitsData) {
  const offersAll = use === 'envelope';
  const entries: [string, Limit][] = Object.entries({ ...OF_USE[use], ...ENVELOPE_LIMITS });
  const sets = inColumns<{ label: Limit['label']; from?: string }>(LIMIT_SETS, offersAll);
  const across = (row: number, count: number) =>
    later(() => table.area({ top: row, bottom: row, left: FIRST_SET, right: FIRST_SET + count - 1 }));
  const { permitDate, formula } = applicableSet(form, across(0, DATED), offersAll, data);
  const set = later(() => column);
  const sheet = book.sheet(LIMITS_SHEET);
  const table: Grid = grid(sheet, {
    columns: [
      { heading: t('Requirement', 'Exigence'), width: 42 },
      { heading: t('Symbol', 'Symbole'), width: 11 },
      { heading: t('Unit', 'Unité'), width: 9 },
      { heading: t('Applied', 'Retenue'), width: 9 },
      { heading: t('Remark', 'Remarque'), width: 11 },
      ...sets.map((set) => ({ heading: set?.label ?? t('Later period', 'Période ultérieure'), width: 13 })),
      { heading: t('Source, Wallonia 2017 and 2021', 'Source, Wallonie 2017 et 2021'), width: 34 },
    ],
    rows: [
      (scope) => dateRow(sets, scope),
      ...entries.map(
        ([, limit], index) =>
          (scope: Scope) =>
            limitRow(limit, inColumns(limit.values, offersAll), set, across(index + 1, sets.length), scope),
      ),
    ],
    note: NOTE,
  });
  const foot = sheet.form();
  const column: Term = foot.calc({
    label: t(
      'Column of limits applied (1 is Wallonia 2017)',
      'Colonne de limites retenue (1 pour Wallonie 2017)',
    ),
    formula,
    decimals: 0,
  });
  if (offersAll) foot.note(OTHER_SOURCES);
  const limits = entries.map(([key], index) => [key, valueCell(table.cell(index + 1, APPLIED).text)]);
  return { permitDate, ...(Object.fromEntries(limits) as Limits<For>) };
}
