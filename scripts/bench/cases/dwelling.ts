import { inBoth, type Text } from '../../../src/core/text';
import type { Declaration } from '../../../src/functions/declare';
import { evaluate } from '../../../src/functions/evaluate';
import { findFunction } from '../../../src/functions/registry';
import { calculate } from '../../../src/hosts/univer/calculate';
import type { DwellingData } from '../../../src/templates/dwelling/data';
import { dwelling } from '../../../src/templates/dwelling/dwelling';
import { HOUSE } from '../../../src/templates/dwelling/examples/house';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { type Measurement, medianTime } from '../measure';

const TIMES = 10;
const RUNS = 101;

/** Each item as that many smaller ones. They face a little apart, so that no two calls are alike. */
const split = <Item extends { name: Text }>(
  items: Item[] | undefined,
  part: (item: Item, index: number) => Item,
) =>
  items?.flatMap((item) =>
    Array.from({ length: TIMES }, (_, index) => ({
      ...part(item, index),
      name: inBoth((language) => `${item.name[language]} ${index + 1}`),
    })),
  );

const LARGE: DwellingData = {
  ...HOUSE,
  envelope: {
    ...HOUSE.envelope,
    elements: split(HOUSE.envelope.elements, (element) => ({ ...element, area: element.area / TIMES })),
    windows: split(HOUSE.envelope.windows, (window, index) => ({
      ...window,
      area: (window.area ?? 0) / TIMES,
      glazedArea: window.glazedArea / TIMES,
      orientation: window.orientation + index,
    })),
  },
};

/** The calls that calculating this dwelling makes, with their arguments. */
async function callsOf(data: DwellingData): Promise<[Declaration, unknown[]][]> {
  const workbook = buildWorkbook(
    { ...dwelling, examples: { house: { title: data.project.name, data } } },
    { example: 'house' },
  );
  const calls = new Map<string, [Declaration, unknown[]]>();
  await calculate(workbook, ({ sheetId, row, column, id, args, outcome }) => {
    const declaration = findFunction(id);
    if (!declaration || 'error' in outcome) throw new Error(`${id} failed in ${data.project.name.en}`);
    calls.set(`${sheetId} ${row} ${column} ${id}`, [declaration, args]);
  });
  return [...calls.values()];
}

const timeOf = (calls: [Declaration, unknown[]][]) =>
  medianTime(() => calls.forEach(([declaration, args]) => evaluate(declaration, args)), RUNS);

export async function measure(): Promise<Measurement[]> {
  const [usual, large] = [await callsOf(HOUSE), await callsOf(LARGE)];
  const [usualTime, largeTime] = [await timeOf(usual), await timeOf(large)];
  return [
    { what: 'Dwelling `house`: custom calls made', value: usual.length, unit: 'calls', atMost: 1500 },
    { what: 'Dwelling `house`: computing all its calls', value: usualTime, unit: 'ms', atMost: 10 },
    {
      what: 'The same with ten times the elements and windows',
      value: largeTime / usualTime,
      unit: '×',
      atMost: 12,
    },
  ];
}
