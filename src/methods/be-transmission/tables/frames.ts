/** Table D.1: the thickness in mm, then U_f in W/(m²·K) for wood of types 1, 2 and 3. */
export const WOODEN_FRAMES = [
  [50, 2.36, 2.22, 2],
  [60, 2.2, 2.1, 1.93],
  [70, 2.08, 1.96, 1.78],
  [80, 1.96, 1.85, 1.67],
  [90, 1.86, 1.75, 1.58],
  [100, 1.75, 1.65, 1.48],
  [110, 1.68, 1.57, 1.4],
  [120, 1.58, 1.48, 1.32],
  [130, 1.5, 1.4, 1.25],
  [140, 1.4, 1.32, 1.18],
  [150, 1.34, 1.26, 1.12],
] as const;

/** Table D.2: the distance across the thermal break in mm, U_f0 and U_f. */
export const METAL_FRAMES = [
  [8, 3.56, 4.51],
  [10, 3.36, 4.19],
  [12, 3.18, 3.91],
  [14, 3.08, 3.76],
  [16, 2.96, 3.59],
  [18, 2.85, 3.43],
  [20, 2.75, 3.28],
  [22, 2.7, 3.21],
  [24, 2.6, 3.07],
  [26, 2.58, 3.04],
  [28, 2.55, 3],
  [30, 2.53, 2.97],
  [32, 2.52, 2.96],
  [34, 2.51, 2.95],
  [36, 2.5, 2.93],
] as const;

/** Table D.3. */
export const PLASTIC_FRAMES = {
  'PVC 2 chambers': 2.2,
  'PVC 3 chambers': 2,
  'PVC 4 chambers': 1.8,
  'PVC 5 chambers': 1.6,
  PUR: 2.8,
};

/** Table D.4: the species of types 1, 2 and 3, in English and, where it differs, French. */
// prettier-ignore
export const WOOD_SPECIES = [
  [
    ['afzelia'], ['bintangor'], ['blue gum', 'eucalyptus bleu'], ['eucalyptus'], ['merbau'], ['gerutu'], ['kasai'],
    ['oak', 'chêne'], ['robinia', 'robinier'], ['other hardwood', 'autre feuillu'],
  ],
  [
    ['sapele', 'sapelli'], ['sipo'], ['Tasmanian oak', 'chêne de Tasmanie'], ['mengkulang'], ['niangon'], ['iroko'],
    ['louro vermelho'], ['dark red meranti'], ['teak', 'teck'], ['makore', 'makoré'],
  ],
  [
    ['African mahogany', 'acajou d’Afrique'], ['larch', 'mélèze'], ['eastern spruce'], ['white seraya'],
    ['Scots pine', 'pin sylvestre'], ['Douglas fir', 'douglas'], ['light red meranti'],
    ['American mahogany', 'acajou d’Amérique'], ['framire', 'framiré'], ['western hemlock'], ['other softwood', 'autre résineux'],
  ],
] as const;

/** §8.6, §9.1, §9.4 and §11.1: the default U in W/(m²·K), and its clause. */
export const DEFAULT_PARTS = {
  'single glazing': [5.8, '9.1'],
  'double glazing': [3.3, '9.1'],
  'triple glazing': [2.3, '9.1'],
  grille: [6, '9.4'],
  'glass blocks': [5.7, '11.1'],
  'metal door': [6, '8.6'],
  'insulated metal door': [5, '8.6'],
  'other door': [4, '8.6'],
  'insulated other door': [3, '8.6'],
} as const;
