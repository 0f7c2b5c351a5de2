import type { Citation } from '../../../core/citation';
import { t, type Text } from '../../../core/text';
import type { Form, Formula, Term } from '../../kit';

/** By their subscripts in the text. */
export const UNITS = {
  ref: t('The tested unit', 'Le groupe testé'),
  ser: t('The project’s unit', 'Le groupe du projet'),
};

/** Opens the section that compares the two units, and returns how to add a row to it. */
export function scalingRow(form: Form, when: Term) {
  form.section(t('From the tested unit to the project’s', 'Du groupe testé à celui du projet'));
  return (label: Text, symbol: string, clause: Citation, formula: Formula, unit = ''): Term =>
    form.calc({ label, symbol, unit, clause, when, formula });
}
