import { t } from '../../core/text';
import type { Acceptable, Rule } from './accepts';
import { holds, type Term } from './formula';
import { type Link, whileMonthsLinked } from './links';
import type { Caption } from './quantity';
import type { Scope } from './scope';
import { ENTERED_INSTEAD, firstOf, MISSING, status } from './status';

export interface MonthlyInput extends Caption {
  accepts: Acceptable<never>;
  /** An example's twelve entries. */
  values?: readonly number[];
  /** Names the twelve cells. */
  name?: string;
  /** Shows their sum. */
  year?: boolean;
  optional?: boolean;
  /** Checked only while this holds; read the row under the same condition. */
  when?: Term;
  link?: Link;
  /** The calculated row that it replaces. */
  overrides?: Caption;
}

const INCOMPLETE = t('needs all twelve months', 'douze mois requis');

export function monthlyStatus(
  spec: MonthlyInput,
  { refusal }: Rule,
  cells: string[],
  range: string,
  scope: Scope,
): string {
  const { language } = scope;
  const filled = `SUMPRODUCT(--(${range}<>""))`;
  const tests: [string, string][] = [
    [`${filled}=0`, spec.optional ? '""' : status('missing', MISSING, language)],
    [`${filled}<12`, status('missing', INCOMPLETE, language)],
  ];
  if (refusal) {
    const refused = `OR(${cells.map((cell) => refusal.test(cell, scope)).join(',')})`;
    tests.push([refused, status('wrong', refusal.reason, language)]);
  }
  const accepted = spec.overrides ? status('enteredInstead', ENTERED_INSTEAD, language) : '""';
  const applying = firstOf(tests, accepted + whileMonthsLinked(spec.link, range, scope));
  return spec.when ? `IF(${holds(spec.when, scope)},${applying},"")` : applying;
}
