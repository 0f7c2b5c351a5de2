import type { Command } from 'commander';
import { soundnessFindings } from '../audit/check/values';
import {
  type CallExplanation,
  dependentsOf,
  explain,
  type Explanation,
  type Link,
  type Source,
} from '../audit/explain/explain';
import { andMore, CELL_KINDS, EXPLAIN, READING_KINDS, STEP_KINDS } from '../audit/explain/words';
import type { Language } from '../core/text';
import { placeAddress } from '../workbook/address';
import { inColumns, oneLine } from './columns';
import { ENGINE } from './engine';
import { findCell, openCalculated } from './files';
import { languageOption, type PrintOptions } from './options';
import { EXIT, type Terminal } from './terminal';

const linkRow = ({ address, value, title }: Link) => [address, value, title];

function sourceLines(sources: readonly Source[], language: Language, indent: string): string[] {
  const rows = sources.flatMap(({ links, more }) => [
    ...links.map(linkRow),
    ...(more > 0 ? [[andMore(more)[language]]] : []),
  ]);
  return inColumns(rows, indent);
}

const titled = (title: string, lines: string[]) => (lines.length > 0 ? ['', title, ...lines] : []);

function callLines(
  { name, help, clause, args, steps, readings, outcome }: CallExplanation,
  language: Language,
): string[] {
  const argumentLines = args.flatMap(({ name, value, byDefault, sources }) => {
    const from = byDefault
      ? STEP_KINDS.default[language]
      : sources.map(({ reference }) => reference).join(', ');
    return [
      oneLine(`    ${name} = ${value}${from && `  (${from})`}`),
      ...sourceLines(sources, language, '      '),
    ];
  });
  const stepRows = steps.map(({ kind, symbol, value, clause, note }) => [
    `${symbol} = ${value}`,
    clause,
    [STEP_KINDS[kind][language], note].filter(Boolean).join(': '),
  ]);
  return [
    '',
    `${name}  ${help} (${clause})`,
    `  ${EXPLAIN.args[language]}`,
    ...argumentLines,
    ...(steps.length > 0 ? [`  ${EXPLAIN.steps[language]}`, ...inColumns(stepRows, '    ')] : []),
    ...readings.map(({ kind, clause, text }) => `  ${clause}, ${READING_KINDS[kind][language]}: ${text}`),
    oneLine(`  ${EXPLAIN.result[language]}: ${outcome}`),
  ];
}

function linesOf(explanation: Explanation, usedBy: Link[], language: Language): string[] {
  const { address, title, value, clause, kind, formula, applied, conditions, waitsFor, calls, sources } =
    explanation;
  const shortened = applied !== undefined && applied !== formula?.replaceAll('$', '');
  const branches = conditions.flatMap(({ test, holds, sources: tested }) => [
    oneLine(`  ${test} ${(holds ? EXPLAIN.holds : EXPLAIN.fails)[language]}`),
    ...sourceLines(tested, language, '    '),
  ]);
  return [
    oneLine([address, title, clause && `[${clause}]`].filter(Boolean).join('  ')),
    oneLine(`  ${value}`),
    oneLine(`  ${kind === 'formula' ? (applied ?? formula) : CELL_KINDS[kind][language]}`),
    ...titled(EXPLAIN.waits[language], sourceLines(waitsFor ?? [], language, '  ')),
    ...titled(EXPLAIN.because[language], branches),
    ...calls.flatMap((call) => callLines(call, language)),
    ...titled(EXPLAIN.reads[language], sourceLines(sources, language, '  ')),
    ...titled(EXPLAIN.usedBy[language], inColumns(usedBy.map(linkRow))),
    ...titled(EXPLAIN.whole[language], shortened ? [oneLine(`  ${formula}`)] : []),
  ];
}

export function addExplain(program: Command, terminal: Terminal): void {
  program
    .command('explain')
    .description('show the steps behind a cell')
    .argument('<file>', 'an .xlsx file; it is not changed')
    .argument('<cell>', 'a defined name, or an address such as Balance!D19')
    .addOption(languageOption())
    .option('--json', 'print the explanation as JSON')
    .action(async (file: string, reference: string, options: PrintOptions) => {
      const calculation = await openCalculated(file);
      const { subject } = calculation;
      const { json, lang = subject.language } = options;
      const place = findCell(subject, reference);
      const explanation = await explain(subject, place, lang, ENGINE);
      const usedBy = dependentsOf(subject, place, lang);
      if (json) terminal.print(JSON.stringify({ ...explanation, usedBy }));
      else for (const line of linesOf(explanation, usedBy, lang)) terminal.print(line);
      // What is wrong with this cell, or with one on which it rests.
      for (const { kind, place: cause, message } of soundnessFindings(calculation)) {
        const reached = kind === 'error' ? [placeAddress(cause)] : [...subject.graph.following([cause])];
        if (!reached.includes(explanation.address)) continue;
        terminal.warn(oneLine(`${placeAddress(cause)}: ${message[lang]}`));
        if (kind !== 'unchecked') terminal.exitWith(EXIT.faults);
      }
    });
}
