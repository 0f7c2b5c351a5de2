import type { LIGHTING_HOURS } from './lighting-hours';

/** The functions of table 2, in its order, which the columns below follow. */
export const USE_NAMES = [
  'lodging',
  'offices',
  'teaching',
  'inpatient care',
  'outpatient care',
  'operating theatre',
  'busy assembly',
  'quiet assembly',
  'cafeteria',
  'kitchen',
  'shop',
  'sports hall',
  'fitness',
  'pool',
  'technical',
  'common',
  'other',
  'unknown',
] as const;

export type UseName = (typeof USE_NAMES)[number];

/** Common parts take it from the parts that they serve, or the function has none. */
const _ = null;

type Column = readonly (number | null)[];

const column = (clause: string, table: number | undefined, unit: string, values: Column) => ({
  clause,
  table,
  unit,
  values,
});

// prettier-ignore
export const PARAMETERS = {
  'start':      column('5.1', 2, 'h', [0, 8, 8, 0, 8, 0, 9, 9, 8, 10, 8, 8, 8, 8, 0, _, 8, 9]),
  'end':        column('5.1', 2, 'h', [24, 18, 18, 24, 18, 24, 24, 24, 18, 20, 20, 22, 22, 22, 24, _, 18, 24]),
  'days':       column('5.1', 2, '', [7, 5, 5, 7, 5, 7, 6, 6, 5, 6, 6, 6, 6, 6, 7, _, 5, 6]),
  'f_pres':     column('5.1', 2, '', [1, 0.3, 0.3, 1, 0.3, 1, 0.54, 0.54, 0.3, 0.36, 0.43, 0.5, 0.5, 0.5, 1, _, 0.3, 0.54]),
  'theta_heat': column('5.2.2', 4, '°C', [19, 21, 21, 23, 23, 19, 21, 21, 21, 19, 21, 13, 21, 27, 21, 21, 21, 21]),
  'theta_heat_avg': column('5.2.2', 4, '°C', [19, 16.8, 16.8, 23, 19.5, 19, 18.2, 18.2, 16.8, 16.4, 17.6, 13, 18, 22.5, 21, _, 16.8, 18.2]),
  'theta_cool': column('5.2.3', 44, '°C', [25, 25, 25, 23, 23, 23, 25, 25, 25, 25, 24, 25, 25, _, _, 25, 25, 25]),
  'theta_cool_avg': column('5.2.3', 44, '°C', [25, 27.1, 27.1, 23, 25.1, 23, 26.4, 26.4, 27.1, 26.9, 25.7, 26.5, 26.5, _, _, _, 27.1, 26.4]),
  'f_vent':     column('5.6.5', 7, '', [1, 0.3, 0.3, 1, 0.3, 1, 0.54, 0.54, 0.1, 0.36, 0.43, 0.5, 0.5, 0.5, 1, _, 0.3, 0.54]),
  'q_pers':     column('5.7', 8, 'W', [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 300, 300, 300, 100, 100, 100, 100]),
  'q_app':      column('5.7', 8, 'W/m²', [2, 3, 1, 4, 3, 4, 2, 1, 2, 5, 3, 1, 1, 1, 5, 1, 3, 2]),
  'f_real':     column('5.7', 8, '', [0.21, 0.3, 0.5, 0.8, 0.5, 0.2, 0.3, 0.3, 0.15, 0.8, 0.3, 0.3, 0.3, 0.3, 0.05, 0.15, 0.3, 0.3]),
  'q_bath':     column('5.10.1', 11, 'MJ', [1604.59, 5606, 5606, 962.75, 5606, 7870, 6727, 6727, 5606, 6727, 6727, 6727, 6727, 6727, 7870, _, 5606, 6727]),
  'n_day':      column('5.10.1', 11, '', [365, 260, 220, 365, 260, 365, 312, 312, 260, 312, 312, 312, 312, 312, 365, _, 260, 312]),
  'n_serv':     column('5.10.2', 12, '', [1, 1, 1, 2, 1, 0, 2, 2, 1, _, 1, 2, 2, 2, 0, 0, 1, 1]),
  'q_meal':     column('5.10.2', 12, 'MJ', [761.85, 544.18, 544.18, 761.85, 544.18, 0, 653.02, 653.02, 544.18, _, 653.02, 653.02, 653.02, 653.02, 0, 0, 544.18, 544.18]),
  'q_other':    column('5.10.3', 13, 'MJ', [1069.73, 5, 5, 1444.13, 54.58, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]),
  'steady':     column('7.3.1', undefined, '', [1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0]),
  'c_rec':      column('7.5.1.1', 49, '', [1.08, 1.08, 1.03, 1.08, 1.08, 1.08, 1.03, 1.03, 1.03, 1.03, 1.08, 1.03, 1.03, 1.03, 1.03, 1.03, 1.03, 1.03]),
  'p_light':    column('9.2.2', undefined, 'kW/m²', [0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.03, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02]),
  'f_daylit':   column('9.3.4.1', 33, '', [0.15, 0.2, 0.3, 0.15, 0.15, 0, 0.2, 0.2, 0.2, 0.2, 0.1, 0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0]),
  'f_c_ref':    column('C.2.7', 41, '', [0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 1, 1, 1, 1, 1, 1, 1, 1, 0.9, 0.9]),
  'g_ref':      column('C.2.7', 41, '', [0.41, 0.27, 0.44, 0.41, 0.41, 0.44, 0.44, 0.44, 0.44, 0.41, 0.47, 0.44, 0.44, 0.44, 0.41, 0.44, 0.44, 0.44]),
  'loop_ref':   column('C.2.10', undefined, '', [1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0]),
  'phi_ref':    column('C.4', 43, 'W/(m²·100 lx)', [3.5, 2.4, 2.4, 3.75, 3.75, 3.5, 3.5, 3.5, 3.5, 2.4, 3.6, 3.5, 3, 3, 2.5, 2.5, 2.5, 3]),
  'l_ref':      column('C.4', 43, 'lx', [200, 500, 500, 300, 300, 1000, 200, 200, 200, 500, 500, 300, 300, 300, 200, 300, 200, 200]),
};

export type Parameter = keyof typeof PARAMETERS;

/** Where annex X, whose schools are like its offices, differs from the offices above: its clause and value. */
export const ANNEX_X_PARAMETERS: Partial<Record<Parameter, readonly [string, number]>> = {
  theta_heat: ['5.1', 19],
  theta_heat_avg: ['5.1', 19],
  theta_cool: ['5.1', 23],
  theta_cool_avg: ['5.1', 23],
  f_daylit: ['9.4.5', 0],
};

export const HUMIDITY = {
  high: [0.38, 0.37, 0.23, 0.08, 0.03, 0, 0, 0, 0, 0.02, 0.25, 0.36],
  low: [0.15, 0.15, 0.09, 0.03, 0.01, 0, 0, 0, 0, 0.01, 0.1, 0.14],
  none: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
};

/** Table 29: manual, then presence detection that switches off or dims, then absence detection likewise. */
const SMALL_ROOMS = { factors: [0.9, 0.8, 0.85, 0.7, 0.8], anySize: false };
const SPORT = { factors: [0.8, 0.7, 0.75, 0.6, 0.7], anySize: true };
const NO_SAVING = { factors: [1, 1, 1, 1, 1], anySize: true };

interface Rows {
  /** Of table 14. */
  humidity: keyof typeof HUMIDITY;
  hours: keyof typeof LIGHTING_HOURS;
  switching: typeof SMALL_ROOMS;
}

const rows = (humidity: Rows['humidity'], hours: Rows['hours'], switching: Rows['switching']): Rows => ({
  humidity,
  hours,
  switching,
});

export const ROWS: Record<Exclude<UseName, 'common'>, Rows> = {
  lodging: rows('low', 'lodging', SMALL_ROOMS),
  offices: rows('high', 'offices', SMALL_ROOMS),
  teaching: rows('high', 'teaching', SMALL_ROOMS),
  'inpatient care': rows('high', 'wards', SMALL_ROOMS),
  'outpatient care': rows('high', 'weekdays', { factors: [0.95, 0.85, 0.9, 0.8, 0.85], anySize: false }),
  'operating theatre': rows('high', 'always', { factors: [0.7, 0.6, 0.65, 0.5, 0.6], anySize: false }),
  'busy assembly': rows('low', 'assembly', NO_SAVING),
  'quiet assembly': rows('low', 'assembly', NO_SAVING),
  cafeteria: rows('low', 'weekdays', { factors: [0.5, 0.4, 0.45, 0.3, 0.4], anySize: true }),
  kitchen: rows('low', 'kitchen', NO_SAVING),
  shop: rows('low', 'shop', NO_SAVING),
  'sports hall': rows('low', 'sport', SPORT),
  fitness: rows('low', 'sport', SPORT),
  pool: rows('low', 'sport', SPORT),
  technical: rows('none', 'always', { factors: [0.25, 0.15, 0.2, 0.05, 0.15], anySize: true }),
  other: rows('high', 'weekdays', NO_SAVING),
  unknown: rows('low', 'assembly', NO_SAVING),
};
