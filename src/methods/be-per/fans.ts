import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { MJ_PER_KWH } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from './climate';
import type { System } from './multiplier';
import { per } from './source';
import type { Volumes } from './volumes';

/** Table 47, in W for each m³/h: as such, and with a heat pump on the extract air. */
const SPECIFIC_POWERS = { A: [0, 0], B: [0.37, 0.37], C: [0.37, 0.44], D: [0.95, 1.12] } as const;

/** Method 1: the power of a zone's ventilation fans, in W. `volumes.sector` is that of the zone. */
export function defaultFanPower(system: System, volumes: Volumes, heatPump: boolean, step: Step): number {
  const specific = step.table(
    'f_1',
    'W/(m³/h)',
    per('11.2.2.1', 'Table 47'),
    SPECIFIC_POWERS[system][heatPump ? 1 : 0],
    system,
  );
  const flow = (0.3 + 0.75 * Math.exp(-volumes.unit / 500)) * volumes.sector;
  return step('Φ_fans,vent', 'W', per('11.2.2.1', 'Eq. 412'), specific * flow);
}

/** Method 1: the power of a zone's fans while they heat by air, in W. */
export const airHeatingFanPower = (volume: number, automatic: boolean, step: Step): number =>
  step('Φ_fans,heat', 'W', per('11.2.2.2', 'Table 48'), (automatic ? 1.05 : 1.56) * volume);

/** In m³/h. */
export type Flows = Record<'supply' | 'extract', number>;

const REPRESENTATIVE = 0.65;

/** β_V: by method 2 from the required flows alone, by method 3 with the measured ones. */
export function flowRatio(system: System, required: Flows, measured: Flows | undefined, step: Step): number {
  if (system === 'A') throw new InputError('system is A, which has no fan.', per('11.2.1'));
  const sides = ({ B: ['supply'], C: ['extract'], D: ['supply', 'extract'] } as const)[system];
  const mechanical = (flows: Flows) => Math.min(...sides.map((side) => flows[side]));
  const largest = step(
    'V_req',
    'm³/h',
    per('11.2.3.1.3', 'Eq. 277'),
    Math.max(required.supply, required.extract),
  );
  if (!measured) {
    return step(
      'β_V',
      '',
      per('11.2.3.1.3', 'Eq. 271–273'),
      Math.min(1, (REPRESENTATIVE * largest) / mechanical(required)),
    );
  }
  const short = sides.find((side) => measured[side] < required[side]);
  if (short)
    throw new InputError(
      `measured_${short} is below required_${short}; use method 1 or 2.`,
      per('11.2.3.1.2'),
    );
  const ratio = REPRESENTATIVE * Math.max(1, largest / mechanical(measured));
  if (ratio > 1)
    throw new InputError(
      'measured_supply or measured_extract gives β over 1; use method 1 or 2.',
      per('11.2.3.1.2'),
    );
  return step('β_V', '', per('11.2.3.1.3', 'Eq. 274–276'), ratio);
}

export type Motor = 'EC or frequency control' | 'voltage control' | 'other';
export type Strategy = 'variable pressure' | 'constant pressure' | 'throttling or other';

/** f_ctrl at the flow `load`, which is f_reduc·β_V. */
export function controlFactor(motor: Motor, strategy: Strategy, load: number, step: Step): number {
  const factor = () => {
    if (motor === 'other' || strategy === 'throttling or other') return 1;
    if (strategy === 'constant pressure') return 0.4 + 0.6 * load ** 2;
    return motor === 'voltage control' ? 0.4 + 0.6 * load ** 3 : 0.2 + 0.8 * load ** 3;
  };
  return step('f_ctrl', '', per('11.2.3.1.4', 'Table 33'), factor(), `${motor}, ${strategy}`);
}

export interface AirHeating {
  /** W, MJ and kW. */
  fanPower: number;
  grossNeed: number;
  heatingPower: number;
}

/** The month's electricity for fans, in kWh, from their power in W while they only ventilate. */
export function fanEnergy(
  month: Month,
  ventilating: number,
  heating: AirHeating | undefined,
  step: Step,
): number {
  const length = monthLength(month, step);
  const share = heating
    ? step(
        'f_heat',
        '',
        per('11.2.2.3', 'Eq. 264'),
        Math.min(1, heating.grossNeed / (1000 * heating.heatingPower * length)),
      )
    : 0;
  const power = (1 - share) * ventilating + share * (heating?.fanPower ?? 0);
  return step('W_aux,fans', 'kWh', per('11.2.2', 'Eq. 262'), (length * power) / MJ_PER_KWH);
}
