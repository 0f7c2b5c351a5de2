import { InputError } from '../../../core/errors';
import { needed } from '../../../core/needed';
import { t } from '../../../core/text';
import {
  type Assembly,
  doubleWindow,
  glassBlockWall,
  type Loss,
  meanTransmittance,
  pipeThroughHeated,
  pipeThroughUnheated,
} from '../../../methods/fr/glazing/assemblies';
import { thU } from '../../../methods/fr/sources';
import { choice, number, optional } from '../../arguments';
import { declare, type Values } from '../../declare';
import { AREA, LENGTH, LINEAR_TRANSMITTANCE, POSITIVE_FRACTION, TRANSMITTANCE } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { recordOf } from '../blocks';
import {
  difference,
  EDGE,
  frameU,
  glazingU,
  millimetres,
  PANEL,
  position,
  U,
  WINDOW_U,
} from './shared-arguments';

export const FR_UW = declare({
  id: 'FR_UW',
  help: t(
    'Thermal transmittance of a bare window or door, unrounded',
    'Coefficient de transmission thermique d’une fenêtre ou d’une porte nue, non arrondi',
  ),
  clause: thU('2.2.1.1', 'Eq. 1, 3'),
  args: {
    u_g: glazingU,
    a_g: number(t('Visible area of the glazing', 'Aire visible du vitrage'), AREA),
    u_f: frameU,
    a_f: number(t('Projected area of the frame', 'Aire projetée de la menuiserie'), AREA),
    psi_g: number(t('Ψ_g of the glazing’s edge', 'Ψ_g du bord du vitrage'), {
      ...LINEAR_TRANSMITTANCE,
      min: 0,
      max: 1,
    }),
    l_g: number(
      t('Sum of the visible perimeters of the glazing', 'Somme des périmètres visibles du vitrage'),
      LENGTH,
    ),
    panel: optional(
      recordOf(
        t(
          'An opaque panel, in four cells: U_p, area, Ψ_p, perimeter',
          'Un panneau opaque, en quatre cellules : U_p, aire, Ψ_p, périmètre',
        ),
        PANEL,
      ),
    ),
  },
  unit: U,
  example: { args: [1, 2.99, 1, 0.76, 0.04, 7.2], value: 1.0768 },
  compute: ({ u_g, a_g, u_f, a_f, psi_g, l_g, panel }, step) => {
    const surfaces: Loss[] = [
      [u_g, a_g],
      [u_f, a_f],
    ];
    const edges: Loss[] = [[psi_g, l_g]];
    if (panel) {
      surfaces.push([panel.u_p, panel.a_p]);
      edges.push([panel.psi_p, panel.l_p]);
    }
    return meanTransmittance({ surfaces, edges }, 'U_w', thU('2.2.1.1', panel ? 'Eq. 3' : 'Eq. 1'), step);
  },
});

export const FR_UW_DOUBLE = declare({
  id: 'FR_UW_DOUBLE',
  help: t(
    'Thermal transmittance of two windows with an unventilated vertical air layer between them',
    'Coefficient de transmission thermique de deux fenêtres séparées par une lame d’air verticale non ventilée',
  ),
  clause: thU('2.2.1.2', 'Eq. 4'),
  args: {
    u_w1: number(t('U_w of one window', 'U_w d’une fenêtre'), WINDOW_U),
    u_w2: number(t('U_w of the other', 'U_w de l’autre'), WINDOW_U),
    gap: number(t('Width of the air layer', 'Épaisseur de la lame d’air'), millimetres(0, 300)),
  },
  unit: U,
  example: { args: [5, 2, 100], value: 1.408451 },
  compute: ({ u_w1, u_w2, gap }, step) => doubleWindow(u_w1, u_w2, gap, step),
});

const PARTS = {
  u_values: listOf(number(t('U of each surface', 'U de chaque surface'), TRANSMITTANCE)),
  areas: listOf(number(t('Its area', 'Son aire'), AREA)),
  psi_values: listOf(
    number(t('Ψ of each edge or profile', 'Ψ de chaque bord ou profilé'), LINEAR_TRANSMITTANCE),
  ),
  lengths: listOf(number(t('Its length; 0 if there is none', 'Sa longueur ; 0 s’il n’y en a pas'), EDGE)),
};

function assemblyOf({ u_values, areas, psi_values, lengths }: Values<typeof PARTS>): Assembly {
  const edges = [...psi_values, ...lengths].some(Boolean) ? rowsOf({ psi_values, lengths }) : [];
  return {
    surfaces: rowsOf({ u_values, areas }).map((row) => [entryOf(row, 'u_values'), entryOf(row, 'areas')]),
    edges: edges.map((row) => [
      entryOf(row, 'psi_values'),
      needed(row.lengths || undefined, `lengths, entry ${row.position},`, 'with its Ψ'),
    ]),
  };
}

export const FR_UCW = declare({
  id: 'FR_UCW',
  help: t(
    'Thermal transmittance of a curtain wall module from its glazing, panels and profiles',
    'Coefficient de transmission thermique d’un module de façade rideau, d’après ses vitrages, panneaux et profilés',
  ),
  clause: thU('2.2.6', 'Eq. 14'),
  args: PARTS,
  unit: U,
  example: {
    args: [
      [1.2, 0.5, 3],
      [3, 1.5, 0.5],
      [0.1, 0.15],
      [7, 5],
    ],
    value: 1.46,
  },
  compute: (parts, step) => meanTransmittance(assemblyOf(parts), 'U_cw', thU('2.2.6', 'Eq. 14'), step),
});

export const FR_UW_ROOFLIGHT = declare({
  id: 'FR_UW_ROOFLIGHT',
  help: t(
    'Thermal transmittance of an individual or continuous rooflight, for each m² of its opening',
    'Coefficient de transmission thermique d’un lanterneau ponctuel ou filant, par m² de trémie',
  ),
  clause: thU('2.2.2'),
  args: {
    ...PARTS,
    a_p: number(t('Inner area, projected on the roof', 'Aire intérieure projetée sur la toiture'), AREA),
  },
  unit: U,
  example: { args: [2.5, 4, 1.3, 8, 4], value: 5.1 },
  compute: ({ a_p, ...parts }, step) =>
    meanTransmittance({ ...assemblyOf(parts), area: a_p }, 'U_w', thU('2.2.2'), step),
});

export const FR_LIGHT_PIPE = declare({
  id: 'FR_LIGHT_PIPE',
  help: t(
    'Heat loss of a light pipe: give b through an unheated space, or the tube and dome through a heated one',
    'Déperditions d’un puits de lumière : donnez b en local non chauffé, ou le convoyeur et le dôme en local chauffé',
  ),
  clause: thU('2.2.7'),
  args: {
    delta_theta: difference,
    u_diffuser: number(t('U of the diffuser', 'U du diffuseur'), TRANSMITTANCE),
    a_diffuser: number(t('Area of the diffuser', 'Surface du diffuseur'), AREA),
    b: optional(
      number(
        t('Reduction factor of the unheated space', 'Coefficient de réduction du local non chauffé'),
        POSITIVE_FRACTION,
      ),
    ),
    u_tube: optional(number(t('U of the tube', 'U du convoyeur'), TRANSMITTANCE)),
    a_tube: optional(number(t('Area of the tube', 'Surface du convoyeur'), AREA)),
    u_dome: optional(number(t('U of the dome', 'U du dôme'), TRANSMITTANCE)),
    a_dome: optional(number(t('Area of the dome', 'Surface du dôme'), AREA)),
  },
  unit: 'W',
  example: { args: [20, 3, 0.1, 0.9], value: 5.4 },
  compute: ({ delta_theta, u_diffuser, a_diffuser, b, ...heated }, step) => {
    const diffuser: Loss = [u_diffuser, a_diffuser];
    if (b && Object.values(heated).some(Boolean)) {
      throw new InputError(
        'b is for an unheated space, and u_tube to a_dome for a heated one; give only one of the two.',
      );
    }
    if (b) return pipeThroughUnheated(diffuser, b, delta_theta, step);
    const of = (name: keyof typeof heated) => needed(heated[name], name, 'without b');
    return pipeThroughHeated(
      [diffuser, [of('u_tube'), of('a_tube')]],
      [of('u_dome'), of('a_dome')],
      delta_theta,
      step,
    );
  },
});

export const FR_UW_BLOCKS = declare({
  id: 'FR_UW_BLOCKS',
  help: t(
    'Thermal transmittance of a wall of glass blocks, from the tabulated values',
    'Coefficient de transmission thermique d’une paroi en briques de verre, d’après les valeurs tabulées',
  ),
  clause: thU('2.2.8'),
  args: {
    block: choice(
      t(
        'Blocks; plain ones have two glass walls and stand in one row',
        'Briques ; les briques simples ont deux cloisons et forment une rangée',
      ),
      {
        plain: { fr: 'simples', nl: 'gewoon' },
        coated: { fr: 'à couche', nl: 'gecoat' },
        'three walls': { fr: 'trois cloisons', nl: 'drie wanden' },
        'double row': { fr: 'double rangée', nl: 'dubbele rij' },
      },
    ),
    area: number(t('Area of the opening', 'Surface de l’ouverture'), AREA),
    joint_length: number(
      t('Total length of the joints between blocks', 'Longueur totale des joints intermédiaires'),
      LENGTH,
    ),
    joint_width: number(t('Width of the joints', 'Épaisseur des joints'), millimetres(10, 30)),
    border_length: number(
      t('Length of the inner edge of the border', 'Longueur du bord intérieur du cadre'),
      LENGTH,
    ),
    border_width: number(t('Visible width of the border', 'Largeur visible du cadre'), millimetres(1, 90)),
    position,
  },
  unit: U,
  example: { args: ['plain', 1.1264, 7.52, 10, 3.96, 45], value: 3.52, tolerance: 0.005 },
  compute: ({ joint_length, joint_width, border_length, border_width, ...wall }, step) =>
    glassBlockWall(
      {
        ...wall,
        joint: { length: joint_length, width: joint_width },
        border: { length: border_length, width: border_width },
      },
      step,
    ),
});
