import { type Citation, formatCitation } from '../../core/citation';
import { sum } from '../../core/numbers';
import { type Language, say, type Text } from '../../core/text';
import { type Look, LOOKS } from '../../workbook/looks';
import type { Cell, Chart, Highlight } from '../../workbook/model';
import type { Slot } from './block';
import type { Scope } from './scope';

export type Content = Omit<Cell, 'row' | 'column' | 'span'> & {
  /** The most characters that a formula or an entry will show, so that its row can be high enough. */
  room?: number;
};

const LINE_HEIGHT = 13;
const ROW_PADDING = 3.5;

/** Columns are measured in digits of 11 points; running text at 10 points is a little narrower. */
const CHARACTERS_PER_WIDTH = 1.2;

const NO_BREAK = '\u00a0';
const BEFORE_NUMBER = /(?<=Eq\.|art\.|Table|Tableau) /g;

/** French sets a space inside its quotation marks and before some signs; a line must not break there. */
const keptTogether = (text: string) => text.replace(/(?<=«) | (?=[»:;?!%])/g, NO_BREAK);

function linesFor(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(' ')) {
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    lines += Math.max(0, Math.ceil(length / width) - 1);
    used += (length > width ? length % width : length) + 1;
  }
  return lines;
}

/** Collects the cells of one sheet. Merged and calculated cells never size their own rows, so heights are set here. */
export class Canvas {
  readonly cells: Cell[] = [];
  readonly rowHeights: Record<number, number> = {};
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  readonly language: Language;

  constructor(
    readonly scope: Scope,
    readonly columnWidths: readonly number[],
  ) {
    this.language = scope.language;
  }

  put(row: number, at: number | Slot, { room, formula, ...content }: Content): void {
    const { column, span } = typeof at === 'number' ? { column: at, span: 1 } : at;
    this.cells.push({
      row,
      column,
      ...content,
      ...(formula && { formula: `=${formula}` }),
      ...(span > 1 && { span }),
    });
    const style = LOOKS[content.look ?? 'label'];
    const width =
      (sum(this.columnWidths.slice(column, column + span)) * CHARACTERS_PER_WIDTH * 10) / style.size;
    const text = typeof content.value === 'string' ? content.value : '';
    const lines = style.wrap ? Math.max(linesFor(text, width), Math.ceil((room ?? 0) / width)) : 1;
    const height = (lines * LINE_HEIGHT * style.size) / 10 + ROW_PADDING;
    this.rowHeights[row] = Math.max(this.rowHeights[row] ?? 0, Math.ceil(height));
  }

  write(row: number, at: number | Slot, words: Text | string | undefined, look: Look): void {
    const said = words ? say(words, this.language) : undefined;
    const running = look === 'intro' || look === 'note';
    this.put(row, at, { value: running ? said && keptTogether(said) : said, look });
  }

  cite(row: number, at: number | Slot, clause: Citation | undefined, look: Look = 'note'): void {
    this.write(
      row,
      at,
      clause && formatCitation(clause, this.language).replace(BEFORE_NUMBER, NO_BREAK),
      look,
    );
  }
}
