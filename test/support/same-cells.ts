import { placeAddress } from '../../src/workbook/address';
import { cellsOf } from '../../src/workbook/lookup';

const contents = (workbook) =>
  new Map(
    cellsOf(workbook)
      .filter(({ formula, value = '' }) => formula || value !== '')
      .map(({ formula, value = '', ...place }) => [
        placeAddress(place),
        JSON.stringify([
          formula,
          typeof value === 'number' ? Number(value.toFixed(6)) : (value.error ?? value),
        ]),
      ]),
  );

/** The first cells whose formula or value is not the same in both workbooks. */
export function differingCells(one, other) {
  const [left, right] = [contents(one), contents(other)];
  return [...new Set([...left.keys(), ...right.keys()])]
    .filter((address) => left.get(address) !== right.get(address))
    .slice(0, 5)
    .map((address) => `${address}: ${left.get(address)} and ${right.get(address)}`);
}
