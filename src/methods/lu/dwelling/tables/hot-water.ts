// Each row starts with A_n in m². Losses and auxiliary energy are in kWh/(m²·a); null is "not available".

/** Table 30. Inside, then outside, with and without circulation. */
export const SOLAR_SHARES = [
  [100, 0.51, 0.63, 0.55, 0.68],
  [150, 0.51, 0.61, 0.54, 0.64],
  [200, 0.5, 0.59, 0.53, 0.62],
  [300, 0.49, 0.57, 0.51, 0.58],
  [500, 0.53, null, 0.54, null],
  [750, 0.5, null, 0.51, null],
  [1000, 0.48, null, 0.49, null],
  [1500, 0.45, null, 0.46, null],
  [2500, 0.42, null, 0.43, null],
  [3000, 0.41, null, 0.42, null],
];

/** The last row of Table 30, above 3000 m² and with circulation. */
export const LARGE_SOLAR_SHARE = { above: 3000, inside: 0.38, outside: 0.39 };

/** Table 33. Constant temperature, low temperature, condensing; low-temperature, then condensing combi, without and with a small tank. */
export const WATER_BOILERS = [
  [100, 1.82, 1.21, 1.17, 1.27, 1.41, 1.23, 1.36],
  [150, 1.71, 1.19, 1.15, 1.22, 1.32, 1.19, 1.28],
  [200, 1.64, 1.18, 1.14, 1.2, 1.27, 1.16, 1.24],
  [300, 1.56, 1.17, 1.13, 1.17, 1.22, 1.14, 1.19],
  [500, 1.46, 1.15, 1.12, 1.15, 1.18, 1.11, 1.15],
  [750, 1.4, 1.14, 1.11, null, null, null, null],
  [1000, 1.36, 1.14, 1.1, null, null, null, null],
  [1500, 1.31, 1.13, 1.1, null, null, null, null],
  [2500, 1.26, 1.12, 1.09, null, null, null, null],
  [5000, 1.21, 1.11, 1.08, null, null, null, null],
  [10000, 1.17, 1.1, 1.08, null, null, null, null],
];

/** Table 34. Combi boilers; all others. */
export const WATER_BOILER_AUXILIARY = [
  [100, 0.2, 0.3],
  [150, 0.19, 0.24],
  [200, 0.18, 0.21],
  [300, 0.17, 0.17],
  [500, 0.17, 0.13],
  [750, null, 0.11],
  [1000, null, 0.1],
  [1500, null, 0.084],
  [2500, null, 0.069],
  [5000, null, 0.054],
  [10000, null, 0.044],
];

/** Table 36. With, then without circulation, outside and inside. */
export const WATER_PIPES = [
  [100, 12.9, 6.7, 5.7, 2.8],
  [150, 9.9, 5.4, 4.4, 2.3],
  [200, 8.3, 4.8, 3.7, 2.1],
  [300, 6.9, 4.2, 3, 1.8],
  [500, 5.7, 3.8, 2.4, 1.7],
  [750, 5.1, 3.6, null, null],
  [1000, 4.8, 3.6, null, null],
  [1500, 4.7, 3.5, null, null],
  [2500, 4.4, 3.5, null, null],
  [5000, 4.3, 3.5, null, null],
  [10000, 4.3, 3.5, null, null],
];

/** Table 37. */
export const CIRCULATION_PUMP = [
  [100, 1.14],
  [150, 0.82],
  [200, 0.66],
  [300, 0.49],
  [500, 0.34],
  [750, 0.27],
  [1000, 0.22],
  [1500, 0.18],
  [2500, 0.14],
  [5000, 0.11],
  [10000, 0.09],
];

/** Table 39. Indirect, electric night, electric day, small electric, solar, gas-fired. */
export const TANKS_INSIDE = [
  [100, 2.9, 2.5, 1.6, 0.7, 1.9, 9.8],
  [150, 2.2, 2, 1.3, 0.7, 1.4, 8.3],
  [200, 1.7, 1.8, 1, 0.7, 1.1, 7.4],
  [300, 1.3, 1.4, 0.8, 0.7, 0.8, 6.1],
  [500, 0.8, 1.1, 0.7, 0.7, 0.8, 5.5],
  [750, 0.6, 1, 0.6, 0.7, 0.6, 4.9],
  [1000, 0.5, 0.9, 0.4, 0.7, 0.5, 4.7],
  [1500, 0.4, 0.8, 0.4, 0.7, 0.4, 4],
  [2500, 0.4, 0.7, 0.3, 0.7, 0.4, 3.3],
  [5000, 0.3, 0.5, 0.3, 0.7, 0.3, 2.7],
  [10000, 0.2, 0.5, 0.2, 0.7, 0.2, 2.3],
];

/** Table 40, with the columns of Table 39. */
export const TANKS_OUTSIDE = [
  [100, 6.5, 5.5, 3.4, 1.5, 4.3, 21.3],
  [150, 4.8, 4.4, 2.7, 1.5, 3.1, 18],
  [200, 3.8, 3.8, 2.3, 1.5, 2.4, 16.1],
  [300, 2.8, 3.1, 1.8, 1.5, 1.7, 14],
  [500, 1.9, 2.4, 1.4, 1.5, 1.9, 11.9],
  [750, 1.4, 2, 1.1, 1.5, 1.4, 10.5],
  [1000, 1.1, 1.9, 1, 1.5, 1.1, 10.2],
  [1500, 1, 1.7, 0.8, 1.5, 1, 8.6],
  [2500, 0.9, 1.4, 0.6, 1.5, 0.9, 7.3],
  [5000, 0.7, 1.1, 0.5, 1.5, 0.7, 6],
  [10000, 0.5, 0.9, 0.4, 1.5, 0.5, 4.9],
];

/** Table 41, for an indirectly heated tank. The other tanks take none. */
export const LOADING_PUMP = [
  [100, 0.11],
  [150, 0.08],
  [200, 0.07],
  [300, 0.05],
  [500, 0.04],
  [750, 0.04],
  [1000, 0.03],
  [1500, 0.03],
  [2500, 0.03],
  [5000, 0.04],
  [10000, 0.04],
];
