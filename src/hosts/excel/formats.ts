import { PRODUCT } from '../../core/product';
import { FONT, GRID_COLOUR, LOOKS, type Style, TONES } from '../../workbook/looks';
import type { Cell, Layout, Sheet, Validation } from '../../workbook/model';
import { patchesOf, POINTS_PER_PIXEL, widthInPixels } from '../areas';
import { CALL_BYTES, rangeOf, wholeRows, type Work } from './requests';

const EDGES = [
  'EdgeTop',
  'EdgeBottom',
  'EdgeLeft',
  'EdgeRight',
  'InsideHorizontal',
  'InsideVertical',
] as const;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const LONGEST_ALERT = 255;

type Aspect = (sheet: Sheet) => Work[];

/** One property of cells, set on each rectangle that shares it, at the cost of so many calls. */
const aspect =
  <Value>(
    calls: number,
    valueOf: (cell: Cell) => Value | undefined,
    apply: (range: Excel.Range, value: Value) => void,
  ): Aspect =>
  ({ name, cells }) =>
    patchesOf(cells, valueOf).map(({ area, value }) => ({
      sheet: name,
      bytes: (calls + 1) * CALL_BYTES,
      queue: (sheet) => apply(rangeOf(sheet, area), value),
    }));

const styled =
  <Value>(pick: (style: Style) => Value) =>
  ({ look }: Cell) =>
    look && pick(LOOKS[look]);

function ruleOf(validation: Validation): Excel.DataValidationRule {
  if (validation.kind === 'number') {
    const between = { formula1: validation.min, formula2: validation.max, operator: 'Between' } as const;
    return validation.whole ? { wholeNumber: between } : { decimal: between };
  }
  const source = validation.kind === 'range' ? `=${validation.reference}` : validation.words.join(',');
  return { list: { inCellDropDown: true, source } };
}

const ASPECTS: Aspect[] = [
  aspect(
    4,
    styled(({ size, colour, bold, italic }) => ({ size, color: colour, bold, italic })),
    (range, font) => range.format.font.set(font),
  ),
  aspect(
    1,
    styled(({ fill }) => fill),
    (range, fill) => (range.format.fill.color = fill),
  ),
  aspect(
    2,
    styled(({ align }) => align),
    (range, align) => {
      range.format.horizontalAlignment = ALIGNMENTS[align];
      if (align === 'left') range.format.indentLevel = 1;
    },
  ),
  aspect(
    1,
    styled(({ wrap }) => wrap),
    (range, wrap) => (range.format.wrapText = wrap),
  ),
  aspect(
    2 * EDGES.length,
    styled(({ boxed }) => boxed || undefined),
    (range) => {
      for (const edge of EDGES)
        range.format.borders.getItem(edge).set({ style: 'Continuous', color: GRID_COLOUR });
    },
  ),
  // A single value stands for every cell of the range.
  aspect(
    1,
    ({ format }) => format,
    (range, format) => (range.numberFormat = format as unknown as string[][]),
  ),
  aspect(
    4,
    ({ validation }) => validation,
    ({ dataValidation }, validation) => {
      const message = validation.message.slice(0, LONGEST_ALERT);
      dataValidation.rule = ruleOf(validation);
      dataValidation.errorAlert = { showAlert: true, style: 'Stop', title: PRODUCT, message };
    },
  ),
  // The column is part of the value, so that merged cells side by side stay apart.
  aspect(
    1,
    ({ span, column }) => (span ? column : undefined),
    (range) => range.merge(true),
  ),
];

function layoutWork(name: string, { columnWidths, rowHeights, frozen, highlights }: Layout): Work[] {
  const work = (calls: number, queue: Work['queue']) => ({ sheet: name, bytes: calls * CALL_BYTES, queue });
  const rows = Object.entries(rowHeights).map(([row, value]) => ({ row: Number(row), column: 0, value }));
  return [
    work(8, (sheet) => {
      const { format } = sheet.getRange();
      format.font.name = FONT;
      format.verticalAlignment = 'Center';
      sheet.showGridlines = false;
      if (frozen.columns === 0) sheet.freezePanes.freezeRows(frozen.rows);
      else sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozen.rows, frozen.columns));
    }),
    ...columnWidths.map((width, column) =>
      work(2, (sheet) => {
        sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = widthInPixels(width) * POINTS_PER_PIXEL;
      }),
    ),
    ...patchesOf(rows, ({ value }) => Number(value)).map(({ area, value }) =>
      work(2, (sheet) => (wholeRows(sheet, area.top, area.bottom - area.top + 1).format.rowHeight = value)),
    ),
    // Excel puts each new rule first, and the first of the list is to win.
    ...[...highlights].reverse().map(({ area, formula, tone }) =>
      work(8, (sheet) => {
        const { custom } = rangeOf(sheet, area).conditionalFormats.add('Custom');
        custom.rule.formula = `=${formula}`;
        custom.format.font.color = TONES[tone].colour;
        custom.format.fill.color = TONES[tone].fill;
      }),
    ),
  ];
}

/** All of a sheet's looks but its charts and its page. */
export const formatWork = (sheet: Sheet): Work[] => [
  ...(sheet.layout ? layoutWork(sheet.name, sheet.layout) : []),
  ...ASPECTS.flatMap((workOf) => workOf(sheet)),
];
