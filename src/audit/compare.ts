import { type Language, t } from '../core/text';
import { placeAddress } from '../workbook/address';
import type { PlacedCell } from '../workbook/lookup';
import { type CellValue, type Place } from '../workbook/model';
import { namedCells } from '../workbook/values';
import { captionOf, titleOf } from './captions';
import { type KeyOf, keysAgainst } from './cell-keys';
import { templateFindings } from './check/template-cells';
import { written } from './parts';
import { sameValue, shown, shownApart, withUnit } from './shown';
import { isEmpty, type Subject } from './subject';

export interface Side {
  place: Place;
  cell: string;
  value: CellValue | null;
  formula?: string;
}

export interface Difference {
  title: string;
  /** For a result: its defined name. */
  name?: string;
  /** Absent where that workbook has no such cell. */
  first?: Side;
  second?: Side;
  /** "0.12 m → 0.16 m", and for a result by how much. */
  change: string;
}

export const SECTIONS = {
  inputs: t('Inputs', 'Saisies'),
  formulas: t('Formulas', 'Formules'),
  results: t('Results', 'Résultats'),
};

export type Comparison = Record<keyof typeof SECTIONS, Difference[]>;

export const NO_DIFFERENCE = t(
  'No input, formula or result differs.',
  'Aucune saisie, formule ni résultat ne diffère.',
);
const EMPTY = t('(empty)', '(vide)');

/** One of the two workbooks. */
class Version {
  readonly cells = new Map<string, PlacedCell>();
  private readonly keyOf: KeyOf;
  private readonly changed: Set<string>;

  constructor(
    readonly subject: Subject,
    other: Subject,
  ) {
    this.keyOf = keysAgainst(subject, other);
    this.changed = new Set(templateFindings(subject).map(({ place }) => placeAddress(place)));
    // Empty cells of a template count too: a difference leads to them.
    const recorded = subject.templates.flatMap(subject.rowsOf).flatMap((row) => row.map(({ now }) => now));
    const filled = subject.sheets.flatMap(({ name }) => subject.cellsOn(name));
    for (const cell of [...recorded, ...filled]) this.cells.set(this.keyOf(cell), cell);
  }

  /** Still what its template wrote. Such cells differ only as their lists' lengths and languages do. */
  isTemplates = (cell: PlacedCell | undefined): boolean =>
    !cell ||
    (!!this.subject.originOf(cell) && !this.subject.isInput(cell) && !this.changed.has(placeAddress(cell)));

  /** The formula with each reference as the keys of its corners, or with none. */
  signature(cell: PlacedCell | undefined, withReferences: boolean): string {
    if (!cell?.formula) return '';
    return written(this.subject.partsOf(cell.formula, cell.sheet), ({ sheet, top, left, bottom, right }) =>
      withReferences
        ? `[${this.keyOf({ sheet, row: top, column: left })}:${this.keyOf({ sheet, row: bottom, column: right })}]`
        : '[]',
    );
  }

  language = (cell: PlacedCell) => this.subject.originOf(cell)?.template.record.language;
}

type Pair = [PlacedCell | undefined, PlacedCell | undefined];

function sectionOf([a, b]: Pair, first: Version, second: Version): keyof Comparison | undefined {
  const untouched = first.isTemplates(a) && second.isTemplates(b);
  if (untouched && (!a || !b || first.language(a) !== second.language(b))) return undefined;
  if (a?.formula || b?.formula) {
    if (first.signature(a, !untouched) === second.signature(b, !untouched)) return undefined;
    return (a && first.subject.isInput(a)) || (b && second.subject.isInput(b)) ? 'inputs' : 'formulas';
  }
  // Between releases a fixed figure may differ; a label is not worth telling.
  if (untouched && a && first.subject.originOf(a)?.cell.look !== 'fixed') return undefined;
  return sameValue(a?.value, b?.value) ? undefined : 'inputs';
}

function sideOf(cell: PlacedCell | undefined): Side | undefined {
  if (!cell) return undefined;
  const { sheet, row, column, value = null, formula } = cell;
  return { place: { sheet, row, column }, cell: placeAddress(cell), value, formula };
}

function differenceOf(
  [a, b]: Pair,
  [first, second]: Subject[],
  language: Language,
  asResult = false,
): Difference {
  const [subject, cell] = b && !isEmpty(b) ? [second, b] : a ? [first, a] : [second, b];
  const caption = subject && cell && captionOf(subject, cell);
  const apart = shownApart(a?.value, b?.value, language);
  const sides = [a, b].map((side, index) => {
    if (side?.formula && !asResult) return side.formula;
    if ((side?.value ?? '') === '') return EMPTY[language];
    return side?.format?.includes('yy')
      ? shown(side.value, language, side.format)
      : withUnit(apart[index] ?? '', caption?.unit ?? '');
  });
  const [from, to] = [a?.value, b?.value];
  const share =
    asResult && typeof from === 'number' && typeof to === 'number' && from !== 0
      ? (to - from) / Math.abs(from)
      : undefined;
  const by = share?.toLocaleString(language, {
    style: 'percent',
    signDisplay: 'always',
    maximumSignificantDigits: 3,
  });
  return {
    title: caption ? titleOf(caption) : '',
    first: sideOf(a),
    second: sideOf(b),
    change: sides.join(' → ') + (by ? ` (${by})` : ''),
  };
}

function resultsOf(subjects: Subject[], language: Language): Difference[] {
  const [first, second] = subjects.map(({ workbook }) => new Map(namedCells(workbook)));
  return [...new Set([...(first?.keys() ?? []), ...(second?.keys() ?? [])])].flatMap((name) => {
    const pair: Pair = [first?.get(name), second?.get(name)];
    const calculated = pair.some((cell, index) => cell?.formula && !subjects[index]?.isInput(cell));
    if (!calculated || sameValue(pair[0]?.value, pair[1]?.value)) return [];
    return { name, ...differenceOf(pair, subjects, language, true) };
  });
}

/** What differs between two calculated workbooks, and what that did to the results. */
export function compare(a: Subject, b: Subject, language: Language): Comparison {
  const [first, second] = [new Version(a, b), new Version(b, a)];
  const comparison: Comparison = { inputs: [], formulas: [], results: resultsOf([a, b], language) };
  // Besides the named ones, the results of a user's own formulas are those that nothing reads.
  const passedOn = new Set([
    ...b.graph.order.flatMap((cell) => b.graph.precedentsOf(cell)).map(placeAddress),
    ...b.namesByAddress().keys(),
  ]);
  for (const key of new Set([...second.cells.keys(), ...first.cells.keys()])) {
    const pair: Pair = [first.cells.get(key), second.cells.get(key)];
    const section = sectionOf(pair, first, second);
    if (section) comparison[section].push(differenceOf(pair, [a, b], language));
    const [before, after] = pair;
    const isResult = before && after?.formula && !b.originOf(after) && !passedOn.has(placeAddress(after));
    if (isResult && !sameValue(before.value, after.value))
      comparison.results.push(differenceOf(pair, [a, b], language, true));
  }
  return comparison;
}
