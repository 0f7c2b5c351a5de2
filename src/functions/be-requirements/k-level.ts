import { t } from '../../core/text';
import { kLevel, referenceTransmittance } from '../../methods/be-transmission/k-level';
import { drt } from '../../methods/be-transmission/source';
import { number } from '../arguments';
import { shape } from '../be-transmission/shape';
import { declare } from '../declare';
import { HEAT_TRANSFER } from '../measures';

export const K_LEVEL = declare({
  id: 'K_LEVEL',
  help: t(
    'Overall insulation level K, as a whole number',
    'Niveau d’isolation thermique globale K, en nombre entier',
  ),
  clause: drt('17.3', 'Eq. 51'),
  args: {
    h_t: number(t('H_T in winter, junctions included', 'H_T en hiver, nœuds constructifs compris'), {
      unit: HEAT_TRANSFER.unit,
      above: 0,
      max: HEAT_TRANSFER.max,
    }),
    ...shape,
  },
  unit: '',
  example: { args: [148, 420, 560], value: 32 },
  compute: ({ h_t, loss_area, volume }, step) => kLevel(h_t, { lossArea: loss_area, volume }, step),
});

export const U_M_REF = declare({
  id: 'U_M_REF',
  help: t(
    'Reference mean transmittance for the K level, from the compactness',
    'Coefficient de transfert thermique moyen de référence du niveau K, d’après la compacité',
  ),
  clause: drt('17.3', 'Eq. 52'),
  args: shape,
  unit: 'W/(m²·K)',
  example: { args: [400, 1000], value: 1.5 },
  compute: ({ loss_area, volume }, step) => referenceTransmittance({ lossArea: loss_area, volume }, step),
});
