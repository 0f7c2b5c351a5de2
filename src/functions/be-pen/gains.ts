import { t } from '../../core/text';
import { activeThickness, specificCapacity } from '../../methods/be-pen/capacity';
import { blindUse, occupancyHeat } from '../../methods/be-pen/gains';
import { pen } from '../../methods/be-pen/source';
import { planeOf } from '../../methods/be-per/plane';
import { choice, month, optional } from '../arguments';
import { option, orientation, slope } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, RESISTANCE, THICKNESS } from '../measures';
import { edition, figure, PERSONS, season, usableArea, use } from './shared-arguments';

export const PEN_PHI_OCCUPANCY = declare({
  id: 'PEN_PHI_OCCUPANCY',
  help: t(
    'Mean heat from the people and appliances of a part',
    'Flux de chaleur moyen dû aux personnes et aux appareils d’une partie',
  ),
  clause: pen('5.7', 'Eq. 56, 57'),
  args: {
    use,
    persons: figure(
      'Occupancy for which the ventilation is designed',
      'Occupation de conception de la ventilation',
      PERSONS,
    ),
    area: usableArea,
    edition,
  },
  unit: 'W',
  example: { args: ['offices', 10, 100], value: 390 },
  compute: ({ use, persons, area, edition }, step) => occupancyHeat(use, persons, area, edition, step),
});

export const PEN_A_BLIND = declare({
  id: 'PEN_A_BLIND',
  help: t(
    'Monthly use factor a_c of a solar protection outside dwellings',
    'Facteur d’utilisation mensuel a_c d’une protection solaire hors logement',
  ),
  clause: pen('5.8', 'Table 9'),
  args: {
    month,
    control: choice(t('Control of the protection', 'Commande de la protection'), {
      manual: { fr: 'manuelle', nl: 'handbediend' },
      automatic: { fr: 'automatique', nl: 'automatisch' },
      'automatic and weekends': { fr: 'automatique et week-end', nl: 'automatisch en weekend' },
      fixed: { fr: 'fixe', nl: 'vast' },
    }),
    balance: season,
    orientation,
    slope,
  },
  unit: '',
  example: { args: [7, 'automatic', 'cooling', 0, 90], value: 0.53 },
  compute: ({ month, control, balance, orientation, slope }, step) =>
    blindUse(month, control, balance, planeOf(orientation, slope), step),
});

export const PEN_D_FLOOR = declare({
  id: 'PEN_D_FLOOR',
  help: t(
    'Thermal capacity for each m² of usable area, from the mass of the floor',
    'Capacité thermique par m² de surface d’utilisation, d’après la masse du plancher',
  ),
  clause: pen('5.9.2', 'Table 10'),
  args: {
    mass: choice(
      t('Under 100, 100 to 400, or over 400 kg/m²', 'Moins de 100, de 100 à 400, ou plus de 400 kg/m²'),
      {
        light: { fr: 'léger', nl: 'licht' },
        medium: { fr: 'moyen', nl: 'middelzwaar' },
        heavy: { fr: 'lourd', nl: 'zwaar' },
      },
    ),
    false_ceiling: option('Closed false ceiling', 'Faux plafond fermé'),
    raised_floor: option('Raised floor', 'Plancher surélevé'),
  },
  unit: 'kJ/(m²·K)',
  example: { args: ['heavy', 'yes'], value: 180 },
  compute: ({ mass, false_ceiling, raised_floor }, step) =>
    specificCapacity(mass, false_ceiling, raised_floor, step),
});

export const PEN_D_ACTIVE = declare({
  id: 'PEN_D_ACTIVE',
  help: t('Thickness of a structural layer that stores heat', 'Épaisseur active d’une couche structurelle'),
  clause: pen('5.9.3'),
  args: {
    thickness: figure('Thickness of the layer', 'Épaisseur de la couche', THICKNESS),
    conductivity: figure('Its conductivity', 'Sa conductivité', CONDUCTIVITY),
    total: figure('Thickness of the whole construction', 'Épaisseur de toute la paroi', THICKNESS),
    depth: optional(
      figure('Thickness between it and the room', 'Épaisseur entre elle et le local', {
        unit: 'm',
        min: 0,
        max: THICKNESS.max,
        slip: THICKNESS.slip,
      }),
      0,
    ),
    resistance: optional(
      figure('Resistance between it and the room', 'Résistance entre elle et le local', {
        unit: RESISTANCE.unit,
        min: 0,
        max: RESISTANCE.max,
      }),
      0,
    ),
  },
  unit: 'm',
  example: { args: [0.14, 1.7, 0.14], value: 0.07 },
  compute: activeThickness,
});
