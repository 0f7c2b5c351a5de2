import { t, type Text } from '../../core/text';
import { FRACTION, LENGTH, LINEAR_TRANSMITTANCE } from '../../functions/measures';
import { nc } from '../../methods/be-junctions/source';
import { type Book, f, type SheetBuilder } from '../kit';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';

export interface JunctionData extends InSector {
  name: Text;
  length: number;
  psi: number;
}

export const JUNCTIONS_SHEET = {
  name: t('Junctions', 'Nœuds'),
  title: t('Junctions, option A', 'Nœuds constructifs, option A'),
  intro: t(
    'Every linear junction, on exterior dimensions. Ψ_e may be negative; EPB.PSI_E gives it from a simulation.',
    'Tous les nœuds linéaires, en dimensions extérieures. Ψ_e peut être négatif ; EPB.PSI_E le donne à partir d’une simulation.',
  ),
};

export function junctions(book: Book, sheet: SheetBuilder, sectors?: Sectors, items?: JunctionData[]) {
  const list = book.list({ id: 'junctions', items, rows: 10 });
  const table = sheet.table(list, { name: { label: t('Junction', 'Nœud'), value: (item) => item.name } });
  const chosen = sectorInput(table, sectors);
  const length = table.input({
    label: t('Length', 'Longueur'),
    symbol: 'l',
    accepts: LENGTH,
    value: (item) => item.length,
  });
  const psi = table.input({
    label: t('Linear transmittance', 'Coefficient linéique'),
    symbol: 'Ψ_e',
    accepts: LINEAR_TRANSMITTANCE,
    value: (item) => item.psi,
  });
  const b = table.input({
    label: t('Temperature factor', 'Facteur de température'),
    symbol: 'b',
    accepts: FRACTION,
    default: 1,
  });
  const loss = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'l·b·Ψ_e',
    unit: 'W/K',
    clause: nc('3.1.2', 'Eq. 2'),
    formula: f`${length}*${b}*${psi}`,
    total: true,
  });
  return { loss, sector: sectorUsed(table, chosen, sectors) };
}
