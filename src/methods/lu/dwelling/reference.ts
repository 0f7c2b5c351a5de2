import { sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { type Element, type Faces, rowOf } from '../insulation';
import { hab } from '../source';
import { type Category, hotWaterNeed, SPECIFIC, STANDARD_HEIGHT } from './building';
import { distributionLoss, heatingAuxiliary, heatingExpenditure, pumpEnergy } from './heating-plant';
import {
  solarPump,
  solarShare,
  tankLoss,
  tankPump,
  waterAuxiliary,
  waterExpenditure,
  waterPipeAuxiliary,
  waterPipeLoss,
} from './hot-water';
import { EXTENSION_LIMITS, REFERENCE_PLANT } from './readings';
import { FAN_HOURS, HYGIENIC_AIR_CHANGE } from './ventilation';

export type Permit = 'to 2016' | 'from 2017';
export const TABLE_5 = hab('2.3', 'Table 5');

const columnOf = (permit: Permit) => (permit === 'to 2016' ? 0 : 1);

/** Tables 5 and 1a: to the outside in each period, then to the ground or unheated rooms. */
const U_VALUES = {
  wall: [0.19, 0.13, 0.24, 0.17],
  roof: [0.14, 0.11, 0.24, 0.17],
  window: [1, 0.9, 1, 0.9],
  door: [1.5, 1, 1.85, 1.35],
  'rooflight dome': [1.2, 1, 1.2, 1],
};

export function referenceU(element: Element, faces: Faces, permit: Permit, step: Step): number {
  if (faces !== 'outside') step.reading(EXTENSION_LIMITS);
  const u = at(U_VALUES[rowOf(element)], columnOf(permit) + (faces === 'outside' ? 0 : 2));
  return step.table('U_ref', 'W/(m²·K)', TABLE_5, u, `${element}, ${faces}, ${permit}`);
}

const VALUES = {
  g: { unit: '', values: [0.5, 0.5] },
  'bridge surcharge': { unit: 'W/(m²·K)', values: [0.05, 0.03] },
  n50: { unit: '1/h', values: [1, 0.6] },
  'fan power': { unit: 'W/(m³/h)', values: [0.45, 0.4] },
  'heat recovery': { unit: '', values: [0.8, 0.85] },
  f_mod: { unit: '', values: [0.62, 1] },
};
export type ReferenceValue = keyof typeof VALUES;

export const referenceValue = (name: ReferenceValue, permit: Permit, step: Step): number =>
  step.table(name, VALUES[name].unit, TABLE_5, at(VALUES[name].values, columnOf(permit)), permit);

export interface Reference {
  category: Category;
  area: number;
  permit: Permit;
}

const BOILER = 'condensing boiler';
const CIRCUIT = '55/45 °C';

/** Where the columns without circulation stop, in m². */
const LAST_ROWS = { pipes: 500, solar: 300 };

export function referenceHeating(need: number, area: number, step: Step): number {
  step.reading(REFERENCE_PLANT);
  const supplied = step(
    'Q_H',
    SPECIFIC,
    hab('5.2.3'),
    need + distributionLoss(area, CIRCUIT, 'inside', 'inside', step),
  );
  const factor = heatingExpenditure({ generator: BOILER, area, circuit: CIRCUIT, location: 'inside' }, step);
  return step('Q_E,H', SPECIFIC, hab('5.2.4'), supplied * factor);
}

function waterSystem({ category, area, permit }: Reference, step: Step) {
  step.reading(REFERENCE_PLANT);
  const pipes = category === 'flats' ? 'with circulation' : 'without circulation';
  const heldAt = (last: number) => (category === 'flats' ? area : Math.min(area, last));
  const solar = permit === 'from 2017' ? solarShare(heldAt(LAST_ROWS.solar), pipes, 'inside', step) : 0;
  return { pipes, solar, pipeArea: heldAt(LAST_ROWS.pipes) } as const;
}

export function referenceHotWater(reference: Reference, step: Step): number {
  const { category, area } = reference;
  const { pipes, solar, pipeArea } = waterSystem(reference, step);
  const parts = [
    hotWaterNeed(category, step),
    waterPipeLoss(pipeArea, pipes, 'inside', step),
    tankLoss(area, 'indirect', 'inside', step),
  ];
  const useful = step('Q_WW', SPECIFIC, hab('5.3.1'), sum(parts));
  return step('Q_E,WW', SPECIFIC, hab('5.3.2'), useful * (1 - solar) * waterExpenditure(BOILER, area, step));
}

export function referenceAuxiliary(reference: Reference, step: Step): number {
  const { area, permit } = reference;
  const { pipes, solar } = waterSystem(reference, step);
  const fanPower = referenceValue('fan power', permit, step) * HYGIENIC_AIR_CHANGE * STANDARD_HEIGHT;
  const parts = [
    step('Q_Hilf,L', SPECIFIC, hab('5.4.1'), (FAN_HOURS * fanPower) / 1000),
    heatingAuxiliary(BOILER, area, step),
    pumpEnergy(area, CIRCUIT, true, step),
    (1 - solar) * waterAuxiliary(BOILER, area, step),
    solar > 0 ? solarPump(area, step) : 0,
    waterPipeAuxiliary(area, pipes, 'inside', step),
    tankPump(area, 'indirect', step),
  ];
  return step('Q_E,Hilf', SPECIFIC, hab('5.4.3'), sum(parts));
}
