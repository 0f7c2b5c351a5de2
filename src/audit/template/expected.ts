import { parseR1C1Ref, type ReferenceR1C1, tokenize } from '@borgar/fx';
import { parseRegion, type Region } from '../../workbook/address';
import type { RecordedCell } from '../../workbook/record';
import { type Part, toParts } from '../parts';
import type { RecordedTemplate } from './read-record';
import type { TemplateSheet } from './template-sheet';

/** A recorded cell and its recorded place. */
export interface Origin {
  template: RecordedTemplate;
  sheet: TemplateSheet;
  row: number;
  column: number;
  cell: RecordedCell;
}

/** A recorded reference, where it should point now. */
export interface Expected extends Required<Region> {
  target: TemplateSheet;
  /** For its top and its bottom: the recorded row, if that end moves when the formula is copied down. */
  moving: [number | undefined, number | undefined];
}

const DELETED = '#REF!';
const patterns = new WeakMap<RecordedCell, Part<ReferenceR1C1>[]>();

function patternOf(cell: RecordedCell): Part<ReferenceR1C1>[] {
  const pattern =
    patterns.get(cell) ??
    toParts(tokenize(cell.formula ?? '', { r1c1: true }), (text) => {
      const reference = parseR1C1Ref(text);
      return reference && 'range' in reference ? reference : undefined;
    });
  patterns.set(cell, pattern);
  return pattern;
}

const sheetNamed = ({ sheets }: RecordedTemplate, name: string | undefined) =>
  sheets.find(({ recorded }) => recorded.name === name);

function moved(target: TemplateSheet | undefined, area: Region): Required<Region> | undefined {
  const [rows, columns] = [
    target?.rows.span(area.top, area.bottom),
    target?.columns.span(area.left, area.right),
  ];
  if (!target?.name || !rows || !columns) return undefined;
  return { sheet: target.name, top: rows[0], bottom: rows[1], left: columns[0], right: columns[1] };
}

/** Where a recorded name or chart range should point now. */
export function currentRegion(template: RecordedTemplate, reference: string): Required<Region> | undefined {
  const region = parseRegion(reference);
  return region && moved(sheetNamed(template, region.sheet), region);
}

/** The recorded formula as a spreadsheet would have rewritten it after the user's insertions and renamings. */
export function expectedParts({ template, sheet, row, column, cell }: Origin): Part<Expected>[] {
  return patternOf(cell).map((part) => {
    if (typeof part === 'string') return part;
    const { r0, r1, c0, c1, $r0, $r1, $c0, $c1 } = part.range;
    const [top, bottom] = [(r0 ?? 0) + ($r0 ? 0 : row), (r1 ?? 0) + ($r1 ? 0 : row)];
    const [left, right] = [(c0 ?? 0) + ($c0 ? 0 : column), (c1 ?? 0) + ($c1 ? 0 : column)];
    const target = part.context?.length ? sheetNamed(template, part.context.at(-1)) : sheet;
    const region = moved(target, { top, bottom, left, right });
    if (!target || !region) return DELETED;
    return { ...region, target, moving: [$r0 ? undefined : top, $r1 ? undefined : bottom] };
  });
}
