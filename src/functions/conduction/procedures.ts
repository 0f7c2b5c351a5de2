import { t } from '../../core/text';
import { numerical } from '../../methods/be-junctions/source';
import {
  frameConductivity,
  numericalTransmittance,
  unheatedTransmittance,
} from '../../methods/be-numerical/elements';
import {
  type PointModel,
  pointOnLine,
  pointTransmittance,
} from '../../methods/be-numerical/point-transmittance';
import { cutOffDistance, temperatureDifference } from '../../methods/be-numerical/rules';
import { flag, number, optional } from '../arguments';
import { PSI_E } from '../be-junctions/numerical';
import { U_VALUE } from '../be-transmission/opaque';
import { declare, type Values } from '../declare';
import { AREA, LENGTH, LINEAR_TRANSMITTANCE, RESISTANCE, THICKNESS, TRANSMITTANCE } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { anyBlocks, PLAIN_WALL } from './blocks';
import { flow } from './shared-arguments';

const { delta_theta, u_values, areas } = PSI_E.args;
const { heat_flow } = U_VALUE.args;

const POINT = {
  phi_3d: flow(t('Heat leaving the interior in the 3D model', 'Flux quittant l’intérieur dans le modèle 3D')),
  delta_theta,
  u_values,
  areas,
};

const pointModel = ({ phi_3d, delta_theta, u_values, areas }: Values<typeof POINT>): PointModel => ({
  heatFlow: phi_3d,
  temperatureDifference: delta_theta,
  elements: rowsOf({ u_values, areas }).map((row) => ({
    transmittance: entryOf(row, 'u_values'),
    area: entryOf(row, 'areas'),
  })),
});

export const CHI_E = declare({
  id: 'CHI_E',
  help: t(
    'Point thermal transmittance of a junction on exterior dimensions, from a simulated heat flow',
    'Coefficient de transmission thermique ponctuel d’un nœud en dimensions extérieures, à partir d’un flux simulé',
  ),
  clause: numerical('7.1', 'Eq. 7'),
  args: {
    ...POINT,
    psi_values: optional(
      listOf(
        number(
          t('Ψ_e of each linear junction in the model', 'Ψ_e de chaque nœud linéaire du modèle'),
          LINEAR_TRANSMITTANCE,
        ),
      ),
    ),
    lengths: optional(
      listOf(number(t('Their lengths in the model', 'Leurs longueurs dans le modèle'), LENGTH)),
    ),
  },
  unit: 'W/K',
  example: { args: [21, 20, [0.2], [4], [0.1], [2]], value: 0.05 },
  compute: (values, step) => {
    const { psi_values, lengths } = values;
    const listed = [psi_values, lengths].some((list) => list?.some(Boolean));
    const lines = (listed ? rowsOf({ psi_values, lengths }) : []).map((row) => ({
      psi: entryOf(row, 'psi_values'),
      length: entryOf(row, 'lengths'),
    }));
    return pointTransmittance(pointModel(values), lines, step);
  },
});

export const CHI_E_ON_LINE = declare({
  id: 'CHI_E_ON_LINE',
  help: t(
    'Point thermal transmittance of one of a row of fixings along a linear junction, from a model 1/n m long',
    'Coefficient ponctuel d’une fixation répétée le long d’un nœud linéaire, à partir d’un modèle long de 1/n m',
  ),
  clause: numerical('6.1.4.2', 'Eq. 3'),
  args: {
    ...POINT,
    psi_e: number(
      t('Ψ_e of the linear junction without the fixings', 'Ψ_e du nœud linéaire sans les fixations'),
      LINEAR_TRANSMITTANCE,
    ),
    per_metre: number(t('Number n of fixings in a metre', 'Nombre n de fixations par mètre'), {
      unit: '1/m',
      min: 0.05,
      max: 100,
    }),
  },
  unit: 'W/K',
  example: { args: [6, 20, [0.2], [1], 0.1, 2], value: 0.05 },
  compute: (values, step) => pointOnLine(pointModel(values), values.psi_e, values.per_metre, step),
});

export const U_NUMERICAL = declare({
  id: 'U_NUMERICAL',
  help: t(
    'U of an element with studs, rafters or rails, from a model of the element alone',
    'U d’une paroi à montants, chevrons ou rails, à partir d’un modèle de la paroi seule',
  ),
  clause: numerical('7.5', 'Eq. 15'),
  args: {
    phi: flow(t('Heat through the model', 'Flux à travers le modèle')),
    delta_theta,
    area: number(
      t('Area of the model; in 2D its width times 1 m', 'Surface du modèle ; en 2D, sa largeur fois 1 m'),
      AREA,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [3, 20, 0.6], value: 0.25 },
  compute: ({ phi, delta_theta, area }, step) => numericalTransmittance(phi, delta_theta, area, step),
});

export const U_TO_UNHEATED = declare({
  id: 'U_TO_UNHEATED',
  help: t(
    'U that PSI_E takes for an element towards an unheated space, cellar or crawl space',
    'U que prend PSI_E pour une paroi vers un espace non chauffé, une cave ou un vide sanitaire',
  ),
  clause: numerical('7.2', 'Eq. 10'),
  args: {
    r_layers: number(
      t('Resistance of its layers, from face to face', 'Résistance de ses couches, de face à face'),
      RESISTANCE,
    ),
    heat_flow,
  },
  unit: 'W/(m²·K)',
  example: { args: [3.66, 'down'], value: 0.25 },
  compute: ({ r_layers, heat_flow }, step) => unheatedTransmittance(r_layers, heat_flow, step),
});

export const LAMBDA_FRAME = declare({
  id: 'LAMBDA_FRAME',
  help: t(
    'Conductivity of the plain block that stands for a window or door frame',
    'Conductivité du bloc homogène qui remplace un châssis de fenêtre ou de porte',
  ),
  clause: numerical('7.4.2', 'Eq. 14'),
  args: {
    depth: number(
      t(
        'Depth a of the fixed frame, across the glazing',
        'Épaisseur a du cadre fixe, perpendiculairement au vitrage',
      ),
      { ...THICKNESS, max: 0.5 },
    ),
    u_f: number(t('U of the frame', 'U du châssis'), TRANSMITTANCE),
    break_apart: optional(
      flag(
        t(
          'Whether it has a thermal break that the wall’s insulation does not meet',
          'S’il a une coupure thermique à laquelle l’isolation du mur n’est pas raccordée',
        ),
      ),
      false,
    ),
    heat_flow,
  },
  unit: 'W/(m·K)',
  example: { args: [0.066, 2], value: 0.2 },
  compute: ({ depth, u_f, break_apart, heat_flow }, step) =>
    frameConductivity({ depth, transmittance: u_f, breakApart: break_apart, heatFlow: heat_flow }, step),
});

export const D_MIN = declare({
  id: 'D_MIN',
  help: t(
    'Least distance from a junction to the cut-off plane of a flanking element',
    'Distance minimale d’un nœud au plan de coupe d’une paroi adjacente',
  ),
  clause: numerical('6.1.1.1', 'Eq. 1'),
  args: { thickness: number(t('Thickness of the element', 'Épaisseur de la paroi'), THICKNESS) },
  unit: 'm',
  example: { args: [0.4], value: 1.2 },
  compute: ({ thickness }, step) => cutOffDistance(thickness, step),
});

export const DELTA_THETA = declare({
  id: 'DELTA_THETA',
  help: t(
    'Inside minus outside temperature of a model; refuses a third temperature',
    'Température intérieure moins extérieure d’un modèle ; refuse une troisième température',
  ),
  clause: numerical('6.2.3'),
  args: { blocks: anyBlocks },
  unit: 'K',
  example: { args: [PLAIN_WALL], value: 20 },
  compute: ({ blocks }, step) => temperatureDifference(blocks, step),
});
