import type { Calculation } from '../audit/calculation';
import { soundnessFindings } from '../audit/check/values';
import { placeAddress } from '../workbook/address';
import { problemsOf } from '../workbook/values';
import { oneLine } from './columns';
import { EXIT, type Terminal } from './terminal';

const MOST_PROBLEMS = 20;

/** What stands in the way of the results. A missing input or an unchecked formula is told but is no fault. */
export function reportProblems(file: string, calculation: Calculation, terminal: Terminal): void {
  const { workbook, sheets } = calculation.subject;
  const problems = [
    ...soundnessFindings(calculation).map(({ kind, place, message }) => ({
      kind,
      cell: place,
      message: message.en,
    })),
    ...problemsOf({ ...workbook, sheets }).filter(({ kind }) => kind !== 'error'),
  ];
  if (problems.some(({ kind }) => kind !== 'missing' && kind !== 'unchecked')) terminal.exitWith(EXIT.faults);
  for (const { cell, message } of problems.slice(0, MOST_PROBLEMS))
    terminal.warn(oneLine(`${file}: ${placeAddress(cell)}: ${message}`));
  if (problems.length > MOST_PROBLEMS) terminal.warn(`${file}: and ${problems.length - MOST_PROBLEMS} more`);
}
