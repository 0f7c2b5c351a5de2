import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import type { Balance } from './balances';
import { SUMMER_RECOVERY } from './readings';
import { per } from './source';

/** The share of the heat recovery that is left in summer (Eq. 163–165). */
const LEFT_IN_SUMMER = { none: 1, partial: 0.5, full: 0 };

export type Bypass = keyof typeof LEFT_IN_SUMMER;

/** A place where air is mechanically supplied from or extracted to the outside. Flows in m³/h. */
export interface AirPlace {
  position: number;
  flowIn: number;
  flowOut: number;
  /** η_test; 0 without heat recovery. */
  efficiency: number;
  /** Both flows are measured and held within 5 % of their set points. */
  selfRegulating: boolean;
  bypass: Bypass;
}

function recoveredFlow(place: AirPlace, balance: Balance, step: Step): number {
  const { position, flowIn, flowOut, efficiency, selfRegulating, bypass } = place;
  if (efficiency === 0) return 0;
  const control = selfRegulating ? 'self-regulating flows' : 'other flows';
  const rP = step(`r_${position}`, '', per('B.2'), selfRegulating ? 0.95 : 0.85, control);
  const recovery = step(`e_hr,${position}`, '', per('B.2', 'Eq. 157'), rP * efficiency);
  const left =
    balance === 'heating'
      ? recovery
      : step(
          `e_cool,hr,${position}`,
          '',
          per('B.2', 'Eq. 163–165'),
          LEFT_IN_SUMMER[bypass] * recovery,
          `bypass: ${bypass}`,
        );
  return left * Math.min(flowIn, flowOut);
}

/** Reduction factor of a ventilation zone for preheating by heat recovery. */
export function preheatingFactor(places: readonly AirPlace[], balance: Balance, step: Step): number {
  if (places.length === 0) return step('r_preh', '', per('B.2'), 1, 'no preheating');
  if (balance !== 'heating') step.reading(SUMMER_RECOVERY);
  const supplied = sum(places.map((place) => place.flowIn));
  const extracted = sum(places.map((place) => place.flowOut));
  const recovered = sum(places.map((place) => recoveredFlow(place, balance, step)));
  const unheated = supplied - recovered + Math.max(0, extracted - supplied);
  return step(
    'r_preh',
    '',
    per('B.2', balance === 'heating' ? 'Eq. 157' : 'Eq. 162'),
    unheated / Math.max(supplied, extracted),
  );
}
