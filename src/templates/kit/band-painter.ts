import { SHORT_MONTH_NAMES } from '../../core/months';
import { at } from '../../core/tables';
import { say, t } from '../../core/text';
import { conjunctsOf } from '../../workbook/formulas';
import { TOTAL } from '../../workbook/marks';
import type { Band } from './band';
import { listStatus, rowStatus } from './band-status';
import { claimEach, fitFields, type Slot } from './block';
import type { Canvas } from './canvas';
import type { Column } from './column';
import { guarded } from './formula';

import { inMonthColumn } from './months';
import { formatOf } from './quantity';
import type { Scope } from './scope';
import { BY_DEFAULT, STATUS_HEADING, statusHighlights } from './status';

const STATUS_WIDTH = 40;
const COUNT_WIDTH = 12;
/** Symbols and units are mostly capitals, which are this much wider than running text. */
const NOTATION_WIDTH = 1.2;
const CLOSING_ROW_HEIGHT = 4;

const COUNT_FORMAT = t('0" in use";;', '0" utilisée(s)";;');

export function claimBand<Item>(band: Band<Item>, columnWidths: number[]): void {
  const { language } = band.frame.sheet.book;
  const widths = band.columns.flatMap(({ caption, span, width }) => {
    const words = [...say(caption.label, language).split(' '), caption.symbol ?? ''];
    return span > 1
      ? Array<number>(span).fill(width)
      : [Math.max(width, ...words.map((word) => word.length + 1))];
  });
  claimEach(columnWidths, widths, band.frame.firstColumn);
}

export function fitStatus<Item>(band: Band<Item>, columnWidths: number[]): void {
  const width = band.hasInputs() ? STATUS_WIDTH : COUNT_WIDTH;
  band.statusSpan = at(fitFields(columnWidths, [width], band.statusColumn()), 0).span;
}

const statusSlot = <Item>(band: Band<Item>): Slot => ({ column: band.statusColumn(), span: band.statusSpan });

function paintHeading<Item>(band: Band<Item>, column: Column<Item>, canvas: Canvas, scope: Scope): void {
  const { caption, left, span, entry } = column;
  const slot = { column: left, span };
  const notation = [caption.symbol, caption.unit && `[${caption.unit}]`].filter(Boolean).join(' ');
  const label = say(caption.label, canvas.language);
  let row = band.frame.top(scope);
  canvas.write(row++, slot, span > 1 && notation ? `${label}, ${notation}` : label, 'columnHeader');
  const room = notation.length * NOTATION_WIDTH;
  if (span === 1) canvas.put(row, slot, { value: notation || undefined, look: 'subheader', room });
  else
    SHORT_MONTH_NAMES[canvas.language].forEach((name, index) =>
      canvas.write(row, left + index, name, 'subheader'),
    );
  if (band.hasClauses()) canvas.cite(++row, slot, caption.clause, 'subheader');
  if (!band.hasDefaults()) return;
  if (entry?.constant !== undefined)
    canvas.put(row + 1, slot, { value: entry.rule.entry(entry.constant), look: 'fixed' });
  else canvas.write(row + 1, slot, column === band.columns[0] ? BY_DEFAULT : undefined, 'subheader');
}

/** The scopes of a column's cells in one row, with their column numbers. */
function cellsAcross<Item>(band: Band<Item>, { left, span }: Column<Item>, scope: Scope): [number, Scope][] {
  if (span === 1) return [[left, scope]];
  const monthNames = band.frame.top(scope) + 1;
  return Array.from({ length: span }, (_, index) => [
    left + index,
    inMonthColumn(scope, monthNames, left, index),
  ]);
}

function paintRow<Item>(band: Band<Item>, canvas: Canvas, scope: Scope, alsoInUse?: string): void {
  const row = band.row(scope);
  const item = band.frame.item(scope);
  for (const column of band.columns) {
    const { entry, content } = column;
    if (entry) {
      const { rule, format } = entry;
      const value = item === undefined ? undefined : rule.entry(entry.value?.(item));
      const look = rule.numeric ? 'input' : 'textInput';
      const role = entry.constant === undefined ? entry.standIn : 'byDefault';
      canvas.put(row, column.left, { value, look, format, role, validation: rule.validation(scope) });
    }
    if (content)
      for (const [left, cellScope] of cellsAcross(band, column, scope))
        canvas.put(row, left, content(cellScope));
  }
  if (!band.hasInputs()) return;
  // Not merged, so that a long status runs on to the right.
  canvas.put(row, band.statusColumn(), { formula: rowStatus(band, scope, alsoInUse), look: 'status' });
}

function paintFooter<Item>(band: Band<Item>, canvas: Canvas, scope: Scope): void {
  const closing = band.closingRow(scope);
  for (let column = band.frame.firstColumn; column < band.statusColumn() + band.statusSpan; column++) {
    canvas.put(closing, column, { look: 'rule' });
  }
  canvas.rowHeights[closing] = CLOSING_ROW_HEIGHT;
  if (band.columns.some((column) => column.sum))
    canvas.write(closing + 1, band.frame.firstColumn, TOTAL, 'label');
  for (const column of band.columns) {
    const { sum, caption } = column;
    if (!sum) continue;
    for (const [left, cellScope] of cellsAcross(band, column, scope)) {
      canvas.put(closing + 1, left, {
        formula: guarded(sum, cellScope),
        look: 'result',
        format: formatOf(caption),
      });
    }
  }
  const format = say(COUNT_FORMAT, canvas.language);
  canvas.put(closing + 1, statusSlot(band), { formula: listStatus(band, scope), look: 'status', format });
}

/** Greys out the inputs that a row does not need. A conditional format can test only what is on its own sheet. */
function muteUnused<Item>(band: Band<Item>, canvas: Canvas, first: Scope): void {
  const top = band.row(first);
  const inUse = `${band.cell(band.frame.firstColumn, first)}<>""`;
  for (const { entry, left } of band.columns) {
    const onSheet = entry?.when
      ? conjunctsOf(entry.when.text(first)).filter((test) => !test.includes('!'))
      : [];
    if (onSheet.length === 0) continue;
    const applies = onSheet.length > 1 ? `AND(${onSheet.join(',')})` : onSheet[0];
    const area = { top, bottom: top + band.frame.size - 1, left, right: left };
    canvas.highlights.push({ area, formula: `AND(${inUse},NOT(${applies}))`, tone: 'muted' });
  }
}

/** `rows` holds the scope of each row; `alsoInUse` counts further cells that put a row in use. */
export function paintBand<Item>(
  band: Band<Item>,
  canvas: Canvas,
  scope: Scope,
  rows: Scope[],
  alsoInUse?: string,
): void {
  const top = band.frame.top(scope);
  const statusColumn = band.statusColumn();
  for (const column of band.columns) paintHeading(band, column, canvas, scope);
  for (let row = 0; row < band.headingRows(); row++) {
    const heading = row === 0 && band.hasInputs() ? STATUS_HEADING : undefined;
    canvas.write(top + row, statusSlot(band), heading, row === 0 ? 'header' : 'subheader');
  }
  for (const row of rows) paintRow(band, canvas, row, alsoInUse);
  if (!band.frame.single) paintFooter(band, canvas, scope);
  if (!band.hasInputs() || !rows[0]) return;
  const statuses = {
    top,
    bottom: top + band.height() - 1,
    left: statusColumn,
    right: statusColumn + band.statusSpan - 1,
  };
  canvas.highlights.push(...statusHighlights(statuses));
  muteUnused(band, canvas, rows[0]);
}
