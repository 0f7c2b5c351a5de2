/** A workbook's text must not steer the terminal or break a line. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

const WIDEST = 44;

/** Rows of text in columns. An entry that is too wide pushes its own row only. */
export function inColumns(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row
      .slice(0, -1)
      .forEach(
        ({ length }, column) =>
          (widths[column] = Math.max(widths[column] ?? 0, length > WIDEST ? 0 : length)),
      );
  return rows.map((row) =>
    (indent + row.map((text, column) => oneLine(text).padEnd(widths[column] ?? 0)).join('  ')).trimEnd(),
  );
}
