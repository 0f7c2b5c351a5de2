/** The heating needs q_H, in kWh/(m²·a), that head Tables 42 and 43. */
export const NEEDS = [50, 100, 150, 200, 250];

/** Table 42. Five needs for a house, then five for flats. */
export const HEATING_MODERATE = {
  'standard boiler to 1986': [1.99, 1.72, 1.61, 1.54, 1.5, 1.73, 1.52, 1.43, 1.37, 1.34],
  'standard boiler from 1986': [1.93, 1.67, 1.56, 1.49, 1.45, 1.68, 1.47, 1.39, 1.33, 1.3],
  'standard boiler from 1995': [1.87, 1.62, 1.51, 1.45, 1.41, 1.63, 1.43, 1.35, 1.3, 1.26],
  'low-temperature boiler to 1986': [1.84, 1.59, 1.49, 1.42, 1.39, 1.68, 1.48, 1.39, 1.33, 1.3],
  'low-temperature boiler from 1986': [1.76, 1.52, 1.42, 1.36, 1.32, 1.61, 1.41, 1.33, 1.27, 1.24],
  'low-temperature boiler from 1995': [1.67, 1.45, 1.35, 1.29, 1.26, 1.55, 1.36, 1.27, 1.23, 1.2],
  'condensing boiler to 1995': [1.61, 1.39, 1.3, 1.24, 1.21, 1.49, 1.31, 1.23, 1.18, 1.15],
  'condensing boiler from 1995': [1.58, 1.37, 1.28, 1.22, 1.19, 1.48, 1.29, 1.22, 1.17, 1.14],
  'wood boiler': [1.93, 1.67, 1.56, 1.49, 1.45, 1.68, 1.47, 1.39, 1.33, 1.3],
  'air heat pump': [0.75, 0.62, 0.57, 0.54, 0.53, 0.72, 0.61, 0.56, 0.54, 0.52],
  'ground heat pump': [0.57, 0.48, 0.44, 0.42, 0.41, 0.55, 0.46, 0.43, 0.41, 0.4],
  'district heat or CHP': [1.52, 1.32, 1.23, 1.18, 1.15, 1.46, 1.28, 1.2, 1.16, 1.13],
};

/** Table 43, with the columns of Table 42. */
export const HEATING_GOOD = {
  'standard boiler to 1986': [1.61, 1.49, 1.44, 1.41, 1.4, 1.41, 1.33, 1.29, 1.27, 1.26],
  'standard boiler from 1986': [1.56, 1.45, 1.4, 1.37, 1.36, 1.37, 1.29, 1.25, 1.23, 1.22],
  'standard boiler from 1995': [1.51, 1.4, 1.36, 1.33, 1.32, 1.33, 1.25, 1.22, 1.2, 1.19],
  'low-temperature boiler to 1986': [1.49, 1.38, 1.33, 1.31, 1.29, 1.37, 1.29, 1.25, 1.23, 1.22],
  'low-temperature boiler from 1986': [1.42, 1.32, 1.27, 1.25, 1.24, 1.31, 1.23, 1.2, 1.18, 1.17],
  'low-temperature boiler from 1995': [1.35, 1.25, 1.21, 1.19, 1.18, 1.26, 1.18, 1.15, 1.14, 1.12],
  'condensing boiler to 1995': [1.3, 1.2, 1.17, 1.14, 1.13, 1.22, 1.14, 1.11, 1.09, 1.08],
  'condensing boiler from 1995': [1.28, 1.18, 1.15, 1.12, 1.11, 1.21, 1.13, 1.1, 1.08, 1.07],
  'wood boiler': [1.56, 1.45, 1.4, 1.37, 1.36, 1.37, 1.29, 1.25, 1.23, 1.22],
  'air heat pump': [0.62, 0.54, 0.52, 0.5, 0.49, 0.6, 0.53, 0.51, 0.5, 0.49],
  'ground heat pump': [0.47, 0.42, 0.4, 0.39, 0.38, 0.45, 0.41, 0.39, 0.38, 0.38],
  'district heat or CHP': [1.23, 1.14, 1.1, 1.08, 1.07, 1.19, 1.28, 1.09, 1.07, 1.06],
};

/** Table 44. */
export const LOCAL_HEATERS = {
  'night storage heater': 1.02,
  'gas room heater': 1.43,
  'oil stove': 1.4,
  'coal stove': 1.6,
  'wood stove': 1.6,
};

/** Table 46. Without, then with circulation; in each, house and flats without solar, then with it. */
export const WATER_MODERATE = {
  'standard or wood boiler': [3.18, null, 1.59, null, 4.13, 3.33, 2.07, 2],
  'low-temperature or condensing boiler': [2.41, null, 1.2, null, 3.13, 2.95, 1.56, 1.77],
  'heat pump': [0.88, null, 0.44, null, 1.14, 1.17, 0.57, 0.7],
  'district heat': [1.59, null, 0.79, null, 2.18, 2.57, 1.09, 1.54],
  'central electric tank': [1.53, null, 0.76, null, 2.1, 2.47, 1.05, 1.48],
};

/** Table 47, with the columns of Table 46. */
export const WATER_GOOD = {
  'standard or wood boiler': [2.62, null, 1.31, null, 2.78, 1.9, 1.39, 1.14],
  'low-temperature or condensing boiler': [1.98, null, 0.99, null, 2.1, 1.68, 1.05, 1.01],
  'heat pump': [0.73, null, 0.36, null, 0.77, 0.67, 0.38, 0.4],
  'district heat': [1.23, null, 0.62, null, 1.33, 1.44, 0.67, 0.86],
  'central electric tank': [1.19, null, 0.59, null, 1.28, 1.38, 0.64, 0.83],
};

/** Table 48, alike for houses and flats. */
export const LOCAL_WATER_HEATERS = {
  'small electric tank': 1.41,
  'instantaneous electric': 1.24,
  'instantaneous gas': 1.55,
};
