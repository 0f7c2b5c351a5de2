import type { Month } from '../../core/months';
import { MJ_PER_KWH } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from './climate';
import { COMBINATION_BOILER, PUMP_INDEX } from './readings';
import { per } from './source';

/** In W for each generator (Eq. 316), and in W for each kW of a generator with a gas valve or a fan (Eq. 317). */
export const ELECTRONICS_POWER = 10;
export const VALVE_POWER = 1;

/** Default power of a heating pump that serves this volume, in W. */
export const heatingPumpPower = (volume: number, step: Step): number =>
  step('P_pumps', 'W', per('11.1.1.3', 'Eq. 305'), Math.max(70, 0.084 * volume));

export type PumpControl = 'regulated wet rotor' | 'regulated dry rotor' | 'on/off' | 'other';

/** Running time of a heating pump, in Ms, from that of the emitters. */
export function pumpTime(
  month: Month,
  control: PumpControl,
  emitting: number,
  index: number | undefined,
  step: Step,
): number {
  const length = monthLength(month, step);
  const time = (equation: number, value: number) =>
    step('t_on,dis', 'Ms', per('11.1.1.4', `Eq. ${equation}`), value, control);
  if (control === 'other') return time(314, length);
  if (control === 'regulated dry rotor') return time(312, Math.min(emitting, length / 2));
  if (control === 'on/off' || index === undefined) return time(313, length / 2);
  step.reading(PUMP_INDEX);
  return time(311, Math.min(emitting * (0.6 + (0.625 * index) / 0.23), length / 2));
}

/** Electricity of a generator's gas valve or fan, in kWh, from the MJ that it supplies and its power in kW. */
export function valveEnergy(month: Month, heat: number, power: number, step: Step): number {
  step.reading(COMBINATION_BOILER);
  const time = step(
    't_on,gen',
    'Ms',
    per('11.1.2.3.2', 'Eq. 318'),
    Math.min(monthLength(month, step), heat / (1000 * power)),
  );
  return step(
    'W_throttle/fans',
    'kWh',
    per('11.1.2.3.1', 'Eq. 317'),
    (VALVE_POWER * power * time) / MJ_PER_KWH,
  );
}
