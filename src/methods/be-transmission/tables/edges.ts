/** Ψ in W/(m·K): uncoated with a normal and an improved spacer, then coated with each. */
export type SpacerRow = readonly [number, number, number, number];

/** Table E.1. */
export const BY_FRAME = {
  'wood or plastic': [0.06, 0.05, 0.08, 0.06],
  'metal with break': [0.08, 0.06, 0.11, 0.08],
  'metal without break': [0.02, 0.01, 0.05, 0.04],
} satisfies Record<string, SpacerRow>;

/** Table E.2, where U_g up to 2.0 stands in the place of a coating. */
export const BY_TRANSMITTANCE = {
  'U_f ≥ 5.9': [0.02, 0.01, 0.05, 0.04],
  'U_f < 5.9': [0.06, 0.05, 0.11, 0.07],
} satisfies Record<string, SpacerRow>;

/** Table E.3. */
export const BY_MULLION = {
  'aluminium and wood': [0.08, 0.06, 0.11, 0.08],
  'metal up to 100 mm': [0.13, 0.09, 0.17, 0.11],
  'metal up to 200 mm': [0.15, 0.1, 0.19, 0.12],
} satisfies Record<string, SpacerRow>;

/** Table E.4, for a spacer of λ 0.2 and of λ 0.4; then its note. */
export const PANEL_EDGES = {
  'type 1': [0.13, 0.13],
  'aluminium and aluminium': [0.2, 0.29],
  'aluminium and glass': [0.18, 0.2],
  'steel and glass': [0.14, 0.18],
  'no metal or glass': [0, 0],
} as const;

/** Tables E.5 and E.6. */
export const FRAME_JOINTS = {
  'metal A': 0.11,
  'metal B': 0.05,
  'metal C': 0.07,
  'metal D': 0.07,
  'wood A': 0.02,
  'wood B': 0.04,
};
