/* eslint-disable @typescript-eslint/no-non-null-assertion -- inner loops, whose bounds are the arrays' own */
import type { Task } from '../core/task';
import type { Network } from './network';

// The matrix A = D − L − Lᵀ with its modified incomplete Cholesky factor M = (P − L) P⁻¹ (P − Lᵀ), scaled so
// that P = 1. The pivots P follow each node's own conductances, which is what copes with metal in insulation.

/** The share of the dropped fill that returns to the pivots. Both 0.95 and 1 take more iterations. */
const RELAXATION = 0.99;

const NODES_A_TURN = 20_000;

/** For the solid's nodes only, numbered from 1. Entry 0 stands for a missing neighbour. */
export interface System {
  size: number;
  /** The grid node of each unknown. */
  nodes: Int32Array;
  /** The neighbours below in y and z; in x it is the unknown before. */
  belowY: Int32Array;
  belowZ: Int32Array;
  /** L: the links to those neighbours. */
  linkX: Float64Array;
  linkY: Float64Array;
  linkZ: Float64Array;
  /** 2 − D. */
  excess: Float64Array;
  /** 1/√P. */
  scale: Float64Array;
  /** The heat that the first guess leaves out of balance. */
  residual: Float64Array;
}

interface Factoring {
  network: Network;
  guess: Float64Array;
  /** The unknown of each grid node, or 0. */
  numbers: Int32Array;
  system: System;
}

function emptySystem(size: number): System {
  const [indices, vector] = [() => new Int32Array(size), () => new Float64Array(size)];
  return {
    size,
    nodes: indices(),
    belowY: indices(),
    belowZ: indices(),
    linkX: new Float64Array(size + 1),
    linkY: vector(),
    linkZ: vector(),
    excess: vector(),
    scale: vector(),
    residual: vector(),
  };
}

/** Every node of a solid has a link in x. Gives the size of the system. */
function numberUnknowns(linksInX: Float64Array, numbers: Int32Array): number {
  let size = 1;
  for (let node = 0; node < numbers.length; node++) {
    if (linksInX[node]! > 0 || (node > 0 && linksInX[node - 1]! > 0)) numbers[node] = size++;
  }
  return size;
}

function setPivot({ network, guess, numbers, system }: Factoring, node: number, i: number): void {
  const { links, toAir, source, grid } = network;
  const here = guess[node]!;
  let diagonal = toAir[node]!;
  let heat = source[node]! - diagonal * here;
  let eliminated = 0;
  for (let axis = 0; axis < 3; axis++) {
    const stride = grid.strides[axis]!;
    const below = node - stride;
    const up = links[axis]![node]!;
    const down = below >= 0 ? links[axis]![below]! : 0;
    diagonal += up + down;
    if (up > 0) heat += up * (guess[node + stride]! - here);
    if (down === 0) continue;
    heat += down * (guess[below]! - here);
    const fill = links[0][below]! + links[1][below]! + links[2][below]! - down;
    const scale = system.scale[numbers[below]!]!;
    eliminated += down * (down + RELAXATION * fill) * scale * scale;
  }
  const pivot = diagonal - eliminated;
  system.scale[i] = 1 / Math.sqrt(pivot);
  system.excess[i] = 2 - diagonal / pivot;
  system.residual[i] = heat * system.scale[i]!;
}

function setLinks({ network: { links, grid }, numbers, system }: Factoring, node: number, i: number): void {
  const { scale, belowY, belowZ } = system;
  const y = node - grid.strides[1];
  const z = node - grid.strides[2];
  if (y >= 0) belowY[i] = numbers[y]!;
  if (z >= 0) belowZ[i] = numbers[z]!;
  if (node > 0) system.linkX[i] = links[0][node - 1]! * scale[i]! * scale[i - 1]!;
  if (y >= 0) system.linkY[i] = links[1][y]! * scale[i]! * scale[belowY[i]!]!;
  if (z >= 0) system.linkZ[i] = links[2][z]! * scale[i]! * scale[belowZ[i]!]!;
}

function factorRange(factoring: Factoring, from: number, to: number): void {
  for (let node = from; node < to; node++) {
    const i = factoring.numbers[node]!;
    if (i === 0) continue;
    factoring.system.nodes[i] = node;
    setPivot(factoring, node, i);
    setLinks(factoring, node, i);
  }
}

export function* systemOf(network: Network, guess: Float64Array): Task<System> {
  const numbers = new Int32Array(network.grid.nodes);
  yield;
  const size = numberUnknowns(network.links[0], numbers);
  yield;
  const system = emptySystem(size);
  for (let from = 0; from < numbers.length; from += NODES_A_TURN) {
    yield;
    factorRange({ network, guess, numbers, system }, from, Math.min(from + NODES_A_TURN, numbers.length));
  }
  return system;
}
