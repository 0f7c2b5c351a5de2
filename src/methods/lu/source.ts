import { type Citation, citing, type Source } from '../../core/citation';
import { t } from '../../core/text';

export const LU_DWELLINGS: Source = {
  short: 'RGD 2018',
  title:
    'Règlement grand-ducal modifié du 30 novembre 2007 concernant la performance énergétique des bâtiments d’habitation, annexe, texte coordonné du projet de 2018',
  status: t(
    'Luxembourg. A draft, and superseded: the regulation of 9 June 2021 repealed the 2007 one. Not current law.',
    'Luxembourg. Projet de texte, et abrogé : le règlement du 9 juin 2021 a remplacé celui de 2007. Ce n’est pas le droit en vigueur.',
  ),
};

export const LU_FUNCTIONAL: Source = {
  short: 'RGD II',
  title:
    'Règlement grand-ducal concernant la performance énergétique des bâtiments, annexe II concernant les bâtiments fonctionnels',
  status: t(
    'Luxembourg. An undated draft, most likely of the regulation of 9 June 2021. The adopted text may differ. Not current law.',
    'Luxembourg. Projet de texte non daté, vraisemblablement du règlement du 9 juin 2021. Le texte adopté peut différer. Ce n’est pas le droit en vigueur.',
  ),
};

export const hab = citing(LU_DWELLINGS);
export const fon = citing(LU_FUNCTIONAL);

export type Edition = 'dwellings' | 'functional';

/** A rule that both texts hold, each under its own number. */
export type Clauses = Record<Edition, Citation>;

export const both = (dwellings: Citation, functional: Citation): Clauses => ({ dwellings, functional });
