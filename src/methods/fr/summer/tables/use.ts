/** §2.1.3: C_m in kJ/K and A_m in m², for each m² of floor. */
export const INERTIA = {
  'very light': { capacity: 80, area: 2.5 },
  light: { capacity: 110, area: 2.5 },
  medium: { capacity: 165, area: 2.5 },
  heavy: { capacity: 260, area: 3 },
  'very heavy': { capacity: 370, area: 3.5 },
};

/** §4.1: W/m², from the solar hour that ends at 1 h. */
export const DWELLING_GAINS = [3, 3, 3, 3, 3, 4, 2, 2, 2, 2, 10, 2, 2, 2, 2, 2, 4, 16, 4, 5, 5, 3, 3, 3];

/** §4.2: presence, in legal hours. */
export const PRESENCE = {
  long: { from: 6, to: 22 },
  medium: { from: 8, to: 18 },
  short: { from: 10, to: 15 },
};
export type Occupancy = 'dwelling' | keyof typeof PRESENCE;

/** §5.1.1.2: C_pr at night and in the morning; by day it is 0. */
export const OPENING = {
  BR1: { bedroom: { night: 0.7, morning: 0.7 }, other: { night: 1, morning: 0.7 } },
  BR2: { bedroom: { night: 0, morning: 0.7 }, other: { night: 1, morning: 0.7 } },
  BR3: { bedroom: { night: 0, morning: 0 }, other: { night: 0, morning: 0.7 } },
};

/** §7.2.2: the distance in m beyond which a window is BR1, by category of road or railway. */
export const QUIET_DISTANCES = [700, 500, 250, 100, 30];
