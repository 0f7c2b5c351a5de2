/** What articles 12 and 20 say of each use: its family, and its reference permeability in m³/(h·m²). */
export const USES = {
  house: { family: 'dwelling', permeability: 0.8 },
  apartments: { family: 'dwelling', permeability: 1.2 },
  office: { family: 'other', permeability: 1.2 },
  school: { family: 'other', permeability: 1.2 },
  restaurant: { family: 'other', permeability: 1.2 },
  hotel: { family: 'accommodation', permeability: 1.2 },
  healthcare: { family: 'other', permeability: 1.2 },
  'healthcare with beds': { family: 'accommodation', permeability: 1.2 },
  'other accommodation': { family: 'accommodation', permeability: 2.5 },
  other: { family: 'other', permeability: 2.5 },
} as const;
export type Use = keyof typeof USES;

export const isDwelling = (use: Use): boolean => USES[use].family === 'dwelling';

/** The spans between the dates at which a reference value changes. */
export type Permit = 'to 2007' | 'first half of 2008' | 'second half of 2008' | 'from 2009';

/** Art. 16: a_1 to a_8, then a_9 and a_10. "Mild" is zone H3 up to 800 m. */
export const COEFFICIENTS = {
  usual: [0.36, 0.2, 0.27, 0.27, 1.5, 2.1, 1.8, 0.4],
  mild: [0.4, 0.25, 0.27, 0.36, 1.5, 2.3, 2.1, 0.4],
};
export const JUNCTIONS = { house: [0.55, 0.5], others: [0.6, 0.6], othersUntil2007: [0.7, 0.7] };

/** Art. 16: a_6 of shop windows, public doors, rooflights, smoke vents and fire access panels. */
export const SPECIAL_WINDOWS = 5.8;

/** Art. 18: the column of a zone above its altitude limit; at or below the limit it is the next one. */
export const ZONES = {
  H1a: { column: 0, limit: -Infinity },
  H1b: { column: 0, limit: 400 },
  H1c: { column: 0, limit: 800 },
  H2a: { column: 0, limit: -Infinity },
  H2b: { column: 0, limit: 400 },
  H2c: { column: 0, limit: 800 },
  H2d: { column: 1, limit: 400 },
  H3: { column: 1, limit: 400 },
};
export type Zone = keyof typeof ZONES;

export const SOLAR_FACTORS = {
  quiet: { north: [0.65, 0.45, 0.25], 'not north': [0.45, 0.25, 0.15], horizontal: [0.25, 0.15, 0.1] },
  noisy: { north: [0.45, 0.25, 0.25], 'not north': [0.25, 0.15, 0.15], horizontal: [0.15, 0.1, 0.1] },
  passing: { north: [0.65, 0.65, 0.45], 'not north': [0.65, 0.65, 0.45], horizontal: [0.45, 0.45, 0.45] },
};
