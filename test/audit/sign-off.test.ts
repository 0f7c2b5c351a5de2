import { marking, marksOf } from '../../src/audit/sign-off';
import { Subject } from '../../src/audit/subject';
import { placeAddress } from '../../src/workbook/address';
import { deleteRow, insertRows, own, renameSheet, typed, withCells } from './support';

const MARK = { state: 'checked', remark: '=1+1', by: 'AL', date: '2026-03-01' };

function marked(workbook, references, mark) {
  const subject = new Subject(workbook);
  const { sheet, cells } = marking(
    subject,
    references.map((reference) => subject.lookup.place(reference)),
    mark,
  );
  const added = workbook.sheets.some(({ name }) => name === sheet) ? [] : [{ name: sheet, cells: [] }];
  return withCells({ ...workbook, sheets: [...workbook.sheets, ...added] }, cells);
}

const states = (workbook) =>
  marksOf(new Subject(workbook)).map(({ place, state, lapsed }) => [
    place && placeAddress(place),
    lapsed ?? state,
  ]);

const workbook = marked(own({ A1: 2, A2: 2, B3: { formula: '=A1*3', value: 6 } }), ['Own!B3'], MARK);

test('a mark keeps its words, and outlasts inserted rows and a new sheet name', () => {
  expect(marksOf(new Subject(workbook))).toMatchObject([MARK]);
  expect(states(renameSheet(insertRows(workbook, 'Own', 0, 2), 'Own', "L'été"))).toEqual([
    ["'L''été'!B5", 'checked'],
  ]);
});

test.each([
  ['value', { formula: '=A1*3', value: 9 }],
  ['formula', { formula: '=A1+4', value: 6 }],
  ['formula', { formula: '=A2*3', value: 6 }],
  ['formula', { value: 6 }],
])('it lapses by its %s with %j', (cause, content) => {
  expect(states(typed(workbook, { 'Own!B3': content }))).toEqual([['Own!B3', cause]]);
});

test('it lapses with its cell', () => {
  expect(states(deleteRow(workbook, 'Own', 2))).toEqual([[undefined, 'deleted']]);
});

test('a cell has one mark, which can be replaced and cleared', () => {
  const queried = marked(workbook, ['Own!A1', 'Own!B3'], { ...MARK, state: 'queried' });
  expect(Object.fromEntries(states(queried))).toEqual({ 'Own!A1': 'queried', 'Own!B3': 'queried' });
  expect(states(marked(queried, ['Own!B3']))).toEqual([['Own!A1', 'queried']]);
});
