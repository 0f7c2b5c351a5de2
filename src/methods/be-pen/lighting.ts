import { InputError } from '../../core/errors';
import { inMonth, type Month } from '../../core/months';
import { clamp } from '../../core/numbers';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { annexX, type Edition, pen } from './source';
import { LIGHTING_HOURS } from './tables/lighting-hours';
import { ROWS } from './tables/uses';
import { checkCovered, type Use } from './uses';

/** L of a room on default values, or without fixed lighting. */
export const DEFAULT_LEVEL = 500;

/** In m². */
const LARGE_ROOM = 30;

export function lightingHours(
  month: Month,
  use: Use,
  period: 'day' | 'night',
  edition: Edition,
  step: Step,
): number {
  checkCovered(use, edition);
  if (edition === 'annex X') {
    return step.table(
      `t_${period}`,
      'h',
      annexX('9.4.3.3.1', 'Table 25'),
      (period === 'day' ? 69.76 : 4.76) * monthLength(month, step),
    );
  }
  const hours = use.served.map((name) => inMonth(LIGHTING_HOURS[ROWS[name].hours][period], month));
  return step.table(
    `t_${period}`,
    'h',
    pen('9.3.2.2.2', period === 'day' ? 'Table 31' : 'Table 32'),
    Math.max(...hours),
    use.served.join(', '),
  );
}

/** The lumens of a ceiling luminaire that count towards L, from those of its lamps and its CIE flux code. */
export const usefulFlux = (
  lumens: number,
  [n2, n4, n5]: readonly [number, number, number],
  step: Step,
): number =>
  step('Φ_useful', 'lm', pen('9.3.1.2.1', 'Eq. 127'), (n2 * n4 + 0.5 * (1 - n4)) * n5 * 0.85 * lumens);

/** What is left of the power, and of L, where every luminaire can be set to the level wanted. */
export const adjustment = (level: number, step: Step): number =>
  step('f_adjust', '', pen('9.3.3', 'Eq. 126, 135'), level <= 250 ? 1 : (250 + 0.5 * (level - 250)) / level);

const SWITCHES = ['manual', 'presence off', 'presence dim', 'absence off', 'absence dim'] as const;
export type Switching = (typeof SWITCHES)[number] | 'none';

export interface SwitchedRoom {
  use: Use;
  control: Switching;
  /** In m²: the room's, or for annex X the largest that one switch controls. */
  area?: number;
  /** A classroom or a meeting room. */
  meeting: boolean;
  edition: Edition;
}

/** From 0 at 8 m² to 1 at 30 m², on the area rounded up. */
const sizeRamp = (area = LARGE_ROOM) => clamp((Math.ceil(area) - 8) / 22, 0, 1);

export function switchingFactor({ use, control, area, meeting, edition }: SwitchedRoom, step: Step): number {
  checkCovered(use, edition);
  const index = SWITCHES.findIndex((name) => name === control);
  if (edition === 'annex X') {
    const factors = sizeRamp(area) < 1 ? [0.9 + 0.1 * sizeRamp(area), 0.8, 0.9, 0.7, 0.85] : [];
    return step.table('f_switch', '', annexX('9.4.3.3.1', 'Table 23'), factors[index] ?? 1, control);
  }
  const small = meeting || (area ?? LARGE_ROOM) < LARGE_ROOM;
  const factors = use.served.map((name) => {
    const { factors, anySize } = ROWS[name].switching;
    return index >= 0 && (small || anySize) ? at(factors, index) : 1;
  });
  return step.table(
    'f_occ',
    '',
    pen('9.3.2.2.1', 'Table 29'),
    Math.max(...factors),
    `${control}, ${small ? 'small' : 'large'} room`,
  );
}

const MODULATION = {
  none: { daylit: 1, artificial: 1 },
  manual: { daylit: 0.9, artificial: 1 },
  automatic: { daylit: 0.6, artificial: 0.8 },
};

export interface Modulation {
  area: 'daylit' | 'artificial';
  control: keyof typeof MODULATION;
  /** For annex X: the largest area that one sensor dims, in m². */
  sensed?: number;
  edition: Edition;
}

export function modulationFactor({ area, control, sensed, edition }: Modulation, step: Step): number {
  const best = MODULATION[control][area];
  if (edition === 'PEN 2019')
    return step.table('f_mod', '', pen('9.3.2.2.1', 'Table 30'), best, `${control}, ${area} area`);
  const factor = control === 'automatic' ? best + (1 - best) * sizeRamp(sensed) : 1;
  return step.table('f_mod', '', annexX('9.4.3.3.1', 'Table 24'), factor, `${control}, ${area} area`);
}

export interface Opening {
  /** In m above the floor. */
  top: number;
  sill: number;
  transmittance: number;
  roomDepth: number;
}

/** How far daylight reaches behind a vertical opening, in m. */
export function daylitDepth({ top, sill, transmittance, roomDepth }: Opening, step: Step): number {
  if (top <= sill) throw new InputError(`top is ${top} m, which is not above sill.`);
  const height = step('h_o', 'm', pen('9.3.4.2.2.2', 'Eq. 144'), Math.min(top, 4) - Math.max(sill, 0.8));
  const reach = height * transmittance;
  return step(
    'd_dayl',
    'm',
    pen('9.3.4.2.2.2', 'Eq. 143'),
    reach < 0.5 - 1e-12 ? 0 : Math.min(roomDepth, 0.5 + 3 * reach),
  );
}
