import { t, type Text } from '../../core/text';
import { insulationResistance } from '../../methods/be-certification/insulation';
import {
  baseResistance,
  constructionResistance,
  opaqueTransmittance,
} from '../../methods/be-certification/opaque';
import { cert } from '../../methods/be-certification/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { RESISTANCE, THICKNESS } from '../measures';
import { BUILDING_WORDS, ELEMENT_WORDS, INSULATION_WORDS, KNOWLEDGE_WORDS, STRUCTURE_WORDS } from './words';

const element = choice(t('Kind of element', 'Type de paroi'), ELEMENT_WORDS);

const airSpace = optional(
  choice(
    t('Air space; slightly ventilated counts as unventilated', 'Lame d’air ; peu ventilée vaut non ventilée'),
    {
      none: { fr: 'aucune', nl: 'geen', also: ['unknown', 'inconnue', 'onbekend'] },
      unventilated: { fr: 'non ventilée', nl: 'niet geventileerd' },
      'well ventilated': { fr: 'très ventilée', nl: 'sterk geventileerd' },
    },
  ),
  'none',
);

const depth = optional(
  number(
    t(
      'Mean depth of a buried wall, or of the soil on a buried roof',
      'Profondeur moyenne d’un mur enterré, ou de la terre sur une toiture enterrée',
    ),
    { ...THICKNESS, max: 30 },
  ),
);

const layer = (help: Text) =>
  optional(number(help, { unit: RESISTANCE.unit, min: 0, max: RESISTANCE.max }), 0);

export const CERT_R_INSUL = declare({
  id: 'CERT_R_INSUL',
  help: t(
    'Thermal resistance of a layer of insulation, from what is known of it',
    'Résistance thermique d’une couche d’isolant, selon ce que l’on en sait',
  ),
  clause: cert('U.3.1'),
  args: {
    knowledge: choice(t('What is known of the insulation', 'Ce que l’on sait de l’isolant'), KNOWLEDGE_WORDS),
    element,
    material: optional(choice(t('Type of insulation', 'Type d’isolant'), INSULATION_WORDS)),
    thickness: optional(
      number(t('Thickness of the insulation', 'Épaisseur de l’isolant'), { ...THICKNESS, max: 1 }),
    ),
    resistance: optional(number(t('Proven resistance', 'Résistance prouvée'), RESISTANCE)),
    side: optional(
      choice(t('Place in an outer or buried wall', 'Position dans un mur extérieur ou enterré'), {
        'cavity or outside': { fr: 'coulisse ou extérieur', nl: 'spouw of buitenzijde' },
        inside: { fr: 'intérieur', nl: 'binnenzijde' },
      }),
    ),
    year: optional(
      number(
        t(
          'Year in which the element was built or last renovated, if known',
          'Année de construction ou de dernière rénovation de la paroi, si connue',
        ),
        { unit: '', min: 1000, max: 2100, whole: true },
      ),
    ),
    building: optional(
      choice(
        t(
          'What the building suggests about its insulation',
          'Ce que le bâtiment laisse présumer de son isolation',
        ),
        BUILDING_WORDS,
      ),
      'other',
    ),
  },
  unit: 'm²·K/W',
  example: { args: ['thickness and type known', 'outer wall', 'mineral wool', 0.11], value: 2.5 },
  compute: insulationResistance,
});

export const CERT_R_BASE = declare({
  id: 'CERT_R_BASE',
  help: t(
    'Thermal resistance of an element without its insulation, air space and facing',
    'Résistance thermique d’une paroi hors isolant, lame d’air et parement',
  ),
  clause: cert('U.3.3'),
  args: {
    element,
    structure: optional(
      choice(
        t(
          'What it is built of; for a roof or floor only aerated concrete matters',
          'Sa composition ; pour une toiture ou un plancher, seul le béton cellulaire compte',
        ),
        STRUCTURE_WORDS,
      ),
      'unknown',
    ),
    thickness: optional(number(t('Thickness of a wall', 'Épaisseur d’un mur'), THICKNESS)),
  },
  unit: 'm²·K/W',
  example: { args: ['outer wall', 'perforated clay blocks', 0.14], value: 0.5 },
  compute: ({ element, structure, thickness }, step) => baseResistance(element, structure, thickness, step),
});

export const CERT_R_OPAQUE = declare({
  id: 'CERT_R_OPAQUE',
  help: t(
    'Thermal resistance of an opaque element from surface to surface',
    'Résistance thermique d’une paroi opaque, de surface à surface',
  ),
  clause: cert('U.3', 'Eq. 245'),
  args: {
    element,
    r_base: number(t('Base resistance', 'Résistance de base'), RESISTANCE),
    r_insul_1: layer(t('First layer of insulation', 'Première couche d’isolant')),
    r_insul_2: layer(t('Second layer of insulation', 'Deuxième couche d’isolant')),
    air_space: airSpace,
    cavity_wall: optional(flag(t('A cavity wall with a facing', 'Mur creux avec parement')), false),
    depth,
  },
  unit: 'm²·K/W',
  example: { args: ['outer wall', 0.5, 1, null, 'unventilated', 'yes'], value: 1.74 },
  compute: ({ element, r_base, r_insul_1, r_insul_2, air_space, cavity_wall, depth }, step) =>
    constructionResistance(
      {
        element,
        base: r_base,
        insulation: r_insul_1 + r_insul_2,
        airSpace: air_space,
        cavityWall: cavity_wall,
        depth,
      },
      step,
    ),
});

export const CERT_U_OPAQUE = declare({
  id: 'CERT_U_OPAQUE',
  help: t(
    'Thermal transmittance of an opaque element, rounded to 1 decimal above 1 and otherwise to 2',
    'Coefficient U d’une paroi opaque, arrondi à 1 décimale au-delà de 1 et sinon à 2',
  ),
  clause: cert('U.2'),
  args: {
    element,
    r: number(t('Resistance from surface to surface', 'Résistance de surface à surface'), RESISTANCE),
    air_space: airSpace,
    depth,
  },
  unit: 'W/(m²·K)',
  example: { args: ['outer wall', 1.74], value: 0.52 },
  compute: ({ element, r, air_space, depth }, step) =>
    opaqueTransmittance({ element, airSpace: air_space, depth }, r, step),
});
