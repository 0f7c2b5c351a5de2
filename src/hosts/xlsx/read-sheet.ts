import { MAX_COLS, MAX_ROWS, translateFormulaToA1, translateFormulaToR1C1 } from '@borgar/fx';
import { cellAddress, parseRegion } from '../../workbook/address';
import { serialOf } from '../../workbook/dates';
import type { Area, Cell, CellValue, Position } from '../../workbook/model';
import { cellsOfRow, rowNumber } from './book-part';
import { damaged, type Package } from './package';
import { fromStored } from './stored-calls';
import { childOf, elementsOf, fromEscapes, localName, textOf, type XmlElement } from './xml';

const DAYS_FROM_1900_TO_1904 = 1462;

/** What the sheets of a file share. */
export interface Shared {
  strings: string[];
  /** Number formats, by style. */
  formats: (string | undefined)[];
  countsFrom1904: boolean;
}

/** Plain or in runs; phonetic hints are left out. */
export const richText = (element: XmlElement | undefined): string =>
  fromEscapes([element, ...elementsOf(element, 'r')].map((run) => textOf(childOf(run, 't'))).join(''));

const isDate = (format = '') => /[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*]|\\./g, ''));

function valueOf(cell: XmlElement, shared: Shared, format?: string): CellValue | undefined {
  const { t: type, r: address } = cell.attributes;
  if (type === 'inlineStr') return richText(childOf(cell, 'is'));
  const stored = childOf(cell, 'v');
  const text = textOf(stored);
  if (type === 'str') return stored && fromEscapes(text);
  if (text === '') return undefined;
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'e') return { error: text };
  const number =
    type === 'd'
      ? serialOf(Date.parse(text.replace(/(T[\d:.]+)$/, '$1Z')))
      : Number(text) + (type !== 's' && shared.countsFrom1904 && isDate(format) ? DAYS_FROM_1900_TO_1904 : 0);
  const value = type === 's' ? shared.strings[number] : number;
  if (value === undefined || Number.isNaN(value))
    throw damaged(`the value of cell ${address} cannot be read`);
  return value;
}

const holds = ({ top, left, bottom, right }: Area, { row, column }: Position) =>
  row >= top && row <= bottom && column >= left && column <= right;

const isOnSheet = (position: Position) =>
  holds({ top: 0, left: 0, bottom: MAX_ROWS, right: MAX_COLS }, position);

/** A file writes a shared formula once, and an array formula in the first cell of its result. */
class Formulas {
  private readonly shared = new Map<string, string>();
  private arrays: { area: Area; first: Cell }[] = [];

  add(cell: Cell, element: XmlElement): void {
    const { t: type, si = '', ref = '' } = element.attributes;
    let stored = type === 'dataTable' ? 'TABLE()' : fromEscapes(textOf(element));
    if (type === 'shared' && stored) this.shared.set(si, translateFormulaToR1C1(stored, cellAddress(cell)));
    else if (type === 'shared') stored = translateFormulaToA1(this.shared.get(si) ?? '', cellAddress(cell));
    if (stored) Object.assign(cell, fromStored(stored));
    const area = type === 'array' && ref.includes(':') ? parseRegion(ref) : undefined;
    if (!area || (area.top === area.bottom && area.left === area.right)) return;
    cell.spill = [[cell.value ?? '']];
    this.arrays = [...this.arrays.filter((other) => other.area.bottom >= cell.row), { area, first: cell }];
  }

  /** Whether the cell only shows a part of an array's result, which then takes its value. */
  absorbs(cell: Cell): boolean {
    const { spill, row = 0, column = 0 } = this.arrays.find(({ area }) => holds(area, cell))?.first ?? {};
    if (spill) (spill[cell.row - row] ??= [])[cell.column - column] = cell.value ?? '';
    return !!spill;
  }
}

export function readCells(file: Package, path: string, shared: Shared): Cell[] {
  const cells: Cell[] = [];
  const formulas = new Formulas();
  let row = -1;
  file.read(path, (element) => {
    if (localName(element.name) !== 'row') return false;
    row = rowNumber(element, row);
    for (const [position, source] of cellsOfRow(element, row)) {
      if (source.children.length === 0) continue;
      if (!isOnSheet(position)) throw damaged('a cell lies outside its sheet');
      const format = shared.formats[Number(source.attributes.s ?? 0)];
      const cell: Cell = { ...position, value: valueOf(source, shared, format), ...(format && { format }) };
      if (formulas.absorbs(cell)) continue;
      const formula = childOf(source, 'f');
      if (formula) formulas.add(cell, formula);
      if (cell.formula || cell.value !== undefined) cells.push(cell);
    }
    return true;
  });
  return cells;
}
