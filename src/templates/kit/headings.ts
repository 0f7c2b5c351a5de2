import { t } from '../../core/text';
import type { Field } from './rows';
import { CLAUSE_HEADING } from './status';

/** The fields around the values of a row that holds one quantity. */
export const quantityFields = (labelWidth: number, symbolWidth: number, values: Field[]): Field[] => [
  { width: labelWidth, heading: t('Quantity', 'Grandeur') },
  { width: symbolWidth, heading: t('Symbol', 'Symbole') },
  { width: 10, heading: t('Unit', 'Unité') },
  ...values,
  { width: 26, heading: CLAUSE_HEADING },
];

export const YEAR = t('Year', 'Année');
export const USED = t('value used', 'valeur retenue');
export const CALCULATED = t('calculated', 'valeur calculée');
