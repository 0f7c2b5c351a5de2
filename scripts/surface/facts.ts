import { createProgram } from '../../src/cli/program';
import type { Argument } from '../../src/functions/arguments';
import type { Declaration } from '../../src/functions/declare';
import { FUNCTIONS } from '../../src/functions/registry';
import { buildWorkbook, type Template } from '../../src/templates/kit/template';
import { TEMPLATES } from '../../src/templates/registry';
import { readListName } from '../../src/workbook/list-names';

/** What users may rely on, by subject. A release may add facts and never lose one. */
export type Surface = Record<string, string[]>;

function argumentFacts(name: string, { accepts, range, omitted }: Argument<unknown>): string[] {
  const facts = [name, accepts.kind === 'number' ? `in [${accepts.unit}]` : accepts.kind];
  if (range) facts.push('range');
  if (omitted) facts.push(omitted.value === undefined ? 'optional' : `default ${omitted.value}`);
  if (accepts.kind !== 'choice') return facts;
  const words = Object.entries(accepts.choices).flatMap(([key, { fr, nl, also = [] }]) => [
    key,
    fr,
    nl,
    ...also,
  ]);
  return [...facts, ...new Set(words.map((word) => `"${word}"`))];
}

const functionFacts = ({ id, unit, args }: Declaration): [string, string[]][] => [
  [id, [`gives [${unit}]`, `needs ${Object.values(args).filter(({ omitted }) => !omitted).length}`]],
  ...Object.entries(args).map(([name, argument], index): [string, string[]] => [
    `${id} ${index + 1}`,
    argumentFacts(name, argument),
  ]),
];

function templateFacts(template: Template): [string, string[]][] {
  const names = Object.keys(buildWorkbook(template).names);
  return [
    [`${template.id} examples`, Object.keys(template.examples)],
    [`${template.id} names`, names.filter((name) => !readListName(name))],
    [`${template.id} lists`, [...new Set(names.flatMap((name) => readListName(name)?.list ?? []))]],
  ];
}

function commandFacts(): [string, string[]][] {
  const ignore = () => undefined;
  return createProgram({ print: ignore, warn: ignore, exitWith: ignore }).commands.map((command) => [
    `epb ${command.name()}`,
    [
      `needs ${command.registeredArguments.filter(({ required }) => required).length}`,
      ...command.options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()),
    ],
  ]);
}

export const currentSurface = (): Surface =>
  Object.fromEntries(
    [...commandFacts(), ...TEMPLATES.flatMap(templateFacts), ...FUNCTIONS.flatMap(functionFacts)].filter(
      ([, facts]) => facts.length > 0,
    ),
  );

/** The facts of one surface that the other lacks. */
export const lacking = (surface: Surface, other: Surface): string[] =>
  Object.entries(surface).flatMap(([subject, facts]) =>
    facts.filter((fact) => !other[subject]?.includes(fact)).map((fact) => `${subject}: ${fact}`),
  );
