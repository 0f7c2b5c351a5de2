import { cellAddress } from '../../workbook/address';
import { type Cell, isCellError, type Sheet } from '../../workbook/model';
import { bookPath, cellsOfRow, rowNumber, sheetParts } from './book-part';
import { RELATIONSHIPS, SCHEMAS } from './chart-xml';
import { Package } from './package';
import { toStored } from './stored-calls';
import { childOf, elementsOf, type Maker, makerLike, toEscapes, type XmlElement } from './xml';

// Changes to a user's file are made in its XML, so that all else stays as it is. A re-save by exceljs loses charts.

export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** `keepsFormula` changes only the stored result. `style` is an index into the file's cell formats. */
export type CellEdit = Cell & { keepsFormula?: boolean; style?: number };

export const textElement = (make: Maker, text: string): XmlElement =>
  make('t', { 'xml:space': 'preserve' }, toEscapes(text));

function storedValue({ value }: Cell, make: Maker, isResult: boolean): [string, ...XmlElement[]] {
  if (value === undefined) return ['n'];
  if (isCellError(value)) return ['e', make('v', {}, value.error)];
  if (typeof value === 'number') return ['n', make('v', {}, String(value))];
  if (typeof value === 'boolean') return ['b', make('v', {}, value ? '1' : '0')];
  return isResult
    ? ['str', make('v', {}, toEscapes(value))]
    : ['inlineStr', make('is', {}, textElement(make, value))];
}

function rewrite(element: XmlElement, edit: CellEdit, make: Maker): void {
  const typed = edit.formula ? make('f', {}, toStored(edit.formula)) : undefined;
  const formula = edit.keepsFormula ? childOf(element, 'f') : typed;
  const [type, ...value] = storedValue(edit, make, !!formula);
  const style = edit.style?.toString() ?? element.attributes.s;
  const kept = edit.keepsFormula ? element.attributes : style ? { s: style } : {};
  element.attributes = { ...kept, r: cellAddress(edit), t: type };
  element.children = formula ? [formula, ...value] : value;
}

const inOrder = (elements: Map<number, XmlElement>) =>
  [...elements].sort(([a], [b]) => a - b).map(([, element]) => element);

export function editCells(sheet: XmlElement, edits: readonly CellEdit[]): void {
  const data = childOf(sheet, 'sheetData');
  if (!data) return;
  const make = makerLike(sheet);
  const rows = new Map<number, XmlElement>();
  let number = -1;
  for (const row of elementsOf(data, 'row')) {
    number = rowNumber(row, number);
    row.attributes.r = String(number + 1);
    rows.set(number, row);
  }
  for (const edit of edits) {
    const row = rows.get(edit.row) ?? make('row', { r: String(edit.row + 1) });
    const cells = new Map<number, XmlElement>();
    for (const [position, cell] of cellsOfRow(row, edit.row)) {
      cell.attributes.r = cellAddress(position);
      cells.set(position.column, cell);
    }
    const cell = cells.get(edit.column) ?? make('c');
    rewrite(cell, edit, make);
    delete row.attributes.spans;
    row.children = inOrder(cells.set(edit.column, cell));
    rows.set(edit.row, row);
  }
  data.children = inOrder(rows);
}

/** Adds a last sheet, or replaces the one of that name. `content` is the worksheet without its cells. */
export function putSheet(
  file: Package,
  { name, hidden, cells }: Omit<Sheet, 'cells'> & { cells: CellEdit[] },
  content = '<sheetData/>',
): XmlElement {
  const book = bookPath(file);
  const xml = `<worksheet xmlns="${MAIN}">${content}</worksheet>`;
  let path = sheetParts(file, book).find((part) => part.name === name)?.path;
  if (path) file.put(path, xml);
  else {
    const contentType = `${SPREADSHEET_TYPE}.worksheet+xml`;
    const added = file.add(book, 'worksheet', { path: 'xl/worksheets/sheet#.xml', contentType, xml });
    const tabs = childOf(file.edit(book), 'sheets');
    const sheetId = Math.max(...elementsOf(tabs).map(({ attributes }) => Number(attributes.sheetId))) + 1;
    const state = hidden ? 'hidden' : 'visible';
    const attributes = { name, sheetId: String(sheetId), state, 'xmlns:r': RELATIONSHIPS, 'r:id': added.id };
    tabs?.children.push(makerLike(tabs)('sheet', attributes));
    path = added.path;
  }
  // Excel rebuilds its calculation chain, but "repairs" a file whose chain lists a cell without a formula.
  file.remove(book, (type) => type === 'calcChain');
  const sheet = file.edit(path);
  editCells(sheet, cells);
  return sheet;
}

/** The same file with one sheet added or replaced. */
export function withSheet(bytes: Uint8Array, sheet: Sheet): Uint8Array {
  const file = new Package(bytes);
  putSheet(file, sheet);
  return file.bytes();
}
