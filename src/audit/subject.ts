import { MAX_COLS, MAX_ROWS } from '@borgar/fx';
import type { Language } from '../core/text';
import { placeAddress } from '../workbook/address';
import { Graph, withSpills } from '../workbook/graph';
import { Lookup, type PlacedCell } from '../workbook/lookup';
import type { CellValue, Place, Sheet, Workbook } from '../workbook/model';
import { type Part, partsOf } from './parts';
import { isMarksSheet } from './sign-off-sheet';
import { findAddedRows } from './template/added-rows';
import type { Origin } from './template/expected';
import { isRecordSheet, readRecord, type RecordedTemplate } from './template/read-record';
import { isInput, type TemplateSheet } from './template/template-sheet';

/** A cell of a template, where it is now. `now` holds nothing if the cell is empty. */
export interface TemplateCell extends Origin {
  now: PlacedCell;
}

/** Without the hidden sheets on which the audit keeps its records. Nothing reads them. */
export const withoutRecords = (workbook: Workbook): Workbook => ({
  ...workbook,
  sheets: workbook.sheets.filter((sheet) => !isRecordSheet(sheet) && !isMarksSheet(sheet)),
});

export const isEmpty = ({ value, formula }: PlacedCell): boolean => !formula && (value ?? '') === '';

/** The workbook under review, with what all the tools need to know of it. */
export class Subject {
  /** The user's sheets. */
  readonly sheets: Sheet[];
  readonly lookup: Lookup;
  readonly templates: RecordedTemplate[] = [];
  readonly damagedRecords: string[] = [];
  private readonly bySheet = new Map<string, [RecordedTemplate, TemplateSheet]>();
  private readonly rows = new Map<RecordedTemplate, TemplateCell[][]>();
  private builtGraph?: Graph;

  /** `graph` saves building one; it must be that of `withoutRecords(workbook)`. */
  constructor(
    readonly workbook: Workbook,
    graph?: Graph,
  ) {
    const own = withoutRecords(workbook);
    this.sheets = own.sheets;
    this.builtGraph = graph;
    this.lookup = new Lookup(withSpills(own));
    for (const sheet of workbook.sheets.filter(isRecordSheet)) {
      const template = readRecord(sheet, own);
      if (template) this.addTemplate(template);
      else this.damagedRecords.push(sheet.name);
    }
  }

  get graph(): Graph {
    return (this.builtGraph ??= new Graph({ ...this.workbook, sheets: this.sheets }));
  }

  cell = ({ sheet, row, column }: Place): PlacedCell =>
    this.lookup.cell({ sheet, row, column }) ?? { sheet, row, column };

  /** That of its first template. */
  get language(): Language {
    return this.templates[0]?.record.language ?? 'en';
  }

  /** Row by row. */
  cellsOn = (sheet: string): PlacedCell[] =>
    this.lookup.cellsIn({ sheet, top: 0, left: 0, bottom: MAX_ROWS, right: MAX_COLS });

  value = (place: Place): CellValue | undefined => this.lookup.cell(place)?.value;

  partsOf = (formula: string, sheet: string): Part[] => partsOf(this.graph.tokensOf(formula), sheet);

  /** What the template had in this place. */
  originOf(place: Place): Origin | undefined {
    const [template, sheet] = this.bySheet.get(place.sheet) ?? [];
    const [row = -1, column = -1] = [sheet?.modelOf(place.row), sheet?.columns.recorded(place.column)];
    const cell = sheet?.at(row, column);
    return template && sheet && cell && { template, sheet, row, column, cell };
  }

  /** Sorts sheet by sheet, then row by row. */
  byPlace = (a: Place, b: Place): number => {
    const tab = ({ sheet }: Place) => this.sheets.findIndex(({ name }) => name === sheet);
    return tab(a) - tab(b) || a.row - b.row || a.column - b.column;
  };

  isInput = (place: Place): boolean => isInput(this.originOf(place)?.cell);

  /** The template's cells in the row of this place, from the left. */
  rowOf({ sheet: name, row: current }: Omit<Place, 'column'>): TemplateCell[] {
    const [template, sheet] = this.bySheet.get(name) ?? [];
    const row = sheet?.modelOf(current);
    if (!template || !sheet || row === undefined) return [];
    return sheet.row(row).flatMap(([column, cell]) => {
      const at = sheet.columns.current(column);
      return at === undefined
        ? []
        : { template, sheet, row, column, cell, now: this.cell({ sheet: name, row: current, column: at }) };
    });
  }

  /** Every row of a template, sheet by sheet. */
  rowsOf = (template: RecordedTemplate): TemplateCell[][] => {
    const rows =
      this.rows.get(template) ??
      template.sheets.flatMap((sheet) =>
        sheet.placedRows().map(([row]) => this.rowOf({ sheet: sheet.name ?? '', row })),
      );
    this.rows.set(template, rows);
    return rows;
  };

  /** The legend shows the look of an input, but has no status. */
  inputsOf = (template: RecordedTemplate): TemplateCell[] =>
    this.rowsOf(template).flatMap((row) =>
      row.some(({ cell }) => cell.look === 'status') ? row.filter(({ cell }) => isInput(cell)) : [],
    );

  /** The defined names of single cells, by address. */
  namesByAddress(): Map<string, string> {
    const named = Object.keys(this.workbook.names).flatMap((name): [string, string][] => {
      const place = this.lookup.place(name);
      return place ? [[placeAddress(place), name]] : [];
    });
    return new Map(named.reverse());
  }

  private addTemplate(template: RecordedTemplate): void {
    this.templates.push(template);
    for (const sheet of template.sheets) {
      const { name, cells } = this.sheets.find((candidate) => candidate.name === sheet.name) ?? {};
      if (name === undefined || !cells) continue;
      this.bySheet.set(name, [template, sheet]);
      findAddedRows(template, sheet, cells, (formula) => this.partsOf(formula, name));
    }
  }
}
