import type { Language } from '../core/text';
import { type Cell, isCellError } from '../workbook/model';

/** A cell's value with the decimals of its number format, or five digits if it has none. */
export function showValue(
  { value = '', format }: Pick<Cell, 'value' | 'format'>,
  language: Language,
): string {
  if (isCellError(value)) return value.error;
  if (typeof value !== 'number') return String(value);
  const fixed = format?.match(/0(?:\.(0+))?(%?)/);
  const decimals = fixed?.[1]?.length ?? 0;
  const digits = fixed
    ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
    : { maximumSignificantDigits: 5 };
  return value.toLocaleString(language, { ...digits, style: fixed?.[2] ? 'percent' : 'decimal' });
}
