import { parseRegion, type Region } from './address';
import type { Cell, Place, Workbook } from './model';

export type PlacedCell = Cell & Place;

export const cellsOf = (workbook: Workbook): PlacedCell[] =>
  workbook.sheets.flatMap(({ name, cells }) => cells.map((cell) => ({ ...cell, sheet: name })));

/** Finds cells by place, range or defined name, ignoring letter case as Excel does. */
export class Lookup {
  private readonly sheets = new Map<string, { name: string; rows: PlacedCell[][] }>();
  private readonly names: Map<string, string>;

  constructor(workbook: Workbook) {
    for (const { name, cells } of workbook.sheets) {
      const rows: PlacedCell[][] = [];
      for (const cell of cells) (rows[cell.row] ??= [])[cell.column] = { ...cell, sheet: name };
      this.sheets.set(name.toLowerCase(), { name, rows });
    }
    this.names = new Map(
      Object.entries(workbook.names).map(([name, target]) => [name.toLowerCase(), target]),
    );
  }

  cell({ sheet, row, column }: Place): PlacedCell | undefined {
    return this.sheets.get(sheet.toLowerCase())?.rows[row]?.[column];
  }

  /** A defined name, or a reference as written on `fromSheet`. */
  region(reference: string, fromSheet?: string): Required<Region> | undefined {
    const region = parseRegion(this.names.get(reference.toLowerCase()) ?? reference);
    const sheet = this.sheets.get((region?.sheet ?? fromSheet ?? '').toLowerCase());
    return region && sheet && { ...region, sheet: sheet.name };
  }

  /** The same, if it is a single cell. */
  place(reference: string, fromSheet?: string): Place | undefined {
    const region = this.region(reference, fromSheet);
    if (!region || region.top !== region.bottom || region.left !== region.right) return undefined;
    return { sheet: region.sheet, row: region.top, column: region.left };
  }

  /** The cells that hold something, row by row. */
  cellsIn({ sheet, top, left, bottom, right }: Required<Region>): PlacedCell[] {
    const rows = this.sheets.get(sheet.toLowerCase())?.rows ?? [];
    return rows.slice(top, bottom + 1).flatMap((row) => row.slice(left, right + 1));
  }
}
