import type { Look } from '../workbook/looks';
import type { Place } from '../workbook/model';
import type { RecordedCell } from '../workbook/record';
import type { Subject } from './subject';
import type { Origin } from './template/expected';
import { isInput, type TemplateSheet } from './template/template-sheet';

/** What a cell holds, in the words of its sheet. Each is "" where the sheet does not say. */
export interface Caption {
  label: string;
  symbol: string;
  unit: string;
  clause: string;
  /** In a list, the name of the row's item. */
  item: string;
  /** The month, or which of a row's values it is. */
  detail: string;
  /** For a template's cell: the recorded row of its headings, and whether they head a list. */
  block?: { row: number; isList: boolean };
}

const NONE: Caption = { label: '', symbol: '', unit: '', clause: '', item: '', detail: '' };
const VALUE_LOOKS: (Look | undefined)[] = [
  'input',
  'textInput',
  'fixed',
  'calculated',
  'calculatedText',
  'result',
];
const FARTHEST_LABEL = 30;

const wordsOf = (value: unknown) => (typeof value === 'string' ? value : '');

/** The recorded cell that covers a place, merged or not. */
const covering = (sheet: TemplateSheet, row: number, column: number) =>
  sheet.row(row).find(([left, { span = 1 }]) => left <= column && column < left + span)?.[1];

/** The item's name; a line of a card is preceded by the card's, which stands right above the lines' headings. */
function itemOf(subject: Subject, place: Place, { sheet }: Origin, top: number): string {
  const nameIn = (row: number) => {
    const [first] = subject.rowOf({ ...place, row });
    const named = ['textInput', 'calculatedText', 'label'].includes(first?.cell.look ?? '');
    return named && typeof first?.now.value !== 'object' ? String(first?.now.value ?? '') : '';
  };
  if (!isInput(sheet.at(top - 1, 0))) return nameIn(place.row);
  let headings = place.row;
  while (headings > 0 && !sheet.has(sheet.modelOf(headings) ?? 0, 'columnHeader')) headings--;
  return [nameIn(headings - 1), nameIn(place.row)].filter(Boolean).join(' › ');
}

function columnCaption({ template, sheet, column }: Origin, top: number): Partial<Caption> {
  const [heading, second, third] = [0, 1, 2].map((down) => covering(sheet, top + down, column));
  const monthly = heading?.look === 'columnHeader' && (heading.span ?? 1) > 1;
  const words = wordsOf(heading?.value);
  const split = monthly && words.includes(', ') ? words.lastIndexOf(', ') : words.length;
  const notation = monthly ? words.slice(split + 2) : wordsOf(second?.value);
  const [, symbol = '', unit = ''] = /^(.*?) ?(?:\[(.*)])?$/.exec(notation) ?? [];
  const cited = third?.look === 'subheader' ? wordsOf(third.value) : '';
  const clause = template.record.sources.some(({ short }) => cited.startsWith(short)) ? cited : '';
  return {
    label: words.slice(0, split),
    symbol,
    unit,
    clause,
    detail: monthly ? wordsOf(second?.value) : '',
  };
}

function rowCaption({ sheet, row, column, cell }: Origin, top: number): Partial<Caption> {
  const cells = sheet.row(row).map(([, other]) => other);
  const [label, symbol, unit] = cells.map(({ value }) => wordsOf(value));
  if (cells[1]?.look !== 'label' || cells[2]?.look !== 'note') return { label };
  // A form's one input needs no heading to tell it from the rest of its row.
  const alike = isInput(cell) ? isInput : ({ look }: RecordedCell) => VALUE_LOOKS.includes(look);
  const several = cells.filter(alike).length > 1;
  const detail = several ? wordsOf(covering(sheet, top, column)?.value) : '';
  return { label, symbol, unit, clause: wordsOf(cells.at(-1)?.value), detail };
}

/** On the user's own sheets: the first words of the row, or else the nearest above. */
function ownCaption({ lookup }: Subject, { sheet, row, column }: Place): Caption {
  const left = lookup.cellsIn({ sheet, top: row, bottom: row, left: 0, right: column - 1 });
  const above = lookup.cellsIn({
    sheet,
    top: Math.max(0, row - FARTHEST_LABEL),
    bottom: row - 1,
    left: column,
    right: column,
  });
  const words = [...left, ...above.reverse()].find(({ value, formula }) => !formula && wordsOf(value));
  return { ...NONE, label: wordsOf(words?.value) };
}

export function captionOf(subject: Subject, place: Place): Caption {
  const origin = subject.originOf(place);
  if (!origin) return ownCaption(subject, place);
  if (origin.sheet.isHeading(origin.row) && origin.cell.look !== 'fixed') return NONE;
  let top = origin.row;
  while (top > 0 && !origin.sheet.has(top, 'header', 'columnHeader')) top--;
  const block = { row: top, isList: origin.sheet.has(top + 1, 'subheader') };
  if (!block.isList) return { ...NONE, ...rowCaption(origin, top), block };
  return { ...NONE, ...columnCaption(origin, top), item: itemOf(subject, place, origin, top), block };
}

/** "Cavity wall › Insulation: Conductivity λ", "Losses Q_L (Jan)". */
export function titleOf({ item, label, symbol, detail }: Caption, withDetail = true): string {
  const quantity = [
    label,
    !label.split(/[ ,]+/).includes(symbol) && symbol,
    withDetail && detail && `(${detail})`,
  ]
    .filter(Boolean)
    .join(' ');
  return [item, quantity].filter(Boolean).join(': ');
}
