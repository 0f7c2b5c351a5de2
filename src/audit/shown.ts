import type { Language } from '../core/text';
import { dateOf } from '../workbook/dates';
import { type CellValue, isCellError } from '../workbook/model';

const SIGNIFICANT_DIGITS = 6;
const TOLERANCE = 1e-9;

/** Making one costs far more than using it. */
const formatters = new Map<string, Intl.NumberFormat>();

function formatter(language: Language, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = language + JSON.stringify(options);
  const known = formatters.get(key) ?? new Intl.NumberFormat(language, options);
  formatters.set(key, known);
  return known;
}

/** A value for people. With a number format it has the decimals that the sheet shows; without, six digits. */
export function shown(value: CellValue | null | undefined, language: Language, format?: string): string {
  if (value === undefined || value === null) return '';
  if (isCellError(value)) return value.error;
  if (typeof value !== 'number') return typeof value === 'boolean' ? String(value).toUpperCase() : value;
  const pattern = format?.replace(/"[^"]*"|\[[^\]]*]|\\./g, '').split(';')[0] ?? '';
  if (/yy/i.test(pattern)) {
    const date = dateOf(value);
    if (!Number.isNaN(date.getTime())) return date.toISOString().slice(0, 10);
  }
  const fixed = /^[#,]*0(?:\.(0+))?(%?)$/.exec(pattern);
  const decimals = fixed?.[1]?.length ?? 0;
  const large = Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS;
  const options: Intl.NumberFormatOptions = fixed
    ? {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        style: fixed[2] ? 'percent' : 'decimal',
      }
    : {
        useGrouping: large,
        ...(large ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: SIGNIFICANT_DIGITS }),
      };
  return formatter(language, options).format(value + 0);
}

export const withUnit = (text: string, unit: string): string =>
  unit && /\d$/.test(text) ? `${text} ${unit}` : text;

/** Two values with the digits that it takes to tell them apart. */
export function shownApart(
  a: CellValue | undefined,
  b: CellValue | undefined,
  language: Language,
): [string, string] {
  const quoted = (value: CellValue = '') =>
    typeof value === 'string' ? `"${value}"` : shown(value, language);
  return quoted(a) === quoted(b) ? [String(a), String(b)] : [quoted(a), quoted(b)];
}

/** Allows for the last digits, and for a number joined to text where the decimal sign is a comma. */
export function sameValue(a: CellValue = '', b: CellValue = ''): boolean {
  if (isCellError(a) || isCellError(b)) return isCellError(a) && isCellError(b);
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b), 0.001);
  const pointed = (value: unknown) =>
    typeof value === 'string' ? value.replace(/(?<=\d),(?=\d)/g, '.') : value;
  return pointed(a) === pointed(b);
}

/** The user's own day, as 2026-12-31. */
export const today = (): string => new Date().toLocaleDateString('sv');
