import { OutsideTableError } from '../../core/errors';
import { t } from '../../core/text';
import { mullionEdge, panelEdge } from '../../methods/be-transmission/edges';
import { drt } from '../../methods/be-transmission/source';
import { FRAME_JOINTS } from '../../methods/be-transmission/tables/edges';
import { assembled, conductanceOf } from '../../methods/be-transmission/windows';
import { choice, number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { AREA, CONDUCTIVITY, LENGTH } from '../measures';
import { millimetres, transmittance } from './shared-arguments';
import { edges, edgesOf, glazing, parts, partsOf, spacer } from './window-arguments';

const MODULE = drt('10', 'Eq. 28–30, 32');

export const U_CURTAIN_WALL = declare({
  id: 'U_CURTAIN_WALL',
  help: t(
    'Transmittance of a curtain wall from its parts or modules, with joints as areas or as edges',
    'Coefficient U d’une façade légère d’après ses composants ou modules, les liaisons étant des surfaces ou des jonctions',
  ),
  clause: MODULE,
  args: { ...parts, ...edges },
  unit: 'W/(m²·K)',
  example: { args: [[1, 0.4, 2], [3, 1.5, 0.5], 0.1, 7], value: 1.06 },
  compute: (lists, step) => assembled(partsOf(lists), edgesOf(lists), 'U_cw', MODULE, step),
});

const model = {
  phi: number(t('Heat flow through the whole model', 'Flux à travers le modèle entier'), {
    unit: 'W',
    above: 0,
    max: 1e6,
  }),
  delta_theta: number(t('Inside minus outside temperature', 'Température intérieure moins extérieure'), {
    unit: 'K',
    above: 0,
    max: 200,
  }),
  ...parts,
};

/** What the joint adds to the glazing and the panels, in W/K. */
const excessOf = (values: Values<typeof model>) =>
  values.phi / values.delta_theta - conductanceOf(partsOf(values));

export const U_TJ = declare({
  id: 'U_TJ',
  help: t(
    'Transmittance of a curtain-wall joint taken as an area',
    'Coefficient U d’une liaison de façade légère prise comme surface',
  ),
  clause: drt('10.3.2.2', 'Eq. 26'),
  args: {
    ...model,
    joint_area: number(t('Projected area of the joint', 'Surface projetée de la liaison'), AREA),
  },
  unit: 'W/(m²·K)',
  example: { args: [20, 20, [1, 0.4], [0.5, 0.5], 0.1], value: 3 },
  compute: (values, step) =>
    step('U_TJ', 'W/(m²·K)', drt('10.3.2.2', 'Eq. 26'), excessOf(values) / values.joint_area),
});

export const PSI_TJ = declare({
  id: 'PSI_TJ',
  help: t(
    'Linear transmittance of a curtain-wall joint taken as a line',
    'Coefficient linéique d’une liaison de façade légère prise comme ligne',
  ),
  clause: drt('10.3.2.3', 'Eq. 27'),
  args: { ...model, length: number(t('Length of the joint', 'Longueur de la liaison'), LENGTH) },
  unit: 'W/(m·K)',
  example: { args: [20, 20, [1, 0.4], [0.55, 0.55], 1], value: 0.23 },
  compute: (values, step) =>
    step('Ψ_TJ', 'W/(m·K)', drt('10.3.2.3', 'Eq. 27'), excessOf(values) / values.length),
});

export const U_MULLION = declare({
  id: 'U_MULLION',
  help: t(
    'Transmittance of a mullion or transom with its stainless screws',
    'Coefficient U d’un meneau ou d’une traverse avec ses vis en inox',
  ),
  clause: drt('10.4.4', 'Eq. 31'),
  args: {
    u_0: transmittance(t('U without the screws', 'U sans les vis')),
    diameter: millimetres(t('Diameter of the screws', 'Diamètre des vis'), 1, 50),
    spacing: millimetres(t('Their spacing', 'Leur inter-distance'), 10, 5000),
  },
  unit: 'W/(m²·K)',
  example: { args: [1.5, 6, 250], value: 1.8 },
  compute: ({ u_0, diameter, spacing }, step) => {
    const table = drt('10.4.4', 'Table 5');
    if (diameter > 6 || spacing < 200 || spacing > 300) {
      throw new OutsideTableError(
        'The default holds for a diameter up to 6 mm and a spacing of 200 to 300 mm.',
        table,
      );
    }
    return step('U_m', 'W/(m²·K)', drt('10.4.4', 'Eq. 31'), u_0 + step.table('ΔU', 'W/(m²·K)', table, 0.3));
  },
});

export const PSI_MULLION_GLASS = declare({
  id: 'PSI_MULLION_GLASS',
  help: t(
    'Default Ψ between glazing and a mullion or transom',
    'Valeur Ψ par défaut entre un vitrage et un meneau ou une traverse',
  ),
  clause: drt('E.3', 'Table E.3'),
  args: {
    mullion: choice(
      t(
        'Its material and, for metal with a thermal break, its inside depth',
        'Son matériau et, pour le métal à coupure thermique, sa profondeur intérieure',
      ),
      {
        'aluminium and wood': { fr: 'aluminium et bois', nl: 'aluminium en hout' },
        'metal up to 100 mm': { fr: 'métal jusqu’à 100 mm', nl: 'metaal tot 100 mm' },
        'metal up to 200 mm': { fr: 'métal jusqu’à 200 mm', nl: 'metaal tot 200 mm' },
      },
    ),
    glazing,
    spacer,
  },
  unit: 'W/(m·K)',
  example: { args: ['metal up to 200 mm', 'coated', 'improved'], value: 0.12 },
  compute: ({ mullion, glazing, spacer }, step) => mullionEdge(mullion, glazing, spacer, step),
});

export const PSI_PANEL = declare({
  id: 'PSI_PANEL',
  help: t(
    'Default Ψ between an opaque panel and its frame',
    'Valeur Ψ par défaut entre un panneau de remplissage et son profilé',
  ),
  clause: drt('E.4', 'Table E.4'),
  args: {
    panel: choice(
      t(
        'Type 1, the faces of a type 2 panel, or faces of λ under 0.5',
        'Type 1, les faces d’un panneau de type 2, ou des faces de λ inférieur à 0,5',
      ),
      {
        'type 1': { fr: 'type 1', nl: 'type 1' },
        'aluminium and aluminium': { fr: 'aluminium et aluminium', nl: 'aluminium en aluminium' },
        'aluminium and glass': { fr: 'aluminium et verre', nl: 'aluminium en glas' },
        'steel and glass': { fr: 'acier et verre', nl: 'staal en glas' },
        'no metal or glass': { fr: 'sans métal ni verre', nl: 'zonder metaal of glas' },
      },
    ),
    lambda_spacer: optional(number(t('λ of the spacer', 'λ de l’intercalaire'), CONDUCTIVITY), 0.4),
  },
  unit: 'W/(m·K)',
  example: { args: ['steel and glass', 0.2], value: 0.14 },
  compute: ({ panel, lambda_spacer }, step) => panelEdge(panel, lambda_spacer, step),
});

export const PSI_MULLION_FRAME = declare({
  id: 'PSI_MULLION_FRAME',
  help: t(
    'Default Ψ between a frame and a mullion or transom',
    'Valeur Ψ par défaut entre un profilé et un meneau ou une traverse',
  ),
  clause: drt('E.5', 'Tables E.5, E.6'),
  args: {
    joint: choice(
      t(
        'Type of joint; in wood, A is a mullion with U over 2.0',
        'Type de jonction ; en bois, A est une traverse de U supérieur à 2,0',
      ),
      {
        'metal A': { fr: 'métal A', nl: 'metaal A' },
        'metal B': { fr: 'métal B', nl: 'metaal B' },
        'metal C': { fr: 'métal C', nl: 'metaal C' },
        'metal D': { fr: 'métal D', nl: 'metaal D' },
        'wood A': { fr: 'bois A', nl: 'hout A' },
        'wood B': { fr: 'bois B', nl: 'hout B' },
      },
    ),
  },
  unit: 'W/(m·K)',
  example: { args: ['metal A'], value: 0.11 },
  compute: ({ joint }, step) =>
    step.table('Ψ_m,f', 'W/(m·K)', drt('E.5', 'Tables E.5, E.6'), FRAME_JOINTS[joint], joint),
});
