import { formatCitation } from '../../core/citation';
import { fold, LANGUAGES, type Text } from '../../core/text';
import type { Declaration, FunctionGroup } from '../../functions/declare';

const GREEK: Record<string, string> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  δ: 'delta',
  ε: 'epsilon',
  η: 'eta',
  θ: 'theta',
  λ: 'lambda',
  ρ: 'rho',
  τ: 'tau',
  φ: 'phi',
  χ: 'chi',
  ψ: 'psi',
};

/** "η_util,heat" gives eta, util and heat; a clause such as 7.8.2 stays whole. */
const wordsOf = (text: string): string[] =>
  fold(text)
    .replace(/[α-ω]/g, (letter) => ` ${GREEK[letter] ?? letter} `)
    .match(/[\p{L}\d]+(\.\d+)*/gu) ?? [];

const inEither = (text: Text) => LANGUAGES.flatMap((language) => wordsOf(text[language]));

interface Indexed {
  declaration: Declaration;
  /** The id as a symbol is written, without separators. */
  symbol: string;
  /** Its words, from those that tell most to those that tell least. */
  fields: string[][];
}

function indexed(declaration: Declaration, group: FunctionGroup): Indexed {
  const { id, help, clause, args } = declaration;
  return {
    declaration,
    symbol: wordsOf(id).join(''),
    fields: [
      wordsOf(id),
      [...inEither(help), ...LANGUAGES.flatMap((language) => wordsOf(formatCitation(clause, language)))],
      [
        ...inEither(group.title),
        ...Object.entries(args).flatMap(([name, { help }]) => [...wordsOf(name), ...inEither(help)]),
      ],
    ],
  };
}

/** A clause finds its subclauses, but 7.1 does not find 7.10. */
const begins = (word: string, typed: string) => word.startsWith(/\d$/.test(typed) ? `${typed}.` : typed);

function scoreOf({ symbol, fields }: Indexed, typed: string[]): number {
  const scores = typed.map((part) =>
    Math.max(
      ...fields.map((words, rank) => {
        const fit = words.includes(part) ? 2 : Number(words.some((word) => begins(word, part)));
        return fit * (fields.length - rank) ** 2;
      }),
    ),
  );
  const asSymbol = symbol === typed.join('') ? 1000 : symbol.startsWith(typed.join('')) ? 10 : 0;
  return asSymbol + (scores.includes(0) ? 0 : scores.reduce((total, score) => total + score, 0));
}

/** Finds functions by symbol, word or clause, in either language; the best first. */
export function searchIn(groups: readonly FunctionGroup[]): (query: string) => Declaration[] {
  const index = groups.flatMap((group) => group.functions.map((declaration) => indexed(declaration, group)));
  return (query) => {
    const typed = wordsOf(query.replace(/^\s*=?\s*EPB\./i, ''));
    return index
      .map((entry) => ({ entry, score: scoreOf(entry, typed) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry.declaration);
  };
}
