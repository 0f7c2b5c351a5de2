import fc from 'fast-check';
import { testCases } from '../../support/cases';
import { expectNear, SEEDED } from '../../support/expect';
import { steps, value } from '../../support/functions';

// Each expected value is worked out from the figures of its clause.

describe('boilers and local heaters, §10.2.3.2', () => {
  testCases([
    ['ETA_GEN_BOILER', ['condensing boiler', 'gas', 'yes', 0.97, 30, null, 'yes', 'yes'], 0.91465],
    [
      'ETA_GEN_BOILER',
      ['condensing boiler', 'oil', 'no', 1.02, 30, 45],
      0.94 * (1.02 + 0.003 * (30 - 34.75)) - 0.07,
    ],
    ['ETA_GEN_BOILER', ['non-condensing boiler', 'gas', 'yes', 0.82, null, null, 'no', 'yes'], 0.8],
    ['ETA_GEN_BOILER', ['non-condensing boiler', 'pellets', 'no', 0.9, null, null, 'yes'], 0.91 * 0.9 - 0.05],
    ['ETA_GEN_BOILER', ['warm-air generator', 'propane', 'no', 0.9], 0.92 * 0.9 - 0.02],
    ['ETA_GEN_BOILER', ['condensing boiler', 'gas', 'yes'], 0.66],
    ['ETA_GEN_BOILER', ['condensing boiler', 'gas', 'yes', 0.97], /theta_part is missing/],
    ['ETA_GEN_BOILER', ['condensing boiler', 'gas', 'yes', 1.08, 30], /gross calorific value/],
    ['ETA_GEN_BOILER', ['condensing boiler', 'wood', 'yes'], /§10.2.3.2.1/],
    ['ETA_GEN_LOCAL', ['gas', 'yes'], 0.9 * 0.42],
    ['ETA_GEN_LOCAL', ['oil', 'yes', null, 'yes'], 0.94 * 0.72],
    ['ETA_GEN_LOCAL', ['electricity', 'yes'], 0.775],
    ['ETA_GEN_LOCAL', ['electricity', 'yes', 0.38], 0.95],
    ['ETA_GEN_LOCAL', ['electricity', 'no'], 1],
    ['ETA_GEN_LOCAL', ['wood', 'no'], 0.3],
    ['ETA_GEN_LOCAL', ['coal', 'no', null, 'yes'], 0.6],
    ['ETA_GEN_LOCAL', ['wood', 'no', 0.8], 0.93 * 0.8],
    ['ETA_GEN_LOCAL', ['pellets', 'no'], 0.65],
    ['ETA_GEN_LOCAL', ['pellets', 'no', 0.9, 'yes', 51], 0.91 * 0.77],
    ['ETA_GEN_LOCAL', ['oil', 'no'], 0.94 * 0.8],
    ['ETA_GEN_LOCAL', ['gas', 'no'], 0.9 * 0.83],
    ['ETA_GEN_LOCAL', ['pellets', 'yes'], /ecodesign/],
    ['ETA_GEN_FLAT', ['electric resistance'], 0.98],
    ['ETA_GEN_FLAT', ['electric resistance', 'yes'], 1],
    ['ETA_GEN_FLAT', ['electric air-to-air heat pump'], 1.25],
    ['ETA_GEN_FLAT', ['electric heat pump'], 2],
    ['ETA_GEN_FLAT', ['gas air-to-air heat pump'], 0.5],
    ['ETA_GEN_FLAT', ['gas heat pump'], 0.8],
    ['ETA_GEN_FLAT', ['gas engine heat pump'], 1.2],
  ]);

  test('the repair of Eq. 331 shows in the explanation', () => {
    const kinds = steps('ETA_GEN_BOILER', 'condensing boiler', 'gas', 'yes', 0.97, 30).map(
      ({ kind }) => kind,
    );
    expect(kinds).toContain('misprint');
  });
});

describe('heat pumps, §10.2.3.3 and §10.2.3.4', () => {
  const sorption = 1 / 1.5 + (1.6 - 1.375) / (1.375 * 1.6);
  testCases([
    ['SCOP_INST', ['SCOP 55', 3, 'outdoor air', 1], 3 * 0.3 * 0.92],
    ['SCOP_INST', ['SCOP 35', 4, 'outdoor air', 1], 4 * 0.5 * 0.95],
    ['SCOP_INST', ['SCOP 35', 5, 'ground', 0.9, 35, 5], 5 * 0.82 * 0.9],
    ['SCOP_INST', ['SCOP 35', 5, 'groundwater', 1, 35, 5, 'yes'], 5 * 1.18],
    ['SCOP_INST', ['SCOP 55', 4, 'surface water', 1, 55, 8, 'yes'], 4 * 1.036],
    ['SCOP_INST', ['COP of a double duct', 3, 'outdoor air', 1], 2.1],
    ['SCOP_INST', ['SCOP to air', 4, 'ground', 1], /outdoor air only/],
    ['SCOP_INST', ['SCOP 35', 4, 'exhaust air', 1], /no Ecodesign rating/],
    ['ETA_GEN_HP', [4, 6, 'water', 'no', 0.015, 0.01, 0.012, 0.5], 12396 / (3099 + 2.67 + 38.5 + 44.064)],
    ['ETA_GEN_HP', [4, 3, 'air', 'no', 0.01, 0.02, 0.03, 0], 4200 / (1050 + 1.79 + 77.02 + 110.16)],
    ['ETA_GEN_HP', [4, 3, 'air', 'yes', 0.01, 0.02, 0.03, 0], 4200 / (1050 + 1.79 + 3.58)],
    ['ETA_GEN_HP', [4, 3, 'air', 'yes', 15, 0, 0, 0], /kW, not W/],
    ['SPF_HP', ['COP to water', 4, 0.9, 35, 7, 5], 4 * 1.08 * 1.02 * 0.9],
    ['SPF_HP', ['COP to air', 3, 1, null, null, null, 0.75], 2.25],
    ['F_PUMPS', ['groundwater'], 5 / 6],
    ['F_PUMPS', ['direct evaporation', 0.1, 1], 1],
    ['F_AHU', ['extract and supply'], 0.51],
    ['F_AHU', ['extract and supply', 400, 300, 250, 200], (0.51 + 0.35) / (0.51 + 0.525)],
    ['F_AHU', ['supply only', 400, 400, 100], (0.75 + 0.0875) / 1.1],
    ['F_AHU', ['supply only', 400, 400], /give all or none/],
    ['X_HP', ['COP to water', 4, 53], 3.6],
    ['SGUE_INST', ['SGUE 35', 1.6, 'ground', 45, 10], 1.6 * 0.9 * 0.85 * 1.05],
    ['ETA_GEN_SORPTION', [1.5, 1.6, 1.3, 'ground', 20], 1 / (1.2 * sorption)],
    ['ETA_GEN_SORPTION', [1.5, 1.6, 1.3, 'ground', 20, 0.2], 20 / (20 * sorption + 0.5)],
    ['ETA_GEN_SORPTION', [1.5, 1.3, 1.3, 'ground', 20], /eta_s/],
  ]);
});

describe('cogeneration, annex A.2 of the non-residential method', () => {
  testCases([
    ['EPS_COGEN', ['heat', 'natural gas engine', 10], 0.573],
    ['EPS_COGEN', ['electricity', 'oil engine', 10, 4.9], 0.279],
    ['EPS_COGEN', ['electricity', 'natural gas engine', 100], 0.228 * (0.3323 * 100 ** 1.123) ** 0.061],
    ['EPS_COGEN', ['heat', 'biogas engine', 100, 50], 0.601 * 50 ** -0.065],
    ['EPS_COGEN', ['heat', 'vegetable oil engine', 6000, 5001], 0.363],
    ['EPS_COGEN', ['electricity', 'other', 6, 1], 0.11],
    ['EPS_COGEN', ['heat', 'other', 6], /p_elec is missing/],
  ]);

  test.each(['natural gas engine', 'biogas engine', 'oil engine', 'vegetable oil engine'])(
    'the tables of a %s meet its formulas at 5 and 5000 kW',
    (engine) => {
      for (const output of ['heat', 'electricity']) {
        const at = (power) => value('EPS_COGEN', output, engine, 10, power);
        expectNear(at(4.999), at(5), 0.002);
        expectNear(at(5000.1), at(5000), 0.002);
      }
    },
  );
});

describe('the preferred generator, §10.2.2 and §10.3.2', () => {
  testCases([
    ['F_PREF', [0.55, 'other', 'no', 'yes'], 0.62],
    ['F_PREF', [0.4, 'other'], 0.175],
    ['F_PREF', [9, 'other', 'yes'], 0.24],
    ['F_PREF', [0.45, 'outdoor-air heat pump'], 0.33],
    ['F_PREF', [0.45, 'outdoor-air heat pump', 'no', 'no', 2.25], 0.45],
    ['F_PREF', [0.45, 'outdoor-air heat pump', 'no', 'no', 3.5], 0.75],
    ['F_PREF', [0.45, 'outdoor-air heat pump', 'yes', 'no', 2], 0.34],
    ['F_PREF', [0.5, 'outdoor-air heat pump', 'yes', 'no', 3.49], 0.86],
    ['F_PREF', [0.29, 'cogeneration'], 0],
    ['F_PREF', [0.6, 'cogeneration'], 0.2],
    ['F_PREF', [0.6, 'cogeneration', 'no', 'yes'], 0.592],
    ['F_PREF', [1.9, 'cogeneration'], 1.75 / 4],
    ['F_PREF', [10, 'cogeneration'], 0.1],
    ['F_PREF', [0.7, 'hot water only'], 0.795],
    ['F_PREF', [2, 'hot water only'], 0.4765 * 2 ** -0.998],
    ['V_STOR_MIN', [10, 60, 70], /no store counts/],
  ]);

  test.each([0.05, 0.3, 0.35, 0.9, 1.3, 8.9])('table 10 is continuous at x = %d', (x) => {
    for (const store of ['no', 'yes']) {
      expectNear(
        value('F_PREF', x - 1e-9, 'cogeneration', 'no', store),
        value('F_PREF', x, 'cogeneration', 'no', store),
        0.005,
      );
    }
  });

  test('a share lies between 0 and 1, and additive control never lowers it', () => {
    const kind = fc.constantFrom('other', 'outdoor-air heat pump', 'cogeneration', 'hot water only');
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(0, 12), kind, fc.boolean(), between(1, 5), (x, preferred, modulating, xHp) => {
        const [switched, additive] = [false, true].map((adds) =>
          value('F_PREF', x, preferred, adds, modulating, xHp),
        );
        expect([0, switched, additive, 1]).toEqual([0, switched, additive, 1].sort((a, b) => a - b));
      }),
      SEEDED,
    );
  });
});
