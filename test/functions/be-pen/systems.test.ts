import { testCases } from '../../support/cases';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';

test.each([
  [1, 'yes', [0, 0.08, 0]],
  [1, 'no', [0, 0.25, 0]],
  [2, 'yes', [0.04, 0.13, 0.06]],
  [3, 'yes', [0, 0.13, 0.06]],
  [3, 'no', [0, 0.25, 0.06]],
  [4, 'yes', [0.04, 0.13, 0.07]],
  [5, 'yes', [0, 0.04, 0]],
  [5, 'no', [0, 0.34, 0]],
  [6, 'yes', [0.1, 0.09, 0.06]],
  [7, 'yes', [0, 0.04, 0.01]],
  [7, 'no', [0, 0.39, 0.01]],
  [8, 'yes', [0.1, 0.09, 0.07]],
  ['local', 'no', [0, 0, 0]],
  ['mixing', 'yes', [0.4, 0, 0]],
])('system %s, room control %s', (system, control, terms) => {
  expectClose(
    ['f_annih', 'a_heat', 'a_cool'].map((term) => value('PEN_SYSTEM_TERM', term, system, control)),
    terms,
  );
});

describe('systems and shares', () => {
  testCases(
    [
      ['PEN_SYSTEM_TERM', ['a_heat', 2, 'no'], /has no row/],
      ['PEN_SYSTEM_TERM', ['a_heat', 2, 'yes', 'yes'], 0.05],
      ['PEN_SYSTEM_TERM', ['a_cool', 2, 'yes', 'yes'], 0.05],
      ['PEN_F_PREF', [0.2, 'other', 'yes', 'yes'], 0.845],
      ['PEN_F_PREF', [0.25, 'other', 'no'], 0.33],
      ['PEN_F_PREF', [3, 'other', 'no', 'yes'], 0.2],
      ['PEN_F_PREF', [0.15, 'outdoor-air heat pump', 'yes', 'no', 'no', 2.5], 0.53],
      ['PEN_F_PREF', [1.175, 'outdoor-air heat pump', 'yes', 'yes', 'no', 3.2], 0.28],
      ['PEN_F_PREF', [0.25, 'outdoor-air heat pump', 'no', 'yes', 'no', 4], 0.8],
      ['PEN_F_PREF', [0.25, 'outdoor-air heat pump', 'no'], 0.31],
      ...[
        [0.1, 0],
        [0.4, 0.25],
        [0.7, 0.5],
        [1.38, 0.385],
      ].map(([x, share]) => ['PEN_F_PREF', [x, 'cogeneration', 'no'], share]),
      ...[
        [0.04, 0],
        [0.2, 0.435],
        [0.3, 0.627],
        [0.48, 0.7],
      ].map(([x, share]) => ['PEN_F_PREF', [x, 'cogeneration', 'no', 'no', 'yes'], share]),
      ...[
        [5, 0.1],
        [10, 0.2],
        [30, 0.8],
        [50, 1],
      ].map(([power, share]) => ['PEN_F_PREF_POWER', ['cooling', power, 100 - power], share]),
      ...[
        [5, 0],
        [15, 0.48],
        [25, 0.79],
        [35, 0.93],
        [50, 0.97],
        [70, 0.98],
        [80, 1],
      ].map(([power, share]) => ['PEN_F_PREF_POWER', ['heat pump', power, 100 - power], share]),
      ...[
        [15, 0],
        [25, 0.5],
        [35, 0.8],
        [40, 1],
      ].map(([power, share]) => ['PEN_F_PREF_POWER', ['other', power, 100 - power], share]),
      [
        'PEN_C_REC',
        [
          ['offices', 'shop'],
          [750, 250],
        ],
        1.08,
      ],
      [
        'PEN_C_REC',
        [
          ['teaching', 'offices', 'shop'],
          [400, 300, 300],
        ],
        1.03,
      ],
      ['PEN_F_REC', [5, 5, 1.03], 0.9794],
      ['PEN_F_REC', [5, 0, 1.08], 1],
      ['PEN_F_REC', [0, 0, 1.08], 1],
      ['PEN_F_REC', [5, 5, 1.08, 'annex X'], 0.85 * 2 ** -0.2],
      ['PEN_F_LENGTH', ['heating'], 0.9],
      ['PEN_F_LENGTH', ['cooling'], 0.7],
      ['PEN_F_LENGTH', ['heating', 107], 0.965],
      ['PEN_F_LENGTH', ['heating', 3], 1],
      ['PEN_F_LENGTH', ['cooling', null, 'annex X'], 1],
      ['PEN_P_PUMP', [100], 70],
      ['PEN_W_PUMPS_FLAT', [4, 1000, 0.75], 181.44],
    ],
    1e-4,
  );
});

describe('chillers', () => {
  // The condenser runs so that Δθ = −0.05.
  const lift = (compressor) => [26.85, 26.85, 41.85, 26.85, compressor];
  const constants = [
    ['air/air VRF', 'piston', 5.24, 7.78],
    ['air/air', 'screw', 6.41, 17],
    ['air/water', 'scroll', 7.33, 18.6],
    ['water/air', 'unknown', 8.81, 30.9],
    ['water/air VRF', 'scroll', 8.81, 30.9],
    ['water/water', 'screw', 9.14, 42.8],
    ['water/water', 'centrifugal', 9.98, 40.1],
  ];
  testCases([
    ...constants.map(([kind, compressor, first, second]) => [
      'PEN_F_THETA',
      [kind, ...lift(compressor)],
      1 - 0.05 * first + 0.0025 * second,
    ]),
    ['PEN_F_THETA', ['air/water', ...lift('centrifugal')], /has no row/],
    ['PEN_CHILLER_DEFAULT', ['1b', 'theta_ev', 'yes'], 26],
    ['PEN_CHILLER_DEFAULT', ['2b', 'theta_co_nom'], 30],
    ['PEN_CHILLER_DEFAULT', ['air/air', 'theta_ev_nom'], 27],
    ['PEN_CHILLER_DEFAULT', ['absorption', 'EER'], 0.7],
    ['PEN_CHILLER_DEFAULT', ['absorption', 'theta_ev', 'yes'], 16],
    ['PEN_F_PL', [3], 1.25],
    ['PEN_F_PL', [3, 6], 0.5],
    ['PEN_F_PL', [3, 6, 'annex X'], 0.26],
    ['PEN_F_PL', [3, 9, 'annex X'], /not positive/],
    ['PEN_THETA_CO', [8, 'ground'], 12.7],
    ['PEN_THETA_CO', [8, 'dry cooler'], 30],
    ['PEN_F_FREE', [4, 'air', 15.9], 0.404],
    ['PEN_F_FREE', [4, 'air', 16], 0.834],
    ['PEN_F_FREE', [1, 'open well', 6, 0.5], 1],
    ['PEN_F_FREE', [1, 'none', 6], 0],
    ['PEN_F_TOWER', ['dry cooler', 35], 0.1 - 0.0027 * 32],
    ['PEN_F_TOWER', ['dry cooler two-speed', 30], 0.008],
    ['PEN_F_TOWER', ['dry cooler variable', 30], 0.006],
    ['PEN_F_TOWER', ['wet tower two-speed', 20], 0.036],
    ['PEN_F_TOWER', ['wet tower variable', 20], 0.038],
    ['PEN_F_CONDENSER', ['air', 30], 0],
    ['PEN_F_CONDENSER', ['dry cooler', 30], 0.08],
    ['PEN_F_CONDENSER', ['ground', 12, 'yes'], 0.08],
    ['PEN_F_ABSORBENT', [100, 'yes'], 0.46 * 320 ** -0.606],
    ['PEN_F_ABSORBENT', [1000, 'yes'], 0.46 * 10 ** -1.818],
    ['PEN_F_FREE_AUX', ['open well', 6], 0.08008],
  ]);
});

describe('lighting and the reference', () => {
  const controls = ['none', 'manual', 'presence off', 'presence dim', 'absence off', 'absence dim'];
  test.each([
    [
      ['offices', 60, 'yes'],
      [1, 0.9, 0.8, 0.85, 0.7, 0.8],
    ],
    [
      ['outpatient care', 29],
      [1, 0.95, 0.85, 0.9, 0.8, 0.85],
    ],
    [
      ['operating theatre', 29],
      [1, 0.7, 0.6, 0.65, 0.5, 0.6],
    ],
    [
      ['cafeteria', 300],
      [1, 0.5, 0.4, 0.45, 0.3, 0.4],
    ],
    [
      ['fitness', 300],
      [1, 0.8, 0.7, 0.75, 0.6, 0.7],
    ],
    [
      ['technical', 300],
      [1, 0.25, 0.15, 0.2, 0.05, 0.15],
    ],
    [
      ['offices', 18.2, 'no', 'annex X'],
      [1, 0.95, 0.8, 0.9, 0.7, 0.85],
    ],
    [
      ['offices', 29.5, 'yes', 'annex X'],
      [1, 1, 1, 1, 1, 1],
    ],
    [
      ['offices', null, 'no', 'annex X'],
      [1, 1, 1, 1, 1, 1],
    ],
  ])('switching in %j', ([use, ...room], factors) => {
    expectClose(
      controls.map((control) => value('PEN_F_OCC', use, control, ...room)),
      factors,
    );
  });

  testCases([
    ['PEN_F_ADJUST', [0], 1],
    ['PEN_F_MOD', ['daylit', 'manual'], 0.9],
    ['PEN_F_MOD', ['artificial', 'automatic'], 0.8],
    ['PEN_F_MOD', ['daylit', 'automatic', 19, 'annex X'], 0.8],
    ['PEN_F_MOD', ['daylit', 'manual', 8, 'annex X'], 1],
    ['PEN_D_DAYLIGHT', [5, 0, 0.5, 20], 5.3],
    ['PEN_D_DAYLIGHT', [5, 0, 0.5, 4], 4],
    ['PEN_D_DAYLIGHT', [1.5, 0.9, 0.8, 4], 0],
    ['PEN_D_DAYLIGHT', [1, 2, 0.8, 4], /not above sill/],
    ['PEN_P_LIGHT_REF', ['offices', 250], 0.006],
    ['PEN_HT_REF', [1000, 0, 500, 0.5, 0.8], 0.8 * 530],
    // Twice the glass of the reference: f_tr = 0.625.
    ['PEN_HT_REF', [1000, 300, 500, 6, 1], 350 + 375 + 60],
    ['PEN_HT_REF', [100, 300, 500, 6, 1], /larger than loss_area/],
    ['PEN_HV_REF', ['cooling', 0.5, 1000, 1200, 500, 1], 204],
    ['PEN_P_PUMP_CIRC_REF', [[10], [0.5], ['inside']], 25],
  ]);
});
