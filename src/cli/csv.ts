import { type CellValue, isCellError } from '../workbook/model';

function field(value: CellValue | null | undefined): string {
  if (value === null || value === undefined) return '';
  if (isCellError(value)) return value.error;
  if (typeof value !== 'string') return String(value);
  // The apostrophe stops a spreadsheet from running a user's text as a formula.
  const inert = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A heading line with every key that occurs, then a line a record. */
export function csvLines(records: readonly Record<string, CellValue | null>[]): string[] {
  const keys = [...new Set(records.flatMap(Object.keys))];
  return [keys, ...records.map((record) => keys.map((key) => record[key]))].map((line) =>
    line.map(field).join(','),
  );
}
