import { InputError } from '../core/errors';
import { type Argument, isBlank, zeroReadsAs } from './arguments';

export type List<Value> = (Value | undefined)[];

export const asMatrix = (raw: unknown): unknown[][] =>
  Array.isArray(raw) ? raw.map((row) => (Array.isArray(row) ? row : [row])) : [[raw]];

/** A row or a column of cells. A blank is undefined, and so is 0 where the entry cannot be 0. */
export function listOf<Value, Key extends string>(entry: Argument<Value, Key>): Argument<List<Value>, Key> {
  const zero = zeroReadsAs(entry);
  const read = (raw: unknown, name: string) => {
    const matrix = asMatrix(raw);
    if (matrix.length > 1 && matrix.some((row) => row.length > 1)) {
      throw new InputError(`${name} must be one row or one column, not a block of cells.`);
    }
    return matrix.flat().map((cell, index) => {
      if (isBlank(cell)) return undefined;
      return cell === 0 ? zero : entry.read(cell, `${name}, entry ${index + 1},`);
    });
  };
  return { help: entry.help, accepts: entry.accepts, range: true, read };
}

type Lists = Record<string, List<unknown> | undefined>;
type Entry<Column> = Column extends (infer Value)[] ? Value : undefined;
type Row<Columns extends Lists> = { [Name in keyof Columns]: Entry<Columns[Name]> } & {
  /** Counted from 1, empty rows included, as the user sees it. */
  position: number;
};

/** Reads lists side by side, keyed by argument name, and skips the rows that hold nothing but blanks and 0. */
export function rowsOf<Columns extends Lists>(columns: Columns): Row<Columns>[] {
  const given = Object.entries(columns).filter((entry): entry is [string, List<unknown>] => !!entry[1]);
  const [firstName, first] = given[0] ?? ['', []];
  for (const [name, list] of given) {
    if (list.length !== first.length) {
      throw new InputError(
        `${firstName} has ${first.length} cells and ${name} has ${list.length}; they must be of equal length.`,
      );
    }
  }
  const rows: Row<Columns>[] = [];
  for (let index = 0; index < first.length; index++) {
    if (!given.some(([, list]) => list[index])) continue;
    const row: Record<string, unknown> = { position: index + 1 };
    for (const [name, list] of given) row[name] = list[index];
    rows.push(row as Row<Columns>);
  }
  if (rows.length === 0) throw new InputError(`${firstName} is empty; it needs at least one entry.`);
  return rows;
}

/** An entry that a row in use cannot do without. */
export function entryOf<Line extends { position: number }, Name extends keyof Line & string>(
  row: Line,
  name: Name,
): NonNullable<Line[Name]> {
  const value = row[name];
  if (value === undefined || value === null) {
    throw new InputError(
      `${name}, entry ${row.position}, is missing or 0, though the rest of its row is filled.`,
    );
  }
  return value;
}
