import { sum } from '../../core/numbers';
import { NAMESPACE } from '../../core/product';
import type { Declaration } from '../../functions/declare';
import { exampleFormula } from '../../functions/notation';
import { type Cell, type CellValue, isCellError } from '../../workbook/model';

export interface Trial {
  name: string;
  formula: string;
  expected: CellValue;
  tolerance?: number;
}

/** A range of results is added up, so that it spills over no other trial. */
export function exampleTrial(declaration: Declaration): Trial {
  const { value, tolerance } = declaration.example;
  const [name, formula] = [declaration.id, exampleFormula(declaration)];
  if (typeof value === 'string' || typeof value === 'boolean') return { name, formula, expected: value };
  const numbers = [value].flat(2);
  return {
    name,
    formula: Array.isArray(value) ? `=SUM(${formula.slice(1)})` : formula,
    expected: sum(numbers),
    tolerance: sum(numbers.map((number) => tolerance ?? Math.abs(number) * 1e-6 + 1e-9)),
  };
}

/** Two layers with an empty row between them, in F1:G3; H1 stays empty. */
export const PROBE_CELLS: Cell[] = [
  { row: 0, column: 5, value: 0.2 },
  { row: 0, column: 6, value: 1 },
  { row: 2, column: 5, value: 0.1 },
  { row: 2, column: 6, value: '0,04' },
];

const U_OF_PROBE = 1 / (0.13 + 0.2 / 1 + 0.1 / 0.04 + 0.04);

const probe = (name: string, args: string, expected: CellValue): Trial => ({
  name,
  formula: `=${NAMESPACE}.U_VALUE(${args})`,
  expected,
  tolerance: 1e-6,
});

/** What differs from one Excel to another: how blanks, text and omitted arguments arrive, and how errors return. */
export const PROBES: Trial[] = [
  probe('U_VALUE (F1:G3)', 'F1:F3,G1:G3', U_OF_PROBE),
  probe('U_VALUE (H1)', 'F1:F3,G1:G3,H1,,,H1', U_OF_PROBE),
  probe('U_VALUE (140 m)', '140,1', { error: '#VALUE!' }),
];

export function agrees({ expected, tolerance = 0 }: Trial, value: CellValue | undefined): boolean {
  // Excel names an error in the user's language: #VALUE!, #VALEUR!, #WAARDE!.
  if (isCellError(expected)) return isCellError(value) && /^#(VAL|WAARDE|WERT)/.test(value.error);
  if (typeof expected !== 'number') return value === expected;
  return typeof value === 'number' && Math.abs(value - expected) <= tolerance;
}
