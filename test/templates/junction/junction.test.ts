import { t } from '../../../src/core/text';
import { findTemplate } from '../../../src/templates/registry';
import { junction } from '../../../src/templates/junction';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { CASE_2 } from '../../conduction/iso-10211';
import { expectClose, expectNear } from '../../support/expect';
import { together, withFormulas } from '../../support/linking';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, tableCell } from '../../support/workbooks';

describeTemplateRules(junction, { depth: 5 });

const example = (name, inputs = {}) => calculated(buildWorkbook(junction, { example: name }), inputs);
const named = (words) => t(words, words);

// Model-computed, not official: the same details, drawn apart from the template and solved by FreeFEM with P2 elements.
describe('the ready-made details', () => {
  test.each([
    ['outer-corner', -0.0728, -0.1, 'not met'],
    ['inner-corner', 0.0435, 0.15, 'met'],
    ['balcony', 0.0711, 0.1, 'met'],
    ['floor-edge', 0.011, 0.05, 'met'],
    ['parapet', -0.0336, 0, 'met'],
    ['window-jamb', 0.0029, 0.1, 'met'],
    ['garage', 0.1499, 0, 'not met'],
  ])('%s', async (name, psi, limit, verdict) => {
    const { names } = await example(name);
    expectNear(names.Psi_e, psi, 0.001);
    expect(names).toMatchObject({ Psi_e_lim: limit, Verdict: verdict, Chi_e: '–' });
  });

  test('the foundation counts its edge insulation once: in the floor, or in Ψ_e', async () => {
    const apart = await example('foundation');
    expectNear(apart.names.Psi_e, -0.0247, 0.001);
    expectNear(apart.names.Psi_e_edge, -0.0147, 0.001);
    const { names } = await example('foundation', { Edge_in_floor: 'no' });
    expectNear(names.Psi_e, -0.0394, 0.001);
    expect(names.Verdict).toBe('met');
  });

  test('the bar gives χ_e and has no limit', async () => {
    const { names } = await example('bar');
    expectNear(names.Chi_e, 0.0672, 0.002);
    expect(names).toMatchObject({ Psi_e: '–', Psi_e_lim: '–', Verdict: 'met' });
  });

  test('a balcony without its break fails, whatever the temperatures', async () => {
    const { names } = await example('balcony', { Break_lambda: '', Theta_inside: 1, Theta_outside: -9 });
    expect(names.Psi_e).toBeGreaterThan(0.4);
    expectNear(names.Heat_flow, 10 * (names.Psi_e + 2.28 / (0.17 + 0.09 / 1.1 + 5 + 0.14 / 0.32)), 1e-9);
    expect(names.Verdict).toBe('not met');
  });

  test('a missing size withholds the result, and raises no error', async () => {
    const { names, problems } = await example('balcony', { Balcony_length: '' });
    expect(names).toMatchObject({ Psi_e: null, Verdict: 'withheld', Open_problems: 1 });
    expect(problems).toHaveLength(1);
  });

  test('a frame whose break misses the insulation is refused with its clause', async () => {
    const { names, problems } = await example('window-jamb', { Frame_break_apart: 'yes' });
    expect(problems).toEqual([expect.stringContaining('§7.4.2')]);
    expect(names.Psi_e).toBeNull();
  });
});

describe('free blocks', () => {
  const block = ([x0, x1, y0, y1, conductivity, temperature, resistance], more = {}) => ({
    name: named('Block'),
    x: [x0, x1],
    y: [y0, y1],
    ...(conductivity ? { conductivity } : { temperature, resistance }),
    ...more,
  });
  const free = (data) =>
    calculated(buildWith(junction, { name: named('Test'), detail: 'free blocks', ...data }));

  /** A plain wall of U = 0.5, 2 m by 0.5 m. */
  const WALL = [
    [-1, 0, 0, 2, 0, 0, 0.04],
    [0, 0.183, 0, 2, 0.1, 0, 0],
    [0.183, 1, 0, 2, 0, 20, 0.13],
  ].map((row) => block(row, { z: [0, 0.5] }));
  const wall = { name: named('Wall'), area: 1, u: 0.4, end: 'symmetry plane' };

  test('give the U of an element', async () => {
    const { names } = await free({
      procedure: 'U of an element',
      area: 0.5,
      blocks: CASE_2.map((row) => block(row)),
    });
    expectClose(names.U_numerical, 9.492 / 20 / 0.5, 0.001);
    expect(names).toMatchObject({ Psi_e: '–', Open_problems: 0 });
  });

  test('give χ_e less the linear junctions, listed or along a line', async () => {
    const lines = [{ name: named('Line'), psi: 0.06, length: 0.5 }];
    const listed = await free({ procedure: 'point junction', blocks: WALL, flanks: [wall], lines });
    expectNear(listed.names.Chi_e, 0.5 - 0.4 - 0.03, 1e-6);
    const along = await free({
      procedure: 'point on a line',
      blocks: WALL,
      flanks: [wall],
      perMetre: 2,
      linePsi: 0.1,
    });
    expectNear(along.names.Chi_e, 0.5 - 0.4 - 0.05, 1e-6);
  });

  test('fail the rules where a flank or the soil is cut short', async () => {
    const { names, row } = await free({
      procedure: 'slab on ground',
      type: 'foundation',
      width: 6,
      blocks: [
        block([-10, 0, 0, 1, 0, 0, 0.04]),
        block([0.4, 3, 0, 1, 0, 20, 0.13]),
        block([-10, 3, -15, 0, 2], { part: 'soil' }),
        block([0, 0.4, 0, 1, 0.1], { part: 'wall' }),
        block([0.4, 3, 0, 0.1, 0.04], { part: 'floor' }),
      ],
      flanks: [{ name: named('Wall'), area: 1, u: 0.24, thickness: 0.4, reach: 0.9 }],
    });
    expect(row('Summary', 'Shortfall to the cut-off planes')[0]).toBe(0.3);
    expect(row('Summary', 'Shortfall in the extent of the soil')[0]).toBe(5);
    expect(names).toMatchObject({ Verdict: 'not met', Open_problems: 0 });
  });

  test('an unheated space at a temperature of its own is refused, and so is a reversed block', async () => {
    const garage = buildWorkbook(junction, { example: 'garage' });
    const cell = (heading) => tableCell(garage, 'Free blocks', 'Garage air', heading);
    const third = await calculated(garage, { [cell('Air temperature')]: 8 });
    expect(third.problems).toEqual([expect.stringMatching(/row 2, .*third temperature.*§6\.2\.3/)]);
    const reversed = await calculated(garage, { [cell('To x')]: -2 });
    expect(reversed.problems).toEqual([expect.stringContaining('x1 must be greater than x0')]);
    expect([third.names.Psi_e, reversed.names.Psi_e]).toEqual([null, null]);
  });
});

test('Psi_e links into the envelope', async () => {
  const envelope = buildWith(findTemplate('envelope'), {
    project: { volume: 300, permitDate: '2021-03-01' },
    envelope: {
      elements: [{ name: named('Wall'), area: 100, u: 0.2 }],
      junctionOption: 'A',
      junctions: [{ name: named('Balcony'), length: 10, psi: 0 }],
    },
  });
  const linked = withFormulas(together(envelope, junction, 'balcony'), {
    [tableCell(envelope, 'Junctions', 'Balcony', 'Linear transmittance')]: 'Psi_e',
  });
  const { names } = await calculated(linked);
  expectNear(names.H_T, 100 * 0.2 + 10 * 0.0711, 0.01);
});
