/** Table VI, in m²·K/W. */
export const SURFACE_RESISTANCES = { vertical: 0.13 + 0.04, horizontal: 0.1 + 0.04 };

/** Table VII. */
export const NORMAL_EMISSIVITIES = [0.03, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.89];
export const EMISSIVITY_RATIOS = [1.22, 1.18, 1.14, 1.1, 1.06, 1.03, 1, 0.98, 0.96, 0.95, 0.94];

/** Table VIII. */
export const NUSSELT = { tilts: [0, 45, 90], constants: [0.16, 0.1, 0.035], exponents: [0.28, 0.31, 0.38] };

/** Table IX at 10 °C, in SI units. */
export const GASES = {
  air: { density: 1.232, viscosity: 1.761e-5, conductivity: 2.496e-2, capacity: 1008 },
  argon: { density: 1.699, viscosity: 2.164e-5, conductivity: 1.684e-2, capacity: 519 },
  krypton: { density: 3.56, viscosity: 2.4e-5, conductivity: 0.9e-2, capacity: 245 },
  xenon: { density: 5.689, viscosity: 2.226e-5, conductivity: 0.529e-2, capacity: 161 },
};
export type Gas = keyof typeof GASES;

// Table X.
export const GLASS_CONDUCTIVITY = 1;
export const UNCOATED = 0.89;
export const MEAN_TEMPERATURE = 283;
export const TEMPERATURE_DROP = 15;
export const STEFAN_BOLTZMANN = 5.67e-8;

/** §3.1.1.1 and Table XV: U_g of a single pane. */
export const SINGLE_GLAZING = {
  clear: { vertical: 5.8, horizontal: 6.9 },
  emissivities: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
  vertical: [2.5, 2.7, 3.1, 3.5, 3.9, 4.2, 4.6, 4.9, 5.2],
  horizontal: [4.3, 4.5, 4.9, 5.2, 5.5, 5.8, 6.1, 6.4, 6.7],
};
