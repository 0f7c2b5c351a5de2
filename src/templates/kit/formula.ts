import { NOT_APPLICABLE } from '../../core/product';
import { say, type Text } from '../../core/text';
import type { Choices } from '../../functions/arguments';
import type { Arguments, Declaration } from '../../functions/declare';
import { choiceWord, literal, qualifiedName } from '../../functions/notation';
import type { Scope } from './scope';

/** What must hold before a formula may run: this reference is a number, or this test is false. */
export type Need = { number: string } | { unless: string };

/** A cell, a range or an expression. It is written out once the sheets have their final shape. */
export interface Term<Key extends string = never> {
  text(scope: Scope): string;
  needs(scope: Scope): Need[];
  /** The same cell for a reader that can do without it; see `maybe`. */
  lenient?: Term;
  choices?: Choices<Key>;
  /** The custom function that it calls. */
  origin?: Declaration;
}

/** A choice between whole formulas. Each side waits for its own inputs only. */
export interface Branch {
  condition: Term;
  then: Formula;
  otherwise: Formula;
}

export type Formula = Term | Branch;

const isTerm = (part: Term | Text): part is Term => 'needs' in part;

export const raw = (text: string): Term => ({ text: () => text, needs: () => [] });

/** A cell that is declared further on. Terms are written out only once every sheet is complete. */
export const later = (term: () => Term): Term => ({
  text: (scope) => term().text(scope),
  needs: (scope) => term().needs(scope),
});

export const dash = raw(literal(NOT_APPLICABLE));

/** A native formula in English syntax. Words given as `t(…)` become text in the workbook's language. */
export function f(strings: TemplateStringsArray, ...parts: (Term | Text)[]): Term {
  const write = (part: Term | Text, scope: Scope) =>
    isTerm(part) ? part.text(scope) : literal(say(part, scope.language));
  return {
    text: (scope) => String.raw({ raw: strings }, ...parts.map((part) => write(part, scope))),
    needs: (scope) => parts.filter(isTerm).flatMap((part) => part.needs(scope)),
  };
}

export const join = (terms: readonly Term[], separator: string): Term => ({
  text: (scope) => terms.map((term) => term.text(scope)).join(separator),
  needs: (scope) => terms.flatMap((term) => term.needs(scope)),
});

/** The words that an argument takes. */
export type WordOf<Declared> = Declared extends { accepts: infer Accepted }
  ? Accepted extends { choices: Choices<infer Key> }
    ? Key
    : never
  : never;

/** A custom call. Arguments are cells or choice words: a number belongs in a cell of its own. */
export function call<Declared extends Arguments>(
  declaration: Declaration<Declared>,
  given: { [Name in keyof Declared]?: Term | WordOf<Declared[Name]> },
): Term {
  const terms = Object.entries(declaration.args).map(([name, { omitted }]) => {
    const term: Term | string | undefined = given[name];
    if (term === undefined && !omitted) throw new Error(`${declaration.id} needs ${name}`);
    return typeof term === 'string' ? raw(literal(term)) : term;
  });
  const used = terms.slice(0, terms.findLastIndex(Boolean) + 1).map((term) => term ?? raw(''));
  return { ...f`${raw(qualifiedName(declaration))}(${join(used, ',')})`, origin: declaration };
}

export const iff = (condition: Term, then: Formula, otherwise: Formula): Branch => ({
  condition,
  then,
  otherwise,
});

/** One of the branches, by the word that a choice cell holds. */
export function cases<Key extends string>(cell: Term<Key>, branches: Record<NoInfer<Key>, Formula>): Formula {
  const entries = Object.entries(branches) as [Key, Formula][];
  const [, last] = entries.pop() as [Key, Formula];
  return entries.reduceRight((otherwise, [key, then]) => iff(is(cell, key), then, otherwise), last);
}

/** Whether a choice cell holds one of these words. */
export function is<Key extends string>(cell: Term<Key>, ...keys: NoInfer<Key>[]): Term {
  const { choices } = cell;
  if (!choices) throw new Error('is() needs a cell with choices');
  const tests = keys.map((key) => {
    const word = { en: key, fr: choiceWord(choices, key, 'fr') };
    // A word such as 2019 is a number once typed.
    return /^\d/.test(key) ? f`${cell}&""=${word}` : f`${cell}=${word}`;
  });
  return tests.length === 1 ? join(tests, '') : f`OR(${join(tests, ',')})`;
}

/**
 * A cell that may be empty or not apply: a custom function then reads a blank, and N(…) reads 0.
 * The formula still waits while the cell applies and has no value.
 */
export const maybe = (cell: Term): Term => cell.lenient ?? cell;

/** Whether an optional or conditional cell holds a number. */
export const given = (cell: Term): Term => f`ISNUMBER(${maybe(cell)})`;

export const originOf = (formula: Formula): Declaration | undefined =>
  'condition' in formula ? (originOf(formula.then) ?? originOf(formula.otherwise)) : formula.origin;

const keyOf = (need: Need) => ('number' in need ? `#${need.number}` : need.unless);

/** The test that is true while something needed has no value; undefined if nothing is needed. */
export function waitingTest(needs: readonly Need[]): string | undefined {
  const distinct = [...new Map(needs.map((need) => [keyOf(need), need])).values()];
  const numbers = distinct.flatMap((need) => ('number' in need ? [need.number] : []));
  const tests = distinct.flatMap((need) => ('unless' in need ? [need.unless] : []));
  if (numbers.length > 0) tests.push(`COUNT(${numbers.join(',')})<${numbers.length}`);
  return tests.length > 1 ? `OR(${tests.join(',')})` : tests[0];
}

/**
 * The formula's text, without "=". It gives "" until all that it needs has a value, so a missing
 * input withholds every result after it, makes no call, and leaves an error on its own cell alone.
 */
export function guarded(formula: Formula, scope: Scope, first: Need[] = [], met: string[] = []): string {
  const lead = 'condition' in formula ? formula.condition : formula;
  const needs = [...first, ...lead.needs(scope)].filter((need) => !met.includes(keyOf(need)));
  const side = (branch: Formula) => guarded(branch, scope, [], [...met, ...needs.map(keyOf)]);
  const body =
    'condition' in formula
      ? `IF(${lead.text(scope)},${side(formula.then)},${side(formula.otherwise)})`
      : lead.text(scope);
  const waiting = waitingTest(needs);
  return waiting ? `IF(${waiting},"",${body})` : body;
}

/** A condition as a plain test that is false while its own inputs are missing. */
export function holds(condition: Term, scope: Scope): string {
  const waiting = waitingTest(condition.needs(scope));
  return waiting ? `IF(${waiting},FALSE,${condition.text(scope)})` : condition.text(scope);
}
