import { InputError } from '../../core/errors';
import { clamp } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { per } from './source';
import { DEFAULT_MULTIPLIER } from './ventilation';

export type System = 'A' | 'B' | 'C' | 'D';

const INLETS = { P0: 0.2, P1: 0.18, P2: 0.14, P3: 0.08, P4: 0.02 };

export type InletClass = keyof typeof INLETS;

const DEFAULTS = { outlets: 0.2, stackLeaks: 0.025, setting: 0.2, ductLeaks: 0.18 };

export const naturalSupplyCorrection = (inlets: InletClass, step: Step): number =>
  step.table('r_nat.supply', '', per('B.1.1.1', 'Table 19'), INLETS[inlets], inlets);

/** r_nat.exh + r_leak,stack. Flows in m³/h. */
export function naturalExhaustCorrection(
  required: number,
  leak: number | undefined,
  outlets: number | undefined,
  step: Step,
): number {
  const regulation = outlets ?? step.byDefault('r_nat.exh', '', per('B.1.1.2'), DEFAULTS.outlets);
  const clause = per('B.1.1.3', 'Eq. 141');
  const leaks =
    leak === undefined
      ? step.byDefault('r_leak,stack', '', clause, DEFAULTS.stackLeaks)
      : step('r_leak,stack', '', clause, leak / required);
  return regulation + leaks;
}

/** What the measurement of every room's flow showed, as a share of the required flow. */
export type Setting = 'not measured' | '100 to 120 %' | 'some over 120 %' | 'some under 100 %';

export interface MechanicalSide {
  setting: Setting;
  /** m³/h. */
  required: number;
  measured?: number;
  leak?: number;
}

function settingCorrection({ setting, required, measured }: MechanicalSide, step: Step): number {
  const clause = per('B.1.2.1', 'Eq. 144, 148');
  if (setting === 'not measured') return step.byDefault('r_adj', '', clause, DEFAULTS.setting);
  if (setting !== 'some over 120 %')
    return step('r_adj', '', clause, setting === '100 to 120 %' ? 0 : DEFAULTS.setting, setting);
  if (measured === undefined || measured < required) {
    throw new InputError('measured must be given, and be at least required, where no room is short.', clause);
  }
  return step('r_adj', '', clause, clamp(measured / required - 1.2, 0, DEFAULTS.setting), setting);
}

/** r_mech.supply or r_mech.extr. */
export function mechanicalCorrection(side: MechanicalSide, step: Step): number {
  const clause = per('B.1.2.1', 'Eq. 145, 149');
  const measured = side.leak === undefined ? Infinity : side.leak / side.required;
  const leaks =
    measured > DEFAULTS.ductLeaks
      ? step.byDefault('V_leak/V_req', '', clause, DEFAULTS.ductLeaks)
      : step('V_leak/V_req', '', clause, measured);
  return step('r_mech', '', per('B.1.2.1', 'Eq. 143, 147'), settingCorrection(side, step) + leaks);
}

type Sides = Record<'supply' | 'extract', number>;

const MECHANICAL = DEFAULTS.setting + DEFAULTS.ductLeaks;
const STACK = DEFAULTS.outlets + DEFAULTS.stackLeaks;

const SYSTEMS = {
  A: [INLETS.P0 + STACK, per('B.1.1', 'Eq. 140')],
  B: [MECHANICAL + STACK, per('B.1.2', 'Eq. 142')],
  C: [INLETS.P0 + MECHANICAL, per('B.1.3', 'Eq. 146')],
  D: [MECHANICAL, per('B.1.4', 'Eq. 150')],
} as const;

/** m of a ventilation zone, from the corrections of its two sides. Only system D weighs them by the required flows. */
export function zoneMultiplier(
  system: System,
  corrections: Sides,
  required: Partial<Sides>,
  step: Step,
): number {
  const [byDefault, clause] = SYSTEMS[system];
  const both = () => {
    const { supply, extract } = required;
    if (!supply || !extract)
      throw new InputError('required_supply and required_extract are needed for system D.');
    const worst = Math.max(corrections.supply * supply, corrections.extract * extract);
    return step('r_all mech', '', per('B.1.4.1', 'Eq. 151'), worst / Math.max(supply, extract));
  };
  const actual = system === 'D' ? both() : corrections.supply + corrections.extract;
  const m = 1 + (0.5 * actual) / step('r_def', '', clause, byDefault);
  return step(
    'm',
    '',
    clause,
    Math.min(m, DEFAULT_MULTIPLIER),
    m > DEFAULT_MULTIPLIER ? 'held at 1.5 (§7.8.6)' : undefined,
  );
}
