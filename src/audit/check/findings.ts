import { t, type Text } from '../../core/text';
import type { Place } from '../../workbook/model';

/** In the order in which they are shown. Only the first makes a check fail. */
export const GROUPS = {
  faults: t('Faults', 'Anomalies'),
  unchecked: t('Unchecked', 'Non contrôlé'),
  notices: t('Notices', 'Remarques'),
  implausible: t('Implausible inputs', 'Saisies peu plausibles'),
  enteredInstead: t('Entered instead of calculated', 'Saisi à la place du calcul'),
  defaults: t('Defaults in use', 'Valeurs par défaut utilisées'),
};

export type Group = keyof typeof GROUPS;

/** Scripts read these words in `epb check --json`. Where a cell has several faults, the first kind stands. */
export const KINDS = {
  record: 'faults',
  removed: 'faults',
  overwritten: 'faults',
  total: 'faults',
  altered: 'faults',
  months: 'faults',
  circular: 'faults',
  unbound: 'faults',
  'text-number': 'faults',
  missing: 'faults',
  refused: 'faults',
  error: 'faults',
  stale: 'faults',
  unchecked: 'unchecked',
  blank: 'notices',
  reworded: 'notices',
  'without-add-in': 'notices',
  implausible: 'implausible',
  'entered-instead': 'enteredInstead',
  default: 'defaults',
} as const satisfies Record<string, Group>;

export type Kind = keyof typeof KINDS;

export const TEMPLATE_HAS = t('The template’s formula', 'La formule du modèle');

export interface Finding {
  kind: Kind;
  place: Place;
  message: Text;
  /** For a changed formula: the template's, with its references where they are now. */
  expected?: string;
}

export const finding = (kind: Kind, { sheet, row, column }: Place, message: Text): Finding => ({
  kind,
  place: { sheet, row, column },
  message,
});
