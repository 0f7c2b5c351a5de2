import { InputError, messageOf } from '../../core/errors';
import { readNumber } from '../../core/number-text';
import { type Language, t } from '../../core/text';
import type { Argument } from '../../functions/arguments';
import type { Declaration, Example } from '../../functions/declare';
import { choiceWord, literal, qualifiedName } from '../../functions/notation';
import { parseRegion } from '../../workbook/address';

// From what is typed in the form to a formula. In a list, ";" parts the entries and "|" the rows.

type Constant = Example['args'][number];

export interface ReadEntry {
  /** As it stands in the formula; empty where it is left out. */
  text: string;
  /** Undefined for a reference, whose value only the sheet knows. */
  constant?: Constant;
  problem?: string;
}

const REQUIRED = t('This argument is required.', 'Cet argument est obligatoire.');
const RAGGED = t(
  'Every row needs the same number of entries.',
  'Chaque ligne doit avoir le même nombre de valeurs.',
);

function scalar(typed: string): number | string {
  // A point is a decimal point, as in the examples.
  const number = /^-?\d+\.\d+$/.test(typed) ? Number(typed) : readNumber(typed);
  return typeof number === 'number' ? number : typed;
}

function constantOf(typed: string, { range }: Argument<unknown>, language: Language): NonNullable<Constant> {
  if (!range) return scalar(typed);
  const rows = typed.split('|').map((row) => row.split(';').map((entry) => scalar(entry.trim())));
  if (rows.some(({ length }) => length !== rows[0]?.length)) throw new InputError(RAGGED[language]);
  return rows;
}

/** A value that the argument takes; or else a cell, a range, a defined name, or any formula after "=". */
export function readEntry(
  [name, argument]: [string, Argument<unknown>],
  entry: string,
  { names, language }: { names: readonly string[]; language: Language },
): ReadEntry {
  const typed = entry.trim();
  if (typed === '')
    return { text: '', constant: null, problem: argument.omitted ? undefined : REQUIRED[language] };
  if (typed.startsWith('=')) return { text: typed.slice(1) };
  const isReference =
    !!parseRegion(typed) || names.some((known) => known.toLowerCase() === typed.toLowerCase());
  try {
    const constant = constantOf(typed, argument, language);
    argument.read(constant, name);
    return isReference && argument.accepts.kind === 'text'
      ? { text: typed }
      : { text: literal(constant), constant };
  } catch (error) {
    return { text: typed, problem: isReference ? undefined : messageOf(error) };
  }
}

export function formulaOf(declaration: Declaration, entries: readonly ReadEntry[]): string {
  const given = entries.slice(0, entries.findLastIndex(({ text }) => text !== '') + 1);
  return `=${qualifiedName(declaration)}(${given.map(({ text }) => text).join(',')})`;
}

/** The example's arguments as they would be typed. */
export function exampleEntries({ args, example }: Declaration, language: Language): string[] {
  return Object.values(args).map(({ accepts }, index) => {
    const write = (value: unknown): string => {
      if (Array.isArray(value)) return value.map(write).join(Array.isArray(value[0]) ? ' | ' : '; ');
      const word = typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? '');
      return accepts.kind === 'choice' ? choiceWord(accepts.choices, word, language) : word;
    };
    return write(example.args[index]);
  });
}
