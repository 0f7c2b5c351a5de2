import type { Plot } from './host';
import { Lookup } from './lookup';
import { type CellValue, isCellError, type Workbook } from './model';

/** The values of a range, row by row, with "" for an empty cell. */
export function valuesIn(lookup: Lookup, reference: string): CellValue[] {
  const region = lookup.region(reference);
  if (!region) return [];
  const { sheet, top, left, bottom, right } = region;
  const width = right - left + 1;
  return Array.from({ length: (bottom - top + 1) * width }, (_, index) => {
    const place = { sheet, row: top + Math.floor(index / width), column: left + (index % width) };
    return lookup.cell(place)?.value ?? '';
  });
}

/** The charts in the layout of a calculated workbook's sheet. */
export function plotsOf(workbook: Workbook, sheet: string): Plot[] {
  const lookup = new Lookup(workbook);
  const charts = workbook.sheets.find(({ name }) => name === sheet)?.layout?.charts ?? [];
  return charts.map(({ title, categories, series }) => ({
    title,
    categories: valuesIn(lookup, categories).map((value) =>
      isCellError(value) ? value.error : String(value),
    ),
    series: series.map(({ name, kind, values }) => ({
      name,
      kind,
      values: valuesIn(lookup, values).map((value) => (typeof value === 'number' ? value : null)),
    })),
  }));
}
