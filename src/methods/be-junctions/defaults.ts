import type { Step } from '../../core/trace';
import { TABLES_OF_2016 } from './readings';
import { nc } from './source';

export type JunctionEdition = '2019' | '2016';

/** Table 1, in W/(m·K). */
export const PSI_LIMITS = {
  'wall corner': -0.1,
  'outer corner': 0,
  'inner corner': 0.15,
  window: 0.1,
  foundation: 0.05,
  balcony: 0.1,
  partition: 0.05,
  other: 0,
};

/** Table 2, added to the limit. */
export const PSI_SURCHARGES = { unbroken: 0.9, 'point links': 0.4, other: 0.15 };

export type JunctionType = keyof typeof PSI_LIMITS;
export type Link = keyof typeof PSI_SURCHARGES;

export interface Junction {
  /** Several for a combination that cannot be told apart. */
  types: readonly JunctionType[];
  /** The EPB units that share it. */
  units: number;
  edition: JunctionEdition;
}

function overTypes({ types, units, edition }: Junction, surcharge: number, step: Step): number {
  if (edition === '2016') step.reading(TABLES_OF_2016);
  const limitOf = (type: JunctionType) =>
    step.table('Ψ_e,lim', 'W/(m·K)', nc('4.2', 'Table 1'), PSI_LIMITS[type], type);
  return types.reduce((total, type) => total + limitOf(type) + surcharge, 0) / units;
}

export const psiLimit = (junction: Junction, step: Step): number =>
  step('Ψ_e,lim', 'W/(m·K)', nc('4.2'), overTypes(junction, 0, step));

export function defaultPsi(junction: Junction, link: Link, step: Step): number {
  const surcharge = step.table('ΔΨ', 'W/(m·K)', nc('5', 'Table 2'), PSI_SURCHARGES[link], link);
  return step.byDefault('Ψ_e', 'W/(m·K)', nc('5', 'Table 2'), overTypes(junction, surcharge, step));
}

/** `size` is the side z of a metal penetration's enclosing square in m, or the section A of another in m². */
export function defaultChi(material: 'metal' | 'other', size: number, units: number, step: Step): number {
  const whole = material === 'metal' ? 4.7 * size + 0.03 : 3.8 * size + 0.1;
  return step.byDefault('χ_e', 'W/K', nc('5', 'Table 3'), whole / units, material);
}
