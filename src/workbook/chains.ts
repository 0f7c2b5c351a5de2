import { isFunction } from '@borgar/fx';
import { NAMESPACE } from '../core/product';
import { placeAddress } from './address';
import { Graph } from './graph';
import type { PlacedCell } from './lookup';
import type { Workbook } from './model';

export interface Chains {
  /** The cells with a custom call along the longest chain of dependent calls. Each link costs Excel half a second. */
  longest: string[];
  /** A cell of each circular reference. Excel warns of these; Univer quietly gives 0. */
  circular: string[];
}

const longestOf = (chains: readonly string[][]): string[] =>
  chains.reduce((longest, chain) => (chain.length > longest.length ? chain : longest), []);

export function chainsOf(workbook: Workbook, graph = new Graph(workbook)): Chains {
  const chains = new Map<PlacedCell, string[]>();
  for (const cell of graph.order) {
    const before = longestOf(graph.precedentsOf(cell).map((precedent) => chains.get(precedent) ?? []));
    const calls = graph
      .tokensOf(cell.formula ?? '')
      .some((token) => isFunction(token) && token.value.toUpperCase().startsWith(`${NAMESPACE}.`));
    chains.set(cell, calls ? [...before, placeAddress(cell)] : before);
  }
  return { longest: longestOf([...chains.values()]), circular: [...graph.circular].map(placeAddress) };
}
