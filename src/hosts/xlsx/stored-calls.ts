import { NAMESPACE } from '../../core/product';
import { renameFunctions } from '../../workbook/formulas';

// In a file, Excel stores EPB.U_VALUE as _xldudf_EPB_U_VALUE. A stored EPB.U_VALUE would not bind to the add-in.

const TYPED = new RegExp(`^${NAMESPACE}\\.`, 'i');
const STORED = new RegExp(`^_xldudf_${NAMESPACE}_`, 'i');

export const toStored = (formula: string): string =>
  renameFunctions(formula, (name) => name.replace(TYPED, `_xldudf_${NAMESPACE}_`)).slice(1);

export const fromStored = (stored: string): string =>
  renameFunctions(`=${stored}`, (name) =>
    name.replace(STORED, `${NAMESPACE}.`).replace(/^(_xlfn\.|_xlws\.)+/i, ''),
  );
