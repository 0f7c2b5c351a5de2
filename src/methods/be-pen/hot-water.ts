import { InputError } from '../../core/errors';
import { inMonth, type Month } from '../../core/months';
import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { annexX, type Edition, pen } from './source';
import { HUMIDITY, ROWS } from './tables/uses';
import { checkCovered, isOneOf, parameter, type Use } from './uses';

export interface Served {
  use: Use;
  /** In m². */
  area: number;
}

export interface WashingPart extends Served {
  baths: number;
  /** The design occupancy of its bedrooms. */
  sleepers: number;
}

/** The yearly net need of all the baths and showers of a part, or of all its other taps, in MJ. */
export function washingNeed(
  tap: 'bath' | 'other',
  { use, area, baths, sleepers }: WashingPart,
  step: Step,
): number {
  const size = isOneOf(use, 'lodging', 'inpatient care') ? sleepers : tap === 'bath' ? baths : area;
  const clause = tap === 'bath' ? pen('5.10.1', 'Table 11') : pen('5.10.3', 'Table 13');
  return step(
    'Q_water,net,a',
    'MJ',
    clause,
    parameter(use, tap === 'bath' ? 'q_bath' : 'q_other', step) * size,
  );
}

/** The same for the sinks of a kitchen of this area, in m², that cooks for these parts. */
export function kitchenNeed(area: number, parts: readonly Served[], step: Step): number {
  const served = parts.filter(({ use }) => use.name !== 'kitchen');
  const servedArea = sum(served.map((part) => part.area));
  if (servedArea === 0)
    throw new InputError('uses and areas give no part that the kitchen can serve.', pen('5.10.2'));
  const meals = step(
    'n_meal',
    '',
    pen('5.10.2', 'Eq. 66'),
    area / (area <= 200 ? 1.85 : area <= 450 ? 1.75 : 1.55),
  );
  const weighted = served.map(
    ({ use, area }) => area * parameter(use, 'n_serv', step) * parameter(use, 'q_meal', step),
  );
  return step('Q_water,net,a', 'MJ', pen('5.10.2', 'Eq. 64, 65'), (meals * sum(weighted)) / servedArea);
}

export interface Humidifier {
  use: Use;
  /** In m³/h. */
  flow: number;
  recovers: boolean;
  edition: Edition;
}

/** In MJ. */
export function humidificationNeed(
  month: Month,
  { use, flow, recovers, edition }: Humidifier,
  step: Step,
): number {
  checkCovered(use, edition);
  const at = (item: string) => (edition === 'annex X' ? annexX('5.9') : pen('5.11', item));
  const row = HUMIDITY[use.name === 'common' ? 'low' : ROWS[use.name].humidity];
  const moisture = step.table('X_h', 'kg·h/m³', at('Table 14'), inMonth(row, month), use.name);
  return step(
    'Q_hum,net',
    'MJ',
    at('Eq. 67'),
    2.5 * step('r_hum', '', at('Eq. 67'), recovers ? 0.4 : 1) * moisture * flow,
  );
}
