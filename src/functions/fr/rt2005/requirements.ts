import { t } from '../../../core/text';
import { isDwelling } from '../../../methods/fr/rt2005/tables';
import { rt2005 } from '../../../methods/fr/sources';
import { number, optional } from '../../arguments';
import { declare } from '../../declare';
import { FRACTION } from '../../measures';
import { celsius } from '../shared-arguments';
import { permit, use } from './shared-arguments';

const CONSUMPTION = { unit: 'kWh/m²', above: 0, max: 5000 };

export const FR_CEP_LIMIT = declare({
  id: 'FR_CEP_LIMIT',
  help: t('Highest C_ep allowed, in primary energy', 'C_ep maximal admis, en énergie primaire'),
  clause: rt2005('art. 9-1 (1°)'),
  args: {
    cep_ref: number(
      t('Reference consumption, from Th-C-E', 'Consommation de référence, selon la méthode Th-C-E'),
      CONSUMPTION,
    ),
    use,
    permit,
    cep_ref_ce2: optional(
      number(
        t(
          'For an air-conditioned CE1 building only: its reference consumption as if it were CE2',
          'Pour un bâtiment CE1 climatisé seulement : sa consommation de référence comme s’il était CE2',
        ),
        CONSUMPTION,
      ),
    ),
  },
  unit: 'kWh/m²',
  example: { args: [120, 'office', 'to 2007', 150], value: 135 },
  compute: ({ cep_ref, use, permit, cep_ref_ce2 }, step) => {
    const clause = rt2005('art. 9-1 (1°)');
    if (!cep_ref_ce2 || isDwelling(use) || permit !== 'to 2007')
      return step('C_ep,réf', 'kWh/m²', clause, cep_ref);
    return step(
      'C_ep,réf',
      'kWh/m²',
      clause,
      0.9 * cep_ref_ce2,
      'that of CE2 less 10 %, until the end of 2007',
    );
  },
});

export const FR_CEP_MAX_APPLIES = declare({
  id: 'FR_CEP_MAX_APPLIES',
  help: t(
    '1 if C_ep,max limits heating, cooling and hot water, else 0',
    '1 si C_ep,max limite le chauffage, le refroidissement et l’eau chaude, sinon 0',
  ),
  clause: rt2005('art. 9-1 (2°)'),
  args: {
    use,
    wood_share: number(
      t('Share of the area that is heated by wood', 'Part de la surface chauffée au bois'),
      FRACTION,
    ),
  },
  unit: '',
  example: { args: ['house', 0.05], value: 1 },
  compute: ({ use, wood_share }, step) =>
    Number(
      step(
        'applies',
        '',
        rt2005('art. 9-1 (2°)'),
        isDwelling(use) && wood_share < 0.1,
        'dwellings over 90 % heated without wood',
      ),
    ),
});

export const FR_TIC_LIMIT = declare({
  id: 'FR_TIC_LIMIT',
  help: t(
    'Highest T_ic allowed in a CE1 zone; for the T_ic of Th-C-E, not that of FR_TIC',
    'T_ic maximale admise dans une zone CE1 ; pour la T_ic de Th-C-E, pas celle de FR_TIC',
  ),
  clause: rt2005('art. 9-1 (3°)'),
  args: {
    tic_ref: number(
      t('Calculated reference temperature', 'Température de référence calculée'),
      celsius(10, 70),
    ),
  },
  unit: '°C',
  example: { args: [25.2], value: 26 },
  compute: ({ tic_ref }, step) =>
    step('T_ic,réf', '°C', rt2005('art. 9-1 (3°)'), Math.max(26, tic_ref), 'at least 26 °C'),
});
