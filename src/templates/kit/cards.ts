import { Band } from './band';
import type { ColumnTerm } from './band-spec';
import { claimBand, fitStatus, paintBand } from './band-painter';
import type { Block, Watched } from './block';
import type { Canvas } from './canvas';
import type { List } from './list';
import { refer, type Scope } from './scope';
import type { SheetBuilder } from './sheet';
import { type NameColumn, ownList } from './table';

export interface CardsSpec<Item, Line> {
  name: NameColumn<Item>;
  /** The lines that each card has room for. */
  size: number;
  lines(item: Item): readonly Line[];
}

/**
 * A card for each item that has a list of its own, such as a construction with its layers.
 * In the head, `column.all` of the lines is that card's range. To look items up or add them, show the list in a table too.
 */
export class Cards<Item, Line> implements Block {
  top = 0;

  readonly head: Band<Item>;
  readonly lines: Band<Line>;
  readonly name: ColumnTerm;

  constructor(
    sheet: SheetBuilder,
    private readonly list: List<Item>,
    spec: CardsSpec<Item, Line>,
  ) {
    const cardTop = (scope: Scope) => this.top + list.indexIn(scope) * this.stride();
    const shared = { sheet, repeated: true };
    this.head = new Band({
      ...shared,
      firstColumn: 0,
      size: 1,
      single: true,
      top: cardTop,
      index: () => 0,
      item: list.itemIn,
    });
    this.lines = new Band({
      ...shared,
      firstColumn: 0,
      size: Math.max(spec.size, ...(list.spec.items ?? []).map((item) => spec.lines(item).length)),
      top: (scope) => cardTop(scope) + this.head.height(),
      index: ({ line }) => {
        if (line === undefined)
          throw new Error(`A line of ${list.spec.id} is used outside its row; use .all or .total`);
        return line;
      },
      item: (scope) => {
        const item = list.itemIn(scope);
        return item && spec.lines(item)[scope.line ?? 0];
      },
      required: (scope) => `${this.head.status(scope)}<>""`,
    });
    this.name = ownList(list, this.head, spec.name);
    const target = () => refer(sheet.name, { top: this.top, bottom: this.closingRow(), left: 0, right: 0 });
    sheet.book.listMarks.add(list.spec.id, { kind: 'cards', target });
  }

  height = (): number => this.list.size * this.stride() - 1;

  headingRows = (): number => 0;

  claim(columnWidths: number[]): void {
    claimBand(this.head, columnWidths);
    claimBand(this.lines, columnWidths);
  }

  fit(columnWidths: number[]): void {
    const bands = [this.head, this.lines] as Band<unknown>[];
    for (const band of bands) fitStatus(band, columnWidths);
    const right = Math.max(...bands.map((band) => band.statusColumn() + band.statusSpan));
    for (const band of bands) band.statusSpan = right - band.statusColumn();
  }

  breakPoints = (): number[] =>
    Array.from({ length: this.list.size }, (_, index) => this.top + index * this.stride());

  paint(canvas: Canvas): void {
    for (const card of this.list.each(canvas.scope)) {
      const linesInUse = `COUNTIF(${this.lines.range(this.lines.statusColumn(), card)},"?*")`;
      paintBand(this.head, canvas, card, [card], linesInUse);
      const lines = Array.from({ length: this.lines.frame.size }, (_, line) => ({ ...card, line }));
      paintBand(this.lines, canvas, card, lines);
    }
  }

  watched(): Watched {
    const statusColumns = [...new Set([this.lines.statusColumn(), this.head.statusColumn()])];
    const body = {
      top: this.top,
      bottom: this.closingRow(),
      left: 0,
      right: Math.max(...statusColumns),
    };
    return { body, statusColumns };
  }

  /** Ranges take in the empty row after the last card, so that a card inserted above it joins them. */
  private closingRow = (): number => this.top + this.height();

  private stride = (): number => this.head.height() + this.lines.height() + 1;
}
