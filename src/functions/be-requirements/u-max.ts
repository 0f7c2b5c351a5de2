import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { agw2008 } from '../../methods/be-requirements/source';
import { areaOverLimit } from '../../methods/be-requirements/u-max';
import { number, optional } from '../arguments';
import { declare } from '../declare';
import { AREA, RESISTANCE, TRANSMITTANCE } from '../measures';

export const A_OVER_U_MAX = declare({
  id: 'A_OVER_U_MAX',
  help: t(
    'Area of an element if it misses its U_max or R_min, otherwise 0; the sum is held against the 2 % allowance',
    'Surface d’une paroi si elle manque son U_max ou R_min, sinon 0 ; la somme se compare à la tolérance de 2 %',
  ),
  clause: agw2008('annex III'),
  args: {
    area: number(t('Area of the element', 'Surface de la paroi'), AREA),
    u: number(
      t(
        'Its U, times b or a where these apply, without shutters',
        'Son U, multiplié par b ou a s’il y a lieu, sans volets',
      ),
      TRANSMITTANCE,
    ),
    u_max: optional(number(t('Its limit', 'Sa limite'), TRANSMITTANCE)),
    r: optional(number(t('Its R from surface to surface', 'Sa résistance de surface à surface'), RESISTANCE)),
    r_min: optional(
      number(
        t(
          'Its least R; with both limits, one is enough',
          'Sa résistance minimale ; avec deux limites, une seule suffit',
        ),
        RESISTANCE,
      ),
    ),
  },
  unit: 'm²',
  example: { args: [12, 0.25, 0.24], value: 12 },
  compute: ({ area, u, u_max, r, r_min }, step) => {
    if (!u_max && !r_min) throw new InputError('u_max or r_min is needed.');
    if (r_min && !r) throw new InputError('r is needed with r_min.');
    return areaOverLimit({ area, transmittance: u, resistance: r, uMax: u_max, rMin: r_min }, step);
  },
});
