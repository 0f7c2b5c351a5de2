import { t } from '../../core/text';
import { reportedPower, specificLeakage } from '../../methods/be-brussels/site-tests';
import { airtightness, fans } from '../../methods/be-brussels/source';
import { number } from '../arguments';
import { declare } from '../declare';
import { AREA } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { airFlow } from './shared-arguments';

export const BRU_V50 = declare({
  id: 'BRU_V50',
  help: t(
    'Leakage at 50 Pa for each m² of envelope, from a pressurisation test',
    'Débit de fuite à 50 Pa par m² d’enveloppe, d’après un essai de pressurisation',
  ),
  clause: airtightness('3.5'),
  args: {
    flow_over: airFlow(
      t(
        'Leakage under overpressure; for an invalid mode, the value that STS-P 71-3 sets',
        'Débit de fuite en surpression ; pour un mode non valide, la valeur que fixe la STS-P 71-3',
      ),
    ),
    flow_under: airFlow(t('Leakage under depression', 'Débit de fuite en dépression')),
    loss_areas: listOf(
      number(
        t(
          'Loss area A_T,E of each unit in the tested zone',
          'Surface de déperdition A_T,E de chaque unité de la zone mesurée',
        ),
        AREA,
      ),
    ),
  },
  unit: 'm³/(h·m²)',
  example: { args: [1300, 1100, [250, 150]], value: 3 },
  compute: ({ flow_over, flow_under, loss_areas }, step) =>
    specificLeakage(
      flow_over,
      flow_under,
      rowsOf({ loss_areas }).map((row) => entryOf(row, 'loss_areas')),
      step,
    ),
});

export const BRU_P_FAN = declare({
  id: 'BRU_P_FAN',
  help: t(
    'Power of a fan group as measured on site, in whole watts',
    'Puissance d’un groupe de ventilation mesurée sur site, arrondie au watt',
  ),
  clause: fans('4'),
  args: {
    powers: listOf(
      number(
        t(
          'Active power read on each phase or fan, controls included',
          'Puissance active lue sur chaque phase ou ventilateur, régulation comprise',
        ),
        { unit: 'W', above: 0, max: 1e6 },
      ),
    ),
  },
  unit: 'W',
  example: { args: [[41.3, 38.2]], value: 80 },
  compute: ({ powers }, step) =>
    reportedPower(
      rowsOf({ powers }).map((row) => entryOf(row, 'powers')),
      step,
    ),
});
