import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Calculation, recalculate } from '../audit/calculation';
import { captionOf } from '../audit/captions';
import { withUnit } from '../audit/shown';
import { withoutRecords } from '../audit/subject';
import { InputError, messageOf } from '../core/errors';
import { readNumber } from '../core/number-text';
import { placeAddress } from '../workbook/address';
import { Lookup } from '../workbook/lookup';
import { type CellValue, isCellError, type Scalar } from '../workbook/model';
import { namedCells, namedValues, withInputs } from '../workbook/values';
import { inColumns } from './columns';
import { csvLines } from './csv';
import { ENGINE } from './engine';
import { findCell, openFile } from './files';
import { assignments } from './options';
import { reportProblems } from './problems';
import { EXIT, type Terminal } from './terminal';

interface Options {
  set?: Record<string, Scalar | undefined>;
  json?: boolean;
  csv?: boolean;
}

function readEntry(text: string): Scalar | undefined {
  // On a command line a point is a decimal point.
  const number = /^-?\d+\.\d+$/.test(text) ? Number(text) : readNumber(text);
  if (number === 'ambiguous') throw new InvalidArgumentError('Thousands or decimals? Use a decimal point.');
  return number ?? (text === '' ? undefined : text);
}

function shown(value: CellValue = ''): string {
  if (isCellError(value)) return value.error;
  return typeof value === 'number' ? String(Number(value.toPrecision(8))) : String(value) || '(withheld)';
}

function printResults({ subject, unchecked }: Calculation, terminal: Terminal): void {
  const unsure = subject.graph.following(unchecked.map(({ cell }) => cell));
  const rows = namedCells(subject.workbook)
    .filter(([, cell]) => cell.formula)
    .map(([name, cell]) => [
      name,
      withUnit(shown(cell.value), captionOf(subject, cell).unit) +
        (unsure.has(placeAddress(cell)) ? '  (unchecked)' : ''),
    ]);
  for (const line of inColumns(rows, '')) terminal.print(line);
}

/** A failure of any kind names its file, so that the other files can go on. */
async function calculateFile(
  file: string,
  set: NonNullable<Options['set']>,
  terminal: Terminal,
): Promise<Calculation> {
  const { workbook } = await openFile(file);
  try {
    const [lookup, { sheets }] = [new Lookup(workbook), withoutRecords(workbook)];
    const entered = Object.entries(set).map(([reference, value]) => {
      const place = findCell({ lookup, sheets }, reference);
      if (lookup.cell(place)?.formula) {
        const instead = lookup.place(`${reference}_entered`) ? ` Its input is ${reference}_entered.` : '';
        terminal.warn(`${file}: ${reference} is calculated, and --set replaces its formula.${instead}`);
      }
      return { place, value };
    });
    const inputs = Object.fromEntries(entered.map(({ place, value }) => [placeAddress(place), value]));
    return await recalculate(
      withInputs(workbook, inputs),
      ENGINE,
      entered.map(({ place }) => place),
    );
  } catch (error) {
    throw new InputError(`Cannot calculate ${file}. ${messageOf(error)}`);
  }
}

async function run(files: string[], { set = {}, json, csv }: Options, terminal: Terminal): Promise<void> {
  const records: Record<string, CellValue | null>[] = [];
  for (const [index, file] of files.entries()) {
    if (files.length > 1) terminal.warn(`[${index + 1}/${files.length}] ${file}`);
    try {
      const calculation = await calculateFile(file, set, terminal);
      const { workbook } = calculation.subject;
      const values = namedValues(workbook);
      if (Object.keys(values).length === 0)
        terminal.warn(`${file}: no cell has a defined name, so there is no result to print.`);
      if (csv) records.push({ file, ...values });
      else if (json) terminal.print(JSON.stringify(values));
      else {
        if (files.length > 1) terminal.print(`${index > 0 ? '\n' : ''}${file}`);
        printResults(calculation, terminal);
      }
      reportProblems(file, calculation, terminal);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      terminal.warn(error.message);
      terminal.exitWith(EXIT.wrongCall);
      if (json && files.length > 1) terminal.print(JSON.stringify({ error: error.message }));
      records.push({ file, error: error.message });
    }
  }
  if (csv) for (const line of csvLines(records)) terminal.print(line);
}

export function addCalc(program: Command, terminal: Terminal): void {
  program
    .command('calc')
    .description('recalculate workbooks and print their named results')
    .argument('<files...>', '.xlsx files; they are not changed')
    .option(
      '--set <name=value>',
      'enter a value first, by defined name or as Sheet!D5; may be repeated',
      assignments(readEntry),
    )
    .addOption(new Option('--json', 'print a line of JSON for each file').conflicts('csv'))
    .option('--csv', 'print a row for each file')
    .action((files: string[], options: Options) => run(files, options, terminal));
}
