import type { Month } from '../../core/months';
import { type Step, untraced } from '../../core/trace';
import { utilisation } from '../../core/utilisation';
import { type Inertia, inertiaOf, NO_NEED_RATIO, REFERENCE_TIME, timeConstant } from './heating-need';
import { REFERENCE_COOLING, REFERENCE_WITHOUT_LOSS, SUMMER_PREHEATING } from './readings';
import { annexX, pen } from './source';
import { freeRunningTemperature } from './summer-air';
import { checkExtra, type CooledPart, summerLosses } from './summer-losses';
import { checkCovered, isClosed, isNeverCooled, isOneOf, parameter } from './uses';

/** Annex X adds this to every net need; the Walloon text has a_lat in the gross need. */
const LATENT = 1.1;

function indoorTemperature(
  month: Month,
  part: CooledPart,
  step: Step,
): { indoor: number; setPoint: number; inertia?: Inertia } {
  const { use, edition } = part;
  const setPoint = parameter(use, 'theta_cool', step, edition);
  if (edition === 'annex X') return { indoor: setPoint, setPoint };
  const runsFree = !part.cooled && isOneOf(use, 'lodging', 'offices', 'teaching');
  const trial = runsFree ? freeRunningTemperature(month, step) : setPoint;
  const { transfer } = summerLosses(month, part, trial, untraced);
  if (transfer <= 0) return { indoor: trial, setPoint, inertia: 'high' };
  const tau = step('τ_cool,int', 'h', pen('5.2.3.2.1', 'Eq. 381'), timeConstant(part.capacity, transfer));
  const { inertia } = inertiaOf(use, tau, step);
  const indoor = !runsFree && inertia === 'low' ? parameter(use, 'theta_cool_avg', step) : trial;
  return { indoor: step('θ_i,cool', '°C', pen('5.2.3'), indoor, `${inertia} inertia`), setPoint, inertia };
}

export interface CoolingBalance {
  need: number;
  /** In °C and MJ. */
  indoor: number;
  losses: number;
  gains: number;
  /** The shares of the month in which fans for extra ventilation would run. */
  running: { day: number; night: number };
}

/** The month's balance of a part that is cooled at all. */
export function coolingBalance(month: Month, part: CooledPart, step: Step): CoolingBalance {
  const { use, edition, capacity } = part;
  const isAnnexX = edition === 'annex X';
  checkExtra(part);
  if (isAnnexX) step.reading(SUMMER_PREHEATING);
  const at = (item: string) => (isAnnexX ? annexX('5.3') : pen('5.4', item));
  const { indoor, setPoint, inertia } = indoorTemperature(month, part, step);
  const { losses, byAir, transfer, gains, running, length, outdoor } = summerLosses(
    month,
    part,
    indoor,
    step,
  );
  const result = (need: number, note?: string) => ({
    need: step('Q_cool,net', 'MJ', at('Eq. 382'), need, note),
    indoor,
    losses,
    gains,
    running,
  });
  if (isClosed(use, month, edition)) return result(0, 'school holidays');
  if (losses <= 0) return result(isAnnexX ? LATENT * gains : gains, 'no loss');
  if (gains === 0) return result(0, 'no gain');
  const ratio = step('λ', '', at('Eq. 32'), losses / gains);
  if (ratio >= NO_NEED_RATIO) return result(0, 'λ ≥ 2.5');
  const effective = isAnnexX
    ? transfer
    : part.transmission + step('H_V,cool', 'W/K', at('Eq. 287'), byAir / ((setPoint - outdoor) * length));
  const tau = step('τ_cool', 'h', at('Eq. 286'), timeConstant(capacity, effective));
  const used = step(
    'η_util',
    '',
    at('Eq. 285'),
    utilisation(ratio, step('b', '', at('Eq. 33'), 1 + tau / REFERENCE_TIME)),
  );
  const excess = Math.max(0, gains - used * losses);
  if (isAnnexX) return result(LATENT * excess);
  if (inertia !== 'medium') return result(excess);
  const cooledDays = parameter(use, 'days', step) / 7;
  const reduced = Math.max(cooledDays, 1 - 3 * (REFERENCE_TIME / tau) * ratio * (1 - cooledDays));
  return result(step('a_cool,int', '', pen('5.2.3.3', 'Eq. 273'), reduced) * excess);
}

/** Net cooling need of a functional part in one month, in MJ. */
export function coolingNeed(month: Month, part: CooledPart, step: Step): number {
  checkCovered(part.use, part.edition);
  if (isNeverCooled(part.use)) return step('Q_cool,net', 'MJ', pen('5.4'), 0, part.use.name);
  return coolingBalance(month, part, step).need;
}

export type ReferencePart = Pick<
  CooledPart,
  'use' | 'system' | 'transmission' | 'hygienic' | 'gains' | 'capacity'
>;

/** The same for its reference, which is airtight and counts as having no active cooling. */
export function referenceCoolingNeed(month: Month, part: ReferencePart, step: Step): number {
  step.reading(REFERENCE_COOLING);
  const clause = pen('C.2.3', 'Eq. 406');
  if (part.transmission + part.hygienic === 0) {
    step.reading(REFERENCE_WITHOUT_LOSS);
    return step('Q_cool,net,ref', 'MJ', clause, 0, 'no loss');
  }
  const need = coolingNeed(
    month,
    { ...part, cooled: false, infiltration: 0, precooling: 1, edition: 'PEN 2019' },
    step,
  );
  return step('Q_cool,net,ref', 'MJ', clause, need);
}
