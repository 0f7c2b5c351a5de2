import { type Block, claimEach } from './block';
import type { Canvas } from './canvas';
import type { Term } from './formula';
import { fixedCell, refer } from './scope';
import type { SheetBuilder } from './sheet';

/** The drop-downs that are too long to stand in their validation, a column each. */
export class WordLists implements Block {
  top = 0;

  private readonly lists: (readonly string[])[] = [];

  constructor(private readonly sheet: SheetBuilder) {}

  range(words: readonly string[]): Term {
    const known = this.lists.findIndex((list) => list.join() === words.join());
    const column = known >= 0 ? known : this.lists.push(words) - 1;
    return fixedCell((scope) =>
      refer(
        this.sheet.name,
        { top: this.top, bottom: this.top + words.length - 1, left: column, right: column },
        scope,
      ),
    );
  }

  height = (): number => Math.max(...this.lists.map((list) => list.length));

  headingRows = (): number => 0;

  claim(columnWidths: number[]): void {
    claimEach(
      columnWidths,
      this.lists.map((list) => Math.max(20, ...list.map((word) => word.length))),
    );
  }

  paint(canvas: Canvas): void {
    this.lists.forEach((list, column) =>
      list.forEach((word, row) => canvas.write(this.top + row, column, word, 'label')),
    );
  }
}
