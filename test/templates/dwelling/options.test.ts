import { dwelling } from '../../../src/templates/dwelling/dwelling';
import { GAS_HOUSE } from '../../../src/templates/dwelling/examples/gas-house';
import { WELL_CONTROLLED } from '../../../src/templates/dwelling/examples/parts';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';
import { buildWith } from '../../support/workbooks';
import { APRIL, JULY, once } from './reading';

// The functions are tested against the text elsewhere. Here each option must reach them, and its result the totals.

const GLASS = { area: 25, u: 1.2, uG: 1, g: 0.6, slope: 90, orientation: 0 };
const PIPE = { diameter: 0.022, thickness: 0.02, conductivity: 0.04 };
const pipeIn = (location) => value('R_PIPE', 0.022, location, 0.02, 0.04);
const southIn = ({ month }, obstacle) => value('INSOLATION', month, 0, 90, obstacle);
const kWh = (watts, { length }) => (watts * length) / 3.6;

describe('two unlike sectors, a ground heat pump with two back-ups, a stove, a loop and the sun', () => {
  const book = once({
    project: GAS_HOUSE.project,
    air: { v50: 2 },
    sectors: [
      {
        ...WELL_CONTROLLED,
        name: 'Main',
        generator: 'Pump',
        emitter: 'floor heating',
        envelope: { hT: 120, lossArea: 300 },
        annexD: true,
        annexE: true,
        bufferOutside: true,
        cooledFloor: 15,
        onSolar: true,
      },
      {
        name: 'Annex',
        volume: 160,
        construction: 'light',
        emitter: 'wood or coal stove',
        generator: 'Stove',
        zone: 'Natural',
        envelope: { hT: 50, lossArea: 120 },
      },
    ],
    zones: [
      {
        name: 'Balanced',
        system: 'D',
        precooling: 'ground-water',
        depth: 2,
        waterFlow: 0.5,
        diameter: 0.026,
        length: 100,
        wall: 0.003,
        conductivity: 0.4,
      },
      {
        name: 'Natural',
        system: 'A',
        quality: 'annex B',
        inlets: 'P4',
        supply: { required: 80 },
        extract: { required: 75 },
      },
    ],
    airUnits: [
      {
        name: 'Handler',
        flowIn: 200,
        flowOut: 200,
        efficiency: 0.8,
        selfRegulating: true,
        bypass: 'partial',
      },
      { name: 'Fan', flowIn: 0, flowOut: 50 },
    ],
    envelope: {
      elements: [{ name: 'Wall', area: 100, u: 0.2 }],
      unheatedSpaces: [{ name: 'Conservatory', volume: 30, airtightness: 3 }],
      unheatedElements: [{ name: 'Glass', space: 'Conservatory', area: 25, u: 3 }],
      windows: [
        { ...GLASS, name: 'Large', glazedArea: 20, blind: { position: 'internal', control: 'fixed' } },
        {
          ...GLASS,
          name: 'To conservatory',
          glazedArea: 4,
          sector: 'Annex',
          side: 'unheated space',
          space: 'Conservatory',
          outerTransmission: 0.6,
        },
        { ...GLASS, name: 'To garage', glazedArea: 1, sector: 'Annex', side: 'unheated space' },
      ],
    },

    sunspaceGlazing: [{ ...GLASS, name: 'Outer', space: 'Conservatory', sector: 'Annex', glazedArea: 10 }],
    solarWalls: [
      {
        ...GLASS,
        name: 'Trombe',
        sector: 'Annex',
        area: 5,
        gDiffuse: 0.5,
        gNormal: 0.6,
        rTransparent: 0.96,
        rOpaque: 0.87,
        absorptance: 0.9,
      },
    ],
    backs: [{ name: 'Slab', backing: 'floor on ground', area: 80, u: 0.25 }],
    network: {
      segments: [{ ...PIPE, name: 'Cellar', length: 12, location: 'unheated space' }],
      insulation: 'without fittings',
    },
    pumps: [{ name: 'Pump', control: 'regulated dry rotor' }],
    generators: [
      {
        name: 'Stove',
        type: 'local heater',
        carrier: 'wood',
        water: 'no',
        ecodesign: false,
        efficiency: 0.8,
        valve: false,
      },
      {
        name: 'Pump',
        type: 'electric heat pump',
        power: 2,
        source: 'ground',
        medium: 'water',
        rating: 'COP to water',
        cop: 4.5,
        sourcePumps: 0.05,
        testPower: 0.45,
        additive: true,
        waterEcodesign: false,
        tank: 'separate',
      },
      {
        name: 'Boiler',
        type: 'condensing boiler',
        carrier: 'oil',
        power: 9,
        heating: 'back-up',
        water: 'back-up',
        backsUp: { heating: 'Pump' },
        ecodesign: false,
        efficiency: 1.02,
        testTemperature: 30,
        waterEcodesign: true,
        labelClass: 'A',
        profile: 'XL',
        tank: 'separate',
        standingLoss: 60,
        solarTank: 'bivalent',
      },
      {
        name: 'Rod',
        type: 'electric resistance',
        power: 3,
        heating: 'back-up',
        water: 'no',
        backsUp: { heating: 'Pump' },
        inside: true,
      },
    ],
    taps: [
      { name: 'Bath', tap: 'bath', length: 2 },
      { name: 'Sink', tap: 'sink', onLoop: false, onSolar: false, netRecovery: 0.8, grossRecovery: 0.9 },
    ],
    loop: {
      segments: [{ ...PIPE, name: 'Ring', length: 20, location: 'inside' }],
      users: [{ name: 'Flat', user: 'dwelling', size: 0 }],
    },
    solarThermal: {
      collectors: [{ name: 'Roof', collector: 'flat plate', area: 8, orientation: 0, slope: 45 }],
      litres: 500,
      bivalent: true,
      location: 'inside',
    },
  });
  const need = (sector) => book.april.of('Needs', 'Net heating need', sector);
  const gross = (sector) => book.april.of('Gross needs', 'Gross heating need', sector);
  const drawn = (tap) => book.april.of('Gross needs', 'Gross hot-water need', tap);
  const hygienic = (volume, m) => value('V_HYG', volume, m, 1, 560);
  const runningTime = () => value('T_HEAT_MONTH', 4, need('Main'), 120, 400, 'yes');

  test('a stove has no water temperatures, and no tank unless it heats the water', () => {
    const of = (generator) => [
      book.cell('Generators', 'Return, value used', generator),
      book.cell('Generation', 'Stores heat', generator),
    ];
    expect([of('Stove'), of('Boiler')]).toEqual([
      ['–', 0],
      [45, 1],
    ]);
  });

  test('has no open problem', () => expect(book.problems).toEqual([]));

  test('the sun reaches the annex through the conservatory and the solar wall, and not through the garage', () => {
    const b = book.cell('Unheated spaces', 'Temperature factor', 'Conservatory');
    expect(b).toBeLessThan(0.9);
    const gains = (season, obstacle, garage) => {
      const glass = 0.95 * 0.54 * southIn(season, obstacle);
      const direct = 0.95 * 0.6 * 4 * glass;
      const wall =
        value('G_EFF', season.month, 0, 0.5, 0.6, 0.96, 0.87, 0, 0.9) * 5 * southIn(season, obstacle);
      return direct + (1 - b) * (10 * glass - direct) + wall + garage * glass;
    };
    expectClose(book.april.of('Needs', 'Solar gains, heating', 'Annex'), gains(APRIL, 25, 0));
    expectClose(book.july.of('Needs', 'Solar gains, cooling', 'Annex'), gains(JULY, 15, 1));
    expectClose(
      book.april.of('Needs', 'Solar gains, heating', 'Main'),
      0.95 * 0.54 * 0.9 * 20 * southIn(APRIL, 25),
    );
  });

  test('each sector takes its own zone, mass and gains', () => {
    const hV = 0.34 * (0.08 * 120 + hygienic(160, 1 + (0.5 * 0.245) / 0.425));
    const sun = book.april.of('Needs', 'Solar gains, heating', 'Annex');
    expectClose(
      need('Annex'),
      value('QHEAT_NET_MONTH', 4, 50, hV, value('QI_MONTH', 4, 160, 560), sun, 37_000 * 160),
    );
    expectClose(book.names.H_V, hV + 0.34 * (0.08 * 300 + ((250 - 152) / 250) * hygienic(400, 1.5)));
  });

  test('the bypass and the ground-water exchanger act in summer', () => {
    const flow = hygienic(400, 1);
    const precooled = value('R_PRECOOL_SOIL', 7, 0.4211223, 0.5, flow, 2);
    expectClose(
      book.july.of('Needs', 'Heat transfer by ventilation, cooling', 'Main'),
      0.34 * (24 + ((250 - 76) / 250) * precooled * flow),
    );
    expectClose(book.july.row('Energy', 'W_precool'), value('W_PRECOOL_SOIL', 7, 0.1609273, flow, 2));
  });

  test('annexes D and E add their losses to the floor heating', () => {
    const water = value('THETA_CIRCUIT', 4, 'variable', 55, 45);
    const emitted = (need('Main') + (runningTime() * (water - 18) * 80) / 4.75) / 0.94;
    const lost = (runningTime() * 1.3 * 12 * (water - 14.68)) / pipeIn('unheated space');
    expectClose([gross('Main'), gross('Annex')], [(emitted + lost) / 0.97, need('Annex') / 0.82]);
  });

  test('the loop is shared with another flat, and the sink recovers heat', () => {
    const [bath, other] = [144.96 * 1.02, 64 * 1.05];
    const loss = (2 * 20 * 42) / pipeIn('inside');
    expectClose(drawn('Bath'), bath * (1 + loss / (bath + other)) * APRIL.length);
    expectClose(drawn('Sink'), 0.9 * 36.24 * (0.8 + 1) * APRIL.length);
    const pumps =
      (70 * Math.min(runningTime(), APRIL.length / 2)) / 3.6 + kWh((25 * bath) / (bath + other), APRIL);
    expectClose(book.april.row('Energy', 'W_dis'), pumps);
  });

  function asked() {
    const collected = 8 * 0.7 * 0.83 * value('INSOLATION', 4, 0, 45, 25);
    const system = [
      4,
      drawn('Bath'),
      gross('Main'),
      collected,
      8,
      value('H_AS_LOOP', 8, 4, 0.03, 500, 'yes'),
    ];
    return {
      heating: (1 - value('F_AS_HEAT', ...system)) * gross('Main'),
      water:
        (1 - value('F_AS_WATER', ...system, value('H_AS_STOR', 500, 'yes'), 'inside')) * drawn('Bath') +
        drawn('Sink'),
    };
  }

  test('what the sun leaves is shared by table 34, and the rest by the back-ups’ power', () => {
    const { heating, water } = asked();
    const share = value('F_PREF', (heating + water) / (2000 * APRIL.length), 'other', 'yes', 'yes');
    expect(share).toBeLessThan(0.99);
    const boiler = 0.94 * (1.02 + 0.003 * (30 - 34.75)) - 0.07;
    const rest = (1 - share) * heating;
    const electric = (share * heating) / (4.5 * 0.88 * 0.93 * 0.9) + rest / 4;
    const [oil, wood] = [(rest * 0.75) / boiler, gross('Annex') / (0.93 * 0.8)];
    expectClose(book.april.named('E_p_heat'), 2.5 * electric + oil + wood);
    expectClose(book.april.named('CO2_heat'), 0.179 * electric + 0.073 * 0.94 * oil);
    const stored = 1 / (1 + (0.4 * 60 * APRIL.length) / (drawn('Bath') + drawn('Sink')));
    expectClose(
      book.april.named('E_p_water'),
      (2.5 * share * water) / 1.4 + ((1 - share) * water) / (0.8 * 1.02 * stored),
    );
    expectClose(book.april.row('Energy', 'W_electr'), kWh(40, APRIL));
    expectClose(book.april.row('Energy', 'W_throttle'), value('W_THROTTLE_MONTH', 4, rest * 0.75, 9));
    expectClose(book.row('Energy', 'W_as')[12], 41 * 2);
  });

  test('geo-cooling lowers the overheating and the cooling of its sector, and takes electricity without CO2', () => {
    const of = (heading, sector = 'Main') => book.july.of('Needs', heading, sector);
    const basic = of('Basic cooling need');
    const geo = value('F_GEO_SLAB', 7, basic, 15);
    expect(geo).toBeLessThan(0.9);
    expectClose(of('Net cooling need'), book.names.P_cool * (1 - geo) * basic);
    const gains = (sector) => of('Internal gains', sector) + of('Solar gains, overheating', sector);
    const left = 1 - (geo * gains('Main')) / (gains('Main') + gains('Annex'));
    const unit = (symbol) => book.july.row('Balance', symbol, 1);
    const hV = unit('Q_V') / (4.4 * JULY.length);
    expectClose(
      book.july.named('I_overh'),
      left * value('QEXCESS_MONTH', 7, 170, hV, unit('Q_g'), 0, 87_000 * 400 + 37_000 * 160),
    );
    const [ground, collectors] = ['W_geo', 'W_as'].map((symbol) => book.july.row('Energy', symbol));
    expectClose(ground, (geo * basic) / 43.2);
    expectClose(book.july.named('CO2_aux'), 0.179 * 3.6 * (book.july.named('W_aux') - ground - collectors));
  });
});

describe('heating by air from cogeneration and external heat, measured fans and evaporative cooling', () => {
  const book = once(
    {
      ...GAS_HOUSE,
      air: { ...GAS_HOUSE.air, fanMethod: 'measured' },
      sectors: [{ ...WELL_CONTROLLED, emitter: 'warm air', billing: 'metered', pipesInside: false }],
      zones: [
        {
          name: 'Zone',
          system: 'B',
          supply: { required: 200, measured: 210 },
          extract: { required: 250 },
          precooling: 'evaporative',
          airHeaterPower: 10,
        },
      ],
      airUnits: [
        { name: 'Supply fan', power: 50, motor: 'voltage control', strategy: 'constant pressure' },
        { name: 'Heating fan', ventilates: false, heatingPower: 300 },
      ],
      pumps: [],
      generators: [
        {
          name: 'Engine',
          type: 'cogeneration',
          carrier: 'natural gas',
          power: 3,
          technology: 'natural gas engine',
          water: 'no',
          store: 0.1,
          storeTemperature: 85,
        },
        {
          name: 'Network',
          type: 'external heat',
          power: 20,
          heating: 'back-up',
          water: 'back-up',
          waterEcodesign: false,
          tank: 'separate',
        },
        {
          name: 'Heater',
          type: 'electric heat pump',
          power: 0.3,
          heating: 'no',
          waterEcodesign: true,
          tank: 'separate',
        },
      ],
      externalHeat: { co2: 0.04 },
    },
    { F_p_dh: 0.8 },
  );

  test('has no open problem', () => expect(book.problems).toEqual([]));

  test('the engine follows table 10 and makes electricity; the water heater follows table 36', () => {
    const gross = book.april.named('Q_heat_net') / (0.89 * 0.95 * 0.95);
    const share = 0.36 * (gross / (3000 * APRIL.length)) + 0.376;
    const [gas, external] = [(share * gross) / 0.573, ((1 - share) * gross) / 0.97];
    expectClose(book.april.named('E_p_heat'), gas + 0.8 * external);
    expectClose(book.april.named('CO2_heat'), 0.056 * 0.9 * gas + 0.04 * external);
    expectClose(book.april.named('E_p_cogen'), 2.5 * 0.251 * gas);
    const water = book.april.named('Q_water_gross');
    const own = value('F_PREF', water / (300 * APRIL.length), 'hot water only');
    const heater = 0.22 * 2.5 * 1.02 * value('ETA_STOR_WATER', 4, water);
    expectClose(
      book.april.named('E_p_water'),
      (2.5 * own * water) / heater + (0.8 * (1 - own) * water) / 0.92,
    );
    const { E_char, E_p_heat, E_p_water, E_p_aux, E_p_cool, E_p_cogen } = book.names;
    expectClose(E_char, E_p_heat + E_p_water + E_p_aux + E_p_cool - E_p_cogen);
  });

  test('the supply fan runs all month, and the heating fan while there is a need', () => {
    const supply = 50 * (0.4 + 0.6 * ((0.65 * 250) / 210) ** 2);
    const heating = book.april.named('Q_heat_gross') / (10_000 * APRIL.length);
    expectClose(book.april.row('Energy', 'W_fans'), kWh(supply + 300 * heating, APRIL));
  });

  test('evaporative cooling runs only in the months that would need cooling without it', () => {
    const factors = [0, 6].map((index) => book.cell('Air', 'Pre-cooling multiplier', 'Zone', index));
    expectClose(factors, [1, 1 + (0.8 * 4) / 4.4]);
    const electricity = book.row('Energy', 'W_precool');
    expectClose([electricity[0], electricity[6]], [0, value('W_PRECOOL_EVAP', 7, value('V_HYG', 560, 1))]);
  });
});

describe('values entered instead', () => {
  const twelve = (sheet, row, entry) =>
    Object.fromEntries([...'DEFGHIJKLMNO'].map((column) => [`${sheet}!${column}${row}`, entry]));
  const rowOf = (name) => buildWith(dwelling, GAS_HOUSE).names[name].match(/\d+$/)[0];
  const book = once(GAS_HOUSE, {
    Eta_gen_heat_entered: 0.8,
    Eta_gen_water_entered: 0.5,
    Eta_sys_heat_entered: 0.75,
    Fan_power_entered: 20,
    ...twelve('Networks', rowOf('Eta_circ_entered'), 0.4),
    ...twelve('Networks', rowOf('R_precool_entered'), 2),
  });

  test('replace what was calculated, and the summary lists them', () => {
    expect(book.problems).toEqual([]);
    expectClose(book.names.Q_heat_final, 43_373.05 / 0.75 / 0.8);
    expectClose(book.names.Q_water_final, 6548.614 / 0.4 / 0.5);
    expectClose(book.april.row('Energy', 'W_fans'), kWh(20, APRIL));
    expectClose(
      book.july.of('Needs', 'Heat transfer by ventilation, cooling', 'Dwelling'),
      22.848 + 2 * 69.14184,
    );
    const listed = book.workbook.sheets[0].cells
      .map(({ value }) => String(value))
      .find((text) => text.includes('η_gen,heat'));
    expect(listed.split(', ')).toEqual(
      expect.arrayContaining(['η_gen,heat', 'η_gen,water', 'η_sys', 'Φ_vent', 'η_water,circ', 'r_precool']),
    );
  });
});

describe('inputs that do not go together', () => {
  const book = once({
    ...GAS_HOUSE,
    sectors: [{ name: 'Dwelling', emitter: 'electronic heater' }],
    zones: [...GAS_HOUSE.zones, { name: 'Unused', system: 'A' }],
    airUnits: [{ name: 'Handler', efficiency: 0.8 }],
    generators: [
      ...GAS_HOUSE.generators,
      {
        name: 'Spare',
        type: 'electric resistance',
        heating: 'no',
        water: 'back-up',
        waterEcodesign: false,
        tank: 'none',
      },
    ],
  });

  test('are each named, and withhold the results', () => {
    expect(book.problems).toEqual([
      expect.stringMatching(/Handler: heat recovery needs system D/),
      expect.stringMatching(/Dwelling: local emitters go with a local heater/),
      expect.stringMatching(/Unused: no sector is in this zone/),
      expect.stringMatching(/Spare: needs its rated output/),
    ]);
    expect(book.names).toMatchObject({ E_w: null, E_spec: null, CO2_total: null, Verdict: 'withheld' });
  });
});
