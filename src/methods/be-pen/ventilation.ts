import type { Step } from '../../core/trace';
import { FAN_HEAT, NIGHT_INERTIA, VENTILATION_TIME } from './readings';
import { annexX, type Edition, pen } from './source';
import { parameter, type Use } from './uses';

/** Natural, mechanical supply, mechanical extract, balanced. */
export type System = 'A' | 'B' | 'C' | 'D';
export type Season = 'heating' | 'cooling';

export const hasSupplyFan = (system: System): boolean => system === 'B' || system === 'D';

/** f_vent of a ventilation zone: the highest of its parts. */
export function ventilatedShare(uses: readonly Use[], system: System, season: Season, step: Step): number {
  step.reading(VENTILATION_TIME);
  const clause = pen('5.6.5', 'Table 7');
  if (season === 'cooling' && system === 'A')
    return step.table('f_vent,cool', '', clause, 1, 'natural ventilation');
  return step('f_vent', '', clause, Math.max(...uses.map((use) => parameter(use, 'f_vent', step))));
}

const OPENINGS = { tilting: 0.174, 'wide opening': 0.9 };

/** The mean flow through open windows, in m³/h. */
export function windowFlow(opening: keyof typeof OPENINGS, area: number, step: Step): number {
  const clause = pen('5.6.3.5.2', 'Eq. 298, 302');
  return step(
    'V_add,w',
    'm³/h',
    clause,
    3.6 * 500 * 0.163 * step.table('c_ow', '', clause, OPENINGS[opening], opening) * area,
  );
}

/** The correction of night ventilation for a part of which this share of the floor counts as light. */
export function nightCorrection(
  by: 'fans' | 'windows',
  lightShare: number,
  edition: Edition,
  step: Step,
): number {
  if (edition === 'annex X') {
    step.reading(NIGHT_INERTIA);
    return step('c_V,night', '', annexX('5.5.3.1.2'), lightShare > 0 ? 0.7 : 1);
  }
  const [clause, light] = by === 'fans' ? [pen('5.6.3.4'), 0.7] : [pen('5.6.3.6'), 0.8];
  return step('c_V,night', '', clause, lightShare >= 0.15 - 1e-12 ? light : 1);
}

/** The share of the fans' electricity that heats the rooms. */
export function fanHeatShare(system: System, byDefault: boolean, recovers: boolean, step: Step): number {
  step.reading(FAN_HEAT);
  const share = (value: number, note: string) => step.table('r_fans', '', pen('5.7'), value, note);
  if (system === 'C') return share(0, 'extract only');
  if (byDefault && hasSupplyFan(system)) return share(0.3, 'supply, default power');
  if (recovers) return share(0.8, 'recovery or recirculation');
  return system === 'D' ? share(0.6, 'balanced') : share(0.5, 'other');
}

/** In W. */
export function defaultFanPower(system: System, flow: number, precooled: boolean, step: Step): number {
  if (system === 'A') return step('P_def', 'W', pen('8.1.1'), 0, 'natural ventilation');
  const specific = step.table(
    'c_sys',
    'Wh/m³',
    pen('8.1.3'),
    system === 'C' ? 0.33 : precooled ? 0.85 : 0.55,
  );
  return step('P_def', 'W', pen('8.1.3', 'Eq. 95'), specific * flow);
}

export interface Fans {
  /** Installed power for the part, in W, by control. */
  plain: number;
  vanes: number;
  variable: number;
  /** System 3 or 7 of table 16. */
  coolsByAirAlone: boolean;
  /** The hygienic flow over that of the extra ventilation. */
  flowRatio: number;
}

export type FanMode = 'hygienic' | 'day' | 'night';

/** The effective power, in W, of the fans in one mode. By day it comes on top of the hygienic one. */
export function fanPower(mode: FanMode, fans: Fans, step: Step): number {
  const { plain, vanes, variable, coolsByAirAlone, flowRatio } = fans;
  const power = (equation: number, value: number) =>
    step('P_fans', 'W', pen('8.1.4', `Eq. ${equation}`), 0.8 * value);
  const installed = plain + vanes + variable;
  if (mode === 'night') return power(313, installed);
  const control = (note: string, value: number) =>
    step.table('f_ctrl', '', pen('8.1.4', 'Table 27'), value, note);
  const slowed = step('f_fans,mod', '', pen('8.1.4', 'Eq. 314'), flowRatio ** 2.5);
  const hygienic =
    plain +
    vanes * control('vanes', coolsByAirAlone ? 0.65 : 0.75) +
    variable * slowed * control('variable speed', coolsByAirAlone ? 0.5 : 0.65);
  return mode === 'hygienic' ? power(311, hygienic) : power(312, installed - hygienic);
}
