import { type Command, InvalidArgumentError } from 'commander';
import type { Language } from '../core/text';
import { calculate } from '../hosts/univer/calculate';
import { writeXlsx } from '../hosts/xlsx/write';
import { buildWorkbook } from '../templates/kit/template';
import { findTemplate, TEMPLATES } from '../templates/registry';
import { checkOutput, type OutputOptions, save } from './files';
import { assignments, languageOption } from './options';
import type { Terminal } from './terminal';

interface Options extends OutputOptions {
  example?: string | true;
  lang: Language;
  rows?: Record<string, number>;
}

function readCount(text: string): number {
  if (!/^\s*\d+\s*$/.test(text)) throw new InvalidArgumentError('The count must be a whole number.');
  return Number(text);
}

const catalogue = () =>
  TEMPLATES.map(
    ({ id, title, examples }) => `  ${id.padEnd(20)}${title.en} (${Object.keys(examples).join(', ')})`,
  ).join('\n');

export function addNew(program: Command, terminal: Terminal): void {
  program
    .command('new')
    .description('write a template as a calculated workbook')
    .argument('<template>', 'one of those below')
    .option('--example [name]', 'fill in an example; alone, the first')
    .addOption(languageOption('language of the labels').default('en'))
    .option(
      '--rows <list=count>',
      'size of a list, such as windows=40; may be repeated',
      assignments(readCount),
    )
    .requiredOption('-o, --output <file>', 'the .xlsx to write')
    .option('--force', 'replace the output if it exists')
    .addHelpText('after', () => `\nTemplates (and their examples):\n${catalogue()}`)
    .action(async (id: string, { example, lang, rows, output, force }: Options) => {
      await checkOutput({ output, force }, /\.xlsx$/i, '.xlsx');
      const template = findTemplate(id);
      const name = example === true ? Object.keys(template.examples)[0] : example;
      const workbook = await calculate(buildWorkbook(template, { example: name, language: lang, rows }));
      await save(output, await writeXlsx(workbook), force);
      terminal.warn(`Wrote ${output}`);
    });
}
