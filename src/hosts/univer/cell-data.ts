import { CellValueType, type ICellData, type Nullable } from '@univerjs/core';
import { ERROR_TYPE_SET, type ErrorType } from '@univerjs/engine-formula';
import { type Cell, type CellValue, isCellError } from '../../workbook/model';

/** A formula goes in without its stored result, so that no stale value can pass for a calculated one. */
export function toCellData({ value, formula }: Cell): ICellData {
  if (formula) return { f: formula };
  if (value === undefined) return {};
  if (isCellError(value)) return { f: `=${value.error}` };
  if (typeof value === 'boolean') return { v: Number(value), t: CellValueType.BOOLEAN };
  return { v: value, t: typeof value === 'number' ? CellValueType.NUMBER : CellValueType.STRING };
}

export function fromCellData(data: Nullable<ICellData>, message?: string): CellValue | undefined {
  const value = data?.v ?? undefined;
  if (value === undefined) return undefined;
  if (data?.t === CellValueType.BOOLEAN) return Boolean(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? { error: String(value), message } : value;
}
