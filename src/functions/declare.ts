import { type Citation, formatCitation, type Reading } from '../core/citation';
import type { Task } from '../core/task';
import type { Text } from '../core/text';
import type { Step } from '../core/trace';
import type { Argument } from './arguments';

export type Result = number | string | boolean | number[][];

/** In the order of the formula. */
export type Arguments = Record<string, Argument<unknown>>;

export type Values<Declared extends Arguments> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

type ExampleCell = number | string | boolean;

export interface Example {
  /** Null leaves an argument out; an array is a range. */
  args: readonly (ExampleCell | null | readonly ExampleCell[] | readonly (readonly ExampleCell[])[])[];
  /** From the text, a published case or a separate calculation. */
  value: Result;
  /** Absolute. By default one part in a million. */
  tolerance?: number;
}

export interface Declaration<Declared extends Arguments = Arguments> {
  /** Also the name shown. Never changes once released, nor do the arguments' order, units and words. */
  id: string;
  help: Text;
  clause: Citation;
  args: Declared;
  unit: string;
  example: Example;
  /** May take seconds: `compute` gives a task, which Excel runs in slices and may cancel. */
  long?: boolean;
  compute(values: Values<Declared>, step: Step): Result | Task<Result>;
}

export const declare = <Declared extends Arguments>(declaration: Declaration<Declared>) => declaration;

/** The functions of one method: a heading in the pane and a page of the reference. */
export interface FunctionGroup {
  id: string;
  title: Text;
  functions: readonly Declaration[];
  readings: readonly Reading[];
}

/** Every export of the given modules is a declaration. Sorted, since bundlers differ on the order of exports. */
export const declaredIn = (...modules: Record<string, Declaration>[]): Declaration[] =>
  modules.flatMap((module) => Object.values(module).sort((a, b) => (a.id < b.id ? -1 : 1)));

/** Likewise for readings, in the order of their clauses. */
export const readingsIn = (module: Record<string, Reading>): Reading[] =>
  Object.values(module).sort((a, b) => sortKey(a).localeCompare(sortKey(b), 'en', { numeric: true }));

const sortKey = ({ clause, text }: Reading) => `${formatCitation(clause)} ${text.en}`;
