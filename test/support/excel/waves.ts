import { placeAddress } from '../../../src/workbook/address';
import { referencesIn } from '../../../src/workbook/formulas';
import { Lookup, type PlacedCell } from '../../../src/workbook/lookup';
import type { Place, Workbook } from '../../../src/workbook/model';

const UNTOUCHED = -1;

/** The calls that an edit sets off, in the order of Excel: each wave waits for the results of the one before. */
export function wavesOf<Call extends Place>(
  workbook: Workbook,
  edited: readonly Place[],
  calls: readonly Call[],
): Call[][] {
  const lookup = new Lookup(workbook);
  const [changed, calling] = [new Set(edited.map(placeAddress)), new Set(calls.map(placeAddress))];
  const depths = new Map<string, number>();

  /** The calls on the longest path from an edited cell to this one. */
  function depthOf(cell: PlacedCell): number {
    const address = placeAddress(cell);
    const known = depths.get(address);
    if (known !== undefined) return known;
    let depth = changed.has(address) ? 0 : UNTOUCHED;
    depths.set(address, depth);
    for (const reference of new Set(referencesIn(cell.formula ?? ''))) {
      const region = lookup.region(reference, cell.sheet);
      for (const precedent of region ? lookup.cellsIn(region) : [])
        depth = Math.max(depth, depthOf(precedent));
    }
    if (depth !== UNTOUCHED && calling.has(address)) depth++;
    depths.set(address, depth);
    return depth;
  }

  const waves: Call[][] = [];
  for (const call of calls) {
    const depth = depthOf(lookup.cell(call) ?? call);
    if (depth > 0) (waves[depth - 1] ??= []).push(call);
  }
  return waves;
}
