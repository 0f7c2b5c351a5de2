import { PRODUCT } from '../core/product';
import type { Sheet, Workbook } from '../workbook/model';

export const MARKS_TITLE = `${PRODUCT} sign-off: the marks of reviewers, a row each.`;

export const isMarksSheet = ({ cells }: Sheet): boolean =>
  cells.some(({ column, value }) => column === 0 && value === MARKS_TITLE);

/** The first of "Name", "Name (2)" and so on that no sheet has. */
export function freeSheetName({ sheets }: Workbook, wanted: string): string {
  const taken = new Set(sheets.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted} (${count})`;
  return name;
}
