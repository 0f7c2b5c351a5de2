import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import {
  defaultJointFraction,
  jointFraction,
  masonryConductivity,
  TIMBER_FRACTIONS,
  timberFraction,
} from '../../methods/be-transmission/fractions';
import { drt } from '../../methods/be-transmission/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, FRACTION, THICKNESS } from '../measures';
import { millimetres } from './shared-arguments';

export const F_TIMBER = declare({
  id: 'F_TIMBER',
  help: t('Timber fraction of a layer, from the spacing', 'Fraction de bois d’une couche, d’après l’entraxe'),
  clause: drt('G.4', 'Eq. 90'),
  args: {
    width: number(t('Width of the members', 'Largeur des éléments'), THICKNESS),
    spacing: number(t('Mean spacing, centre to centre', 'Entraxe moyen'), { ...THICKNESS, max: 10 }),
    noggings: optional(flag(t('With noggings', 'Avec entretoises')), false),
  },
  unit: '',
  example: { args: [0.038, 0.4, 'yes'], value: 0.105 },
  compute: ({ width, spacing, noggings }, step) => {
    const fraction = timberFraction(width, spacing, noggings, step);
    if (fraction >= 1) throw new InputError('width must be less than spacing.');
    return fraction;
  },
});

export const F_TIMBER_DEFAULT = declare({
  id: 'F_TIMBER_DEFAULT',
  help: t('Default timber fraction of a layer', 'Fraction de bois par défaut d’une couche'),
  clause: drt('G.4', 'Table G.1'),
  args: {
    structure: choice(t('The timber in the layer', 'Le bois dans la couche'), {
      purlins: { fr: 'pannes', nl: 'gordingen' },
      rafters: { fr: 'chevrons', nl: 'kepers' },
      trusses: { fr: 'fermettes', nl: 'spanten' },
      joists: { fr: 'poutres', nl: 'balken', also: ['solives'] },
      studs: { fr: 'ossature', nl: 'houtskelet', also: ['montants'] },
    }),
  },
  unit: '',
  example: { args: ['rafters'], value: 0.2 },
  compute: ({ structure }, step) =>
    step.byDefault('f', '', drt('G.4', 'Table G.1'), TIMBER_FRACTIONS[structure], structure),
});

export const F_JOINT = declare({
  id: 'F_JOINT',
  help: t('Share of mortar in the face of masonry', 'Fraction de joint d’une maçonnerie'),
  clause: drt('G.3.1', 'Eq. 89'),
  args: {
    length: millimetres(t('Length of a block', 'Longueur d’un bloc'), 20, 3000),
    height: millimetres(t('Height of a block', 'Hauteur d’un bloc'), 20, 3000),
    joint: millimetres(t('Width of the joints', 'Épaisseur des joints'), 0.5, 50),
  },
  unit: '',
  example: { args: [290, 140, 10], value: 0.0977778 },
  compute: ({ length, height, joint }, step) => jointFraction(length, height, joint, step),
});

const conductivities = {
  lambda_block: number(t('λ of the bricks or blocks', 'λ des briques ou blocs'), CONDUCTIVITY),
  lambda_mortar: number(t('λ of the mortar', 'λ du mortier'), CONDUCTIVITY),
};

export const F_JOINT_DEFAULT = declare({
  id: 'F_JOINT_DEFAULT',
  help: t('Default share of mortar in masonry', 'Fraction de joint par défaut d’une maçonnerie'),
  clause: drt('G.3.1'),
  args: {
    ...conductivities,
    leaf: choice(t('Inner or outer masonry', 'Maçonnerie intérieure ou extérieure'), {
      inner: { fr: 'intérieure', nl: 'binnen' },
      outer: { fr: 'extérieure', nl: 'buiten' },
    }),
  },
  unit: '',
  example: { args: [0.32, 0.93, 'inner'], value: 0.16 },
  compute: ({ lambda_block, lambda_mortar, leaf }, step) =>
    defaultJointFraction(lambda_block, lambda_mortar, leaf, step),
});

export const LAMBDA_MASONRY = declare({
  id: 'LAMBDA_MASONRY',
  help: t(
    'Equivalent conductivity of masonry with its joints',
    'Conductivité équivalente d’une maçonnerie avec ses joints',
  ),
  clause: drt('G.3.1', 'Eq. 88'),
  args: { ...conductivities, fraction: number(t('Share of mortar', 'Fraction de joint'), FRACTION) },
  unit: 'W/(m·K)',
  example: { args: [0.32, 0.93, 0.16], value: 0.4176 },
  compute: ({ lambda_block, lambda_mortar, fraction }, step) =>
    masonryConductivity(lambda_block, lambda_mortar, fraction, step),
});
