import { t } from '../../../core/text';
import { daysIn } from '../../../methods/lu/calendar';
import { internalGains } from '../../../methods/lu/dwelling/heating-need';
import {
  CLIMATE_TABLE,
  irradiance,
  outdoorTemperature,
  paneFactor,
  projectionLevel,
  SHADE_LEVELS,
  shadingFactor,
  simplifiedShading,
  standardG,
} from '../../../methods/lu/dwelling/sun';
import { hab } from '../../../methods/lu/source';
import { choice, flag, month, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { a_n, category, orientation, slope } from '../shared-arguments';
import { OBSTACLES, SURROUNDINGS } from '../words/dwelling';

const SHADE_ANGLE = { unit: '°', above: 0, max: 90 };

export const LU_THETA_E = declare({
  id: 'LU_THETA_E',
  help: t(
    'Mean outdoor temperature of a month in Luxembourg',
    'Température extérieure moyenne d’un mois au Luxembourg',
  ),
  clause: CLIMATE_TABLE,
  args: { month },
  unit: '°C',
  example: { args: [7], value: 16.9 },
  compute: ({ month }, step) => outdoorTemperature(month, step),
});

export const LU_DAYS = declare({
  id: 'LU_DAYS',
  help: t('Days of a month', 'Nombre de jours d’un mois'),
  clause: hab('5.2.1.2'),
  args: { month },
  unit: 'd',
  example: { args: [2], value: 28 },
  compute: ({ month }, step) => step('t_M', 'd', hab('5.2.1.2'), daysIn(month)),
});

export const LU_I_S = declare({
  id: 'LU_I_S',
  help: t(
    'Mean irradiance on a window in one month',
    'Intensité moyenne mensuelle du rayonnement solaire sur une fenêtre',
  ),
  clause: CLIMATE_TABLE,
  args: {
    month,
    orientation,
    slope,
    geometric_mean: optional(
      flag(
        t(
          'Between two compass points take their geometric mean, not the nearer',
          'Entre deux orientations, prendre leur moyenne géométrique et non la plus proche',
        ),
      ),
      false,
    ),
  },
  unit: 'W/m²',
  example: { args: [1, 45, 90], value: 33 },
  compute: ({ month, orientation, slope, geometric_mean }, step) =>
    irradiance(month, { orientation, slope }, geometric_mean, step),
});

export const LU_F_W_V = declare({
  id: 'LU_F_W_V',
  help: t(
    'Reduction of a window’s gains for oblique sun and dirt',
    'Réduction des gains d’une fenêtre pour incidence oblique et encrassement',
  ),
  clause: hab('5.2.1.8', 'Table 13'),
  args: { orientation, slope },
  unit: '',
  example: { args: [0, 90], value: 0.741 },
  compute: ({ orientation, slope }, step) => paneFactor({ orientation, slope }, step),
});

export const LU_G_STANDARD = declare({
  id: 'LU_G_STANDARD',
  help: t('Standard g-value of uncoated glazing', 'Valeur g standard d’un vitrage sans couche'),
  clause: hab('5.2.1.8', 'Table 12'),
  args: {
    glazing: choice(t('Glazing', 'Vitrage'), {
      single: { fr: 'simple', nl: 'enkel' },
      double: { fr: 'double', nl: 'dubbel' },
      coated: { fr: 'à couche', nl: 'gecoat' },
    }),
  },
  unit: '',
  example: { args: ['double'], value: 0.75 },
  compute: ({ glazing }, step) => standardG(glazing, step),
});

export const LU_F_SHADE = declare({
  id: 'LU_F_SHADE',
  help: t(
    'Shading factor of a window for one kind of obstacle',
    'Facteur d’ombrage partiel d’une fenêtre pour un type d’obstacle',
  ),
  clause: hab('5.2.1.8', 'Tables 14 to 16'),
  args: {
    obstacle: choice(t('Obstacle', 'Obstacle'), OBSTACLES),
    orientation,
    slope,
    angle: optional(
      number(
        t(
          'Angle from the window’s centre; for a fin, the one on the south side',
          'Angle vu du centre de la fenêtre ; pour un surplomb latéral, celui du côté sud',
        ),
        SHADE_ANGLE,
      ),
    ),
    other_fin: optional(
      number(
        t('Angle of the fin on the other side', 'Angle du surplomb latéral de l’autre côté'),
        SHADE_ANGLE,
      ),
    ),
  },
  unit: '',
  example: { args: ['overhang', 45, 90, 30], value: 0.905 },
  compute: ({ obstacle, orientation, slope, angle, other_fin }, step) =>
    shadingFactor({ obstacle, orientation, slope, angle, otherFin: other_fin }, step),
});

export const LU_F_HORIZON_EXISTING = declare({
  id: 'LU_F_HORIZON_EXISTING',
  help: t(
    'Simplified shading factor of an existing dwelling for its surroundings',
    'Facteur d’ombrage simplifié d’un bâtiment existant pour son environnement',
  ),
  clause: hab('5.7.4', 'Table 19'),
  args: {
    surroundings: choice(
      t(
        'Surroundings: a horizon of about 15°, 20°, 25° or 30°',
        'Environnement : horizon d’environ 15°, 20°, 25° ou 30°',
      ),
      SURROUNDINGS,
    ),
  },
  unit: '',
  example: { args: ['urban'], value: 0.7 },
  compute: ({ surroundings }, step) => simplifiedShading('horizon', SHADE_LEVELS.indexOf(surroundings), step),
});

export const LU_F_PROJECTION_EXISTING = declare({
  id: 'LU_F_PROJECTION_EXISTING',
  help: t(
    'Simplified shading factor of an existing dwelling for a projection',
    'Facteur d’ombrage simplifié d’un bâtiment existant pour un surplomb',
  ),
  clause: hab('5.7.4', 'Table 19'),
  args: {
    obstacle: choice(t('Obstacle', 'Obstacle'), {
      overhang: OBSTACLES.overhang,
      'side fin': OBSTACLES['side fin'],
    }),
    depth: number(t('Depth of the projection', 'Profondeur du surplomb'), {
      unit: 'm',
      min: 0,
      max: 20,
      slip: 'Give metres.',
    }),
  },
  unit: '',
  example: { args: ['side fin', 0.5], value: 0.9 },
  compute: ({ obstacle, depth }, step) => simplifiedShading(obstacle, projectionLevel(depth), step),
});

export const LU_QI_MONTH = declare({
  id: 'LU_QI_MONTH',
  help: t(
    'Internal gains of a dwelling in one month',
    'Gains de chaleur internes mensuels d’un bâtiment d’habitation',
  ),
  clause: hab('5.2.1.7'),
  args: { month, category, a_n },
  unit: 'kWh',
  example: { args: [1, 'house', 170], value: 354.144 },
  compute: ({ month, category, a_n }, step) => internalGains(month, category, a_n, step),
});
