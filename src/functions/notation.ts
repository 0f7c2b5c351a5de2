import { describeLimits } from '../core/limits';
import { NAMESPACE } from '../core/product';
import { type Language, t } from '../core/text';
import type { Argument, Choices } from './arguments';
import type { Declaration, Example } from './declare';

// How a function is written out for people: in Excel's help, in the pane and in the reference.

export const qualifiedName = (declaration: Declaration): string => `${NAMESPACE}.${declaration.id}`;

export function signature(declaration: Declaration): string {
  const names = Object.entries(declaration.args).map(([name, { omitted }]) => (omitted ? `[${name}]` : name));
  return `${qualifiedName(declaration)}(${names.join(', ')})`;
}

export const choiceWord = (choices: Choices, key: string, language: Language): string =>
  language === 'en' ? key : (choices[key]?.fr ?? key);

export const choiceWords = (choices: Choices, language: Language): string[] =>
  Object.keys(choices).map((key) => choiceWord(choices, key, language));

/** The range or the words that an argument takes; empty where its help says all. */
export function describeValues({ accepts }: Argument<unknown>, language: Language): string {
  if (accepts.kind === 'number') return describeLimits(accepts, accepts.unit, language);
  return accepts.kind === 'choice' ? choiceWords(accepts.choices, language).join(', ') : '';
}

/** Undefined where the argument is required, or the method chooses its default. */
export function describeDefault(
  { omitted, accepts }: Argument<unknown>,
  language: Language,
): string | undefined {
  const value = omitted?.value;
  if (typeof value === 'boolean') return (value ? t('yes', 'oui') : t('no', 'non'))[language];
  if (typeof value === 'number') return language === 'fr' ? String(value).replace('.', ',') : String(value);
  if (typeof value !== 'string') return undefined;
  return accepts.kind === 'choice' ? choiceWord(accepts.choices, value, language) : value;
}

export function literal(value: Example['args'][number]): string {
  if (value === null) return '';
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if (typeof value !== 'object') return String(value).toUpperCase();
  const rows = (Array.isArray(value[0]) ? value : [value]) as readonly (readonly number[])[];
  return `{${rows.map((row) => row.map(literal).join(',')).join(';')}}`;
}

export const exampleFormula = (declaration: Declaration): string =>
  `=${qualifiedName(declaration)}(${declaration.example.args.map(literal).join(',')})`;
