import { fromCol } from '@borgar/fx';
import { InputError } from '../../core/errors';
import type { Position } from '../../workbook/model';
import { damaged, type Package } from './package';
import { childOf, elementsOf, fromEscapes, localName, type XmlElement } from './xml';

export interface SheetPart {
  name: string;
  path: string;
  hidden: boolean;
  /** Its place among all tabs, chart sheets included, which is how a local name refers to it. */
  tab: number;
}

/** The path of the workbook's own part. */
export function bookPath(file: Package): string {
  const path = file.related('', 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (path.endsWith('.bin')) throw new InputError('It is a binary workbook (.xlsb). Save it as an .xlsx.');
  if (file.has('content.xml')) throw new InputError('It is an OpenDocument file. Save it as an .xlsx.');
  if (!file.has(path) || localName(file.read(path).name) !== 'workbook')
    throw new InputError('It holds no workbook, so it is damaged or not an .xlsx file.');
  return path;
}

export function sheetParts(file: Package, book: string): SheetPart[] {
  const relations = file.relations(book);
  return elementsOf(childOf(file.read(book), 'sheets')).flatMap(({ attributes }, tab) => {
    const { name = '', state = 'visible' } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const relation = relations.find((candidate) => candidate.id === id);
    if (!relation) throw damaged(`its sheet "${name}" is missing`);
    if (relation.type !== 'worksheet') return [];
    return [{ name: fromEscapes(name), path: relation.path, hidden: state !== 'visible', tab }];
  });
}

/** A row or a cell may leave out its address; it then follows the one before. */
export const rowNumber = ({ attributes: { r } }: XmlElement, previous: number): number =>
  r ? Number(r) - 1 : previous + 1;

export function cellsOfRow(element: XmlElement, row: number): [Position, XmlElement][] {
  let column = -1;
  return elementsOf(element, 'c').map((cell) => {
    const letters = cell.attributes.r?.replace(/[\d$]/g, '');
    column = letters ? fromCol(letters) : column + 1;
    return [{ row, column }, cell];
  });
}
