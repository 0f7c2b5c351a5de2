import { t, type Text } from '../../core/text';
import { choice, flag, number, optional } from '../arguments';
import { RESISTANCE, TRANSMITTANCE } from '../measures';

export const heatFlow = choice(
  t('Direction of the heat flow; horizontal for a wall', 'Sens du flux de chaleur ; horizontal pour un mur'),
  {
    horizontal: { fr: 'horizontal', nl: 'horizontaal' },
    up: {
      fr: 'ascendant',
      nl: 'opwaarts',
      also: ['upward', 'upwards', 'haut', 'vers le haut', 'montant', 'omhoog', 'naar boven'],
    },
    down: {
      fr: 'descendant',
      nl: 'neerwaarts',
      also: ['downward', 'downwards', 'bas', 'vers le bas', 'omlaag', 'naar beneden'],
    },
  },
);

export const boundary = choice(t('What the cold face meets', 'Ce que touche la face froide'), {
  outside: { fr: 'extérieur', nl: 'buiten', also: ['exterior'] },
  inside: { fr: 'intérieur', nl: 'binnen', also: ['interior'] },
  ground: { fr: 'sol', nl: 'grond', also: ['terre', 'bodem'] },
});

export const edition = optional(
  choice(
    t(
      'Edition: 2019 for Wallonia and Brussels, or Wallonia 2008',
      'Édition : 2019 pour la Wallonie et Bruxelles, ou Wallonie 2008',
    ),
    {
      '2019': { fr: '2019', nl: '2019' },
      '2008': { fr: '2008', nl: '2008' },
    },
  ),
  '2019',
);

export const exposed = optional(
  flag(t('May get wet, so that λ_Ue applies', 'Peut être mouillé : λ_Ue s’applique')),
  false,
);

export const correction = optional(
  number(t('Correction ΔU added to the result', 'Correction ΔU ajoutée au résultat'), {
    unit: 'W/(m²·K)',
    min: 0,
    max: 2,
  }),
  0,
);

export const transmittance = (help: Text) => number(help, TRANSMITTANCE);

/** A resistance that may be nil. */
export const resistance = (help: Text) =>
  number(help, { unit: RESISTANCE.unit, min: 0, max: RESISTANCE.max });

export const millimetres = (help: Text, min: number, max: number) =>
  number(help, { unit: 'mm', min, max, slip: 'Give millimetres.' });
