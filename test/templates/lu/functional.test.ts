import { t } from '../../../src/core/text';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { luFunctional } from '../../../src/templates/lu/functional';
import { OFFICE } from '../../../src/templates/lu/functional/office';
import { FAILS } from '../../../src/templates/lu/rows';
import { placeAddress } from '../../../src/workbook/address';
import { Lookup } from '../../../src/workbook/lookup';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample, tableCell } from '../../support/workbooks';
import { expectNames, summaryText } from './support';

// The text has no worked example. Expected figures are model-computed from the printed formulas, apart from this code.

describeTemplateRules(luFunctional, { depth: 5 });

const office = buildWorkbook(luFunctional, { example: 'office' });

const cellsOn = (workbook, sheet) => workbook.sheets.find(({ name }) => name === sheet).cells;

function everyMonth(name, value) {
  const { sheet, top: row, left } = new Lookup(office).region(name);
  return Object.fromEntries(
    Array.from({ length: 12 }, (_, month) => [placeAddress({ sheet, row, column: left + month }), value]),
  );
}

test('the office agrees, and its summary says what it rests on', async () => {
  const { names, workbook } = await calculatedExample(luFunctional, 'office');
  const heat = (volume, climate) => volume * 10.2 * (0.95 * climate + 0.05);
  expectNames(names, {
    Self_used: 21_142.284167,
    Q_primary: 37.444856,
    Q_primary_max: 43.411155,
    Q_CO2: 9.066823,
    Q_heating: 33,
    Class_primary: 'A+',
    Class_insulation: 'A',
    Class_ventilation: 'A',
    Class_cost: 'A+',
    Benchmark_heat: 1.47 * 3.75 ** 0.882,
    Benchmark_electricity: 31.25 + 37_700 / 2400 + 8.5 + 2,
    Metered_heat: (heat(1050, 1.08) + heat(1180, 0.97) + heat(990, 1.12)) / 7200,
    Metered_electricity: 426_000 / 7200,
    Electricity_mismatch: 0,
    Verdict: 'met',
  });
  for (const words of [/An undated draft/, /DIN V 18599 balance is not calculated/, /^! §7.1$/m])
    expect(summaryText(workbook)).toMatch(words);
  expect(summaryText(workbook)).not.toMatch(/superseded|Wallonia/);
});

test('wind, cogeneration and a battery are served in order; 2022 has its allowance; the aids calculate', async () => {
  const sheet = 'Aids for air and cooling';
  const { row } = cellsOn(office, sheet).find(({ look }) => look === 'textInput');
  const aid = (column) => placeAddress({ sheet, row, column });
  const { names, problems, range, workbook } = await calculated(office, {
    ...everyMonth('Wind_months', 1000),
    ...everyMonth('CHP_heating_months', 6000),
    ...everyMonth('CHP_hot_water_months', 800),
    Wind_hours: 6000,
    CHP_power: 20,
    CHP_share: 0.25,
    CHP_thermal_efficiency: 0.6,
    CHP_electric_efficiency: 0.3,
    CHP_fuel: 'natural gas',
    Battery_capacity: 30,
    Battery_efficiency: 0.9,
    Permit_year: 2022,
    [tableCell(office, 'Metered electricity', 'Year 1', 'Of which special consumers')]: 6000,
    [aid(0)]: 'Fan',
    [aid(1)]: 750,
    [aid(2)]: 0.6,
  });
  expect(problems).toEqual([]);
  expectNames(names, {
    Self_used: 56_997.449791,
    Q_primary: 25.452752,
    Q_primary_max: 43.411155 + 0.6 * 3.75 + 0.62 * 33,
    Metered_electricity: 420_000 / 7200,
  });
  expect(range(aid(3))).toEqual([1.25]);
  expect(summaryText(workbook)).toMatch(/! §6.18.6.1/);
});

test('a small extension needs no balance, and each shortfall is counted', async () => {
  const { project, elements, summer, requirements } = OFFICE;
  const room = (name) => ({ ...summer.rooms[0], name: t(name, name) });
  const window = (name, area) => ({
    name: t('Pane', 'Pane'),
    room: t(name, name),
    area,
    orientation: 0,
    gTotal: 0.9,
  });
  const extension = buildWith(luFunctional, {
    project: { ...project, works: 'small extension' },
    elements: [{ ...elements[0], u: 0.29 }, elements[3]],
    summer: {
      rooms: [room('Hot'), room('Small windows'), room('Shop')],
      windows: [
        window('Hot', 10),
        window('Small windows', 2.8),
        { ...window('Shop', 12), name: t('Display', 'Display') },
      ],
    },
    requirements: {
      ...requirements,
      power: 101,
      automation: false,
      airHandlers: [{ ...requirements.airHandlers[0], efficiency: 0.55 }],
    },
  });
  const proofRow = cellsOn(extension, 'Summer').filter(({ validation }) =>
    validation?.words?.includes('pool room'),
  )[2];
  const glazing = cellsOn(extension, 'Summer windows')
    .filter(({ value }) => value === 0.9)
    .at(-1);
  const { names, problems, workbook } = await calculated(extension, {
    [placeAddress({ ...proofRow, sheet: 'Summer' })]: 'shop window',
    [placeAddress({ ...glazing, column: glazing.column + 1, sheet: 'Summer windows' })]: 0.35,
  });
  expect(problems).toEqual([]);
  expectNames(names, {
    H_T_mean: (1050 * 0.39 + 480 * 0.92) / 1530,
    H_T_mean_max: (1050 * 0.19 + 480 * 0.89) / 1530,
    U_failures: 1,
    Summer_failures: 1,
    Ventilation_failures: 1,
    Control_failures: 1,
    Class_primary: '–',
    Verdict: 'not met',
  });
  const cells = cellsOn(workbook, 'Summer');
  const heading = cells.find(({ value }) => value === 'Passes by');
  const proofs = cells.filter(
    ({ column, row, look }) => column === heading.column && row > heading.row && look === 'calculatedText',
  );
  expect(proofs.slice(0, 3).map(({ value }) => value)).toEqual(['nothing', 'window share', 'waiver']);
});

test('a renovation keeps notes 5 and 6 of Table 1, and makes no element worse', async () => {
  const [layers, shield] = ['Layers behind the heating', 'Fixed shield behind the radiator'];
  const [glazing, before] = ['Or U of the glazing', 'U-value before the works'];
  const cases = [
    ['Heated wall', 'wall', 'outside', { [layers]: 3.9 }, 1],
    ['Heated floor', 'floor', 'ground', { [layers]: 3.5 }, 0],
    ['Bare window', 'window', 'outside', { [shield]: 0.9, [glazing]: 0.71 }, 1],
    ['Good window', 'window', 'outside', { [glazing]: 0.7 }, 0],
    ['Shielded window', 'window', 'outside', { [shield]: 1 }, 0],
    ['Worse roof', 'roof', 'outside', { [layers]: 4, [before]: 0.14 }, 1],
  ];
  const renovation = buildWith(luFunctional, {
    project: { ...OFFICE.project, works: 'renovation' },
    elements: cases.map(([name, kind, faces]) => ({ name: t(name, name), kind, faces, area: 10, u: 0.15 })),
    requirements: OFFICE.requirements,
  });
  const under = (sheet, heading, index) => {
    const cells = cellsOn(renovation, sheet);
    const { row } = cells.find(({ look }) => look === 'input' || look === 'textInput');
    const { column } = cells.find(({ value }) => value === heading);
    return placeAddress({ sheet, row: row + index, column });
  };
  const inputs = cases.flatMap(([, , , entries], index) => [
    [under('U limits', 'Special case', index), 'heated surface'],
    ...Object.entries(entries).map(([heading, entry]) => [under('Further limits', heading, index), entry]),
  ]);
  const { names, problems, range } = await calculated(renovation, Object.fromEntries(inputs));
  expect(problems).toEqual([]);
  expect(cases.flatMap((_, index) => range(under('Further limits', FAILS.label.en, index)))).toEqual(
    cases.map((each) => each.at(-1)),
  );
  expectNames(names, { U_failures: 0, Further_failures: 3, Verdict: 'not met' });
});
