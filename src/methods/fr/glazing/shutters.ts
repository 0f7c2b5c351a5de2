import { roundHalfUp } from '../../../core/rounding';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { thU } from '../sources';
import { BOX_HEIGHT, SHUTTER_AT_8_MM } from './readings';

const R = 'm²·K/W';
const U = 'W/(m²·K)';

const significant = (value: number, figures: number) =>
  roundHalfUp(value, figures - 1 - Math.floor(Math.log10(value)));

/** Gaps in mm. */
export function shutterClass(
  gaps: { top: number; bottom: number; side: number },
  slotted: boolean,
  step: Step,
): number {
  const { top, bottom, side } = gaps;
  const total = step('e_tot', 'mm', thU('2.2.3.1', 'Eq. 6'), roundHalfUp(top + bottom + side, 9));
  if (total === 8) step.reading(SHUTTER_AT_8_MM);
  const sealed = total <= 3 && side + Math.min(top, bottom) === 0;
  const level = [slotted || total >= 35, total >= 15, total >= 8, !sealed, true].indexOf(true) + 1;
  return step('class', '', thU('2.2.3.1'), level, slotted ? 'openings in the curtain' : undefined);
}

/** Eq. 7 to 11. */
const CLASSES = [
  { share: 0, airLayer: 0.08 },
  { share: 0.25, airLayer: 0.09 },
  { share: 0.55, airLayer: 0.11 },
  { share: 0.8, airLayer: 0.14 },
  { share: 0.95, airLayer: 0.17 },
];

export function shutterResistance(level: number, curtain: number, step: Step): number {
  const { share, airLayer } = at(CLASSES, level - 1);
  const exact = step(
    'ΔR',
    R,
    thU('2.2.3.1', `Eq. ${6 + level}`),
    share * curtain + airLayer,
    `class ${level}`,
  );
  return step('ΔR', R, thU('2.2.3'), significant(exact, 2), 'two significant figures');
}

export type Blind = 'outside' | 'inside' | 'between panes' | 'vertical strips';

/** Gaps in mm; openness in per cent. */
export function blindResistance(blind: Blind, gaps: number, openness: number, step: Step): number {
  const clause = thU(blind === 'outside' ? '2.2.3.2.1' : '2.2.3.2.2');
  const permeability = step('P_e', 'mm', thU('2.2.3.2'), roundHalfUp(gaps + 10 * openness, 9));
  const limits = blind === 'outside' ? [35, 8] : [80, 20];
  const tighter = blind === 'vertical strips' ? 0 : limits.filter((limit) => permeability < limit).length;
  return step.table('ΔR', R, clause, at([0.08, 0.11, 0.14], tighter), `class ${tighter + 1}`);
}

export function hollowSlatResistance(mean: number, step: Step): number {
  const d = step('d', 'mm', thU('2.3.4', 'Eq. 34'), mean);
  return step('R_s', R, thU('2.3.4', 'Eq. 33'), 0.0157 * d - 0.00034 * d ** 2);
}

export const withShutter = (bare: number, added: number, step: Step): number =>
  step('U_ws', U, thU('2.2.3', 'Eq. 5'), 1 / (1 / bare + added));

export const dayNight = (bare: number, added: number, step: Step): number =>
  step('U_jn', U, thU('2.2.4', 'Eq. 12'), (bare + withShutter(bare, added, step)) / 2);

export interface ShutterBox {
  /** Through a cross-section, in W/m. */
  flow: number;
  difference: number;
  height: number;
  length: number;
  endArea: number;
  /** Σd/λ of an end. */
  endResistance: number;
}

/** U_c, with the roundings of §2.3.5.3. */
export function shutterBox(
  { flow, difference, height, length, endArea, endResistance }: ShutterBox,
  step: Step,
): number {
  step.reading(BOX_HEIGHT);
  const clause = (item: string) => thU('2.3.5.1', item);
  const section = step('U_c1', U, clause('Eq. 36'), significant(flow / (height * difference), 3));
  const end = step('U_e', U, clause('Eq. 37'), significant(1 / (0.26 + endResistance), 3));
  const exact = step('U_c', U, clause('Eq. 35'), section + (end * 2 * endArea) / (height * length));
  return step('U_c', U, thU('2.3.5.3'), significant(exact, 2), 'two significant figures');
}
