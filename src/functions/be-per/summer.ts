import { t } from '../../core/text';
import { per } from '../../methods/be-per/source';
import {
  basicCoolingNeed,
  coolingProbability,
  floorShare,
  groundShare,
  normalisedExcess,
} from '../../methods/be-per/summer';
import { month, number } from '../arguments';
import { declare } from '../declare';
import { AREA, ENERGY } from '../measures';
import { option, SECTOR_MONTH, sectorMonth } from './shared-arguments';

export const QEXCESS_MONTH = declare({
  id: 'QEXCESS_MONTH',
  help: t(
    'One month’s part of the overheating indicator, before geo-cooling',
    'Part d’un mois dans l’indicateur de surchauffe, avant géo-cooling',
  ),
  clause: per('8.2', 'Eq. 394'),
  args: SECTOR_MONTH,
  unit: 'Kh',
  example: { args: [7, 148, 107.22, 1594.18, 2920.91, 48_720_000], value: 1834.2, tolerance: 0.1 },
  compute: (values, step) => normalisedExcess(sectorMonth(values), step),
});

export const QCOOL_PRINC_MONTH = declare({
  id: 'QCOOL_PRINC_MONTH',
  help: t(
    'Cooling need of one month, before the probability of cooling and geo-cooling',
    'Besoins fondamentaux de refroidissement d’un mois, avant probabilité et géo-cooling',
  ),
  clause: per('8.5', 'Eq. 74'),
  args: SECTOR_MONTH,
  unit: 'MJ',
  example: { args: [7, 148, 91.99, 1594.18, 2920.91, 48_720_000], value: 1809.1, tolerance: 0.1 },
  compute: (values, step) => basicCoolingNeed(sectorMonth(values), step),
});

export const P_COOL = declare({
  id: 'P_COOL',
  help: t(
    'Conventional probability that active cooling is installed',
    'Probabilité conventionnelle qu’un refroidissement actif soit installé',
  ),
  clause: per('8.3', 'Eq. 72'),
  args: {
    i_overh: number(t('Overheating indicator of the sector', 'Indicateur de surchauffe du secteur'), {
      unit: 'Kh',
      min: 0,
      max: 1e9,
    }),
    installed: option('Active cooling is installed', 'Un refroidissement actif est installé'),
  },
  unit: '',
  example: { args: [3750], value: 0.5 },
  compute: ({ i_overh, installed }, step) => coolingProbability(i_overh, installed, step),
});

export const F_GEO_GROUND = declare({
  id: 'F_GEO_GROUND',
  help: t(
    'Share of the cooling need that a vertical ground exchanger can take',
    'Part des besoins de refroidissement qu’un échangeur vertical peut fournir',
  ),
  clause: per('8.6', 'Eq. 397'),
  args: {
    q_gross: number(
      t(
        'Yearly gross heating and hot water served by its heat pump',
        'Besoins bruts annuels de chauffage et d’eau chaude servis par sa pompe à chaleur',
      ),
      ENERGY,
    ),
    q_cool: number(
      t(
        'Yearly basic cooling need of the sectors that it cools',
        'Besoins fondamentaux annuels de refroidissement des secteurs refroidis',
      ),
      ENERGY,
    ),
  },
  unit: '',
  example: { args: [20_000, 8000], value: 0.75 },
  compute: ({ q_gross, q_cool }, step) => groundShare(q_gross, q_cool, step),
});

export const F_GEO_SLAB = declare({
  id: 'F_GEO_SLAB',
  help: t(
    'Share of a month’s cooling need that a cooled floor can take',
    'Part des besoins de refroidissement d’un mois qu’un plancher rafraîchissant peut fournir',
  ),
  clause: per('8.6', 'Eq. 399'),
  args: {
    month,
    q_cool: number(
      t('Basic cooling need of the month', 'Besoins fondamentaux de refroidissement du mois'),
      ENERGY,
    ),
    area: number(t('Area of the cooled floor', 'Surface du plancher rafraîchissant'), AREA),
  },
  unit: '',
  example: { args: [7, 1800, 100], value: 0.9 },
  compute: ({ month, q_cool, area }, step) => floorShare(month, q_cool, area, step),
});
