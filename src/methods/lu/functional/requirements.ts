import { roundUp } from '../../../core/rounding';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { type Element, type Faces, rowOf } from '../insulation';
import { fon } from '../source';
import { EXTENSION_COLUMNS, REFERENCE_CLASS, WHOLE_SPACES } from './readings';

/** Tables 2 and 16: rooms above 18 °C, then at 12 to 18 °C. */
const U_VALUES = {
  wall: [0.14, 0.2],
  roof: [0.12, 0.17],
  sheltered: [0.175, 0.25],
  window: [0.84, 1.21],
  'rooflight dome': [1.6, 2.31],
  door: [1.3, 1.88],
};

export function extensionU(element: Element, faces: Faces, coolRoom: boolean, step: Step): number {
  step.reading(EXTENSION_COLUMNS);
  const kind = rowOf(element);
  const row = faces !== 'outside' && (kind === 'wall' || kind === 'roof') ? 'sheltered' : kind;
  return step.table(
    'U_max',
    'W/(m²·K)',
    fon('1.1', 'Table 2'),
    at(U_VALUES[row], Number(coolRoom)),
    `${element}, ${faces}`,
  );
}

/** Table 1, note 5: U_g behind a radiator, unless a fixed shield has this resistance in m²·K/W. */
export const BEHIND_RADIATOR = { glazing: 0.7, shield: 1 };

/** Table 1, note 6, in m²·K/W. It asks nothing toward a slightly heated room. */
export function heatedSurfaceResistance(faces: Faces, step: Step): number {
  const least = faces === 'outside' ? 4 : faces === 'slightly heated room' ? 0 : 3.5;
  return step.table('R_min', 'm²·K/W', fon('1.1', 'Table 1'), least, faces);
}

/** §1.2.4: the g up to which all the glazing of such a room passes. */
export const WAIVED_G = { 'shop window': 0.35, 'pool room': 0.55 };

/** Table 11, in m³/(h·m²). */
export const Q50_LIMITS = { 'no air handling': 5, 'extract only': 3, 'supply and extract': 2 };

/** §1.6, in mm. */
export const DUCT_INSULATION = { 'other zone': 30, 'unheated zone': 80, outdoors: 160 };

export const coldPipeInsulation = (size: number, step: Step): number =>
  step.table('d_min', 'mm', fon('1.6'), size <= 40 ? size / 2 : size <= 80 ? 25 : 32, `DN ${size}`);

/** §1.8. */
export const LEAST_RECOVERY = 0.6;
export const SMALL_PLANT_FLOW = 1000;

export type AirPath = 'air handler' | 'duct' | 'plant room';

export function airSpeedLimit(path: AirPath, flow: number, step: Step): number {
  const row = flow <= 1000 ? 0 : 1 + [2000, 4000, 10_000].filter((limit) => flow >= limit).length;
  const speeds = path === 'duct' ? [2.7, 3.6, 4.5, 5.4, 6.3] : [3.6, 4.5, 5.4, 6.3, 7.2];
  return step.table(
    'v_max',
    'm/s',
    fon('1.8', 'Table 13'),
    path === 'air handler' ? 1.8 : at(speeds, row),
    path,
  );
}

export const leastFanEfficiency = (flow: number, step: Step): number =>
  step('η_tot,min', '', fon('1.8', 'Table 14'), Math.min(0.68, 0.18 * flow ** 0.13));

export type Provision = 'pre-wired spaces' | 'charging points' | 'load management';

export function chargingProvision(provision: Provision, spaces: number, step: Step): number {
  step.reading(WHOLE_SPACES);
  const counts = {
    'pre-wired spaces': roundUp(spaces / 4),
    'charging points': spaces > 20 ? Math.min(25, roundUp((3 * spaces) / 20)) : Number(spaces > 10),
    'load management': Number(spaces > 20),
  };
  return step(provision, '', fon('1.11'), counts[provision]);
}

export const automationThreshold = (year: number, existing: boolean, step: Step): number =>
  step.table('P', 'kW', fon('1.13', 'Table 15'), year >= 2022 ? 100 : existing ? 290 : 200, String(year));

export function primaryAllowance(year: number, heating: number, hotWater: number, step: Step): number {
  return step(
    'Δq_p',
    'kWh/m²',
    fon('2.2'),
    year <= 2022 ? 0.6 * hotWater + 0.62 * heating : 0,
    year <= 2022 ? 'until the end of 2022' : 'from 2023',
  );
}

/** Table 16, row 26. */
export const REFERENCE_COST_FACTORS = { heat: 1, electricity: 3.2 };

/** Table 16, row 27, in kW for each m² of roof. */
export const REFERENCE_PV_POWER = 0.057;

export const referenceSunProtection = (area: number, weightedWindows: number, step: Step): number =>
  step('g_tot,ref', '', fon('2.4', 'Table 16'), Math.min(0.5, (0.075 * area) / weightedWindows));

const CLASSES = ['A+', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I'];
const PERCENTAGES = [90, 100, 120, 150, 190, 260, 380, 530, 700];

export function classAgainst(value: number, reference: number, step: Step): string {
  step.reading(REFERENCE_CLASS);
  const index = step('B_index', '%', fon('3.1'), (100 * value) / reference);
  // The allowance is for binary noise: a limit belongs to its class.
  return step.table(
    'class',
    '',
    fon('3.1', 'Figure 3'),
    at(CLASSES, PERCENTAGES.filter((limit) => index > limit + 1e-9).length),
  );
}
