import { expectNear } from '../../support/expect';
import { value } from '../../support/functions';

test.each([
  ['FR_REF_WINDOW_AREA', ['house', 30, 120], 20],
  ['FR_REF_WINDOW_AREA', ['apartments', 5, 120], 20],
  ['FR_REF_WINDOW_AREA', ['hotel', 100, 1000], 200],
  ['FR_REF_WINDOW_AREA', ['school', 100, 1000], 100],
  ['FR_REF_WINDOW_SHARE', ['apartments', 'south'], 0.25],
  ['FR_REF_COEFFICIENT', [7, 'H3', 800, 'house'], 2.1],
  ['FR_REF_COEFFICIENT', [7, 'H3', 801, 'house'], 1.8],
  ['FR_REF_COEFFICIENT', [10, 'H1a', 0, 'house', 'to 2007'], 0.5],
  ['FR_REF_COEFFICIENT', [9, 'H1a', 0, 'office', 'to 2007'], 0.7],
  ['FR_REF_COEFFICIENT', [9, 'H1a', 0, 'office'], 0.6],
  [
    'FR_UBAT_REF',
    [[60, 0, 0, 0, 0, 40, 0], [0, 10, 0], 'H2a', 0, 'office', null, 10],
    (21.6 + 63 + 58 + 6) / 100,
  ],
  ['FR_REF_SOLAR_FACTOR', ['H1a', 0, 'north', 'BR1'], 0.65],
  ['FR_REF_SOLAR_FACTOR', ['H1c', 800, 'north', 'BR1'], 0.45],
  ['FR_REF_SOLAR_FACTOR', ['H1c', 801, 'south', 'BR2'], 0.25],
  ['FR_REF_SOLAR_FACTOR', ['H2d', 1500, 'north', 'BR1'], 0.45],
  ['FR_REF_SOLAR_FACTOR', ['H3', 400, 'horizontal', 'BR3'], 0.1],
  ['FR_REF_SOLAR_FACTOR', ['H3', 0, 'west', 'BR3', 'yes'], 0.45],
  ['FR_REF_PERMEABILITY', ['house'], 0.8],
  ['FR_REF_FLOW', ['school', 1000, 'yes'], 656.25],
  ['FR_REF_FAN_POWER', ['house', 100], 27.5],
  ['FR_REF_FAN_POWER', ['house', 100, 'yes'], 44],
  ['FR_REF_VENTILATION_SAVING', ['apartments', 'fossil'], 0.1],
  ['FR_REF_VENTILATION_SAVING', ['office', 'joule'], 0],
  ['FR_REF_BOILER', ['gas', 100, 'first half of 2008'], 90.5],
  ['FR_REF_BOILER', ['gas', 100, 'second half of 2008'], 91.5],
  ['FR_REF_BOILER', ['oil', 500, 'to 2007'], 91.4],
  ['FR_REF_BOILER', ['wood', 10], 53],
  ['FR_REF_STANDBY', [10], 1.2],
  ['FR_REF_TANK', [1000, 'yes'], 2 / 10 ** 1.2],
  ['FR_REF_TANK', [100, 'no'], 3.3 / 10 ** 0.9],
  ['FR_REF_DHW_SAVING', ['apartments', 'joule'], 0.1],
  ['FR_REF_DHW_SAVING', ['apartments', 'fossil'], 0],
  ['FR_REF_DHW_SAVING', ['house', 'other'], 0],
  ['FR_REF_EER', ['gas'], 0.95],
  ['FR_CEP_LIMIT', [120, 'office', null, 150], 120],
  ['FR_CEP_LIMIT', [120, 'house', 'to 2007', 150], 120],
  ['FR_CEP_MAX_APPLIES', ['house', 0.1], 0],
  ['FR_CEP_MAX_APPLIES', ['office', 0], 0],
  ['FR_TIC_LIMIT', [28.4], 28.4],
])('%s%j', (id, args, expected) => expectNear(value(id, ...args), expected, 1e-9));

test('the formula for wood meets the printed value at 400 kW', () => {
  expectNear(value('FR_REF_BOILER', 'wood', 400), 62.6, 0.05);
});
