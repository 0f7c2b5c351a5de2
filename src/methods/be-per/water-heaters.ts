import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { FLAT_EFFICIENCIES } from './boilers';
import { type Carrier, ECODESIGN_CONVERSION, isSolidFuel } from './carriers';
import { monthLength } from './climate';
import { CLASS_B_PROFILE_M, DIRECTLY_HEATED_TANK } from './readings';
import { per } from './source';

const RATED = '10.3.3.4.1';
const FLAT = '10.3.3.4.2';

export const PROFILES = ['3XS', 'XXS', 'XS', 'S', 'M', 'L', 'XL', 'XXL'] as const;

/** Table 30, in per cent, by load profile. */
const CLASS_MINIMA = {
  'A+++': [62, 62, 69, 90, 163, 188, 200, 213],
  'A++': [53, 53, 61, 72, 130, 150, 160, 170],
  'A+': [44, 44, 53, 55, 100, 115, 123, 131],
  A: [35, 35, 38, 38, 65, 75, 80, 85],
  B: [32, 32, 35, 35, 45, 50, 55, 60],
  C: [29, 29, 32, 32, 36, 37, 38, 40],
  D: [26, 26, 29, 29, 33, 34, 35, 36],
  E: [22, 23, 26, 26, 30, 30, 30, 32],
  F: [19, 20, 23, 23, 27, 27, 27, 28],
};

export type LabelClass = keyof typeof CLASS_MINIMA;
export type Profile = (typeof PROFILES)[number];

/** The lowest η_wh of a label class, in per cent. */
export function classEfficiency(label: LabelClass, profile: Profile, step: Step): number {
  if (label === 'B' && profile === 'M') step.reading(CLASS_B_PROFILE_M);
  const value = at(CLASS_MINIMA[label], PROFILES.indexOf(profile));
  return step.table('η_wh', '%', per('10.3.3.3.1', 'Table 30'), value, `${label}, ${profile}`);
}

export interface RatedWaterHeater {
  carrier: Carrier;
  /** η_wh, in per cent. */
  efficiency?: number;
  /** It has a tank that its rating leaves out, or may leave out. */
  separateTank: boolean;
  /** Over 70 kW or 500 litres. */
  large: boolean;
}

/** η_gen,water of a water heater under the European regulations. */
export function ratedWaterEfficiency(
  { carrier, efficiency, separateTank, large }: RatedWaterHeater,
  step: Step,
): number {
  if (isSolidFuel(carrier) || carrier === 'external heat') {
    throw new InputError(
      `carrier is ${carrier}, which has no Ecodesign rating for hot water.`,
      per('10.3.3.2'),
    );
  }
  const clause = per(RATED, 'Eq. 256');
  const rated =
    efficiency ?? step.byDefault('η_wh', '%', per(large ? '10.3.3.3.2' : '10.3.3.3.1'), large ? 32 : 22);
  const conversion = carrier === 'electricity' ? step('CC', '', clause, ECODESIGN_CONVERSION) : 1;
  const storage = step('f_stor>gen', '', per(RATED), separateTank ? 1.02 : 1);
  return step('η_gen,water', '', clause, (rated / 100) * conversion * storage);
}

/** Default standing loss of a tank of this many litres, in W. */
export const standingLoss = (litres: number): number => 31 + 16.66 * litres ** 0.4;

export type SolarTank = 'none' | 'monovalent' | 'bivalent';

const SHARE_OF_LOSS: Record<SolarTank, number> = { none: 1, monovalent: 0, bivalent: 0.4 };

export interface Tank {
  /** S, in W. */
  loss?: number;
  litres?: number;
  solar: SolarTank;
}

/** η_stor,water of a separate tank from which `drawn` MJ are taken in the month. */
export function tankEfficiency(
  month: Month,
  drawn: number,
  { loss, litres, solar }: Tank,
  step: Step,
): number {
  const clause = per(RATED, 'Eq. 260');
  const standing =
    loss ?? step.byDefault('S', 'W', clause, standingLoss(litres ?? step.byDefault('V', 'L', clause, 2000)));
  const lost = SHARE_OF_LOSS[solar] * standing * monthLength(month, step);
  step('Q_loss,stor', 'MJ', per(RATED, 'Eq. 259, 363'), lost, `solar heating: ${solar}`);
  return step('η_stor,water', '', per(RATED, 'Eq. 257'), drawn / (drawn + lost));
}

export type WaterHeaterKind =
  'combustion' | 'electric resistance' | 'electric heat pump' | 'cogeneration' | 'external heat';

const INSTANTANEOUS = { combustion: 0.5, 'electric resistance': 0.75, 'electric heat pump': 1.45 };

/** Every kind loses this much by having a store. */
const STORE_PENALTY = 0.05;

/** η_gen·η_stor outside the European regulations. `own` is ε_cogen,th or η_water,dh. */
export function flatWaterEfficiency(
  kind: WaterHeaterKind,
  storage: boolean,
  own: number | undefined,
  step: Step,
): number {
  const clause = per(FLAT, kind === 'combustion' ? undefined : 'Table 31');
  const instantaneous = () => {
    if (kind === 'external heat')
      return own ?? step.byDefault('η_water,dh', '', clause, FLAT_EFFICIENCIES[kind].value);
    if (kind !== 'cogeneration') return INSTANTANEOUS[kind];
    if (own === undefined)
      throw new InputError('eta is missing; cogeneration needs its thermal efficiency.', clause);
    return own;
  };
  const value = instantaneous() - (storage ? STORE_PENALTY : 0);
  return step.table(
    'η_gen·η_stor',
    '',
    clause,
    value,
    `${kind}, ${storage ? 'with a store' : 'instantaneous'}`,
  );
}

/** Table 32: a non-condensing and a condensing boiler. */
const COLLECTIVE = {
  'no tank': [0.75, 0.85],
  'indirect 20 mm': [0.67, 0.76],
  'indirect 10 mm': [0.6, 0.68],
  'indirect under 10 mm': [0.37, 0.42],
  'directly heated': [0.5, 0.5],
} as const;

export type CollectiveTank = keyof typeof COLLECTIVE;

/** η_gen·η_stor of a shared or non-residential combustion appliance over 70 kW or 500 litres. */
export function collectiveWaterEfficiency(tank: CollectiveTank, condensing: boolean, step: Step): number {
  if (condensing && tank === 'directly heated') step.reading(DIRECTLY_HEATED_TANK);
  return step.table('η_gen·η_stor', '', per(FLAT, 'Table 32'), COLLECTIVE[tank][condensing ? 1 : 0], tank);
}
