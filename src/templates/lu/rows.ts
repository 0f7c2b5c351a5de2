import { t } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { SPECIFIC } from '../../methods/lu/dwelling/building';
import { dash, f, type Form, type FormCell, iff, maybe, type Term } from '../kit';
import { asFlag } from '../kit/columns';
import type { FormCalc } from '../kit/form';
import type { Caption } from '../kit/quantity';
import { fixedCell } from '../kit/scope';
import type { Results } from '../kit/summary/results';

export const YES_OR_NO = { choices: YES_NO };
export const ZERO = f`0`;

/** A yearly energy for each m² of the reference area. */
export const PER_AREA = { unit: SPECIFIC, decimals: 2 };

/** A 1 or 0 for each row, summed below. */
export const FAILS = {
  label: asFlag(t('Not met', 'Non respecté')),
  decimals: 0,
  total: true,
};

/** A table's value that the user may replace. It is not looked up meanwhile, so a plant that no table lists leaves no error. */
export function replaceable(form: Form, spec: FormCalc & Required<Pick<FormCalc, 'enteredInstead'>>): Term {
  const isEmpty = fixedCell((scope) => cell.isEmpty.text(scope));
  const origin = 'origin' in spec.formula ? spec.formula.origin : undefined;
  const cell: FormCell = form.calc({
    clause: origin?.clause,
    ...spec,
    formula: iff(isEmpty, spec.formula, dash),
  });
  return cell;
}

/** A cell that counts as 0 where it does not apply. */
export const orZero = (cell: Term): Term => f`N(${maybe(cell)})`;

/** A number of faults, as a requirement that there be none. */
export function noneFail(results: Results, caption: Caption, count: Term): void {
  results.requirement({ ...caption, decimals: 0, value: count, limit: ZERO });
}
