import { t } from '../../core/text';
import { AIR, material } from './catalogue';
import type { ConstructionData } from './constructions';
import type { EnvelopeData } from './sheets';

const FRAME = t('Timber frame', 'Ossature bois');
const TAPERED = t('Tapered roof', 'Toiture à pente intégrée');
const TERRACE = t('Terrace', 'Terrasse');
const SLAB = t('Slab', 'Dalle');
const STUDS = t('Studs at 40 cm', 'Montants à 40 cm');
const FOAM = t('Sprayed foam', 'Mousse projetée');
const GARAGE = t('Garage', 'Garage');
const CASEMENT = t('PVC casement', 'Châssis PVC');
const ENTRANCE = t('Glazed door', 'Porte vitrée');
const DOME = t('Dome', 'Coupole');
const [REAR, FRONT, BURIED] = [
  t('Rear floor', 'Plancher arrière'),
  t('Front floor', 'Plancher avant'),
  t('Buried wall', 'Mur enterré'),
];

const CONCRETE = { material: material('Reinforced concrete'), thickness: 0.17 };

const CONSTRUCTIONS: ConstructionData[] = [
  {
    name: FRAME,
    heatFlow: 'horizontal',
    boundary: 'outside',
    openings: 1000,
    layers: [
      { material: material('OSB, ρ ≤ 650'), thickness: 0.013 },
      { material: material('Mineral wool (MW)'), thickness: 0.24, conductivity: 0.04, crossing: STUDS },
      { material: AIR.slightly, thickness: 0.03 },
      { material: material('Timber, ρ ≤ 600'), thickness: 0.021, wet: true },
    ],
  },
  {
    name: TAPERED,
    heatFlow: 'up',
    boundary: 'outside',
    layers: [CONCRETE, { material: material('Polyurethane, faced (PUR/PIR)'), thickness: 0.14 }],
  },
  {
    name: TERRACE,
    heatFlow: 'up',
    boundary: 'outside',
    layers: [CONCRETE, { material: material('Extruded polystyrene (XPS)'), thickness: 0.27 }],
  },
  {
    name: SLAB,
    heatFlow: 'down',
    boundary: 'ground',
    layers: [{ material: FOAM, thickness: 0.1 }, CONCRETE],
  },
];

const ENVELOPE: EnvelopeData = {
  products: [{ name: FOAM, inside: 0.025, sprayed: true }],
  crossings: [{ name: STUDS, inside: 0.13, timber: { width: 0.04, spacing: 0.4, noggings: true } }],
  constructions: CONSTRUCTIONS,
  invertedRoofs: [{ name: t('Pavers', 'Dalles sur plots'), construction: TERRACE, finish: 'rebated edges' }],
  tapers: [
    {
      name: t('One fall', 'Une pente'),
      construction: TAPERED,
      shape: 'rectangle',
      area: 50,
      slope: 0.02,
      thickness: 0.14,
      conductivity: 0.035,
    },
  ],
  elements: [
    { name: t('Façades', 'Façades'), area: 70, construction: FRAME },
    { name: t('Upper roof', 'Toiture haute'), kind: 'roof', area: 50, construction: TAPERED },
    { name: t('Roof terrace', 'Toiture-terrasse'), kind: 'roof', area: 20, construction: TERRACE },
    { name: REAR, kind: 'floor', side: 'ground', area: 40, construction: SLAB },
    { name: FRONT, kind: 'floor', side: 'cellar', area: 20, u: 0.25 },
    { name: t('Hall floor', 'Plancher du hall'), kind: 'floor', side: 'crawl space', area: 10, u: 0.25 },
    { name: BURIED, side: 'ground', area: 6, u: 0.32 },
    { name: t('Garage wall', 'Mur du garage'), side: 'unheated space', space: GARAGE, area: 15, u: 0.25 },
    { name: t('Shed wall', 'Mur de la remise'), side: 'unheated space', area: 4, u: 0.3 },
    { name: t('Party walls', 'Murs mitoyens'), side: 'heated neighbour', area: 110, u: 0.6 },
  ],
  ground: [
    {
      name: t('Slab with a skirt', 'Dalle à jupe isolante'),
      element: REAR,
      method: 'slab',
      wallThickness: 0.3,
      perimeter: 10,
      vertical: { extent: 0.6, thickness: 0.08, conductivity: 0.04 },
      missing: 0.1,
      breaks: 1,
    },
    {
      name: t('Cellar', 'Cave'),
      element: FRONT,
      method: 'over cellar',
      wallThickness: 0.3,
      perimeter: 8,
      resistance: 3.66,
      depth: 2,
      height: 0.3,
      wall: 0.33,
      volume: 46,
    },
    {
      name: t('Garden side', 'Côté jardin'),
      element: BURIED,
      method: 'buried wall',
      wallThickness: 0.3,
      resistance: 3,
      depth: 2,
    },
  ],
  unheatedSpaces: [{ name: GARAGE, volume: 50, airtightness: 3 }],
  unheatedElements: [
    { name: t('Its walls and roof', 'Ses murs et sa toiture'), space: GARAGE, area: 40, u: 1.2 },
  ],
  windowTypes: [
    {
      name: CASEMENT,
      method: 'simplified',
      frame: 'PVC 5 chambers',
      panes: 'double',
      spacer: 'improved',
      uG: 1,
    },
    {
      name: ENTRANCE,
      method: 'door or façade',
      frame: 'wood type 3',
      size: 70,
      panes: 'double',
      uG: 1,
      glassArea: 1,
      frameArea: 0.6,
      edge: 4,
    },
    { name: DOME, method: 'rooflight', declaredU: 1.1, developedArea: 1.6, projectedArea: 1 },
  ],
  windowParts: [
    { name: t('Grilles', 'Grilles'), windowType: CASEMENT, area: 0.2 },
    { name: t('Panel', 'Panneau'), windowType: ENTRANCE, area: 0.4, u: 0.8, length: 2.6, psi: 0.02 },
  ],
  windows: [
    { name: t('Street', 'Rue'), area: 8, windowType: CASEMENT, shutter: { tightness: 4, resistance: 0.1 } },
    { name: t('Garden', 'Jardin'), area: 12, windowType: CASEMENT },
    { name: t('Entrance', 'Entrée'), area: 2, windowType: ENTRANCE, windowKind: 'door' },
    { name: t('Stairs', 'Escalier'), area: 1, windowType: DOME, windowKind: 'plastic', uG: 1.3 },
  ],
  junctionOption: 'B',
  junctions: [
    { name: t('Canopy', 'Auvent'), length: 2, type: 'balcony', link: 'point links' },
    { name: t('Parapet', 'Acrotère'), length: 14, type: 'outer corner', psi: -0.02 },
  ],
  pointJunctions: [
    { name: t('Railing posts', 'Potelets du garde-corps'), count: 4, material: 'metal', size: 0.05 },
  ],
  basicRules: [
    {
      name: t('Window jambs', 'Piédroits'),
      rule: 'contact',
      frame: 'plain',
      d1: 0.24,
      d2: 0.08,
      contact1: 0.05,
    },
    {
      name: t('Foot of the wall', 'Pied de mur'),
      rule: 'insulating part',
      ...{
        d1: 0.24,
        dPart: 0.14,
        d2: 0.1,
        lambda1: 0.05,
        lambdaPart: 0.055,
        lambda2: 0.025,
        contact1: 0.14,
        contact2: 0.1,
      },
    },
    { name: t('Party wall at the roof', 'Mitoyen en toiture'), rule: 'long path', path: 1.2 },
  ],
};

/** An invented terraced house that has something on every sheet for special cases. */
export const TOWN_HOUSE = {
  project: {
    name: t('Town house, special cases', 'Maison de ville, cas particuliers'),
    volume: 450,
    permitDate: '2020-06-15',
  },
  envelope: ENVELOPE,
};
