import { InputError } from '../../core/errors';
import { roundUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { REFERENCE_AIR_CHANGES } from './readings';
import { per } from './source';

const eq = (number: number) => per('6.1', `Eq. ${number}`);

function referenceTransmission(compactness: number): number {
  if (compactness <= 1) return 407 / compactness;
  return compactness <= 4 ? 298 / compactness + 109 : 735 / compactness;
}

/** The reference value for a dwelling's yearly primary energy, in MJ. */
export function referenceEnergy(volume: number, lossArea: number, floorArea: number, step: Step): number {
  if (floorArea >= volume)
    throw new InputError(`floor_area is ${floorArea} m², too much for a volume of ${volume} m³.`);
  step.reading(REFERENCE_AIR_CHANGES);
  const compactness = step('V/A_T', 'm', eq(9), volume / lossArea);
  const airChanges = step('β_hyg,ref', '1/h', eq(11), 1.5 * (0.2 + 0.5 * Math.exp(-floorArea / 167)));
  const losses = step('Q_L,heat,ref', 'MJ/m²', eq(9), referenceTransmission(compactness) + 248 * airChanges);
  const need = step('Q_heat,net,ref', 'MJ/m²', eq(8), losses - 4500 / floorArea - 100);
  const heating = step('E_ref,heat', 'MJ/m²', eq(7), need / 0.728);
  const water = step(
    'E_ref,water',
    'MJ/m²',
    eq(12),
    Math.max(9793.36 / floorArea, 3324.5 / floorArea + 100.95),
  );
  const auxiliaries = step('E_ref,aux', 'MJ/m²', eq(13), 53);
  return step('E_ref', 'MJ', eq(6), (heating + water + auxiliaries) * floorArea);
}

export function energyLevel(characteristic: number, reference: number, step: Step): number {
  const ratio = step('100·E_char/E_ref', '', eq(5), (100 * characteristic) / reference);
  return step('E_w', '', eq(5), roundUp(ratio), 'rounded up');
}
