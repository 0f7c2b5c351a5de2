import { t } from '../../../core/text';
import { defaultRooflight, defaultUpstand } from '../../../methods/fr/glazing/default-values';
import { thU } from '../../../methods/fr/sources';
import { choice, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { LINEAR_TRANSMITTANCE, TRANSMITTANCE } from '../../measures';
import { metres, U } from './shared-arguments';

export const FR_PSI_UPSTAND = declare({
  id: 'FR_PSI_UPSTAND',
  help: t(
    'Default Ψ_1 of the upstand of an individual rooflight',
    'Ψ_1 par défaut de la costière d’un lanterneau ponctuel',
  ),
  clause: thU('3.8.1', 'Tables LI, LII'),
  args: {
    upstand: choice(
      t(
        'Material and insulation. λ is at most 0.05 in metal and 0.045 in polyester; "fair" is 0.1 to 0.15',
        'Matériau et isolant. λ vaut au plus 0,05 en métal et 0,045 en polyester ; « médiocre » : 0,1 à 0,15',
      ),
      {
        'bare metal': { fr: 'métal non isolé', nl: 'ongeïsoleerd metaal' },
        'metal with 15 mm': { fr: 'métal isolé 15 mm', nl: 'metaal met 15 mm' },
        'metal with 30 mm': { fr: 'métal isolé 30 mm', nl: 'metaal met 30 mm' },
        'bare polyester': { fr: 'polyester non isolé', nl: 'ongeïsoleerd polyester' },
        'polyester with fair 20 mm': { fr: 'polyester médiocre 20 mm', nl: 'polyester met matige 20 mm' },
        'polyester with 20 mm': { fr: 'polyester isolé 20 mm', nl: 'polyester met 20 mm' },
        'polyester with 35 mm': { fr: 'polyester isolé 35 mm', nl: 'polyester met 35 mm' },
      },
    ),
    height: number(
      t(
        'Height H above the roof insulation, 0.15 to 0.45',
        'Hauteur H au-dessus de l’isolant de toiture, de 0,15 à 0,45',
      ),
      metres(2),
    ),
    frame: choice(
      t(
        'Fixed, or opening with a frame lower than 50 mm or not',
        'Fixe, ou ouvrant à cadre de moins de 50 mm ou non',
      ),
      {
        fixed: { fr: 'fixe', nl: 'vast' },
        'low frame': { fr: 'cadre bas', nl: 'laag kader' },
        'high frame': { fr: 'cadre haut', nl: 'hoog kader' },
      },
    ),
  },
  unit: LINEAR_TRANSMITTANCE.unit,
  example: { args: ['metal with 30 mm', 0.3, 'fixed'], value: 1 },
  compute: ({ upstand, height, frame }, step) => defaultUpstand(upstand, height, frame, step),
});

export const FR_UW_ROOFLIGHT_TABLE = declare({
  id: 'FR_UW_ROOFLIGHT_TABLE',
  help: t('Default U_w of a common individual rooflight', 'U_w par défaut d’un lanterneau ponctuel courant'),
  clause: thU('3.8.2', 'Tables LIII-LVI'),
  args: {
    size: choice(t('Leaves and inner size in m', 'Vantaux et dimensions intérieures en m'), {
      'single 1 x 1': { fr: 'simple 1 x 1', nl: 'enkel 1 x 1' },
      'single 2 x 2': { fr: 'simple 2 x 2', nl: 'enkel 2 x 2' },
      'double 1.5 x 1.5': { fr: 'double 1.5 x 1.5', nl: 'dubbel 1.5 x 1.5', also: ['double 1,5 x 1,5'] },
      'double 2 x 3': { fr: 'double 2 x 3', nl: 'dubbel 2 x 3' },
    }),
    psi_1: number(t('Ψ_1 of the upstand', 'Ψ_1 de la costière'), LINEAR_TRANSMITTANCE),
    u_t: number(t('U_t of the translucent sheet', 'U_t de la plaque translucide'), TRANSMITTANCE),
    ratio: optional(
      number(
        t(
          'Developed area of the sheet over the opening, A_t/A_p',
          'Aire développée de la plaque rapportée à la trémie, A_t/A_p',
        ),
        { unit: '', min: 0.2, max: 4 },
      ),
      1,
    ),
  },
  unit: U,
  example: { args: ['single 1 x 1', 0.7, 2], value: 4.8 },
  compute: ({ size, psi_1, u_t, ratio }, step) => defaultRooflight(size, psi_1, u_t, ratio, step),
});
