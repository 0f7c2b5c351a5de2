import { t } from '../../../core/text';
import { surfaceResistances } from '../../../methods/fr/glazing/centre-of-glass';
import { thE } from '../../../methods/fr/sources';
import { INERTIA } from '../../../methods/fr/summer/tables/use';
import {
  dailyCapacity,
  massArea,
  opaqueSolarFactor,
  summerTransmittance,
} from '../../../methods/fr/summer/walls';
import { choice, number, optional } from '../../arguments';
import { declare, type Values } from '../../declare';
import { AREA, FRACTION, TRANSMITTANCE } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { floorArea, slope } from './shared-arguments';

export const FR_U_SUMMER = declare({
  id: 'FR_U_SUMMER',
  help: t(
    'Summer thermal transmittance from the winter one',
    'Transmittance d’été à partir de celle d’hiver',
  ),
  clause: thE('2.1.1'),
  args: {
    u_winter: number(t('Winter U', 'U d’hiver'), TRANSMITTANCE),
    slope,
    r_surfaces: optional(
      number(
        t(
          'Winter R_si + R_se; by default 0.17 from 60° of slope, else 0.14',
          'R_si + R_se d’hiver ; par défaut 0,17 dès 60° de pente, sinon 0,14',
        ),
        { unit: 'm²·K/W', above: 0, max: 0.4 },
      ),
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [2.5, 90], value: 2.3306, tolerance: 1e-4 },
  compute: ({ u_winter, slope, r_surfaces }, step) =>
    summerTransmittance(
      u_winter,
      r_surfaces ?? surfaceResistances(slope >= 60 ? 'vertical' : 'horizontal', step),
      step,
    ),
});

export const FR_SF_OPAQUE = declare({
  id: 'FR_SF_OPAQUE',
  help: t(
    'Solar factor of an opaque wall, or of a metre of thermal bridge',
    'Facteur solaire d’une paroi opaque, ou d’un mètre de pont thermique',
  ),
  clause: thE('7.3.4'),
  args: {
    absorptance: number(t('Solar absorptance', 'Coefficient d’absorption solaire'), FRACTION),
    coefficient: number(t('Summer U, or Ψ', 'U d’été, ou Ψ'), { unit: '', above: 0, max: 10 }),
  },
  unit: '',
  example: { args: [0.5, 0.27], value: 0.01 },
  compute: ({ absorptance, coefficient }, step) => opaqueSolarFactor(absorptance, coefficient, step),
});

const BY_CLASS = {
  inertia: choice(t('Daily inertia class, from Th-I', 'Classe d’inertie quotidienne, selon les Th-I'), {
    'very light': { fr: 'très légère', nl: 'zeer licht' },
    light: { fr: 'légère', nl: 'licht' },
    medium: { fr: 'moyenne', nl: 'gemiddeld' },
    heavy: { fr: 'lourde', nl: 'zwaar' },
    'very heavy': { fr: 'très lourde', nl: 'zeer zwaar' },
  }),
  floor_area: floorArea,
};

export const FR_CM_CLASS = declare({
  id: 'FR_CM_CLASS',
  help: t(
    'Daily heat capacity of a zone from its inertia class',
    'Capacité thermique journalière d’une zone d’après sa classe d’inertie',
  ),
  clause: thE('2.1.3'),
  args: BY_CLASS,
  unit: 'kJ/K',
  example: { args: ['medium', 100], value: 16_500 },
  compute: ({ inertia, floor_area }, step) =>
    step.table('C_m', 'kJ/K', thE('2.1.3'), INERTIA[inertia].capacity * floor_area, inertia),
});

export const FR_AM_CLASS = declare({
  id: 'FR_AM_CLASS',
  help: t(
    'Equivalent area of the mass of a zone from its inertia class',
    'Surface d’échange équivalente d’une zone d’après sa classe d’inertie',
  ),
  clause: thE('2.1.3'),
  args: BY_CLASS,
  unit: 'm²',
  example: { args: ['heavy', 100], value: 300 },
  compute: ({ inertia, floor_area }, step) =>
    step.table('A_m', 'm²', thE('2.1.3'), INERTIA[inertia].area * floor_area, inertia),
});

const BY_COMPONENT = {
  areas: listOf(
    number(
      t('Area of each component that faces the zone', 'Surface de chaque composant tourné vers la zone'),
      AREA,
    ),
  ),
  capacities: listOf(
    number(t('Its useful daily capacity, from Th-I', 'Sa capacité utile journalière, selon les Th-I'), {
      unit: 'kJ/(m²·K)',
      min: 0.1,
      max: 1000,
      slip: 'Give kJ, not J.',
    }),
  ),
  floor_area: floorArea,
};

const componentsOf = ({ areas, capacities }: Values<typeof BY_COMPONENT>) =>
  rowsOf({ areas, capacities }).map((row) => ({
    area: entryOf(row, 'areas'),
    capacity: entryOf(row, 'capacities'),
  }));

export const FR_CM_COMPONENTS = declare({
  id: 'FR_CM_COMPONENTS',
  help: t(
    'Daily heat capacity of a zone from its components, furniture included',
    'Capacité thermique journalière d’une zone d’après ses composants, mobilier compris',
  ),
  clause: thE('2.1.3', 'Eq. B11'),
  args: BY_COMPONENT,
  unit: 'kJ/K',
  example: { args: [[100, 300], [150, 10], 100], value: 20_000 },
  compute: (zone, step) => dailyCapacity(componentsOf(zone), zone.floor_area, step),
});

export const FR_AM_COMPONENTS = declare({
  id: 'FR_AM_COMPONENTS',
  help: t(
    'Equivalent area of the mass of a zone from its components',
    'Surface d’échange équivalente d’une zone d’après ses composants',
  ),
  clause: thE('2.1.3', 'Eq. B12'),
  args: BY_COMPONENT,
  unit: 'm²',
  example: { args: [[100, 300], [150, 10], 100], value: 175.4386 },
  compute: (zone, step) => massArea(componentsOf(zone), zone.floor_area, step),
});
