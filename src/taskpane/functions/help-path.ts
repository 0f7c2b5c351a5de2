import type { Language } from '../../core/text';

/** A page of the help, from the root of the site: a function's, by its id, or "index". */
export const helpPath = (language: Language, page: string): string => `help/${language}/${page}.html`;
