import { InputError } from '../../../core/errors';
import { SECONDS_PER_HOUR } from '../../../core/numbers';
import type { Step } from '../../../core/trace';
import { thE } from '../sources';
import { CAPACITY_IN_JOULES, RADIANT_SHARES } from './readings';

// One hour of the network of five resistances and one capacity. Products such as H_es·θ_es are
// expanded, so that a room without air flow, windows or heavy walls divides by no zero.

const CONVECTIVE = 2.5;
const RADIATIVE = 1.2 * 5.5;
/** h_is, in W/(m²·K). */
export const SURFACE_EXCHANGE = CONVECTIVE + RADIATIVE;
/** In Wh/(m³·K). */
export const AIR_CAPACITY = 0.34;
const SUN_TO_AIR = 0.1;

/** Areas in m², C_m in kJ/K, the light, window and heavy losses in W/K. */
export type Room = Record<'a_t' | 'a_m' | 'c_m' | 'a_w' | 'h_tl' | 'h_tw' | 'h_th', number>;

/** °C, m³/h, then W. */
export type Hour = Record<'t_e' | 'q_v' | 'phi_int' | 'phi_sl' | 'phi_sh' | 'phi_sd' | 'phi_svl', number>;

export type Temperatures = Record<'operative' | 'air' | 'surface' | 'mass', number>;

const terms = (item?: string) => thE('2.1.3', item && `Eq. ${item}`);
const balance = (item?: string) => thE('2.1.2', item && `Eq. ${item}`);
const B1 = balance('B1');

export function networkOf({ a_t, a_m, c_m, a_w, h_tl, h_tw, h_th }: Room, step: Step) {
  if (a_m + a_w > a_t)
    throw new InputError('In room, a_m and a_w together exceed a_t, the area of all surfaces.', terms());
  const hMs = step('H_ms', 'W/K', terms('B9'), SURFACE_EXCHANGE * a_m);
  if (h_th >= hMs)
    throw new InputError('In room, h_th must be less than H_ms, which is 9.1 times a_m.', terms('B10'));
  step.reading(CAPACITY_IN_JOULES);
  step.reading(RADIANT_SHARES);
  const hEs = step('H_es', 'W/K', terms('B8'), h_tl + h_tw);
  const heavyGain = hMs / (hMs - h_th);
  return {
    hMs,
    hEs,
    heavyGain,
    hEm: step('H_em', 'W/K', terms('B10'), h_th * heavyGain),
    hIs: step('H_is', 'W/K', terms('B7'), a_t / (1 / CONVECTIVE - 1 / SURFACE_EXCHANGE)),
    storage: step('C_m/3600', 'W/K', B1, (c_m * 1000) / SECONDS_PER_HOUR),
    pRs: step('P_rs', '', terms(), (a_t - a_m - hEs / SURFACE_EXCHANGE) / a_t),
    pRm: step('P_rm', '', terms(), a_m / a_t),
    pRsd: step('P_rsd', '', terms(), (a_t - a_m - a_w - h_tl / SURFACE_EXCHANGE) / (a_t - a_w)),
    pRmd: step('P_rmd', '', terms(), a_m / (a_t - a_w)),
  };
}

export type Network = ReturnType<typeof networkOf>;

function nodeGains({ pRs, pRm, pRsd, pRmd }: Network, { phi_int, phi_sd, phi_svl }: Hour, step: Step) {
  const half = phi_int / 2;
  const absorbed = (1 - SUN_TO_AIR) * phi_sd;
  return {
    toAir: step('Φ_i', 'W', terms('B21'), phi_svl + SUN_TO_AIR * phi_sd + half),
    toSurface: step('Φ_s', 'W', terms('B22'), pRsd * absorbed + pRs * half),
    toMass: step('Φ_m', 'W', terms('B23'), pRmd * absorbed + pRm * half),
  };
}

/** The hour's mean temperatures, and that of the mass at its end. */
export function advance(network: Network, hour: Hour, massBefore: number, step: Step): Temperatures {
  const { hMs, hEs, hEm, hIs, heavyGain, storage } = network;
  const { toAir, toSurface, toMass } = nodeGains(network, hour, step);
  const hEi = step('H_ei', 'W/K', terms('B6'), AIR_CAPACITY * hour.q_v);
  const airShare = hIs / (hIs + hEi);
  const h1 = step('H_1', 'W/K', balance(), hEi * airShare);
  const h2 = step('H_2', 'W/K', balance(), h1 + hEs);
  const massShare = hMs / (hMs + h2);
  const h3 = step('H_3', 'W/K', balance(), h2 * massShare);
  const light = step('H_es·θ_es', 'W', terms('B13'), hEs * hour.t_e + hour.phi_sl);
  const heavy = step('H_em·θ_em', 'W', terms('B14'), hEm * hour.t_e + heavyGain * hour.phi_sh);
  const atSurface = toSurface + light + h1 * hour.t_e + airShare * toAir;
  const total = step('Φ_mtot', 'W', balance(), toMass + heavy + massShare * atSurface);
  const leak = (h3 + hEm) / 2;
  const before = step('θ_m,t−1', '°C', B1, massBefore);
  const mass = step('θ_m,t', '°C', B1, (before * (storage - leak) + total) / (storage + leak));
  const mean = step('θ_m', '°C', balance('B2'), (mass + before) / 2);
  const surface = step('θ_s', '°C', balance('B3'), (hMs * mean + atSurface) / (hMs + h2));
  const air = step('θ_i', '°C', balance('B4'), (hIs * surface + hEi * hour.t_e + toAir) / (hIs + hEi));
  const radiant = surface + ((surface - air) * CONVECTIVE) / RADIATIVE;
  return { mass, surface, air, operative: step('θ_op', '°C', balance('B5'), (air + radiant) / 2) };
}
