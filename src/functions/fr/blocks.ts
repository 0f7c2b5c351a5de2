import { InputError } from '../../core/errors';
import type { Text } from '../../core/text';
import { type Argument, describeAccepted, isBlank, type Measure, number, zeroReadsAs } from '../arguments';
import { asMatrix } from '../ranges';

/** The cells of a row or the columns of a block, in order. */
type Fields = Record<string, Measure>;
type Numbers<Declared extends Fields> = Record<keyof Declared, number>;

/** `blankIsZero` lets a blank stand for 0 in the fields that take 0. */
function recordReader<Declared extends Fields>(help: Text, fields: Declared, blankIsZero: boolean) {
  const entries = Object.entries(fields).map(([field, measure]) => [field, number(help, measure)] as const);
  return (cells: unknown[], name: string): Numbers<Declared> => {
    if (cells.length !== entries.length) {
      throw new InputError(
        `${name} has ${cells.length} cells; it needs ${entries.length}: ${Object.keys(fields).join(', ')}.`,
      );
    }
    const record: Record<string, number> = {};
    entries.forEach(([field, entry], index) => {
      const blank = isBlank(cells[index]);
      if (blank && !(blankIsZero && zeroReadsAs(entry) === 0)) {
        throw new InputError(`${name}, ${field}, is missing; it must be ${describeAccepted(entry.accepts)}.`);
      }
      record[field] = blank ? 0 : entry.read(cells[index], `${name}, ${field},`);
    });
    return record as Numbers<Declared>;
  };
}

/** A few cells of different meanings, in a row or a column. Undefined if all are blank or 0. */
export function recordOf<Declared extends Fields>(
  help: Text,
  fields: Declared,
): Argument<Numbers<Declared> | undefined, never> {
  const readRecord = recordReader(help, fields, true);
  const read = (raw: unknown, name: string) => {
    const cells = asMatrix(raw).flat();
    return cells.every((cell) => cell === 0 || isBlank(cell)) ? undefined : readRecord(cells, name);
  };
  return { help, accepts: { kind: 'text' }, range: true, read };
}

/** A block with a record in each row. Blank rows at its end are dropped, as are rows of 0 where that is no record. */
export function blockOf<Declared extends Fields>(
  help: Text,
  fields: Declared,
): Argument<Numbers<Declared>[], never> {
  const readRecord = recordReader(help, fields, false);
  const takesZeros = Object.values(fields).every((measure) => zeroReadsAs(number(help, measure)) === 0);
  const isFilled = (cell: unknown) => !isBlank(cell) && (takesZeros || cell !== 0);
  const read = (raw: unknown, name: string) => {
    const rows = asMatrix(raw);
    const used = rows.slice(0, rows.findLastIndex((row) => row.some(isFilled)) + 1);
    if (used.length === 0) throw new InputError(`${name} is empty; it needs at least one row.`);
    return used.map((row, index) => readRecord(row, `${name}, row ${index + 1}`));
  };
  return { help, accepts: { kind: 'text' }, range: true, read };
}
