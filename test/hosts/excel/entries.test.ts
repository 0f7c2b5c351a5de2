import { entryWork } from '../../../src/hosts/excel/entries';
import { asTyped } from '../../support/excel/book';

/** The blocks that the work would assign, with their first row and column. */
function blocksOf(cells) {
  const blocks = [];
  const sheet = { getRangeByIndexes: (top, left) => blocks[blocks.push({ top, left }) - 1] };
  for (const { queue } of entryWork(cells.map((cell) => ({ sheet: 'Sheet1', ...cell })))) queue(sheet);
  return blocks;
}

test.each(['=1+1', '+32 4 123', '@home', '007', '1,5', 'TRUE', "'t Hof"])(
  'the text %s stays text',
  (value) => {
    const [{ formulas }] = blocksOf([{ row: 0, column: 0, value }]);
    expect(asTyped(formulas[0][0])).toEqual({ value });
  },
);

test('cells between those that are written are left alone, and one with no value is emptied', () => {
  const cells = [
    { row: 3, column: 1, value: 2 },
    { row: 4, column: 2 },
    { row: 900_000, column: 0, formula: '=B4' },
  ];
  expect(blocksOf(cells)).toEqual([
    {
      top: 3,
      left: 1,
      formulas: [
        [2, null],
        [null, ''],
      ],
    },
    { top: 900_000, left: 0, formulas: [['=B4']] },
  ]);
});

test('8 MB of formulas go in blocks far below the size of a request', () => {
  const formula = `="${'é'.repeat(4000)}"`;
  const blocks = blocksOf(Array.from({ length: 1000 }, (_, row) => ({ row, column: 0, formula })));
  expect(blocks.flatMap(({ formulas }) => formulas)).toHaveLength(1000);
  expect(Math.max(...blocks.map((block) => Buffer.byteLength(JSON.stringify(block))))).toBeLessThan(250_000);
});
