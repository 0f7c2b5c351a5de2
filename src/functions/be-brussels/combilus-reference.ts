import { t } from '../../core/text';
import {
  heatingPumpPower,
  referenceEfficiency,
  type ReferenceLoop,
  referenceLoss,
  waterPumpPower,
} from '../../methods/be-brussels/combilus-reference';
import { combilus } from '../../methods/be-brussels/source';
import { choice, flag, month, number, optional } from '../arguments';
import { R_PIPE } from '../be-per/pipes';
import { declare, type Values } from '../declare';
import { AREA, LENGTH } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { place } from './combilus-arguments';
import { energy, indoor, positiveEnergy } from './shared-arguments';

const LOOP = {
  lengths: listOf(number(t('Length of each segment', 'Longueur de chaque segment'), LENGTH)),
  diameters: listOf(R_PIPE.args.diameter),
  places: listOf(place),
  theta_i: optional(indoor),
};

const loopOf = ({ theta_i, lengths, diameters, places }: Values<typeof LOOP>): ReferenceLoop => ({
  indoor: theta_i,
  segments: rowsOf({ lengths, diameters, places }).map((row) => ({
    length: entryOf(row, 'lengths'),
    diameter: entryOf(row, 'diameters'),
    place: entryOf(row, 'places'),
  })),
});

export const BRU_Q_LOSS_REF = declare({
  id: 'BRU_Q_LOSS_REF',
  help: t('Monthly loss of the reference for a combilus', 'Perte mensuelle de référence d’un combilus'),
  clause: combilus('4', 'Eq. 66-68'),
  args: { month, ...LOOP },
  unit: 'MJ',
  example: { args: [4, 40.5, 0.0337, 'common area'], value: 1415.232 },
  compute: (values, step) => referenceLoss(values.month, loopOf(values), step),
});

export const BRU_ETA_CIRC_REF = declare({
  id: 'BRU_ETA_CIRC_REF',
  help: t(
    'Reference efficiency of a combilus for a non-residential unit’s tap; it may exceed 1',
    'Rendement de référence d’un combilus pour un point de puisage non résidentiel ; il peut dépasser 1',
  ),
  clause: combilus('4', 'Eq. 66-69'),
  args: {
    tap: choice(t('Kind of tap', 'Type de point de puisage'), {
      bath: { fr: 'baignoire', nl: 'bad', also: ['shower', 'douche'] },
      sink: { fr: 'évier', nl: 'aanrecht' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    intensive: flag(
      t(
        'The loop serves a tap of a dwelling, lodging, overnight care, a sports hall, fitness or a pool',
        'La boucle dessert un point de puisage de logement, d’hébergement, de soins de nuit, de sport, de fitness ou de piscine',
      ),
    ),
    q_out: positiveEnergy(
      t(
        'Heat drawn from the loop for hot water alone',
        'Chaleur tirée de la boucle pour la seule eau chaude',
      ),
    ),
    q_loss: energy(t('Loss of the reference loop', 'Perte de la boucle de référence')),
  },
  unit: '',
  example: { args: ['sink', 'yes', 3000, 1000], value: 0.9 },
  compute: ({ tap, intensive, q_out, q_loss }, step) =>
    referenceEfficiency(tap, { intensive, output: q_out, loss: q_loss }, step),
});

export const BRU_P_PUMP_HEAT_REF = declare({
  id: 'BRU_P_PUMP_HEAT_REF',
  help: t(
    'Reference power of a combilus’s pump for heating, before it is shared between units',
    'Puissance de référence du circulateur d’un combilus pour le chauffage, avant répartition entre unités',
  ),
  clause: combilus('5.1', 'Eq. 70'),
  args: {
    area: number(
      t(
        'Usable area of all the sectors that the pump serves',
        'Surface d’utilisation de tous les secteurs que dessert le circulateur',
      ),
      AREA,
    ),
    serves: optional(
      choice(
        t(
          'It serves only teaching (with any technical spaces), only technical spaces, or other functions',
          'Il ne dessert que de l’enseignement (et des espaces techniques), que des espaces techniques, ou d’autres fonctions',
        ),
        {
          other: { fr: 'autre', nl: 'andere' },
          teaching: { fr: 'enseignement', nl: 'onderwijs' },
          technical: { fr: 'technique', nl: 'technisch' },
        },
      ),
      'other',
    ),
  },
  unit: 'W',
  example: { args: [1000, 'teaching'], value: 249 },
  compute: ({ area, serves }, step) => heatingPumpPower(area, serves, step),
});

export const BRU_P_PUMP_WATER_REF = declare({
  id: 'BRU_P_PUMP_WATER_REF',
  help: t(
    'Reference power of a combilus’s pump for hot water, before it is shared between units',
    'Puissance de référence du circulateur d’un combilus pour l’eau chaude, avant répartition entre unités',
  ),
  clause: combilus('5.2', 'Eq. 71'),
  args: LOOP,
  unit: 'W',
  example: { args: [278.8, 0.273, 'common area'], value: 167.28 },
  compute: (values, step) => waterPumpPower(loopOf(values), step),
});
