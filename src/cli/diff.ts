import type { Command } from 'commander';
import { compare, type Comparison, type Difference, NO_DIFFERENCE, SECTIONS } from '../audit/compare';
import type { Language } from '../core/text';
import { inColumns } from './columns';
import { openCalculated } from './files';
import { languageOption, type PrintOptions } from './options';
import { reportProblems } from './problems';
import type { Terminal } from './terminal';

function rowOf({ name, title, first, second, change }: Difference): string[] {
  const cells = [...new Set([first?.cell, second?.cell].filter(Boolean))].join(' / ');
  return [name ?? cells, [title, change].filter(Boolean).join(' — ')];
}

function linesOf(comparison: Comparison, language: Language): string[] {
  const lines = (Object.keys(SECTIONS) as (keyof Comparison)[]).flatMap((section) => {
    const rows = comparison[section].map(rowOf);
    return rows.length > 0 ? ['', `${SECTIONS[section][language]} (${rows.length})`, ...inColumns(rows)] : [];
  });
  return lines.length > 0 ? lines.slice(1) : [NO_DIFFERENCE[language]];
}

export function addDiff(program: Command, terminal: Terminal): void {
  program
    .command('diff')
    .description('show the inputs and formulas that differ, and what that did to the results')
    .argument('<first>', 'an .xlsx file')
    .argument('<second>', 'another; neither is changed')
    .addOption(languageOption())
    .option('--json', 'print the differences as JSON')
    .action(async (firstFile: string, secondFile: string, options: PrintOptions) => {
      const [first, second] = [await openCalculated(firstFile), await openCalculated(secondFile)];
      const { json, lang = second.subject.language } = options;
      const comparison = compare(first.subject, second.subject, lang);
      if (json)
        terminal.print(JSON.stringify(comparison, (key, value) => (key === 'place' ? undefined : value)));
      else for (const line of linesOf(comparison, lang)) terminal.print(line);
      reportProblems(firstFile, first, terminal);
      reportProblems(secondFile, second, terminal);
    });
}
