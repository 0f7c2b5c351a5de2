import { InputError } from '../../core/errors';
import { sum } from '../../core/numbers';
import { t } from '../../core/text';
import { edgeByFrame, edgeByTransmittance, spacerKind } from '../../methods/be-transmission/edges';
import { defaultFrame, metalFrame, roofFrame } from '../../methods/be-transmission/frames';
import { drt } from '../../methods/be-transmission/source';
import { DEFAULT_PARTS, WOOD_SPECIES } from '../../methods/be-transmission/tables/frames';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, POSITIVE_FRACTION, THICKNESS } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { edition, millimetres } from './shared-arguments';
import { frame, glassAndFrame, glazing, spacer } from './window-arguments';

export const U_DEFAULT = declare({
  id: 'U_DEFAULT',
  help: t(
    'Default transmittance of glazing, a ventilation grille, glass blocks or an opaque door',
    'Coefficient U par défaut d’un vitrage, d’une grille de ventilation, de briques de verre ou d’une porte opaque',
  ),
  clause: drt('8.6, 9, 11.1'),
  args: {
    part: choice(
      t(
        'The part; an insulated door has R ≥ 0.4 over 70 % of its area',
        'Le composant ; une porte isolée a R ≥ 0,4 sur 70 % de sa surface',
      ),
      {
        'single glazing': { fr: 'simple vitrage', nl: 'enkel glas' },
        'double glazing': { fr: 'double vitrage', nl: 'dubbel glas' },
        'triple glazing': { fr: 'triple vitrage', nl: 'drievoudig glas' },
        grille: { fr: 'grille', nl: 'rooster' },
        'glass blocks': { fr: 'briques de verre', nl: 'glasbouwstenen' },
        'metal door': { fr: 'porte en métal', nl: 'metalen deur' },
        'insulated metal door': { fr: 'porte en métal isolée', nl: 'geïsoleerde metalen deur' },
        'other door': { fr: 'autre porte', nl: 'andere deur' },
        'insulated other door': { fr: 'autre porte isolée', nl: 'andere geïsoleerde deur' },
      },
    ),
    edition,
  },
  unit: 'W/(m²·K)',
  example: { args: ['double glazing'], value: 3.3 },
  compute: ({ part, edition }, step) => {
    const [value, clause] = DEFAULT_PARTS[part];
    if (edition === '2008' && part.endsWith('glazing'))
      throw new InputError('The 2008 edition has no default for glazing.');
    return step.byDefault('U', 'W/(m²·K)', drt(clause), value, part);
  },
});

export const U_F_DEFAULT = declare({
  id: 'U_F_DEFAULT',
  help: t('Default transmittance of a window frame', 'Coefficient U par défaut d’un encadrement'),
  clause: drt('annex D'),
  args: {
    frame,
    size: optional(
      millimetres(
        t(
          'Thickness of wood (50 by default), or distance across the thermal break (10)',
          'Épaisseur du bois (50 par défaut), ou largeur de la coupure thermique (10)',
        ),
        1,
        300,
      ),
    ),
    roof_window: optional(flag(t('Sloped at 60° or less', 'Incliné à 60° ou moins')), false),
    edition,
  },
  unit: 'W/(m²·K)',
  example: { args: ['wood type 3', 78], value: 1.78 },
  compute: ({ frame, size, roof_window, edition }, step) => {
    if (edition === '2008' && frame === 'wood type 2')
      throw new InputError('The 2008 edition knows hardwood and softwood only as a frame.');
    const upright = defaultFrame(frame, size, step);
    return roof_window ? roofFrame(upright, step) : upright;
  },
});

const SPECIES = WOOD_SPECIES.flatMap((species, index) =>
  species.map(([en, fr = en]): [string, { fr: string; nl: string; type: number }] => [
    en,
    { fr, nl: en, type: index + 1 },
  ]),
);

export const WOOD_TYPE = declare({
  id: 'WOOD_TYPE',
  help: t('Type, from 1 to 3, of the wood of a frame', 'Type, de 1 à 3, du bois d’un encadrement'),
  clause: drt('D.1', 'Table D.4'),
  args: { species: choice(t('The species', 'L’essence'), Object.fromEntries(SPECIES)) },
  unit: '',
  example: { args: ['teak'], value: 2 },
  compute: ({ species }, step) =>
    step.table('type', '', drt('D.1', 'Table D.4'), new Map(SPECIES).get(species)?.type ?? 1, species),
});

export const U_F_METAL = declare({
  id: 'U_F_METAL',
  help: t(
    'Transmittance of a metal frame from its shape',
    'Coefficient U d’un encadrement métallique d’après sa forme',
  ),
  clause: drt('D.2.1', 'Eq. 55'),
  args: {
    ratio_inside: number(
      t('Projected over developed area, inside', 'Surface projetée sur surface développée, à l’intérieur'),
      POSITIVE_FRACTION,
    ),
    ratio_outside: number(t('The same, outside', 'Idem, à l’extérieur'), POSITIVE_FRACTION),
    size: optional(
      millimetres(
        t(
          'Distance across the thermal break, if there is one',
          'Largeur de la coupure thermique, s’il y en a une',
        ),
        1,
        300,
      ),
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [0.6, 0.82, 20], value: 3.28, tolerance: 0.008 },
  compute: ({ ratio_inside, ratio_outside, size }, step) =>
    metalFrame(ratio_inside, ratio_outside, size, step),
});

export const PSI_G_DEFAULT = declare({
  id: 'PSI_G_DEFAULT',
  help: t(
    'Default Ψ of a glass edge, by the kind of frame',
    'Valeur Ψ par défaut du bord d’un vitrage, selon le type d’encadrement',
  ),
  clause: drt('E.2', 'Table E.1'),
  args: { frame, glazing, spacer },
  unit: 'W/(m·K)',
  example: { args: ['PVC 5 chambers', 'coated'], value: 0.08 },
  compute: ({ frame, glazing, spacer }, step) => edgeByFrame(frame, glazing, spacer, step),
});

export const PSI_G_BY_U = declare({
  id: 'PSI_G_BY_U',
  help: t(
    'Default Ψ of the edge of multiple glazing, by the U-values',
    'Valeur Ψ par défaut du bord d’un vitrage multiple, selon les valeurs U',
  ),
  clause: drt('E.2', 'Table E.2'),
  args: { ...glassAndFrame, spacer },
  unit: 'W/(m·K)',
  example: { args: [1.1, 1.6], value: 0.11 },
  compute: ({ u_g, u_f, spacer }, step) => edgeByTransmittance(u_g, u_f, spacer, step),
});

export const SPACER_KIND = declare({
  id: 'SPACER_KIND',
  help: t(
    'Whether a spacer is "normal" or thermally "improved"',
    'Dit si un intercalaire est normal ("normal") ou thermiquement amélioré ("improved")',
  ),
  clause: drt('E.2', 'Eq. 56'),
  args: {
    thicknesses: listOf(
      number(
        t(
          'Thickness of each wall of the spacer along the heat flow',
          'Épaisseur de chaque paroi de l’intercalaire parallèle au flux',
        ),
        { ...THICKNESS, max: 0.05 },
      ),
    ),
    conductivities: listOf(number(t('λ of each', 'λ de chacune'), CONDUCTIVITY)),
  },
  unit: '',
  example: {
    args: [
      [0.0002, 0.0002],
      [17, 17],
    ],
    value: 'improved',
  },
  compute: (lists, step) =>
    spacerKind(
      sum(rowsOf(lists).map((row) => entryOf(row, 'thicknesses') * entryOf(row, 'conductivities'))),
      step,
    ),
});
