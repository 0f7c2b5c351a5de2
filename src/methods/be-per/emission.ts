import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { outdoorTemperature } from './climate';
import { INDOOR_HEATING } from './heating-need';
import { COLLECTIVE_DETAILED, LOCAL_HEATER_LISTS } from './readings';
import { per } from './source';

const TABLE_43 = per('9.2.2.2', 'Table 43');

/** Default design temperatures in °C: floor, wall and ceiling heating, and all other emitters. */
export const DESIGN_TEMPERATURES = {
  surface: { supply: 55, return: 45 },
  other: { supply: 90, return: 70 },
} as const;

/** Default design supply temperature of warm air, in °C (§E.2). */
export const DESIGN_AIR = 50;

export const CENTRAL_EMITTERS = [
  'radiators',
  'floor heating',
  'wall heating',
  'ceiling heating',
  'convectors',
  'warm air',
] as const;

const LOCAL_EMITTERS = {
  'wood or coal stove': 0.82,
  'gas or oil stove': 0.87,
  'electric heater': 0.9,
  'electronic heater': 0.96,
  'storage heater': 0.85,
  'storage heater with sensor': 0.92,
  'slave heater': 0.85,
  'embedded resistance': 0.87,
  'Ecodesign heater': 0.91,
  'Ecodesign in outer wall': 0.87,
};

export type Emitter = (typeof CENTRAL_EMITTERS)[number] | keyof typeof LOCAL_EMITTERS;

const isLocal = (emitter: Emitter): emitter is keyof typeof LOCAL_EMITTERS => emitter in LOCAL_EMITTERS;

const BILLING_FACTORS = { individual: 1, metered: 0.95, 'not metered': 0.85 };

export type Billing = keyof typeof BILLING_FACTORS;

export interface Emission {
  emitter: Emitter;
  roomControl: boolean;
  variableSetPoint: boolean;
  beforeGlazing: boolean;
  billing: Billing;
  /** Gives the multiplier of annex D, which leaves out the losses behind the emitters. */
  detailed: boolean;
}

export function emissionEfficiency(emission: Emission, step: Step): number {
  const { emitter, roomControl, variableSetPoint, beforeGlazing, billing, detailed } = emission;
  if (detailed && !['radiators', 'floor heating', 'wall heating'].includes(emitter)) {
    throw new InputError(
      'detailed is yes, which holds for radiators, floor and wall heating only.',
      per('annex D'),
    );
  }
  if (isLocal(emitter)) {
    step.reading(LOCAL_HEATER_LISTS);
    return step.table('η_em', '', TABLE_43, LOCAL_EMITTERS[emitter], emitter);
  }
  const clause = detailed ? per('D.3', 'Table 23') : TABLE_43;
  const tabulated = (detailed ? 0.9 : 0.85) + 0.02 * (Number(roomControl) + Number(variableSetPoint));
  const row = `${roomControl ? 'room' : 'other'} control, ${variableSetPoint ? 'variable' : 'constant'} set point`;
  const own =
    step.table('η', '', clause, tabulated, row) -
    (beforeGlazing && !detailed ? step('Δη', '', TABLE_43, 0.08, 'before glazing') : 0);
  if (detailed && billing !== 'individual') step.reading(COLLECTIVE_DETAILED);
  return step(
    'η_em',
    '',
    clause,
    own * step.table('f_billing', '', TABLE_43, BILLING_FACTORS[billing], billing),
  );
}

export const distributionEfficiency = (allInside: boolean, step: Step): number =>
  step.table(
    'η_distr',
    '',
    per('9.2.2.3', 'Table 7'),
    allInside ? 1 : 0.95,
    allInside ? 'all inside' : 'partly outside',
  );

export const bufferEfficiency = (outside: boolean, step: Step): number =>
  step.table(
    'η_stor',
    '',
    per('9.2.2.4', 'Table 8'),
    outside ? 0.97 : 1,
    outside ? 'outside' : 'none, or inside',
  );

/** From the design outdoor temperature of −8 °C to 21 °C indoors, in K. */
const DESIGN_GAP = 29;

export interface HeatedSector {
  month: Month;
  /** MJ, W/K and m³. */
  need: number;
  hT: number;
  volume: number;
  variableSetPoint: boolean;
}

/** Conventional running time of the emitters, in Ms. */
export function runningTime({ month, need, hT, volume, variableSetPoint }: HeatedSector, step: Step): number {
  const clause = per('D.1', variableSetPoint ? 'Eq. 208' : 'Eq. 209');
  const design = step('Φ_design', 'W', clause, DESIGN_GAP * (hT + 0.27 * volume) + 10 * volume);
  const load = variableSetPoint ? (INDOOR_HEATING - outdoorTemperature(month, step)) / DESIGN_GAP : 1;
  return step('t_heat', 'Ms', clause, need / (design * load));
}

export type Circuit = 'variable' | 'constant' | 'standard boiler' | 'air';

/** Mean temperature of the water or air in the emitters while they run, in °C. */
export function circuitTemperature(
  month: Month,
  circuit: Circuit,
  design: { supply?: number; return?: number },
  step: Step,
): number {
  if (circuit === 'standard boiler')
    return step('θ_c', '°C', per('D.2'), 80, 'standard boiler without mixing valve');
  const designed = (side: 'supply' | 'return', byDefault: number) =>
    design[side] ??
    step.byDefault(`θ_${side},design`, '°C', per(circuit === 'air' ? 'E.2' : 'D.2'), byDefault);
  if (circuit === 'air')
    return step('θ_c', '°C', per('E.2', 'Eq. 228'), 8 + 0.6 * designed('supply', DESIGN_AIR));
  const { other } = DESIGN_TEMPERATURES;
  const [supply, back] = [designed('supply', other.supply), designed('return', other.return)];
  if (back > supply)
    throw new InputError(`theta_return is ${back} °C, above the theta_supply of ${supply} °C.`);
  const mean = step('θ_c,θeb', '°C', per('D.2', 'Eq. 212'), (supply + back) / 2);
  if (circuit === 'constant') return step('θ_c', '°C', per('D.2', 'Eq. 211'), mean);
  const load = (21 - outdoorTemperature(month, step)) / DESIGN_GAP;
  return step('θ_c', '°C', per('D.2', 'Eq. 210'), 21 + (mean - 21) * load ** 0.75);
}

export type Backing =
  | 'radiator'
  | 'screened radiator'
  | 'heated wall'
  | 'floor on ground'
  | 'floor over cellar'
  | 'floor over air';

export interface EmitterBack {
  backing: Backing;
  area: number;
  u: number;
  /** U_g + U_x of a cellar or crawl space. */
  uBelow?: number;
}

/** What annex D adds to 1/U, in m²·K/W. */
const ADDED_RESISTANCES = {
  'floor on ground': [0.75, per('D.4', 'Eq. 216')],
  'floor over cellar': [-0.25, per('D.4', 'Eq. 217')],
  'floor over air': [-0.25, per('D.4', 'Eq. 218')],
  'heated wall': [-0.175, per('D.5', 'Eq. 221')],
} as const;

/** The further heat lost behind or under an emitter while it runs, in W. */
export function backLoss(
  month: Month,
  temperature: number,
  { backing, area, u, uBelow }: EmitterBack,
  step: Step,
): number {
  if (backing === 'radiator' || backing === 'screened radiator') {
    const clause = per('D.3', 'Eq. 213');
    const weight = step('w', '', clause, backing === 'radiator' ? 0.8 : 0.4, backing);
    const behind = weight * temperature + (1 - weight) * outdoorTemperature(month, step);
    return step('ΔΦ', 'W', clause, u * area * Math.max(0, behind - INDOOR_HEATING));
  }
  const [added, clause] = ADDED_RESISTANCES[backing];
  const overCellar = backing === 'floor over cellar';
  if (overCellar && uBelow === undefined)
    throw new InputError('u_below is missing; a floor over a cellar needs it.');
  const resistance = 1 / u + added + (overCellar && uBelow ? 1 / uBelow : 0);
  if (resistance <= 0) throw new InputError(`u is ${u}, too high for a heated floor or wall.`, clause);
  const equivalent = step('U*', 'W/(m²·K)', clause, 1 / resistance);
  const lossAt = backing === 'heated wall' ? per('D.5', 'Eq. 220') : per('D.4', 'Eq. 215');
  return step('ΔΦ', 'W', lossAt, (temperature - INDOOR_HEATING) * equivalent * area);
}
