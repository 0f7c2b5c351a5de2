import { say, t } from '../../../core/text';
import { literal } from '../../../functions/notation';
import { MARK, TOTAL } from '../../../workbook/marks';
import type { Area } from '../../../workbook/model';
import type { Watched } from '../block';

import { refer, type Scope } from '../scope';
import type { SheetBuilder } from '../sheet';
import { countProblems } from '../status';

const IN_ERROR = t(
  'A cell shows an error; its flag gives the cause',
  'Une cellule est en erreur ; son indicateur en donne la cause',
);

export const isWatched = (sheet: SheetBuilder): boolean => sheet.blocks.some((block) => block.watched);

export const watchedOn = (sheet: SheetBuilder): Watched[] =>
  sheet.blocks.flatMap((block) => block.watched?.() ?? []);

/** The formulas that count a sheet's open problems and defaults in use, and word its first problem. */
export function sheetChecks(sheet: SheetBuilder, scope: Scope) {
  const range = (area: Area) => refer(sheet.name, area, scope);
  const watched = watchedOn(sheet);
  const columns = watched.flatMap(({ body, statusColumns }) =>
    statusColumns.map((column) => ({
      statuses: range({ ...body, left: column, right: column }),
      labels: range({ ...body, right: body.left }),
    })),
  );
  const errors = watched.map(({ body }) => `SUMPRODUCT(--ISERROR(${range(body)}))`);
  const found = [MARK.wrong, MARK.missing].flatMap((mark) =>
    columns.map(({ statuses, labels }) => {
      const match = `MATCH("${mark}*",${statuses},0)`;
      // Without its mark, so that the problem is counted where it stands and not here again.
      const [label, words] = [`INDEX(${labels},${match})`, `MID(INDEX(${statuses},${match}),3,200)`];
      const labelled = `${label}&" ("&${words}&")"`;
      if (mark === MARK.wrong) return `TRIM(${labelled})`;
      // An empty list says so in its row of totals, and names itself.
      const unnamed = `OR(${label}="",${label}=${literal(TOTAL)})`;
      return `IF(${unnamed},${words},${labelled})`;
    }),
  );
  return {
    problems: [...columns.map(({ statuses }) => countProblems(statuses)), ...errors].join('+'),
    defaults: columns.map(({ statuses }) => `COUNTIF(${statuses},"*${MARK.byDefault}*")`).join('+') || '0',
    first: found.reduceRight(
      (next, text) => `IFERROR(${text},${next})`,
      literal(say(IN_ERROR, scope.language)),
    ),
  };
}
