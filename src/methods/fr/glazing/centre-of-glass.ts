import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { at, interpolate } from '../../../core/tables';
import { type Step, untraced } from '../../../core/trace';
import { thU } from '../sources';
import { EMISSIVITY_BEYOND_TABLE, GAP_ITERATION, SINGLE_PANE } from './readings';
import {
  EMISSIVITY_RATIOS,
  type Gas,
  GASES,
  GLASS_CONDUCTIVITY,
  MEAN_TEMPERATURE,
  NORMAL_EMISSIVITIES,
  NUSSELT,
  STEFAN_BOLTZMANN,
  SURFACE_RESISTANCES,
  TEMPERATURE_DROP,
  UNCOATED,
} from './tables/glass';
import type { Position } from './tables/printed';

export interface Gap {
  /** In mm. */
  width: number;
  /** Normal, of its two faces. */
  emissivities: number[];
  /** Shares by volume; the rest is air. */
  gases: { gas: Gas; share: number }[];
}

export const MM_PER_M = 1000;
const GRAVITY = 9.81;
const MOST_ITERATIONS = 100;
const clause = (item: string) => thU('2.3.1.1', item);

export const surfaceResistances = (position: Position, step: Step): number =>
  step.table('R_si + R_se', 'm²·K/W', thU('2.3.1.3.1', 'Table VI'), SURFACE_RESISTANCES[position], position);

function correctedEmissivity(normal: number, symbol: string, step: Step): number {
  if (normal < at(NORMAL_EMISSIVITIES, 0) || normal > UNCOATED) step.reading(EMISSIVITY_BEYOND_TABLE);
  const ratio = interpolate(NORMAL_EMISSIVITIES, normal, (index) => at(EMISSIVITY_RATIOS, index));
  return step.table(symbol, '', thU('2.3.1.3.2', 'Table VII'), normal * ratio, `ε_n = ${normal}`);
}

function gasConductance({ width, gases }: Gap, k: number, drop: number, tilt: number, step: Step): number {
  const mixed = (symbol: string, unit: string, property: keyof typeof GASES.air) => {
    const air = GASES.air[property];
    const value = air + sum(gases.map(({ gas, share }) => share * (GASES[gas][property] - air)));
    return step.table(`${symbol}_${k}`, unit, thU('2.3.1.3.4', 'Table IX'), value);
  };
  const byTilt = (symbol: string, values: number[]) =>
    step.table(
      `${symbol}_${k}`,
      '',
      thU('2.3.1.3.3', 'Table VIII'),
      interpolate(NUSSELT.tilts, tilt, (index) => at(values, index)),
    );
  const density = mixed('ρ', 'kg/m³', 'density');
  const viscosity = mixed('μ', 'kg/(m·s)', 'viscosity');
  const conductivity = mixed('λ', 'W/(m·K)', 'conductivity');
  const capacity = mixed('c', 'J/(kg·K)', 'capacity');
  const s = width / MM_PER_M;
  const grashof = step(
    `Gr_${k}`,
    '',
    clause('Eq. 21'),
    (GRAVITY * s ** 3 * drop * density ** 2) / (MEAN_TEMPERATURE * viscosity ** 2),
  );
  const prandtl = step(`Pr_${k}`, '', clause('Eq. 22'), (viscosity * capacity) / conductivity);
  const convection = byTilt('A', NUSSELT.constants) * (grashof * prandtl) ** byTilt('n', NUSSELT.exponents);
  const nusselt = step(`Nu_${k}`, '', clause('Eq. 20'), Math.max(1, convection));
  return step(`h_g,${k}`, 'W/(m²·K)', clause('Eq. 19'), (nusselt * conductivity) / s);
}

function gapResistances(gaps: readonly Gap[], drops: number[], tilt: number, step: Step): number[] {
  return gaps.map((gap, index) => {
    const k = index + 1;
    const drop = step(`ΔT_${k}`, 'K', thU('2.3.1.3.5', 'Table X'), at(drops, index));
    const faces = gap.emissivities.map(
      (normal, face) => 1 / correctedEmissivity(normal, `ε_${k},${face + 1}`, step),
    );
    const radiation = step(
      `h_r,${k}`,
      'W/(m²·K)',
      clause('Eq. 18'),
      (4 * STEFAN_BOLTZMANN * MEAN_TEMPERATURE ** 3) / (sum(faces) - 1),
    );
    return step(
      `R_s,${k}`,
      'm²·K/W',
      clause('Eq. 17'),
      1 / (radiation + gasConductance(gap, k, drop, tilt, step)),
    );
  });
}

function temperatureDrops(gaps: readonly Gap[], tilt: number): number[] {
  let drops = gaps.map(() => TEMPERATURE_DROP / gaps.length);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const resistances = gapResistances(gaps, drops, tilt, untraced);
    const next = resistances.map((resistance) => (TEMPERATURE_DROP * resistance) / sum(resistances));
    if (next.every((drop, index) => Math.abs(drop - at(drops, index)) < 1e-9)) return next;
    drops = next;
  }
  throw new InputError('The temperature differences across these gaps do not converge.', thU('2.3.1.1'));
}

/** U_g, unrounded. Panes in mm; tilt in degrees from the horizontal. */
export function centreOfGlass(
  panes: readonly number[],
  gaps: readonly Gap[],
  tilt: number,
  step: Step,
): number {
  if (gaps.length === 0) step.reading(SINGLE_PANE);
  if (gaps.length > 1) step.reading(GAP_ITERATION);
  const surfaces = surfaceResistances(tilt >= 60 ? 'vertical' : 'horizontal', step);
  const glass = step('Σd/λ', 'm²·K/W', clause('Eq. 16'), sum(panes) / MM_PER_M / GLASS_CONDUCTIVITY);
  const gas = step(
    'ΣR_s',
    'm²·K/W',
    clause('Eq. 16'),
    sum(gapResistances(gaps, temperatureDrops(gaps, tilt), tilt, step)),
  );
  return step('U_g', 'W/(m²·K)', clause('Eq. 16'), 1 / (surfaces + glass + gas));
}

export type Evidence = 'certified' | 'test report' | 'none';

export function usefulEmissivity(declared: number, evidence: Evidence, step: Step): number {
  const clause = thU('2.3.1.3.2');
  if (evidence === 'none' || declared >= UNCOATED)
    return step.byDefault('ε_n', '', clause, UNCOATED, 'counts as uncoated');
  const margin = step('Δε_n', '', clause, evidence === 'certified' ? 0 : 0.02, evidence);
  return step('ε_n', '', clause, Math.min(UNCOATED, declared + margin));
}

const DECLARED_FACTORS = { uncoated: 1, 'coated with air': 1.05, 'coated with gas': 1.1 };

export function usefulTransmittance(
  declared: number,
  kind: keyof typeof DECLARED_FACTORS,
  step: Step,
): number {
  const factor = step.table('U_g/U_g,d', '', thU('2.2.1.1'), DECLARED_FACTORS[kind], kind);
  return step('U_g', 'W/(m²·K)', thU('2.2.1.1'), factor * declared);
}
