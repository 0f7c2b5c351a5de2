import { readNumber } from '../../../src/core/number-text';
import { cellAddress } from '../../../src/workbook/address';
import type { Area, Cell, Chart, Place, Position, Scalar, Workbook } from '../../../src/workbook/model';
import { withMovedRows } from '../../../src/workbook/row-edit';
import { HostError } from './api';

/** Whatever was set or called that has no effect on the calculation, by its path: "Format.Font.Bold". */
export type Settings = Record<string, unknown>;

export interface HostCell extends Cell {
  settings: Settings;
}

export interface HostChart {
  settings: Settings;
  series: (Chart['series'][number] & { categories: string; settings: Settings })[];
}

export class HostSheet {
  hidden = false;
  cells = new Map<string, HostCell>();
  readonly settings: Settings = {};
  /** Of whole rows, by their number. */
  rows = new Map<number, Settings>();
  readonly merges: Area[] = [];
  readonly highlights: { area: Area; settings: Settings }[] = [];
  readonly charts: HostChart[] = [];

  constructor(readonly name: string) {}

  at(position: Position): HostCell {
    const cell = this.cells.get(cellAddress(position)) ?? {
      row: position.row,
      column: position.column,
      settings: {},
    };
    this.cells.set(cellAddress(position), cell);
    return cell;
  }

  within = ({ top, left, bottom, right }: Area): HostCell[] =>
    [...this.cells.values()].filter(
      ({ row, column }) => row >= top && row <= bottom && column >= left && column <= right,
    );
}

/** As Excel reads what is typed: an apostrophe forces text, and all else is converted if it can be. */
export function asTyped(entry: Scalar): Pick<Cell, 'value' | 'formula'> {
  if (typeof entry !== 'string') return { value: entry, formula: undefined };
  if (entry.startsWith("'")) return { value: entry.slice(1), formula: undefined };
  if (/^[=+@]/.test(entry)) return { value: { error: '#BUSY!' }, formula: entry };
  if (/^(true|false)$/i.test(entry)) return { value: /true/i.test(entry), formula: undefined };
  const number = readNumber(entry);
  return { value: typeof number === 'number' ? number : entry || undefined, formula: undefined };
}

/** The simulated host's workbook. */
export class HostBook {
  sheets = [new HostSheet('Sheet1')];
  names: Workbook['names'] = {};
  active: Place = { sheet: 'Sheet1', row: 0, column: 0 };
  /** The cells entered since the last calculation. */
  edited: Place[] = [];

  sheet(name: string): HostSheet {
    const sheet = this.sheets.find((one) => one.name.toLowerCase() === name.toLowerCase());
    if (!sheet) throw new HostError('ItemNotFound', `There is no sheet ${name}.`);
    return sheet;
  }

  addSheet(name: string): HostSheet {
    if (this.sheets.some((one) => one.name.toLowerCase() === name.toLowerCase()))
      throw new HostError('ItemAlreadyExists', `There is a sheet ${name}.`);
    if (name.length > 31 || /[\\/?*[\]:]/.test(name))
      throw new HostError('InvalidArgument', `No sheet can be called ${name}.`);
    this.sheets.push(new HostSheet(name));
    return this.sheet(name);
  }

  enter(place: Place, content: Pick<Cell, 'value' | 'formula'>): void {
    Object.assign(this.sheet(place.sheet).at(place), content);
    this.edited.push(place);
  }

  /** Inserts rows above `at` or, with a negative count, deletes rows from there. */
  shiftRows(sheet: HostSheet, at: number, count: number): void {
    const moved = (row: number) => (row >= at ? row + count : row);
    const stays = (row: number) => row < at || row >= at - count;
    const follow = (formula: string, on = '') =>
      withMovedRows(formula, on, (row, region) => (region.sheet === sheet.name ? moved(row) : row));
    const cells = [...sheet.cells.values()]
      .filter(({ row }) => stays(row))
      .map((cell) => ({ ...cell, row: moved(cell.row) }));
    sheet.cells = new Map(cells.map((cell) => [cellAddress(cell), cell]));
    sheet.rows = new Map(
      [...sheet.rows].filter(([row]) => stays(row)).map(([row, settings]) => [moved(row), settings]),
    );
    for (const other of this.sheets) {
      for (const cell of other.cells.values()) cell.formula &&= follow(cell.formula, other.name);
      for (const series of other.charts.flatMap((chart) => chart.series))
        Object.assign(series, { values: follow(series.values), categories: follow(series.categories) });
    }
    for (const [name, target] of Object.entries(this.names)) this.names[name] = follow(target);
  }

  /** As if the user had opened this workbook; its looks are left out. */
  open({ sheets, names }: Workbook): void {
    Object.assign(this.names, names);
    for (const { name, cells, hidden = false } of sheets) {
      this.addSheet(name).hidden = hidden;
      for (const { row, column, value, formula } of cells)
        this.enter({ sheet: name, row, column }, { value, formula });
    }
  }

  /** Its values, formulas and names. */
  data(): Workbook {
    const sheets = this.sheets.map(({ name, hidden, cells }) => ({
      name,
      ...(hidden && { hidden }),
      cells: [...cells.values()].flatMap(({ row, column, value, formula }) =>
        formula || value !== undefined ? [{ row, column, value, formula }] : [],
      ),
    }));
    return { sheets, names: { ...this.names } };
  }
}
