import { formatCitation, type Reading } from '../src/core/citation';
import type { Declaration, FunctionGroup } from '../src/functions/declare';
import {
  describeDefault,
  describeValues,
  exampleFormula,
  literal,
  signature,
} from '../src/functions/notation';

const GENERATED = '<!-- Written by `npm run docs` from the declarations. -->';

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
    GENERATED,
    `# ${title.en}`,
    [...sources].map(({ short, title, status }) => `- **${short}**: ${title}. ${status.en}`).join('\n'),
    ...readingsSection(readings),
    ...functions.map(functionSection),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** The reference's table of contents. */
export function referenceIndex(groups: readonly FunctionGroup[]): string {
  const rows = groups.map(({ id, title, functions, readings }) => [
    `[${title.en}](${id}.md)`,
    String(functions.length),
    readings.length > 0 ? `[${readings.length}](${id}.md#readings)` : '',
  ]);
  const sections = [
    GENERATED,
    '# Function reference',
    'Choices are words, in any letter case, with or without accents, in English, French or Dutch. A number typed as text is read unless it is ambiguous, as "1,250" is. Bad input gives `#VALUE!`, or `#N/A` outside a table, with a message on the error flag of the cell.',
    'A reading is a misprint repaired, a gap filled by convention, or a suspect figure kept as printed.',
    table([['Page', 'Functions', 'Readings'], ['---', '---', '---'], ...rows]),
  ];
  return `${sections.join('\n\n')}\n`;
}
