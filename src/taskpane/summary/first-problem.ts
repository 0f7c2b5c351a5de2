import { inputFindings } from '../../audit/check/inputs';
import { Subject } from '../../audit/subject';
import type { Host } from '../../workbook/host';
import type { Place } from '../../workbook/model';
import { RECORD_SHEET } from '../../workbook/record';
import { problemsOf } from '../../workbook/values';

/** The cell to mend. A status tells its row; the template's record tells which input of that row is meant. */
export async function firstProblemOn(host: Host, sheet: string): Promise<Place> {
  const records = (await host.taken()).sheets.filter((name) => name.startsWith(RECORD_SHEET));
  const workbook = await host.read([sheet, ...records]);
  const problems = problemsOf(workbook).filter(({ cell }) => cell.sheet === sheet);
  // As on the summary, a refused input comes before a missing one.
  const first = problems.find(({ kind }) => kind === 'wrong') ?? problems[0];
  if (!first) return { sheet, row: 0, column: 0 };
  const input = inputFindings(new Subject(workbook)).find(
    ({ kind, place }) => ['missing', 'blank', 'refused'].includes(kind) && place.row === first.cell.row,
  );
  return input?.place ?? first.cell;
}
