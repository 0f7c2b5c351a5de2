import { t } from '../../core/text';
import {
  defaultConductivity,
  hollowResistance,
  moistConductivity,
} from '../../methods/be-transmission/materials';
import { drt } from '../../methods/be-transmission/source';
import { choice, number, optional, text } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, FRACTION, THICKNESS } from '../measures';
import { edition, exposed } from './shared-arguments';

export const LAMBDA_U = declare({
  id: 'LAMBDA_U',
  help: t('Default design conductivity of a material', 'Conductivité de calcul par défaut d’un matériau'),
  clause: drt('A.2'),
  args: {
    material: text(
      t(
        'Its English or French name, as on the Materials sheet',
        'Son nom français ou anglais, comme sur la feuille Matériaux',
      ),
    ),
    density: optional(
      number(
        t(
          'Density, voids included, where the table has bands',
          'Masse volumique, creux compris, si le tableau a des tranches',
        ),
        {
          unit: 'kg/m³',
          min: 5,
          max: 12_000,
        },
      ),
    ),
    exposed,
    edition,
  },
  unit: 'W/(m·K)',
  example: { args: ['Clay bricks', 1260], value: 0.42 },
  compute: ({ material, ...use }, step) => defaultConductivity({ name: material, ...use }, step),
});

export const R_HOLLOW = declare({
  id: 'R_HOLLOW',
  help: t(
    'Default resistance of hollow blocks, hollow floors and plasterboard',
    'Résistance par défaut des blocs creux, hourdis et plaques de plâtre',
  ),
  clause: drt('annex B', 'Table B.1'),
  args: {
    product: choice(
      t('The product; a heavy block is over 1200 kg/m³', 'Le produit ; un bloc lourd dépasse 1200 kg/m³'),
      {
        'heavy block': { fr: 'bloc lourd', nl: 'zwaar blok' },
        'light block': { fr: 'bloc léger', nl: 'licht blok' },
        'clay floor, one void': {
          fr: 'hourdis en terre cuite, un creux',
          nl: 'holle baksteenvloer, één holte',
        },
        'clay floor, two voids': {
          fr: 'hourdis en terre cuite, deux creux',
          nl: 'holle baksteenvloer, twee holtes',
        },
        'concrete floor': { fr: 'hourdis en béton', nl: 'holle betonvloer' },
        plasterboard: { fr: 'plaque de plâtre', nl: 'gipsplaat' },
      },
    ),
    thickness: number(t('Its thickness', 'Son épaisseur'), THICKNESS),
  },
  unit: 'm²·K/W',
  example: { args: ['light block', 0.19], value: 0.35 },
  compute: ({ product, thickness }, step) => hollowResistance(product, thickness, step),
});

export const LAMBDA_MOIST = declare({
  id: 'LAMBDA_MOIST',
  help: t(
    'Design conductivity of a stony material from its declared one',
    'Conductivité de calcul d’un matériau pierreux d’après sa valeur déclarée',
  ),
  clause: drt('A.1', 'Eq. 53'),
  args: {
    conductivity: number(
      t('λ as measured at 10 °C, 90/90 fractile', 'λ mesuré à 10 °C, fractile 90/90'),
      CONDUCTIVITY,
    ),
    material: choice(t('Kind of material', 'Sorte de matériau'), {
      clay: { fr: 'terre cuite', nl: 'baksteen' },
      'calcium silicate': { fr: 'silico-calcaire', nl: 'kalkzandsteen' },
      concrete: { fr: 'béton', nl: 'beton' },
      'expanded-clay concrete': { fr: 'béton d’argile expansée', nl: 'beton met geëxpandeerde klei' },
      'other light concrete': { fr: 'autre béton léger', nl: 'ander licht beton' },
      'aerated concrete': { fr: 'béton cellulaire', nl: 'cellenbeton' },
      'polystyrene concrete': { fr: 'béton de polystyrène', nl: 'polystyreenbeton' },
      mortar: { fr: 'mortier', nl: 'mortel' },
    }),
    exposed,
    moisture: optional(
      number(
        t(
          'Moisture at the measurement: kg/kg for aerated and expanded-clay concrete, otherwise m³/m³',
          'Humidité lors de la mesure : kg/kg pour les bétons cellulaire et d’argile expansée, sinon m³/m³',
        ),
        FRACTION,
      ),
      0,
    ),
  },
  unit: 'W/(m·K)',
  example: { args: [0.3, 'clay', 'yes', 0.007], value: 0.5922, tolerance: 1e-4 },
  compute: (measured, step) => moistConductivity(measured, step),
});
