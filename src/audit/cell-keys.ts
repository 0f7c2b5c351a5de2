import type { Place } from '../workbook/model';
import { captionOf } from './captions';
import type { Subject } from './subject';
import { counter } from './tally';
import type { RecordedTemplate } from './template/read-record';
import type { TemplateSheet } from './template/template-sheet';

// Two workbooks are compared cell by cell. A key says which cell of one is which of the other.

export type KeyOf = (place: Place) => string;

const outline = ({ record }: RecordedTemplate) =>
  record.sheets.map(({ grid }) => grid.map((row) => row.length).join()).join(';');

function templateKeys({ templates }: Subject): Map<string, RecordedTemplate> {
  const numbered = counter();
  return new Map(templates.map((template) => [numbered(template.record.template), template]));
}

/** Templates laid out alike are matched by recorded row; others, such as those with longer lists, by their words. */
function templateSheetKeys(subject: Subject, sheet: TemplateSheet, prefix: string, alike: boolean): KeyOf {
  const numbered = counter();
  const rows = new Map(
    sheet.placedRows().map(([row, model]) => {
      const first = subject.rowOf({ sheet: sheet.name ?? '', row })[0];
      if (alike || !first) return [row, numbered(String(model))];
      const { item, label } = captionOf(subject, first.now);
      // The lines of a card count by their place in it, whatever they are called.
      return [row, numbered(`${first.cell.look} ${item.split(' › ')[0]} ${label}`)];
    }),
  );
  return (place) => {
    const { label, symbol, detail, block } = captionOf(subject, place);
    const column =
      alike || !block
        ? (sheet.columns.recorded(place.column) ?? `+${place.column}`)
        : `${label} ${symbol} ${detail}`;
    return `${prefix} ${rows.get(place.row) ?? `+${place.row}`} ${column}`;
  };
}

/** The user's own sheets are matched by position; once rows were inserted, by the words that start each row. */
function ownSheetKeys(subject: Subject, name: string, prefix: string, byPosition: boolean): KeyOf {
  const rows = new Map<number, string>();
  const numbered = counter();
  let words = '';
  for (const { row, value, formula } of byPosition ? [] : subject.cellsOn(name)) {
    if (rows.has(row)) continue;
    if (!formula && typeof value === 'string') words = value;
    rows.set(row, numbered(words));
  }
  return ({ row, column }) => `${prefix} ${rows.get(row) ?? row} ${column}`;
}

const ownSheets = ({ sheets, templates }: Subject) =>
  sheets
    .map(({ name }) => name)
    .filter((name) => !templates.some((template) => template.sheets.some((sheet) => sheet.name === name)));

const lastRow = (subject: Subject, name = '') => subject.cellsOn(name).at(-1)?.row;

export function keysAgainst(subject: Subject, other: Subject): KeyOf {
  const bySheet = new Map<string | undefined, KeyOf>();
  const others = templateKeys(other);
  for (const [key, template] of templateKeys(subject)) {
    const twin = others.get(key);
    const alike = !twin || outline(twin) === outline(template);
    template.sheets.forEach((sheet, index) =>
      bySheet.set(
        sheet.name,
        templateSheetKeys(subject, sheet, `${key} ${alike ? index : sheet.recorded.name}`, alike),
      ),
    );
  }
  // Sheets that only one of the two has are taken, in their order, to have been renamed.
  const [mine, theirs] = [ownSheets(subject), ownSheets(other)];
  const [onlyMine, onlyTheirs] = [
    mine.filter((name) => !theirs.includes(name)),
    theirs.filter((name) => !mine.includes(name)),
  ];
  for (const name of mine) {
    const renamed = onlyMine.indexOf(name);
    const twin = renamed < 0 ? name : onlyTheirs[renamed];
    const byPosition = twin === undefined || lastRow(subject, name) === lastRow(other, twin);
    bySheet.set(
      name,
      ownSheetKeys(subject, name, renamed < 0 ? `"${name}"` : `renamed ${renamed}`, byPosition),
    );
  }
  return (place) => bySheet.get(place.sheet)?.(place) ?? `${place.sheet} ${place.row} ${place.column}`;
}
