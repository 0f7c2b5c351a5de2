import { t } from '../../../core/text';
import { choice, type Measure, number, optional } from '../../arguments';
import { AREA, LINEAR_TRANSMITTANCE, POSITIVE_FRACTION, TRANSMITTANCE } from '../../measures';

export const U = TRANSMITTANCE.unit;

export const millimetres = (min: number, max: number): Measure => ({
  unit: 'mm',
  min,
  max,
  slip: 'Give millimetres.',
});

/** The dimension of a profile, a cavity or a box. */
export const metres = (max: number): Measure => ({
  unit: 'm',
  min: 0.0001,
  max,
  slip: 'Give metres, not millimetres.',
});

export const WINDOW_U = { ...TRANSMITTANCE, max: 7 };
export const EDGE = { unit: 'm', min: 0, max: 10_000 } satisfies Measure;
export const PANEL = { u_p: TRANSMITTANCE, a_p: AREA, psi_p: LINEAR_TRANSMITTANCE, l_p: EDGE };

export const position = optional(
  choice(t('Vertical from 60° of slope', 'Vertical à partir de 60° de pente'), {
    vertical: { fr: 'vertical', nl: 'verticaal', also: ['verticale'] },
    horizontal: { fr: 'horizontal', nl: 'horizontaal', also: ['horizontale'] },
  }),
  'vertical',
);

export const emissivity = number(
  t(
    'Useful normal emissivity; 0.89 for uncoated glass',
    'Émissivité normale utile ; 0,89 pour un verre non traité',
  ),
  POSITIVE_FRACTION,
);

export const glazingU = number(t('U_g of the glazing', 'U_g du vitrage'), TRANSMITTANCE);
export const frameU = number(t('U_f of the frame', 'U_f de la menuiserie'), TRANSMITTANCE);

export const modelFlow = number(
  t('Heat flow through the 2D model of the section', 'Flux à travers le modèle 2D de la section'),
  { unit: 'W/m', min: 0.001, max: 1000 },
);

export const difference = number(
  t(
    'Temperature difference between inside and outside',
    'Différence de température entre l’intérieur et l’extérieur',
  ),
  { unit: 'K', min: 0.1, max: 100 },
);
