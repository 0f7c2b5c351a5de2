import { t } from '../../core/text';
import {
  controlFactor,
  generationEfficiency,
  loopEfficiency,
  satelliteEfficiency,
} from '../../methods/be-brussels/combilus';
import { combilus } from '../../methods/be-brussels/source';
import { choice, flag, number, optional } from '../arguments';
import { PERFORMANCE } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { localTanks, rated } from './combilus-arguments';
import { edition, energy, positiveEnergy } from './shared-arguments';

export const BRU_F_CTRL = declare({
  id: 'BRU_F_CTRL',
  help: t(
    'Correction of a combilus’s losses for its flow control and local storage',
    'Correction des pertes d’un combilus pour sa régulation de débit et son stockage local',
  ),
  clause: combilus('1.3.1', 'Table 2'),
  args: {
    control: choice(
      t(
        'Flow control; the last two kinds must meet the notes of the table',
        'Régulation de débit ; les deux derniers types doivent respecter les notes du tableau',
      ),
      {
        other: { fr: 'autre', nl: 'andere' },
        none: { fr: 'aucune', nl: 'geen' },
        central: { fr: 'centralisée', nl: 'centraal' },
        'at each main': { fr: 'à chaque collecteur', nl: 'per hoofdleiding' },
        'at each substation': { fr: 'à chaque dispositif', nl: 'per afleverset' },
      },
    ),
    local_storage: localTanks,
    edition,
  },
  unit: '',
  example: { args: ['at each substation', 'no'], value: 0.75 },
  compute: ({ control, local_storage, edition }, step) =>
    controlFactor(control, local_storage, edition, step),
});

export const BRU_ETA_EPSTOR = declare({
  id: 'BRU_ETA_EPSTOR',
  help: t(
    'Storage efficiency of the hot-water tank between a combilus and a unit’s taps',
    'Rendement de stockage du ballon entre un combilus et les points de puisage d’une unité',
  ),
  clause: combilus('1.2', 'Eq. 24, 26, 45'),
  args: {
    local_storage: localTanks,
    rated,
    q_drawn: optional(
      positiveEnergy(
        t(
          'The month’s net needs of its taps, each over its η_tubing',
          'Besoins nets mensuels de ses points de puisage, chacun sur son η_tubing',
        ),
      ),
    ),
    q_tank: optional(energy(t('The month’s loss of the tank', 'Perte mensuelle du ballon')), 0),
  },
  unit: '',
  example: { args: ['yes', 'yes', 400, 100], value: 0.8 },
  compute: ({ local_storage, rated, q_drawn, q_tank }, step) =>
    satelliteEfficiency({ tank: local_storage, rated, drawn: q_drawn, loss: q_tank }, step),
});

export const BRU_ETA_COMBI = declare({
  id: 'BRU_ETA_COMBI',
  help: t(
    'Monthly efficiency of a combilus, one loop for heating and hot water',
    'Rendement mensuel d’un combilus, boucle unique pour le chauffage et l’eau chaude',
  ),
  clause: combilus('1.3.1', 'Eq. 46'),
  args: {
    q_out: energy(
      t('Heat that all the units draw from the loop', 'Chaleur que toutes les unités tirent de la boucle'),
    ),
    q_loss: energy(t('Losses of the loop, f_insul included', 'Pertes de la boucle, f_insul compris')),
    f_ctrl: number(t('Correction for flow control', 'Correction pour la régulation de débit'), {
      unit: '',
      min: 0.75,
      max: 1.05,
    }),
    winter_only: optional(
      flag(
        t(
          'The loop stops in summer, when electric heaters in the tanks take over',
          'La boucle s’arrête en été, des résistances dans les ballons prenant le relais',
        ),
      ),
      false,
    ),
    q_net: optional(
      energy(
        t(
          'The unit’s net heating need in the month, for a loop that stops',
          'Besoins nets de chauffage mensuels de l’unité, pour une boucle qui s’arrête',
        ),
      ),
      0,
    ),
  },
  unit: '',
  example: { args: [3600, 1000, 0.9], value: 0.8 },
  compute: ({ q_out, q_loss, f_ctrl, winter_only, q_net }, step) =>
    loopEfficiency(
      { output: q_out, losses: q_loss, control: f_ctrl, stopped: winter_only && q_net === 0 },
      step,
    ),
});

export const BRU_ETA_GEN_COMBI = declare({
  id: 'BRU_ETA_GEN_COMBI',
  help: t(
    'Monthly efficiency of a generator that feeds a combilus',
    'Rendement de production mensuel d’un générateur qui alimente un combilus',
  ),
  clause: combilus('2.3', 'Eq. 63-65'),
  args: {
    q_heat: energy(
      t(
        'Gross heating needs of all that the loop serves',
        'Besoins bruts de chauffage de tout ce que dessert la boucle',
      ),
    ),
    q_water: energy(t('Their gross hot-water needs', 'Leurs besoins bruts d’eau chaude')),
    eta_heat: number(
      t('Generation efficiency for heating', 'Rendement de production pour le chauffage'),
      PERFORMANCE,
    ),
    eta_water: number(
      t(
        'Generation efficiency for hot water; without a rating, times that of storage',
        'Rendement de production pour l’eau chaude ; sans efficacité Écoconception, fois celui du stockage',
      ),
      PERFORMANCE,
    ),
    rated,
    q_tank: optional(
      energy(
        t(
          'The month’s loss of a tank between a rated generator and the loop',
          'Perte mensuelle d’un ballon entre un générateur Écoconception et la boucle',
        ),
      ),
      0,
    ),
    f_stor: optional(
      number(
        t(
          'f_stor>gen in 2017, unless eta_water includes it',
          'f_stor>gen en 2017, sauf si eta_water le comprend',
        ),
        { unit: '', min: 1, max: 1.1 },
      ),
    ),
    edition,
  },
  unit: '',
  example: { args: [900, 600, 0.9, 0.6, 'yes', 500], value: 0.5625 },
  compute: ({ q_heat, q_water, eta_heat, eta_water, rated, q_tank, f_stor, edition }, step) =>
    generationEfficiency(
      {
        heating: q_heat,
        water: q_water,
        heatingEfficiency: eta_heat,
        waterEfficiency: eta_water,
        rated,
        tankLoss: q_tank,
        storageFactor: f_stor,
        edition,
      },
      step,
    ),
});
