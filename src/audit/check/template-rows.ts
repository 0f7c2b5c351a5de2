import { t } from '../../core/text';
import type { Place } from '../../workbook/model';
import { isEmpty, type Subject, type TemplateCell } from '../subject';
import { groupBy } from '../tally';
import { expectedParts } from '../template/expected';
import type { RecordedTemplate } from '../template/read-record';
import { isInput, type TemplateSheet } from '../template/template-sheet';
import { type Finding, finding } from './findings';

const NO_RECORD = t(
  'The hidden record of this template is missing or damaged, so its formulas cannot be compared with it.',
  'L’enregistrement masqué de ce modèle manque ou est endommagé : ses formules ne peuvent pas y être comparées.',
);
const ROWS_DELETED = t(
  'Rows of the template were deleted here.',
  'Des lignes du modèle ont été supprimées ici.',
);
const COLUMN_DELETED = t(
  'A column of the template was deleted here.',
  'Une colonne du modèle a été supprimée ici.',
);
const OUTSIDE = t(
  'The totals miss this row: it was inserted outside the rows that they cover.',
  'Les totaux omettent cette ligne : elle a été insérée hors des lignes qu’ils couvrent.',
);

const topOf = ({ sheets }: Subject): Place => ({ sheet: sheets[0]?.name ?? '', row: 0, column: 0 });

function recordFindings(subject: Subject): Finding[] {
  const recorded = new Set(subject.templates.flatMap(({ record }) => Object.keys(record.names)));
  const places = Object.keys(subject.workbook.names)
    .filter((name) => /^EPB_template(_\d+)?$/.test(name) && !recorded.has(name))
    .flatMap((name) => subject.lookup.place(name) ?? []);
  if (places.length === 0 && subject.damagedRecords.length > 0) places.push(topOf(subject));
  return places.map((place) => finding('record', place, NO_RECORD));
}

/** A list may lose items. Anything else with a formula or a figure is needed. */
function deletions(subject: Subject, sheet: TemplateSheet): Finding[] {
  const { name, recorded, rows, columns } = sheet;
  if (name === undefined) {
    const message = t(
      `The template’s sheet ${recorded.name} was deleted.`,
      `La feuille ${recorded.name} du modèle a été supprimée.`,
    );
    return [finding('removed', topOf(subject), message)];
  }
  return recorded.grid.flatMap((_, row) => {
    const needed = sheet.row(row).filter(([, { formula, look }]) => formula || look === 'fixed');
    const place = (column: number) => ({
      sheet: name,
      row: rows.span(row, recorded.grid.length)?.[0] ?? row,
      column,
    });
    if (rows.current(row) === undefined)
      return needed.length > 0 && !sheet.listOf(row) ? finding('removed', place(0), ROWS_DELETED) : [];
    return needed
      .filter(([column]) => columns.current(column) === undefined)
      .map(([column]) => finding('removed', { ...place(column), row: 0 }, COLUMN_DELETED));
  });
}

interface Reading {
  /** The row that is read, as "sheet, row". */
  key: string;
  /** The list that reads it. */
  reader: string;
  sheet: string;
}

const rowKey = ({ sheet, row }: Omit<Place, 'column'>) => `${sheet.toLowerCase()}\n${row}`;

/** The rows that an item of a list takes its own data from: the same item's, in the list's other tables. */
function readingsOf(subject: Subject, placed: TemplateCell): Reading[] {
  const { sheet, row, now } = placed;
  const list = sheet.listOf(row);
  if (!list || !now.formula) return [];
  const actual = subject.partsOf(now.formula, now.sheet);
  return expectedParts(placed).flatMap((part, index) => {
    const used = actual[index];
    if (
      typeof part === 'string' ||
      typeof used !== 'object' ||
      part.moving[0] === undefined ||
      used.top !== used.bottom
    )
      return [];
    return {
      key: rowKey({ ...used, row: used.top }),
      reader: `${now.sheet}\n${list.closing}`,
      sheet: now.sheet,
    };
  });
}

/** An added item must lie within its list's totals, and have a row in every table that has one for its model. */
function additions(subject: Subject, template: RecordedTemplate): Finding[] {
  if (template.sheets.every(({ added }) => added.size === 0)) return [];
  const rows = subject.rowsOf(template);
  const readings = groupBy(
    rows.flat().flatMap((placed) => readingsOf(subject, placed)),
    ({ key }) => key,
  );
  return rows.flatMap((cells) => {
    const first = cells.find(({ cell, now }) => isInput(cell) && !isEmpty(now));
    if (!first?.sheet.added.has(first.now.row)) return [];
    const { sheet, row, now } = first;
    const list = sheet.listOf(row);
    const [top = 0, bottom = Infinity] = (list && sheet.rows.span(list.first, list.closing)) ?? [];
    if (now.row < top || now.row > bottom) return finding('total', now, OUTSIDE);
    const own = new Set(readings.get(rowKey(now))?.map(({ reader }) => reader));
    const lacking = readings
      .get(rowKey({ ...now, row: sheet.rows.current(row) ?? -1 }))
      ?.find(({ reader }) => !own.has(reader) && reader !== `${now.sheet}\n${list?.closing}`)?.sheet;
    if (lacking === undefined) return [];
    const message = t(
      `This added item has no row in a table on ${lacking}, whose totals therefore miss it.`,
      `Cet élément ajouté n’a pas de ligne dans un tableau de ${lacking}, dont les totaux l’omettent donc.`,
    );
    return finding('total', now, message);
  });
}

/** Lost records, deleted parts of a template, and added rows that its totals miss. */
export const structureFindings = (subject: Subject): Finding[] => [
  ...recordFindings(subject),
  ...subject.templates.flatMap((template) => [
    ...template.sheets.flatMap((sheet) => deletions(subject, sheet)),
    ...additions(subject, template),
  ]),
];
