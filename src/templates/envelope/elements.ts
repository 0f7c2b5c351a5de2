import { t, type Text } from '../../core/text';
import { A_GROUND } from '../../functions/be-transmission/ground';
import { AREA, FRACTION, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, f, iff, type SheetBuilder } from '../kit';
import type { constructions } from './constructions';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';

export interface ElementData extends InSector {
  name: Text;
  construction?: Text;
  area: number;
  /** In place of a construction. */
  u?: number;
}

export const ELEMENTS_SHEET = {
  name: t('Elements', 'Parois'),
  title: t('Opaque elements', 'Parois opaques'),
  intro: t(
    'Walls, roofs, floors and doors around the heated volume, on exterior dimensions and without their windows. Leave out walls to heated neighbours.',
    'Murs, toitures, planchers et portes autour du volume chauffé, en dimensions extérieures et sans leurs fenêtres. Omettez les murs vers des voisins chauffés.',
  ),
};

export function elements(
  book: Book,
  sheet: SheetBuilder,
  buildUps: ReturnType<typeof constructions>,
  sectors?: Sectors,
  items?: ElementData[],
) {
  const list = book.list({ id: 'elements', items, rows: 12 });
  const table = sheet.table(list, { name: { label: t('Element', 'Paroi'), value: (item) => item.name } });
  const chosen = sectorInput(table, sectors);
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    value: (item) => item.area,
    total: true,
  });
  const knownU = table.input({
    label: t('Known transmittance', 'Coefficient U connu'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    optional: true,
    value: (item) => item.u,
  });
  const fromLayers = f`${knownU}=""`;
  const construction = table.input({
    label: t('Construction', 'Composition'),
    accepts: { among: buildUps.names },
    when: fromLayers,
    value: (item) => item.construction,
  });
  const b = table.input({
    label: t('Temperature factor', 'Facteur de température'),
    symbol: 'b',
    clause: drt('16', 'Table 8'),
    accepts: FRACTION,
    default: 1,
  });
  const u = table.calc({
    label: t('Transmittance', 'Coefficient U'),
    symbol: 'U',
    unit: TRANSMITTANCE.unit,
    formula: iff(fromLayers, buildUps.u.of(construction), knownU),
  });
  const ground = table.calc({
    label: t('Ground factor', 'Facteur de sol'),
    symbol: 'a',
    when: fromLayers,
    formula: iff(f`${buildUps.onGround.of(construction)}=1`, call(A_GROUND, { u_eq: u }), f`1`),
    otherwise: f`1`,
  });
  const loss = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'b·a·U·A',
    unit: 'W/K',
    clause: drt('12', 'Eq. 33'),
    formula: f`${b}*${ground}*${u}*${area}`,
    total: true,
  });
  return { list, names: table.names, area, loss, sector: sectorUsed(table, chosen, sectors) };
}
