import { SECONDS_PER_HOUR } from '../../core/numbers';
import { t } from '../../core/text';
import { netHeatingNeed } from '../../methods/be-per/heating-need';
import { per } from '../../methods/be-per/source';
import { thermalCapacity, utilisationFactor } from '../../methods/be-per/utilisation';
import { choice, number } from '../arguments';
import { declare } from '../declare';
import { SECTOR_MONTH, sectorMonth, volume } from './shared-arguments';

export const C_SEC = declare({
  id: 'C_SEC',
  help: t(
    'Effective thermal capacity of an energy sector, simplified method',
    'Capacité thermique effective d’un secteur énergétique, méthode simplifiée',
  ),
  clause: per('7.6.2', 'Table 41'),
  args: {
    construction: choice(t('Type of construction', 'Type de construction'), {
      heavy: { fr: 'lourd', nl: 'zwaar' },
      'semi-heavy': { fr: 'mi-lourd', nl: 'halfzwaar' },
      'slightly heavy': { fr: 'peu lourd', nl: 'matig zwaar' },
      light: { fr: 'léger', nl: 'licht' },
    }),
    volume,
  },
  unit: 'J/K',
  example: { args: ['semi-heavy', 560], value: 48_720_000 },
  compute: ({ construction, volume }, step) => thermalCapacity(construction, volume, step),
});

export const ETA_UTIL = declare({
  id: 'ETA_UTIL',
  help: t('Utilisation factor of the heat gains', 'Taux d’utilisation des gains de chaleur'),
  clause: per('7.6', 'Eq. 23'),
  args: {
    gamma: number(t('Gains divided by losses', 'Rapport des gains aux déperditions'), {
      unit: '',
      min: 0,
      max: 1e12,
    }),
    tau: number(t('Time constant, in hours', 'Constante de temps, en heures'), {
      unit: 'h',
      above: 0,
      max: 3000,
      slip: 'Give hours, not seconds.',
    }),
  },
  unit: '',
  example: { args: [0.5, 15], value: 0.857143 },
  compute: ({ gamma, tau }, step) => utilisationFactor(gamma, tau * SECONDS_PER_HOUR, step),
});

export const QHEAT_NET_MONTH = declare({
  id: 'QHEAT_NET_MONTH',
  help: t(
    'Net heating need of an energy sector in one month',
    'Besoins nets en énergie pour le chauffage d’un secteur énergétique pour un mois',
  ),
  clause: per('7.2', 'Eq. 15'),
  args: SECTOR_MONTH,
  unit: 'MJ',
  example: { args: [1, 148, 126.56, 1594.18, 258.15, 48_720_000], value: 9032.1, tolerance: 0.05 },
  compute: (values, step) => netHeatingNeed(sectorMonth(values), step),
});
