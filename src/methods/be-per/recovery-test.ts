import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { per } from './source';
import { AIR_CAPACITY } from './ventilation';

/** The two air streams in which the fans stand: the supply fan's, then the extract fan's. */
export type FanPositions =
  'outdoor and extract' | 'outdoor and exhaust' | 'supply and extract' | 'supply and exhaust';

type Stream = 'extract' | 'exhaust' | 'outdoor' | 'supply';

export interface RecoveryTest {
  /** °C, at the positions 11, 12, 21 and 22 of EN 308. */
  temperatures: Record<Stream, number>;
  /** W and m³/h. Absent for a unit without fans. */
  fans?: { positions: FanPositions; power: number; extractFlow: number; supplyFlow: number };
}

/** η_test of a heat recovery unit, corrected for the heat of its fans. */
export function testedEfficiency({ temperatures, fans }: RecoveryTest, step: Step): number {
  const warming = (stream: Stream, position: number) => {
    if (!fans?.positions.includes(stream)) return 0;
    const flow = position < 20 ? fans.extractFlow : fans.supplyFlow;
    return step(`Δt_${position}`, 'K', per('G.2', 'Table 27'), (0.5 * fans.power) / (AIR_CAPACITY * flow));
  };
  const extract = temperatures.extract + warming('extract', 11);
  const exhaust = temperatures.exhaust - warming('exhaust', 12);
  const outdoor = temperatures.outdoor + warming('outdoor', 21);
  const supply = temperatures.supply - warming('supply', 22);
  const supplySide = step('η_t,sup', '', per('G.2', 'Eq. 237'), (supply - outdoor) / (extract - outdoor));
  const exhaustSide = step('η_t,eha', '', per('G.2', 'Eq. 238'), (extract - exhaust) / (extract - outdoor));
  const efficiency = (supplySide + exhaustSide) / 2;
  if (!(efficiency >= 0 && efficiency <= 1)) {
    throw new InputError('t_11, t_12, t_21 and t_22 give an efficiency outside 0 to 1.', per('G.2'));
  }
  return step('η_test', '', per('G.2', 'Eq. 236'), efficiency);
}
