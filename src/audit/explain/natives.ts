import { sum } from '../../core/numbers';
import { roundHalfUp } from '../../core/rounding';
import { isCellError } from '../../workbook/model';
import { errorIn, numberOf, type Operand, order, scalarOf, single, textOf, type Value } from './operands';

// Just enough to tell which branch a formula took and what a call was given, where no engine is at hand.
// No result of the workbook comes from here, and whatever is not plain gives undefined.

type Result = Value | undefined;
type Native = (args: Operand[]) => Operand | Result;

const NOT_FOUND = { error: '#N/A' };

const valuesOf = (args: readonly Operand[]) => args.flatMap(({ rows }) => rows.flat());
const numbersOf = (args: readonly Operand[]) => valuesOf(args).filter((value) => typeof value === 'number');

const arithmetic = (calculate: (a: number, b: number) => number) => (left: Value, right: Value) => {
  // Text with a digit in it may pass for a number or a date.
  if ([left, right].some((value) => typeof value === 'string' && !/\d/.test(value)))
    return { error: '#VALUE!' };
  const result = calculate(numberOf(left) ?? NaN, numberOf(right) ?? NaN);
  return Number.isFinite(result) ? result : undefined;
};

export const OPERATORS: Record<string, (left: Value, right: Value) => Result> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': (a, b) =>
    numberOf(b) === 0 && numberOf(a) !== undefined ? { error: '#DIV/0!' } : arithmetic((x, y) => x / y)(a, b),
  '^': arithmetic((a, b) => a ** b),
  '&': (a, b) => textOf(a) + textOf(b),
  '=': (a, b) => order(a, b) === 0,
  '<>': (a, b) => order(a, b) !== 0,
  '<': (a, b) => order(a, b) < 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>': (a, b) => order(a, b) > 0,
  '>=': (a, b) => order(a, b) >= 0,
};

/** Applies to each value of its one argument. */
const each =
  (read: (value: Value) => Value): Native =>
  ([operand]) =>
    operand && { rows: operand.rows.map((row) => row.map(read)) };

/** Takes single values, and passes an error on. */
const plain =
  (read: (...values: Value[]) => Result): Native =>
  (args) => {
    const values = args.map(scalarOf);
    return values.every((value) => value !== undefined) ? (errorIn(values) ?? read(...values)) : undefined;
  };

const ofNumbers =
  (read: (numbers: number[]) => number): Native =>
  (args) =>
    errorIn(valuesOf(args)) ?? (numbersOf(args).length > 0 ? read(numbersOf(args)) : 0);

const ofTests =
  (method: 'every' | 'some'): Native =>
  (args) => {
    const tests = valuesOf(args).filter((value) => value !== null && typeof value !== 'string');
    return errorIn(tests) ?? (tests.length > 0 ? tests[method](Boolean) : undefined);
  };

/** Whether a value is the one sought, whose text may have the wildcards * and ?. */
function matcher(sought: Value): (value: Value) => boolean {
  if (typeof sought !== 'string') return (value) => value === sought;
  const pattern = sought
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const expression = new RegExp(`^${pattern}$`, 'is');
  return (value) => typeof value === 'string' && expression.test(value);
}

/** Which values of a range meet a criterion that is a number or words, not a comparison. */
function meeting(range: Operand | undefined, criterion: Operand | undefined): boolean[] | undefined {
  const sought = scalarOf(criterion);
  const plainWords = typeof sought === 'string' && !/^[<>=\d]|^$|~/.test(sought);
  return range && (plainWords || typeof sought === 'number')
    ? valuesOf([range]).map(matcher(sought))
    : undefined;
}

const match: Native = ([key, range, kind = single(1)]) => {
  const [sought, values, exact] = [scalarOf(key), range && valuesOf([range]), scalarOf(kind) === 0];
  if (!values || sought === undefined || String(sought).includes('~')) return undefined;
  if (exact) return (sought !== null && values.findIndex(matcher(sought)) + 1) || NOT_FOUND;
  const numbers = values.filter((value) => typeof value === 'number');
  const ascending = numbers.every((value, place) => value >= (numbers[place - 1] ?? value));
  if (scalarOf(kind) !== 1 || typeof sought !== 'number' || !ascending) return undefined;
  return values.findLastIndex((value) => typeof value === 'number' && value <= sought) + 1 || NOT_FOUND;
};

const index: Native = ([source, ...positions]) => {
  const error = errorIn(positions.map(scalarOf));
  if (error) return error;
  const [first, second] = positions.map((position) => numberOf(scalarOf(position)));
  const across = source?.rows.length === 1 && positions.length === 1;
  const [row = 0, column = 1] = across ? [1, first] : [first, second];
  const value = source?.rows[row - 1]?.[column - 1];
  if (value === undefined || (positions.length > 1 && second === undefined)) return undefined;
  if (!source?.region) return single(value);
  const [top, left] = [source.region.top + row - 1, source.region.left + column - 1];
  return { ...single(value), region: { sheet: source.region.sheet, top, bottom: top, left, right: left } };
};

/** Text and logicals count as 0. */
const sumProduct: Native = (args) => {
  const factors = args.map((operand) => valuesOf([operand]));
  const [first = []] = factors;
  if (factors.some(({ length }) => length !== first.length)) return undefined;
  const productAt = (place: number) =>
    factors.map((values) => values[place]).reduce<number>((a, b) => (typeof b === 'number' ? a * b : 0), 1);
  return errorIn(factors.flat()) ?? sum(first.map((_, place) => productAt(place)));
};

const countIfs: Native = (args) => {
  const tests = args.flatMap((range, place) => (place % 2 === 0 ? [meeting(range, args[place + 1])] : []));
  if (tests.some((met) => !met || met.length !== tests[0]?.length)) return undefined;
  return tests[0]?.filter((_, place) => tests.every((met) => met?.[place])).length;
};

export const NATIVES: Record<string, Native> = {
  TRUE: () => true,
  FALSE: () => false,
  AND: ofTests('every'),
  OR: ofTests('some'),
  NOT: plain((value) => (typeof value === 'string' ? undefined : !value)),
  N: plain((value) => numberOf(value) ?? 0),
  ABS: plain((value) => (typeof value === 'number' ? Math.abs(value) : undefined)),
  INT: plain((value) => (typeof value === 'number' ? Math.floor(value) : undefined)),
  ROUND: plain((value, decimals) =>
    typeof value === 'number' && typeof decimals === 'number'
      ? roundHalfUp(value, Math.trunc(decimals))
      : undefined,
  ),
  LEFT: plain((text, count = 1) => (typeof count === 'number' ? textOf(text).slice(0, count) : undefined)),
  ISBLANK: each((value) => value === null),
  ISNUMBER: each((value) => typeof value === 'number'),
  ISTEXT: each((value) => typeof value === 'string'),
  ISERROR: each((value) => value !== null && isCellError(value)),
  ISNA: each((value) => value !== null && isCellError(value) && value.error === '#N/A'),
  COUNT: (args) => numbersOf(args).length,
  COUNTA: (args) => valuesOf(args).filter((value) => value !== null).length,
  SUM: ofNumbers(sum),
  SUMPRODUCT: sumProduct,
  MIN: ofNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b))),
  MAX: ofNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b))),
  COUNTIF: countIfs,
  COUNTIFS: countIfs,
  SUMIF: ([range, criterion, added = range]) => {
    const [met, values] = [meeting(range, criterion), added && valuesOf([added])];
    if (!met || values?.length !== met.length) return undefined;
    return ofNumbers(sum)([{ rows: [values.filter((_, place) => met[place])] }]);
  },
  MATCH: match,
  INDEX: index,
};
