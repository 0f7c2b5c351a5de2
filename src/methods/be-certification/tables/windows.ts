/** Table 103: U_g in W/(m²·K), and g at normal incidence. */
export const GLAZINGS = {
  single: [5.7, 0.85],
  double: [3.1, 0.75],
  'low-e double before 2000': [1.7, 0.69],
  'low-e double from 2000': [1.4, 0.64],
  triple: [2.3, 0.7],
  'coated triple': [1, 0.54],
  'glass blocks': [3.5, 0.75],
  'single dome': [5.6, 0.85],
  'double dome': [3, 0.75],
  polycarbonate: [4, 0.5],
  'polycarbonate up to 20 mm': [4, 0.6],
  'polycarbonate over 20 mm': [1.8, 0.5],
} as const;

/** Table 106: U_f in W/(m²·K). */
export const FRAMES = { wood: 2.2, metal: 5.9, 'metal with thermal break': 4.19, none: 0 };

/** Table 108: U_p in W/(m²·K). */
export const PANELS = { 'not insulated': 4, insulated: 3, metal: 6, 'insulated metal': 5 };

export type Glazing = keyof typeof GLAZINGS;
export type Frame = keyof typeof FRAMES | 'other';
export type Panel = keyof typeof PANELS;
