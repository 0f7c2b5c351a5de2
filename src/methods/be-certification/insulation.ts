import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { cert } from './source';
import { type Element, ELEMENTS } from './tables/elements';
import { INSULATION, type Insulation } from './tables/insulation';

/** The seven cases of §U.3.1. */
export type Knowledge =
  | 'none'
  | 'presence unknown'
  | 'resistance known'
  | 'thickness and type known'
  | 'thickness known'
  | 'type known'
  | 'only presence known';

export type Side = 'cavity or outside' | 'inside';
export type Building = 'other' | 'designed for electric heating' | 'electrically heated' | 'flats from 1985';

export interface InsulationLayer {
  knowledge: Knowledge;
  element: Element;
  material?: Insulation;
  thickness?: number;
  resistance?: number;
  side?: Side;
  /** When the element was built or last renovated. */
  year?: number;
  building: Building;
}

const UNIT = 'm²·K/W';
const UNKNOWN_CONDUCTIVITY = 0.1;
const OUTER_INSULATION = 0.333;

/** Insulation of unknown type and thickness (§U.3.1.7). */
function conventional({ knowledge, element, side, year = 0, building }: InsulationLayer, step: Step): number {
  const { unknown, flow, beyond } = ELEMENTS[element];
  const [better, usual] = unknown;
  const read = (table: number, value: number, row: string = element) =>
    step.table('R_isolant', UNIT, cert('U.3.1.7', `Table ${table}`), value, row);
  if (building !== 'other') return read(92, better);
  if ((element === 'flat roof' || element === 'buried roof') && year >= 1985) return read(93, better);
  if (flow !== 'horizontal' || beyond === 'unheated') return read(94, usual);
  if (knowledge === 'presence unknown') return read(94, usual, 'wall, presence and place unknown');
  const place = needed(side, 'side', 'for a wall that is known to be insulated', cert('U.3.1.7', 'Table 94'));
  return read(94, place === 'inside' ? usual : OUTER_INSULATION, `wall, ${place}`);
}

/** §U.3.1.2. Its condition on flat roofs from 1985 is contained in that on elements from 1971. */
function presumed(layer: InsulationLayer, step: Step): number {
  const { building, year = 0 } = layer;
  const insulated =
    building === 'designed for electric heating' || building === 'flats from 1985' || year >= 1971;
  return insulated
    ? conventional(layer, step)
    : step('R_isolant', UNIT, cert('U.3.1.2'), 0, 'presumed uninsulated');
}

function fromMaterial({ knowledge, material, thickness }: InsulationLayer, step: Step): number {
  const reason = `when knowledge is "${knowledge}"`;
  const clause = cert('U.3.1.4', 'Eq. 246');
  if (knowledge === 'thickness known') {
    const lambda = step.byDefault('λ_isolant', 'W/(m·K)', cert('U.3.1.5'), UNKNOWN_CONDUCTIVITY);
    return step('R_isolant', UNIT, clause, needed(thickness, 'thickness', reason) / lambda);
  }
  const [conductivity, reflection, assumed] = INSULATION[needed(material, 'material', reason)];
  const table = cert('U.3.1.4', 'Table 89');
  const lambda = step.table('λ_isolant', 'W/(m·K)', table, conductivity, material);
  const extra = step.table('ΔR', UNIT, table, reflection, material);
  const d =
    knowledge === 'type known'
      ? step.byDefault('d', 'm', cert('U.3.1.6', 'Table 91'), assumed, material)
      : needed(thickness, 'thickness', reason);
  return step('R_isolant', UNIT, clause, d / lambda + extra);
}

/** Thermal resistance of one layer of insulation, in m²·K/W, from what is known of it. */
export function insulationResistance(layer: InsulationLayer, step: Step): number {
  switch (layer.knowledge) {
    case 'none':
      return step('R_isolant', UNIT, cert('U.3.1.1'), 0);
    case 'presence unknown':
      return presumed(layer, step);
    case 'resistance known':
      return step(
        'R_isolant',
        UNIT,
        cert('U.3.1.3'),
        needed(layer.resistance, 'resistance', 'when knowledge is "resistance known"'),
      );
    case 'only presence known':
      return conventional(layer, step);
    default:
      return fromMaterial(layer, step);
  }
}
