import { tokenize, tokenTypes } from '@borgar/fx';
import { InputError } from '../../core/errors';
import { parseRegion } from '../../workbook/address';
import type { Sheet, Workbook } from '../../workbook/model';
import { bookPath, type SheetPart, sheetParts } from './book-part';
import { Package } from './package';
import { readCells, richText, type Shared } from './read-sheet';
import { fromStored } from './stored-calls';
import { childOf, elementsOf, localName, textOf, type XmlElement } from './xml';

// Only the parts that hold values, formulas and names are parsed, so no drawing or extension can stop the reading.

export const MOST_CELLS = 1_000_000;

/** Those that a file names by number only (ECMA-376 part 1, §18.8.30). */
const BUILT_IN_FORMATS: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  22: 'yyyy-mm-dd h:mm',
};

/** Counts closing tags, which an empty cell lacks, before anything is parsed. */
function refuseIfTooMany(file: Package, sheets: readonly SheetPart[]): void {
  let count = 0;
  for (const { path } of sheets) {
    const [xml, closing] = [file.text(path), /<\/(?:\w+:)?c>/g];
    while (closing.test(xml)) {
      if (++count > MOST_CELLS)
        throw new InputError(
          `It is too large: the limit is ${MOST_CELLS.toLocaleString('en')} filled cells.`,
        );
    }
  }
}

function readFormats(styles: XmlElement | undefined): Shared['formats'] {
  const own = elementsOf(childOf(styles, 'numFmts')).map(({ attributes }) => attributes);
  return elementsOf(childOf(styles, 'cellXfs')).map(({ attributes: { numFmtId = '' } }) => {
    const code = own.find((format) => format.numFmtId === numFmtId)?.formatCode ?? BUILT_IN_FORMATS[numFmtId];
    return code === 'General' ? undefined : code;
  });
}

function readShared(file: Package, book: string): Shared {
  const strings: string[] = [];
  const [table, styles] = ['sharedStrings', 'styles'].map((type) => file.related(book, type)?.path);
  if (table) file.read(table, (item) => localName(item.name) === 'si' && strings.push(richText(item)) > 0);
  const { date1904 } = childOf(file.read(book), 'workbookPr')?.attributes ?? {};
  return {
    strings,
    formats: readFormats(styles && file.has(styles) ? file.read(styles) : undefined),
    countsFrom1904: date1904 === '1' || date1904 === 'true',
  };
}

function withNameWrittenOut(sheet: Sheet, name: string, target: string): Sheet {
  const written = parseRegion(target) ? target : `(${target})`;
  const rewrite = (formula: string) =>
    tokenize(formula)
      .map(({ type, value }) =>
        type === tokenTypes.REF_NAMED && value.toLowerCase() === name ? written : value,
      )
      .join('');
  const cells = sheet.cells.map((cell) =>
    cell.formula?.toLowerCase().includes(name) ? { ...cell, formula: rewrite(cell.formula) } : cell,
  );
  return { ...sheet, cells };
}

/** Our names hold for the whole workbook. A sheet's own name that clashes, as on a copied sheet, is written out. */
function withNames(sheets: Sheet[], parts: readonly SheetPart[], book: XmlElement): Workbook {
  const defined = elementsOf(childOf(book, 'definedNames'))
    .map((element) => ({
      name: element.attributes.name ?? '',
      tab: Number(element.attributes.localSheetId ?? -1),
      target: fromStored(textOf(element)).formula.slice(1),
    }))
    .filter(({ name, target }) => target && !/^_xl/i.test(name))
    .sort((a, b) => a.tab - b.tab);
  const names = new Map<string, [string, string]>();
  for (const { name, tab, target } of defined) {
    const key = name.toLowerCase();
    const index = parts.findIndex((part) => part.tab === tab);
    const sheet = sheets[index];
    if (!names.has(key)) names.set(key, [name, target]);
    else if (sheet) sheets[index] = withNameWrittenOut(sheet, key, target);
  }
  return { sheets, names: Object.fromEntries(names.values()) };
}

/** The values, formulas, number formats and names of an .xlsx file. */
export async function readXlsx(bytes: Uint8Array): Promise<Workbook> {
  const file = new Package(bytes);
  const book = bookPath(file);
  const parts = sheetParts(file, book);
  if (parts.length === 0) throw new InputError('It holds no sheet of cells.');
  refuseIfTooMany(file, parts);
  const shared = readShared(file, book);
  const sheets = parts.map(({ name, path, hidden }) => ({
    name,
    cells: readCells(file, path, shared),
    ...(hidden && { hidden }),
  }));
  return withNames(sheets, parts, file.read(book));
}
