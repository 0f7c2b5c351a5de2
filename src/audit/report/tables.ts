import { NOT_APPLICABLE } from '../../core/product';
import { type Language, t } from '../../core/text';
import { cellAddress, placeAddress } from '../../workbook/address';
import type { CellValue } from '../../workbook/model';
import { namedCells } from '../../workbook/values';
import { captionOf, titleOf } from '../captions';
import { shown } from '../shown';
import { isEmpty, type Subject, type TemplateCell } from '../subject';
import { groupBy } from '../tally';
import type { RecordedTemplate } from '../template/read-record';
import { type Content, Figure, markup, type Row, section, table } from './html';

export const CELL = t('Cell', 'Cellule');
export const QUANTITY = t('Quantity', 'Grandeur');
const VALUE = t('Value', 'Valeur');
const UNIT = t('Unit', 'Unité');
const NAME = t('Name', 'Nom');
const ROW = t('Row', 'Ligne');

/** The filled inputs of one row. */
type Inputs = [TemplateCell, ...TemplateCell[]];

export const address = (text: string): Content => markup`<span class="cell">${text}</span>`;

/** As the sheet shows it. */
function entryOf({ now, cell }: TemplateCell, language: Language): Content | Figure {
  const text = shown(now.value, language, now.format ?? cell.format);
  return typeof now.value === 'number' ? new Figure(text) : text;
}

/** The block at the head of the template's first sheet: its results, limits and verdicts. */
export function summaryTable(subject: Subject, template: RecordedTemplate, language: Language): Content {
  const [sheet] = template.sheets;
  const rows = subject
    .rowsOf(template)
    .filter(([first]) => first?.sheet === sheet && first?.row !== undefined);
  const start = rows.findIndex(([first]) => first?.cell.look === 'header');
  const [headings = [], ...below] = rows.slice(start);
  const end = below.findIndex(([first], index) => first?.row !== (headings[0]?.row ?? 0) + index + 1);
  const body = below.slice(0, end < 0 ? undefined : end);
  const isWords = (row: TemplateCell[]) => row.length <= 2;
  const lines = body
    .filter((row) => row.length === 2)
    .map(
      (row) =>
        markup`<p>${shown(row[0]?.now.value, language)}: <b>${shown(row[1]?.now.value, language)}</b></p>`,
    );
  const cells = (row: TemplateCell[]): Row =>
    headings.map(({ column }) => {
      const found = row.find((other) => other.column === column);
      if (found?.cell.look === 'section') return markup`<b>${shown(found.now.value, language)}</b>`;
      const entry = found && entryOf(found, language);
      return found?.cell.look === 'result'
        ? new Figure(markup`<b>${entry instanceof Figure ? entry.content : entry}</b>`)
        : entry;
    });
  const quantities = body.filter((row) => !isWords(row) || row[0]?.cell.look === 'section');
  return [
    lines,
    table(
      headings.map(({ now }) => shown(now.value, language)),
      quantities.map(cells),
    ),
  ];
}

/** Each named cell that is calculated, or else each that is entered. */
export function namedTable(subject: Subject, language: Language, calculated: boolean): Content {
  const rows = namedCells(subject.workbook)
    .filter(([, cell]) =>
      calculated ? cell.formula && !subject.isInput(cell) : !cell.formula && !subject.originOf(cell),
    )
    .filter(([, { value }]) => value !== NOT_APPLICABLE)
    .map(([name, cell]): Row => {
      const caption = captionOf(subject, cell);
      const value = shown(cell.value, language, cell.format ?? subject.originOf(cell)?.cell.format);
      return [name, titleOf(caption, false), new Figure(value), caption.unit, address(placeAddress(cell))];
    });
  return table(
    [NAME, QUANTITY, VALUE, UNIT, CELL].map((heading) => heading[language]),
    rows,
  );
}

/** The title of the form's section in which an input stands. */
function sectionOf({ sheet, row }: TemplateCell): CellValue | undefined {
  while (row > 0 && !sheet.has(row, 'section', 'header')) row--;
  return sheet.has(row, 'section') ? sheet.at(row, 0)?.value : undefined;
}

function formTable(subject: Subject, rows: Inputs[], language: Language): Content {
  const lineOf = (inputs: Inputs): Row => {
    const caption = captionOf(subject, inputs[0].now);
    const value = inputs
      .map(({ now, cell }) => shown(now.value, language, now.format ?? cell.format))
      .join('; ');
    return [titleOf(caption, false), new Figure(value), caption.unit, address(cellAddress(inputs[0].now))];
  };
  const lines = [...groupBy(rows, ([first]) => sectionOf(first))].flatMap(([title, all]) => [
    ...(title ? [[markup`<b>${shown(title, language)}</b>`, '', '', '']] : []),
    ...all.map(lineOf),
  ]);
  return table(
    [QUANTITY, VALUE, UNIT, CELL].map((heading) => heading[language]),
    lines,
  );
}

function listTable(subject: Subject, rows: TemplateCell[][], language: Language): Content {
  const columns = [...groupBy(rows.flat(), ({ column }) => column).values()]
    .map(([first]) => first)
    .sort((a, b) => a.column - b.column);
  const headings = columns.map(({ now }) => {
    const { label, symbol, unit } = captionOf(subject, now);
    return markup`${label}<small>${symbol}${unit && ` [${unit}]`}</small>`;
  });
  // A later table of a list repeats its items' names by formula.
  const leading = (row: TemplateCell[]) => row[0] && subject.rowOf(row[0].now)[0];
  const repeated = rows[0] && leading(rows[0])?.cell.formula;
  const lines = rows.map((row): Row => [
    (row[0]?.now.row ?? 0) + 1,
    ...(repeated ? [shown(leading(row)?.now.value, language)] : []),
    ...columns.map(({ column }) => {
      const input = row.find((other) => other.column === column);
      return input && entryOf(input, language);
    }),
  ]);
  return table([ROW[language], ...(repeated ? [NAME[language]] : []), ...headings], lines);
}

/** All that was entered, sheet by sheet and block by block. */
export function inputTables(subject: Subject, template: RecordedTemplate, language: Language): Content {
  const filled = subject.inputsOf(template).filter(({ now }) => !isEmpty(now));
  return [...groupBy(filled, ({ now }) => now.sheet)].map(([name, inputs]) => {
    const blocks: { row?: number; isList?: boolean; rows: Inputs[] }[] = [];
    for (const row of groupBy(inputs, ({ now }) => now.row).values()) {
      const { block } = captionOf(subject, row[0].now);
      const last = blocks.at(-1);
      if (last && last.row === block?.row) last.rows.push(row);
      else blocks.push({ ...block, rows: [row] });
    }
    return section(
      3,
      name,
      blocks.map(({ isList, rows }) => (isList ? listTable : formTable)(subject, rows, language)),
    );
  });
}
