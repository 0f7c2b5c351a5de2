import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { t } from '../../../core/text';
import { opaquePanel } from '../../../methods/fr/glazing/assemblies';
import {
  centreOfGlass,
  usefulEmissivity,
  usefulTransmittance,
} from '../../../methods/fr/glazing/centre-of-glass';
import { thU } from '../../../methods/fr/sources';
import { choice, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { CONDUCTIVITY, degrees, POSITIVE_FRACTION, THICKNESS, TRANSMITTANCE } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { entriesOf, gapsOf, mixture } from './composition';
import { millimetres, position, U } from './shared-arguments';

export const FR_UG = declare({
  id: 'FR_UG',
  help: t(
    'Thermal transmittance at the centre of a glazing, unrounded',
    'Coefficient de transmission thermique en partie centrale d’un vitrage, non arrondi',
  ),
  clause: thU('2.3.1.1', 'Eq. 16'),
  args: {
    panes: entriesOf(number(t('Thickness of each pane', 'Épaisseur de chaque verre'), millimetres(0.1, 100))),
    gaps: entriesOf(
      number(
        t('Width of each gap; 0 for a single pane', 'Épaisseur de chaque lame ; 0 pour un simple vitrage'),
        millimetres(1, 100),
      ),
    ),
    emissivities: entriesOf(
      number(
        t(
          'Useful normal emissivities, two for each gap; 0.89 for uncoated glass',
          'Émissivités normales utiles, deux par lame ; 0,89 pour un verre non traité',
        ),
        POSITIVE_FRACTION,
      ),
    ),
    gas: optional(entriesOf(mixture)),
    fill: optional(
      entriesOf(
        number(
          t(
            'Certified share of the gas, or of each gas; the rest is air',
            'Taux de remplissage certifié du gaz, ou de chaque gaz ; le reste est de l’air',
          ),
          POSITIVE_FRACTION,
        ),
      ),
    ),
    // Not `optional`: 0 is a real tilt, and a blank cell read as horizontal errs on the safe side.
    tilt: {
      ...number(
        t(
          'Tilt; 0 is horizontal, so leave the argument out rather than point at a blank cell',
          'Inclinaison ; 0 est l’horizontale : omettez l’argument plutôt que de viser une cellule vide',
        ),
        degrees(0, 90),
      ),
      omitted: { value: 90 },
    },
  },
  unit: U,
  example: { args: [[4, 4], 16, [0.89, 0.03], 'argon', 0.9, 90], value: 1.124, tolerance: 0.001 },
  compute: (composition, step) =>
    centreOfGlass(composition.panes, gapsOf(composition), composition.tilt, step),
});

export const FR_EMISSIVITY = declare({
  id: 'FR_EMISSIVITY',
  help: t(
    'Useful normal emissivity of a coating, from the declared one',
    'Émissivité normale utile d’une couche, à partir de l’émissivité déclarée',
  ),
  clause: thU('2.3.1.3.2'),
  args: {
    declared: number(t('Declared normal emissivity', 'Émissivité normale déclarée'), POSITIVE_FRACTION),
    evidence: choice(t('What supports it', 'Ce qui la justifie'), {
      certified: { fr: 'certifiée', nl: 'gecertificeerd' },
      'test report': { fr: 'rapport d’essai', nl: 'proefverslag' },
      none: { fr: 'aucune', nl: 'geen' },
    }),
  },
  unit: '',
  example: { args: [0.05, 'test report'], value: 0.07 },
  compute: ({ declared, evidence }, step) => usefulEmissivity(declared, evidence, step),
});

export const FR_UG_DECLARED = declare({
  id: 'FR_UG_DECLARED',
  help: t('Useful U_g of a CE-marked glazing', 'U_g utile d’un vitrage marqué CE'),
  clause: thU('2.2.1.1'),
  args: {
    u_declared: number(
      t('U_g,d declared under the CE mark', 'U_g,d déclaré dans le cadre du marquage CE'),
      TRANSMITTANCE,
    ),
    kind: choice(t('Low-emissivity coating and fill', 'Couche basse émissivité et remplissage'), {
      'coated with gas': { fr: 'à couche et gaz', nl: 'gecoat met gas' },
      'coated with air': { fr: 'à couche et air', nl: 'gecoat met lucht' },
      uncoated: { fr: 'non traité', nl: 'ongecoat' },
    }),
  },
  unit: U,
  example: { args: [1.1, 'coated with gas'], value: 1.21 },
  compute: ({ u_declared, kind }, step) => usefulTransmittance(u_declared, kind, step),
});

export const FR_UP = declare({
  id: 'FR_UP',
  help: t(
    'Thermal transmittance at the centre of an opaque panel',
    'Coefficient de transmission thermique en partie centrale d’un panneau opaque',
  ),
  clause: thU('2.3.1.2', 'Eq. 16'),
  args: {
    thicknesses: listOf(
      number(t('Thickness of each solid layer', 'Épaisseur de chaque couche solide'), THICKNESS),
    ),
    conductivities: listOf(number(t('λ of each layer', 'λ de chaque couche'), CONDUCTIVITY)),
    gap: optional(
      number(t('Unventilated vertical air layer', 'Lame d’air verticale non ventilée'), millimetres(0, 300)),
      0,
    ),
    position,
  },
  unit: U,
  example: { args: [0.028, 0.035, 10], value: 0.892857 },
  compute: ({ thicknesses, conductivities, gap, position }, step) => {
    if (gap > 0 && position === 'horizontal') {
      throw new InputError('gap has a default resistance only where position is vertical.', thU('2.3.1.2'));
    }
    const layers = rowsOf({ thicknesses, conductivities }).map(
      (row) => entryOf(row, 'thicknesses') / entryOf(row, 'conductivities'),
    );
    return opaquePanel(sum(layers), gap, position, step);
  },
});
