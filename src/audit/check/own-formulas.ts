import { isFunction, translateFormulaToR1C1 } from '@borgar/fx';
import { MONTH_NAMES, SHORT_MONTH_NAMES } from '../../core/months';
import { readNumber } from '../../core/number-text';
import { fold, t } from '../../core/text';
import { cellAddress, placeAddress, type Region } from '../../workbook/address';
import type { PlacedCell } from '../../workbook/lookup';
import { regionAddress } from '../parts';
import { isEmpty, type Subject } from '../subject';
import { commonest, groupBy } from '../tally';
import { type Finding, finding } from './findings';

// Checks that need no record, for the formulas that users write themselves.

const MONTHS = 12;
const MOST_NAMED = 3;
const MONTH_LISTS = [...Object.values(MONTH_NAMES), ...Object.values(SHORT_MONTH_NAMES)];
const spelling = (value: unknown) => fold(String(value)).replace('.', '');
const MONTH_INDEX = new Map(
  MONTH_LISTS.flatMap((names) => names.map((name, index) => [spelling(name), index])),
);

/** The cells that head a January column and are followed by the other months. */
const januaries = (subject: Subject, cells: readonly PlacedCell[]) =>
  cells.filter(
    (cell) =>
      typeof cell.value === 'string' &&
      cell.value.length < MONTHS &&
      Array.from({ length: MONTHS }).every(
        (_, month) =>
          MONTH_INDEX.get(spelling(subject.value({ ...cell, column: cell.column + month }))) === month,
      ),
  );

/** Equal for formulas that are copies of one another. */
const copyKey = (cell: PlacedCell): string | undefined =>
  cell.formula && translateFormulaToR1C1(cell.formula, cellAddress(cell)).replace(/\s/g, '').toUpperCase();

function monthFindings(subject: Subject, cells: readonly PlacedCell[]): Finding[] {
  const headings = januaries(subject, cells);
  const own = cells.filter((cell) => cell.formula && !subject.originOf(cell));
  return [...groupBy(own, ({ row }) => row)].flatMap(([row, formulas]) => {
    const usual = formulas.length > MONTHS / 2 ? commonest(formulas.map(copyKey)) : undefined;
    const alike = formulas.filter((cell) => usual && copyKey(cell) === usual);
    const [first, last] = [alike[0], alike.at(-1)];
    if (!first || !last || alike.length <= MONTHS / 2) return [];
    // Without month names above it, a row counts as monthly if its like formulas span just twelve columns.
    const heading = headings.findLast(
      ({ row: above, column }) => above < row && column <= first.column && first.column < column + MONTHS,
    );
    const january = heading?.column ?? (last.column - first.column === MONTHS - 1 ? first.column : undefined);
    if (january === undefined) return [];
    const model = cellAddress(first);
    const message = t(
      `It differs from the formula that the other months have, as in ${model}.`,
      `Elle diffère de la formule des autres mois, comme en ${model}.`,
    );
    return Array.from({ length: MONTHS }, (_, month) => subject.cell({ ...first, column: january + month }))
      .filter((cell) => copyKey(cell) !== usual)
      .map((cell) => finding('months', cell, message));
  });
}

const isYear = (value: number) => Number.isInteger(value) && value >= 1900 && value <= 2100;

/** Numbers between a range and its total, or just before the range and of the same make as its first cell. */
function missedBy(subject: Subject, total: PlacedCell, range: Required<Region>): PlacedCell[] {
  const { sheet, top, left, bottom, right } = range;
  const down = left === right && left === total.column && bottom < total.row && top < bottom;
  const across = top === bottom && top === total.row && right < total.column && left < right;
  if (sheet !== total.sheet || !(down || across)) return [];
  const first = subject.cell({ sheet, row: top, column: left });
  const before = subject.cell({ sheet, row: top - Number(down), column: left - Number(across) });
  const gap = down
    ? { ...range, top: bottom + 1, bottom: total.row - 1 }
    : { ...range, left: right + 1, right: total.column - 1 };
  const candidates = [
    ...(down && !isYear(Number(before.value)) ? [before] : []),
    ...subject.lookup.cellsIn(gap),
  ];
  const read = new Set(subject.graph.regionsOf(total).flatMap((region) => subject.lookup.cellsIn(region)));
  const isLikeFirst = (cell: PlacedCell) =>
    copyKey(cell) === copyKey(first) || (!cell.formula && cell !== before);
  return candidates.filter(
    (cell) => typeof cell.value === 'number' && !isEmpty(first) && isLikeFirst(cell) && !read.has(cell),
  );
}

/** Only a formula that is one SUM is taken for the total of what stands beside it. */
function totalFinding(subject: Subject, cell: PlacedCell): Finding[] {
  const functions = subject.graph.tokensOf(cell.formula ?? '').filter(isFunction);
  const [range, ...others] = subject.graph.regionsOf(cell);
  if (!range || others.length > 0 || functions.length !== 1 || functions[0]?.value.toUpperCase() !== 'SUM')
    return [];
  // The totals of several blocks may stand together after them all.
  const inLine = (other: PlacedCell) =>
    range.left === range.right ? other.column === cell.column : other.row === cell.row;
  const isTotal = (other: PlacedCell) => /^=SUM\(/i.test(other.formula ?? '') && inLine(other);
  const missed = missedBy(subject, cell, range)
    .slice(0, MOST_NAMED)
    .filter((other) => !subject.graph.readersOf(other).some(isTotal));
  if (missed.length === 0) return [];
  const [covered, left] = [regionAddress(range, cell.sheet), missed.map(cellAddress).join(', ')];
  return [
    finding(
      'total',
      cell,
      t(`It adds ${covered} but misses ${left}.`, `Elle additionne ${covered} mais omet ${left}.`),
    ),
  ];
}

const isNumberAsText = ({ value, formula }: PlacedCell) =>
  !formula && typeof value === 'string' && readNumber(value) !== undefined;

/** In a template's number input, or wherever one of the user's formulas reads it. */
function textNumberFindings(subject: Subject, formulas: readonly PlacedCell[]): Finding[] {
  const suspects = subject.sheets.flatMap(({ name }) => subject.cellsOn(name)).filter(isNumberAsText);
  if (suspects.length === 0) return [];
  const regions = new Map(
    formulas.flatMap(subject.graph.regionsOf).map((region) => [regionAddress(region), region]),
  );
  const read = new Set(
    [...regions.values()]
      .flatMap((region) => subject.lookup.cellsIn(region).filter(isNumberAsText))
      .map(placeAddress),
  );
  return suspects
    .filter((cell) => {
      const look = subject.originOf(cell)?.cell.look;
      return look ? look === 'input' : read.has(placeAddress(cell));
    })
    .map((cell) =>
      finding(
        'text-number',
        cell,
        t(
          `"${cell.value}" is a number stored as text, which sums skip. Type it again.`,
          `« ${cell.value} » est un nombre stocké en texte, que les sommes ignorent. Ressaisissez-le.`,
        ),
      ),
    );
}

export function ownFormulaFindings(subject: Subject): Finding[] {
  const formulas = subject.graph.order.filter((cell) => !subject.originOf(cell)?.cell.formula);
  const sheets = subject.sheets.filter(({ name }) => formulas.some(({ sheet }) => sheet === name));
  return [
    ...sheets.flatMap(({ name }) => monthFindings(subject, subject.cellsOn(name))),
    ...formulas.flatMap((cell) => totalFinding(subject, cell)),
    ...textNumberFindings(subject, formulas),
  ];
}
