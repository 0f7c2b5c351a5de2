import { at } from '../core/tables';
import type { Task } from '../core/task';
import { axesOf, type Axis, type Block, byAxis, type ByAxis, isAir, isSolid } from './model';
import { moved, type Pieces, type Place } from './pieces';

/** Equal for blocks that act alike: λ for a solid, a number below 0 for air, 0 for nothing. */
const natureOf = (block: Block | undefined): number =>
  isSolid(block) ? block.conductivity : isAir(block) ? -1000 - block.temperature : 0;

/** Whether the field bends sharply where four pieces meet: `b` and `c` lie beside `a`, and `d` across from it. */
function isCorner(a: number, b: number, c: number, d: number): boolean {
  const straight = (a === b && c === d) || (a === c && b === d);
  const onCutOffPlane = d === 0 && (b === 0 || c === 0);
  return !straight && !onCutOffPlane;
}

/** For each cut, the thickness of the thinner solid layer beside it. Cuts where nothing changes do not count. */
function* thicknessesOf(pieces: Pieces, natureAt: (place: Place) => number): Task<ByAxis<number[]>> {
  const changes = byAxis(() => new Set<number>());
  const filled = byAxis(() => new Set<number>());
  for (const [count, place] of pieces.solids.entries()) {
    for (const axis of axesOf(pieces.model)) {
      filled[axis].add(place[axis]);
      if (natureAt(moved(place, axis, -1)) !== natureAt(place)) changes[axis].add(place[axis]);
      if (natureAt(moved(place, axis, 1)) !== natureAt(place)) changes[axis].add(place[axis] + 1);
    }
    if (count % 500 === 0) yield;
  }
  return byAxis((axis) =>
    pieces.cuts[axis].map((cut, index, cuts) => {
      const others = [...changes[axis]].filter(
        (other) => other !== index && filled[axis].has(other < index ? index - 1 : index),
      );
      return Math.min(...others.map((other) => Math.abs(at(cuts, other) - cut)));
    }),
  );
}

/** For each cut, the size of the smallest corner on it, in metres; Infinity where it has none. */
export function* cornerSizes(pieces: Pieces): Task<ByAxis<number[]>> {
  const natureAt = (place: Place) => natureOf(pieces.blockAt(place));
  const thicknesses = yield* thicknessesOf(pieces, natureAt);
  const sizes = byAxis((axis) => pieces.cuts[axis].map(() => Infinity));
  const visit = (place: Place, u: Axis, v: Axis, du: number, dv: number) => {
    const [besideU, besideV] = [moved(place, u, du), moved(place, v, dv)];
    const across = moved(besideU, v, dv);
    if (!isCorner(natureAt(place), natureAt(besideU), natureAt(besideV), natureAt(across))) return;
    const [cutU, cutV] = [Math.max(place[u], across[u]), Math.max(place[v], across[v])];
    const size = Math.min(at(thicknesses[u], cutU), at(thicknesses[v], cutV));
    sizes[u][cutU] = Math.min(at(sizes[u], cutU), size);
    sizes[v][cutV] = Math.min(at(sizes[v], cutV), size);
  };
  const axes = axesOf(pieces.model);
  const planes = axes.flatMap((u) => axes.filter((v) => v > u).map((v) => [u, v] as const));
  for (const [count, place] of pieces.solids.entries()) {
    for (const [u, v] of planes)
      for (const du of [-1, 1]) for (const dv of [-1, 1]) visit(place, u, v, du, dv);
    if (count % 200 === 0) yield;
  }
  return sizes;
}
