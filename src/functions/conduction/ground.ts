import { t } from '../../core/text';
import { numerical } from '../../methods/be-junctions/source';
import { adaptedModel, foundationTransmittance, modelledSoil } from '../../methods/be-numerical/ground';
import { SOIL_RULE, soilExtent } from '../../methods/be-numerical/rules';
import { heatFlow } from '../../methods/be-numerical/simulation';
import { choice, number, optional } from '../arguments';
import { PSI_E } from '../be-junctions/numerical';
import { declare } from '../declare';
import { AREA, LENGTH, TRANSMITTANCE } from '../measures';
import { blocks2d } from './blocks';
import { flow, groundModel, parts } from './shared-arguments';

const direction = choice(t('Side of the wall’s foot', 'Côté du pied du mur'), {
  inside: { fr: 'intérieur', nl: 'binnen' },
  outside: { fr: 'extérieur', nl: 'buiten' },
  below: { fr: 'dessous', nl: 'onder' },
});

/** For the examples. Without the wall, heat crosses 1 m of footing and 4 m of soil in a straight line. */
const STRIP = [
  [-3, -2, -1, 0, 0, 0, 0],
  [3, 4, -1, 0, 0, 20, 0],
  [-2, 3, -1, 0, 2, 0, 0],
  [0, 1, -1, 0, 0.5, 0, 0],
  [0, 1, 0, 1, 0.1, 0, 0],
];
const STRIP_PARTS = ['', '', 'soil', 'footing', 'wall'];

export const HEAT_FLOW_GROUND = declare({
  id: 'HEAT_FLOW_GROUND',
  help: t(
    'Heat flow of a slab on the ground with its wall taken out: run a with soil for the footings, run b with them',
    'Flux d’un plancher sur sol dont le mur est retiré : calcul a avec du sol à la place des fondations, calcul b avec elles',
  ),
  clause: numerical('7.3'),
  args: {
    blocks: blocks2d,
    parts,
    run: choice(t('The adapted model', 'Le modèle adapté'), {
      a: { fr: 'a', nl: 'a' },
      b: { fr: 'b', nl: 'b' },
    }),
  },
  unit: 'W/m',
  example: { args: [STRIP, STRIP_PARTS, 'b'], value: 5 },
  long: true,
  compute: ({ blocks, parts, run }, step) => heatFlow(adaptedModel(groundModel(blocks, parts), run), step),
});

export const PSI_E_GROUND = declare({
  id: 'PSI_E_GROUND',
  help: t(
    'Linear thermal transmittance of the foundation of a slab on the ground, from its two or three runs',
    'Coefficient linéique de l’appui de fondation d’un plancher sur sol, à partir de ses deux ou trois calculs',
  ),
  clause: numerical('7.3', 'Eq. 11'),
  args: {
    phi_2d: PSI_E.args.phi_2d,
    phi_2d_a: flow(t('The same in run a', 'Le même dans le calcul a')),
    delta_theta: PSI_E.args.delta_theta,
    u_wall: number(t('U of the wall', 'U du mur'), TRANSMITTANCE),
    wall_area: number(
      t('Its area, down to the underside of the floor', 'Sa surface, jusqu’au dessous du plancher'),
      AREA,
    ),
    phi_2d_b: optional(
      flow(
        t(
          'The flow in run b, if the floor’s U already counts the edge insulation',
          'Le flux du calcul b, si le U du plancher compte déjà l’isolation périphérique',
        ),
      ),
    ),
    length: PSI_E.args.length,
  },
  unit: 'W/(m·K)',
  example: { args: [20, 13, 20, 0.2, 1.5, 12], value: 0.1 },
  compute: ({ phi_2d, phi_2d_a, phi_2d_b, delta_theta, u_wall, wall_area, length }, step) =>
    foundationTransmittance(
      {
        flows: { real: phi_2d, a: phi_2d_a, b: phi_2d_b },
        temperatureDifference: delta_theta,
        wall: { transmittance: u_wall, area: wall_area },
        length,
      },
      step,
    ),
});

export const SOIL_EXTENT = declare({
  id: 'SOIL_EXTENT',
  help: t('How far the soil must be modelled', 'Distance sur laquelle le sol doit être modélisé'),
  clause: SOIL_RULE,
  args: {
    width: number(
      t(
        'Width of the building across the footing, or B′ = 2A/P if its plan is no rectangle',
        'Largeur du bâtiment perpendiculairement à la fondation, ou B′ = 2A/P si son plan n’est pas rectangulaire',
      ),
      { ...LENGTH, max: 500 },
    ),
    direction,
  },
  unit: 'm',
  example: { args: [6, 'outside'], value: 15 },
  compute: ({ width, direction }, step) => soilExtent(width, direction, step),
});

export const SOIL_MODELLED = declare({
  id: 'SOIL_MODELLED',
  help: t(
    'How far the soil of a section reaches from the foot of its wall; y points up',
    'Distance sur laquelle s’étend le sol d’une coupe depuis le pied de son mur ; y pointe vers le haut',
  ),
  clause: SOIL_RULE,
  args: { blocks: blocks2d, parts, direction },
  unit: 'm',
  example: { args: [STRIP, STRIP_PARTS, 'inside'], value: 3 },
  compute: ({ blocks, parts, direction }, step) => modelledSoil(groundModel(blocks, parts), direction, step),
});
