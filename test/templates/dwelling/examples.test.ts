import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { ELECTRIC_FLAT } from '../../../src/templates/dwelling/examples/electric-flat';
import { GAS_HOUSE } from '../../../src/templates/dwelling/examples/gas-house';
import { HEAT_PUMP_HOUSE } from '../../../src/templates/dwelling/examples/heat-pump-house';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';
import { GAS_HOUSE_HEATING } from '../heating/gas-house';
import { COOLING, ELECTRICITY, MONTHS as BY_MONTH, OVERHEATING, YEAR } from './gas-house-results';
import { APRIL, dwellingOf, once } from './reading';

function expectListed({ names, range }) {
  for (const [name, expected] of Object.entries(BY_MONTH)) expectClose(range(`${name}_months`), expected);
  for (const [name, expected] of Object.entries(YEAR)) expectClose(names[name], expected);
}

describe('the gas house', () => {
  const book = once(GAS_HOUSE);
  const expectRows = (sheet, rows, nth = 0) =>
    Object.entries(rows).forEach(([symbol, expected]) =>
      expectClose(book.row(sheet, symbol, nth).slice(0, 12), expected),
    );

  test('agrees with a separate calculation, month by month', () => {
    const { Q_T, Q_V, Q_i, Q_s, gamma, eta_util } = GAS_HOUSE_HEATING;
    expectRows('Balance', { Q_T, Q_V, Q_i, Q_s, γ: gamma, η_util: eta_util });
    expectRows('Balance', OVERHEATING, 1);
    expectRows('Balance', COOLING, 2);
    expectRows('Energy', ELECTRICITY);
    expectListed(book);
    expect(book.names).toMatchObject({ Energy_label: 'B', Verdict: 'met', K_level: 32 });
  });

  test('the visible steps of the summer balances give their results', () => {
    const [hot, cooled] = [1, 2].map((nth) => (symbol) => book.july.row('Balance', symbol, nth));
    const hourly = (4.4 * 2.6784) / hot('Q_L') / 0.0036;
    expectClose(book.july.named('I_overh'), (1 - hot('η_util')) * hot('Q_g') * hourly);
    expectClose(book.july.row('Balance', 'Q_cool,princ'), cooled('Q_g') - cooled('η_util') * cooled('Q_L'));
    expect(book.names.E_w).toBe(value('E_W', book.names.E_char, book.names.E_ref));
  });

  test('split into two like sectors and zones, it gives the same results, and fails the limits of 2021', async () => {
    const { project, envelope, sectors, zones } = GAS_HOUSE;
    const half = { hT: 74, lossArea: 210 };
    const split = await dwellingOf({
      ...GAS_HOUSE,
      project: { ...project, permitDate: '2021-01-01' },
      sectors: [
        { ...sectors[0], name: 'Front', envelope: half },
        { ...sectors[0], name: 'Back', envelope: half, volume: 280, zone: 'Second' },
      ],
      zones: [zones[0], { ...zones[0], name: 'Second' }],
      envelope: {
        windows: ['Front', 'Back'].flatMap((sector) =>
          envelope.windows.map((window) => ({ ...window, sector, glazedArea: window.glazedArea / 2 })),
        ),
      },
    });
    expect(split.problems).toEqual([]);
    expectListed(split);
    expect(split.names.Verdict).toBe('not met');
  });
});

// The other two examples have no listed results: these figures are worked out from the text.

const airChanges = (volume) => 0.2 + 0.5 * Math.exp(-volume / 500);

describe('the heat-pump house', () => {
  const book = once(HEAT_PUMP_HOUSE);

  test('annex B gives its ventilation loss, and method 2 its fans', () => {
    const flow = airChanges(620) * (1 + (0.5 * 0.18) / 0.38) * 620;
    const preheated = (320 - 0.95 * 0.85 * 310) / 320;
    expectClose(book.names.H_V, 0.34 * (0.04 * 1.2 * 440 + preheated * flow));
    expectClose(
      book.cell('Needs', 'Heat transfer by ventilation, overheating', 'Dwelling'),
      0.34 * (flow + 0.4 * 620),
    );
    expectClose(book.names.Fan_power, 170 * (0.2 + 0.8 * ((0.65 * 310) / 275) ** 3));
  });

  test('its screens are in use in summer only', () => {
    const gains = (balance) => book.july.of('Sun', `Solar gains, ${balance}`, 'Upstairs, south');
    const open = 0.95 * 0.9 * 0.53 * 5 * value('INSOLATION', 7, 15, 90, 5);
    const use = value('A_BLIND', 7, 'automatic', 'overheating', 15, 90);
    const shaded = (share) => open * (1 - share * (1 - 0.08 / 0.53));
    expectClose(['heating', 'overheating', 'cooling'].map(gains), [open, shaded(use), shaded(use - 0.1)]);
  });

  test('its heat pump heats the rooms and a separate tank, with no electronics counted', () => {
    const heat = 6 * 2066;
    const seasonal = heat / (heat / (4.5 * 0.9 * 1.02) + 0.015 * 178 + 0.01 * 3850 + 0.012 * 3672);
    expectClose(book.names.E_p_heat, (2.5 * book.names.Q_heat_net) / 0.89 / seasonal);
    const gross = (64 + 0.22 * 428) * 1.1 + (16 + 0.055 * 428) * 2;
    expectClose(book.names.Q_water_final, ((gross + 62) * 31.536) / (1.1 * 2.5 * 1.02));
    expectClose(book.names.W_aux, ((book.names.Fan_power + 70 / 2) * 31.536) / 3.6);
  });

  test('its panels lose more than their fin shades', () => {
    const months = MONTHS.map((month) => {
      const [shaded, open] = [20, 0].map((fin) => value('INSOLATION', month, 15, 35, 10, 0, fin));
      return 0.8 * ((1.26 * shaded) / open - 0.26) * shaded;
    });
    expectClose(book.names.E_p_pv, 9 * sum(months));
    expectClose(book.names.CO2_pv, 0.179 * 3.6 * sum(months));
  });
});

describe('the electric flat', () => {
  const book = once(ELECTRIC_FLAT);
  const m = 1 + (0.5 * 0.26) / 0.58;

  test('takes the default leakage for heating only, and its own H_T in summer', () => {
    expectClose(book.names.H_V, 0.34 * (0.04 * 12 * 42 + 0.9 * m * airChanges(180) * 180));
    const summer = (symbol) => book.april.row('Balance', symbol, 2) / ((22 - APRIL.outdoor) * APRIL.length);
    expectClose([summer('Q_T'), summer('Q_V')], [26, 0.34 * m * airChanges(180) * 180]);
  });

  test('its awning shades as an overhang while it is out', () => {
    const [open, closed] = [0, 60].map((overhang) => value('INSOLATION', 7, 45, 90, 20, overhang));
    expectClose(
      book.july.of('Sun', 'Solar gains, cooling', 'Bedroom'),
      0.95 * 0.54 * 2.2 * (0.2 * closed + 0.8 * open),
    );
  });

  test('all its energy is electricity, and its installed cooling emits', () => {
    const { Q_heat_net, Q_cool_net, E_char, CO2_total, P_cool } = book.names;
    const fans = 40 * (0.2 + 0.8 * (0.9 * 0.65) ** 3);
    const used = Q_heat_net / 0.96 + ((64 * 1.02 + 16 * 1.25) / 0.925 + fans) * 31.536 + Q_cool_net / 2.25;
    expectClose([P_cool, E_char, CO2_total], [1, 2.5 * used, 0.179 * used]);
  });
});
