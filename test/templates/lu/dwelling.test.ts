import { t } from '../../../src/core/text';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { luDwelling } from '../../../src/templates/lu/dwelling';
import { FLATS, HOUSE } from '../../../src/templates/lu/dwelling/examples';
import { findTemplate } from '../../../src/templates/registry';
import { expectClose } from '../../support/expect';
import { together, withFormulas } from '../../support/linking';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample, tableCell } from '../../support/workbooks';
import { expectNames, summaryText } from './support';

// The text has no worked example. Expected figures are model-computed from the printed formulas, apart from this code.

describeTemplateRules(luDwelling, { depth: 5 });

const named = (name) => t(name, name);

test('the house agrees month by month, and with photovoltaics and a battery', async () => {
  const arrays = [
    { name: named('Roof array'), peak: 6, mounting: 'moderately ventilated', orientation: 0, slope: 30 },
  ];
  const { names, range, row, workbook } = await calculated(buildWith(luDwelling, { ...HOUSE, arrays }), {
    Battery_capacity: 5,
    Battery_efficiency: 0.9,
  });
  const need = [
    1066.412859, 683.165876, 449.59375, 76.014331, 0.038872, 0.000004, 0, 0, 0.003537, 109.831772, 688.011229,
    997.826962,
  ];
  range('Q_need_months').forEach((value, month) => expect(value).toBeCloseTo(need[month], 5));
  expectClose(row('Balance', 'η_0').slice(3, 6), [0.97264, 0.642501, 0.400725], 1e-5);
  expectNames(names, {
    Envelope_area: 412.32,
    H_T: 94.604,
    H_V: 19.363,
    Q_heating: 23.946466,
    Q_final_heating: 6.617576,
    Q_final_water: 5.55378,
    Q_final_auxiliary: 5.347137,
    Q_PV_self: 9.746704,
    Q_primary: 46.599193 - 2.66 * 9.746704,
    Q_CO2: 11.404539 - 0.651 * 9.746704,
    Q_heating_max: 25.399132,
    Q_primary_max: 50.51792,
    Class_primary: 'A',
    Class_insulation: 'B',
    Verdict: 'met',
  });
  expect(summaryText(workbook)).toMatch(/A draft, and superseded/);
  expect(summaryText(workbook)).not.toMatch(/Wallonia/);
});

test('the flats agree, fail against the reference of 2017, and warn of the solar table', async () => {
  const { names, workbook } = await calculatedExample(luDwelling, 'flats');
  expectNames(names, {
    H_T: 373.238,
    H_V: 117.5856,
    Q_heating: 18.022166,
    Q_final_heating: 22.329474,
    Q_final_water: 14.920098,
    Q_final_auxiliary: 3.219501,
    Q_primary: 50.283393,
    Q_CO2: 11.25929,
    Q_heating_max: 11.305688,
    Q_primary_max: 37.374917,
    Class_primary: 'B',
    Class_CO2: 'B',
    Verdict: 'not met',
  });
  expect(summaryText(workbook)).toMatch(/^! §6.3.2.1, Table 30$/m);
});

test('an existing house takes the simplified tables, and is compared with its bills', async () => {
  const bill = (year, quantity, climate) => ({
    name: named(year),
    carrier: 'fuel oil',
    quantity,
    billedIn: 'litres or kg or m³',
    climate,
  });
  const metered = [bill('Year 1', 3000, 1.1), bill('Year 2', 3200, 1), bill('Year 3', 2800, 1.2)];
  const { names, problems, workbook } = await calculated(buildWith(luDwelling, { ...HOUSE, metered }), {
    Works: 'existing building',
    H_T_entered: 400,
    Air_leakage: undefined,
    Tightness: 'rather leaky',
    Surroundings: 'urban',
    Control: 'reference room',
    H_V_entered: 0.34 * 425 * 0.82,
    Simplified_plant: 'yes',
    Combination: 'single generator',
    Pipe_insulation: 'moderate',
    Heating_existing: 'low-temperature boiler from 1986',
    Heating_carrier: 'fuel oil',
    Water_existing: 'low-temperature or condensing boiler',
    Water_circulation: 'yes',
    Water_carrier: 'fuel oil',
    Metered_heat_pump: 'no',
  });
  expect(problems).toEqual([]);
  expectNames(names, {
    Control_factor: 0.9,
    Q_heating: 243.144165,
    Q_final_heating: 322.283862,
    Q_final_water: 43.507,
    Q_primary: 415.935948 + 1.3209 * 2.66,
    Q_metered: ((29_700 - 3400) * 1.1 + 31_680 - 3400 + (27_720 - 3400) * 1.2 + 3 * 3400) / 3 / 170,
    Q_expected: 184.251356,
    Metered_comparison: 'as expected',
    Class_insulation: 'H',
    U_failures: '–',
  });
  expect(summaryText(workbook)).toMatch(/^none$/m);
});

test('a small extension is judged by its mean loss, and each shortfall and doubtful figure is told', async () => {
  const elements = [
    { name: named('Wall'), kind: 'wall', area: 100, u: 0.3204 },
    { name: named('Cellar wall'), kind: 'wall', faces: 'ground', area: 20, u: 0.7, depth: 0.6 },
  ];
  const { names, problems, workbook } = await calculated(
    buildWith(luDwelling, {
      ...HOUSE,
      project: { ...HOUSE.project, works: 'small extension', area: 60 },
      elements,
      ventilation: {
        standard: 'passive house',
        units: [{ name: named('Unit'), recovery: 0.9, fanPower: 0.4 }],
      },
      heating: {
        ...HOUSE.heating,
        circuit: '70/55 °C',
        combination: 'heat pump and boiler',
        bufferLocation: 'outside',
        base: { kind: 'ice store heat pump' },
        peak: { kind: 'logs', carrier: 'firewood' },
      },
      summer: { ...FLATS.summer, windows: [{ ...FLATS.summer.windows[0], gTotal: 0.5 }] },
      pipes: [{ name: named('Pipe'), diameter: 40, thickness: 30 }],
    }),
    { Heating_factor_entered: 0.33 },
  );
  expect(problems).toEqual([]);
  expectNames(names, {
    H_T_mean: (100 * 0.3704 + 17.4 * 0.75 + 34 * 0.83) / 154,
    H_T_mean_max: (100 * 0.18 + 17.4 * 0.22 + 34 * 0.95) / 154,
    Air_change: 0.035 + 0.042 + 0.05,
    // Table 29 at 100 m² or less, times 2.6 for the logs of the second generator.
    Buffer_loss: 2.6 * 2.6,
    U_failures: 1,
    Ventilation_failures: 1,
    Summer_failures: 1,
    Pipe_failures: 1,
    Verdict: 'not met',
  });
  expect(summaryText(workbook)).toMatch(
    /^! §5.2.1.3.2, Table 10 ! §6.3.1.2, Table 25 ! §6.3.1.2, Table 25$/m,
  );
});

test('a missing U-value and plant that does not go together are named, and withhold the results', async () => {
  const house = buildWorkbook(luDwelling, { example: 'house' });
  const { names, problems } = await calculated(house, {
    [tableCell(house, 'Elements', 'Roof', 'U-value')]: undefined,
    Peak_generator: 'logs',
    Water_heater: 'district heat',
    Water_carrier: 'natural gas',
  });
  expect(problems).toEqual(
    [
      /Roof: U-value: missing/,
      /Heat generator: not in the chosen combination/,
      /Energy carrier.*: does not suit the generator/,
    ].map((message) => expect.stringMatching(message)),
  );
  expect(names).toMatchObject({ Q_heating: null, Q_primary: null, Class_CO2: null, Verdict: 'withheld' });
});

test('a U-value may be linked to the u-value template, and existing flats may take their area from the storeys', async () => {
  const storeys = [
    { name: named('Ground floor'), area: 120 },
    { name: named('First floor'), area: 100, volume: 400, volumeBelow: 360 },
    { name: named('Attic'), area: 100, volume: 200, volumeBelow: 400 },
  ];
  const project = {
    ...HOUSE.project,
    works: 'existing building',
    category: 'flats',
    area: undefined,
    storeys,
  };
  const house = buildWith(luDwelling, { ...HOUSE, project });
  const uValue = findTemplate('u-value');
  const both = together(house, uValue, Object.keys(uValue.examples)[0]);
  const { names, problems } = await calculated(
    withFormulas(both, { [tableCell(house, 'Elements', 'Outside walls', 'U-value')]: 'U_value' }),
  );
  expect(problems).toEqual([]);
  expectClose(names.H_T, 94.604 + 196 * (names.U_value - 0.12));
  expectClose([names.Reference_area_used, names.H_V], [0.85 * 270, 0.34 * 2.5 * 0.85 * 270 * 0.134]);
});
