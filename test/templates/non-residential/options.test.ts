import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { OFFICE } from '../../../src/templates/non-residential/examples/offices';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';

import { BRUSSELS } from './office-results';
import { once } from './reading';

// The functions are tested against the text elsewhere. Here each option must reach them, and its result the totals.

const [[PART], [SECTOR], [ZONE], [BOILER]] = [OFFICE.parts, OFFICE.sectors, OFFICE.zones, OFFICE.generators];
const JULY = { length: 2.6784, gains: 41_304.3449 };
const need = (capacity, ...rest) =>
  value('PEN_QCOOL_NET_MONTH', 7, 'offices', 'D', 'yes', [1010, 84.6464, 594.864, capacity], ...rest);

const collectors = (area) => ({
  collectors: [{ name: 'Roof', collector: 'flat plate', area, orientation: 0, slope: 35 }],
  litres: 75 * area,
  bivalent: false,
  location: 'inside',
});
const onCollectors = (month) => value('INSOLATION', month, 0, 35, 25);
/** In kWh: 2000 h a year, spread as the sun is (PER Eq. 384, 385). */
const collectorPump = (area, month) =>
  ((25 + 2 * area) * 2 * onCollectors(month)) / sum(MONTHS.map(onCollectors));

describe('an absorption machine with a back-up, evaporative cooling, a kitchen, a humidifier and layers', () => {
  const book = once({
    ...OFFICE,
    parts: [{ ...PART, kitchenArea: 37, humidifiedFlow: 1000, recoversMoisture: true }],
    sectors: [{ ...SECTOR, chiller: 'Absorber', surface: true }],
    zones: [{ ...ZONE, precooling: 'evaporative' }],
    massiveLayers: [
      { name: 'Slabs', area: 2000, density: 2400, heat: 1, thickness: 0.25, conductivity: 1.7, total: 0.3 },
    ],
    chillers: [
      {
        name: 'Absorber',
        kind: 'absorption',
        power: 30,
        rejection: 'wet tower',
        free: 'air',
        directlyFired: false,
      },
      { name: 'Peak', kind: 'air/water', power: 70, backsUp: 'Absorber' },
    ],
    taps: [{ name: 'Sinks', tap: 'sink', count: 3 }],
  });

  test('the needs', () => {
    expect(book.problems).toEqual([]);
    expect(book.names.Capacity).toBe(480_000);
    expectClose(book.inMonth('Q_cool_net', 7), need(480_000, JULY.gains, 1 + (0.8 * 3.2) / 7.2));
    expectClose(
      [1, 7].map((month) => book.inMonth('W_precool', month)),
      [0, (0.278 * JULY.length * 250 * 0.3 * 5832) / 3600],
    );
    expectClose(
      [book.names.Q_water_net, book.names.Q_water_gross, book.names.E_ref_water],
      [1, 2, 3].map((times) => times * 20 * 544.18),
    );
    expectClose(book.inMonth('Q_hum_net', 1), 380);
    expectClose(book.inMonth('E_ref_heat', 1), 106_393.129 + 1.29 * 950);
  });

  test('the humidifier keeps the return at 70 °C, though the rooms have surface heating (§7.5.1)', () => {
    expect(book.row('Generators', 'Boiler', 2)).toEqual([90, 90, 70, 70]);
  });

  test('the cold, of which the boiler fires a part', () => {
    const cold = book.inMonth('Q_cool_gross', 7);
    const [free, absorbed, compressed] = [0.8 * 0.014 * cold, 0.8 * 0.986 * cold, 0.2 * cold];
    const [gas, electricity] = [absorbed / 0.7 / 0.96, compressed / 2.2294];
    expectClose(book.inMonth('E_p_cool', 7), gas + 2.5 * electricity, 1e-4);
    expectClose(book.inMonth('E_p_heat', 7) + 1, 1);
    expectClose(
      book.inMonth('W_aux_cool', 7),
      (0.08 * (absorbed + gas) + 0.014 * absorbed + (0.052 + 0.118) * free) / 3.6,
    );
  });
});

describe('a VRF system that recovers heat, a ground-water exchanger, night fans and an unlike floor', () => {
  const TUBES = { depth: 2, waterFlow: 3, diameter: 0.03, length: 300, wall: 0.003, conductivity: 0.4 };
  const book = once({
    ...OFFICE,
    parts: [{ ...PART, falseCeiling: false, fansByNight: true }],
    otherFloors: [{ name: 'Attic', area: 300 }],
    sectors: [{ ...SECTOR, refrigerant: true, chiller: 'VRF' }],
    zones: [{ ...ZONE, precooling: 'ground-water', ...TUBES }],
    generators: [
      {
        name: 'VRF',
        type: 'electric heat pump',
        power: 90,
        water: 'no',
        source: 'outdoor air',
        medium: 'air',
        multiSplit: 'VRF with recovery',
        undocumented: true,
      },
      { ...BOILER, heating: 'no' },
    ],
    chillers: [{ name: 'VRF', kind: 'air/air VRF', power: 70, pipeLength: 57 }],
    pumps: undefined,
  });

  test('the cooling need and the fans', () => {
    expect(book.problems).toEqual([]);
    const capacity = 360 * 1440 + 55 * 300;
    const precooling = value(
      'PEN_R_PRECOOL_SOIL',
      7,
      'D',
      25,
      value('E_WT', 3, 0.03, 300, 0.003, 0.4),
      3,
      5832,
      2,
    );
    const balance = [JULY.gains, precooling, [0.3, 0, 0.7 * 5832, 0, 0, 0, 0.8 * 0.8 * 4100]];
    expectClose(book.inMonth('Q_cool_net', 7), need(capacity, ...balance));
    const night = value(
      'PEN_COOLING',
      7,
      'night',
      'offices',
      'D',
      'yes',
      [1010, 84.6464, 594.864, capacity],
      ...balance,
    );
    expectClose(book.inMonth('W_fans', 7), 475.8624 + (night * 0.8 * 4100 * JULY.length) / 3.6);
    const pumping = 0.3 * value('PHI_SOIL_WATER', 3, 0.03, 300);
    expectClose(book.inMonth('W_precool', 7), 0.278 * JULY.length * (pumping + (150 * 0.3 * 5832) / 3600));
  });

  test('both efficiencies in April, when it heats and cools', () => {
    const [heat, cold] = [book.inMonth('Q_heat_gross', 4), book.inMonth('Q_cool_gross', 4)];
    const recovery = (heat / (heat + cold)) ** 1.08 + (cold / (heat + cold)) ** 1.08;
    expect(recovery).toBeLessThan(1);
    expectClose(book.inMonth('Q_heat_final', 4), (heat * recovery) / (3.3 * 0.9));
    const lifted = value('PEN_F_THETA', '1b', 11.3, 26, 35, 27);
    expectClose(book.inMonth('Q_cool_final', 4), (cold * 1.25 * lifted * recovery) / (2.1 * 0.95));
    expect(book.names.P_pump_heat_ref).toBe(0);
  });
});

describe('a well with a back-up, and cogeneration', () => {
  const book = once({
    ...OFFICE,
    sectors: [{ ...SECTOR, chiller: 'Well' }],
    generators: [
      {
        name: 'Engine',
        type: 'cogeneration',
        carrier: 'natural gas',
        power: 20,
        water: 'no',
        technology: 'other',
        electricPower: 10,
      },
      { ...BOILER, heating: 'back-up' },
    ],
    chillers: [
      { name: 'Well', kind: 'open well', wellFlow: 0.001 },
      {
        name: 'Peak',
        kind: 'water/water',
        power: 70,
        backsUp: 'Well',
        rejection: 'ground',
        detailed: true,
        ceilings: true,
      },
    ],
  });

  test('each gives half', () => {
    expect(book.problems).toEqual([]);
    // β = 25.1/95.1, and x_m = 0.745 in January.
    const cold = 0.5 * book.inMonth('Q_cool_gross', 7);
    const electricity = (cold * 1.25 * value('PEN_F_THETA', 4, 12.5, 16, 30, 7)) / 3.05;
    expectClose(book.inMonth('Q_cool_final', 7), electricity);
    expectClose(book.inMonth('W_aux_cool', 7), (0.052 * 1.54 * cold + 0.08 * (cold + electricity)) / 3.6);
    expectClose(book.inMonth('E_p_cogen', 1), (2.5 * 0.5 * 39_920.6694 * 10) / 20);
  });
});

describe('a heat pump on a cooling tower, a directly fired absorption machine, collectors and a conservatory', () => {
  const glass = { g: 0.6, orientation: 0, slope: 90, space: 'Conservatory' };
  const pump = {
    name: 'Pump',
    type: 'electric heat pump',
    power: 90,
    water: 'no',
    source: 'outdoor air',
    medium: 'air',
    undocumented: true,
  };
  const book = once(
    {
      ...OFFICE,
      sectors: [{ ...SECTOR, chiller: 'Absorber', onSolar: true }],
      envelope: {
        elements: [{ name: 'Shell', area: 2400, u: 0.2 }],
        unheatedSpaces: [{ name: 'Conservatory', volume: 300, airtightness: 3 }],
        unheatedElements: [{ name: 'Glass', space: 'Conservatory', area: 120, u: 3 }],
        windows: [
          {
            ...glass,
            name: 'Inner',
            side: 'unheated space',
            area: 50,
            u: 1.2,
            uG: 1,
            glazedArea: 40,
            outerTransmission: 0.5,
          },
        ],
      },
      sunspaceGlazing: [
        {
          ...glass,
          name: 'Outer',
          glazedArea: 100,
          blind: { position: 'external', control: 'automatic', gCombined: 0.12 },
        },
      ],
      solarThermal: collectors(40),
      generators: [
        { ...pump, tower: 'dry cooler', towerTemperature: 20 },
        { ...BOILER, heating: 'no' },
      ],
      chillers: [
        {
          name: 'Absorber',
          kind: 'absorption',
          power: 70,
          rejection: 'wet tower',
          directlyFired: true,
          fuel: 'natural gas',
        },
      ],
    },
    { Eta_gen_heat_entered: 4 },
  );

  test('the tower serves the heat drawn from outside (Eq. 341), and the machine burns its own gas', () => {
    expect(book.problems).toEqual([]);
    const drawn = book.inMonth('Q_heat_final', 1) * (4 - 1);
    expectClose(book.row('Energy', 'W_ct,gen')[0], ((0.1 - 0.0027 * 20) * drawn) / 3.6);
    expectClose(book.inMonth('E_p_cool', 7), book.inMonth('Q_cool_gross', 7) / 0.7);
  });

  test('the conservatory passes on 1 − b of the sun that it absorbs, behind a blind used in both balances', () => {
    const outward = 120 * 3 + 0.34 * 1 * 300;
    const b = outward / (outward + 50 * 1.2);
    // Table 9, facing south in July: table C1 for heating, and table C3 less 0.1 for cooling.
    const gains = (obstacle, use) => {
      const sun = 0.95 * 0.9 * 0.6 * value('INSOLATION', 7, 0, 90, obstacle);
      const direct = 0.95 * 0.5 * 40 * sun;
      return direct + (1 - b) * (100 * (1 - use + use * 0.2) * sun - direct);
    };
    const inJuly = (nth) => book.row('Sun', 'Offices', nth)[6];
    expectClose([inJuly(0), inJuly(1)], [gains(25, 0.33), gains(15, 0.53)]);
  });

  test('the collectors give a part of April’s heat and hot water (PER Eq. 364 to 383)', () => {
    const [heat, water] = [book.inMonth('Q_heat_gross', 4), book.inMonth('Q_water_gross', 4)];
    const [length, outdoor] = [2.592, 9.2];
    const loop = 40 * (4 + 0.03 * 40) + 5 + 0.5 * 40;
    const y = (0.9 * 40 * onCollectors(4) * 0.83 * 0.7) / (heat + water);
    const share = (difference) => {
      const x = (0.9 * loop * difference * length) / (heat + water);
      return 1.111 * y - 0.07 * x - 0.265 * y ** 2 + 0.002 * x ** 2 + 0.023 * y ** 3;
    };
    const [ofHeat, ofWater] = [share(88.75 - outdoor), share(58.8 + 3.86 * 10 - 2.32 * outdoor)];
    const tank = (16.66 + 8.33 * 3000 ** 0.4) / 45;
    const lost = (tank * (10 + 50 * ofWater - 18) * ofWater * length * water) / (heat + water);
    expect(ofHeat).toBeGreaterThan(0.2);
    expectClose(book.inMonth('Q_heat_final', 4), ((1 - ofHeat) * heat) / 4);
    expectClose(book.inMonth('Q_water_final', 4), ((1 - ofWater) * water + lost) / 0.76);
    expectClose(book.row('Energy', 'W_as')[3], collectorPump(40, 4));
  });
});

describe('by annex X, a small boiler with a pilot light, an electric back-up and idle collectors', () => {
  const book = once(
    {
      ...OFFICE,
      project: { ...OFFICE.project, edition: 'annex X' },
      solarThermal: collectors(10),
      generators: [
        { ...BOILER, power: 35, pilotLight: true },
        {
          name: 'Heater',
          type: 'electric resistance',
          inside: true,
          power: 65,
          heating: 'back-up',
          water: 'no',
        },
      ],
    },
    { F_p_electricity: 2.5, F_p_fossil: 1, F_p_biomass: 0.32, Eta_gen_heat_entered: 0.9 },
  );

  test('the pilot light burns 80 W, the collector pump counts, and 35 % of the power gives 80 % of the heat', () => {
    expectClose(
      book.inMonth('E_p_aux', 1),
      BRUSSELS.E_p_aux[0] + 80 * 2.6784 + 2.5 * 3.6 * collectorPump(10, 1),
      1e-5,
    );
    expectClose(book.inMonth('E_p_heat', 1), book.inMonth('Q_heat_gross', 1) * (0.8 / 0.9 + 0.2 * 2.5));
  });
});

describe('external heat', () => {
  const book = once({
    ...OFFICE,
    taps: [],
    generators: [{ name: 'Network', type: 'external heat', power: 90, water: 'no' }],
  });

  test('needs no CO2 factor, and takes the default efficiency of 0.97 and primary factor of 2', () => {
    expect(book.problems).toEqual([]);
    expectClose(book.names.E_p_heat, (2 * (book.names.Q_heat_gross as number)) / 0.97);
  });
});
