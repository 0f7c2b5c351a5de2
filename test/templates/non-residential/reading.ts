import { nonResidential } from '../../../src/templates/non-residential';
import { buildWith, calculated } from '../../support/workbooks';

/** Calculates a unit once for the tests of a `describe`. None describes layers, whose cards are many formulas. */
export function once(data, inputs = {}) {
  const book = {} as Awaited<ReturnType<typeof calculated>> & { inMonth(name, month): number };
  beforeAll(async () => {
    Object.assign(
      book,
      await calculated(buildWith(nonResidential, data, { rows: { constructions: 1 } }), inputs),
    );
    book.inMonth = (name, month) => book.range(`${name}_months`)[month - 1] as number;
  }, 600_000);
  return book;
}
