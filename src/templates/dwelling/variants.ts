import { say, t } from '../../core/text';
import { type Block, claimEach } from '../kit/block';
import type { Canvas } from '../kit/canvas';
import { guarded, maybe } from '../kit/formula';
import { formatOf } from '../kit/quantity';
import { cellArea, refer } from '../kit/scope';
import type { SheetBuilder } from '../kit/sheet';
import type { Result } from '../kit/summary/results';
import { KEPT_NAME, NOW_NAME } from './snapshot';

const NOW = 3;
const KEPT = 6;
/** Narrow enough to print upright, on one page. */
const WIDTHS = [41, 11, 8, ...Array<number>(KEPT + 1).fill(10.5)];
const KEPT_COLUMNS = Array.from({ length: KEPT }, (_, index) => NOW + 1 + index);

const HEADINGS = [t('Quantity', 'Grandeur'), t('Symbol', 'Symbole'), t('Unit', 'Unité'), t('Now', 'Actuel')];

/** The live results in one column and kept ones beside it; below, how far the live ones are from each. */
export class Variants implements Block {
  top = 0;
  private readonly numbers: Result[];

  constructor(
    sheet: SheetBuilder,
    private readonly results: readonly Result[],
  ) {
    this.numbers = results.filter(({ text }) => !text);
    // Both ranges start at the row of the variants' names.
    const columns = (left: number, right: number) => () =>
      refer(sheet.name, { top: this.top + 1, bottom: this.top + 1 + results.length, left, right });
    sheet.book.define(NOW_NAME, columns(NOW, NOW));
    sheet.book.define(KEPT_NAME, columns(NOW + 1, NOW + KEPT));
  }

  height = (): number => this.results.length + this.numbers.length + 4;

  headingRows = (): number => 2;

  breakPoints = (): number[] => [this.top + this.results.length + 3];

  claim = (columnWidths: number[]): void => claimEach(columnWidths, WIDTHS);

  paint(canvas: Canvas): void {
    HEADINGS.forEach((heading, column) =>
      canvas.write(this.top, column, heading, column === 0 ? 'header' : 'columnHeader'),
    );
    canvas.write(
      this.top + 1,
      { column: 0, span: NOW + 1 },
      t('Name of the variant', 'Nom de la variante'),
      'label',
    );
    KEPT_COLUMNS.forEach((column, index) => {
      canvas.write(
        this.top,
        column,
        `${say(t('Variant', 'Variante'), canvas.language)} ${index + 1}`,
        'columnHeader',
      );
      canvas.put(this.top + 1, column, { look: 'textInput', room: 28 });
    });
    const first = this.top + 2;
    this.results.forEach((result, index) => this.paintValues(canvas, first + index, result));
    const below = first + this.results.length + 1;
    canvas.write(below, 0, t('Difference: now less the variant', 'Écart : actuel moins variante'), 'section');
    this.numbers.forEach((result, index) =>
      this.paintDifferences(canvas, below + 1 + index, result, first + this.results.indexOf(result)),
    );
  }

  private paintCaption(canvas: Canvas, row: number, { label, symbol, unit }: Result): void {
    canvas.write(row, 0, label, 'label');
    canvas.write(row, 1, symbol, 'label');
    canvas.write(row, 2, unit, 'note');
  }

  private paintValues(canvas: Canvas, row: number, result: Result): void {
    const format = result.text ? undefined : formatOf(result);
    this.paintCaption(canvas, row, result);
    canvas.put(row, NOW, {
      formula: `IFERROR(${guarded(maybe(result.value), canvas.scope)},"")`,
      look: 'result',
      format,
    });
    for (const column of KEPT_COLUMNS) canvas.put(row, column, { look: 'input', format });
  }

  private paintDifferences(canvas: Canvas, row: number, result: Result, source: number): void {
    const { scope } = canvas;
    const plain = formatOf(result);
    this.paintCaption(canvas, row, result);
    const now = refer(scope.sheet, cellArea(source, NOW), scope, { row: true });
    for (const column of KEPT_COLUMNS) {
      const kept = refer(scope.sheet, cellArea(source, column), scope, { row: true, column: true });
      canvas.put(row, column, {
        formula: `IF(COUNT(${now},${kept})<2,"",${now}-${kept})`,
        look: 'calculated',
        format: `+${plain};-${plain};${plain}`,
      });
    }
  }
}
