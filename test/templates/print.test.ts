import { printSetup } from '../../src/templates/kit/print';

/** Two parts of 15-point rows. At 180 characters a landscape page is scaled to 79 %, and holds 636 points. */
const setupOf = (characters, rows) =>
  printSetup(
    { columnWidths: [characters], rowHeights: {}, frozen: { rows: 1, columns: 0 } },
    [2, 20],
    rows,
    false,
  );

test.each([
  ['a sheet that fits keeps the whole width', 180, 42, { inset: 0, breaks: [] }],
  ['one a little too long takes 92 % of it', 180, 46, { inset: 31, breaks: [] }],
  ['one much too long breaks between its parts', 180, 70, { inset: 0, breaks: [20] }],
  ['one that already prints small is not made smaller', 245, 60, { inset: 0, breaks: [20] }],
])('%s', (_, characters, rows, expected) => {
  expect(setupOf(characters, rows)).toMatchObject({ landscape: true, ...expected });
});
