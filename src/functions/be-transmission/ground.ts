import { t } from '../../core/text';
import { groundFactor } from '../../methods/be-transmission/ground-simplified';
import { drt } from '../../methods/be-transmission/source';
import { number } from '../arguments';
import { declare } from '../declare';
import { TRANSMITTANCE } from '../measures';

export const A_GROUND = declare({
  id: 'A_GROUND',
  help: t(
    'Temperature reduction factor of a floor on the ground, simplified method',
    'Facteur de réduction de température d’un plancher sur sol, méthode simplifiée',
  ),
  clause: drt('15.2.1', 'Eq. 44'),
  args: { u_eq: number(t('U of the floor without R_se', 'U du plancher sans R_se'), TRANSMITTANCE) },
  unit: '',
  example: { args: [0.25], value: 0.8 },
  compute: ({ u_eq }, step) => groundFactor(u_eq, step),
});
