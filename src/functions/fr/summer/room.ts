import { InputError } from '../../../core/errors';
import { needed } from '../../../core/needed';
import { t } from '../../../core/text';
import { surfaceResistances } from '../../../methods/fr/glazing/centre-of-glass';
import { thE } from '../../../methods/fr/sources';
import {
  conventionalTemperature,
  HOURS,
  periodicHour,
  sequentialDrop,
  warmestMean,
} from '../../../methods/fr/summer/periodic-day';
import { INERTIA } from '../../../methods/fr/summer/tables/use';
import {
  dailyCapacity,
  massArea,
  opaqueSolarFactor,
  summerTransmittance,
} from '../../../methods/fr/summer/walls';
import { choice, number, optional } from '../../arguments';
import { declare, type Values } from '../../declare';
import { AREA, FRACTION, HEAT_TRANSFER, TRANSMITTANCE } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { blockOf, recordOf } from '../blocks';
import { celsius } from '../shared-arguments';
import { CAPACITY, DAY, OPENINGS, ROOM } from './fields';
import { climate, floorArea, hour, slope } from './shared-arguments';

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

function wholeDay<Entry>(entries: (Entry | undefined)[], name: string): Entry[] {
  const given = entries.filter((entry) => entry !== undefined);
  if (given.length !== HOURS.length || entries.length !== HOURS.length) {
    throw new InputError(
      `${name} has ${given.length} hours in ${entries.length} places; it needs exactly 24.`,
    );
  }
  return given;
}

export const FR_SUMMER_HOUR = declare({
  id: 'FR_SUMMER_HOUR',
  help: t(
    'A temperature of a zone, or its air flow in m³/h, in one hour of the repeating hot day',
    'Une température d’une zone, ou son débit d’air en m³/h, pendant une heure de la journée chaude répétée',
  ),
  clause: thE('2.1.2', 'Eq. B1-B5'),
  args: {
    hour,
    quantity: choice(
      t(
        'What to give; the mass is at the end of the hour',
        'La grandeur voulue ; la masse est prise en fin d’heure',
      ),
      {
        operative: { fr: 'opérative', nl: 'operatief' },
        air: { fr: 'air', nl: 'lucht' },
        surface: { fr: 'surface', nl: 'oppervlak' },
        mass: { fr: 'masse', nl: 'massa' },
        flow: { fr: 'débit', nl: 'debiet' },
      },
    ),
    room: recordOf(
      t(
        'Seven cells: A_t, A_m (m²), C_m (kJ/K), A_w (m²), H_Tl, H_Tw, H_Th (W/K)',
        'Sept cellules : A_t, A_m (m²), C_m (kJ/K), A_w (m²), H_Tl, H_Tw, H_Th (W/K)',
      ),
      ROOM,
    ),
    day: blockOf(
      t(
        '24 rows of T_e (°C), q_v (m³/h), Φ_int, Φ_sl, Φ_sh, Φ_sd, Φ_svl (W)',
        '24 lignes de T_e (°C), q_v (m³/h), Φ_int, Φ_sl, Φ_sh, Φ_sd, Φ_svl (W)',
      ),
      DAY,
    ),
    openings: optional(
      blockOf(
        t(
          'Other uses than dwellings: 24 rows of the free area when fully open (m², 0 outside presence) and the rise in Φ_sl, Φ_sd, Φ_svl (W)',
          'Autres usages que l’habitation : 24 lignes de l’aire libre à pleine ouverture (m², 0 en inoccupation) et de la hausse de Φ_sl, Φ_sd, Φ_svl (W)',
        ),
        OPENINGS,
      ),
    ),
    stack_height: optional(
      number(
        t(
          'Height between the lowest and highest openings; it counts from 4 m',
          'Hauteur entre les ouvertures basse et haute ; elle compte à partir de 4 m',
        ),
        { unit: 'm', above: 0, max: 200 },
      ),
      1.5,
    ),
  },
  unit: '°C',
  example: {
    args: [12, 'operative', [450, 250, 16_500, 16, 22, 37, 55], HOURS.map(() => [25, 100, 0, 0, 0, 0, 0])],
    value: 25,
  },
  compute: ({ hour, quantity, room, day, openings, stack_height }, step) => {
    const periodic = {
      hours: wholeDay(day, 'day'),
      openings: openings && wholeDay(openings, 'openings'),
      stackHeight: stack_height >= 4 ? stack_height : 1.5,
    };
    return periodicHour(needed(room, 'room', 'with its seven cells'), periodic, hour, step)[quantity];
  },
});

export const FR_DTI = declare({
  id: 'FR_DTI',
  help: t(
    'Lowering of the temperatures by the inertia over several days',
    'Abaissement des températures par l’effet séquentiel',
  ),
  clause: thE('2.2'),
  args: {
    climate,
    c_ms: number(
      t('Sequential heat capacity; C_m if unknown', 'Capacité thermique séquentielle ; C_m à défaut'),
      CAPACITY,
    ),
    h_mean: number(t('Mean loss H_Th + H_es + H_ei', 'Déperditions moyennes H_Th + H_es + H_ei'), {
      ...HEAT_TRANSFER,
      min: 0.01,
    }),
    a_m: number(t('Equivalent area of the mass', 'Surface d’échange équivalente'), AREA),
  },
  unit: 'K',
  example: { args: ['Ec inland east', 16_500, 603.752833, 250], value: 0.0385952, tolerance: 1e-6 },
  compute: ({ climate, c_ms, h_mean, a_m }, step) => sequentialDrop(climate, c_ms, h_mean, a_m, step),
});

const operative = listOf(
  number(t('The 24 operative temperatures', 'Les 24 températures opératives'), celsius(-30, 200)),
);
const WARM_EVENING = HOURS.map((each) => (each === 18 ? 29 : 26));

export const FR_TOP_MAX = declare({
  id: 'FR_TOP_MAX',
  help: t(
    'Highest mean of three consecutive operative temperatures',
    'Plus haute moyenne de trois températures opératives consécutives',
  ),
  clause: thE('2.3'),
  args: { operative },
  unit: '°C',
  example: { args: [WARM_EVENING], value: 27 },
  compute: ({ operative }, step) => warmestMean(wholeDay(operative, 'operative'), step),
});

export const FR_TIC = declare({
  id: 'FR_TIC',
  help: t(
    'Conventional summer temperature of RT 2000, rounded to 0.1; not the T_ic of RT 2005',
    'Température intérieure conventionnelle de la RT 2000, arrondie à 0,1 ; ce n’est pas la T_ic de la RT 2005',
  ),
  clause: thE('2.3'),
  args: {
    operative,
    dti: number(t('Sequential lowering DTI', 'Abaissement séquentiel DTI'), { unit: 'K', min: 0, max: 3 }),
  },
  unit: '°C',
  example: { args: [WARM_EVENING, 0.26], value: 26.7 },
  compute: ({ operative, dti }, step) => conventionalTemperature(wholeDay(operative, 'operative'), dti, step),
});
