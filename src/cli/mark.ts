import { type Command, Option } from 'commander';
import { recalculate } from '../audit/calculation';
import { today } from '../audit/shown';
import { type Mark, marking } from '../audit/sign-off';
import { withSheet } from '../hosts/xlsx/edit-sheet';
import { ENGINE } from './engine';
import { checkOutput, findCell, openFile, type OutputOptions, save } from './files';
import type { Terminal } from './terminal';

interface Options extends OutputOptions {
  query?: boolean;
  clear?: boolean;
  remark: string;
  by: string;
}

async function run(file: string, references: string[], options: Options, terminal: Terminal): Promise<void> {
  const { query, clear, remark, by, output, force } = options;
  await checkOutput({ output, force }, /\.xls[xm]$/i, '.xlsx', file);
  const { bytes, workbook } = await openFile(file);
  const { subject } = await recalculate(workbook, ENGINE);
  const places = references.map((reference) => findCell(subject, reference));
  const mark: Mark = { state: query ? 'queried' : 'checked', remark, by, date: today() };
  const { sheet: name, cells } = marking(subject, places, clear ? undefined : mark);
  const kept = workbook.sheets
    .find((sheet) => sheet.name === name)
    ?.cells.filter(({ row }) => cells.every((cell) => cell.row !== row));
  await save(output, withSheet(bytes, { name, hidden: true, cells: [...(kept ?? []), ...cells] }), force);
  terminal.warn(`Wrote ${output}`);
}

export function addMark(program: Command, terminal: Terminal): void {
  program
    .command('mark')
    .description('write a copy in which cells are marked as checked or queried')
    .argument('<file>', 'an .xlsx file; it is not changed')
    .argument('<cells...>', 'defined names, or addresses such as Balance!D19')
    .option('--query', 'mark them as queried, not as checked')
    .addOption(new Option('--clear', 'take their marks off').conflicts('query'))
    .option('--remark <text>', 'what the reviewer has to say', '')
    .option('--by <name>', 'the reviewer', '')
    .requiredOption('-o, --output <file>', 'the .xlsx to write')
    .option('--force', 'replace the output if it exists')
    .action((file: string, references: string[], options: Options) =>
      run(file, references, options, terminal),
    );
}
