import { PRODUCT } from '../../core/product';
import { cellAddress } from '../../workbook/address';
import type { Position } from '../../workbook/model';
import { RELATIONSHIPS } from './chart-xml';
import { MAIN, SPREADSHEET_TYPE, textElement } from './edit-sheet';
import type { Package } from './package';
import { childOf, elementsOf, insertAfter, makerLike } from './xml';

export type Note = Position & { note: string };

/** What stands before `legacyDrawing` in a worksheet (ECMA-376 part 1, §18.3.1.99). */
const BEFORE_LEGACY_DRAWING =
  `sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState
  dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions
  pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing`.split(
    /\s+/,
  );

/** Shapes are numbered in blocks. Ours start well above those of any notes that the file has. */
const SHAPES_PER_BLOCK = 1024;
const FIRST_BLOCK = 1000;
const BLOCKS_PER_SHEET = 100;

const EMPTY_DRAWING = (block: number) =>
  `<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:x="urn:schemas-microsoft-com:office:excel">
  <o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="${block}"/></o:shapelayout>
  <v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype></xml>`;

const shape = ({ row, column }: Position, id: number) =>
  `<v:shape xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel" id="_x0000_s${id}" type="#_x0000_t202" style="position:absolute;width:300pt;height:110pt;visibility:hidden" fillcolor="#ffffe1"><v:textbox/>` +
  `<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:Anchor>${column + 1},10,${row},2,${column + 6},10,${row + 7},2</x:Anchor>` +
  `<x:AutoFill>False</x:AutoFill><x:Row>${row}</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`;

/** A note's frame is VML, which older files do not write as sound XML; so it is edited as text. */
function addFrames(file: Package, sheetPath: string, tab: number, notes: readonly Note[]): void {
  const sheet = file.edit(sheetPath);
  const block = FIRST_BLOCK + tab * BLOCKS_PER_SHEET;
  const ids = Object.values(childOf(sheet, 'legacyDrawing')?.attributes ?? {});
  let drawing = file.relations(sheetPath).find(({ id }) => ids.includes(id));
  if (!drawing) {
    drawing = file.add(sheetPath, 'vmlDrawing', {
      path: 'xl/drawings/vmlDrawing#.vml',
      contentType: 'application/vnd.openxmlformats-officedocument.vmlDrawing',
      xml: EMPTY_DRAWING(block),
    });
    const link = makerLike(sheet)('legacyDrawing', { 'xmlns:r': RELATIONSHIPS, 'r:id': drawing.id });
    insertAfter(sheet, BEFORE_LEGACY_DRAWING, link);
  }
  const shapes = notes.map((note, index) => shape(note, block * SHAPES_PER_BLOCK + index + 1)).join('');
  file.put(
    drawing.path,
    file.text(drawing.path).replace(/<\/xml>\s*$/, (end) => shapes + end),
  );
}

/** Puts a note on each cell; a note that the cell has already keeps its words, and ours follow. */
export function addNotes(file: Package, sheetPath: string, tab: number, notes: readonly Note[]): void {
  if (notes.length === 0) return;
  const { path } =
    file.related(sheetPath, 'comments') ??
    file.add(sheetPath, 'comments', {
      path: 'xl/comments#.xml',
      contentType: `${SPREADSHEET_TYPE}.comments+xml`,
      xml: `<comments xmlns="${MAIN}"><authors/><commentList/></comments>`,
    });
  const comments = file.edit(path);
  const make = makerLike(comments);
  const [authors, list] = [childOf(comments, 'authors'), childOf(comments, 'commentList')];
  const authorId = String(elementsOf(authors).length);
  authors?.children.push(make('author', {}, PRODUCT));
  const existing = new Map(elementsOf(list).map((item) => [item.attributes.ref, childOf(item, 'text')]));
  for (const { note, ...position } of notes) {
    const ref = cellAddress(position);
    const earlier = existing.get(ref);
    const run = make('r', {}, textElement(make, earlier ? `\n\n${note}` : note));
    if (earlier) earlier.children.push(run);
    else list?.children.push(make('comment', { ref, authorId }, make('text', {}, run)));
  }
  const unframed = notes.filter((note) => !existing.has(cellAddress(note)));
  addFrames(file, sheetPath, tab, unframed);
}
