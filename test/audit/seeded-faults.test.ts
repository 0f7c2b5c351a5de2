import { isFunction, isRange, parseA1Ref, stringifyA1Ref, tokenize } from '@borgar/fx';
import fc from 'fast-check';
import { templateFindings } from '../../src/audit/check/template-cells';
import { Subject } from '../../src/audit/subject';
import { heating } from '../../src/templates/heating';
import { buildWorkbook } from '../../src/templates/kit/template';
import { TEMPLATES } from '../../src/templates/registry';
import { placeAddress } from '../../src/workbook/address';
import { cellsOf } from '../../src/workbook/lookup';
import { SEEDED } from '../support/expect';
import { checkLive, faultsOf, insertColumn, insertRows, renameSheet, withCells } from './support';

const SWAPS = { '+': '-', '-': '+', '*': '/', '/': '*', '<': '<=', '>': '>=', '=': '<>', '<>': '=' };

/** Changes one token of those that `fits`. Undefined where there is none. */
const changing = (fits, change) => (formula, pick) => {
  const tokens = tokenize(formula);
  const candidates = tokens.slice(1).filter(fits);
  const chosen = candidates[pick % candidates.length];
  return (
    chosen && {
      formula: tokens.map((token) => (token === chosen ? change(token.value) : token.value)).join(''),
    }
  );
};

const moving = (change) => (text) => {
  const { range, context } = parseA1Ref(text);
  return stringifyA1Ref({ context, range: { ...range, ...change(range) } });
};

const FAULTS = {
  'typed over with its own value': (_formula, _pick, value) => ({ value: value ?? 1 }),
  cleared: () => ({}),
  fudged: (formula) => ({ formula: `${formula}*1.0001` }),
  'pointed a row down': changing(
    isRange,
    moving(({ top, bottom }) => ({ top: top + 1, bottom: bottom + 1 })),
  ),
  'pointed a column across': changing(
    isRange,
    moving(({ left, right }) => ({ left: left + 1, right: right + 1 })),
  ),
  'pointed at another sheet': changing(isRange, (text) => `Elsewhere!${text.split('!').at(-1)}`),
  'range cut short': changing(
    (token) => isRange(token) && /(\d+):.*?(?<!\d)(?!\1$)\d+$/.test(token.value),
    moving(({ bottom }) => ({ bottom: bottom - 1 })),
  ),
  'reference typed over': changing(isRange, () => '0.5'),
  'operator swapped': changing(
    ({ type, value }) => type === 'operator' && SWAPS[value],
    (value) => SWAPS[value],
  ),
  'number changed': changing(
    ({ type }) => type === 'number',
    (value) => String(Number(value) + 1),
  ),
  'word changed': changing(
    ({ type }) => type === 'string',
    (value) => `"x${value.slice(1)}`,
  ),
  'function swapped': changing(isFunction, () => 'PRODUCT'),
};

/** Distinct cells, each with one fault. Each kind of formula is as likely as any other, however often it is copied. */
function seed(workbook, count) {
  const visible = { ...workbook, sheets: workbook.sheets.filter(({ hidden }) => !hidden) };
  const kinds = new Map();
  for (const cell of cellsOf(visible).filter(({ formula }) => formula)) {
    const kind = cell.sheet + cell.formula.replace(/\$?[A-Z]+\$?\d+/g, '');
    kinds.set(kind, [...(kinds.get(kind) ?? []), cell]);
  }
  const [groups, faults] = [[...kinds.values()], Object.values(FAULTS)];
  const seeded = new Map();
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), {
    ...SEEDED,
    numRuns: 20 * count,
  });
  for (const [index, [kind, copy, pick]] of draws.entries()) {
    const group = groups[kind % groups.length];
    const { sheet, row, column, formula, value } = group[copy % group.length];
    const content = faults[index % faults.length](formula, pick, value);
    if (content && seeded.size < count)
      seeded.set(placeAddress({ sheet, row, column }), { sheet, row, column, ...content });
  }
  return seeded;
}

const located = (workbook) => templateFindings(new Subject(workbook)).map(({ place }) => placeAddress(place));

/** The example of `heating` after its user has been at it. */
function rearranged() {
  let workbook = renameSheet(buildWorkbook(heating, { example: 'house' }), 'Balance', "Bilan d'été");
  workbook = insertRows(insertRows(workbook, "Bilan d'été", 8, 2), 'Project', 5);
  return insertColumn(insertRows(workbook, 'Windows', 0, 3), 'Elements', 2);
}

test('240 seeded changes to formulas are all found, each at its cell and nowhere else', async () => {
  const workbook = rearranged();
  expect(faultsOf(await checkLive(workbook))).toEqual([]);
  const seeded = seed(workbook, 240);
  expect(seeded.size).toBe(240);
  // A cell is judged by the record alone, so many at a time hide nothing from one another.
  const cells = [...seeded.values()];
  for (let from = 0; from < cells.length; from += 80) {
    const batch = cells.slice(from, from + 80);
    const { findings } = await checkLive(withCells(workbook, batch));
    const changed = findings.faults.filter(({ expected }) => expected).map(({ cell }) => cell);
    expect(changed.sort()).toEqual(batch.map(placeAddress).sort());
  }
});

test.each(TEMPLATES.map((template) => [template.id, template]))('so are 30 in %s', (_, template) => {
  const workbook = buildWorkbook(template, { example: Object.keys(template.examples)[0], language: 'fr' });
  const seeded = seed(workbook, 30);
  expect(located(withCells(workbook, [...seeded.values()])).sort()).toEqual([...seeded.keys()].sort());
});
