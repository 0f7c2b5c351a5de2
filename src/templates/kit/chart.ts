import { say, type Text } from '../../core/text';
import type { Chart } from '../../workbook/model';
import type { Block } from './block';
import type { Canvas } from './canvas';
import type { Term } from './formula';

export interface ChartSpec {
  /** With the unit. */
  title: Text;
  /** Ranges: `.headings` of a monthly block, `.months` of its rows, or `.all` of a table's columns. */
  categories: Term;
  series: { name: Text; values: Term; kind: Chart['series'][number]['kind'] }[];
}

const ROWS = 15;

/** Room for a chart across the sheet. */
export class ChartBlock implements Block {
  top = 0;

  constructor(private readonly spec: ChartSpec) {}

  height = (): number => ROWS;

  headingRows = (): number => 0;

  paint(canvas: Canvas): void {
    const { language } = canvas;
    const { title, categories, series } = this.spec;
    const fromNoSheet = { language, sheet: '' };
    canvas.charts.push({
      title: say(title, language),
      area: { top: this.top, bottom: this.top + ROWS - 1, left: 0, right: canvas.columnWidths.length - 1 },
      categories: categories.text(fromNoSheet),
      series: series.map(({ name, values, kind }) => ({
        name: say(name, language),
        values: values.text(fromNoSheet),
        kind,
      })),
    });
  }
}
