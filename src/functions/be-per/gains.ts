import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { internalGains, monthlySolarFactor } from '../../methods/be-per/gains';
import { per } from '../../methods/be-per/source';
import { volumesOf } from '../../methods/be-per/volumes';
import { month, number, optional } from '../arguments';
import { declare } from '../declare';
import { FRACTION, POSITIVE_FRACTION } from '../measures';
import { unitVolume, volume } from './shared-arguments';

export const QI_MONTH = declare({
  id: 'QI_MONTH',
  help: t(
    'Internal gains of an energy sector in one month',
    'Gains internes d’un secteur énergétique pour un mois',
  ),
  clause: per('7.9.2', 'Eq. 50'),
  args: { month, volume, unit_volume: unitVolume },
  unit: 'MJ',
  example: { args: [1, 560], value: 1594.18368 },
  compute: ({ month, volume, unit_volume }, step) =>
    internalGains(month, volumesOf(volume, unit_volume), step),
});

export const G_MONTH = declare({
  id: 'G_MONTH',
  help: t(
    'Monthly solar factor of a glazing with its solar protection',
    'Facteur solaire mensuel d’un vitrage avec sa protection solaire',
  ),
  clause: per('7.10.3.3.2', 'Eq. 54'),
  args: {
    g: number(
      t(
        'Solar factor of the glazing at normal incidence',
        'Facteur solaire du vitrage sous incidence normale',
      ),
      POSITIVE_FRACTION,
    ),
    a_c: optional(
      number(
        t(
          'Use factor of the protection; 1 if it is fixed',
          'Facteur d’utilisation de la protection ; 1 si elle est fixe',
        ),
        FRACTION,
      ),
      0,
    ),
    f_c: optional(
      number(
        t('Reduction factor of the protection', 'Facteur de réduction de la protection'),
        POSITIVE_FRACTION,
      ),
    ),
  },
  unit: '',
  example: { args: [0.6, 0.5, 0.2], value: 0.324 },
  compute: ({ g, a_c, f_c }, step) => {
    if (a_c > 0 && !f_c) throw new InputError(`f_c is missing or 0, though a_c is ${a_c}.`);
    return monthlySolarFactor({ solarFactor: g, use: a_c, reduction: f_c ?? 1 }, step);
  },
});
