import { conjunctsOf } from '../../src/workbook/formulas';

test.each([
  ['B5="yes"', ['B5="yes"']],
  [
    'AND(AND(\'A, b\'!C4<>"no",B5="a,)"),OR(C5="",D5>1))',
    ['\'A, b\'!C4<>"no"', 'B5="a,)"', 'OR(C5="",D5>1)'],
  ],
  ['AND(A1,B1)=C1', ['AND(A1,B1)=C1']],
  ['NOT(AND(A1,B1))', ['NOT(AND(A1,B1))']],
])('the tests that %s joins', (condition, tests) => {
  expect(conjunctsOf(condition)).toEqual(tests);
});
