import fc from 'fast-check';
import { expectClose, expectNear, SEEDED } from '../../support/expect';
import { refusal, steps, value } from '../../support/functions';

const total = (resistances, { flow, boundary, openings, fractions, crossing, bound, air } = {}) =>
  value('R_TOTAL', resistances, flow, boundary, openings, fractions, crossing, bound, air);

describe('published cases of EN ISO 6946', () => {
  const layers = (flow) => [
    0.1 / 1.8,
    value('R_AIR', 0.1, flow),
    0.08 / 0.35,
    0.12 / 0.8,
    0.05 / 0.035,
    0.02 / 0.9,
  ];

  test('a wall and a floor with an air layer (becalib)', () => {
    expectNear(total(layers('horizontal')), 2.235, 0.001);
    expectNear(total(layers('down'), { flow: 'down' }), 2.315, 0.001);
  });

  test('floors over an unheated space and over outside air (macquette)', () => {
    expectNear(1 / total([0.005], { flow: 'down', boundary: 'inside' }), 2.8986, 1e-4);
    expectNear(
      1 / total([0.005, 0.01], { flow: 'down', fractions: [0, 0.15], crossing: [0, 0.02 / 3] }),
      4.4564,
      1e-4,
    );
  });

  test.each([
    ['6.B.2', [0.009 / 0.13, 0.14 / 0.04], [0, 0.15], [0, 0.14 / 0.12], [3.435, 3.304, 0.297]],
    [
      '6.B.3',
      [0.125 / 0.11, 0.089 / 0.038],
      [0.067, 0.118],
      [0.125 / 0.88, 0.089 / 0.13],
      [3.617, 3.136, 0.3],
    ],
  ])('the Scottish worked example %s', (_, own, fractions, crossing, expected) => {
    const resistances = [0.102 / 0.77, 0.18, ...own, 0.0125 / 0.21];
    const trace = steps(
      'R_TOTAL',
      resistances,
      null,
      null,
      null,
      [0, 0, ...fractions, 0],
      [0, 0, ...crossing, 0],
    );
    const [upper, lower, mean] = ['R′_T', 'R″_T', 'R_T'].map(
      (symbol) => trace.find((entry) => entry.symbol === symbol).value,
    );
    [upper, lower, 1 / mean].forEach((found, index) => expectNear(found, expected[index], 0.005));
  });
});

test.each([
  [0.0049, 'up', 0],
  [0.005, 'up', 0.11],
  [0.0249, 'horizontal', 0.17],
  [0.025, 'down', 0.19],
  [0.299, 'down', 0.22],
  [0.1 + 0.2, 'down', 0.23],
])('air of %d m, flow %s, steps to %d', (thickness, flow, expected) =>
  expect(value('R_AIR', thickness, flow)).toBe(expected),
);

test('a slightly ventilated layer meets the other two kinds at 500 and 1500 mm²', () => {
  const wall = (openings, air) => total([3, 0.18, 0.4], { openings: [0, openings, 0], air });
  expectClose(
    [500, 500.0001, 1499.9999, 1500, 9000].map((openings) => wall(openings)),
    [3.75, 3.75, 3.26, 3.26, 3.26],
  );
  expectClose(
    [1500, 1501].map((openings) => wall(openings, 'halved')),
    [0.13 + 3 + 0.09 + 0.15 + 0.04, 3.26],
  );
});

test('the equivalent λ of masonry gives the lower bound', () => {
  const equivalent = value('LAMBDA_MASONRY', 0.2, 0.93, 0.16);
  expectClose(
    total([0.14 / 0.2], { fractions: [0.16], crossing: [0.14 / 0.93], bound: 'lower' }),
    0.17 + 0.14 / equivalent,
  );
});

test('the thickness for a target U reaches it', () => {
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 60 }), fc.integer({ min: 20, max: 60 }), (u, lambda) => {
      const thickness = value('D_INSULATION', u / 100, lambda / 1000, 0.67, 0.01);
      expectClose(value('U_VALUE', [0.5, thickness], [1, lambda / 1000], null, null, null, 0.01), u / 100);
    }),
    SEEDED,
  );
});

describe('a tapered layer', () => {
  const tapered = (shape, middle) => value('U_TAPERED', shape, 2, 0.2, 0.04, 0.02, middle);

  /** The mean of 1/R over a triangle with these resistances at its corners, by the midpoint rule. */
  function overTriangle([a, b, c], cells = 400) {
    let [total, weights] = [0, 0];
    for (let i = 0.5; i < cells; i++) {
      for (let j = 0.5; j < cells; j++) {
        const [along, across] = [i / cells, j / cells];
        total += along / (2 + a + along * (b - a + across * (c - b)));
        weights += along;
      }
    }
    return total / weights;
  }

  test.each([
    ['thick apex', null, [5, 0, 0]],
    ['thin apex', null, [0, 5, 5]],
    ['three depths', 0.08, [0, 2, 5]],
    ['three depths', 0.2, [0, 5, 5]],
    ['three depths', 0.199999, [0, 5, 5]],
    ['three depths', 1e-9, [5, 0, 0]],
  ])('%s with %p is the area mean of 1/R', (shape, middle, corners) =>
    expectClose(tapered(shape, middle), overTriangle(corners), 1e-4),
  );
});

test.each([
  ['DELTA_U_F', [0.1, 0.025, 5, 'other', 4, 2e-5, 50, 0.05], (0.4 * 50 * 2e-5 * 4 * 0.16) / 0.05],
  ['DELTA_U_F', [0.1, 0.025, 5, null, null, null, 0.9], 0],
  ['DELTA_U_R', [5, 5.5, 'rebated edges'], 0.05],
  ['DELTA_U_R', [5, 5.5, 'green roof'], 0.03],
  ['DELTA_U_R', [1.7, 5], 0],
  ['R_PUR', [0.1, 0.025, 'wall'], 3.4],
  ['F_JOINT', [600, 250, 3], 0],
  ['F_JOINT_DEFAULT', [1.28, 1.5, 'outer'], 0.28],
  ['F_JOINT_DEFAULT', [1.6, 1.5, 'outer'], 0],
  ['D_INSULATION', [0.5, 0.03, 3], 0],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test.each([
  ['R_AIR', [0.31], /unheated space.*§5.5/],
  ['R_TOTAL', [[6], null, null, null, [0.02], [0.004]], /over 1.5.*§6.2.1/],
  ['R_TOTAL', [[6], null, null, null, [0.1]], /crossing_resistances, entry 1, is missing/],
  ['U_TAPERED', ['rectangle', 2, 0.2, 0.04, 0.051], /5 %.*§7.4.1/],
  ['DELTA_U_F', [0.1, 0.025, 5, 'between metal sheets'], /numerical.*§7.2.3/],
  ['DELTA_U_F', [0.1, 0.025, 5, 'other'], /only wall ties have defaults/],
  ['DELTA_U_F', [0.1, 0.025, 5, 'other', 5, 13, 50], /not mm²/],
  ['DELTA_U_R', [5, 4], /r_total is 4/],
  ['R_PUR', [0.1, 0.025, 'wall', 2008], /roofs and floors only/],
  ['D_INSULATION', [0.01, 0.03, 1, 0.02], /no thickness reaches it/],
])('%s%j is refused', (id, args, message) => expect(refusal(id, ...args)).toMatch(message));
