import Sequencer from '@jest/test-sequencer';

const SLOW = /[\\/](templates|addin|preview|cli|workbook)[\\/]/;

const rank = ({ path }) => (SLOW.test(path) ? (path.endsWith('rules.test.ts') ? 0 : 1) : 2);

/** Starts the suites that calculate workbooks first, so that no core waits for one of them at the end. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((a, b) => rank(a) - rank(b));
  }
}
