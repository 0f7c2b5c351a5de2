import { LANGUAGES, type Text } from '../core/text';
import type { Cell } from '../workbook/model';

// The pane reads a template's sheets by their headings, in whichever language they were laid out.

export const says = (cell: Cell | undefined, words: Text): boolean =>
  LANGUAGES.some((language) => cell?.value === words[language]);

export const textOf = (cell?: Cell): string => (typeof cell?.value === 'string' ? cell.value : '');

export const numberOf = (cell?: Cell): number | undefined =>
  typeof cell?.value === 'number' ? cell.value : undefined;
