import fc from 'fast-check';
import { forgetSolutions, solutionOf } from '../../src/conduction/shared';
import { runAtOnce } from '../../src/core/task';
import { anyBlocks } from '../../src/functions/conduction/blocks';
import { HEAT_FLOW_3D } from '../../src/functions/conduction/solver';
import { evaluateInSlices } from '../../src/functions/evaluate';
import { expectClose, expectNear, SEEDED } from '../support/expect';
import { value } from '../support/functions';
import { CASE_2, CASE_4 } from './iso-10211';

const FEW = { ...SEEDED, numRuns: 25 };
const conductivity = fc.constantFrom(0.004, 0.023, 0.04, 0.13, 1.7, 50, 230, 380);
const millimetres = (min, max) => fc.integer({ min, max }).map((length) => length / 1000);

/** A wall of insulation with lumps in it. */
const lumpyWall = fc
  .array(
    fc.tuple(millimetres(0, 150), millimetres(5, 50), millimetres(0, 700), millimetres(2, 300), conductivity),
    { minLength: 1, maxLength: 3 },
  )
  .map((lumps) => [
    [-1, 0, 0, 1, 0, 0, 0.04],
    [0.2, 1, 0, 1, 0, 20, 0.13],
    [0, 0.2, 0, 1, 0.023, 0, 0],
    ...lumps.map(([x, width, y, height, lambda]) => [x, x + width, y, y + height, lambda, 0, 0]),
  ]);

test('layers in series give Δθ/ΣR, whatever their contrast', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(millimetres(1, 300), conductivity), { minLength: 1, maxLength: 8 }),
      (layers) => {
        let [x, resistance] = [0, 0.17];
        const rows = layers.map(([thickness, lambda]) => {
          resistance += thickness / lambda;
          return [x, (x += thickness), 0, 1, lambda, 0, 0];
        });
        rows.push([-1, 0, 0, 1, 0, -10, 0.04], [x, 9, 0, 1, 0, 20, 0.13]);
        expectClose(value('HEAT_FLOW_2D', rows), 30 / resistance, 1e-5);
      },
    ),
    SEEDED,
  );
});

test('what leaves one air reaches the other, and turning the model over changes nothing', () => {
  fc.assert(
    fc.property(lumpyWall, (rows) => {
      const flow = value('HEAT_FLOW_2D', rows);
      expectClose(value('HEAT_FLOW_AIR', rows, 0), -flow, 1e-4);
      const turned = rows.map(([x0, x1, y0, y1, ...rest]) => [y0, y1, -x1, -x0, ...rest]);
      expectClose(value('HEAT_FLOW_2D', turned), flow, 1e-4);
      expect((value('GRID_CHANGE', rows) * flow) / 20).toBeLessThan(0.005);
    }),
    FEW,
  );
});

test('case 2 drawn out in 3D gives its flow times its length', () => {
  const drawnOut = CASE_2.map((row) => row.toSpliced(4, 0, 0, 0.5));
  expectClose(value('HEAT_FLOW_3D', drawnOut), 0.5 * 9.492, 0.002);
});

test('between imposed temperatures, a square corner adds the classical shape factor 0.559', () => {
  const rows = [
    [-1, 4, -1, 4, 0, 0, 0],
    [0, 4, 0, 4, 1, 0, 0],
    [1, 4, 1, 4, 0, 1, 0],
  ];
  expectNear(value('HEAT_FLOW_2D', rows), 2 * 3 + 1 - (2 * Math.LN2) / Math.PI, 0.003);
});

describe('calls on the same model', () => {
  const model = () => anyBlocks.read(CASE_2, 'blocks');
  beforeEach(forgetSolutions);

  test('share one solve, even while it is under way', () => {
    const turnsOf = (task) => [...task].length;
    const alone = turnsOf(solutionOf(model()));
    forgetSolutions();
    const first = solutionOf(model());
    for (let turn = 0; turn < 100; turn++) first.next();
    expect(turnsOf(solutionOf(model()))).toBe(alone - 100);
    expect(runAtOnce(first)).toBe(runAtOnce(solutionOf(model())));
  });

  test('a cancelled call gives nothing and leaves the others their result', async () => {
    const stop = new AbortController();
    const calls = [stop.signal, undefined].map((signal) => evaluateInSlices(HEAT_FLOW_3D, [CASE_4], signal));
    stop.abort();
    const [cancelled, finished] = await Promise.all(calls);
    expect(cancelled).toBeUndefined();
    expectClose(finished.value, 0.54, 0.01);
  });
});
