import { t } from '../../core/text';
import { drt } from '../../methods/be-transmission/source';
import { CELLAR_FACTORS, unheatedFactor, unheatedVentilation } from '../../methods/be-transmission/unheated';
import { choice, number } from '../arguments';
import { declare } from '../declare';
import { HEAT_TRANSFER, VOLUME } from '../measures';
import { CELLARS } from './ground-arguments';

const air = {
  volume: number(t('Volume of the unheated space', 'Volume de l’espace non chauffé'), VOLUME),
  airtightness: number(
    t(
      'Type in Table 6: 1 tight with no door or window, 2 tight, 3 with small vents, 4 leaky or vented, 5 very leaky',
      'Type du Tableau 6 : 1 étanche sans porte ni fenêtre, 2 étanche, 3 à petites ouvertures, 4 non étanche ou ventilé, 5 très peu étanche',
    ),
    { unit: '', min: 1, max: 5, whole: true },
  ),
};

export const HV_UNHEATED = declare({
  id: 'HV_UNHEATED',
  help: t(
    'Heat transfer by air between an unheated space and outside',
    'Transfert thermique par ventilation entre un espace non chauffé et l’extérieur',
  ),
  clause: drt('14', 'Eq. 39'),
  args: air,
  unit: 'W/K',
  example: { args: [50, 4], value: 51 },
  compute: ({ volume, airtightness }, step) => unheatedVentilation(volume, airtightness, step),
});

export const B_UNHEATED = declare({
  id: 'B_UNHEATED',
  help: t(
    'Temperature reduction factor of an adjoining unheated space',
    'Facteur de réduction de température d’un espace adjacent non chauffé',
  ),
  clause: drt('14', 'Eq. 37'),
  args: {
    h_iu: number(
      t(
        'ΣU·A between the heated and the unheated space',
        'ΣU·A entre l’espace chauffé et l’espace non chauffé',
      ),
      HEAT_TRANSFER,
    ),
    h_ue: number(
      t(
        'ΣU·A between it and outside, without what touches the soil',
        'ΣU·A entre celui-ci et l’extérieur, sans les parois contre terre',
      ),
      HEAT_TRANSFER,
    ),
    ...air,
  },
  unit: '',
  example: { args: [25, 49, 50, 4], value: 0.8 },
  compute: ({ h_iu, h_ue, volume, airtightness }, step) =>
    unheatedFactor(h_iu, h_ue, unheatedVentilation(volume, airtightness, step), step),
});

export const B_CELLAR = declare({
  id: 'B_CELLAR',
  help: t(
    'Default temperature reduction factor of a cellar or crawl space',
    'Facteur de réduction de température par défaut d’une cave ou d’un vide sanitaire',
  ),
  clause: drt('15.2.2', 'Table 7'),
  args: {
    space: choice(
      t(
        'A cellar has 70 % of its outer walls against soil; openings are outside windows or doors; vented is one air change an hour or more',
        'Une cave a 70 % de ses parois extérieures contre terre ; les baies sont des fenêtres ou portes extérieures ; ventilé : un renouvellement par heure ou plus',
      ),
      CELLARS,
    ),
  },
  unit: '',
  example: { args: ['cellar'], value: 0.5 },
  compute: ({ space }, step) => step.table('b_U', '', drt('15.2.2', 'Table 7'), CELLAR_FACTORS[space], space),
});
