import type { Step } from '../../core/trace';
import { referenceTransmittance, type Shape } from '../be-transmission/k-level';
import type { JunctionEdition } from './defaults';
import { COMPACTNESS } from './readings';
import { nc, nc2016 } from './source';

export type JunctionOption = 'A' | 'B' | 'C';

/** ΔB and ΔC, in K points. */
const POINTS = { B: 3, C: 10 };

/** ΔU_B or ΔU_C, in W/(m²·K); nil under option A. */
export function junctionSurcharge(option: JunctionOption, shape: Shape, step: Step): number {
  if (option === 'A') return step('ΔU', 'W/(m²·K)', nc('3.1'), 0, 'option A has no surcharge');
  step.reading(COMPACTNESS);
  const clause = option === 'B' ? nc('3.2', 'Eq. 5') : nc('3.3', 'Eq. 8');
  return step(
    `ΔU_${option}`,
    'W/(m²·K)',
    clause,
    (POINTS[option] / 100) * referenceTransmittance(shape, step),
  );
}

export interface SectorJunctions {
  option: JunctionOption;
  /** Of the whole unit. */
  shape: Shape;
  /** Σb·A of the sector, in m². */
  weightedArea: number;
  /** The sum of Eq. 2 or Eq. 6, in W/K. */
  listed: number;
  summer: boolean;
  edition: JunctionEdition;
}

/** H_T through the junctions of one sector, in W/K. */
export function junctionTransfer(sector: SectorJunctions, step: Step): number {
  const { option, shape, weightedArea, listed, summer, edition } = sector;
  const symbol = 'H_T,junctions';
  if (option === 'A') return step(symbol, 'W/K', nc('3.1.2', 'Eq. 2'), listed);
  if (option === 'C' && summer && edition === '2019') {
    return step(symbol, 'W/K', nc('3.3'), 0, 'option C is left out of overheating and cooling');
  }
  const flat = junctionSurcharge(option, shape, step) * weightedArea;
  if (option === 'C') return step(symbol, 'W/K', (edition === '2016' ? nc2016 : nc)('3.3', 'Eq. 7'), flat);
  const compliant = step('H_T,1', 'W/K', nc('3.2', 'Eq. 4'), flat);
  const others = step('H_T,2', 'W/K', nc('3.2', 'Eq. 6'), listed);
  return step(symbol, 'W/K', nc('3.2', 'Eq. 3'), Math.max(0, compliant + others));
}
