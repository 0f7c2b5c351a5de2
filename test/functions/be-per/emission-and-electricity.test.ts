import { testCases } from '../../support/cases';

// Each expected value is worked out from the figures of its clause. April lasts 2.592 Ms at 9.2 °C.

describe('emission, §9.2 and annex D', () => {
  testCases([
    ['ETA_EM', ['convectors'], 0.85],
    ['ETA_EM', ['radiators', 'yes', 'no', 'yes', 'metered'], 0.79 * 0.95],
    ['ETA_EM', ['warm air', 'no', 'yes', 'no', 'not metered'], 0.87 * 0.85],
    ['ETA_EM', ['floor heating', 'yes', 'yes', 'no', null, 'yes'], 0.94],
    ['ETA_EM', ['warm air', 'yes', 'yes', 'no', null, 'yes'], /annex D/],
    ['ETA_EM', ['electronic heater'], 0.96],
    ['ETA_EM', ['Ecodesign heater'], 0.91],
    ['T_HEAT_MONTH', [4, 3000, 100, 400], 3000 / (29 * 208 + 4000)],
    ['THETA_CIRCUIT', [4, 'variable'], 21 + 59 * (11.8 / 29) ** 0.75],
    ['THETA_CIRCUIT', [4, 'standard boiler', 55, 45], 80],
    ['THETA_CIRCUIT', [4, 'air'], 38],
    ['THETA_CIRCUIT', [4, 'constant', 55], /theta_return is 70/],
    ['PHI_EM', [4, 60, 'radiator', 5, 0.2], 48 + 1.84 - 18],
    ['PHI_EM', [4, 30, 'screened radiator', 5, 0.2], 0],
    ['PHI_EM', [4, 38, 'heated wall', 10, 0.2], 200 / 4.825],
    ['PHI_EM', [4, 38, 'floor over air', 10, 0.2], 200 / 4.75],
    ['PHI_EM', [4, 38, 'floor over cellar', 10, 0.2, 0.8], 200 / 6],
  ]);
});

describe('pumps and fans, §11', () => {
  testCases([
    ['P_PUMP_HEAT', [500], 70],
    ['T_PUMP_MONTH', [4, 'regulated wet rotor', 2, 0.2], 1.296],
    ['T_PUMP_MONTH', [4, 'regulated wet rotor', 0], 1.296],
    ['T_PUMP_MONTH', [4, 'regulated dry rotor', 0.7], 0.7],
    ['T_PUMP_MONTH', [4, 'on/off', 0], 1.296],
    ['T_PUMP_MONTH', [4, 'other', 0], 2.592],
    ['W_THROTTLE_MONTH', [4, 9000, 2], (2 * 2.592) / 3.6],
    ['PHI_FANS_VENT', ['A', 500], 0],
    ['PHI_FANS_VENT', ['D', 200, 500, 'yes'], 1.12 * (0.3 + 0.75 / Math.E) * 200],
    ['PHI_FANS_HEAT', [100], 156],
    ['BETA_FANS', ['B', 300, 250], 0.65],
    ['BETA_FANS', ['D', 300, 150], 1],
    ['BETA_FANS', ['D', 300, 250, 320, 260], 0.75],
    ['BETA_FANS', ['C', 300, 250, null, 400], 0.65],
    ['BETA_FANS', ['C', 300, 250, null, 240], /measured_extract is below/],
    ['BETA_FANS', ['C', 300, 150, null, 160], /β over 1/],
    ['F_CTRL', ['EC', 'constant pressure', 1, 0.5], 0.55],
    ['F_CTRL', ['voltage control', 'variable pressure', 0.5], 0.475],
    ['F_CTRL', ['other', 'variable pressure', 0.5], 1],
    ['F_CTRL', ['EC', 'throttling or other', 0.5], 1],
    ['W_FANS_MONTH', [4, 40, 400, 6480, 10], (0.75 * 40 + 0.25 * 400) * 0.72],
  ]);
});

describe('photovoltaics, the carriers and the reference, §6, §12 and annex F', () => {
  const reference = (transmission, area, water) =>
    ((transmission + 372 * (0.2 + 0.5 * Math.exp(-area / 167)) - 4500 / area - 100) / 0.728 + water + 53) *
    area;
  testCases([
    ['RF_PV', ['no', 'no', 'no'], 0.78],
    ['RF_PV', ['yes', 'yes', 'yes'], 0.82],
    ['W_PV_MONTH', [3600, 0.8, 500], 400],
    ['W_PV_MONTH', [3600, 0.8, 100, 500], 0],
    ['W_PV_MONTH', [3600, 0.8, 0], 0],
    ['W_PV_MONTH', [3.6, 0.8, 500], /W, not kW/],
    ['F_P', ['external heat'], 2],
    ['F_CO2', ['external heat'], /no entry/],
    ['F_CO2', ['pellets'], 0],
    ['E_REF', [300, 150, 50], reference(814, 50, 9793.36 / 50)],
    ['E_REF', [100, 400, 100], reference(183.5, 100, 134.195)],
    ['E_REF', [100, 500, 100], reference(147, 100, 134.195)],
    ['E_W', [0.45 * 122_000, 122_000], 45],
    ['E_W', [45.001, 100], 46],
    ['E_W', [-5.5, 100], -5],
  ]);
});
