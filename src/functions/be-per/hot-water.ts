import { t } from '../../core/text';
import { netHotWaterNeed, otherUserNeed, tubingEfficiency } from '../../methods/be-per/hot-water';
import { per } from '../../methods/be-per/source';
import { choice, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { LENGTH, VOLUME } from '../measures';

const BATH = {
  fr: 'bain ou douche',
  nl: 'bad of douche',
  also: ['shower', 'bain', 'baignoire', 'douche', 'bad'],
};

const tap = choice(
  t('A bath or shower, or a kitchen sink', 'Une baignoire ou douche, ou un évier de cuisine'),
  {
    bath: BATH,
    sink: { fr: 'évier', nl: 'aanrecht' },
  },
);

const recovery = optional(
  number(
    t(
      'Reduction for heat recovery from the drain',
      'Réduction pour récupération de chaleur sur l’évacuation',
    ),
    { unit: '', min: 0.1, max: 1 },
  ),
  1,
);

export const QWATER_NET_MONTH = declare({
  id: 'QWATER_NET_MONTH',
  help: t(
    'Net hot-water need of one tap in one month',
    'Besoins nets en eau chaude d’un point de puisage pour un mois',
  ),
  clause: per('7.3', 'Eq. 16, 17'),
  args: {
    month,
    tap,
    unit_volume: number(t('Volume of the whole dwelling', 'Volume de tout le logement'), VOLUME),
    count: optional(
      number(t('The dwelling’s taps of this kind', 'Points de puisage de ce type dans le logement'), {
        unit: '',
        min: 1,
        max: 2000,
        whole: true,
      }),
      1,
    ),
    r_water: recovery,
  },
  unit: 'MJ',
  example: { args: [1, 'bath', 560, 2], value: 194.130432 },
  compute: ({ unit_volume, r_water, ...rest }, step) =>
    netHotWaterNeed({ ...rest, unitVolume: unit_volume, recovery: r_water }, step),
});

export const ETA_TUBING = declare({
  id: 'ETA_TUBING',
  help: t('Efficiency of the pipe to a tap', 'Rendement de la conduite vers un point de puisage'),
  clause: per('9.3.2.2', 'Eq. 284, 285'),
  args: {
    tap,
    length: number(
      t(
        'Length of the pipe; if unknown give 10 for a bath and 20 for a sink',
        'Longueur de la conduite ; si inconnue, donner 10 pour un bain et 20 pour un évier',
      ),
      { unit: 'm', min: 0, max: 200, slip: LENGTH.slip },
    ),
    r_water: recovery,
  },
  unit: '',
  example: { args: ['sink', 20], value: 0.5 },
  compute: ({ tap, length, r_water }, step) => tubingEfficiency(tap, length, r_water, step),
});

export const QWATER_OTHER_MONTH = declare({
  id: 'QWATER_OTHER_MONTH',
  help: t(
    'Heat drawn in one month from a shared loop by a user that is not assessed',
    'Chaleur soutirée en un mois à une boucle commune par un usager non évalué',
  ),
  clause: per('9.3.2.2', 'Eq. 294–296'),
  args: {
    month,
    user: choice(
      t(
        'A dwelling, or non-residential baths or a kitchen',
        'Un logement, ou des bains ou une cuisine non résidentiels',
      ),
      {
        dwelling: { fr: 'logement', nl: 'woning' },
        bath: BATH,
        kitchen: { fr: 'cuisine', nl: 'keuken' },
      },
    ),
    size: number(
      t(
        'The dwelling’s m³ (0 if unknown), the number of baths, or the kitchen’s m²',
        'Les m³ du logement (0 si inconnus), le nombre de bains, ou les m² de la cuisine',
      ),
      { unit: '', min: 0, max: 1e6 },
    ),
  },
  unit: 'MJ',
  example: { args: [4, 'dwelling', 0], value: 174.1824 },
  compute: ({ month, user, size }, step) => otherUserNeed(month, user, size, step),
});
