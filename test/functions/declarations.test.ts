import { readFileSync } from 'node:fs';
import { parseA1Ref } from '@borgar/fx';
import { referenceIndex, referencePage } from '../../scripts/function-reference';
import { FUNCTIONS, GROUPS } from '../../src/functions/registry';
import { expectNear } from '../support/expect';
import { outcome, steps, value } from '../support/functions';

const AWKWARD = [
  null,
  0,
  -1,
  1e-300,
  1e300,
  -1e300,
  NaN,
  'text',
  '1,250',
  true,
  {},
  [
    [1, 2],
    [3, 4],
  ],
  [1, 2, 3, 4, 5, 6, 7],
];

test('no id is used twice', () => {
  const ids = FUNCTIONS.map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test('the reference lists every group', () => {
  expect(readFileSync('docs/functions/README.md', 'utf8')).toBe(referenceIndex(GROUPS));
});

test.each(GROUPS.map((group) => [group.id, group]))(
  'the reference of %s is as `npm run docs` writes it',
  (id, group) => {
    expect(readFileSync(`docs/functions/${id}.md`, 'utf8')).toBe(referencePage(group));
  },
);

describe.each(FUNCTIONS.map((declaration) => [declaration.id, declaration]))(
  '%s',
  (id, { args, example }) => {
    const names = Object.keys(args);
    const given = names.map((_, index) => example.args[index] ?? null);

    test('has a name that Excel takes, and its optional arguments last', () => {
      expect(id).toMatch(/^[A-Z][A-Z0-9_]{2,}$/);
      expect(parseA1Ref(id)).not.toHaveProperty('range');
      for (const name of names) expect(name).toMatch(/^[a-z][a-z0-9_]*$/);
      expect(
        Object.values(args)
          .map(({ omitted }) => (omitted ? 'o' : 'r'))
          .join(''),
      ).toMatch(/^r*o*$/);
    });

    test('gives its example, and shows its steps', () => {
      const [results, expected] = [value(id, ...example.args), example.value].map((result) =>
        [result].flat(2),
      );
      expect(results).toHaveLength(expected.length);
      expected.forEach((entry, index) => {
        if (typeof entry !== 'number') expect(results[index]).toBe(entry);
        else expectNear(results[index], entry, example.tolerance ?? Math.abs(entry) * 1e-6);
      });
      expect(steps(id, ...example.args).length).toBeGreaterThan(0);
    });

    test('reads a blank alike as null, 0 or empty text', () => {
      for (const blank of [null, 0, '']) {
        expect(outcome(id, ...given.map((argument) => argument ?? blank))).toEqual(
          outcome(id, ...example.args),
        );
      }
    });

    test('answers any awkward argument with a finite result or a message that names an argument', () => {
      const unhelpful = names.flatMap((_, position) =>
        AWKWARD.map((awkward) => outcome(id, ...given.with(position, awkward))).filter(
          ({ message }) =>
            message && (/internal fault/.test(message) || !names.some((name) => message.includes(name))),
        ),
      );
      expect(unhelpful).toEqual([]);
    });
  },
);
