import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { R_SE, R_SI } from '../be-transmission/surface-resistance';
import { THIN_POLYCARBONATE, WINDOW_FORMULA } from './readings';
import { cert } from './source';
import { type Frame, FRAMES, type Glazing, GLAZINGS, type Panel, PANELS } from './tables/windows';

const UNIT = 'W/(m²·K)';
export const TABLE_103 = cert('U.5', 'Table 103');
const SHUTTER_RESISTANCE = 0.08;
const WITHOUT_SPACER: readonly Glazing[] = ['glass blocks', 'single dome', 'double dome'];

export interface Window {
  frame: Frame;
  /** f_g-gp: the share of the infill that is glazed. */
  glazedShare: number;
  glazing?: Glazing;
  panel?: Panel;
  /** Proven values, which replace the tables'. */
  uGlazing?: number;
  uFrame?: number;
}

export function glazingTransmittance(glazing: Glazing, step: Step): number {
  if (glazing === 'polycarbonate up to 20 mm') step.reading(THIN_POLYCARBONATE);
  return step.table('U_g', UNIT, TABLE_103, GLAZINGS[glazing][0], glazing);
}

/** g at normal incidence, of one glazing or of the two of a double window. */
export function normalSolarFactor(glazing: Glazing, second: Glazing | undefined, step: Step): number {
  const read = (kind: Glazing) => step.table('g_g', '', TABLE_103, GLAZINGS[kind][1], kind);
  return second ? step('g_g', '', cert('G.3.1', 'Eq. 259'), read(glazing) * read(second)) : read(glazing);
}

function parts({ frame, glazedShare, glazing, panel, uGlazing, uFrame }: Window, step: Step) {
  if (!Number.isInteger(glazedShare * 4)) {
    throw new InputError(
      `glazed_share is ${glazedShare}; it must be 0, 0.25, 0.5, 0.75 or 1.`,
      cert('U.4.1.1', 'Table 101'),
    );
  }
  const ofPanel = (kind: Panel) => step.table('U_p', UNIT, cert('U.5', 'Table 108'), PANELS[kind], kind);
  const uG =
    glazedShare === 0
      ? 0
      : (uGlazing ?? glazingTransmittance(needed(glazing, 'glazing', 'unless u_g is given'), step));
  const uP = glazedShare === 1 ? 0 : ofPanel(needed(panel, 'panel', 'when glazed_share is below 1'));
  const uF =
    frame === 'other'
      ? needed(uFrame, 'u_f', 'for a frame that Table 106 does not list')
      : step.table('U_f', UNIT, cert('U.5', 'Table 106'), FRAMES[frame], frame);
  const infill = step('U_gp', UNIT, cert('U.4.1.1', 'Eq. 252'), glazedShare * uG + (1 - glazedShare) * uP);
  step.reading(WINDOW_FORMULA);
  const share = frame === 'none' ? 1 : roundHalfUp(infill, 9) <= uF ? 0.7 : 0.8;
  return { uG, uF, infill, share: step.table('f_gp', '', cert('U.4.1.1', 'Table 100'), share) };
}

/** f_gp: the share of the window's area that glazing and panel fill. */
export const infillShare = (window: Window, step: Step): number => parts(window, step).share;

function spacer({ frame, glazedShare, glazing }: Window, uG: number, uF: number): number {
  if (glazedShare === 0 || uG > 3.3 || (glazing && WITHOUT_SPACER.includes(glazing))) return 0;
  if (frame === 'none' || uF >= 5.9) return uG > 2 ? 0.02 : 0.05;
  return uG > 2 ? 0.06 : 0.11;
}

const rounded = (u: number, step: Step) => step('U, rounded', UNIT, cert('U.1'), roundHalfUp(u, 2));

/** U of a single window or door to the outside, without a shutter, in W/(m²·K). */
export function windowTransmittance(window: Window, step: Step): number {
  const { uG, uF, infill, share } = parts(window, step);
  const psi = step.table('Ψ_g', 'W/(m·K)', cert('U.4.1.1', 'Table 99'), spacer(window, uG, uF));
  return rounded(
    step('U_w', UNIT, cert('U.4.1.1', 'Eq. 252'), share * infill + (1 - share) * uF + 3 * psi),
    step,
  );
}

/** The same window where it stands: towards an unheated space, or behind a shutter worked from inside. */
export function installedTransmittance(
  u: number,
  { unheated, shutter }: Record<'unheated' | 'shutter', boolean>,
  step: Step,
): number {
  const placed = unheated
    ? step('U_w', UNIT, cert('U.4.2', 'Eq. 255'), 1 / (1 / u - R_SE + R_SI.horizontal))
    : u;
  if (!shutter) return rounded(placed, step);
  const closed = 1 / (1 / placed + SHUTTER_RESISTANCE);
  return rounded(step('U_ws', UNIT, cert('U.4.3', 'Eq. 256'), closed / 3 + (2 * placed) / 3), step);
}
