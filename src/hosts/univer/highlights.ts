import { translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import { type IStyleData, type Styles, type Worksheet } from '@univerjs/core';
import { cellAddress } from '../../workbook/address';
import { type Tone, TONES } from '../../workbook/looks';
import type { Cell, Position, Sheet } from '../../workbook/model';
import { fromCellData } from './cell-data';

// With Univer's own conditional formats the engine sees circular references where there are none, and gives 0 for
// real cells. So each test is an ordinary formula in a hidden column, and a cell is painted from its tests' results.

export const TEST_COLUMN = 255;

export class Highlights {
  /** The cells of the hidden column. */
  readonly tests: Cell[] = [];
  private readonly rules = new Map<string, { testRow: number; tone: Tone }[]>();

  constructor({ layout }: Sheet) {
    const testRows = new Map<string, number>();
    for (const { area, formula, tone } of layout?.highlights ?? []) {
      const relative = translateFormulaToR1C1(
        `=${formula}`,
        cellAddress({ row: area.top, column: area.left }),
      );
      for (let row = area.top; row <= area.bottom; row++) {
        for (let column = area.left; column <= area.right; column++) {
          const address = cellAddress({ row, column });
          const test = translateFormulaToA1(relative, address);
          const testRow =
            testRows.get(test) ??
            this.tests.push({ row: testRows.size, column: TEST_COLUMN, formula: test }) - 1;
          testRows.set(test, testRow);
          this.rules.set(address, [...(this.rules.get(address) ?? []), { testRow, tone }]);
        }
      }
    }
  }

  /** The cell's style under the first of its rules that holds, if any does. */
  styleAt(position: Position, sheet: Worksheet, styles: Styles): IStyleData | undefined {
    const holding = this.rules
      .get(cellAddress(position))
      ?.find(({ testRow }) => fromCellData(sheet.getCellRaw(testRow, TEST_COLUMN)) === true);
    if (!holding) return undefined;
    const { colour, fill } = TONES[holding.tone];
    return {
      ...styles.getStyleByCell(sheet.getCellRaw(position.row, position.column)),
      cl: { rgb: colour },
      bg: { rgb: fill },
    };
  }
}
