import { InputError } from '../core/errors';
import { describeLimits, isWithin, type Limits } from '../core/limits';
import { type Month, MONTH_NAMES, MONTHS, SHORT_MONTH_NAMES } from '../core/months';
import { readNumber } from '../core/number-text';
import { NOT_APPLICABLE } from '../core/product';
import { fold, t, type Text } from '../core/text';

/** The English word is the key. `also` holds further spellings that are accepted but not offered. */
export type Choices<Key extends string = string> = Readonly<
  Record<Key, { fr: string; nl: string; also?: readonly string[] }>
>;

/** A quantity's unit and range. `slip` is said when a value is out of range: the likely mistake. */
export type Measure = Limits & { unit: string; slip?: string };

/** What a value may be. Templates build their validation from it, so sheet and function agree. */
export type Accepts<Key extends string = string> =
  | ({ kind: 'number' } & Measure)
  | { kind: 'choice'; choices: Choices<Key> }
  | { kind: 'month' }
  | { kind: 'text' };

export interface Argument<Value, Key extends string = string> {
  help: Text;
  accepts: Accepts<Key>;
  /** Takes a range of cells rather than one. */
  range?: boolean;
  /** Present when the argument may be left out. */
  omitted?: { value: Value };
  /** Reads a value that is not blank; `name` is how a message refers to it. */
  read(raw: unknown, name: string): Value;
}

export function isBlank(raw: unknown): boolean {
  if (typeof raw !== 'string') return raw === null || raw === undefined;
  return raw === NOT_APPLICABLE || raw.trim() === '';
}

export function describeAccepted(accepts: Accepts): string {
  if (accepts.kind === 'number') return describeLimits(accepts, accepts.unit);
  if (accepts.kind === 'month') return '1 to 12, or the name of a month';
  if (accepts.kind === 'text') return 'text';
  const words = Object.keys(accepts.choices).map((word) => `"${word}"`);
  return `one of ${words.length > 12 ? `${words.slice(0, 6).join(', ')} and ${words.length - 6} more` : words.join(', ')}`;
}

function show(raw: unknown): string {
  if (typeof raw === 'string') return `"${raw.length > 40 ? `${raw.slice(0, 40)}…` : raw}"`;
  if (typeof raw === 'boolean') return raw ? 'TRUE' : 'FALSE';
  return typeof raw === 'number' ? String(raw) : 'not a plain value';
}

function refusal(name: string, raw: unknown, accepts: Accepts, advice = ''): InputError {
  const blankOrZero = raw === 0 ? 'blank or 0' : show(raw);
  return new InputError(
    `${name} is ${blankOrZero}; it must be ${describeAccepted(accepts)}. ${advice}`.trim(),
  );
}

export function number(help: Text, measure: Measure): Argument<number, never> {
  const accepts = { kind: 'number', ...measure } as const;
  const read = (raw: unknown, name: string) => {
    const value = typeof raw === 'string' ? readNumber(raw) : raw;
    if (value === 'ambiguous') {
      throw new InputError(`${name} is the text ${show(raw)}: thousands or decimals? Enter it as a number.`);
    }
    if (typeof value !== 'number') throw refusal(name, raw, accepts, 'It is not a number.');
    if (!isWithin(value, measure)) throw refusal(name, value, accepts, value > 0 ? measure.slip : '');
    return value;
  };
  return { help, accepts, read };
}

/** Reads any of the given spellings, in any case and with or without accents. */
function words<Value, Key extends string>(
  help: Text,
  accepts: Accepts<Key>,
  spellings: (readonly [Value, readonly string[]])[],
): Argument<Value, Key> {
  const values = new Map<unknown, Value>();
  for (const [value, list] of spellings) {
    for (const word of list) {
      if ((values.get(fold(word)) ?? value) !== value) throw new Error(`"${word}" names two choices`);
      values.set(word, value).set(fold(word), value);
    }
  }
  const read = (raw: unknown, name: string) => {
    const plain = typeof raw === 'string' || typeof raw === 'number' || typeof raw === 'boolean';
    const value = plain ? (values.get(String(raw)) ?? values.get(fold(String(raw)))) : undefined;
    if (value === undefined) throw refusal(name, raw, accepts);
    return value;
  };
  return { help, accepts, read };
}

export function choice<Key extends string>(help: Text, choices: Choices<Key>): Argument<Key, Key> {
  const spellings = (Object.keys(choices) as Key[]).map((key) => {
    const { fr, nl, also = [] } = choices[key];
    return [key, [key, fr, nl, ...also]] as const;
  });
  return words(help, { kind: 'choice', choices }, spellings);
}

export const YES_NO = { yes: { fr: 'oui', nl: 'ja' }, no: { fr: 'non', nl: 'nee' } } as const;

export const flag = (help: Text): Argument<boolean, keyof typeof YES_NO> =>
  words(help, { kind: 'choice', choices: YES_NO }, [
    [true, ['yes', 'oui', 'ja', 'true', 'vrai', 'waar', '1']],
    [false, ['no', 'non', 'nee', 'neen', 'false', 'faux', 'onwaar', '0']],
  ]);

export const month: Argument<Month, never> = words(
  t('Month, as 1 to 12 or by name', 'Mois, de 1 à 12 ou par son nom'),
  { kind: 'month' },
  MONTHS.map((value, index) => {
    const lists = [...Object.values(MONTH_NAMES), ...Object.values(SHORT_MONTH_NAMES)];
    const names = lists.flatMap((list) => list.slice(index, index + 1));
    return [value, [String(value), ...names, ...names.map((name) => name.replace('.', ''))]];
  }),
);

export function text(help: Text): Argument<string, never> {
  const accepts = { kind: 'text' } as const;
  const read = (raw: unknown, name: string) => {
    if (typeof raw !== 'string') throw refusal(name, raw, accepts);
    return raw.trim();
  };
  return { help, accepts, read };
}

/** What 0 reads as, or undefined if it is refused. Desktop Excel sends a blank cell as 0. */
export function zeroReadsAs<Value>(argument: Argument<Value>): Value | undefined {
  try {
    return argument.read(0, '');
  } catch {
    return undefined;
  }
}

/**
 * An argument that may be left out or blank. A blank may arrive as 0, so 0 must either be out of
 * range (it then counts as blank) or be the default. Otherwise the argument has to be required.
 */
export function optional<Value, Key extends string>(
  argument: Argument<Value, Key>,
): Argument<Value | undefined, Key>;
export function optional<Value, Key extends string>(
  argument: Argument<Value, Key>,
  byDefault: NoInfer<Value>,
): Argument<Value, Key>;
export function optional<Value>(argument: Argument<Value>, byDefault?: Value): Argument<Value | undefined> {
  const zero = argument.range ? undefined : zeroReadsAs(argument);
  if (zero !== undefined && zero !== byDefault) {
    throw new Error(`"${argument.help.en}" cannot be optional: a blank cell would pass for a real 0`);
  }
  return {
    ...argument,
    omitted: { value: byDefault },
    read: (raw, name) => (raw === 0 ? byDefault : argument.read(raw, name)),
  };
}

/** For a function whose result is words. */
export const language = optional(
  choice(t('Language of the answer', 'Langue de la réponse'), {
    en: { fr: 'en', nl: 'en', also: ['English', 'anglais', 'Engels'] },
    fr: { fr: 'fr', nl: 'fr', also: ['French', 'français', 'Frans'] },
  }),
  'en',
);
