import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { per } from './source';

/** A place where air is mechanically supplied from or extracted to the outside. Flows in m³/h. */
export interface AirPlace {
  position: number;
  flowIn: number;
  flowOut: number;
  /** η_test; 0 without heat recovery. */
  efficiency: number;
  /** Both flows are measured and held within 5 % of their set points. */
  selfRegulating: boolean;
}

function recoveredFlow(place: AirPlace, step: Step): number {
  const { position, flowIn, flowOut, efficiency, selfRegulating } = place;
  if (efficiency === 0) return 0;
  const control = selfRegulating ? 'self-regulating flows' : 'other flows';
  const rP = step(`r_${position}`, '', per('B.2'), selfRegulating ? 0.95 : 0.85, control);
  const recovery = step(`e_hr,${position}`, '', per('B.2', 'Eq. 157'), rP * efficiency);
  return recovery * Math.min(flowIn, flowOut);
}

/** Reduction factor of a ventilation zone for preheating by heat recovery. */
export function preheatingFactor(places: readonly AirPlace[], step: Step): number {
  const supplied = sum(places.map((place) => place.flowIn));
  const extracted = sum(places.map((place) => place.flowOut));
  const recovered = sum(places.map((place) => recoveredFlow(place, step)));
  const unheated = supplied - recovered + Math.max(0, extracted - supplied);
  return step('r_preh', '', per('B.2', 'Eq. 157'), unheated / Math.max(supplied, extracted));
}
