import { testCases } from '../../support/cases';
import { expectClose } from '../../support/expect';
import { steps, value } from '../../support/functions';

const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const yearly = (id, ...args) => MONTHS.reduce((sum, month) => sum + value(id, month, ...args), 0);

const KEYS =
  'f_pres theta_heat theta_heat_avg f_vent q_pers q_app f_real c_rec f_daylit f_c_ref g_ref phi_ref l_ref steady loop_ref p_light'.split(
    ' ',
  );

// Read across the printed tables, a function at a time.
// prettier-ignore
const FIGURES = {
  'lodging':           [1, 19, 19, 1, 100, 2, 0.21, 1.08, 0.15, 0.9, 0.41, 3.5, 200, 1, 1, 0.02],
  'offices':           [0.3, 21, 16.8, 0.3, 100, 3, 0.3, 1.08, 0.2, 0.9, 0.27, 2.4, 500, 1, 0, 0.02],
  'teaching':          [0.3, 21, 16.8, 0.3, 100, 1, 0.5, 1.03, 0.3, 0.9, 0.44, 2.4, 500, 0, 0, 0.02],
  'inpatient care':    [1, 23, 23, 1, 100, 4, 0.8, 1.08, 0.15, 0.9, 0.41, 3.75, 300, 1, 1, 0.02],
  'outpatient care':   [0.3, 23, 19.5, 0.3, 100, 3, 0.5, 1.08, 0.15, 0.9, 0.41, 3.75, 300, 1, 0, 0.02],
  'operating theatre': [1, 19, 19, 1, 100, 4, 0.2, 1.08, 0, 0.9, 0.44, 3.5, 1000, 0, 0, 0.02],
  'busy assembly':     [0.54, 21, 18.2, 0.54, 100, 2, 0.3, 1.03, 0.2, 0.9, 0.44, 3.5, 200, 0, 0, 0.02],
  'quiet assembly':    [0.54, 21, 18.2, 0.54, 100, 1, 0.3, 1.03, 0.2, 0.9, 0.44, 3.5, 200, 0, 0, 0.02],
  'cafeteria':         [0.3, 21, 16.8, 0.1, 100, 2, 0.15, 1.03, 0.2, 1, 0.44, 3.5, 200, 0, 0, 0.02],
  'kitchen':           [0.36, 19, 16.4, 0.36, 100, 5, 0.8, 1.03, 0.2, 1, 0.41, 2.4, 500, 0, 0, 0.02],
  'shop':              [0.43, 21, 17.6, 0.43, 100, 3, 0.3, 1.08, 0.1, 1, 0.47, 3.6, 500, 1, 0, 0.03],
  'sports hall':       [0.5, 13, 13, 0.5, 300, 1, 0.3, 1.03, 0.2, 1, 0.44, 3.5, 300, 0, 1, 0.02],
  'fitness':           [0.5, 21, 18, 0.5, 300, 1, 0.3, 1.03, 0.2, 1, 0.44, 3, 300, 0, 1, 0.02],
  'pool':              [0.5, 27, 22.5, 0.5, 300, 1, 0.3, 1.03, 0.2, 1, 0.44, 3, 300, 1, 1, 0.02],
  'technical':         [1, 21, 21, 1, 100, 5, 0.05, 1.03, 0.1, 1, 0.41, 2.5, 200, 1, 0, 0.02],
  'common: offices':   [0.3, 21, 16.8, 0.3, 100, 1, 0.15, 1.03, 0.1, 1, 0.44, 2.5, 300, 0, 0, 0.02],
  'other':             [0.3, 21, 16.8, 0.3, 100, 3, 0.3, 1.03, 0.1, 0.9, 0.44, 2.5, 200, 0, 0, 0.02],
  'unknown':           [0.54, 21, 18.2, 0.54, 100, 2, 0.3, 1.03, 0, 0.9, 0.44, 3, 200, 0, 0, 0.02],
};

test.each(Object.entries(FIGURES))('the tabulated figures of %s', (use, figures) => {
  expectClose(
    KEYS.map((key) => value('PEN_PARAMETER', use, key)),
    figures,
  );
});

// θ_cool and its mean; t_unocc; a year's need of 1 bath and of the other taps, in 100 m² with 10 beds; that of 100 meals;
// January's X_h and hours by day and by night; f_occ of absence detection in a small and in a large room.
// prettier-ignore
const WORKED = {
  'lodging':           [[25, 25], [], [16045.9, 10697.3], 76185, [0.15, 198, 273], [0.7, 1]],
  'offices':           [[25, 27.1], [14, 62], [5606, 500], 54418, [0.38, 159, 40], [0.7, 1]],
  'teaching':          [[25, 27.1], [14, 62], [5606, 500], 54418, [0.38, 159, 40], [0.7, 1]],
  'inpatient care':    [[23, 23], [], [9627.5, 14441.3], 152370, [0.38, 248, 341], [0.7, 1]],
  'outpatient care':   [[23, 25.1], [14, 62], [5606, 5458], 54418, [0.38, 177, 44], [0.8, 1]],
  'operating theatre': [[23, 23], [], [7870, 500], 0, [0.38, 248, 496], [0.5, 1]],
  'busy assembly':     [[25, 26.4], [9, 33], [6727, 500], 130604, [0.15, 212, 185], [1, 1]],
  'quiet assembly':    [[25, 26.4], [9, 33], [6727, 500], 130604, [0.15, 212, 185], [1, 1]],
  'cafeteria':         [[25, 27.1], [14, 62], [5606, 500], 54418, [0.15, 177, 44], [0.3, 0.3]],
  'kitchen':           [[25, 26.9], [14, 38], [6727, 500], undefined, [0.15, 185, 79], [1, 1]],
  'shop':              [[24, 25.7], [12, 36], [6727, 500], 65302, [0.15, 212, 106], [1, 1]],
  'sports hall':       [[25, 26.5], [10, 34], [6727, 500], 130604, [0.15, 212, 159], [0.6, 0.6]],
  'fitness':           [[25, 26.5], [10, 34], [6727, 500], 130604, [0.15, 212, 159], [0.6, 0.6]],
  'pool':              [[], [10, 34], [6727, 500], 130604, [0.15, 212, 159], [0.6, 0.6]],
  'technical':         [[], [], [7870, 500], 0, [0, 248, 496], [0.05, 0.05]],
  'common: offices':   [[25, 27.1], [14, 62], [21.56 * 260, 500], 0, [0.15, 159, 40], [0.7, 1]],
  'other':             [[25, 27.1], [14, 62], [5606, 500], 54418, [0.38, 177, 44], [1, 1]],
  'unknown':           [[25, 26.4], [9, 33], [6727, 500], 54418, [0.15, 212, 185], [1, 1]],
};

function unoccupied(use) {
  const traced = [
    ...steps('PEN_THETA_HEAT', use, 20),
    ...steps('PEN_QCOOL_NET_MONTH', 6, use, 'D', 'yes', [100, 0, 50, 20_000], 5000),
  ];
  return ['t_unocc,min', 't_unocc,max'].map(
    (symbol) => traced.find((entry) => entry.symbol === symbol)?.value ?? 0,
  );
}

test.each(Object.entries(WORKED))(
  'the rows of %s',
  (use, [cool, empty, washing, meals, january, switching]) => {
    expectClose(
      cool.map((_, mean) => value('PEN_PARAMETER', use, mean ? 'theta_cool_avg' : 'theta_cool')),
      cool,
    );
    expect(unoccupied(use)).toEqual(empty.length > 0 ? empty : [0, 0]);
    expectClose(
      ['bath', 'other'].map((tap) => value('PEN_QWATER_WASHING', tap, use, 100, 1, 10)),
      washing,
    );
    if (meals !== undefined) expectClose(value('PEN_QWATER_KITCHEN', 185, [use], [50]), meals);
    const hours = ['day', 'night'].map((period) => value('PEN_T_LIGHT', 1, use, period));
    expectClose([value('PEN_QHUM_NET_MONTH', 1, use, 0.4), ...hours], january);
    expectClose(
      [20, 30].map((area) => value('PEN_F_OCC', use, 'absence off', area)),
      switching,
    );
  },
);

test('the yearly hours of lighting', () => {
  const hours = (...args) =>
    ['day', 'night'].map((period) => yearly('PEN_T_LIGHT', args[0], period, args[1]));
  expect(hours('offices')).toEqual([2222, 119]);
  expectClose(hours('teaching', 'annex X'), [2200, 150], 1e-3);
  for (const use of ['operating theatre', 'technical']) expect(hours(use)[0] + hours(use)[1]).toBe(8760);
});

describe('a common part', () => {
  const MIXED = 'common: teaching; sports hall';
  test('is empty only while all that it serves is', () => {
    expect(unoccupied('common: offices; busy assembly')).toEqual([8, 32]);
    expect(unoccupied('common: offices; technical')).toEqual([14, 62]);
    expect(unoccupied('common: offices; lodging')).toEqual([0, 0]);
  });

  testCases([
    ['PEN_COMMON', [['common', 'common']], /leave no part/],
    ['PEN_COMMON', [['offices', 'shop'], ['A', 'B'], 'C'], /served has "C"/],
    ['PEN_PARAMETER', ['common', 'f_pres'], /with those that it serves/],
    ['PEN_PARAMETER', ['offices: shop', 'f_pres'], /must be one function/],
    // Five days from 8 to 24 h, and Saturday from 9 to 24 h.
    ['PEN_PARAMETER', ['communs: bureaux; rassemblement important', 'f_pres'], 95 / 168],
    ['PEN_PARAMETER', [MIXED, 'theta_heat_avg'], 18],
    ['PEN_PARAMETER', [MIXED, 'theta_cool_avg'], 26.5],
    ['PEN_PARAMETER', [MIXED, 'f_vent'], 0.5],
    ['PEN_PARAMETER', ['common: technical', 'f_pres'], 1],
    ['PEN_QWATER_WASHING', ['bath', MIXED, 100, 2], 2 * 21.56 * 312],
    ['PEN_T_LIGHT', [7, MIXED, 'day'], 344],
    ['PEN_T_LIGHT', [7, 'common: teaching', 'day'], 0],
    ['PEN_T_OPEN', [7, 'common: teaching'], 2.6784],
    ['PEN_F_OCC', [MIXED, 'presence off', 20], 0.8],
  ]);

  test('serves the parts that are named', () => {
    expect(value('PEN_COMMON', ['offices', 'shop', 'pool'], ['A', 'B', 'Café'], 'a; cafe')).toBe(
      'common: offices; pool',
    );
  });

  test('answers in French if asked, in words that the other functions read', () => {
    const use = value('PEN_COMMON', ['teaching', 'communs', 'sports hall'], null, null, 'fr');
    expect(use).toBe('communs: enseignement; hall de sport');
    expect(value('PEN_PARAMETER', use, 'f_pres')).toBe((6 * 14) / 168);
  });
});

testCases([
  ['PEN_PARAMETER', ['pool', 'theta_cool'], /has no theta_cool/],
  ['PEN_PARAMETER', ['teaching', 'q_app', 'annex X'], 3],
  ['PEN_PARAMETER', ['shop', 'q_app', 'annex X'], /offices and teaching only/],
  ['PEN_T_OPEN', [8, 'teaching'], 0],
  ['PEN_T_OPEN', [8, 'teaching', 'annex X'], 2.6784],
  [
    'PEN_QWATER_KITCHEN',
    [350, ['offices', 'kitchen', 'inpatient care'], [300, 350, 100]],
    200 * (0.75 * 544.18 + 0.25 * 1523.7),
  ],
  ['PEN_QWATER_KITCHEN', [465, ['offices', 'shop'], [1, 1], ['A', 'B'], 'B'], 300 * 653.02],
  ['PEN_QWATER_KITCHEN', [50, ['kitchen'], [50]], /no part that the kitchen can serve/],
  ['PEN_QHUM_NET_MONTH', [11, 'shop', 1000, 'yes'], 100],
]);
