import { describeLimits, lowerBound } from '../../core/limits';
import { say, t, type Text } from '../../core/text';
import type { Accepts, Argument, Choices, Measure } from '../../functions/arguments';
import { choiceWord, choiceWords, literal } from '../../functions/notation';
import type { Scalar, Validation } from '../../workbook/model';
import type { Book } from './book';
import type { Term } from './formula';
import type { Entry } from './quantity';
import type { Scope } from './scope';

/** A function's argument, a measure, a set of words, free text, or the names in a list's first column. */
export type Acceptable<Key extends string> =
  Argument<unknown, Key> | Measure | { choices: Choices<Key> } | 'text' | { among: Term } | Described;

/** A number whose range is better put in other words, such as a date. */
type Described = Measure & { range: Text };

/** How an input cell checks and offers its values. */
export interface Rule<Key extends string = string> {
  numeric: boolean;
  unit?: string;
  choices?: Choices<Key>;
  /** Characters that the longest value takes. */
  width: number;
  validation(scope: Scope): Validation | undefined;
  /** A test on a filled cell that is true if its value is refused, and what to say then. */
  refusal?: { test(cell: string, scope: Scope): string; reason: string };
  entry(value: Entry): Scalar | undefined;
}

const NOT_LISTED = t('not in the list', 'absent de la liste');
const NOT_LISTED_ONCE = t('unknown, or listed twice', 'inconnu, ou en double');
const CHOOSE = t('Choose from the list.', 'Choisissez dans la liste.');

/** Excel's limit for a drop-down written into the validation itself. */
const LONGEST_INLINE_LIST = 250;

function plainRule(book: Book): Rule<never> {
  return {
    numeric: false,
    width: 28,
    validation: () => undefined,
    entry: (value) => (typeof value === 'object' ? say(value, book.language) : value),
  };
}

function numberRule(measure: Measure | Described, book: Book): Rule<never> {
  const { max, whole = false, unit } = measure;
  const min = lowerBound(measure);
  const reason =
    'range' in measure ? say(measure.range, book.language) : describeLimits(measure, unit, book.language);
  const message =
    'range' in measure
      ? reason
      : say(t(`Enter a number: ${reason}.`, `Entrez un nombre : ${reason}.`), book.language);
  const test = (cell: string) => {
    const tests = [`${cell}${measure.above === undefined ? '<' : '<='}${min}`, `${cell}>${max}`];
    if (whole) tests.push(`${cell}<>INT(${cell})`);
    return `IF(ISNUMBER(${cell}),OR(${tests.join(',')}),TRUE)`;
  };
  return {
    ...plainRule(book),
    numeric: true,
    unit,
    width: 10,
    validation: () => ({ kind: 'number', min, max, whole, message }),
    refusal: { test, reason: say(t(`must be ${reason}`, `attendu : ${reason}`), book.language) },
  };
}

function choiceRule<Key extends string>(choices: Choices<Key>, book: Book): Rule<Key> {
  const words = choiceWords(choices, book.language);
  const inline = words.join().length <= LONGEST_INLINE_LIST && !words.some((word) => /[,;"]/.test(word));
  const range = inline ? undefined : book.wordList(words);
  const message = say(CHOOSE, book.language);
  const listed = (scope: Scope) => range?.text(scope) ?? literal(words);
  return {
    numeric: false,
    choices,
    width: Math.max(8, ...words.map((word) => word.length + 2)),
    validation: (scope) =>
      range ? { kind: 'range', reference: range.text(scope), message } : { kind: 'words', words, message },
    refusal: {
      test: (cell, scope) => `ISNA(MATCH(${cell}&"",${listed(scope)},0))`,
      reason: say(NOT_LISTED, book.language),
    },
    entry: (value) => {
      if (value === undefined) return undefined;
      const key = typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
      if (!(key in choices)) throw new Error(`"${key}" is not among ${Object.keys(choices).join(', ')}`);
      return choiceWord(choices, key, book.language);
    },
  };
}

function nameRule(names: Term, book: Book): Rule<never> {
  return {
    ...plainRule(book),
    width: 24,
    validation: (scope) => ({
      kind: 'range',
      reference: names.text(scope),
      message: say(CHOOSE, book.language),
    }),
    refusal: {
      test: (cell, scope) => `SUMPRODUCT(--(${names.text(scope)}=${cell}))<>1`,
      reason: say(NOT_LISTED_ONCE, book.language),
    },
  };
}

export function ruleOf<Key extends string>(acceptable: Acceptable<Key>, book: Book): Rule<Key> {
  const rule = (): Rule<never> | Rule<Key> => {
    if (acceptable === 'text') return plainRule(book);
    if ('among' in acceptable) return nameRule(acceptable.among, book);
    if ('choices' in acceptable) return choiceRule(acceptable.choices, book);
    if (!('accepts' in acceptable)) return numberRule(acceptable, book);
    const accepts: Accepts<Key> = acceptable.accepts;
    if (accepts.kind === 'month') return numberRule({ unit: '', min: 1, max: 12, whole: true }, book);
    return accepts.kind === 'text' ? plainRule(book) : ruleOf<Key>(accepts, book);
  };
  return rule() as Rule<Key>;
}
