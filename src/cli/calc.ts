import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../core/errors';
import { readNumber } from '../core/number-text';
import { calculate } from '../hosts/univer/calculate';
import { placeAddress } from '../workbook/address';
import { type CellValue, isCellError, type Scalar, type Workbook } from '../workbook/model';
import { namedCells, namedValues, problemsOf, withInputs } from '../workbook/values';
import { csvLines } from './csv';
import { openWorkbook } from './files';
import { assignments } from './options';
import { EXIT, type Terminal } from './terminal';

interface Options {
  set?: Record<string, Scalar | undefined>;
  json?: boolean;
  csv?: boolean;
}

const MOST_PROBLEMS = 20;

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

function printResults(workbook: Workbook, terminal: Terminal): void {
  const results = namedCells(workbook).filter(([, cell]) => cell.formula);
  const width = Math.max(...results.map(([name]) => name.length));
  for (const [name, { value }] of results) terminal.print(`${name.padEnd(width)}  ${shown(value)}`);
}

/** A missing input is told but is no fault: a blank template has many. */
function reportProblems(file: string, workbook: Workbook, terminal: Terminal): void {
  const problems = problemsOf(workbook);
  if (problems.some(({ kind }) => kind !== 'missing')) terminal.exitWith(EXIT.faults);
  for (const { cell, message } of problems.slice(0, MOST_PROBLEMS))
    terminal.warn(`${file}: ${placeAddress(cell)}: ${message}`);
  if (problems.length > MOST_PROBLEMS) terminal.warn(`${file}: and ${problems.length - MOST_PROBLEMS} more`);
}

async function run(files: string[], { set = {}, json, csv }: Options, terminal: Terminal): Promise<void> {
  const records: Record<string, CellValue | null>[] = [];
  for (const [index, file] of files.entries()) {
    if (files.length > 1) terminal.warn(`[${index + 1}/${files.length}] ${file}`);
    try {
      const workbook = await calculate(withInputs(await openWorkbook(file), set));
      if (csv) records.push({ file, ...namedValues(workbook) });
      else if (json) terminal.print(JSON.stringify(namedValues(workbook)));
      else {
        if (files.length > 1) terminal.print(`${index > 0 ? '\n' : ''}${file}`);
        printResults(workbook, terminal);
      }
      reportProblems(file, workbook, terminal);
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
