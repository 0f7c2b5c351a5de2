import type { Task } from '../core/task';
import { axesOf, isAir, isSolid, modelError, rowError } from './model';
import { moved, type Pieces, type Place } from './pieces';

/** Numbers each solid piece by its body: the pieces that it reaches from face to face. */
function* bodiesOf(pieces: Pieces): Task<(place: Place) => number> {
  const bodies = new Int32Array(pieces.size);
  const bodyAt = (place: Place) => bodies[pieces.indexOf(place)] ?? 0;
  for (const [index, seed] of pieces.solids.entries()) {
    const waiting = [seed];
    for (let place = waiting.pop(), count = 1; place; place = waiting.pop(), count++) {
      if (bodyAt(place) || !isSolid(pieces.blockAt(place))) continue;
      bodies[pieces.indexOf(place)] = index + 1;
      for (const axis of axesOf(pieces.model)) waiting.push(moved(place, axis, -1), moved(place, axis, 1));
      if (count % 1000 === 0) yield;
    }
  }
  return bodyAt;
}

function checkAirs({ model, solids, faces }: Pieces): void {
  const airs = model.blocks.filter(isAir);
  const [first] = airs;
  if (!first) {
    throw modelError(
      'has no air: add a row for the inside and one for the outside, with λ empty, θ and R_s.',
    );
  }
  if (solids.length === 0)
    throw modelError('has no solid left: later rows replace them all. Put the air first.');
  if (airs.every(({ temperature }) => temperature === first.temperature)) {
    throw rowError(
      first.row,
      `gives the only air temperature, ${first.temperature} °C; heat flows between two.`,
    );
  }
  const reached = new Set(faces.map(({ air }) => air.temperature));
  const apart = airs.find(({ temperature }) => !reached.has(temperature));
  if (apart) throw rowError(apart.row, 'is air that touches no solid, or that later rows replace.');
}

/** Refuses a model in which some solid or some air can take no part in the flow: nearly always a slip in a coordinate. */
export function* checkSoundness(pieces: Pieces): Task<void> {
  checkAirs(pieces);
  const bodyAt = yield* bodiesOf(pieces);
  const airsOfBody = new Map<number, Set<number>>();
  for (const { place, air } of pieces.faces) {
    const body = bodyAt(place);
    airsOfBody.set(body, (airsOfBody.get(body) ?? new Set<number>()).add(air.temperature));
  }
  const airsMet = (place: Place) => airsOfBody.get(bodyAt(place))?.size ?? 0;
  const floating = pieces.solids.find((place) => airsMet(place) < 2);
  const block = floating && pieces.blockAt(floating);
  if (!floating || !block) return;
  const met = airsMet(floating) === 0 ? 'no air' : 'air at one temperature only';
  throw rowError(
    block.row,
    `is a floating solid: with the solids that it touches, it meets ${met}. Close the gap or take it out.`,
  );
}
