import { t } from '../../core/text';

// What the pane and the command line both say around an explanation.

export const READING_KINDS = {
  misprint: t('misprint repaired', 'coquille corrigée'),
  convention: t('convention', 'convention'),
  suspect: t('suspect figure, kept', 'valeur suspecte, conservée'),
};

export const STEP_KINDS = {
  formula: t('', ''),
  table: t('table', 'tableau'),
  default: t('default', 'par défaut'),
};

export const CELL_KINDS = {
  input: t('An input of the template.', 'Une saisie du modèle.'),
  fixed: t('A default, or a figure that the text fixes.', 'Une valeur par défaut, ou fixée par le texte.'),
  wording: t('A heading or label of the template.', 'Un titre ou un libellé du modèle.'),
  typed: t('A typed value.', 'Une valeur tapée.'),
  empty: t('The cell is empty.', 'La cellule est vide.'),
};

export const EXPLAIN = {
  whole: t('Whole formula', 'Formule complète'),
  because: t('Branch taken', 'Branche suivie'),
  holds: t('is true', 'est vrai'),
  fails: t('is false', 'est faux'),
  waits: t('Stays empty until these are complete', 'Reste vide tant que ceci est incomplet'),
  reads: t('Reads', 'Lit'),
  args: t('Arguments', 'Arguments'),
  steps: t('Steps', 'Étapes'),
  result: t('Result', 'Résultat'),
  usedBy: t('Used by', 'Utilisée par'),
};

export const andMore = (count: number) => t(`and ${count} more`, `et ${count} de plus`);
