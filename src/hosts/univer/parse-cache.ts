import { translateFormulaToR1C1 } from '@borgar/fx';
import type { LRUMap, Univer } from '@univerjs/core';
import { AstTreeBuilder } from '@univerjs/engine-formula';
import type { Workbook } from '../../workbook/model';

// Univer has no setting for its cache of parsed formulas. Should the private field go, calculation is only slower.
// Call these once a workbook exists.

function cacheOf(univer: Univer): LRUMap<string, unknown> | undefined {
  const builder = univer.__getInjector().get(AstTreeBuilder) as { cacheService?: object };
  return (builder.cacheService as { _asts?: LRUMap<string, unknown> } | undefined)?._asts;
}

/** The cache holds 5,000 formulas, and Univer goes through all twice in turn: any more are each parsed twice. */
export function keepParsedFormulas(univer: Univer): void {
  const cache = cacheOf(univer);
  if (cache) cache.limit = 100_000;
}

const isRelative = (target: string) =>
  translateFormulaToR1C1(target, 'A1') !== translateFormulaToR1C1(target, 'B2');

/** The cache's keys hold the cell's column and row, which only a name with a relative reference needs. */
export function parseCopiesOnce(univer: Univer, names: Workbook['names']): void {
  const cache = cacheOf(univer);
  if (!cache || Object.values(names).some(isRelative)) return;
  const [get, set] = [cache.get.bind(cache), cache.set.bind(cache)];
  const anywhere = (key: string) => key.replace(/:\d+:\d+:=/, ':=');
  cache.get = (key) => get(anywhere(key));
  cache.set = (key, parsed) => set(anywhere(key), parsed);
}
