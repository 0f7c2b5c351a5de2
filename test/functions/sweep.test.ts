import fc from 'fast-check';
import { lowerBound } from '../../src/core/limits';
import { evaluate } from '../../src/functions/evaluate';
import { FUNCTIONS } from '../../src/functions/registry';
import { SEEDED } from '../support/expect';

const hostile = fc.constantFrom(
  null,
  '',
  0,
  -1,
  -1e308,
  1e308,
  5e-324,
  'text',
  '#N/A',
  true,
  { type: 'Error' },
  [[]],
  [[1, 2], [3]],
  [[1, 'a', null]],
);

/** Values that pass the argument's own check, its very ends among them, so that the method itself is reached. */
function accepted({ accepts }) {
  if (accepts.kind === 'choice') return fc.constantFrom(...Object.keys(accepts.choices));
  if (accepts.kind === 'month') return fc.integer({ min: 1, max: 12 });
  if (accepts.kind === 'text') return fc.string();
  const [min, max] = [lowerBound(accepts), accepts.max];
  if (accepts.whole) return fc.integer({ min: Math.ceil(min), max: Math.min(max, 2 ** 31 - 1) });
  return fc.oneof(fc.constantFrom(min, min + 1e-9, max), fc.double({ min, max, noNaN: true }));
}

function anyArgument(argument, example = null) {
  const single = accepted(argument);
  const sound = argument.range
    ? fc.array(single, { minLength: 1, maxLength: [example].flat().length })
    : single;
  return fc.oneof(
    { arbitrary: fc.constant(example), weight: 5 },
    { arbitrary: sound, weight: 4 },
    { arbitrary: hostile, weight: 1 },
  );
}

const isFinite = (value) =>
  [value].flat(2).every((entry) => typeof entry !== 'number' || Number.isFinite(entry));

test.each(FUNCTIONS.map((declaration) => [declaration.id, declaration]))(
  '%s answers any mix of arguments with a finite result or a message that names one',
  (_, declaration) => {
    const names = Object.keys(declaration.args);
    const mixes = fc.tuple(
      ...names.map((name, index) => anyArgument(declaration.args[name], declaration.example.args[index])),
    );
    const unhelpful = fc
      .sample(mixes, { ...SEEDED, numRuns: declaration.long ? 15 : 150 })
      .flatMap((args) => {
        const { value, message } = evaluate(declaration, args);
        const helpful = message
          ? !/internal fault|NaN|undefined|Infinity/.test(message) &&
            names.some((name) => message.includes(name))
          : value !== undefined && isFinite(value);
        return helpful ? [] : [{ args, message }];
      });
    expect(unhelpful.slice(0, 1)).toEqual([]);
  },
);
