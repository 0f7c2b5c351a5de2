import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { drt } from '../../methods/be-transmission/source';
import {
  assembled,
  conventionalGlass,
  doubled,
  simplifiedWindow,
} from '../../methods/be-transmission/windows';
import { number, optional } from '../arguments';
import { declare } from '../declare';
import { AREA, TRANSMITTANCE } from '../measures';
import { listOf } from '../ranges';
import { heatFlow, millimetres, transmittance } from './shared-arguments';
import { areEmpty, edges, edgesOf, glassAndFrame, parts, partsOf } from './window-arguments';

export const U_WINDOW = declare({
  id: 'U_WINDOW',
  help: t(
    'Transmittance of a window or door from its parts',
    'Coefficient U d’une fenêtre ou d’une porte d’après ses composants',
  ),
  clause: drt('8.3', 'Eq. 19'),
  args: { ...parts, ...edges },
  unit: 'W/(m²·K)',
  example: { args: [[1, 1], [2.99, 0.76], 0.04, 7.2], value: 1.0768 },
  compute: (lists, step) => assembled(partsOf(lists), edgesOf(lists), 'U_w', drt('8.3', 'Eq. 19'), step),
});

const windowArea = number(
  t('Area of all the windows of the set', 'Surface de toutes les fenêtres de l’ensemble'),
  AREA,
);

export const U_WINDOW_SIMPLE = declare({
  id: 'U_WINDOW_SIMPLE',
  help: t(
    'Mean transmittance of a set of like windows; use it for all the sets of a building or for none',
    'Coefficient U moyen d’un ensemble de fenêtres semblables ; à utiliser pour tous les ensembles d’un bâtiment ou pour aucun',
  ),
  clause: drt('8.5', 'Eq. 92, 94'),
  args: {
    ...glassAndFrame,
    psi_g: number(
      t('Ψ of the glass edge; 0 for single glazing', 'Ψ du bord du vitrage ; 0 pour un vitrage simple'),
      { unit: 'W/(m·K)', min: 0, max: 1 },
    ),
    window_area: optional(windowArea),
    u_values: optional(
      listOf(transmittance(t('U of each grille or opaque panel', 'U de chaque grille ou panneau opaque'))),
    ),
    areas: optional(parts.areas),
  },
  unit: 'W/(m²·K)',
  example: { args: [1, 1.6, 0.06], value: 1.36 },
  compute: ({ u_g, u_f, psi_g, window_area, ...lists }, step) => {
    const others = areEmpty(lists.areas, lists.u_values) ? [] : partsOf(lists);
    if (others.length > 0 && !window_area)
      throw new InputError('window_area is needed with grilles or panels.');
    return simplifiedWindow({ glass: u_g, frame: u_f, area: window_area ?? 0 }, psi_g, others, step);
  },
});

export const A_G_SIMPLE = declare({
  id: 'A_G_SIMPLE',
  help: t(
    'Conventional glazed area of a set of like windows',
    'Surface de vitrage conventionnelle d’un ensemble de fenêtres semblables',
  ),
  clause: drt('8.5', 'Eq. 93, 95'),
  args: {
    ...glassAndFrame,
    window_area: windowArea,
    part_area: optional(
      number(t('Area of their grilles and opaque panels', 'Surface de leurs grilles et panneaux opaques'), {
        unit: AREA.unit,
        min: 0,
        max: AREA.max,
      }),
      0,
    ),
  },
  unit: 'm²',
  example: { args: [1, 1.6, 30, 1], value: 20 },
  compute: ({ u_g, u_f, window_area, part_area }, step) =>
    conventionalGlass({ glass: u_g, frame: u_f, area: window_area, partArea: part_area }, step),
});

const LEAF = { ...TRANSMITTANCE, max: 7 };

export const U_DOUBLE = declare({
  id: 'U_DOUBLE',
  help: t(
    'Transmittance of a double window, or of the two panes of a coupled sash',
    'Coefficient U d’une double fenêtre, ou des deux vitrages de vantaux dédoublés',
  ),
  clause: drt('8.4', 'Eq. 20, 21'),
  args: {
    u_inner: number(t('U of the inner window or pane', 'U de la fenêtre ou du vitrage intérieur'), LEAF),
    u_outer: number(t('U of the outer one', 'U de l’élément extérieur'), LEAF),
    r_gap: number(
      t(
        'R_s of the air between them, by EN ISO 10077-1 annex C',
        'R_s de l’air entre eux, selon l’EN ISO 10077-1 annexe C',
      ),
      { unit: 'm²·K/W', min: 0.05, max: 1 },
    ),
    heat_flow: optional(heatFlow, 'horizontal'),
    leak: optional(
      millimetres(
        t(
          'Widest gap to the outside air; over 3 mm, the outer one does not count',
          'Plus grande fente vers l’extérieur ; au-delà de 3 mm, l’élément extérieur ne compte pas',
        ),
        0,
        100,
      ),
      0,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [2, 5, 0.17], value: 1 / 0.7 },
  compute: ({ u_inner, u_outer, r_gap, heat_flow, leak }, step) =>
    doubled({ inner: u_inner, outer: u_outer, gap: r_gap, heatFlow: heat_flow, leak }, step),
});

export const U_ROOFLIGHT = declare({
  id: 'U_ROOFLIGHT',
  help: t(
    'Transmittance of a plastic rooflight, on its projected area',
    'Coefficient U d’un lanterneau en plastique, rapporté à sa surface projetée',
  ),
  clause: drt('11.2', 'Eq. 98'),
  args: {
    u_declared: transmittance(
      t('U_rc with its kerb, or U_r without, by EN 1873', 'U_rc avec costière, ou U_r sans, selon l’EN 1873'),
    ),
    developed_area: number(t('A_rc or A_r, by EN 1873', 'A_rc ou A_r, selon l’EN 1873'), AREA),
    projected_area: number(t('Projected area A_p', 'Surface projetée A_p'), AREA),
  },
  unit: 'W/(m²·K)',
  example: { args: [1.1, 2.4, 1.5], value: 1.76 },
  compute: ({ u_declared, developed_area, projected_area }, step) =>
    step('U_rl', 'W/(m²·K)', drt('11.2', 'Eq. 98'), (u_declared * developed_area) / projected_area),
});
