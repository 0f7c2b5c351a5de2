import { InputError } from '../../core/errors';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { agw2008 } from '../be-requirements/source';
import { SMALL_RAIN_CORRECTION } from './readings';
import { drt, type Edition } from './source';

const UNIT = 'W/(m²·K)';

/** A square metre, in m², and in W/(m·K). */
export const WALL_TIES = { count: 5, section: 1.3e-5, conductivity: 50 };

export interface Fasteners extends Partial<typeof WALL_TIES> {
  kind: 'wall ties' | 'other' | 'between metal sheets';
  insulation: { thickness: number; conductivity: number };
  /** Within the insulation, for a recessed fixing; in m. */
  length?: number;
  /** R_T,h, in m²·K/W. */
  total: number;
}

function checkWithin(part: number, total: number, what: string): void {
  if (part <= total) return;
  throw new InputError(
    `r_total is ${roundHalfUp(total, 3)}, less than ${what} alone (${roundHalfUp(part, 3)} m²·K/W).`,
  );
}

export function fastenerCorrection(fasteners: Fasteners, step: Step): number {
  const { kind, insulation, total, length = insulation.thickness } = fasteners;
  const clause = drt('7.2.3', 'Eq. 12');
  if (kind === 'between metal sheets') {
    throw new InputError(
      'A fixing that touches metal sheets at both ends needs a numerical calculation.',
      drt('7.2.3'),
    );
  }
  if (length > insulation.thickness)
    throw new InputError('length is the part within the insulation; it cannot exceed thickness.');
  const given = (key: keyof typeof WALL_TIES, symbol: string, unit: string) => {
    const value = fasteners[key];
    if (value !== undefined) return value;
    if (kind === 'wall ties') return step.byDefault(symbol, unit, drt('7.2.3'), WALL_TIES[key]);
    throw new InputError(
      'count, section and lambda_fixing are all needed: only wall ties have defaults.',
      drt('7.2.3'),
    );
  };
  const conductivity = given('conductivity', 'λ_f', 'W/(m·K)');
  if (kind === 'wall ties' && conductivity < 1)
    return step('ΔU_f', UNIT, drt('7.2.3', 'note'), 0, 'ties with λ under 1');
  const conductance = (conductivity * given('section', 'A_f', 'm²') * given('count', 'n_f', '1/m²')) / length;
  const alpha = step('α', '', clause, (0.8 * length) / insulation.thickness);
  const pierced = step('R_1', 'm²·K/W', clause, length / insulation.conductivity);
  checkWithin(pierced, total, 'the pierced insulation');
  return step('ΔU_f', UNIT, clause, alpha * conductance * (pierced / total) ** 2);
}

const RAINFALL = 2;
const FINISHES = {
  'square edges': { drainage: 0.04, damp: 1.023 },
  'rebated edges': { drainage: 0.03, damp: 1.023 },
  'green roof': { drainage: 0.02, damp: 1.069 },
};

/** ΔU_r of an inverted roof, rounded as the text asks. */
export function rainCorrection(
  xps: number,
  total: number,
  finish: keyof typeof FINISHES,
  step: Step,
): number {
  const clause = drt('7.2.4.2', 'Eq. 13');
  checkWithin(xps, total, 'r_xps');
  const drainage = step.table('f·x', 'W·d/(m²·K·mm)', clause, FINISHES[finish].drainage, finish);
  const damp = step('R_1', 'm²·K/W', clause, xps / FINISHES[finish].damp);
  const raw = step('ΔU_r', UNIT, clause, RAINFALL * drainage * (damp / total) ** 2);
  if (raw >= 0.005 && raw < 0.01) step.reading(SMALL_RAIN_CORRECTION);
  return step('ΔU_r', UNIT, clause, raw < 0.01 ? 0 : roundHalfUp(raw, 2), 'to two decimals, nil under 0.01');
}

export const SPRAYED_FACTORS = { floor: 0.925, roof: 0.85, wall: 0.85 };

export function sprayedResistance(
  plain: number,
  element: keyof typeof SPRAYED_FACTORS,
  edition: Edition,
  step: Step,
): number {
  if (edition === '2008' && element === 'wall') {
    throw new InputError(
      'element is "wall"; the 2008 edition covers roofs and floors only.',
      agw2008('annex VII, 7.3'),
    );
  }
  const clause = drt('7.3', 'Eq. 14');
  return step(
    'R_PUR',
    'm²·K/W',
    clause,
    step.table('a', '', clause, SPRAYED_FACTORS[element], element) * plain,
  );
}
