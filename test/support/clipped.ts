import { numfmt } from '@univerjs/core';
import { sum } from '../../src/core/numbers';
import { placeAddress } from '../../src/workbook/address';
import { LOOKS } from '../../src/workbook/looks';

// Widths are in digits of a sheet's default font.
const PADDING = 0.7;

const LINE_HEIGHT = 1.25;

const widthOf = (text) =>
  sum([...text].map((sign) => (/\d/.test(sign) ? 1 : /[ .,()-]/.test(sign) ? 0.5 : 0.9)));

/** The calculated cells that would show ### or lose words. A template cannot know their values when it sizes them. */
export const clippedCells = (workbook) =>
  workbook.sheets.flatMap(({ name, cells, layout, hidden }) => {
    if (hidden) return [];
    const taken = new Set(cells.map(({ row, column }) => `${row} ${column}`));
    return cells.flatMap(({ row, column, span = 1, value, formula, format, look }) => {
      const { size, wrap } = LOOKS[look ?? 'label'];
      const room = ((sum(layout.columnWidths.slice(column, column + span)) - PADDING) * 10) / size;
      const told = (text) => [`${placeAddress({ sheet: name, row, column })}: ${text}`];
      if (typeof value === 'number' && format) {
        const shown = numfmt.format(format, value);
        return widthOf(shown) > room ? told(shown) : [];
      }
      const runsOn = !wrap && span === 1 && !taken.has(`${row} ${column + 1}`);
      if (typeof value !== 'string' || !formula || runsOn) return [];
      const lines = wrap ? Math.floor(layout.rowHeights[row] / (size * LINE_HEIGHT)) : 1;
      return widthOf(value) > room * lines ? told(value) : [];
    });
  });
