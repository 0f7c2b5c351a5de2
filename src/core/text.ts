export const LANGUAGES = ['en', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words shown to the user, in both languages so that neither can be missing. */
export type Text = Readonly<Record<Language, string>>;

export const t = (en: string, fr: string): Text => ({ en, fr });

/** Text that is assembled in the same way in each language. */
export const inBoth = (write: (language: Language) => string): Text => t(write('en'), write('fr'));

/** A plain string stands for both languages: a symbol, a unit, a user's own words. */
export const say = (text: Text | string, language: Language): string =>
  typeof text === 'string' ? text : text[language];

/** Drops what people type unevenly: case, accents, and the kind of space, dash or apostrophe. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[’‘`]/g, "'")
    .replace(/[\s_\-‐-―]+/g, ' ')
    .trim();
}
