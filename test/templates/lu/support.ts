import { expectClose } from '../../support/expect';

/** Numbers to one part in a million, words exactly. */
export function expectNames(names, expected) {
  for (const [name, value] of Object.entries(expected)) {
    if (typeof value === 'number') expectClose(names[name], value);
    else expect([name, names[name]]).toEqual([name, value]);
  }
}

/** The first sheet, a cell a line. */
export const summaryText = (workbook) => workbook.sheets[0].cells.map(({ value }) => value).join('\n');
