import { sheetPrefix } from '../../workbook/address';
import { FONT, type Look, LOOKS } from '../../workbook/looks';
import { REVIEW_COPY_NAME, type ReviewPlan } from '../../workbook/review-plan';
import { bookPath, sheetParts } from './book-part';
import { editCells, putSheet } from './edit-sheet';
import { addNotes } from './notes';
import { Package } from './package';
import { childOf, elementsOf, insertAfter, localName, makerLike, removeFrom, type XmlElement } from './xml';

const BEFORE_NAMES = ['sheets', 'functionGroups', 'externalReferences'];
const LIST_LOOKS = ['title', 'header', 'label'] as const;

/** Against slips only: it has no password, and rows and columns can still be resized. */
function protect(sheet: XmlElement): void {
  removeFrom(sheet, ({ name }) => ['sheetProtection', 'protectedRanges'].includes(localName(name)));
  const rights = { sheet: '1', objects: '1', scenarios: '1', formatColumns: '0', formatRows: '0' };
  insertAfter(sheet, ['sheetData', 'sheetCalcPr'], makerLike(sheet)('sheetProtection', rights));
}

/** Protection spares unlocked cells, and would hide the formulas of cells marked as hidden. */
function lockEveryCell(styles: XmlElement): void {
  const formats = ['cellStyleXfs', 'cellXfs'].flatMap((list) => elementsOf(childOf(styles, list)));
  for (const format of formats) removeFrom(format, ({ name }) => localName(name) === 'protection');
}

/** Returns the index of the new cell format. */
function addStyle(styles: XmlElement, look: Look): number {
  const make = makerLike(styles);
  const append = (name: string, element: XmlElement) => {
    const list = childOf(styles, name);
    list?.children.push(element);
    if (list) list.attributes.count = String(elementsOf(list).length);
    return String(Math.max(0, elementsOf(list).length - 1));
  };
  const { size, bold, colour, fill, wrap } = LOOKS[look];
  const rgb = (hex: string) => ({ rgb: `FF${hex.slice(1)}` });
  const face = [make('sz', { val: String(size) }), make('color', rgb(colour)), make('name', { val: FONT })];
  const fontId = append('fonts', make('font', {}, ...(bold ? [make('b')] : []), ...face));
  const pattern = fill && make('patternFill', { patternType: 'solid' }, make('fgColor', rgb(fill)));
  const fillId = pattern ? append('fills', make('fill', {}, pattern)) : '0';
  const alignment = make('alignment', { horizontal: 'left', vertical: 'top', wrapText: wrap ? '1' : '0' });
  const applied = { applyFont: '1', applyFill: '1', applyAlignment: '1' };
  return Number(
    append('cellXfs', make('xf', { numFmtId: '0', fontId, fillId, borderId: '0', ...applied }, alignment)),
  );
}

function addList(file: Package, { list }: ReviewPlan, styles: XmlElement | undefined): XmlElement {
  const indexes = new Map<Look | undefined, number>(
    styles && LIST_LOOKS.map((look) => [look, addStyle(styles, look)]),
  );
  const columns = list.columnWidths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return putSheet(
    file,
    { name: list.name, cells: list.cells.map((cell) => ({ ...cell, style: indexes.get(cell.look) })) },
    `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>${columns.join('')}</cols><sheetData/>` +
      '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>',
  );
}

function editNames(book: XmlElement, { droppedNames, list }: ReviewPlan): void {
  const make = makerLike(book);
  const names = childOf(book, 'definedNames') ?? make('definedNames');
  if (!book.children.includes(names)) insertAfter(book, BEFORE_NAMES, names);
  removeFrom(names, ({ attributes: { name = '' } }) => [...droppedNames, REVIEW_COPY_NAME].includes(name));
  names.children.push(make('definedName', { name: REVIEW_COPY_NAME }, `${sheetPrefix(list.name)}$A$1`));
}

/** The user's own file, changed only as the plan says, protected, and no longer asking for the add-in. */
export function writeReviewCopy(bytes: Uint8Array, plan: ReviewPlan): Uint8Array {
  const file = new Package(bytes);
  const book = bookPath(file);
  for (const { name, path, tab } of sheetParts(file, book)) {
    const replaced = plan.replaced.filter(({ sheet }) => sheet === name);
    const refreshed = plan.refreshed.filter(({ sheet }) => sheet === name);
    editCells(file.edit(path), [...replaced, ...refreshed.map((cell) => ({ ...cell, keepsFormula: true }))]);
    protect(file.edit(path));
    const notes = replaced.flatMap(({ row, column, note }) => (note ? [{ row, column, note }] : []));
    addNotes(file, path, tab, notes);
  }
  const stylesPath = file.related(book, 'styles')?.path;
  const styles = stylesPath && file.has(stylesPath) ? file.edit(stylesPath) : undefined;
  if (styles) lockEveryCell(styles);
  protect(addList(file, plan, styles));
  editNames(file.edit(book), plan);
  file.remove('', (type) => type === 'webextensiontaskpanes');
  return file.bytes();
}
