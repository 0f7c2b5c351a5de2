/* eslint-disable @typescript-eslint/no-non-null-assertion -- inner loops, whose bounds are the arrays' own */
import type { Task } from '../core/task';
import { type System, systemOf } from './factor';
import { modelError } from './model';
import type { Network } from './network';

// Preconditioned conjugate gradients in Eisenstat's form: an iteration costs one sweep down and one up.

const MOST_ITERATIONS = 20_000;

/** v ← (1 − L)⁻¹ v. */
function sweepUp({ size, belowY, belowZ, linkX, linkY, linkZ }: System, v: Float64Array): void {
  let last = 0;
  for (let i = 1; i < size; i++) {
    v[i] = last = v[i]! + linkY[i]! * v[belowY[i]!]! + linkZ[i]! * v[belowZ[i]!]! + linkX[i]! * last;
  }
}

/** p ← r + β·p, then t ← (1 − Lᵀ)⁻¹ p; t must be 0 on entry. */
function turn(system: System, r: Float64Array, beta: number, p: Float64Array, t: Float64Array): void {
  const { size, belowY, belowZ, linkX, linkY, linkZ } = system;
  let last = 0;
  for (let i = size - 1; i > 0; i--) {
    const direction = (p[i] = r[i]! + beta * p[i]!);
    t[i] = last = t[i]! + direction + linkX[i + 1]! * last;
    t[belowY[i]!]! += linkY[i]! * last;
    t[belowZ[i]!]! += linkZ[i]! * last;
  }
}

/** u ← (1 − L)⁻¹ (p − (2 − D)·t), so that t + u is the preconditioned matrix times p. Gives p·(t + u). */
function multiply(system: System, p: Float64Array, t: Float64Array, u: Float64Array): number {
  const { size, belowY, belowZ, linkX, linkY, linkZ, excess } = system;
  let last = 0;
  let product = 0;
  for (let i = 1; i < size; i++) {
    const known = p[i]! - excess[i]! * t[i]! + linkY[i]! * u[belowY[i]!]! + linkZ[i]! * u[belowZ[i]!]!;
    u[i] = last = known + linkX[i]! * last;
    product += p[i]! * (t[i]! + last);
  }
  return product;
}

/** Takes a step of length α and clears t. Gives r·r. */
function advance(alpha: number, x: Float64Array, r: Float64Array, t: Float64Array, u: Float64Array): number {
  let norm = 0;
  for (let i = 1; i < x.length; i++) {
    x[i]! += alpha * t[i]!;
    const left = (r[i]! -= alpha * (t[i]! + u[i]!));
    norm += left * left;
    t[i] = 0;
  }
  return norm;
}

function correct({ size, nodes, scale }: System, x: Float64Array, temperatures: Float64Array): void {
  for (let i = 1; i < size; i++) temperatures[nodes[i]!]! += x[i]! * scale[i]!;
}

/** Improves `temperatures` in place, until what is out of balance dissipates less than `tolerance`, in W·K. */
export function* balance(network: Network, temperatures: Float64Array, tolerance: number): Task<void> {
  const system = yield* systemOf(network, temperatures);
  const { size, residual: r } = system;
  const vector = () => new Float64Array(size);
  const [x, p, t, u] = [vector(), vector(), vector(), vector()];
  yield;
  sweepUp(system, r);
  yield;
  let norm = advance(0, x, r, t, u);
  for (let iteration = 0, beta = 0; !(norm <= tolerance); iteration++) {
    if (iteration === MOST_ITERATIONS || Number.isNaN(norm)) {
      throw modelError('gives equations that do not settle. Thicken or take out its thinnest layers.');
    }
    turn(system, r, beta, p, t);
    yield;
    const next = advance(norm / multiply(system, p, t, u), x, r, t, u);
    beta = next / norm;
    norm = next;
    yield;
  }
  correct(system, x, temperatures);
  yield;
}
