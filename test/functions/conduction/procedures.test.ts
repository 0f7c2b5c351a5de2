import { expectClose, expectNear } from '../../support/expect';
import { refusal, steps, value } from '../../support/functions';

const readingsOf = (id, ...args) =>
  steps(id, ...args).flatMap((entry) => (entry.text ? [entry.clause.item] : []));

test('a plain wall has no Ψ_e and no χ_e', () => {
  const u = 1 / (0.17 + 0.12 / 0.04 + 0.14 / 0.7);
  const rows = [
    [-1, 0, 0, 2, 0, -8, 0.04],
    [0, 0.12, 0, 2, 0.04, 0, 0],
    [0.12, 0.26, 0, 2, 0.7, 0, 0],
    [0.26, 1, 0, 2, 0, 22, 0.13],
  ];
  expect(value('DELTA_THETA', rows)).toBe(30);
  expectNear(value('PSI_E', value('HEAT_FLOW_2D', rows), 30, [u], [2]), 0, 1e-6);
  const flow = value(
    'HEAT_FLOW_3D',
    rows.map((row) => row.toSpliced(4, 0, 0, 0.5)),
  );
  expectNear(value('CHI_E', flow, 30, [u], [1]), 0, 1e-6);
  expectNear(value('CHI_E_ON_LINE', flow, 30, [u], [1], 0, 2), 0, 1e-6);
  expectClose(value('U_NUMERICAL', flow, 30, 1), u);
});

test('CHI_E takes an empty list of lines, and a negative Ψ_e', () => {
  expectClose(value('CHI_E', 21, 20, [0.2], [4], [0, 0], [0, 0]), 0.25);
  expectClose(value('CHI_E', 21, 20, [0.2], [4], [-0.1, null], [2, null]), 0.45);
  expect(refusal('CHI_E', 21, 20, [0.2], [4], [0.1])).toMatch(/lengths, entry 1, is missing/);
});

test('the misprints of Eq. 3, 9 and 10 show in the explanation', () => {
  expect(readingsOf('CHI_E_ON_LINE', 6, 20, [0.2], [1], 0.1, 2)).toEqual(['Eq. 3']);
  expect(readingsOf('U_TO_UNHEATED', 1)).toEqual(['Eq. 9', 'Eq. 10']);
});

test('a floor over an unheated space has R_si on both faces', () => {
  expectNear(value('U_TO_UNHEATED', 0.005, 'down'), 2.8986, 1e-4);
});

test('the frame block alone gives back U_f', () => {
  const rows = [
    [-1, 0, 0, 0.1, 0, 0, 0.04],
    [0, 0.07, 0, 0.1, value('LAMBDA_FRAME', 0.07, 1.6), 0, 0],
    [0.07, 1, 0, 0.1, 0, 20, 0.13],
  ];
  expectClose(value('U_NUMERICAL', value('HEAT_FLOW_2D', rows), 20, 0.1), 1.6);
  expect(refusal('LAMBDA_FRAME', 0.07, 5.9)).toMatch(/u_f is 5.9.*Eq. 14/);
});

test.each([
  ['D_MIN', [0.2], 1],
  ['D_MIN', [0.5], 1.5],
  ['SOIL_EXTENT', [6, 'inside'], 3],
  ['SOIL_EXTENT', [12, 'inside'], 4],
  ['SOIL_EXTENT', [12, 'below'], 20],
  ['PSI_E_GROUND', [20, 13, 20, 0.2, 1.5], 0.05],
  ['PSI_E_GROUND', [40, 26, 20, 0.2, 3, 24, 2], 0.1],
])('%s(%j) is %f', (id, args, expected) => expectClose(value(id, ...args), expected));

describe('a slab on the ground', () => {
  const outside = [-5, 0, 0, 1, 0, 0, 0.04];
  const inside = [0.3, 2, 0, 1, 0, 20, 0.17];
  const soil = [-5, 2, -6, 0, 2, 0, 0];
  const floor = [0.3, 2, 0, 0.1, 0.04, 0, 0];
  const footing = [0, 0.3, -0.5, 0, 0.04, 0, 0];
  const rows = [outside, inside, soil, floor, footing, [0, 0.3, 0, 1, 0.2, 0, 0]];
  const parts = [0, 0, 'soil', 'floor', 'footing', 'wall'];

  test('runs a and b are the models that §7.3 describes', () => {
    const flow = (...solids) => value('HEAT_FLOW_2D', [outside, inside, soil, floor, ...solids]);
    expectClose(value('HEAT_FLOW_GROUND', rows, parts, 'a'), flow(), 0.002);
    expectClose(value('HEAT_FLOW_GROUND', rows, parts, 'b'), flow(footing), 0.002);
  });

  test('the place of the wall stays adiabatic, even where air was drawn under it', () => {
    const overlapping = rows.with(0, outside.with(1, 0.3));
    expectClose(
      value('HEAT_FLOW_GROUND', overlapping, parts, 'a'),
      value('HEAT_FLOW_GROUND', rows, parts, 'a'),
    );
  });

  test('the soil is measured with the room on either side', () => {
    const mirrored = rows.map(([x0, x1, ...rest]) => [-x1, -x0, ...rest]);
    for (const model of [rows, mirrored]) {
      expect(
        ['inside', 'outside', 'below'].map((side) => value('SOIL_MODELLED', model, parts, side)),
      ).toEqual([2, 5, 6]);
    }
  });

  test('other soil, an unmarked solid and a missing wall are refused', () => {
    expect(refusal('SOIL_MODELLED', rows.with(2, soil.with(4, 1.5)), parts, 'below')).toMatch(
      /row 3.*§6\.2\.1/,
    );
    expect(refusal('HEAT_FLOW_GROUND', rows, parts.with(3, ''), 'a')).toMatch(/parts, entry 4/);
    expect(refusal('HEAT_FLOW_GROUND', rows, parts.with(5, 'floor'), 'a')).toMatch(/no solid as "wall"/);
  });
});
