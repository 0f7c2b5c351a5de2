import { sum } from '../../../core/numbers';
import { at, interpolate } from '../../../core/tables';
import { type Step, untraced } from '../../../core/trace';
import { lahe } from '../sources';
import {
  ATTIC_CONDUCTANCE,
  EIGHT_VOLUMES,
  FLOWS_AT_30,
  HOURLY_DECAY,
  LITERAL_DECAY,
  TILE_CAPACITY,
  UNCLAMPED_SOLAR_FACTOR,
} from './readings';
import { FLOW_LINES, type FlowLine } from './tables';

export type Weather = Record<'outdoor' | 'irradiance' | 'wind', number>;

export interface Roof {
  area: number;
  slope: number;
  absorptance: number;
  /** U of the roof, over an unused attic only. */
  transmittance?: number;
  decay: 'literal' | 'hour to hour';
  /** h of the first hour of weather. */
  firstHour: number;
}

const VOLUMES = 8;
const AIR_CAPACITY = 1004;
const TILES = { transmittance: 34.6, capacity: 800 };
export const airLayerEquation = (number: string) => lahe('4.1', `Eq. ${number}`);
const [EQ_14, EQ_15, EQ_16, EQ_32, EQ_34, EQ_35, EQ_37, EQ_38] = [
  airLayerEquation('14'),
  airLayerEquation('15'),
  airLayerEquation('16'),
  airLayerEquation('32'),
  airLayerEquation('34'),
  airLayerEquation('35'),
  airLayerEquation('37'),
  airLayerEquation('38'),
];

function flowLines(slope: number, step: Step): readonly FlowLine[] {
  if (slope >= 37.5) return FLOW_LINES[45];
  if (slope > 15) step.reading(FLOWS_AT_30);
  const between = (row: number, term: 0 | 1) =>
    interpolate([15, 30], slope, (index) => at(FLOW_LINES[index ? 30 : 15], row)[term]);
  return FLOW_LINES[15].map((_, row) => [between(row, 0), between(row, 1)]);
}

/** What is constant for one of the eight volumes. */
function volumeOf({ area, slope, absorptance, transmittance }: Roof, step: Step) {
  for (const reading of [UNCLAMPED_SOLAR_FACTOR, TILE_CAPACITY, EIGHT_VOLUMES]) step.reading(reading);
  if (transmittance) step.reading(ATTIC_CONDUCTANCE);
  const share = step('A_tuiles,i', 'm²', airLayerEquation('4'), area / VOLUMES);
  const resistance = step('R_th', 'm²·K/W', airLayerEquation('5'), 1 / TILES.transmittance - 0.14);
  const [upright, flat] = [1 / (resistance + 0.17), 1 / (resistance + 0.14)];
  const tiles = step(
    'U_β',
    'W/(m²·K)',
    airLayerEquation(slope < 45 ? '8' : '9'),
    slope < 45 ? flat : (flat + upright) / 2,
  );
  return {
    toOutside: step('H_ext', 'W/K', airLayerEquation('3'), share * tiles),
    toAttic: transmittance ? step('H_int', 'W/K', airLayerEquation('10'), 1 / transmittance) : 0,
    capacity: step('C_m', 'Wh/K', airLayerEquation('11'), (TILES.capacity * share) / 3.6),
    aperture: share * step('S_f', '', airLayerEquation('13'), absorptance * tiles * 0.04),
    lines: flowLines(slope, step),
  };
}

/** Where the decay of Eq. 34 and 37 starts, and for how many hours it has run. */
interface Decay {
  from: readonly number[];
  hours: number;
}

function nextHour(
  volume: ReturnType<typeof volumeOf>,
  weather: Weather,
  before: readonly number[],
  decay: Decay,
  step: Step,
): number[] {
  const { toOutside, toAttic, capacity, aperture, lines } = volume;
  const { outdoor, irradiance, wind } = weather;
  const flowOf = (row: number) => at(lines, row)[0] * wind + at(lines, row)[1];
  const attic = step('θ_combles', '°C', EQ_32, sum(before) / VOLUMES);
  const sources = aperture * irradiance + toOutside * outdoor + toAttic * attic;
  let [flow, upstream] = [step('D_1', 'kg/s', EQ_15, flowOf(0)), outdoor];
  return decay.from.map((start, index) => {
    const i = index + 1;
    const leak = step(`Inf_${i}`, 'kg/s', EQ_16, flowOf(i));
    const inward = leak > 0;
    const carried = (flow * upstream + leak * (inward ? outdoor : upstream)) * AIR_CAPACITY;
    flow = step(`D_${i + 1}`, 'kg/s', EQ_14, flow + leak);
    const rate = flow * AIR_CAPACITY;
    const settled = step(
      `${inward ? 'A' : 'B'}_${i}`,
      '°C',
      inward ? EQ_35 : EQ_38,
      (sources + carried) / (rate + toOutside + toAttic),
    );
    upstream = step(
      `θ_la,${i}`,
      '°C',
      inward ? EQ_34 : EQ_37,
      settled + (start - settled) * Math.exp((-rate * decay.hours) / capacity),
    );
    return upstream;
  });
}

/** The temperature at the heat pump's inlet for each hour. Only the last hour's steps are recorded. */
export function inletTemperatures(roof: Roof, weather: readonly Weather[], step: Step): number[] {
  const literal = roof.decay === 'literal';
  step.reading(literal ? LITERAL_DECAY : HOURLY_DECAY);
  const volume = volumeOf(roof, step);
  const start = Array<number>(VOLUMES).fill(
    step('θ_la(0)', '°C', airLayerEquation('31'), at(weather, 0).outdoor),
  );
  let volumes = start;
  return weather.map((hour, index) => {
    const record = index === weather.length - 1 ? step : untraced;
    const h = record('h', 'h', EQ_34, roof.firstHour + index);
    volumes = nextHour(
      volume,
      hour,
      volumes,
      literal ? { from: start, hours: h } : { from: volumes, hours: Math.min(h, 1) },
      record,
    );
    return at(volumes, VOLUMES - 1);
  });
}
