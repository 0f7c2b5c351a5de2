import { expectClose } from './expect';
import { refusal, value } from './functions';

const shown = (id, args) => `${id}(${args.map((argument) => JSON.stringify(argument)).join(', ')})`;

/** A test for each row of `[id, args, expected]`. A regular expression stands for a refusal with that message. */
export function testCases(rows, share = 1e-6) {
  test.each(rows.map((row) => [shown(row[0], row[1]), ...row]))('%s', (_, id, args, expected) => {
    if (expected instanceof RegExp) expect(refusal(id, ...args)).toMatch(expected);
    else expectClose(value(id, ...args), expected, share);
  });
}
