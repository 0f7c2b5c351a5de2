import { t, type Text } from '../../core/text';
import { monthLength, outdoorTemperature, TABLE_1 } from '../../methods/be-per/climate';
import { insolation } from '../../methods/be-per/insolation';
import { planeOf } from '../../methods/be-per/plane';
import { per } from '../../methods/be-per/source';
import { month, number, optional } from '../arguments';
import { declare } from '../declare';
import { degrees } from '../measures';
import { orientation, slope } from './shared-arguments';

export const THETA_E = declare({
  id: 'THETA_E',
  help: t('Mean outdoor temperature of a month at Uccle', 'Température extérieure moyenne d’un mois à Uccle'),
  clause: TABLE_1,
  args: { month },
  unit: '°C',
  example: { args: ['January'], value: 3.2 },
  compute: ({ month }, step) => outdoorTemperature(month, step),
});

export const T_MONTH = declare({
  id: 'T_MONTH',
  help: t(
    'Length of a month in megaseconds, so that W × Ms gives MJ',
    'Longueur d’un mois en mégasecondes : W × Ms donne des MJ',
  ),
  clause: TABLE_1,
  args: { month },
  unit: 'Ms',
  example: { args: [2], value: 2.4192 },
  compute: ({ month }, step) => monthLength(month, step),
});

const shadingAngle = (help: Text, max: number) => optional(number(help, degrees(0, max)), 0);

export const INSOLATION = declare({
  id: 'INSOLATION',
  help: t(
    'Monthly insolation of a plane behind its fixed shading',
    'Ensoleillement mensuel d’un plan, compte tenu de son ombrage fixe',
  ),
  clause: per('annex C'),
  args: {
    month,
    orientation,
    slope,
    alpha_h: shadingAngle(
      t(
        'Obstacle angle. For default shading give 25 (heating) or 15 (summer) and no other angle',
        'Angle d’obstruction. Pour l’ombrage par défaut, donner 25 (chauffage) ou 15 (été) sans autre angle',
      ),
      90,
    ),
    alpha_v: shadingAngle(t('Overhang angle', 'Angle de saillie dans le plan vertical'), 180),
    alpha_sl: shadingAngle(
      t('Angle of the left fin, looking outward', 'Angle de saillie à gauche, vu de l’intérieur'),
      180,
    ),
    alpha_sr: shadingAngle(
      t('Angle of the right fin, looking outward', 'Angle de saillie à droite, vu de l’intérieur'),
      180,
    ),
  },
  unit: 'MJ/m²',
  example: { args: [1, 180, 90], value: 25.3515 },
  compute: ({ month, orientation, slope, alpha_h, alpha_v, alpha_sl, alpha_sr }, step) => {
    const shading = { obstacle: alpha_h, overhang: alpha_v, left: alpha_sl, right: alpha_sr };
    return insolation(month, planeOf(orientation, slope), shading, step);
  },
});
