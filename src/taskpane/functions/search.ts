import { formatCitation } from '../../core/citation';
import { at } from '../../core/tables';
import { fold, LANGUAGES, type Text } from '../../core/text';
import { type TraceEntry, tracing } from '../../core/trace';
import type { Declaration, FunctionGroup } from '../../functions/declare';
import { evaluate } from '../../functions/evaluate';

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

/** What engineers say, by the words that the texts use for it. */
const TRADE_WORDS = {
  junction: 'thermal bridge pont thermique',
  'heat pump': 'PAC',
  'hot water': 'DHW ECS',
  slab: 'dalle',
  'U value': 'valeur U',
  'K level': 'niveau K',
};

/** "η_util,heat" gives eta, util and heat; a clause such as 7.8.2 stays whole, and a plural loses its ending. */
const wordsOf = (text: string): string[] =>
  fold(text)
    .replaceAll('œ', 'oe')
    .replace(/(?<=\p{L}{3})[sx](?!\p{L})/gu, '')
    .replace(/[α-ω]/g, (letter) => ` ${GREEK[letter] ?? letter} `)
    .match(/[\p{L}\d]+(\.\d+)*/gu) ?? [];

const inEither = (text: Text) => LANGUAGES.flatMap((language) => wordsOf(text[language]));

const hasPhrase = (words: readonly string[], phrase: readonly string[]) =>
  ` ${words.join(' ')} `.includes(` ${phrase.join(' ')} `);

const tradeWordsFor = (words: readonly string[]) =>
  Object.entries(TRADE_WORDS).flatMap(([term, said]) =>
    hasPhrase(words, wordsOf(term)) ? wordsOf(said) : [],
  );

/** The clauses and equations that its example goes through: a function cites only its main one. */
function clausesApplied(declaration: Declaration): string[] {
  const steps: TraceEntry[] = [];
  if (!declaration.long) evaluate(declaration, declaration.example.args, tracing(steps));
  return [...new Set(steps.map(({ clause }) => formatCitation(clause, 'en')))].flatMap(wordsOf);
}

interface Indexed {
  declaration: Declaration;
  /** The id as a symbol is written, without separators. */
  symbol: string;
  /** Its words, from those that tell most to those that tell least. */
  fields: string[][];
}

function indexed(declaration: Declaration, group: FunctionGroup, withSteps: boolean): Indexed {
  const { id, help, clause, args } = declaration;
  const described = [...inEither(help), ...tradeWordsFor(wordsOf(`${id} ${help.en}`))];
  return {
    declaration,
    symbol: wordsOf(id).join(''),
    fields: [
      wordsOf(id),
      [...described, ...LANGUAGES.flatMap((language) => wordsOf(formatCitation(clause, language)))],
      [
        ...inEither(group.title),
        ...(withSteps ? clausesApplied(declaration) : []),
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
  const asPhrase =
    typed.length > 1 && typed.some(({ length }) => length > 1) && hasPhrase(at(fields, 1), typed) ? 30 : 0;
  return asSymbol + asPhrase + (scores.includes(0) ? 0 : scores.reduce((total, score) => total + score, 0));
}

/** Finds functions by symbol, word or clause, in either language; the best first. */
export function searchIn(groups: readonly FunctionGroup[]): (query: string) => Declaration[] {
  const indexOf = (withSteps: boolean) =>
    groups.flatMap((group) => group.functions.map((declaration) => indexed(declaration, group, withSteps)));
  const plain = indexOf(false);
  // Running every example takes a moment, so it waits until a number is sought.
  let full: Indexed[] | undefined;
  return (query) => {
    const typed = wordsOf(query.replace(/^\s*=?\s*EPB\./i, ''));
    const index = typed.some((word) => /^\d/.test(word)) ? (full ??= indexOf(true)) : plain;
    return index
      .map((entry) => ({ entry, score: scoreOf(entry, typed) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry.declaration);
  };
}
