import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { airResistance } from '../../methods/be-transmission/air-layers';
import { drt } from '../../methods/be-transmission/source';
import { insideResistance, outsideResistance } from '../../methods/be-transmission/surface-resistance';
import {
  type Course,
  thicknessForTarget,
  totalResistance,
} from '../../methods/be-transmission/total-resistance';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, FRACTION, RESISTANCE, THICKNESS } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { boundary, correction, heatFlow, resistance, transmittance } from './shared-arguments';

export const R_AIR = declare({
  id: 'R_AIR',
  help: t(
    'Thermal resistance of an unventilated air layer',
    'Résistance thermique d’une couche d’air non ventilée',
  ),
  clause: drt('5.4.2.2', 'Table 2'),
  args: {
    thickness: number(t('Thickness of the air', 'Épaisseur de l’air'), THICKNESS),
    heat_flow: optional(heatFlow, 'horizontal'),
  },
  unit: 'm²·K/W',
  example: { args: [0.03], value: 0.18 },
  compute: ({ thickness, heat_flow }, step) => airResistance(thickness, heat_flow, step),
});

export const R_SURFACES = declare({
  id: 'R_SURFACES',
  help: t(
    'The two surface resistances of an element together',
    'Somme des deux résistances d’échange d’une paroi',
  ),
  clause: drt('5.3', 'Table 1'),
  args: { heat_flow: heatFlow, boundary: optional(boundary, 'outside') },
  unit: 'm²·K/W',
  example: { args: ['down', 'inside'], value: 0.34 },
  compute: ({ heat_flow, boundary }, step) =>
    insideResistance(heat_flow, step) + outsideResistance(heat_flow, boundary, step),
});

export const R_TOTAL = declare({
  id: 'R_TOTAL',
  help: t(
    'Total resistance of an element, surfaces included, with ventilated air layers and mixed layers',
    'Résistance totale d’une paroi, échanges superficiels compris, avec couches d’air ventilées et couches non homogènes',
  ),
  clause: drt('6', 'Eq. 2, 3, 4'),
  args: {
    resistances: listOf(
      resistance(
        t(
          'R of each layer from inside to outside; air as if unventilated',
          'R de chaque couche, de l’intérieur vers l’extérieur ; l’air comme non ventilé',
        ),
      ),
    ),
    heat_flow: optional(heatFlow, 'horizontal'),
    boundary: optional(boundary, 'outside'),
    openings: optional(
      listOf(
        number(
          t(
            'A_v of the air layers, for each m of a wall or m² of a roof: over 500 slightly ventilated, over 1500 well ventilated',
            'A_v des couches d’air, par m de mur ou m² de toiture : peu ventilée au-delà de 500, fortement au-delà de 1500',
          ),
          { unit: 'mm²', min: 1, max: 1e6 },
        ),
      ),
    ),
    fractions: optional(
      listOf(
        number(
          t(
            'Share of each mixed layer taken by timber or joints',
            'Part de chaque couche non homogène occupée par le bois ou les joints',
          ),
          FRACTION,
        ),
      ),
    ),
    crossing_resistances: optional(
      listOf(
        number(
          t(
            'R of that timber or mortar, at the layer’s thickness; never metal',
            'R de ce bois ou mortier, à l’épaisseur de la couche ; jamais du métal',
          ),
          RESISTANCE,
        ),
      ),
    ),
    bound: optional(
      choice(
        t(
          'Mean of both bounds, or the lower bound alone',
          'Moyenne des deux limites, ou limite inférieure seule',
        ),
        {
          mean: { fr: 'moyenne', nl: 'gemiddelde' },
          lower: { fr: 'inférieure', nl: 'ondergrens' },
        },
      ),
      'mean',
    ),
    air_method: optional(
      choice(
        t(
          'Slightly ventilated air: weighted by Eq. 2, or halved by the former method',
          'Air peu ventilé : pondéré par l’Eq. 2, ou divisé par deux selon l’ancienne méthode',
        ),
        {
          weighted: { fr: 'pondérée', nl: 'gewogen' },
          halved: { fr: 'moitié', nl: 'gehalveerd' },
        },
      ),
      'weighted',
    ),
  },
  unit: 'm²·K/W',
  example: { args: [[0.5, 4, 0.18, 0.1], null, null, [0, 0, 1000, 0]], value: 4.855 },
  compute: (
    { resistances, openings, fractions, crossing_resistances, heat_flow, boundary, bound, air_method },
    step,
  ) => {
    const layers = rowsOf({ resistances, openings, fractions, crossing_resistances }).map((row): Course => {
      const { position, fractions: fraction } = row;
      if (row.crossing_resistances && fraction === undefined) entryOf(row, 'fractions');
      if (fraction === 1) throw new InputError(`fractions, entry ${position}, must be under 1.`);
      const crossing = fraction ? { fraction, resistance: entryOf(row, 'crossing_resistances') } : undefined;
      return { position, resistance: entryOf(row, 'resistances'), openings: row.openings, crossing };
    });
    return totalResistance({ layers, heatFlow: heat_flow, boundary, bound, airMethod: air_method }, step);
  },
});

export const D_INSULATION = declare({
  id: 'D_INSULATION',
  help: t(
    'Thickness of insulation that reaches a target U',
    'Épaisseur d’isolant qui atteint une valeur U visée',
  ),
  clause: drt('7.1', 'Eq. 8'),
  args: {
    u_target: transmittance(t('U to be reached', 'U à atteindre')),
    conductivity: number(t('λ of the insulation', 'λ de l’isolant'), CONDUCTIVITY),
    r_others: number(
      t(
        'R_T without that insulation, surfaces included',
        'R_T sans cet isolant, échanges superficiels compris',
      ),
      RESISTANCE,
    ),
    delta_u: correction,
  },
  unit: 'm',
  example: { args: [0.2, 0.035, 1], value: 0.14 },
  compute: ({ u_target, conductivity, r_others, delta_u }, step) =>
    thicknessForTarget({ target: u_target, conductivity, others: r_others, correction: delta_u }, step),
});
