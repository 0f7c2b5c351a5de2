import { sum } from '../../../src/core/numbers';
import { CONSTRUCTIONS_SHEET } from '../../../src/templates/envelope/constructions';
import { envelope } from '../../../src/templates/envelope/envelope';
import { HOUSE_ENVELOPE, HOUSE_PROJECT } from '../../../src/templates/envelope/house';
import { MATERIALS_SHEET } from '../../../src/templates/envelope/materials';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample, tableCell } from '../../support/workbooks';
import { fewestRows } from './rows';

describeTemplateRules(envelope, { depth: 5 });

const { log, PI } = Math;

/** The mean of both bounds, for fixed resistances in series with mixed layers of [fraction, R, R of the crossing]. */
function combined(fixed, ...mixed) {
  const lower = mixed.reduce((total, [f, a, b]) => total + 1 / ((1 - f) / a + f / b), fixed);
  const conductance = (total, [next, ...rest]) =>
    next
      ? (1 - next[0]) * conductance(total + next[1], rest) + next[0] * conductance(total + next[2], rest)
      : 1 / total;
  return (lower + 1 / conductance(fixed, mixed)) / 2;
}

const built = (project, data) => buildWith(envelope, { project, envelope: data }, { rows: fewestRows(data) });

test('H_T of the house is the sum of its parts', async () => {
  const [fixed, pir] = [0.17 + 0.01 / 0.52 + 0.12 / 0.023 + 0.18, 0.12 / 0.023];
  const ties = ((0.8 * 50 * 1.3e-5 * 5) / 0.12) * (pir / (fixed + 0.14 / 0.32 + 0.09 / 1.09)) ** 2;
  const wall = ties + 1 / combined(fixed, [0.16, 0.14 / 0.32, 0.14 / 0.93], [0.28, 0.09 / 1.09, 0.09 / 1.5]);
  const roof = 1 / combined(0.2 + 0.05 + 0.16 + 0.022 / 0.05, [0.12, 0.23 / 0.035, 0.23 / 0.13]);
  const floor = 1 / (1.17 + 0.01 / 1.2 + 0.07 / 0.93 + 0.1 / 0.023 + 0.15 / 2.2);
  const openings = 2.2 * 1.6 + 28.6 * 1.4 + 1.6 * 1.3;
  const junctions = 37 * 0.05 - 22.4 * 0.08 + 40.8 * 0.02 + 78 * 0.07;
  const { names, row } = await calculatedExample(envelope, 'house');
  expectClose(names.H_T, 201.6 * wall + 102.2 * roof + 85 * floor + openings + junctions);
  expectClose(row('Transmission', 'Compactness'), [602.5 / 421.2]);
  expect(names).toMatchObject({ K_level: 25, Area_over_U_max: 0, Verdict: 'met' });
});

test.each(['en', 'fr'])('in %s no sheet prints too small, and two constructions share a page', (language) => {
  const { sheets } = buildWorkbook(envelope, { example: 'house', language });
  const tooWide = sheets.filter(({ hidden, layout }) => !hidden && sum(layout.columnWidths) > 230);
  expect(tooWide.map(({ name }) => name)).toEqual([]);
  const printOf = (spec) => sheets.find(({ name }) => name === spec.name[language]).layout.print;
  expect(printOf(CONSTRUCTIONS_SHEET).breaks).toHaveLength(2);
  expect(printOf(MATERIALS_SHEET).landscape).toBe(false);
});

test('every special case of the town house follows its clause', async () => {
  const wool = [0.11, 6, 0.24 / 0.13];
  const frame = 2 / (combined(0.17 + 0.1 + 0.18 + 0.14, wool) + combined(0.26 + 0.1, wool));
  const tapered = log(1 + 4 / 4.24) / 4;
  const terrace = 1 / 6.24 + 0.05;
  const dt = 0.3 + 2 * (0.21 + 3.7 + 0.1);
  const skirt = (-2 / PI) * (log(1.2 / dt + 1) - log(1.2 / (dt + 3.92) + 1));
  const slab = 2 / (0.457 * 8 + dt) + (0.89 * 2 * skirt) / 8;
  const [overCellar, buried] = [0.2168043, 0.2248457];
  const garage = 65 / (65 + 3.75);
  const opaque =
    70 * frame +
    50 * tapered +
    20 * terrace +
    40 * slab +
    20 * overCellar +
    10 * 0.8 * 0.25 +
    6 * buried +
    3.75 * garage +
    1.2;
  const casement = 0.7 + 0.48 + 0.18 + (0.2 * 5) / 20;
  const door = (1 + 0.6 * 1.78 + 4 * 0.08 + 0.4 * 0.8 + 2.6 * 0.02) / 2;
  const glazed = (8 * (2 * casement + 1 / (1 / casement + 0.22))) / 3 + 12 * casement + 2 * door + 1.76;
  const surcharge = 0.01 * (450 / 258 + 2);
  const weighted = 258 - 20 * (1 - overCellar / 0.25) - 10 * 0.2 - 15 * (1 - garage);
  const winter = opaque + glazed + surcharge * weighted + 2 * 0.4 - 14 * 0.02 + 4 * 0.265;

  const { names, range } = await calculatedExample(envelope, 'town-house');
  expectClose([names.Loss_area, names.H_T, names.H_T_summer], [258, winter, winter - 1.2 - 4 * surcharge]);
  expectClose(names.Area_over_U_max, (100 * 4) / (258 + 0.7 * 21));
  expect(names.Verdict).toBe('met');
  expect(range("'Basic rules'!A1:Z40").filter((text) => /^met:/.test(text))).toHaveLength(3);
});

const element = (name, area, u, more) => ({ name, area, u, ...more });

test('the published dwelling of DEAP 4.2.0, with option C adding ten points', async () => {
  const elements = [
    element('Floor', 63, 0.14),
    element('Roof', 63, 0.11),
    element('Wall', 85.7, 0.13),
    element('Door', 1.85, 1.5, { kind: 'door' }),
  ];
  const windows = [{ name: 'Windows', area: 29.6, u: 0.87, uG: 0.6 }];
  const { names } = await calculated(built({ volume: 200, permitDate: '2021-01-01' }, { elements, windows }));
  // The published 67.5755 W/K has 0.05 W/(m²·K) for the junctions, where option C has 0.10.
  expectClose([names.H_T_summer + 0.05 * 243.15, names.H_T], [67.5755, 67.5755 + 0.05 * 243.15]);
});

test('an H_T entered instead is not broken down on the summary', async () => {
  const data = { hT: 50, elements: [element('Wall', 100, 0.2)] };
  const { row } = await calculated(built({ volume: 200, permitDate: '2021-01-01' }, data));
  expect(row('Summary', 'Heat transfer by transmission')).toEqual([50]);
  expect(row('Summary', 'of which opaque elements')).toEqual([]);
});

test('the limits of 2008 take R in place of U below ground only, and judge glass and party walls apart', async () => {
  const elements = [
    element('Floor', 50, 0.8, { kind: 'floor', side: 'ground' }),
    element('Cellar wall', 2, 0.9, { side: 'cellar' }),
    element('Over a garage', 3, 0.65, { kind: 'floor', side: 'unheated space' }),
    element('Over a porch', 4, 0.55, { kind: 'floor', side: 'unheated space' }),
    { name: 'Wall', area: 124, construction: 'Wool' },
    element('Party wall', 30, 1.2, { side: 'heated neighbour' }),
  ];
  // U is 0.404 with the λ of 2008, and would be 0.446 with that of 2019.
  const layers = [{ material: 'Mineral wool (MW)', thickness: 0.045 * (1 / 0.404 - 0.17) }];
  const constructions = [{ name: 'Wool', heatFlow: 'horizontal', boundary: 'outside', layers }];
  const windows = [
    { name: 'Old', area: 1, u: 5, uG: 1.6, exempt: true, glazedArea: 1 },
    { name: 'New', area: 9, u: 2.5, uG: 1.7, glazedArea: 6 },
  ];
  const { names, row } = await calculated(
    built({ volume: 300, rules: 'Wallonia 2008', edition: '2008' }, { constructions, elements, windows }),
  );
  expectClose(names.Area_over_U_max, (100 * (2 + 3 + 1 + 6)) / 200);
  expect(row('Summary', 'Area to neighbours over U_max')).toEqual([30, 0, -30]);
  expect(names.Verdict).toBe('not met');
});

test('each fault of the house is named with its cause, and withholds H_T', async () => {
  const partition = {
    name: 'Partition',
    heatFlow: 'horizontal',
    boundary: 'inside',
    layers: [{ resistance: 4 }],
  };
  const house = built(HOUSE_PROJECT, {
    ...HOUSE_ENVELOPE,
    constructions: [...HOUSE_ENVELOPE.constructions, partition],
    elements: [...HOUSE_ENVELOPE.elements, { name: 'Gable', area: 10, construction: 'Partition' }],
  });
  const { names, problems } = await calculated(house, {
    [tableCell(house, 'Constructions', 'Glass wool', 'May get wet')]: 'yes',
    [tableCell(house, 'Constructions', 'Air, unventilated', 'Thickness')]: 0.4,
    [tableCell(house, 'Elements', 'Floor', 'Other side')]: 'cellar',
    [tableCell(house, 'Windows', 'West', 'U of the glazing')]: undefined,
    [tableCell(house, 'Junctions', 'Foundation', 'Linear transmittance')]: undefined,
    Permit_date: 40_000,
  });
  expect(problems.sort()).toEqual(
    expect.arrayContaining(
      [
        /no λ_Ue.*§A.2/,
        /unheated space.*§5.5/,
        /Floor.*cold side/,
        /Gable.*cold side/,
        /U_g is missing/,
        /Link.*missing/,
        /a date from/,
      ].map((cause) => expect.stringMatching(cause)),
    ),
  );
  expect(names).toMatchObject({ H_T: null, Verdict: 'withheld', Open_problems: 7 });
});

test('double and coupled windows, a crawl space, a basement floor and recessed fixings', async () => {
  const pane = {
    frame: 'PVC 3 chambers',
    panes: 'single',
    glassArea: 0.8,
    frameArea: 0.2,
    edge: 4,
    gap: 0.17,
  };
  const below = { wallThickness: 0.3, perimeter: 40, area: 100 };
  const { names } = await calculated(
    built(
      { volume: 100, rules: 'Brussels' },
      {
        constructions: [
          {
            name: 'Deck',
            heatFlow: 'up',
            boundary: 'outside',
            layers: [{ resistance: 0.86 }, { thickness: 0.1, conductivity: 0.025 }],
          },
        ],
        fasteners: [
          {
            name: 'Screws',
            construction: 'Deck',
            fixing: 'other',
            count: 4,
            section: 2e-5,
            conductivity: 50,
            length: 0.05,
          },
        ],
        elements: [
          { name: 'Roof', kind: 'roof', area: 10, construction: 'Deck' },
          element('Upper', 10, 0.25, { kind: 'floor', side: 'vented crawl space' }),
          element('Lower', 10, 0.3, { kind: 'floor', side: 'ground' }),
        ],
        ground: [
          {
            ...below,
            name: 'Void',
            element: 'Upper',
            method: 'over crawl space',
            resistance: 3.66,
            wall: 0.33,
            height: 0.3,
            depth: 0.4,
            openings: 0.002,
          },
          { ...below, name: 'Basement', element: 'Lower', method: 'basement floor', resistance: 3, depth: 2 },
        ],
        windowTypes: [
          { ...pane, name: 'Double', method: 'detailed', outerLeaf: 'double window', outerU: 5 },
          { ...pane, name: 'Coupled', method: 'detailed', outerLeaf: 'coupled sash', outerU: 5.8 },
        ],
        windows: [
          { name: 'One', area: 1, windowType: 'Double' },
          { name: 'Two', area: 1, windowType: 'Coupled', side: 'unheated space' },
        ],
      },
    ),
  );
  const opaque = 10 * (0.2 + 0.00512 + 0.2042963 + 0.1999);
  const [double, coupled] = [1 / (1 / 5.04 + 0.2), 0.8 * 2.9 + 0.4];
  expectClose(names.H_T_summer, opaque + double);
  const weighted = 22 + (10 * 0.2042963) / 0.25;
  expectClose(names.H_T, opaque + double + coupled + (weighted * (100 / 32 + 2)) / 30);
});
