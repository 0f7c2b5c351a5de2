/** Table I: an unventilated vertical air layer, in mm and m²·K/W. */
export const AIR_LAYER = { widths: [0, 5, 7, 10, 15, 25], resistances: [0, 0.11, 0.13, 0.15, 0.17, 0.18] };

/** Table II: ΔR. */
export const SHUTTERS = {
  'with openings': 0.08,
  'without openings': 0.15,
  'aluminium roller': 0.15,
  'pvc roller to 12 mm': 0.19,
  'pvc roller over 12 mm': 0.25,
  'pvc or wood to 22 mm': 0.19,
  'pvc or wood over 22 mm': 0.25,
};

const PLAIN_BLOCK = { joints: [0.06, 0.1], borders: [0.07, 0.12, 0.21] };
const INSULATING_BLOCK = { joints: [0.13, 0.19], borders: [0.13, 0.21, 0.35] };

/** Tables III to V: U_g by position, Ψ_1 by joint width, Ψ_2 by border width. */
export const GLASS_BLOCKS = {
  plain: { vertical: 2.7, horizontal: 3, ...PLAIN_BLOCK },
  coated: { vertical: 1.7, horizontal: 1.8, ...INSULATING_BLOCK },
  'three walls': { vertical: 1.7, horizontal: 1.8, ...INSULATING_BLOCK },
  'double row': { vertical: 1.7, horizontal: 1.8, ...PLAIN_BLOCK },
};
export const JOINT_WIDTHS = [10, 30];
export const BORDER_WIDTHS = [20, 45, 90];

/** Tables XXXVI and XXXVII: Ψ_g of uncoated, then of low-emissivity glazing. */
export const SPACERS = {
  aluminium: {
    'wood or plastic': [0.06, 0.08],
    'metal with break': [0.08, 0.11],
    'metal without break': [0.02, 0.05],
  },
  'warm edge': {
    'wood or plastic': [0.05, 0.06],
    'metal with break': [0.06, 0.08],
    'metal without break': [0.01, 0.04],
  },
};

/** Table XXXVIII: Ψ_p by the conductivity of the spacer. */
export const PANEL_SPACERS = [0.2, 0.4];
export const PANELS = {
  aluminium: [0.17, 0.26],
  'aluminium and glass': [0.14, 0.2],
  'steel and glass': [0.12, 0.17],
};

/** Table XLIX: U. */
export const DOORS = {
  'solid wood': 3.5,
  'solid wood with 45 mm stiles': 3.3,
  'wood single glazed under 30%': 4,
  'wood single glazed 30 to 60%': 4.5,
  'wood double glazed': 3.3,
  'solid metal': 5.8,
  'metal single glazed': 5.8,
  'metal double glazed under 30%': 5.5,
  'metal double glazed 30 to 60%': 4.8,
  'frameless glass': 5.8,
  flexible: 5.8,
};

/** Table L: U_w by the glazed share. */
export const SHOP_WINDOWS = {
  shares: [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  values: [6.5, 6.4, 6.3, 6.2, 6, 5.9, 5.8],
};

/** In m. */
export const UPSTAND_HEIGHTS = [0.15, 0.45];

/** Table LI: Ψ_1 at the two heights. */
export const METAL_UPSTANDS = {
  'bare metal': { fixed: [1.5, 2.7], 'low frame': [1.9, 3.2], 'high frame': [3.4, 4.6] },
  'metal with 15 mm': { fixed: [1.3, 2.5], 'low frame': [1.7, 2.9], 'high frame': [3, 4.2] },
  'metal with 30 mm': { fixed: [0.7, 1.3], 'low frame': [0.9, 1.5], 'high frame': [1.6, 2.2] },
};

/** Table LII: Ψ_1 at the two heights. "Fair" insulation has λ from 0.1 to 0.15; the others have 0.045 at most. */
export const POLYESTER_UPSTANDS = {
  'bare polyester': [1.5, 2.9],
  'polyester with fair 20 mm': [1, 1.8],
  'polyester with 20 mm': [0.7, 1.3],
  'polyester with 35 mm': [0.5, 0.9],
};
