import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import {
  fastenerCorrection,
  rainCorrection,
  sprayedResistance,
} from '../../methods/be-transmission/corrections';
import { drt } from '../../methods/be-transmission/source';
import { taperedTransmittance } from '../../methods/be-transmission/tapered';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, POSITIVE_FRACTION, RESISTANCE, THICKNESS } from '../measures';
import { edition } from './shared-arguments';

const insulation = {
  thickness: number(t('Thickness of the insulation', 'Épaisseur de l’isolant'), THICKNESS),
  conductivity: number(t('λ of the insulation', 'λ de l’isolant'), CONDUCTIVITY),
};
const total = number(
  t('R_T of the element, without any correction', 'R_T de la paroi, sans aucune correction'),
  RESISTANCE,
);

export const DELTA_U_F = declare({
  id: 'DELTA_U_F',
  help: t(
    'Correction of U for fasteners through the insulation',
    'Correction de U pour les fixations qui traversent l’isolant',
  ),
  clause: drt('7.2.3', 'Eq. 12'),
  args: {
    ...insulation,
    r_total: total,
    fixing: optional(
      choice(
        t(
          'Kind of fixing; only wall ties have defaults',
          'Sorte de fixation ; seuls les crochets de mur ont des valeurs par défaut',
        ),
        {
          'wall ties': { fr: 'crochets de mur', nl: 'spouwhaken' },
          other: { fr: 'autre', nl: 'andere' },
          'between metal sheets': { fr: 'entre tôles', nl: 'tussen metaalplaten' },
        },
      ),
      'wall ties',
    ),
    count: optional(
      number(t('Fixings a square metre', 'Fixations par mètre carré'), { unit: '1/m²', above: 0, max: 100 }),
    ),
    section: optional(
      number(t('Section of one fixing', 'Section d’une fixation'), {
        unit: 'm²',
        above: 0,
        max: 0.005,
        slip: 'Give m², not mm²: 13 mm² is 0.000013.',
      }),
    ),
    lambda_fixing: optional(number(t('λ of the fixings', 'λ des fixations'), CONDUCTIVITY)),
    length: optional(
      number(
        t('Length within the insulation, if recessed', 'Longueur dans l’isolant, si la fixation est noyée'),
        THICKNESS,
      ),
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [0.1, 0.025, 5], value: 0.01664 },
  compute: ({ thickness, conductivity, r_total, fixing, lambda_fixing, ...rest }, step) =>
    fastenerCorrection(
      {
        ...rest,
        kind: fixing,
        insulation: { thickness, conductivity },
        total: r_total,
        conductivity: lambda_fixing,
      },
      step,
    ),
});

export const DELTA_U_R = declare({
  id: 'DELTA_U_R',
  help: t(
    'Correction of U for rain under the XPS of an inverted roof',
    'Correction de U pour la pluie sous le XPS d’une toiture inversée',
  ),
  clause: drt('7.2.4.2', 'Eq. 13'),
  args: {
    r_xps: number(t('R of the XPS above the membrane', 'R du XPS au-dessus de la membrane'), RESISTANCE),
    r_total: total,
    finish: optional(
      choice(t('Boards under open ballast, or a green roof', 'Plaques sous lest ouvert, ou toit vert'), {
        'square edges': { fr: 'bords droits', nl: 'rechte randen' },
        'rebated edges': { fr: 'bords rainurés', nl: 'sponningen' },
        'green roof': { fr: 'toit vert', nl: 'groendak' },
      }),
      'square edges',
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [5, 5.5], value: 0.06 },
  compute: ({ r_xps, r_total, finish }, step) => rainCorrection(r_xps, r_total, finish, step),
});

export const R_PUR = declare({
  id: 'R_PUR',
  help: t('Resistance of polyurethane sprayed on site', 'Résistance du polyuréthane projeté in situ'),
  clause: drt('7.3', 'Eq. 14'),
  args: {
    ...insulation,
    element: choice(t('Where it is sprayed', 'Où il est projeté'), {
      floor: { fr: 'plancher', nl: 'vloer' },
      roof: { fr: 'toiture', nl: 'dak' },
      wall: { fr: 'mur', nl: 'muur' },
    }),
    edition,
  },
  unit: 'm²·K/W',
  example: { args: [0.1, 0.025, 'floor'], value: 3.7 },
  compute: ({ thickness, conductivity, element, edition }, step) =>
    sprayedResistance(thickness / conductivity, element, edition, step),
});

export const U_TAPERED = declare({
  id: 'U_TAPERED',
  help: t(
    'Mean transmittance of one part of a roof with a tapered layer',
    'Coefficient U moyen d’une partie de toiture à couche inclinée',
  ),
  clause: drt('7.4.3', 'Eq. 15–18'),
  args: {
    shape: choice(
      t(
        'A rectangle, or a triangle: thickest or thinnest at its apex, or of three depths (since 2019)',
        'Un rectangle, ou un triangle : le plus épais ou le plus mince à sa pointe, ou à trois épaisseurs (depuis 2019)',
      ),
      {
        rectangle: { fr: 'rectangle', nl: 'rechthoek' },
        'thick apex': { fr: 'pointe épaisse', nl: 'dikke top' },
        'thin apex': { fr: 'pointe mince', nl: 'dunne top' },
        'three depths': { fr: 'trois épaisseurs', nl: 'drie diktes' },
      },
    ),
    r_0: number(
      t(
        'R_T without the wedge, surfaces included',
        'R_T sans la partie inclinée, échanges superficiels compris',
      ),
      RESISTANCE,
    ),
    thickness: number(
      t('Greatest thickness of the wedge', 'Épaisseur maximale de la partie inclinée'),
      THICKNESS,
    ),
    conductivity: number(t('λ of the wedge', 'λ de la partie inclinée'), CONDUCTIVITY),
    slope: number(
      t('Slope of the layer, at most 0.05', 'Pente de la couche, au plus 0,05'),
      POSITIVE_FRACTION,
    ),
    middle_thickness: optional(
      number(
        t(
          'Thickness at the middle corner, for three depths',
          'Épaisseur à la pointe intermédiaire, pour trois épaisseurs',
        ),
        THICKNESS,
      ),
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: ['rectangle', 4, 0.1, 0.025, 0.02], value: Math.LN2 / 4 },
  compute: ({ shape, r_0, thickness, conductivity, slope, middle_thickness }, step) => {
    if ((shape === 'three depths') !== (middle_thickness !== undefined)) {
      throw new InputError('middle_thickness goes with the shape "three depths", and with no other.');
    }
    const [greatest, middle] = [thickness / conductivity, (middle_thickness ?? 0) / conductivity];
    return taperedTransmittance({ shape, base: r_0, greatest, middle, slope }, step);
  },
});
