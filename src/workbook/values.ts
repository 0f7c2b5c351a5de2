import { InputError } from '../core/errors';
import { cellsOf, Lookup, type PlacedCell } from './lookup';
import { MARK, TOTAL } from './marks';
import { type CellValue, isCellError, type Scalar, type Workbook } from './model';

/** Each defined name that refers to a single cell, with that cell. */
export function namedCells(workbook: Workbook): [string, PlacedCell][] {
  const lookup = new Lookup(workbook);
  return Object.keys(workbook.names).flatMap((name) => {
    const place = lookup.place(name);
    return place ? [[name, lookup.cell(place) ?? place]] : [];
  });
}

/** Null where the cell is empty or its result is withheld. */
export const namedValues = (workbook: Workbook): Record<string, CellValue | null> =>
  Object.fromEntries(
    namedCells(workbook).map(([name, { value = '' }]) => [name, value === '' ? null : value]),
  );

/** A copy with values entered into cells given by name or address. Undefined empties a cell. */
export function withInputs(workbook: Workbook, inputs: Record<string, Scalar | undefined>): Workbook {
  const lookup = new Lookup(workbook);
  const sheets = workbook.sheets.map((sheet) => ({ ...sheet }));
  for (const [reference, value] of Object.entries(inputs)) {
    const place = lookup.place(reference);
    const sheet = sheets.find(({ name }) => name === place?.sheet);
    if (!place || !sheet) {
      throw new InputError(
        `"${reference}" is neither the name of a single cell nor an address such as Sheet!D5.`,
      );
    }
    const { row, column } = place;
    const old = sheet.cells.find((cell) => cell.row === row && cell.column === column);
    sheet.cells = [
      ...sheet.cells.filter((cell) => cell !== old),
      { ...old, row, column, value, formula: undefined },
    ];
  }
  return { ...workbook, sheets };
}

export interface Problem {
  kind: 'error' | 'wrong' | 'missing';
  cell: PlacedCell;
  message: string;
}

/** The error cells of a calculated workbook, and the inputs that its status cells report. */
export function problemsOf(workbook: Workbook): Problem[] {
  const lookup = new Lookup(workbook);
  return cellsOf(workbook).flatMap((cell): Problem[] => {
    const { value, formula } = cell;
    if (isCellError(value))
      return [{ kind: 'error', cell, message: `${value.error} ${value.message ?? ''}`.trim() }];
    const kind = (['wrong', 'missing'] as const).find((mark) => String(value).startsWith(MARK[mark]));
    if (!kind || !formula) return [];
    const label = lookup.cell({ ...cell, column: 0 })?.value;
    const subject = label && label !== TOTAL && !isCellError(label) ? `${label}: ` : '';
    return [{ kind, cell, message: subject + String(value).slice(1).trim() }];
  });
}
