import type { Region } from '../../workbook/address';
import type { Look } from '../../workbook/looks';
import type { Workbook } from '../../workbook/model';
import type { RecordedCell, RecordedSheet } from '../../workbook/record';
import { commonest } from '../tally';

type Anchors = (Region | undefined)[];

/** Where each recorded row, or column, is now; undefined once deleted. */
export class Axis {
  private readonly now: (number | undefined)[];
  private readonly before = new Map<number, number>();

  constructor(anchored: readonly (number | undefined)[]) {
    this.now = [...anchored];
    // An anchor is also lost when its cell alone is cut or pasted over. Its neighbours then keep their distance.
    let last = -1;
    anchored.forEach((current, index) => {
      if (current === undefined) return;
      const shift = current - index;
      if ((anchored[last] ?? -1) - last === shift) while (++last < index) this.now[last] = last + shift;
      last = index;
    });
    this.now.forEach((current, index) => current !== undefined && this.before.set(current, index));
  }

  current = (recorded: number): number | undefined => this.now[recorded];

  recorded = (current: number): number | undefined => this.before.get(current);

  /** A range shrinks when its ends are deleted. */
  span(first: number, last: number): [number, number] | undefined {
    while (first <= last && this.now[first] === undefined) first++;
    while (first <= last && this.now[last] === undefined) last--;
    const [from, to] = [this.now[first], this.now[last]];
    return first > last || from === undefined || to === undefined
      ? undefined
      : [Math.min(from, to), Math.max(from, to)];
  }

  /** The recorded index of the nearest one before or after, for one that was inserted. */
  neighbour(current: number, direction: 1 | -1): number | undefined {
    const beyond = [...this.before.keys()].filter((other) => (other - current) * direction > 0);
    return this.before.get(direction * Math.min(...beyond.map((other) => other * direction)));
  }
}

export const isInput = (cell: RecordedCell | undefined): boolean =>
  cell?.look === 'input' || cell?.look === 'textInput';

/** The recorded rows of a list's items. The thin row that closes it stands for the list. */
export interface ListRows {
  first: number;
  closing: number;
}

/** One sheet of a template: what was recorded, and where it is now. */
export class TemplateSheet {
  /** Undefined once the sheet is deleted. */
  readonly name?: string;
  readonly rows: Axis;
  readonly columns: Axis;
  /** Inserted rows that belong to the template, each with the recorded row that it should copy. */
  readonly added = new Map<number, number>();
  private readonly filled: [number, RecordedCell][][] = [];
  private readonly lists = new Map<number, ListRows>();

  constructor(
    readonly recorded: RecordedSheet,
    private readonly cells: readonly RecordedCell[],
    anchors: { rows: Anchors; columns: Anchors },
    workbook: Workbook,
  ) {
    const anchored = commonest(
      [...anchors.rows, ...anchors.columns].flatMap((anchor) => anchor?.sheet ?? []),
    );
    this.name = workbook.sheets.find(({ name }) => name.toLowerCase() === anchored?.toLowerCase())?.name;
    // An anchor that has left the line of the others was dragged away, and says nothing of its row.
    const along = (all: Anchors, wanted: 'top' | 'left', across: 'top' | 'left') => {
      const line = commonest(all.flatMap((anchor) => anchor?.[across] ?? []));
      const inLine = all.map((anchor) =>
        anchor?.sheet === anchored && anchor?.[across] === line ? anchor?.[wanted] : undefined,
      );
      return new Axis(line === undefined ? all.map((_, index) => index) : inLine);
    };
    this.rows = along(anchors.rows, 'top', 'left');
    this.columns = along(anchors.columns, 'left', 'top');
    recorded.grid.forEach((_, row) => this.has(row, 'rule') && this.addList(row));
  }

  at = (row: number, column: number): RecordedCell | undefined =>
    this.cells[(this.recorded.grid[row]?.[column] ?? 0) - 1];

  /** The recorded cells of a row, with their columns. */
  row(row: number): [number, RecordedCell][] {
    return (this.filled[row] ??= (this.recorded.grid[row] ?? []).flatMap((number, column) => {
      const cell = this.cells[number - 1];
      return cell ? [[column, cell]] : [];
    }));
  }

  has = (row: number, ...looks: Look[]): boolean =>
    this.row(row).some(([, { look }]) => look && looks.includes(look));

  isHeading = (row: number): boolean => this.has(row, 'header', 'columnHeader', 'subheader');

  /** The list of which this recorded row is an item. */
  listOf = (row: number): ListRows | undefined => this.lists.get(row);

  /** The recorded row that a row is, or copies. */
  modelOf = (current: number): number | undefined => this.rows.recorded(current) ?? this.added.get(current);

  /** Every row of the template as [current, recorded], from the top. */
  placedRows(): [number, number][] {
    const kept = this.recorded.grid.flatMap((_, row): [number, number][] => {
      const current = this.rows.current(row);
      return current === undefined ? [] : [[current, row]];
    });
    return [...kept, ...this.added].sort(([a], [b]) => a - b);
  }

  private addList(closing: number): void {
    const list = { first: closing, closing };
    while (list.first > 0 && !this.isHeading(list.first - 1)) this.lists.set(--list.first, list);
  }
}
