import { t } from '../../core/text';
import {
  heatingTime,
  partLoss,
  substationTransfer,
  tankLoss,
} from '../../methods/be-brussels/combilus-losses';
import { combilus } from '../../methods/be-brussels/source';
import { bridgingFactor } from '../../methods/be-per/pipes';
import { month, number, optional } from '../arguments';
import { PHI_DISTR } from '../be-per/pipes';
import { declare } from '../declare';
import { AREA, HEAT_TRANSFER } from '../measures';
import { place } from './combilus-arguments';
import { edition, energy, indoor, LAGGING, laggingOf } from './shared-arguments';

const servingTime = optional(
  number(
    t(
      'Longest heating time of the sectors that it serves',
      'Plus longue durée de chauffage des secteurs desservis',
    ),
    { unit: 'Ms', min: 0, max: 100, slip: 'Give megaseconds, not hours.' },
  ),
  0,
);

export const BRU_H_HX = declare({
  id: 'BRU_H_HX',
  help: t(
    'Heat transfer coefficient of a substation',
    'Coefficient de transfert thermique d’un dispositif de distribution',
  ),
  clause: combilus('1.3.1.3', 'Eq. 8'),
  args: {
    area: number(
      t('Area of the box or cylinder that encloses it', 'Surface du pavé ou du cylindre qui l’enveloppe'),
      { ...AREA, max: 100 },
    ),
    ...LAGGING,
  },
  unit: 'W/K',
  example: { args: [0.3, 0.02, 0.04], value: 0.5 },
  compute: ({ area, ...lagging }, step) => substationTransfer(area, laggingOf(lagging), step),
});

export const BRU_T_HEAT = declare({
  id: 'BRU_T_HEAT',
  help: t(
    'Conventional heating time of a non-residential functional part',
    'Durée conventionnelle de chauffage d’une partie fonctionnelle non résidentielle',
  ),
  clause: combilus('1.3.1.2', 'Eq. 53'),
  args: {
    month,
    q_net: energy(
      t(
        'Net heating need of the month, with intermittence',
        'Besoins nets de chauffage du mois, intermittence comprise',
      ),
    ),
    h_t: number(t('Heat transfer by transmission', 'Transfert thermique par transmission'), HEAT_TRANSFER),
    h_v: number(t('Heat transfer by ventilation', 'Transfert thermique par ventilation'), HEAT_TRANSFER),
    area: number(t('Usable floor area', 'Surface d’utilisation'), AREA),
    theta_i: indoor,
  },
  unit: 'Ms',
  example: { args: [1, 8900, 120, 80, 290, 21], value: 1 },
  compute: ({ month, q_net, h_t, h_v, area, theta_i }, step) =>
    heatingTime(month, { need: q_net, transfer: h_t + h_v, area, indoor: theta_i }, step),
});

export const BRU_Q_LOSS_COMBI = declare({
  id: 'BRU_Q_LOSS_COMBI',
  help: t(
    'Monthly loss of a pipe segment (before f_insul) or a substation of a combilus',
    'Perte mensuelle d’un segment de conduite (avant f_insul) ou d’un dispositif de distribution d’un combilus',
  ),
  clause: combilus('1.3.1', 'Eq. 50, 51, 54, 55'),
  args: {
    month,
    h: number(t('Length over R_l of a segment, or H_hx', 'Longueur sur R_l d’un segment, ou H_hx'), {
      unit: 'W/K',
      above: 0,
      max: 1e6,
    }),
    place,
    theta_combi: number(
      t(
        'Mean water temperature that the heating needs; at least 60 is used',
        'Température moyenne de l’eau que demande le chauffage ; 60 au moins est retenu',
      ),
      { unit: '°C', above: 0, max: 120 },
    ),
    t_heat: servingTime,
    theta_i: optional(indoor),
    edition,
  },
  unit: 'MJ',
  example: { args: [4, 10, 'in a unit', 45, 0.592], value: 840 },
  compute: ({ month, h, place, theta_combi, t_heat, theta_i, edition }, step) =>
    partLoss(
      month,
      { transfer: h, place, water: theta_combi, heatingTime: t_heat, indoor: theta_i, edition },
      step,
    ),
});

export const BRU_Q_LOSS_TANK = declare({
  id: 'BRU_Q_LOSS_TANK',
  help: t(
    'Monthly loss of a tank that is part of a combilus',
    'Perte mensuelle d’un ballon qui fait partie d’un combilus',
  ),
  clause: combilus('1.3.1.4', 'Eq. 57, 58'),
  args: {
    month,
    standing_loss: number(t('Standing loss S', 'Pertes statiques S'), { unit: 'W', above: 0, max: 1e5 }),
    place,
    t_heat: servingTime,
    edition,
  },
  unit: 'MJ',
  example: { args: [4, 60, 'in a unit', 0.592], value: 120 },
  compute: ({ month, standing_loss, place, t_heat, edition }, step) =>
    tankLoss(month, { standingLoss: standing_loss, place, heatingTime: t_heat, edition }, step),
});

export const BRU_F_INSUL = declare({
  id: 'BRU_F_INSUL',
  help: t(
    'Correction of a combilus’s pipe losses for gaps in their insulation, as in §9.3.2.2 of PER',
    'Correction des pertes des conduites d’un combilus pour les ponts thermiques, comme au §9.3.2.2 de la méthode PER',
  ),
  clause: combilus('1.3.1', 'Eq. 47, 48'),
  args: { insulation: PHI_DISTR.args.insulation },
  unit: '',
  example: { args: ['without fittings'], value: 1.3 },
  compute: ({ insulation }, step) => bridgingFactor(insulation, step),
});
