import type { Citation } from '../../core/citation';
import type { Text } from '../../core/text';
import type { Scalar } from '../../workbook/model';
import type { Acceptable } from './accepts';
import { dash, type Formula, iff, originOf, type Term } from './formula';
import type { Link } from './links';

/** What a row or a column says about its quantity. A custom call supplies its own unit and clause. */
export interface Caption {
  label: Text;
  symbol?: string;
  unit?: string;
  clause?: Citation;
  /** Shown, never rounded. By default it follows the unit. */
  decimals?: number;
  /** An Excel number format, in place of `decimals`. */
  format?: string;
}

/** An example's entry: a number, a choice's English word, true or false, or words in both languages. */
export type Entry = Scalar | Text | undefined;

export interface InputSpec<Key extends string> extends Caption {
  accepts: Acceptable<Key>;
  /** Used, and marked as a default, while the cell is empty. */
  default?: number | NoInfer<Key> | Formula;
  /** May stay empty without a default; formulas then see it as `maybe` does. */
  optional?: boolean;
  /** Asked for only while this holds. */
  when?: Term;
  link?: Link;
}

export interface CalcSpec extends Caption {
  formula: Formula;
  /** Calculated only while this holds; otherwise "–", or `otherwise`. */
  when?: Term;
  otherwise?: Formula;
  /** Gives words or TRUE/FALSE rather than a number. */
  text?: boolean;
  /** Stands out as a result. */
  result?: boolean;
  /** For the cell of `enteredInstead`. */
  link?: Link;
}

export const formulaOf = ({ formula, when, otherwise = dash }: CalcSpec): Formula =>
  when ? iff(when, formula, otherwise) : formula;

export const isFormula = (value: unknown): value is Formula => typeof value === 'object' && value !== null;

export function withOrigin<Spec extends Caption>(spec: Spec, formula: Formula): Spec {
  const origin = originOf(formula);
  return { unit: origin?.unit, clause: origin?.clause, ...spec };
}

const DECIMALS: Record<string, number> = {
  '': 3,
  'W/(m²·K)': 3,
  'W/(m·K)': 3,
  'm²·K/W': 3,
  m: 3,
  Ms: 4,
  'W/K': 2,
  'm²': 2,
  MJ: 0,
  kWh: 0,
  kg: 0,
  Kh: 0,
  'J/K': 0,
  '°': 0,
};

export function formatOf({ format, unit = '', decimals = DECIMALS[unit] ?? 1 }: Caption): string {
  return format ?? `#,##0${decimals > 0 ? `.${'0'.repeat(decimals)}` : ''}`;
}

export const lookOf = ({ text, result }: Pick<CalcSpec, 'text' | 'result'>) =>
  result ? 'result' : text ? 'calculatedText' : 'calculated';
