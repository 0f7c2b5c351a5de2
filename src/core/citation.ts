import { inBoth, type Language, type Text } from './text';

/** One edition of a legal text. */
export interface Source {
  /** How a cell cites it, such as "PER 2019". */
  short: string;
  /** The official title, in the language of the text. */
  title: string;
  /** What it governs and since when. Says so if the text is a draft or has been superseded. */
  status: Text;
}

export interface Citation {
  source: Source;
  /** "7.6", "C.4.1", or in words, "annex G" or "art. 8". */
  clause: string;
  /** "Eq. 23" or "Table 41". */
  item?: string;
}

export const citing =
  (source: Source) =>
  (clause: string, item?: string): Citation => ({ source, clause, item });

const IN_FRENCH: Record<string, string> = {
  Table: 'Tableau',
  Tables: 'Tableaux',
  table: 'tableau',
  tables: 'tableaux',
  annex: 'annexe',
  to: 'à',
  and: 'et',
};

export function formatCitation({ source, clause, item }: Citation, language: Language = 'en'): string {
  const numbered = /^(\d|[A-Z]\.?\d)/.test(clause);
  const place = `${numbered ? '§' : ''}${clause}${item ? `, ${item}` : ''}`;
  const translated = place.replace(/[a-z]+/gi, (word) => IN_FRENCH[word] ?? word);
  return `${source.short} ${language === 'fr' ? translated : place}`;
}

export const withClause = (words: Text, clause: Citation): Text =>
  inBoth((language) => `${words[language]} (${formatCitation(clause, language)})`);

/** A place where the printed text cannot be followed as it stands, and what is done there. */
export interface Reading {
  /** A misprint repaired, a gap filled by convention, or a doubtful figure kept as printed. */
  kind: 'misprint' | 'convention' | 'suspect';
  clause: Citation;
  text: Text;
}
