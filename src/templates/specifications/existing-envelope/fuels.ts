import { t, type Text } from '../../../core/text';
import { CERT_C_PCI, CERT_F_CO2, CERT_F_LH, CERT_F_P } from '../../../functions/be-certification/carriers';
import type { Fuel } from '../../../methods/be-certification/carriers';
import { type Book, call, f } from '../../kit';
import { asked } from '../shared';

export interface FuelData {
  name: Text;
  fuel: Fuel;
  quantity: number;
}

const SHEET = {
  name: t('Energy bills', 'Factures d’énergie'),
  intro: t(
    'Optional. Converts what was bought: gas in m³, oil in litres, electricity in kWh, any other fuel in kg. The annexes give these factors for information.',
    'Facultatif. Convertit les quantités achetées : gaz en m³, mazout en litres, électricité en kWh, autres combustibles en kg. Les annexes donnent ces facteurs à titre indicatif.',
  ),
};

export function fuels(book: Book, items?: FuelData[]): void {
  const list = book.list({ id: 'fuels', items, rows: 4 });
  const table = book
    .sheet(SHEET)
    .table(list, { name: { label: t('Bill', 'Facture'), value: (item) => item.name } });
  const fuel = table.input({ ...asked(CERT_C_PCI.args.fuel), value: (item) => item.fuel });
  const quantity = table.input({
    label: t('Quantity in m³, l, kWh or kg', 'Quantité en m³, l, kWh ou kg'),
    accepts: { unit: '', above: 0, max: 1e9 },
    value: (item) => item.quantity,
  });
  const value = table.calc({
    label: t('Net calorific value of a unit', 'Pouvoir calorifique inférieur par unité'),
    symbol: 'C_pci',
    decimals: 1,
    formula: call(CERT_C_PCI, { fuel }),
  });
  const ratio = table.calc({
    label: t('Ratio of net to gross value', 'Rapport PCI/PCS'),
    symbol: 'f_l/h',
    formula: call(CERT_F_LH, { carrier: fuel }),
  });
  const primary = table.calc({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'f_p',
    formula: call(CERT_F_P, { carrier: fuel }),
  });
  const emission = table.calc({
    label: t('Emission factor', 'Facteur d’émission'),
    symbol: 'f_CO2',
    decimals: 3,
    formula: call(CERT_F_CO2, { carrier: fuel }),
  });
  const energy = { unit: 'MJ', total: true };
  const net = table.calc({
    ...energy,
    label: t('Energy, net value', 'Énergie sur PCI'),
    formula: f`${quantity}*${value}`,
  });
  const gross = table.calc({
    ...energy,
    label: t('Energy, gross value', 'Énergie sur PCS'),
    formula: f`${net}/${ratio}`,
  });
  table.calc({
    ...energy,
    label: t('Primary energy, gross value', 'Énergie primaire sur PCS'),
    formula: f`${gross}*${primary}`,
  });
  table.calc({
    label: t('CO₂, on the net value', 'CO₂, sur PCI'),
    unit: 'kg',
    total: true,
    formula: f`${net}*${emission}`,
  });
}
