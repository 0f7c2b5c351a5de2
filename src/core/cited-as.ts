import type { Citation } from './citation';
import type { Step, StepValue } from './trace';

/** Records another method's steps under this clause, where one text repeats the equations of another. */
export function citedAs(clause: Citation, step: Step): Step {
  const recited =
    (record: Step['table']) =>
    <Value extends StepValue>(symbol: string, unit: string, _: Citation, value: Value, note?: string) =>
      record(symbol, unit, clause, value, note);
  return Object.assign(recited(step), {
    table: recited(step.table),
    byDefault: recited(step.byDefault),
    reading: step.reading,
  });
}
