import { t } from '../../core/text';
import { junctionSurcharge, junctionTransfer } from '../../methods/be-junctions/options';
import { nc } from '../../methods/be-junctions/source';
import { choice, flag, number, optional } from '../arguments';
import { shape } from '../be-transmission/shape';
import { declare } from '../declare';
import { AREA } from '../measures';
import { edition } from './shared-arguments';

const option = choice(
  t(
    'A: every junction calculated; B: EPB-compliant junctions; C: flat rate',
    'A : méthode détaillée ; B : nœuds PEB-conformes ; C : supplément forfaitaire',
  ),
  { A: { fr: 'A', nl: 'A' }, B: { fr: 'B', nl: 'B' }, C: { fr: 'C', nl: 'C' } },
);

export const DELTA_U_JUNCTIONS = declare({
  id: 'DELTA_U_JUNCTIONS',
  help: t(
    'Surcharge for junctions under option B or C, from the compactness of the unit',
    'Supplément pour les nœuds en option B ou C, d’après la compacité de l’unité',
  ),
  clause: nc('3', 'Eq. 5, 8'),
  args: { option, ...shape },
  unit: 'W/(m²·K)',
  example: { args: ['B', 400, 1000], value: 0.045 },
  compute: ({ option, loss_area, volume }, step) =>
    junctionSurcharge(option, { lossArea: loss_area, volume }, step),
});

export const HT_JUNCTIONS = declare({
  id: 'HT_JUNCTIONS',
  help: t(
    'Heat transfer through the junctions of an energy sector',
    'Transfert thermique à travers les nœuds constructifs d’un secteur énergétique',
  ),
  clause: nc('3', 'Eq. 2, 3, 7'),
  args: {
    option,
    ...shape,
    weighted_area: number(t('Σb·A of the sector', 'Σb·A du secteur'), {
      unit: AREA.unit,
      min: 0,
      max: AREA.max,
    }),
    listed: optional(
      number(
        t(
          'Sum over the listed junctions: Eq. 2 under option A, Eq. 6 under option B',
          'Somme sur les nœuds listés : Eq. 2 en option A, Eq. 6 en option B',
        ),
        { unit: 'W/K', min: -1e6, max: 1e6 },
      ),
      0,
    ),
    summer: optional(
      flag(t('For overheating and cooling', 'Pour la surchauffe et le refroidissement')),
      false,
    ),
    edition,
  },
  unit: 'W/K',
  example: { args: ['B', 400, 1000, 380, 2.9], value: 20 },
  compute: ({ loss_area, volume, weighted_area, ...rest }, step) =>
    junctionTransfer({ ...rest, shape: { lossArea: loss_area, volume }, weightedArea: weighted_area }, step),
});
