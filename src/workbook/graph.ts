import { isFunction, isReference, MAX_COLS, MAX_ROWS, type Token, tokenize } from '@borgar/fx';
import { placeAddress, type Region } from './address';
import { Lookup, type PlacedCell } from './lookup';
import type { Cell, Place, Workbook } from './model';

/** These take a reference for its place and never read its value. */
const PLACE_ONLY = new Set(['ROW', 'ROWS', 'COLUMN', 'COLUMNS']);

/** The cells that show the rest of a formula's result. */
export const spilledCells = ({ row, column, spill = [] }: Cell): Cell[] =>
  spill.flatMap((line, down) =>
    line.flatMap((value, across) =>
      down + across > 0 ? [{ row: row + down, column: column + across, value }] : [],
    ),
  );

/** A copy in which every cell of a spill can be looked up. */
export const withSpills = (workbook: Workbook): Workbook => ({
  ...workbook,
  sheets: workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: [...sheet.cells, ...sheet.cells.flatMap(spilledCells)],
  })),
});

/** Which formulas read which. It holds for any values that the workbook may have. */
export class Graph {
  /** The cells with a formula, each after its precedents. */
  readonly order: PlacedCell[] = [];
  /** A cell of each circular reference. */
  readonly circular = new Set<PlacedCell>();
  private readonly lookup: Lookup;
  private readonly names: Map<string, string>;
  private readonly spills = new Map<PlacedCell | undefined, PlacedCell>();
  private readonly tokens = new Map<string, Token[]>();
  private readonly reads = new Map<string, { regions: Required<Region>[]; formulas: PlacedCell[] }>();
  private readonly edges = new Map<PlacedCell, PlacedCell[]>();

  constructor(workbook: Workbook) {
    this.lookup = new Lookup(withSpills(workbook));
    this.names = new Map(
      Object.entries(workbook.names).map(([name, target]) => [name.toLowerCase(), target]),
    );
    const formulas = workbook.sheets
      .flatMap(({ name }) =>
        this.lookup.cellsIn({ sheet: name, top: 0, left: 0, bottom: MAX_ROWS, right: MAX_COLS }),
      )
      .filter((cell) => cell.formula);
    for (const cell of formulas) {
      for (const part of spilledCells(cell))
        this.spills.set(this.lookup.cell({ ...part, sheet: cell.sheet }), cell);
    }
    for (const cell of formulas) this.visit(cell);
  }

  tokensOf(formula: string): Token[] {
    const tokens = this.tokens.get(formula) ?? tokenize(formula);
    this.tokens.set(formula, tokens);
    return tokens;
  }

  /** The formula's tokens, then those of the defined names that it uses. */
  allTokensOf(formula: string): Token[] {
    const tokens = [...this.tokensOf(formula)];
    const seen = new Set<string>();
    for (const token of tokens) {
      const target = isReference(token) ? this.names.get(token.value.toLowerCase()) : undefined;
      if (target === undefined || seen.has(target)) continue;
      seen.add(target);
      tokens.push(...this.tokensOf(target));
    }
    return tokens;
  }

  /** The cells and ranges that a formula reads. */
  regionsOf = (cell: PlacedCell): Required<Region>[] => this.readsOf(cell).flatMap(({ regions }) => regions);

  /** The formulas that a cell reads. */
  precedentsOf(place: Place): PlacedCell[] {
    const cell = this.lookup.cell(place);
    return (cell && this.edges.get(cell)) ?? [];
  }

  /** The addresses of these cells and of every formula that depends on them. */
  following(places: readonly Place[]): Set<string> {
    const reached = new Set(places.flatMap((place) => this.lookup.cell(place) ?? []));
    for (let size = 0; size < reached.size;) {
      size = reached.size;
      for (const cell of this.order)
        if (this.edges.get(cell)?.some((precedent) => reached.has(precedent))) reached.add(cell);
    }
    return new Set([...reached].map(placeAddress));
  }

  /** The formulas that read a cell directly. */
  readersOf = ({ sheet, row, column }: Place): PlacedCell[] =>
    this.order.filter((cell) =>
      this.regionsOf(cell).some(
        (area) =>
          area.sheet === sheet &&
          row >= area.top &&
          row <= area.bottom &&
          column >= area.left &&
          column <= area.right,
      ),
    );

  private readsOf({ formula = '', sheet }: PlacedCell) {
    const tokens = this.allTokensOf(formula);
    const forPlace = (callee?: Token) =>
      isFunction(callee) && PLACE_ONLY.has(callee?.value.toUpperCase() ?? '');
    const references = tokens.filter((token, index) => isReference(token) && !forPlace(tokens[index - 2]));
    return [...new Set(references.map(({ value }) => value))].map((reference) => {
      const key = `${sheet}\n${reference}`;
      const known = this.reads.get(key);
      if (known) return known;
      const region = reference.includes('[') ? undefined : this.lookup.region(reference, sheet);
      const cells = region ? this.lookup.cellsIn(region) : [];
      const formulas = cells.flatMap((cell) => (cell.formula ? cell : (this.spills.get(cell) ?? [])));
      const read = { regions: region ? [region] : [], formulas };
      this.reads.set(key, read);
      return read;
    });
  }

  /** Depth first, with a stack of its own: a chain may be thousands of cells long. */
  private visit(start: PlacedCell): void {
    const path: { cell: PlacedCell; waiting: PlacedCell[] }[] = [];
    const open = new Set<PlacedCell>();
    const enter = (cell: PlacedCell) => {
      if (open.has(cell)) this.circular.add(cell);
      if (this.edges.has(cell)) return;
      const precedents = [...new Set(this.readsOf(cell).flatMap(({ formulas }) => formulas))];
      this.edges.set(cell, precedents);
      open.add(cell);
      path.push({ cell, waiting: [...precedents] });
    };
    enter(start);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const next = last.waiting.pop();
      if (next) enter(next);
      else {
        path.pop();
        open.delete(last.cell);
        this.order.push(last.cell);
      }
    }
  }
}
