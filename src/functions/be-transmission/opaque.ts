import { t } from '../../core/text';
import { type Layer, opaqueTransmittance } from '../../methods/be-transmission/opaque';
import { drt } from '../../methods/be-transmission/source';
import { number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, RESISTANCE, THICKNESS } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { boundary, correction, heatFlow } from './shared-arguments';

export const U_VALUE = declare({
  id: 'U_VALUE',
  help: t(
    'Thermal transmittance of a wall, roof or floor from its layers',
    'Coefficient de transmission thermique d’un mur, d’une toiture ou d’un plancher à partir de ses couches',
  ),
  clause: drt('7.1', 'Eq. 8'),
  args: {
    thicknesses: listOf(
      number(
        t(
          'Thickness of each layer; empty rows are skipped',
          'Épaisseur de chaque couche ; les lignes vides sont ignorées',
        ),
        THICKNESS,
      ),
    ),
    conductivities: listOf(number(t('λ of each layer', 'λ de chaque couche'), CONDUCTIVITY)),
    heat_flow: optional(heatFlow, 'horizontal'),
    boundary: optional(boundary, 'outside'),
    resistances: optional(
      listOf(
        number(t('R of the layers where it replaces d/λ', 'R des couches où elle remplace d/λ'), RESISTANCE),
      ),
    ),
    delta_u: correction,
  },
  unit: 'W/(m²·K)',
  example: {
    args: [
      [0.14, 0.12, 0.09],
      [0.28, 0.024, 0.9],
    ],
    value: 0.17331,
    tolerance: 1e-5,
  },
  compute: ({ thicknesses, conductivities, resistances, heat_flow, boundary, delta_u }, step) => {
    const layers = rowsOf({ thicknesses, conductivities, resistances }).map((row): Layer => {
      const { position, resistances: resistance } = row;
      if (resistance) return { position, resistance };
      return {
        position,
        thickness: entryOf(row, 'thicknesses'),
        conductivity: entryOf(row, 'conductivities'),
      };
    });
    return opaqueTransmittance({ layers, heatFlow: heat_flow, boundary, correction: delta_u }, step);
  },
});
