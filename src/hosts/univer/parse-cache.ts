import type { LRUMap, Univer } from '@univerjs/core';
import { AstTreeBuilder } from '@univerjs/engine-formula';

/**
 * Univer remembers 5,000 parsed formulas and goes through them twice in turn, so a larger workbook has every one
 * parsed twice. No setting raises that limit; should the private field go, calculation is only slower.
 * Call it once a workbook exists.
 */
export function keepParsedFormulas(univer: Univer): void {
  const builder = univer.__getInjector().get(AstTreeBuilder) as { cacheService?: object };
  const cache = builder.cacheService as { _asts?: LRUMap<string, unknown> } | undefined;
  if (cache?._asts) cache._asts.limit = 100_000;
}
