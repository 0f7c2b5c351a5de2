import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { drt } from './source';
import { type Boundary, type HeatFlow, insideResistance, outsideResistance } from './surface-resistance';

export type Layer = { position: number } & (
  { thickness: number; conductivity: number } | { resistance: number }
);

export interface OpaqueElement {
  layers: readonly Layer[];
  heatFlow: HeatFlow;
  boundary: Boundary;
  /** ΔU, in W/(m²·K). */
  correction: number;
}

function layerResistance(layer: Layer, step: Step): number {
  const symbol = `R_${layer.position}`;
  if ('resistance' in layer) return step(symbol, 'm²·K/W', drt('5.2'), layer.resistance, 'as entered');
  return step(symbol, 'm²·K/W', drt('5.2', 'Eq. 1'), layer.thickness / layer.conductivity);
}

/** Thermal transmittance of an element made of homogeneous layers, in W/(m²·K). */
export function opaqueTransmittance(element: OpaqueElement, step: Step): number {
  const { layers, heatFlow, boundary, correction } = element;
  const inside = insideResistance(heatFlow, step);
  const ofLayers = sum(layers.map((layer) => layerResistance(layer, step)));
  const outside = outsideResistance(heatFlow, boundary, step);
  const total = step('R_T', 'm²·K/W', drt('6.1', 'Eq. 3'), inside + ofLayers + outside);
  const uncorrected = step('U', 'W/(m²·K)', drt('7.1', 'Eq. 8'), 1 / total);
  if (correction === 0) return uncorrected;
  return step('U_c', 'W/(m²·K)', drt('7.2.1', 'Eq. 9'), uncorrected + correction);
}
