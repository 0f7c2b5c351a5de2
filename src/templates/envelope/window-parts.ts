import { t, type Text } from '../../core/text';
import { AREA, LENGTH, LINEAR_TRANSMITTANCE, TRANSMITTANCE } from '../../functions/measures';
import { DEFAULT_PARTS } from '../../methods/be-transmission/tables/frames';
import { type Book, f, iff, type SheetBuilder, type Term } from '../kit';
import { sumNamed } from '../kit/by-name';

export interface WindowPartData {
  name: Text;
  windowType: Text;
  area?: number;
  u?: number;
  length?: number;
  psi?: number;
}

/** The grilles, panels, mullions and further edges of the window types, summed by type. */
export function windowParts(book: Book, sheet: SheetBuilder, types: Term, items?: WindowPartData[]) {
  const table = sheet.table(book.list({ id: 'window_parts', items, rows: 3 }), {
    title: t(
      'Grilles, panels, mullions and other edges: in one window if detailed, in the whole set if simplified',
      'Grilles, panneaux, meneaux et autres jonctions : d’une fenêtre si détaillée, de tout l’ensemble si simplifiée',
    ),
    name: { label: t('Part', 'Composant'), value: (item) => item.name },
  });
  const type = table.input({
    label: t('Window type', 'Type de fenêtre'),
    accepts: { among: types },
    width: 16,
    value: (item) => item.windowType,
  });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    optional: true,
    value: (item) => item.area,
  });
  const hasArea = f`${area}<>""`;
  const u = table.input({
    label: t('U (default: a grille)', 'U (par défaut : une grille)'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    when: hasArea,
    default: DEFAULT_PARTS.grille[0],
    value: (item) => item.u,
  });
  const length = table.input({
    label: t('Length of edge', 'Longueur de jonction'),
    symbol: 'l',
    accepts: LENGTH,
    optional: true,
    value: (item) => item.length,
  });
  const hasEdge = f`${length}<>""`;
  const psi = table.input({
    label: t('Ψ of the edge', 'Ψ de la jonction'),
    symbol: 'Ψ',
    accepts: LINEAR_TRANSMITTANCE,
    when: hasEdge,
    value: (item) => item.psi,
  });
  table.refuse(
    f`COUNT(${area},${length})=0`,
    t('give an area or a length', 'donnez une surface ou une longueur'),
  );
  const plain = table.calc({
    label: t('Transfer by the area', 'Transfert par la surface'),
    symbol: 'U·A',
    unit: 'W/K',
    formula: iff(hasArea, f`${u}*${area}`, f`0`),
  });
  const linear = table.calc({
    label: t('Transfer by the edge', 'Transfert par la jonction'),
    symbol: 'l·Ψ',
    unit: 'W/K',
    formula: iff(hasEdge, f`${length}*${psi}`, f`0`),
  });
  return (name: Term) => ({
    area: sumNamed(name, type, area),
    plain: sumNamed(name, type, plain),
    linear: sumNamed(name, type, linear),
  });
}
