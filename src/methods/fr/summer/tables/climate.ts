/** §3.1.1: the daily mean T_qm, half-swing E_q and excess E_seq over the month, in °C and K. */
export const CLIMATES = {
  'Ea coast': { mean: 21.5, swing: 5.5, excess: 4, region: 'north' },
  'Ea inland': { mean: 21.5, swing: 7, excess: 4, region: 'north' },
  'Eb coast': { mean: 23, swing: 6.5, excess: 4, region: 'north' },
  'Eb inland': { mean: 23, swing: 7.5, excess: 4, region: 'north' },
  'Ec coast': { mean: 24.5, swing: 6.5, excess: 4, region: 'south' },
  'Ec inland west': { mean: 24.5, swing: 6.5, excess: 4, region: 'south' },
  'Ec inland east': { mean: 24.5, swing: 8, excess: 4, region: 'south' },
  'Ed coast': { mean: 26, swing: 4, excess: 3, region: 'south' },
  'Ed inland': { mean: 26, swing: 8, excess: 3, region: 'south' },
} as const;
export type Climate = keyof typeof CLIMATES;

/** §3.1.2: C(lh), from the solar hour that ends at 1 h. */
export const DAILY_CURVE = [
  -0.6585, -0.7715, -0.889, -0.982, -1.0045, -0.917, -0.7085, -0.405, -0.0615, 0.262, 0.5235, 0.7105, 0.835,
  0.9165, 0.9365, 0.966, 0.9025, 0.756, 0.532, 0.2605, -0.013, -0.2465, -0.422, -0.55,
];

/** §3.2.1: direct normal and diffuse radiation in W/m², likewise. */
export const RADIATION = {
  north: {
    latitude: 49,
    direct: [
      0, 0, 0, 0, 50, 132, 288, 432, 528, 600, 633, 644, 644, 633, 600, 528, 432, 288, 132, 50, 0, 0, 0, 0,
    ],
    diffuse: [
      0, 0, 0, 0, 12, 69, 124, 153, 174, 182, 193, 199, 199, 193, 182, 174, 153, 124, 69, 12, 0, 0, 0, 0,
    ],
  },
  south: {
    latitude: 45,
    direct: [
      0, 0, 0, 0, 30, 150, 332, 520, 653, 745, 788, 793, 793, 788, 741, 653, 520, 332, 150, 30, 0, 0, 0, 0,
    ],
    diffuse: [
      0, 0, 0, 0, 7, 62, 114, 139, 145, 150, 141, 147, 147, 141, 150, 145, 139, 114, 62, 7, 0, 0, 0, 0,
    ],
  },
};
