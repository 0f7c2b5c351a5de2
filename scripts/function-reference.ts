import { formatCitation, type Reading } from '../src/core/citation';
import type { Declaration, FunctionGroup } from '../src/functions/declare';
import {
  describeDefault,
  describeValues,
  exampleFormula,
  literal,
  signature,
} from '../src/functions/notation';

const cell = (text: string) => text.replaceAll('|', '\\|');
const table = (rows: string[][]) => rows.map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');

function functionSection(declaration: Declaration): string {
  const { id, help, unit, clause, args, example } = declaration;
  const rows = Object.entries(args).map(([name, argument]) => [
    `\`${name}\``,
    argument.help.en,
    `${argument.range ? 'A range: ' : ''}${describeValues(argument, 'en')}`,
    describeDefault(argument, 'en') ?? (argument.omitted ? 'optional' : 'required'),
  ]);
  return [
    `## ${id}`,
    `\`${signature(declaration)}\``,
    `${help.en}${unit && `, in ${unit}`}. ${formatCitation(clause)}.`,
    table([['Argument', 'Meaning', 'Values', 'Default'], ['---', '---', '---', '---'], ...rows]),
    `\`${exampleFormula(declaration)}\` gives ${literal(example.value)}.`,
  ].join('\n\n');
}

function readingsSection(readings: readonly Reading[]): string[] {
  if (readings.length === 0) return [];
  const rows = readings.map(({ clause, kind, text }) => [formatCitation(clause), kind, text.en]);
  return [
    '## Readings',
    'Where the printed text cannot be followed as it stands: a _misprint_ is repaired, a _convention_ fills a gap, and a _suspect_ figure is kept.',
    table([['Clause', 'Kind', 'Reading'], ['---', '---', '---'], ...rows]),
  ];
}

/** A group's page of the reference, in Markdown. */
export function referencePage({ title, functions, readings }: FunctionGroup): string {
  const sources = new Set([...functions, ...readings].map(({ clause }) => clause.source));
  const sections = [
    '<!-- Written by `npm run docs` from the declarations. -->',
    `# ${title.en}`,
    [...sources].map(({ short, title, status }) => `- **${short}**: ${title}. ${status.en}`).join('\n'),
    ...readingsSection(readings),
    ...functions.map(functionSection),
  ];
  return `${sections.join('\n\n')}\n`;
}
