import type { Step } from '../../../core/trace';
import { rt2005 } from '../sources';
import { DECIMAL_LOGARITHM, NEGATIVE_EXPONENTS } from './readings';
import { isDwelling, type Permit, type Use } from './tables';

export type Heating = 'joule' | 'fossil' | 'other';

const ventilationClause = (use: Use) => rt2005(isDwelling(use) ? 'art. 22' : 'art. 24');

export function referenceFlow(use: Use, hygienic: number, intermittent: boolean, step: Step): number {
  const clause = ventilationClause(use);
  const excess =
    step.table('C_d', '', clause, isDwelling(use) ? 1.1 : 1.25) * step.table('C_fres', '', clause, 1.05);
  const reduction = intermittent && !isDwelling(use) ? step.table('C_rdnr', '', clause, 0.5) : 1;
  return step('Q_réf', 'm³/h', clause, hygienic * excess * reduction);
}

export function referenceFanPower(use: Use, hygienic: number, filter: boolean, step: Step): number {
  const clause = ventilationClause(use);
  const fan = (symbol: string, power: number) => step.table(symbol, 'W/(m³/h)', clause, power);
  const specific = isDwelling(use)
    ? fan('p', filter ? 0.4 : 0.25)
    : fan('p_supply', filter ? 0.45 : 0.3) + fan('p_extract', 0.3);
  return step('P_vent,réf', 'W', clause, specific * 1.1 * hygienic, 'at the hygienic flow plus 10 %');
}

export function ventilationSaving(use: Use, heating: Heating, step: Step): number {
  const inDwellings = heating === 'joule' ? 0.25 : 0.1;
  return step.table(
    'reduction',
    '',
    rt2005('art. 23'),
    isDwelling(use) ? inDwellings : 0,
    `${use}, ${heating}`,
  );
}

export function hotWaterSaving(use: Use, heating: Heating, step: Step): number {
  const inHouses = use === 'house' && heating !== 'other' ? 0.2 : 0;
  const saving = use === 'apartments' && heating === 'joule' ? 0.1 : inHouses;
  return step.table('reduction', '', rt2005('art. 29'), saving, `${use}, ${heating}`);
}

/** Art. 26 gives each figure as a + b·log P_n up to 400 kW, and as a constant above. */
function byPower(symbol: string, power: number, [a, b, above]: [number, number, number], step: Step): number {
  if (power > 400) return step.table(symbol, '%', rt2005('art. 26'), above, 'above 400 kW');
  step.reading(DECIMAL_LOGARITHM);
  return step(symbol, '%', rt2005('art. 26'), a + b * Math.log10(power));
}

export function boilerEfficiency(
  fuel: 'gas or oil' | 'wood',
  power: number,
  permit: Permit,
  step: Step,
): number {
  if (fuel === 'wood') return byPower('R_pn', power, [47, 6, 62.6], step);
  const early = permit === 'to 2007' || permit === 'first half of 2008';
  return byPower('R_pn', power, early ? [87.5, 1.5, 91.4] : [88.5, 1.5, 92.4], step);
}

export const standbyLoss = (power: number, step: Step): number =>
  byPower('Q_p0', power, [1.75, -0.55, 0.32], step);

export function tankConstant(volume: number, electric: boolean, step: Step): number {
  step.reading(NEGATIVE_EXPONENTS);
  const ifElectric = volume <= 500 ? 1.25 * volume ** -0.33 : 2 * volume ** -0.4;
  return step('C_r', 'Wh/(L·K·d)', rt2005('art. 28'), electric ? ifElectric : 3.3 * volume ** -0.45);
}

export function coolingEfficiency(energy: 'electricity' | 'gas', permit: Permit, step: Step): number {
  const ifGas = permit === 'from 2009' ? 0.95 : 0.7;
  return step.table('EER', '', rt2005('art. 30'), energy === 'gas' ? ifGas : 2.45, energy);
}
