import { basename } from 'node:path';
import type { Command } from 'commander';
import { recalculate } from '../audit/calculation';
import { check, type Checked, headline } from '../audit/check/check';
import { report } from '../audit/report/report';
import { planReviewCopy } from '../audit/review-plan';
import { today } from '../audit/shown';
import type { Language } from '../core/text';
import { writeReviewCopy } from '../hosts/xlsx/review-copy';
import { ENGINE } from './engine';
import { checkOutput, openCalculated, openFile, type OutputOptions, save } from './files';
import { languageOption } from './options';
import { EXIT, type Terminal } from './terminal';

interface Options extends OutputOptions {
  lang?: Language;
}

function finish(file: string, output: string, checked: Checked, terminal: Terminal): void {
  const { faults, unchecked } = checked.findings;
  terminal.warn(`Wrote ${output}`);
  if (faults.length + unchecked.length > 0) terminal.warn(`${file}: ${headline(checked).en} See epb check.`);
  if (faults.length > 0) terminal.exitWith(EXIT.faults);
}

export function addReview(program: Command, terminal: Terminal): void {
  program
    .command('review')
    .description('write a protected copy that needs no add-in')
    .argument('<file>', 'an .xlsx file; it is not changed')
    .requiredOption('-o, --output <file>', 'the .xlsx to write')
    .addOption(languageOption())
    .option('--force', 'replace the output if it exists')
    .action(async (file: string, { output, force, lang }: Options) => {
      await checkOutput({ output, force }, /\.xls[xm]$/i, '.xlsx', file);
      const { bytes, workbook } = await openFile(file);
      const calculation = await recalculate(workbook, ENGINE);
      const plan = await planReviewCopy(calculation, lang ?? calculation.subject.language);
      await save(output, writeReviewCopy(bytes, plan), force);
      finish(file, output, await check(calculation, 'en'), terminal);
    });
}

export function addReport(program: Command, terminal: Terminal): void {
  program
    .command('report')
    .description('write a printable report as one HTML file')
    .argument('<file>', 'an .xlsx file; it is not changed')
    .requiredOption('-o, --output <file>', 'the .html to write')
    .addOption(languageOption())
    .option('--force', 'replace the output if it exists')
    .action(async (file: string, { output, force, lang }: Options) => {
      await checkOutput({ output, force }, /\.html?$/i, '.html', file);
      const calculation = await openCalculated(file);
      const { subject } = calculation;
      const language = lang ?? subject.language;
      const checked = await check(calculation, language);
      await save(
        output,
        await report(subject, checked, { language, file: basename(file), date: today() }),
        force,
      );
      finish(file, output, checked, terminal);
    });
}
