import type { Step } from '../../../core/trace';
import { hab } from '../source';
import { SPECIFIC } from './building';
import { byArea, type Location } from './by-area';
import { ICE_STORE, SOLAR_PUMP, SOLAR_SHARE, TRACE_HEATING } from './readings';
import {
  BOILERS,
  COMBI_BOILERS,
  HEAT_PUMPS,
  isIn,
  OTHER_WATER_HEATERS,
  WATER_HEAT_PUMPS,
  type WaterHeater,
} from './tables/generators';
import {
  CIRCULATION_PUMP,
  LARGE_SOLAR_SHARE,
  LOADING_PUMP,
  SOLAR_SHARES,
  TANKS_INSIDE,
  TANKS_OUTSIDE,
  WATER_BOILER_AUXILIARY,
  WATER_BOILERS,
  WATER_PIPES,
} from './tables/hot-water';

const TABLE_35 = hab('6.3.2.2', 'Table 35');

/** Table 38, in kWh/(m²·a). */
const LOCAL_PIPES = { 'one tap': 0.14, 'one room': 0.42, 'two adjoining rooms': 0.56, 'each flat': 0.83 };
export type WaterPipes =
  'without circulation' | 'with circulation' | 'trace heating' | keyof typeof LOCAL_PIPES;

/** Their columns in Tables 39 and 40. */
const TANKS = {
  indirect: 1,
  'indirect with built-in pump': 1,
  'electric night': 2,
  'electric day': 3,
  'small electric': 4,
  solar: 5,
  'gas-fired': 6,
};
export type Tank = 'none' | keyof typeof TANKS;

const circulates = (pipes: WaterPipes) => pipes === 'with circulation' || pipes === 'trace heating';

export function solarShare(area: number, pipes: WaterPipes, location: Location, step: Step): number {
  const clause = hab('6.3.2.1', 'Table 30');
  step.reading(SOLAR_SHARE);
  const listed = byArea(
    SOLAR_SHARES,
    (location === 'inside' ? 1 : 3) + (circulates(pipes) ? 0 : 1),
    area,
    clause,
  );
  return step.table(
    'c_WW,1',
    '',
    clause,
    area > LARGE_SOLAR_SHARE.above ? LARGE_SOLAR_SHARE[location] : listed,
    `${location}, ${pipes}`,
  );
}

/** The solar pump's energy, already weighted by the solar share. */
export function solarPump(area: number, step: Step): number {
  step.reading(SOLAR_PUMP);
  return step('q_WW,Hilf·c_WW,1', SPECIFIC, TABLE_35, (52.5 + 0.0875 * area) / area);
}

/** Of the heat that the sun leaves, the share of the main generator. */
export function mainShare(generator: WaterHeater, backUp: boolean, step: Step): number {
  const onAir = generator === 'exhaust air heat pump' || generator === 'supply air heat pump';
  const topped = onAir || isIn(WATER_HEAT_PUMPS, generator) || (backUp && isIn(HEAT_PUMPS, generator));
  return step.table('c_e', '', hab('6.3.2.1', 'Table 31'), topped ? 0.95 : 1, generator);
}

export function waterExpenditure(generator: WaterHeater, area: number, step: Step): number {
  if (isIn(BOILERS, generator) || isIn(COMBI_BOILERS, generator)) {
    const clause = hab('6.3.2.2', 'Table 33');
    const column = isIn(BOILERS, generator) ? BOILERS[generator].water : COMBI_BOILERS[generator];
    return step.table('e_WW', '', clause, byArea(WATER_BOILERS, column, area, clause), generator);
  }
  if (generator.includes('ice store')) step.reading(ICE_STORE);
  const factor = isIn(HEAT_PUMPS, generator)
    ? HEAT_PUMPS[generator].warm
    : { ...WATER_HEAT_PUMPS, ...OTHER_WATER_HEATERS }[generator];
  return step.table('e_WW', '', TABLE_35, factor, generator);
}

export function waterAuxiliary(generator: WaterHeater, area: number, step: Step): number {
  if (isIn(BOILERS, generator) || isIn(COMBI_BOILERS, generator)) {
    const clause = hab('6.3.2.2', 'Table 34');
    return step.table(
      'q_WW,Hilf',
      SPECIFIC,
      clause,
      byArea(WATER_BOILER_AUXILIARY, isIn(BOILERS, generator) ? 2 : 1, area, clause),
    );
  }
  const flat = generator === 'district heat' ? 0.4 : 0;
  const energy = isIn(HEAT_PUMPS, generator) ? HEAT_PUMPS[generator].waterAuxiliary * area ** -0.1 : flat;
  return step.table('q_WW,Hilf', SPECIFIC, TABLE_35, energy, generator);
}

export function waterPipeLoss(area: number, pipes: WaterPipes, location: Location, step: Step): number {
  if (isIn(LOCAL_PIPES, pipes))
    return step.table('q_WW,V', SPECIFIC, hab('6.3.2.3', 'Table 38'), LOCAL_PIPES[pipes], pipes);
  const clause = hab('6.3.2.3', 'Table 36');
  const column = (circulates(pipes) ? 1 : 3) + (location === 'inside' ? 1 : 0);
  const listed = step.table(
    'q_WW,V',
    SPECIFIC,
    clause,
    byArea(WATER_PIPES, column, area, clause),
    `${location}, ${pipes}`,
  );
  if (pipes !== 'trace heating') return listed;
  step.reading(TRACE_HEATING);
  return step('q_WW,V/2', SPECIFIC, hab('6.3.2.3'), listed / 2);
}

export function waterPipeAuxiliary(area: number, pipes: WaterPipes, location: Location, step: Step): number {
  if (pipes === 'trace heating') return waterPipeLoss(area, pipes, location, step);
  const clause = hab('6.3.2.3', 'Table 37');
  return step.table(
    'q_WW,Hilf,V',
    SPECIFIC,
    clause,
    circulates(pipes) ? byArea(CIRCULATION_PUMP, 1, area, clause) : 0,
    pipes,
  );
}

export function tankLoss(area: number, tank: Tank, location: Location, step: Step): number {
  const [table, item] = location === 'inside' ? [TANKS_INSIDE, 'Table 39'] : [TANKS_OUTSIDE, 'Table 40'];
  const clause = hab('6.3.2.4', item);
  return step.table(
    'q_WW,S',
    SPECIFIC,
    clause,
    tank === 'none' ? 0 : byArea(table, TANKS[tank], area, clause),
    tank,
  );
}

export function tankPump(area: number, tank: Tank, step: Step): number {
  const clause = hab('6.3.2.4', 'Table 41');
  return step.table(
    'q_WW,Hilf,S',
    SPECIFIC,
    clause,
    tank === 'indirect' ? byArea(LOADING_PUMP, 1, area, clause) : 0,
    tank,
  );
}
