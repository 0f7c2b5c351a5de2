import { OutsideTableError } from '../../../core/errors';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { hab } from '../source';
import { type Category, SPECIFIC } from './building';
import { DISTRICT_FLATS } from './readings';
import {
  HEATING_GOOD,
  HEATING_MODERATE,
  LOCAL_HEATERS,
  LOCAL_WATER_HEATERS,
  NEEDS,
  WATER_GOOD,
  WATER_MODERATE,
} from './tables/existing';
import { isIn } from './tables/generators';

export type OldGenerator = keyof (typeof HEATING_GOOD & typeof LOCAL_HEATERS);
export type OldWaterHeater = keyof (typeof WATER_GOOD & typeof LOCAL_WATER_HEATERS);
export type PipeInsulation = 'moderate' | 'good';

/** The needs between which the doubtful cell of Table 43 has a weight. */
export const DOUBTFUL_NEEDS = { above: 50, under: 150 };

export function oldHeatingExpenditure(
  generator: OldGenerator,
  category: Category,
  need: number,
  pipes: PipeInsulation,
  step: Step,
): number {
  if (isIn(LOCAL_HEATERS, generator))
    return step.table('e_E,H', '', hab('6.4.1', 'Table 44'), LOCAL_HEATERS[generator], generator);
  const [table, item] = pipes === 'good' ? [HEATING_GOOD, 'Table 43'] : [HEATING_MODERATE, 'Table 42'];
  const doubtful = need > DOUBTFUL_NEEDS.above && need < DOUBTFUL_NEEDS.under;
  if (doubtful && pipes === 'good' && category === 'flats' && generator === 'district heat or CHP')
    step.reading(DISTRICT_FLATS);
  const first = category === 'house' ? 0 : NEEDS.length;
  const factor = interpolate(NEEDS, need, (column) => at(table[generator], first + column));
  return step.table('e_E,H', '', hab('6.4.1', item), factor, `${generator}, ${category}`);
}

export function oldHeatingAuxiliary(generator: OldGenerator, category: Category, step: Step): number {
  const central = category === 'house' ? 3.7 : 1.4;
  return step.table(
    'Q_Hilf,H',
    SPECIFIC,
    hab('6.4.1', 'Table 45'),
    isIn(LOCAL_HEATERS, generator) ? 0 : central,
    category,
  );
}

export interface OldWaterPlant {
  generator: OldWaterHeater;
  category: Category;
  circulation: boolean;
}

const noCirculation = () =>
  new OutsideTableError(
    'circulation is "no", but central hot water in flats is listed with circulation only.',
    hab('6.4.2'),
  );

export function oldWaterExpenditure(
  { generator, category, circulation }: OldWaterPlant,
  pipes: PipeInsulation,
  solar: boolean,
  step: Step,
): number {
  if (isIn(LOCAL_WATER_HEATERS, generator))
    return step.table('e_E,WW', '', hab('6.4.2', 'Table 48'), LOCAL_WATER_HEATERS[generator], generator);
  const [table, item] = pipes === 'good' ? [WATER_GOOD, 'Table 47'] : [WATER_MODERATE, 'Table 46'];
  const factor = at(
    table[generator],
    (circulation ? 4 : 0) + (solar ? 2 : 0) + (category === 'flats' ? 1 : 0),
  );
  if (factor === null) throw noCirculation();
  return step.table('e_E,WW', '', hab('6.4.2', item), factor, `${generator}, ${category}`);
}

export function oldWaterAuxiliary({ generator, category, circulation }: OldWaterPlant, step: Step): number {
  const central = circulation ? { house: 1.4, flats: 0.5 } : { house: 0.1, flats: null };
  const energy = isIn(LOCAL_WATER_HEATERS, generator) ? 0 : central[category];
  if (energy === null) throw noCirculation();
  return step.table('Q_Hilf,WW', SPECIFIC, hab('6.4.2', 'Table 49'), energy, category);
}
