import { NOT_APPLICABLE } from '../../core/product';
import { t, type Text } from '../../core/text';
import { parseRegion } from '../../workbook/address';
import { Lookup, type PlacedCell } from '../../workbook/lookup';
import type { Workbook } from '../../workbook/model';
import { says, textOf } from '../cells';

// A template's first sheet, read back by its headings.

const HEADINGS = {
  quantity: t('Quantity', 'Grandeur'),
  symbol: t('Symbol', 'Symbole'),
  unit: t('Unit', 'Unité'),
  value: t('Value', 'Valeur'),
  limit: t('Limit', 'Limite'),
  verdict: t('Verdict', 'Verdict'),
  checks: t('Input checks', 'Contrôle des saisies'),
  problems: t('Open problems', 'Problèmes ouverts'),
  firstProblem: t('First problem', 'Premier problème'),
};

export const VERDICTS = {
  met: t('met', 'respecté'),
  notMet: t('not met', 'non respecté'),
  withheld: t('withheld', 'en attente'),
};

export type Verdict = keyof typeof VERDICTS;

export interface Line {
  label: string;
  symbol: string;
  unit: string;
  value: PlacedCell;
  limit?: PlacedCell;
  verdict?: Verdict;
}

export interface Section {
  /** The first has none. */
  title?: string;
  lines: Line[];
  notes: string[];
}

export interface Summary {
  title: string;
  sections: Section[];
  /** Absent where the template has no requirement. */
  verdict?: Verdict;
  problems: { sheet: string; count: number; first: string }[];
}

const verdictOf = (cell?: PlacedCell) =>
  (Object.keys(VERDICTS) as Verdict[]).find((key) => says(cell, VERDICTS[key]));

/** The first sheet of each template in the workbook. */
export const summarySheets = (names: Workbook['names']): string[] =>
  Object.entries(names).flatMap(([name, target]) =>
    /^EPB_template(_\d+)?$/.test(name) ? (parseRegion(target)?.sheet ?? []) : [],
  );

type Row = (heading: Text) => PlacedCell | undefined;

/** The rows under the first heading of this name, down to the next empty one. */
function rowsUnder(lookup: Lookup, sheet: string, corner: Text): Row[] {
  const across = (row: number) => lookup.cellsIn({ sheet, top: row, bottom: row, left: 0, right: Infinity });
  const top = lookup
    .cellsIn({ sheet, top: 0, bottom: Infinity, left: 0, right: 0 })
    .find((cell) => says(cell, corner))?.row;
  if (top === undefined) return [];
  const [headings, rows] = [across(top), [] as Row[]];
  for (let row = top + 1; textOf(lookup.cell({ sheet, row, column: 0 })); row++) {
    rows.push((heading) => {
      const column = headings.find((cell) => says(cell, heading))?.column;
      return column === undefined ? undefined : lookup.cell({ sheet, row, column });
    });
  }
  return rows;
}

function lineOf(row: Row, value: PlacedCell): Line {
  const [label, symbol, limit] = [
    textOf(row(HEADINGS.quantity)),
    textOf(row(HEADINGS.symbol)),
    row(HEADINGS.limit),
  ];
  return {
    label,
    symbol: label.split(/[ ,]+/).includes(symbol) ? '' : symbol,
    unit: textOf(row(HEADINGS.unit)),
    value,
    limit: typeof limit?.value === 'number' ? limit : undefined,
    verdict: verdictOf(row(HEADINGS.verdict)),
  };
}

/** Without the results that do not apply. A row of words alone is a note if it is a sentence, or else a title. */
function sectionsOf(rows: readonly Row[]): Section[] {
  let section: Section = { lines: [], notes: [] };
  const sections = [section];
  for (const row of rows) {
    const [words, value] = [textOf(row(HEADINGS.quantity)), row(HEADINGS.value)];
    if (value?.formula) {
      if (value.value !== NOT_APPLICABLE) section.lines.push(lineOf(row, value));
    } else if (row(HEADINGS.symbol)?.formula || row(HEADINGS.verdict)?.formula) continue;
    else if (words.endsWith('.')) section.notes.push(words);
    else sections.push((section = { title: words, lines: [], notes: [] }));
  }
  return sections.filter(({ lines }) => lines.length > 0);
}

export function summaryOf(workbook: Workbook, sheet: string): Summary {
  const lookup = new Lookup(workbook);
  const sections = sectionsOf(rowsUnder(lookup, sheet, HEADINGS.quantity));
  const problems = rowsUnder(lookup, sheet, HEADINGS.checks).flatMap((row) => {
    const [count, first] = [row(HEADINGS.problems)?.value, row(HEADINGS.firstProblem)];
    if (typeof count !== 'number' || count === 0 || !first?.formula) return [];
    return [{ sheet: textOf(row(HEADINGS.checks)), count, first: textOf(first) }];
  });
  const overall = Object.keys(workbook.names)
    .flatMap((name) => (/^Verdict(_\d+)?$/.test(name) ? (lookup.place(name) ?? []) : []))
    .find((place) => place.sheet === sheet);
  const title = textOf(lookup.cell({ sheet, row: 0, column: 0 }));
  return { title, sections, problems, verdict: overall && verdictOf(lookup.cell(overall)) };
}
