import { OFFICE } from '../../../src/templates/non-residential/examples/offices';
import { SCHOOL } from '../../../src/templates/non-residential/examples/school';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';
import { BRUSSELS, WALLOON } from './office-results';
import { once } from './reading';

const agreesWith = (book, results) =>
  test.each(Object.entries(results))('%s agrees month by month', (name, months) => {
    expectClose(book.range(`${name}_months`), months, 1e-5);
  });

describe('the office by the Walloon method', () => {
  const book = once(OFFICE);
  agreesWith(book, WALLOON);
  test('meets its limit', () => {
    expectClose([book.names.E_ref, book.names.E_w_unrounded], [1_086_343.38, 41.5706093]);
    expect(book.names).toMatchObject({ E_w: 42, E_w_max: 45, Verdict: 'met' });
  });
});

describe('the office by annex X', () => {
  // Invented constants, each of another size.
  const constants = [100, 10, 1, 2, 0.5];
  const book = once(
    { ...OFFICE, project: { ...OFFICE.project, edition: 'annex X' } },
    {
      F_p_electricity: 2.5,
      F_p_fossil: 1,
      F_p_biomass: 0.32,
      E_limit: 75,
      ...Object.fromEntries(constants.map((b, index) => [`Constant_b_${index + 1}`, b])),
    },
  );
  agreesWith(book, BRUSSELS);
  test('has the reference of its five constants', () => {
    const multiplied = [1740, 2489.6, 3564, 2268, 549_170.155];
    expectClose(
      book.names.E_ref,
      constants.reduce((sum, b, index) => sum + b * multiplied[index], 0),
    );
    expect(book.names).toMatchObject({ E_w: 102, E_p_water: 0, Verdict: 'not met', Open_problems: 0 });
  });
});

describe('the school', () => {
  const book = once(SCHOOL);
  const JULY = 2.6784;

  test('in July only the hall and the corridors are lit, ventilated and drawn from', () => {
    // The hall has 344 h by day and 26 by night, and so have the corridors, which take the classrooms' f_occ of 1.
    const court = 1.8 * 0.6 * (344 * (0.2 * 0.6 + 0.8 * 0.8) + 26);
    expectClose(book.inMonth('W_light', 7), court + (0.168 * 0.7 + 0.504) * 370);
    expectClose(book.inMonth('W_fans', 7), (0.8 * 0.65 * 1400 * 0.5 * JULY) / 3.6);
    expectClose(book.inMonth('Q_water_net', 7), (8 * 6727 * JULY) / 31.536);
  });

  test('the corridors raise the ventilation time of the classrooms in their zone', () => {
    expectClose(book.inMonth('W_fans', 1), (0.8 * 0.65 * (4100 + 1400) * 0.5 * JULY) / 3.6);
  });

  test('the reference has the loop of a sports hall', () => {
    const net = (8 * 6727 * JULY) / 31.536;
    const drawn = net * 1.05;
    const efficiency = drawn / (drawn + (JULY * 1.3 * 40 * 42) / 4.05);
    expectClose(book.inMonth('E_ref_water', 7), (2.2 * net) / (1.05 * efficiency));
    expect(book.names.P_pump_water_ref).toBe(25);
  });

  test('its heat pump shares the heat by the table for fluctuating profiles', () => {
    const heat = book.inMonth('Q_heat_gross', 1);
    const share = value(
      'PEN_F_PREF',
      heat / (40_000 * JULY),
      'outdoor-air heat pump',
      'no',
      'yes',
      'no',
      value('X_HP', 'COP to water', 3.9, 45),
    );
    const electricity = (share * heat) / (book.names.Eta_gen_heat as number);
    expectClose(book.inMonth('E_p_heat', 1) - book.inMonth('Q_heat_final', 1), 1.5 * electricity);
  });

  test('its limit is the mean by area', () => {
    expectClose(book.names.E_w_max, (45 * 720 + 90 * 870) / 1590);
    // The summary shows the highest whole level within 69.6.
    expect(book.row('Summary', 'E_w')[2]).toBe(69);
    expect(book.problems).toEqual([]);
  });

  test('with no cold generator it is charged for notional cooling, at an efficiency of 5 (§7.5.2)', () => {
    expect(book.names.Q_cool_gross).toBeGreaterThan(0);
    expectClose(book.names.E_p_cool, (2.5 * (book.names.Q_cool_gross as number)) / 5);
  });
});
