import { t } from '../../core/text';
import { linearTransmittance } from '../../methods/be-junctions/linear-transmittance';
import { numerical } from '../../methods/be-junctions/source';
import { number, optional } from '../arguments';
import { declare } from '../declare';
import { AREA, LENGTH, TRANSMITTANCE } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';

export const PSI_E = declare({
  id: 'PSI_E',
  help: t(
    'Linear thermal transmittance of a junction on exterior dimensions, from a simulated heat flow',
    'Coefficient de transmission thermique linéique d’un nœud en dimensions extérieures, à partir d’un flux simulé',
  ),
  clause: numerical('7.1', 'Eq. 5'),
  args: {
    phi_2d: number(t('Heat leaving the interior in the model', 'Flux quittant l’intérieur dans le modèle'), {
      unit: 'W',
      above: 0,
      max: 1e6,
    }),
    delta_theta: number(t('Inside minus outside temperature', 'Température intérieure moins extérieure'), {
      unit: 'K',
      above: 0,
      max: 200,
    }),
    u_values: listOf(number(t('U of each flanking element', 'U de chaque paroi adjacente'), TRANSMITTANCE)),
    areas: listOf(
      number(
        t(
          'Their areas in the model, on exterior dimensions',
          'Leurs surfaces dans le modèle, en dimensions extérieures',
        ),
        AREA,
      ),
    ),
    length: optional(
      number(t('Modelled length of the junction', 'Longueur modélisée du nœud'), { ...LENGTH, max: 100 }),
      1,
    ),
  },
  unit: 'W/(m·K)',
  example: { args: [12, 20, [0.2, 0.25], [1.5, 1]], value: 0.05 },
  compute: ({ phi_2d, delta_theta, u_values, areas, length }, step) => {
    const elements = rowsOf({ u_values, areas }).map((row) => ({
      transmittance: entryOf(row, 'u_values'),
      area: entryOf(row, 'areas'),
    }));
    return linearTransmittance(
      { heatFlow: phi_2d, temperatureDifference: delta_theta, elements, length },
      step,
    );
  },
});
