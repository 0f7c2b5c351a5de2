import { areaAddress, cellAddress, parseRegion, sheetPrefix } from '../../../src/workbook/address';
import { Lookup } from '../../../src/workbook/lookup';
import { type Area, isCellError, type Scalar } from '../../../src/workbook/model';
import { valuesIn } from '../../../src/workbook/plots';
import { HostError } from './api';
import { asTyped, type HostBook, type HostCell, type HostChart, type HostSheet, type Settings } from './book';

// Excel's object model as far as the add-in uses it, under the names that office.js sends.

/** Properties are getters and setters; methods are functions. */
export type HostObject = Record<string, unknown>;

const LAST = { row: 1_048_575, column: 16_383 };

/** Takes any member that office.js knows, and records what is set or called under its path. */
export function recorder(targets: () => Settings[], path = '', own: HostObject = {}): HostObject {
  const write = (key: string, value: unknown) => targets().forEach((settings) => (settings[key] = value));
  const method =
    (name: string) =>
    (...args: unknown[]) => {
      const call = `${path}${name}(${args.map((arg) => (arg as HostObject | null)?.Address ?? arg).join(',')})`;
      if (name !== 'GetItem') write(call, true);
      return recorder(targets, `${call}.`);
    };
  return new Proxy(own, {
    get: (_, name: string) => {
      if (name in own) return own[name];
      if (targets()[0]?.[path + name] !== undefined) return targets()[0]?.[path + name];
      return /^(Get|Set|Add|FreezeAt|FreezeRows|_)/.test(name)
        ? method(name)
        : recorder(targets, `${path}${name}.`);
    },
    set: (_, name: string, value) =>
      name in own ? Reflect.set(own, name, value) : (write(path + name, value), true),
  });
}

function collection<Item>(
  items: () => Item[],
  wrap: (item: Item) => HostObject,
  own: HostObject,
): HostObject {
  return {
    ...own,
    get Items() {
      return items().map(wrap);
    },
    GetCount: () => items().length,
    GetItemAt: (index: number) => wrap(items()[index] as Item),
  };
}

function range(book: HostBook, sheet: HostSheet, area: Area): HostObject {
  const { top, left, bottom, right } = area;
  const [height, width, wholeRows] = [bottom - top + 1, right - left + 1, right === LAST.column];
  const grid = <Value>(of: (row: number, column: number) => Value) =>
    Array.from({ length: height }, (_, down) =>
      Array.from({ length: width }, (_, across) => of(top + down, left + across)),
    );
  const read = <Value>(of: (cell: Partial<HostCell>) => Value) =>
    grid((row, column) => of(sheet.cells.get(cellAddress({ row, column })) ?? {}));
  const shown = ({ value = '' }: Partial<HostCell>) => (isCellError(value) ? value.error : value);
  const rowSettings = (row: number) =>
    sheet.rows.get(row) ?? (sheet.rows.set(row, { 'Format.RowHeight': 15 }).get(row) as Settings);
  const targets = () => {
    if (bottom === LAST.row) return [sheet.settings];
    if (wholeRows) return Array.from({ length: height }, (_, down) => rowSettings(top + down));
    return grid((row, column) => sheet.at({ row, column }).settings).flat();
  };
  const part = (more: Partial<Area>) => range(book, sheet, { ...area, ...more });
  return recorder(targets, '', {
    area,
    Address:
      sheetPrefix(sheet.name) +
      (height * width === 1 ? cellAddress({ row: top, column: left }) : areaAddress(area)),
    RowIndex: top,
    ColumnIndex: left,
    RowCount: height,
    ColumnCount: width,
    get Values() {
      return read(shown);
    },
    get ValueTypes() {
      return read(({ value }) =>
        isCellError(value) ? 'Error' : typeof value === 'number' ? 'Double' : 'String',
      );
    },
    get Formulas() {
      return read((cell) => cell.formula ?? shown(cell));
    },
    set Formulas(entries: (Scalar | null)[][]) {
      if (entries.length !== height || entries.some((line) => line.length !== width))
        throw new HostError('InvalidArgument', 'The array does not have the size of the range.');
      grid((row, column) => {
        const entry = entries[row - top]?.[column - left] ?? null;
        if (entry !== null) book.enter({ sheet: sheet.name, row, column }, asTyped(entry));
      });
    },
    get NumberFormat() {
      return read(({ format = 'General' }) => format);
    },
    set NumberFormat(format: unknown) {
      grid((row, column) => (sheet.at({ row, column }).format = String(format)));
    },
    ConditionalFormats: {
      Add: () => {
        const settings = {};
        sheet.highlights.unshift({ area, settings });
        return recorder(() => [settings]);
      },
    },
    GetRow: (index: number) => part({ top: top + index, bottom: top + index }),
    GetBoundingRect: (other: { area: Area }) => part({ bottom: other.area.bottom }),
    _ValidateArraySize: () => undefined,
    Merge: (across: boolean) => {
      for (let row = top; row <= (across ? bottom : top); row++)
        sheet.merges.push({ ...area, top: row, bottom: across ? row : bottom });
    },
    Select: () => void (book.active = { sheet: sheet.name, row: top, column: left }),
    Insert: () => (book.shiftRows(sheet, top, height), part({})),
    Delete: () => book.shiftRows(sheet, top, -height),
    Clear: (what: string) => {
      const cleared =
        what === 'Formats' ? { settings: {}, format: undefined } : { value: undefined, formula: undefined };
      for (const cell of sheet.within(area)) Object.assign(cell, structuredClone(cleared));
    },
    CopyFrom: (source: { area: Area }) => {
      for (const cell of sheet.within(source.area)) {
        const row = cell.row + top - source.area.top;
        Object.assign(sheet.at({ row, column: cell.column }), structuredClone(cell), { row });
      }
    },
  });
}

function chart(book: HostBook, model: HostChart): HostObject {
  const series = (one: HostChart['series'][number]) =>
    recorder(() => [one.settings], '', {
      Name: one.name,
      get ChartType() {
        return one.kind === 'line' ? 'Line' : 'ColumnClustered';
      },
      set ChartType(type: string) {
        one.kind = type === 'Line' ? 'line' : 'column';
      },
      SetValues: ({ Address }: HostObject) => void (one.values = String(Address)),
      SetXAxisValues: ({ Address }: HostObject) => void (one.categories = String(Address)),
      GetDimensionValues: (dimension: string) =>
        valuesIn(new Lookup(book.data()), dimension === 'Values' ? one.values : one.categories).map(String),
      Delete: () => void (model.series = model.series.filter((other) => other !== one)),
    });
  const Add = (name: string) => {
    const added = { name, kind: 'column' as const, values: '', categories: '', settings: {} };
    model.series.push(added);
    return series(added);
  };
  return recorder(() => [model.settings], '', { Series: collection(() => model.series, series, { Add }) });
}

function usedArea({ cells }: HostSheet): Area {
  const filled = [...cells.values()].filter(({ value, formula }) => formula || value !== undefined);
  const ends = (numbers: number[]) => [numbers.sort((a, b) => a - b)[0] ?? 0, numbers.at(-1) ?? 0] as const;
  const [[top, bottom], [left, right]] = [
    ends(filled.map(({ row }) => row)),
    ends(filled.map(({ column }) => column)),
  ];
  return { top, bottom, left, right };
}

function worksheet(book: HostBook, sheet: HostSheet): HostObject {
  const addChart = (_type: string, { Address }: HostObject) => {
    const guessed = {
      name: 'Series1',
      kind: 'column' as const,
      values: String(Address),
      categories: '',
      settings: {},
    };
    const added = { settings: {}, series: [guessed] };
    sheet.charts.push(added);
    return chart(book, added);
  };
  return recorder(() => [sheet.settings], '', {
    Name: sheet.name,
    get Visibility() {
      return sheet.hidden ? 'Hidden' : 'Visible';
    },
    set Visibility(visibility: string) {
      sheet.hidden = visibility !== 'Visible';
    },
    Charts: collection(
      () => sheet.charts,
      (one) => chart(book, one),
      { Add: addChart },
    ),
    GetRange: (address?: string) => range(book, sheet, parseRegion(address ?? 'A:XFD') as Area),
    GetRangeByIndexes: (top: number, left: number, height: number, width: number) => {
      if (height < 1 || width < 1) throw new HostError('InvalidArgument', 'A range has at least one cell.');
      return range(book, sheet, { top, left, bottom: top + height - 1, right: left + width - 1 });
    },
    GetUsedRange: () => range(book, sheet, usedArea(sheet)),
    Activate: () => void (book.active = { sheet: sheet.name, row: 0, column: 0 }),
    Delete: () => void (book.sheets = book.sheets.filter((other) => other !== sheet)),
  });
}

export function workbookObject(book: HostBook): HostObject {
  const named = (name: string) => ({
    Name: name,
    Formula: `=${book.names[name]}`,
    Delete: () => Reflect.deleteProperty(book.names, name),
  });
  const addName = (name: string, formula: string) => {
    if (name in book.names) throw new HostError('ItemAlreadyExists', `There is a name ${name}.`);
    book.names[name] = formula.slice(1);
    return named(name);
  };
  const activeCell = () => {
    const { sheet, row, column } = book.active;
    return range(book, book.sheet(sheet), { top: row, bottom: row, left: column, right: column });
  };
  const sheets = collection(
    () => book.sheets,
    (sheet) => worksheet(book, sheet),
    {
      Add: (name: string) => worksheet(book, book.addSheet(name)),
      GetItem: (name: string) => worksheet(book, book.sheet(name)),
      GetActiveWorksheet: () => worksheet(book, book.sheet(book.active.sheet)),
    },
  );
  return {
    Application: { SuspendApiCalculationUntilNextSync: () => undefined },
    Worksheets: recorder(() => [], '', sheets),
    Names: collection(() => Object.keys(book.names), named, { Add: addName, GetItem: named }),
    GetActiveCell: activeCell,
    GetSelectedRange: activeCell,
  };
}
