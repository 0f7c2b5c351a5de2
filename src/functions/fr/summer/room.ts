import { InputError } from '../../../core/errors';
import { needed } from '../../../core/needed';
import { t } from '../../../core/text';
import { thE } from '../../../methods/fr/sources';
import {
  conventionalTemperature,
  HOURS,
  periodicHour,
  sequentialDrop,
  warmestMean,
} from '../../../methods/fr/summer/periodic-day';
import { choice, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, HEAT_TRANSFER } from '../../measures';
import { listOf } from '../../ranges';
import { blockOf, recordOf } from '../blocks';
import { celsius } from '../shared-arguments';
import { CAPACITY, DAY, OPENINGS, ROOM } from './fields';
import { climate, hour } from './shared-arguments';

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
