import { t } from '../../core/text';
import { groundFactor } from '../../methods/be-transmission/ground-simplified';
import { edgeEffect, slabTransmittance, SOIL } from '../../methods/be-transmission/slab';
import { drt } from '../../methods/be-transmission/source';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, FRACTION, THICKNESS, TRANSMITTANCE } from '../measures';
import { plan } from './ground-arguments';

export const A_GROUND = declare({
  id: 'A_GROUND',
  help: t(
    'Temperature reduction factor of a floor on the ground, simplified method',
    'Facteur de réduction de température d’un plancher sur sol, méthode simplifiée',
  ),
  clause: drt('15.2.1', 'Eq. 44'),
  args: { u_eq: number(t('U of the floor without R_se', 'U du plancher sans R_se'), TRANSMITTANCE) },
  unit: '',
  example: { args: [0.25], value: 0.8 },
  compute: ({ u_eq }, step) => groundFactor(u_eq, step),
});

export const U_SLAB = declare({
  id: 'U_SLAB',
  help: t(
    'Transmittance of a floor on the ground, detailed method',
    'Coefficient U d’un plancher sur terre-plein, méthode détaillée',
  ),
  clause: drt('F.2.2', 'Eq. 61'),
  args: {
    ...plan,
    psi_edge: optional(
      number(
        t(
          'Effect of the edge insulation, 0 or negative',
          'Effet de l’isolation périphérique, nul ou négatif',
        ),
        {
          unit: 'W/(m·K)',
          min: -5,
          max: 0,
          slip: 'Edge insulation lowers U, so its Ψ is negative.',
        },
      ),
      0,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [100, 50, 0.5, 0.1], value: 0.7316, tolerance: 1e-4 },
  compute: ({ area, perimeter, wall_thickness, r_floor, psi_edge }, step) =>
    slabTransmittance(
      { area, perimeter, wallThickness: wall_thickness, resistance: r_floor },
      psi_edge,
      step,
    ),
});

export const PSI_E_EDGE = declare({
  id: 'PSI_E_EDGE',
  help: t(
    'Effect of a slab’s edge insulation, which must join that of the wall; with two strips, take the lower value',
    'Effet de l’isolation périphérique d’un plancher, qui doit rejoindre celle du mur ; avec deux bandes, prendre la plus basse valeur',
  ),
  clause: drt('F.2.2', 'Eq. 62, 63'),
  args: {
    position: choice(t('How the strip lies', 'Position de la bande'), {
      horizontal: { fr: 'horizontale', nl: 'horizontaal' },
      vertical: { fr: 'verticale', nl: 'verticaal' },
    }),
    extent: number(t('Its width or depth D', 'Sa largeur ou profondeur D'), { ...THICKNESS, max: 10 }),
    thickness: number(t('Its thickness', 'Son épaisseur'), THICKNESS),
    conductivity: number(t('Its λ', 'Son λ'), { ...CONDUCTIVITY, max: SOIL }),
    wall_thickness: plan.wall_thickness,
    r_floor: plan.r_floor,
    missing_share: optional(
      number(t('Share of the perimeter without it', 'Fraction du périmètre où elle manque'), FRACTION),
      0,
    ),
    breaks: optional(
      number(t('Number of breaks in it', 'Nombre d’interruptions'), {
        unit: '',
        min: 0,
        max: 1000,
        whole: true,
      }),
      0,
    ),
  },
  unit: 'W/(m·K)',
  example: { args: ['vertical', 1, 1, 0.25, 0.5, 0.1], value: -0.5122, tolerance: 2e-4 },
  compute: ({ wall_thickness, r_floor, missing_share, ...strip }, step) =>
    edgeEffect(
      { ...strip, missing: missing_share },
      { wallThickness: wall_thickness, resistance: r_floor },
      step,
    ),
});
