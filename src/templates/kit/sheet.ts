import { sum } from '../../core/numbers';
import { at } from '../../core/tables';
import type { Text } from '../../core/text';
import type { Sheet } from '../../workbook/model';
import type { Block } from './block';
import type { Book } from './book';
import { Canvas } from './canvas';
import { Cards, type CardsSpec } from './cards';
import { ChartBlock, type ChartSpec } from './chart';
import { Form } from './form';
import type { List } from './list';
import { Months } from './months';
import { printSetup } from './print';
import { type NameColumn, Table } from './table';

export interface SheetSpec {
  /** On the tab: at most 26 characters, to leave room for a suffix. */
  name: Text;
  title?: Text;
  /** A sentence or two on what to enter here. */
  intro?: Text;
  /** For tables that only serve drop-downs and look-ups. */
  hidden?: boolean;
}

const FIRST_BLOCK_ROW = 2;

/** In characters. */
const INTRO_WIDTH = 120;

export class SheetBuilder {
  readonly blocks: Block[] = [];
  private columnWidths: number[] = [];

  constructor(
    readonly book: Book,
    readonly name: string,
    private readonly spec: SheetSpec,
  ) {}

  add<Added extends Block>(block: Added): Added {
    this.blocks.push(block);
    return block;
  }

  form = (): Form => this.add(new Form(this));

  months = (): Months => this.add(new Months(this));

  table = <Item>(list: List<Item>, spec: { title?: Text; name?: NameColumn<Item> } = {}): Table<Item> =>
    this.add(new Table(this, list, spec.title, spec.name));

  cards = <Item, Line>(list: List<Item>, spec: CardsSpec<Item, Line>): Cards<Item, Line> =>
    this.add(new Cards(this, list, spec));

  chart(spec: ChartSpec): void {
    this.add(new ChartBlock(spec));
  }

  /** Fixes every block's rows and columns. All sheets are arranged before any is painted. */
  arrange(): void {
    let top = FIRST_BLOCK_ROW;
    for (const block of this.blocks) {
      block.top = top;
      top += block.height() + 1;
    }
    this.columnWidths = [];
    for (const block of this.blocks) block.claim?.(this.columnWidths);
    // Forms first: a table's status would add one wide column, and some field of theirs would get all of it.
    const formsFirst = [...this.blocks].sort((a, b) => Number(b instanceof Form) - Number(a instanceof Form));
    for (const block of formsFirst) block.fit?.(this.columnWidths);
  }

  paint(onePage: boolean): Sheet {
    const { columnWidths, name, spec } = this;
    const canvas = new Canvas({ language: this.book.language, sheet: name }, columnWidths);
    const introSpan = columnWidths.filter(
      (_, index) => sum(columnWidths.slice(0, index)) < INTRO_WIDTH,
    ).length;
    canvas.write(0, 0, spec.title ?? spec.name, 'title');
    canvas.write(1, { column: 0, span: introSpan }, spec.intro, 'intro');
    for (const block of this.blocks) block.paint(canvas);
    const { cells, rowHeights, highlights, charts } = canvas;
    const frozen = this.frozen();
    const starts = this.blocks.flatMap((block) => [block.top, ...(block.breakPoints?.() ?? [])]);
    const end = Math.max(...this.blocks.map((block) => block.top + block.height()));
    const print = printSetup({ columnWidths, rowHeights, frozen }, starts, end, onePage);
    return {
      name,
      cells,
      ...(spec.hidden && { hidden: true }),
      layout: { columnWidths, rowHeights, frozen, print, highlights, charts },
    };
  }

  /** A block's headings stay in view only if they hold for the whole sheet. */
  private frozen() {
    const first = at(this.blocks, 0);
    const uniform = this.blocks.length === 1 || this.blocks.every((block) => block instanceof Months);
    const titled = first instanceof Table && first.hasTitle;
    const rows =
      uniform && first.headingRows() > 0 ? FIRST_BLOCK_ROW + Number(titled) + first.headingRows() : 1;
    return { rows, columns: this.blocks.every((block) => block.claim) ? 1 : 0 };
  }
}
