import { InputError } from '../../../core/errors';
import { inMonth, type Month } from '../../../core/months';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { fromSouth } from '../compass';
import { fon } from '../source';
import type { Construction } from '../summer';
import { BLIND_SLOPE, CLASS_BOUNDARIES, SHADE_BOUNDARIES, YEARLY_COOLING } from './readings';
import { BLIND_SLOPES, BLIND_USE } from './tables/blinds';
import { F_X_BY_DEPTH, F_X_BY_LOADS, THETA_BY_DEPTH, THETA_BY_LOADS } from './tables/unconditioned';

/** `fanPower` is in kW/(m³/s). Without it, the rise is the 1 K of the heating class. */
export function supplyTemperature(
  outdoor: number,
  indoor: number,
  recovery: number,
  fanPower: number | undefined,
  step: Step,
): number {
  const clause = fon('6.10');
  const rise =
    fanPower === undefined
      ? step.byDefault('Δθ_SUP', 'K', clause, 1)
      : step('Δθ_SUP', 'K', clause, fanPower / 1.224);
  return step('θ_V,mech', '°C', clause, outdoor + recovery * (indoor - outdoor) + rise);
}

export interface Blind {
  control: keyof typeof BLIND_USE;
  season: 'winter' | 'summer';
  orientation: number;
  slope: number;
  /** Glare is kept out by a screen of its own. */
  separateScreen: boolean;
}

export function blindUse({ control, season, orientation, slope, separateScreen }: Blind, step: Step): number {
  if (separateScreen && season === 'winter') return step('a', '', fon('6.19.1'), 0, 'separate glare screen');
  if (!BLIND_SLOPES.includes(slope)) step.reading(BLIND_SLOPE);
  const inRow = (row: number) =>
    interpolate([0, 45, 90, 135, 180], 180 - fromSouth(orientation), (column) =>
      at(at(BLIND_USE[control][season], row), column),
    );
  return step.table(
    'a',
    '',
    fon('6.19.1', control === 'manual or timed' ? 'Table 22' : 'Table 23'),
    interpolate(BLIND_SLOPES, slope, inRow),
    season,
  );
}

/** Table 25: a_0 and a_1. */
const NIGHT_COOLING = {
  small: { light: [7.044291, 0.10469], medium: [4.422857, 0.170364], heavy: [3.589956, 0.209041] },
  large: { light: [6.543134, 0.110691], medium: [2.897138, 0.246914], heavy: [1.51209, 0.454691] },
} as const;

/** A day's cooling need after night cooling, in kWh/m². `openings` is window area over zone area. */
export function afterNightCooling(
  need: number,
  construction: Construction,
  openings: number,
  atrium: boolean,
  step: Step,
): number {
  const clause = fon('6.19.5');
  const size = openings >= (atrium ? 0.01 : 0.04) ? 'large' : openings >= 0.02 ? 'small' : undefined;
  if (!size) return step('q_c,b,mod', 'kWh/m²', clause, need, 'the openings are too small to count');
  const [first, second] = NIGHT_COOLING[size][construction];
  const table = fon('6.19.5', 'Table 25');
  const saved = step(
    'q_c,b,nv',
    'kWh/m²',
    clause,
    1 - (step.table('a_0', '', table, first) * need + 1) ** -step.table('a_1', '', table, second),
  );
  return step('q_c,b,mod', 'kWh/m²', clause, need - saved);
}

/** Table 26: a_geo and b_geo. */
const GEOCOOLING = {
  '14 °C': [6.471, -0.161],
  '16 °C': [6.106, -0.101],
  '18 °C': [7.785, -0.08],
  '20 °C': [28.02, -0.091],
} as const;
export type CoolingLevel = keyof typeof GEOCOOLING;

export function geocoolingShare(
  yearlyNeed: number,
  probeLength: number,
  level: CoolingLevel,
  step: Step,
): number {
  const [factor, exponent] = GEOCOOLING[level];
  step.reading(YEARLY_COOLING);
  const load = step('q_c,sonde', 'kWh/m', fon('6.19.6.1'), yearlyNeed / probeLength);
  return step(
    'Anteil_GS',
    '',
    fon('6.19.6.1', 'Table 26'),
    Math.min(1, factor * Math.exp(exponent * load)),
    level,
  );
}

export function freeCoolingFactor(
  share: number,
  chiller: number,
  ground: number | undefined,
  step: Step,
): number {
  const clause = fon('6.19.6.1');
  const groundRatio = ground ?? step.byDefault('SEER_GS', '', clause, 50);
  return step('f_FC', '', clause, (share * groundRatio + (1 - share) * chiller) / chiller);
}

export function zoneShare(total: number, zone: number, allZones: number, step: Step): number {
  if (zone > allZones)
    throw new InputError('zone_area is more than zones_area, of which it is a part.', fon('6.20.1'));
  return step('A_i,Z', 'm²', fon('6.20.1'), (total * zone) / allZones);
}

export const LOADS = ['none', 'low', 'medium', 'high', 'very high'] as const;

export interface Unconditioned {
  /** H'_T,ue in W/(m²·K). */
  transfer: number;
  /** Its loads, or "in the ground". */
  situation: (typeof LOADS)[number] | 'in the ground';
  depth: number;
}

const UNCONDITIONED = {
  temperature: {
    symbol: 'θ_u',
    unit: '°C',
    above: [THETA_BY_LOADS, 'Table 29'],
    buried: [THETA_BY_DEPTH, 'Table 30'],
  },
  factor: { symbol: 'F_x', unit: '', above: [F_X_BY_LOADS, 'Table 31'], buried: [F_X_BY_DEPTH, 'Table 32'] },
} as const;

export function unconditioned(
  quantity: keyof typeof UNCONDITIONED,
  month: Month,
  { transfer, situation, depth }: Unconditioned,
  step: Step,
): number {
  const limits = [1.3, 0.7, 0.4];
  if (limits.includes(transfer) || transfer <= 0.15) step.reading(CLASS_BOUNDARIES);
  const insulation = limits.filter((limit) => transfer <= limit).length;
  const { symbol, unit, above, buried } = UNCONDITIONED[quantity];
  const [table, item] = situation === 'in the ground' ? buried : above;
  const group =
    situation === 'in the ground'
      ? [0.5, 1, 2, 3].filter((limit) => depth >= limit).length
      : LOADS.indexOf(situation);
  return step.table(
    symbol,
    unit,
    fon('6.20.3', item),
    inMonth(at(table, 4 * group + insulation), month),
    situation,
  );
}

/** Table 33, in degrees. */
const SHADE_CLASSES = {
  horizon: { limits: [5, 15, 30], values: [2.5, 10, 22.5, 35] },
  overhang: { limits: [15, 35, 50], values: [7.5, 25, 42.5, 55] },
};

export function shadeAngle(obstacle: keyof typeof SHADE_CLASSES, angle: number, step: Step): number {
  const { limits, values } = SHADE_CLASSES[obstacle];
  if (limits.includes(angle)) step.reading(SHADE_BOUNDARIES);
  return step.table(
    'α',
    '°',
    fon('6.20.4', 'Table 33'),
    at(values, limits.filter((limit) => angle > limit).length),
    obstacle,
  );
}
