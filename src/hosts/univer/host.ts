import { CellValueType, type ICellData } from '@univerjs/core';
import { InputError } from '../../core/errors';
import { type Language, t } from '../../core/text';
import { areaAddress, cellAddress, sheetPrefix } from '../../workbook/address';
import { refuseClashes } from '../../workbook/clashes';
import type { Host } from '../../workbook/host';
import type { PlacedCell } from '../../workbook/lookup';
import type { Cell, Place, Sheet, Workbook } from '../../workbook/model';
import { plotsOf } from '../../workbook/plots';
import { withRowEdit } from '../../workbook/row-edit';
import { fileServices, Listeners } from '../browser';
import { fromCellData, toCellData } from './cell-data';
import { Refusals } from './custom-functions';
import { toDressedSnapshot } from './dressed-snapshot';
import { createGrid } from './grid';
import { Highlights, TEST_COLUMN } from './highlights';
import { sheetId, spillOf } from './snapshot';

const FIRST_SHEET = t('Sheet1', 'Feuil1');

function entryOf(cell: Cell): ICellData {
  const data = toCellData(cell);
  return {
    v: null,
    f: null,
    si: null,
    p: null,
    ...data,
    ...(data.t === CellValueType.STRING && { t: CellValueType.FORCE_STRING }),
  };
}

/** A live Univer grid. The grid holds what is entered; `shown` holds the rest: looks, layout and names. */
class Preview {
  readonly selected = new Listeners();
  readonly changed = new Listeners();
  private readonly refusals = new Refusals();
  private readonly highlights = new Map<string, Highlights>();
  private readonly grid: ReturnType<typeof createGrid>;
  private shown: Workbook = { sheets: [], names: {} };

  constructor(container: HTMLElement, language: Language) {
    this.grid = createGrid(container, language, this.refusals, this.highlights);
    const { api } = this.grid;
    api.addEvent(api.Event.SelectionChanged, this.selected.notify);
    api.addEvent(api.Event.ActiveSheetChanged, this.selected.notify);
    api.addEvent(api.Event.SheetValueChanged, this.changed.notify);
    this.replace({ sheets: [{ name: FIRST_SHEET[language], cells: [] }], names: {} });
    api.getFormula().calculationResultApplied(() => {
      this.book.getActiveSheet().refreshCanvas();
      this.changed.notify();
    });
  }

  private get book() {
    const book = this.grid.api.getActiveWorkbook();
    if (!book) throw new Error('The grid has no workbook');
    return book;
  }

  private sheet(name: string) {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new InputError(`There is no sheet "${name}".`);
    return sheet;
  }

  read(wanted?: readonly string[]): Workbook {
    const sheets = this.shown.sheets.flatMap((sheet, index) =>
      (wanted?.includes(sheet.name) ?? true) ? [this.readSheet(sheet, sheetId(index))] : [],
    );
    return { ...this.shown, sheets };
  }

  private readSheet(sheet: Sheet, id: string): Sheet {
    const live = this.sheet(sheet.name);
    const cells = new Map<string, Cell>();
    for (const cell of sheet.cells)
      cells.set(cellAddress(cell), { ...cell, value: undefined, formula: undefined, spill: undefined });
    const matrix = live.getSheet().getCellMatrix();
    matrix.forValue((row, column, data) => {
      if (column === TEST_COLUMN) return;
      const position = { row, column };
      // A formula that was filled down is stored once.
      const formula = data?.f || (data?.si && live.getRange(row, column).getFormula()) || undefined;
      const lines = data?.p?.body?.dataStream.trimEnd().replaceAll('\r', '\n');
      const value = lines ?? fromCellData(data, formula && this.refusals.get(id, position));
      if (!formula && value === undefined) return;
      const spill = formula ? spillOf(this.grid.formulas, this.book.getId(), id, position) : undefined;
      const address = cellAddress(position);
      cells.set(address, { ...cells.get(address), ...position, formula, value: value ?? '', spill });
    });
    return { ...sheet, cells: [...cells.values()] };
  }

  write(cells: readonly PlacedCell[]): void {
    for (const cell of cells) this.sheet(cell.sheet).getRange(cell.row, cell.column).setValue(entryOf(cell));
  }

  selection() {
    const sheet = this.book.getActiveSheet();
    const selection = sheet.getSelection();
    const { actualRow: row = 0, actualColumn: column = 0 } = selection?.getCurrentCell() ?? {};
    return {
      place: { sheet: sheet.getSheetName(), row, column },
      range: selection?.getActiveRange()?.getRange(),
    };
  }

  select({ sheet: name, row, column }: Place): void {
    const sheet = this.sheet(name).activate();
    sheet.getRange(row, column).activate();
    const seen = sheet.getVisibleRange();
    if (
      seen &&
      (row < seen.startRow || row >= seen.endRow || column < seen.startColumn || column >= seen.endColumn)
    )
      sheet.scrollToCell(Math.max(0, row - 8), Math.max(0, column - 4));
    this.selected.notify();
  }

  /** Shows another workbook in place of this one, once it is calculated; or this one again, if that fails. */
  async reshape(change: (workbook: Workbook) => Workbook, place = this.selection().place): Promise<void> {
    const before = this.read();
    const after = change(before);
    try {
      this.replace(after);
      if (after.sheets.some(({ cells }) => cells.some(({ formula }) => formula))) await this.calculated();
    } catch (error) {
      this.replace(before);
      throw error;
    }
    if (after.sheets.some(({ name }) => name === place.sheet)) this.select(place);
    this.changed.notify();
  }

  private replace(workbook: Workbook): void {
    const { api } = this.grid;
    const sheets = workbook.sheets.map((sheet, index) => {
      const highlights = new Highlights(sheet);
      this.highlights.set(sheetId(index), highlights);
      return { ...sheet, cells: [...sheet.cells, ...highlights.tests] };
    });
    const snapshot = toDressedSnapshot({ ...workbook, sheets });
    const old = api.getActiveWorkbook();
    if (old) api.disposeUnit(old.getId());
    api.createWorkbook(snapshot);
    this.shown = workbook;
  }

  private calculated = () =>
    new Promise<void>((resolve) => {
      const formulas = this.grid.api.getFormula();
      const watch = formulas.calculationResultApplied(({ unitData }) => {
        if (!unitData[this.book.getId()]) return;
        watch.dispose();
        resolve();
      });
    });
}

const takenIn = ({ sheets, names }: Workbook) => ({
  sheets: sheets.map(({ name }) => name),
  names: Object.keys(names),
});

/** Puts a grid in the container, as the pane's host where there is no Excel. */
export function previewHost(container: HTMLElement, language: Language): Host {
  const preview = new Preview(container, language);
  return {
    ...fileServices(async () => (await import('../xlsx/write')).writeXlsx(preview.read())),
    onSelection: preview.selected.add,
    onChange: preview.changed.add,
    taken: async () => takenIn(preview.read()),
    read: async (sheets) => preview.read(sheets),
    plots: async (sheet) => plotsOf(preview.read(), sheet),
    write: async (cells) => preview.write(cells),
    select: async (place) => preview.select(place),
    selection: async () => preview.selection().place,
    addRows: (edit) => preview.reshape((workbook) => withRowEdit(workbook, edit)),

    async selectedReference() {
      const { place, range } = preview.selection();
      const {
        startRow: top = 0,
        endRow: bottom = 0,
        startColumn: left = 0,
        endColumn: right = 0,
      } = range ?? {};
      const single = top === bottom && left === right;
      return (
        sheetPrefix(place.sheet) + (single ? cellAddress(place) : areaAddress({ top, left, bottom, right }))
      );
    },

    async layOut(added, onProgress) {
      const start = added.sheets[0] && { sheet: added.sheets[0].name, row: 0, column: 0 };
      onProgress(0.1);
      await preview.reshape((workbook) => {
        refuseClashes(added, takenIn(workbook));
        return {
          sheets: [...workbook.sheets, ...added.sheets],
          names: { ...workbook.names, ...added.names },
        };
      }, start);
      onProgress(1);
    },

    async addHiddenSheet(name) {
      if (takenIn(preview.read()).sheets.includes(name)) return;
      await preview.reshape(({ sheets, names }) => ({
        names,
        sheets: [...sheets, { name, cells: [], hidden: true }],
      }));
    },

    removeSheet: (name) =>
      preview.reshape(({ sheets, names }) => ({
        names,
        sheets: sheets.filter((sheet) => sheet.name !== name),
      })),
  };
}
