export const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table =>
  Object.hasOwn(table, key);

/** Each boiler's first column in Tables 23 and 24, and its column in Table 33. */
export const BOILERS = {
  'standard boiler': { heating: 1, water: 1 },
  'low-temperature boiler': { heating: 2, water: 2 },
  'condensing boiler': { heating: 5, water: 3 },
};

/** Their columns in Table 33. */
export const COMBI_BOILERS = {
  'low-temperature combi': 4,
  'low-temperature combi with tank': 5,
  'condensing combi': 6,
  'condensing combi with tank': 7,
};

const pump = (warm: number, cool: number | undefined, auxiliary = 0, waterAuxiliary = 0) => ({
  warm,
  cool,
  auxiliary,
  waterAuxiliary,
});

/**
 * Tables 25 and 35: the factor at 55/45 °C, which is also that for hot water, and at 35/28 °C;
 * then the auxiliary energy for heating and for hot water, as multiples of A_n^−0.1.
 */
export const HEAT_PUMPS = {
  'air heat pump': pump(0.37, 0.3),
  'ground heat pump': pump(0.27, 0.23, 1.9, 0.5),
  'water heat pump': pump(0.23, 0.19, 3.2, 0.8),
  'exhaust air heat pump': pump(0.3, 0.24),
  'supply air heat pump': pump(0.34, undefined),
  'ice store heat pump': pump(0.27, 0.23, 1.9, 0.5),
  'direct expansion heat pump': pump(0.27, 0.23),
  'CO2 probe heat pump': pump(0.27, 0.23),
  'gas air heat pump': pump(0.77, 0.66),
  'gas ground heat pump': pump(0.61, 0.54, 1.9, 0.5),
  'gas water heat pump': pump(0.54, 0.46, 3.2, 0.8),
  'gas ice store heat pump': pump(0.61, 0.54, 1.9, 0.5),
  'gas direct expansion heat pump': pump(0.61, 0.54),
  'gas CO2 probe heat pump': pump(0.61, 0.54),
};

const other = (factor: number, auxiliary = 0, exponent = 0) => ({ factor, auxiliary, exponent });

/** Table 25 and the paragraph above it. The auxiliary energy is a multiple of a power of A_n. */
export const OTHER_GENERATORS = {
  logs: other(1.75, 15.89, -0.96),
  'pellets direct and indirect': other(1.48, 4.72, -0.105),
  'pellets indirect': other(1.38, 4.88, -0.103),
  'district heat': other(1.01),
  CHP: other(1),
  'fuel cell': other(1),
  electric: other(1),
  'individual stoves': other(1.5),
};

export type HeatGenerator = keyof (typeof BOILERS & typeof HEAT_PUMPS & typeof OTHER_GENERATORS);

/** Table 35: heat pumps for hot water alone. */
export const WATER_HEAT_PUMPS = {
  'tank heat pump on exhaust air': 0.26,
  'tank heat pump after 60 % recovery': 0.29,
  'tank heat pump after 80 % recovery': 0.31,
  'tank heat pump on cellar air': 0.33,
};

/** Table 35. Of these, only district heat takes auxiliary energy of its own. */
export const OTHER_WATER_HEATERS = {
  logs: 1.75,
  'pellets direct and indirect': 1.48,
  'pellets indirect': 1.38,
  'district heat': 1.14,
  CHP: 1,
  'fuel cell': 1,
  electric: 1,
  'instantaneous heater': 1,
  'gas water heater': 1.22,
};

export type WaterHeater = keyof (typeof BOILERS &
  typeof COMBI_BOILERS &
  typeof HEAT_PUMPS &
  typeof WATER_HEAT_PUMPS &
  typeof OTHER_WATER_HEATERS);
