import { at } from '../../core/tables';
import type { Text } from '../../core/text';
import { f, join, type SheetBuilder, type Term } from '../kit';
import { type Block, claimEach } from '../kit/block';
import type { Canvas } from '../kit/canvas';
import { type Caption, formatOf } from '../kit/quantity';
import { refer } from '../kit/scope';

export interface ChosenColumn<Row> extends Caption {
  width?: number;
  text?: boolean;
  cell(row: Row): Term | undefined;
}

const EMPTY = f`""`;
const HEADING_ROWS = 3;

/** Shows one of several sets of calculated rows: the one whose number `choice` holds. */
export class ChosenTable<Row> implements Block {
  top = 0;
  private readonly size: number;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly spec: {
      title: Text;
      choice: Term;
      sets: readonly Row[][];
      columns: ChosenColumn<Row>[];
    },
  ) {
    this.size = Math.max(...spec.sets.map((rows) => rows.length));
  }

  height = (): number => HEADING_ROWS + this.size;

  headingRows = (): number => HEADING_ROWS;

  claim = (columnWidths: number[]): void =>
    claimEach(
      columnWidths,
      this.spec.columns.map(({ width = 10 }) => width),
    );

  /** Adjacent columns, counted from 0. A formula that reads them waits for the choice. */
  range = (left: number, right = left): Term => ({
    text: (scope) =>
      refer(
        this.sheet.name,
        { top: this.top + HEADING_ROWS, bottom: this.top + this.height() - 1, left, right },
        scope,
      ),
    needs: this.spec.choice.needs,
  });

  paint(canvas: Canvas): void {
    canvas.write(this.top, 0, this.spec.title, 'section');
    this.spec.columns.forEach((column, left) => {
      const { label, symbol, unit, text } = column;
      canvas.write(this.top + 1, left, label, 'columnHeader');
      canvas.write(this.top + 2, left, [symbol, unit && `[${unit}]`].filter(Boolean).join(' '), 'subheader');
      for (let index = 0; index < this.size; index++) {
        canvas.put(this.top + HEADING_ROWS + index, left, {
          formula: this.formula(column, index).text(canvas.scope),
          look: text ? 'calculatedText' : 'calculated',
          format: text ? undefined : formatOf(column),
        });
      }
    });
  }

  private formula(column: ChosenColumn<Row>, index: number): Term {
    const { choice, sets } = this.spec;
    const options = sets.map((rows) => (index < rows.length && column.cell(at(rows, index))) || EMPTY);
    return f`IF(ISNUMBER(${choice}),CHOOSE(${choice},${join(options, ',')}),"")`;
  }
}
