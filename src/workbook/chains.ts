import { placeAddress } from './address';
import { customCallsIn, referencesIn } from './formulas';
import { cellsOf, Lookup, type PlacedCell } from './lookup';
import type { Workbook } from './model';

export interface Chains {
  /** The cells with a custom call along the longest chain of dependent calls. Each link costs Excel half a second. */
  longest: string[];
  /** A cell of each circular reference. Excel warns of these; Univer quietly gives 0. */
  circular: string[];
}

export function chainsOf(workbook: Workbook): Chains {
  const lookup = new Lookup(workbook);
  const chains = new Map<string, string[]>();
  const entered = new Set<string>();
  const circular = new Set<string>();

  function chainTo(cell: PlacedCell): string[] {
    if (!cell.formula) return [];
    const address = placeAddress(cell);
    const known = chains.get(address);
    if (known) return known;
    if (entered.has(address)) {
      circular.add(address);
      return [];
    }
    entered.add(address);
    const precedents = [...new Set(referencesIn(cell.formula))].flatMap((reference) => {
      const region = lookup.region(reference, cell.sheet);
      return region ? lookup.cellsIn(region) : [];
    });
    const before = longestOf(precedents);
    const chain = customCallsIn(cell.formula).length > 0 ? [...before, address] : before;
    chains.set(address, chain);
    return chain;
  }

  const longestOf = (cells: PlacedCell[]): string[] =>
    cells.map(chainTo).reduce((longest, chain) => (chain.length > longest.length ? chain : longest), []);

  return { longest: longestOf(cellsOf(workbook)), circular: [...circular] };
}
