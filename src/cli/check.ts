import type { Command } from 'commander';
import { chainWords, check, type Checked, headline } from '../audit/check/check';
import { type Group, GROUPS, TEMPLATE_HAS } from '../audit/check/findings';
import { markWords, SIGN_OFF, signedBy } from '../audit/sign-off';
import type { Language } from '../core/text';
import { placeAddress } from '../workbook/address';
import { inColumns } from './columns';
import { openCalculated } from './files';
import { languageOption, type PrintOptions } from './options';
import { EXIT, type Terminal } from './terminal';

function linesOf(checked: Checked, language: Language): string[] {
  const titled = (title: string, rows: string[][], count = rows.length) =>
    count > 0 ? [`${title} (${count})`, ...inColumns(rows), ''] : [];
  const groups = (Object.keys(GROUPS) as Group[]).flatMap((group) => {
    const findings = checked.findings[group];
    const rows = findings.flatMap(({ cell, title, message, expected }) => [
      [cell, [title, message].filter(Boolean).join(' — ')],
      ...(expected ? [['', `${TEMPLATE_HAS[language]}  ${expected}`]] : []),
    ]);
    return titled(GROUPS[group][language], rows, findings.length);
  });
  const marks = checked.marks.map((mark) => [
    mark.place ? placeAddress(mark.place) : '',
    [mark.title, markWords(mark)[language], mark.remark, signedBy(mark)].filter(Boolean).join(' — '),
  ]);
  const chain = checked.chain.length > 0 ? ` (${checked.chain.join(' → ')})` : '';
  return [
    ...groups,
    ...titled(SIGN_OFF[language], marks),
    chainWords(checked)[language] + chain,
    headline(checked)[language],
  ];
}

function jsonOf({ findings, chain, marks }: Checked) {
  const groups = Object.entries(findings).map(([group, all]) => [
    group,
    all.map(({ kind, cell, title, message, expected }) => ({ kind, cell, title, message, expected })),
  ]);
  return {
    ...Object.fromEntries(groups),
    depth: chain.length,
    chain,
    marks: marks.map(({ place, title, state, remark, by, date, lapsed }) => ({
      cell: place ? placeAddress(place) : null,
      ...{ title, state, remark, by, date, lapsed: lapsed ?? null },
    })),
  };
}

export function addCheck(program: Command, terminal: Terminal): void {
  program
    .command('check')
    .description('audit a workbook and list the findings, each with its cell')
    .argument('<file>', 'an .xlsx file; it is not changed')
    .addOption(languageOption())
    .option('--json', 'print the findings as JSON')
    .action(async (file: string, options: PrintOptions) => {
      const calculation = await openCalculated(file);
      const { json, lang = calculation.subject.language } = options;
      const checked = await check(calculation, lang);
      if (json) terminal.print(JSON.stringify(jsonOf(checked)));
      else for (const line of linesOf(checked, lang)) terminal.print(line);
      if (checked.findings.faults.length > 0) terminal.exitWith(EXIT.faults);
    });
}
