import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { type Carrier, ECODESIGN_CONVERSION, isSolidFuel, netOverGross } from './carriers';
import { DESIGN_TEMPERATURES } from './emission';
import { BOILER_PRODUCT } from './readings';
import { per } from './source';

const TABLE_44 = per('10.2.3.2.4', 'Table 44');
const SCOPE = per('10.2.3.2.1');

const DEFAULT_BOILER = 0.73;
const OUTSIDE_PENALTY = 0.02;
const KEPT_WARM_PENALTY = 0.05;

/** The gain in efficiency of a condensing boiler for each kelvin that its water is cooler. */
const GAIN_PER_KELVIN = 0.003;

export interface Boiler {
  kind: 'condensing boiler' | 'non-condensing boiler' | 'warm-air generator';
  carrier: Carrier;
  /** Rated under regulation 813/2013, so that `partLoad` is on the gross calorific value; else on the net. */
  ecodesign: boolean;
  /** At 30 % load. */
  partLoad?: number;
  /** °C, at the inlet during that test. */
  testTemperature?: number;
  /** °C, of the emitters at design conditions. */
  returnTemperature?: number;
  inside: boolean;
  coolsDown: boolean;
}

function condensingGain({ testTemperature, returnTemperature }: Boiler, step: Step): number {
  const clause = per('10.2.3.2.4', 'Eq. 95');
  if (testTemperature === undefined) {
    throw new InputError('theta_part is missing; a condensing boiler needs it beside eta_part.');
  }
  const design =
    returnTemperature ?? step.byDefault('θ_return,design', '°C', clause, DESIGN_TEMPERATURES.other.return);
  return GAIN_PER_KELVIN * (testTemperature - step('θ_ave,boiler', '°C', clause, 6.4 + 0.63 * design));
}

function checkBoiler({ kind, carrier, ecodesign }: Boiler): void {
  if (carrier === 'electricity' || carrier === 'external heat') {
    throw new InputError(`carrier is ${carrier}; a ${kind} burns a fuel.`, SCOPE);
  }
  if (ecodesign && (isSolidFuel(carrier) || kind === 'warm-air generator')) {
    throw new InputError('ecodesign is yes, which holds for gas and oil boilers only.', SCOPE);
  }
}

const locationPenalty = (inside: boolean, step: Step): number =>
  step('a_loc', '', TABLE_44, inside ? 0 : OUTSIDE_PENALTY, inside ? 'inside' : 'outside or unknown');

/** Generation efficiency of a boiler or a warm-air generator, on the gross calorific value. */
export function boilerEfficiency(boiler: Boiler, step: Step): number {
  checkBoiler(boiler);
  const { kind, carrier, ecodesign, partLoad } = boiler;
  const condensing = kind === 'condensing boiler';
  const clause = ecodesign ? per('10.2.3.2.2', condensing ? 'Eq. 331' : 'Eq. 332') : TABLE_44;
  const rated = () => {
    if (partLoad === undefined) return step.byDefault('η', '', clause, DEFAULT_BOILER);
    const ratio = netOverGross(carrier, step);
    const gross = step('η_part,GCV', '', clause, ecodesign ? partLoad : ratio * partLoad);
    if (gross > 1)
      throw new InputError(`eta_part gives ${gross} on the gross calorific value; it cannot pass 1.`);
    if (condensing && ecodesign) step.reading(BOILER_PRODUCT);
    return gross + (condensing ? ratio * condensingGain(boiler, step) : 0);
  };
  const efficiency = rated() - locationPenalty(boiler.inside, step);
  const keptWarm = !boiler.coolsDown && kind !== 'warm-air generator';
  return step(
    'η_gen,heat',
    '',
    clause,
    efficiency - step('a_perm', '', clause, keptWarm ? KEPT_WARM_PENALTY : 0),
  );
}

export interface LocalHeater {
  carrier: Carrier;
  /** Rated under regulation 2015/1188. */
  ecodesign: boolean;
  /** η_s with Ecodesign data, else η_nom. */
  efficiency?: number;
  closed: boolean;
  /** kW. */
  power?: number;
}

/** In kW: the largest heater under §10.2.3.2.3, and the largest pellet stove rated by its own efficiency. */
export const LARGEST_LOCAL_HEATER = 50;

function ecodesignHeater({ carrier, efficiency, closed, power = 0 }: LocalHeater, step: Step): number {
  if (isSolidFuel(carrier) || power > LARGEST_LOCAL_HEATER) {
    throw new InputError(
      'ecodesign is yes, which holds for gas, oil and electric heaters up to 50 kW.',
      SCOPE,
    );
  }
  const electric = carrier === 'electricity';
  const clause = per('10.2.3.2.3', electric ? 'Eq. 404' : 'Eq. 403');
  const seasonal = efficiency ?? step.byDefault('η_s', '', clause, electric ? 0.31 : closed ? 0.72 : 0.42);
  if (electric && seasonal * ECODESIGN_CONVERSION > 1) {
    throw new InputError(`eta is ${seasonal}; the η_s of an electric heater is at most 0.4.`, clause);
  }
  return step(
    'η_gen,heat',
    '',
    clause,
    (electric ? ECODESIGN_CONVERSION : 1) * netOverGross(carrier, step) * seasonal,
  );
}

/** Generation efficiency of a stove or an electric room heater. */
export function localHeaterEfficiency(heater: LocalHeater, step: Step): number {
  const { carrier, efficiency, closed, power = 0 } = heater;
  if (heater.ecodesign) return ecodesignHeater(heater, step);
  const gross = (net: number, row: string) =>
    step('η_gen,heat', '', TABLE_44, netOverGross(carrier, step) * net, row);
  if (carrier === 'electricity') return gross(1, 'electric resistance');
  if (!isSolidFuel(carrier)) return carrier === 'oil' ? gross(0.8, 'oil stove') : gross(0.83, 'gas stove');
  if (carrier === 'pellets' && power > LARGEST_LOCAL_HEATER) return gross(0.77, 'pellet stove over 50 kW');
  if (efficiency !== undefined) return gross(efficiency, 'from η_nom');
  return step.byDefault('η_gen,heat', '', TABLE_44, carrier === 'pellets' ? 0.65 : closed ? 0.6 : 0.3);
}

export const FLAT_EFFICIENCIES = {
  'electric resistance': { value: 1, clause: TABLE_44 },
  'external heat': { value: 0.97, clause: TABLE_44 },
  'electric heat pump': { value: 2, clause: per('10.2.3.3.1') },
  'electric air-to-air heat pump': { value: 1.25, clause: per('10.2.3.3.1') },
  'gas heat pump': { value: 0.8, clause: per('10.2.3.4.1') },
  'gas air-to-air heat pump': { value: 0.5, clause: per('10.2.3.4.1') },
  'gas engine heat pump': { value: 1.2, clause: per('10.2.3.4.3', 'Eq. 360') },
  other: { value: DEFAULT_BOILER, clause: TABLE_44 },
};

/** The generation efficiencies that need no product data. Only a central resistance depends on where it stands. */
export function flatEfficiency(
  generator: keyof typeof FLAT_EFFICIENCIES,
  inside: boolean,
  step: Step,
): number {
  const { value, clause } = FLAT_EFFICIENCIES[generator];
  if (generator === 'gas engine heat pump') return step.table('η_gen,heat', '', clause, value, generator);
  if (generator !== 'electric resistance') return step.byDefault('η_gen,heat', '', clause, value, generator);
  return step('η_gen,heat', '', clause, value - locationPenalty(inside, step), generator);
}
