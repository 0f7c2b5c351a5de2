import { InputError, OutsideTableError } from '../../core/errors';
import { inMonth, type Month } from '../../core/months';
import { needed } from '../../core/needed';
import { clamp } from '../../core/numbers';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { annexX, type Edition, pen } from './source';

/** The efficiency, on electricity, that stands in where there is no active cooling (§7.5.2). */
export const NOTIONAL_EFFICIENCY = 5;

/** In kW for each m³/s of well water (Eq. 85). */
export const WELL_POWER = 4187 * 6;

/** Tables 51 and 26: EER_nom, θ_co,nom, θ_ev,nom, θ_ev. The words name the condenser's fluid, then the evaporator's. */
const DEFAULTS = {
  'air/air': [2.1, 35, 27, 26],
  'air/air VRF': [2.1, 35, 27, 26],
  'water/air': [3.05, 30, 27, 26],
  'water/air VRF': [3.05, 30, 27, 26],
  'air/water': [2.1, 35, 7, 6],
  'water/water': [3.05, 30, 7, 6],
  absorption: [0.7, undefined, undefined, 6],
};

export type Chiller = keyof typeof DEFAULTS;

const PROPERTIES = ['EER', 'theta_co_nom', 'theta_ev_nom', 'theta_ev'] as const;

export function chillerDefault(
  chiller: Chiller,
  property: (typeof PROPERTIES)[number],
  ceilings: boolean,
  step: Step,
): number {
  const clause = property === 'theta_ev' ? pen('7.5.2.3.3', 'Table 26') : pen('7.5.2.1', 'Table 51');
  const value = DEFAULTS[chiller][PROPERTIES.indexOf(property)];
  if (value === undefined)
    throw new OutsideTableError(`chiller is "${chiller}", which has no ${property}.`, clause);
  const raised = property === 'theta_ev' && value === 6 && ceilings;
  return step.byDefault(property, property === 'EER' ? '' : '°C', clause, raised ? 16 : value, chiller);
}

export function partLoadFactor(eer: number, seer: number | undefined, edition: Edition, step: Step): number {
  if (seer === undefined) return step.byDefault('f_PL', '', pen('7.5.2.2', 'Table 51'), 1.25);
  const factor = 2.64 - (1.19 * seer) / eer;
  if (edition === 'PEN 2019') return step('f_PL', '', pen('7.5.2.2', 'Eq. 420'), clamp(factor, 0.5, 1.25));
  if (factor <= 0)
    throw new InputError('seer is so far above eer that f_PL is not positive.', annexX('7.5.2.2'));
  return step('f_PL', '', annexX('7.5.2.2'), factor);
}

/** Table 28: θ_co,max, C_ct,1 and C_ct,2. */
const TOWERS = {
  'dry cooler': [32, 0.1, 0.0027],
  'dry cooler two-speed': [32, 0.083, 0.0025],
  'dry cooler variable': [32, 0.078, 0.0024],
  'wet tower': [26, 0.13, 0.0041],
  'wet tower two-speed': [26, 0.13, 0.0047],
  'wet tower variable': [26, 0.13, 0.0046],
};

export type Tower = keyof typeof TOWERS;

/** Where the condenser's heat goes. */
export type Rejection = Tower | 'air' | 'ground';

const CONDENSER = {
  air: [4.1, 5.1, 8.3, 11.3, 15.5, 18.2, 19.7, 20.5, 16.4, 12.5, 7.3, 4.4],
  ground: [9.2, 9.9, 10.3, 10.9, 11.7, 12.3, 12.5, 12.7, 12, 11.2, 10.4, 9.9],
};

const isTower = (rejection: Rejection): rejection is Tower => rejection in TOWERS;

export const condenserTemperature = (month: Month, rejection: Rejection, step: Step): number =>
  step.table(
    'θ_co',
    '°C',
    pen('7.5.2.3.2', 'Table 25'),
    isTower(rejection) ? 30 : inMonth(CONDENSER[rejection], month),
    rejection,
  );

export type Compressor = 'unknown' | 'piston' | 'scroll' | 'screw' | 'centrifugal';

/** Tables 23 and 24, by the condenser's fluid. */
const CONSTANTS: Record<'air' | 'water', Partial<Record<Compressor, readonly [number, number]>>> = {
  air: { unknown: [5.24, 7.78], piston: [5.24, 7.78], scroll: [7.33, 18.6], screw: [6.41, 17] },
  water: { unknown: [8.81, 30.9], scroll: [8.81, 30.9], screw: [9.14, 42.8], centrifugal: [9.98, 40.1] },
};

/** In °C. */
type Lift = readonly [condenser: number, evaporator: number];

export function temperatureFactor(
  chiller: Chiller,
  compressor: Compressor,
  running: Lift,
  nominal: Lift,
  step: Step,
): number {
  const clause = pen('7.5.2.3.1', compressor === 'unknown' ? 'Table 23' : 'Table 24');
  const constants = CONSTANTS[chiller.startsWith('air') ? 'air' : 'water'][compressor];
  if (!constants || chiller === 'absorption') {
    throw new OutsideTableError(
      `compressor is "${compressor}", for which the chiller "${chiller}" has no row.`,
      clause,
    );
  }
  const ratio = ([condenser, evaporator]: Lift) => (condenser + 273.15) / (evaporator + 273.15);
  const shift = step('Δθ', '', pen('7.5.2.3', 'Eq. 92'), ratio(running) - ratio(nominal));
  const [linear, quadratic] = [
    step.table('C_θ,1', '', clause, constants[0], compressor),
    step.table('C_θ,2', '', clause, constants[1], compressor),
  ];
  return step('f_θ', '', pen('7.5.2.3', 'Eq. 91'), 1 + linear * shift + quadratic * shift ** 2);
}

export type FreeChilling = 'none' | 'air' | 'closed loop' | 'open well';

const FREE_OPERATION = {
  cold: [0.966, 0.909, 0.763, 0.404, 0.134, 0.027, 0.014, 0.01, 0.03, 0.218, 0.73, 0.878],
  mild: [1, 0.969, 0.876, 0.834, 0.482, 0.339, 0.229, 0.176, 0.507, 0.772, 0.886, 0.97],
  ground: [0, 0, 0, 0.25, 0.5, 0.75, 0.85, 0.85, 0.75, 0.4, 0, 0],
};

/** The month's share of a generator's cold that needs no machine; `sizing` is the share of its power that can. */
export function freeShare(
  month: Month,
  kind: FreeChilling,
  evaporator: number,
  sizing: number,
  step: Step,
): number {
  if (kind === 'none' || kind === 'open well')
    return step('f_free', '', pen('7.4'), Number(kind === 'open well'), kind);
  const row = FREE_OPERATION[kind === 'closed loop' ? 'ground' : evaporator < 16 ? 'cold' : 'mild'];
  return step(
    'f_free',
    '',
    pen('7.4', 'Eq. 86'),
    sizing * step.table('f_free,operation', '', pen('7.4', 'Table 20'), inMonth(row, month), kind),
  );
}

// The electricity of the auxiliaries below is given as a share of the heat that passes.

export function towerFactor(tower: Tower, condenser: number, step: Step): number {
  const row = TOWERS[tower];
  return step(
    'f_ct',
    '',
    pen('8.3.3.3', 'Eq. 109'),
    at(row, 1) - at(row, 2) * Math.min(condenser, at(row, 0)),
    tower,
  );
}

/** Of the heat that the condenser rejects. */
export function condenserShare(
  rejection: Rejection,
  condenser: number,
  detailed: boolean,
  step: Step,
): number {
  if (rejection === 'air') return step('w_pumps,fans', '', pen('8.3.2.2'), 0, 'cooled by air');
  if (!detailed) return step('w_pumps,fans', '', pen('8.3.2.2', 'Eq. 101'), 0.08);
  const pumps = step('w_pumps', '', pen('8.3.3.2', 'Eq. 106'), 0.016 * (rejection === 'ground' ? 5 : 1));
  return isTower(rejection) ? pumps + towerFactor(rejection, condenser, step) : pumps;
}

/** Of the cold that an absorption machine of this power, in kW, makes. */
export const absorbentShare = (power: number, detailed: boolean, step: Step): number =>
  detailed
    ? step('w_int', '', pen('8.3.3.4', 'Eq. 111'), 0.46 * Math.max(320, power) ** -0.606)
    : step('w_int', '', pen('8.3.2.3', 'Eq. 103'), 0.014);

/** Of the cold that free-chilling gives. */
export function freeChillingShare(kind: FreeChilling, evaporator: number | undefined, step: Step): number {
  const pumps = step(
    'w_pumps,free',
    '',
    pen('8.4', 'Eq. 114'),
    0.052 * (kind === 'none' ? 0 : kind === 'air' ? 1 : 1.54),
    kind,
  );
  return kind === 'air'
    ? pumps +
        step(
          'w_ct,free',
          '',
          pen('8.4', 'Eq. 116'),
          0.1 + 0.003 * needed(evaporator, 'theta_ev', 'for free-chilling by air'),
        )
    : pumps;
}
