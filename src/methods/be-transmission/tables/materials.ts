import { DENSE_PLYWOOD, WOOD_WOOL } from '../readings';
import { MASONRY } from './masonry';
import { below, between, DRY, type Material, plain, SINCE_2019, upTo } from './material';

const METALS = plain('A.1', [
  ['Lead', 'Plomb', 35, 35],
  ['Copper', 'Cuivre', 380, 380],
  ['Brass', 'Laiton', 120, 120],
  ['Steel', 'Acier', 50, 50],
  ['Stainless steel', 'Acier inoxydable', 17, 17],
  ['Aluminium', 'Aluminium', 160, 160],
  ['Cast iron', 'Fonte', 50, 50],
  ['Zinc', 'Zinc', 110, 110],
  ['Bronze', 'Bronze', 65, 65, SINCE_2019],
]);

const STONES = plain('A.2', [
  ['Granite, gneiss, basalt, porphyry', 'Granit, gneiss, basalte, porphyre', 3.5, 3.5],
  ['Blue stone, limestone', 'Pierre bleue, pierre calcaire', 2.91, 3.5],
  ['Marble', 'Marbre', 2.91, 3.5],
  ['Slate', 'Ardoise', 2.2, 2.2, SINCE_2019],
  ['Hard stone', 'Pierre dure', 2.21, 2.68],
  ['Firm stone', 'Pierre ferme', 1.74, 2.09],
  ['Siliceous limestone', 'Pierre silico-calcaire', 2.3, 2.3, SINCE_2019],
  ['Semi-firm stone, rubble', 'Pierre demi-ferme, moellon', 1.4, 1.69],
]);

// prettier-ignore
const WOOD = [
  upTo('A.13', 'Timber', 'Bois de charpente', [[600, 0.13, 0.15], [Infinity, 0.18, 0.2]]),
  below('A.13', 'Plywood', 'Contreplaqué', [
    [400, 0.09, 0.11], [600, 0.13, 0.15], [850, 0.17, 0.2], [Infinity, 0.24, 0.28, { reading: { 2008: DENSE_PLYWOOD } }],
  ]),
  below('A.13', 'Particle board', 'Panneau de particules', [[450, 0.1], [750, 0.14], [Infinity, 0.18]]),
  upTo('A.13', 'Cement-bonded fibre board', 'Panneau de fibres liées au ciment', [[1200, 0.23]]),
  upTo('A.13', 'OSB', 'OSB', [[650, 0.13]]),
  below('A.13', 'Wood fibre board or MDF', 'Panneau de fibres de bois ou MDF', [
    [375, 0.07], [500, 0.1], [700, 0.14], [Infinity, 0.18],
  ]),
];

const LIGHT_FIBRES = { ...between(50, 150), ...SINCE_2019 };

const INSULATION = plain('A.14a', [
  ['Cork (ICB)', 'Liège (ICB)', 0.05],
  ['Mineral wool (MW)', 'Laine minérale (MW)', 0.05, DRY, { in2008: 0.045 }],
  ['Expanded polystyrene (EPS)', 'Polystyrène expansé (EPS)', 0.05, DRY, { in2008: 0.045 }],
  ['Extruded polyethylene (PEF)', 'Polyéthylène extrudé (PEF)', 0.05, DRY, { in2008: 0.045 }],
  ['Phenolic foam, faced (PF)', 'Mousse phénolique revêtue (PF)', 0.045],
  ['Phenolic foam, faced, closed-cell', 'Mousse phénolique revêtue, à cellules fermées', 0.03],
  ['Polyurethane, faced (PUR/PIR)', 'Polyuréthane revêtu (PUR/PIR)', 0.035],
  ['Extruded polystyrene (XPS)', 'Polystyrène extrudé (XPS)', 0.045, DRY, { in2008: 0.04 }],
  ['Cellular glass (CG)', 'Verre cellulaire (CG)', 0.055],
  ['Expanded perlite (EPB)', 'Perlite expansée (EPB)', 0.06],
  ['Vermiculite board', 'Panneau de vermiculite', 0.09],
  ['Cellulose board', 'Panneau de cellulose', 0.06, DRY, LIGHT_FIBRES],
  ['Plant or animal fibre', 'Fibres végétales ou animales', 0.06, DRY, LIGHT_FIBRES],
]);

const FORMED_ON_SITE = [
  ...plain('A.14b', [
    ['Mineral wool, in situ', 'Laine minérale, in situ', 0.07, DRY, SINCE_2019],
    ['Expanded polystyrene, in situ', 'Polystyrène expansé, in situ', 0.07, DRY, SINCE_2019],
    ['Phenolic foam, in situ', 'Mousse phénolique, in situ', 0.065, DRY, SINCE_2019],
  ]),
  ...plain('A.14b', [['Polyurethane, in situ', 'Polyuréthane, in situ', 0.055, DRY, SINCE_2019]]).map(
    (material) => ({ ...material, sprayed: true }),
  ),
  ...plain('A.14b', [
    ['Perlite granules', 'Granulats de perlite', 0.08, DRY, SINCE_2019],
    ['Vermiculite granules', 'Granulats de vermiculite', 0.11, DRY, { in2008: 0.065 }],
    ['Cellulose, in situ', 'Cellulose, in situ', 0.08, DRY, SINCE_2019],
    ['Plant or animal fibre, in situ', 'Fibres végétales ou animales, in situ', 0.08, DRY, SINCE_2019],
    ['Urea-formaldehyde foam (UF)', 'Mousse d’urée-formaldéhyde (UF)', 0.075, DRY, SINCE_2019],
    ['Expanded clay granules', 'Granulats d’argile expansée', 0.15, DRY, SINCE_2019],
  ]),
];

const WOOD_WOOL_BAND = { ...between(300, 900), ...SINCE_2019, reading: { 2019: WOOD_WOOL } };

const VARIOUS = plain('A.15', [
  ['Glass', 'Verre', 1, 1],
  ['Clay tiles', 'Carreaux de terre cuite', 0.81, 1],
  ['Stoneware tiles', 'Carreaux de grès', 1.2, 1.3],
  ['Rubber', 'Caoutchouc', 0.17, 0.17],
  ['Linoleum, PVC tiles', 'Linoléum, carreaux de PVC', 0.19],
  ['Carpet', 'Tapis', 0.06, DRY, SINCE_2019],
  ['Fibre cement', 'Fibres-ciment', 0.35, 0.5],
  ['Mastic asphalt', 'Asphalte coulé', 0.7, 0.7],
  ['Wood-wool board', 'Plaque de laine de bois', 0.2, DRY, WOOD_WOOL_BAND],
  [
    'Dense plant or animal fibre',
    'Fibres végétales ou animales denses',
    0.2,
    DRY,
    { ...between(150, 500), ...SINCE_2019 },
  ],
  ['Bitumen membrane', 'Membrane bitumeuse', 0.23, 0.23],
]);

/** The rows that no other table repeats. The table has one λ_U, taken for both conditions. */
const WINDOW_MATERIALS = plain(
  'A.16',
  (
    [
      ['Rigid PVC', 'PVC dur', 0.17],
      ['Glass fibre (UP resin)', 'Fibre de verre (résine UP)', 0.4],
      ['PMMA', 'PMMA', 0.18],
      ['Polycarbonate', 'Polycarbonate', 0.2],
      ['Polyamide', 'Polyamide', 0.25],
      ['Polyamide 6.6 with glass fibre', 'Polyamide 6.6 à fibres de verre', 0.3],
      ['Polyethylene, HD', 'Polyéthylène, HD', 0.5],
      ['Polyethylene, LD', 'Polyéthylène, LD', 0.33],
      ['Polypropylene', 'Polypropylène', 0.22],
      ['Polypropylene with glass fibre', 'Polypropylène à fibres de verre', 0.25],
      ['Rigid polyurethane', 'Polyuréthane dur', 0.25],
      ['Neoprene', 'Néoprène', 0.23],
      ['EPDM', 'EPDM', 0.25],
      ['Silicone', 'Silicone', 0.35],
      ['Flexible PVC', 'PVC souple', 0.14],
      ['Mohair (polyester)', 'Mohair (polyester)', 0.14],
      ['Rubber foam', 'Mousse de caoutchouc', 0.05],
      ['Butyl', 'Butyle', 0.24],
      ['Polysulphide', 'Polysulfide', 0.4],
      ['Polyisobutylene', 'Polyisobutylène', 0.2],
      ['Polyester resin', 'Résine polyester', 0.19],
      ['Silica gel', 'Silica-gel', 0.13],
      ['Silicone foam, LD', 'Mousse de silicone, LD', 0.12],
      ['Silicone foam, MD', 'Mousse de silicone, MD', 0.17],
    ] as const
  ).map(([en, fr, conductivity]) => [en, fr, conductivity, conductivity]),
).map((material) => ({ ...material, only2008: true }));

/** Annex A, in the order of its tables. */
export const MATERIALS: readonly Material[] = [
  ...METALS,
  ...STONES,
  ...MASONRY,
  ...WOOD,
  ...INSULATION,
  ...FORMED_ON_SITE,
  ...VARIOUS,
  ...WINDOW_MATERIALS,
];
