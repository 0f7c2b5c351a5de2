import { translateFormulaToR1C1 } from '@borgar/fx';
import type { ICellData } from '@univerjs/core';
import { cellAddress } from '../../workbook/address';
import type { Cell } from '../../workbook/model';
import { toCellData } from './cell-data';

/**
 * Writes the cells of one sheet with each copy of a formula pointing to its first, as Excel's files do.
 * Univer then parses it once.
 */
export function sharingFormulas(sheetId: string): (cell: Cell) => ICellData {
  const ids = new Map<string, string>();
  return (cell) => {
    if (!cell.formula) return toCellData(cell);
    const relative = translateFormulaToR1C1(cell.formula, cellAddress(cell));
    const known = ids.get(relative);
    if (known) return { si: known };
    const si = `${sheetId}-${ids.size}`;
    ids.set(relative, si);
    return { f: cell.formula, si };
  };
}
