import { t, type Text } from '../../../core/text';
import { CERT_R_BASE, CERT_R_OPAQUE, CERT_U_OPAQUE } from '../../../functions/be-certification/opaque';
import { AREA, RESISTANCE, TRANSMITTANCE } from '../../../functions/measures';
import type { Side } from '../../../methods/be-certification/insulation';
import type { AirSpace } from '../../../methods/be-certification/opaque';
import { cert } from '../../../methods/be-certification/source';
import type { Element, Structure } from '../../../methods/be-certification/tables/elements';
import { type Book, call, f, iff, is, maybe, type Table, type Term } from '../../kit';
import { LINKS } from '../links';
import { asked, offer } from '../shared';
import { insulation, type LayerData } from './insulation';

export interface OpaqueData {
  name: Text;
  element: Element;
  area: number;
  provenU?: number;
  structure?: Structure;
  thickness?: number;
  airSpace?: AirSpace;
  cavityWall?: boolean;
  depth?: number;
  first?: LayerData & { side?: Side; year?: number };
  second?: LayerData;
  floorU?: number;
}

const ELEMENTS_SHEET = {
  name: t('Opaque elements', 'Parois opaques'),
  intro: t(
    'Walls, roofs and floors. With a proven U, nothing more is asked. A wall’s thickness leaves out its insulation, air space and facing.',
    'Murs, toitures et planchers. Avec un U prouvé, rien d’autre n’est demandé. L’épaisseur d’un mur exclut l’isolant, la lame d’air et le parement.',
  ),
};
const U_SHEET = {
  name: t('U-values', 'Valeurs U'),
  intro: t(
    'A calculated U is rounded to two decimals, or to one above 1 (§U.1). The text at hand has no method for a floor on the ground: enter its U, worked out elsewhere from the R shown.',
    'Un U calculé est arrondi à deux décimales, ou à une seule au-dessus de 1 (§U.1). Le texte disponible n’a pas de méthode pour un plancher sur sol : saisissez son U, calculé ailleurs à partir du R affiché.',
  ),
};

function construction(table: Table<OpaqueData>) {
  const element = table.input({ ...asked(CERT_R_BASE.args.element), value: (item) => item.element });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    total: true,
    value: (item) => item.area,
  });
  const provenU = table.input({
    label: t('Proven U', 'U prouvé'),
    symbol: 'U',
    clause: cert('U.1'),
    accepts: TRANSMITTANCE,
    optional: true,
    value: (item) => item.provenU,
  });
  const open = f`${provenU}=""`;
  const wall = f`AND(${open},${is(element, 'outer wall', 'wall to unheated space', 'buried wall')})`;
  const structure = table.input({
    label: t('Built of', 'Composition'),
    clause: cert('U.3.3'),
    accepts: CERT_R_BASE.args.structure,
    default: 'unknown',
    when: open,
    value: (item) => item.structure,
  });
  const thickness = table.input({
    ...asked(CERT_R_BASE.args.thickness),
    symbol: 'd',
    when: f`AND(${wall},NOT(${is(structure, 'timber frame', 'light partition')}))`,
    value: (item) => item.thickness,
  });
  const { args } = CERT_R_OPAQUE;
  const airSpace = table.input({
    label: t('Air space', 'Lame d’air'),
    clause: cert('U.3.2'),
    accepts: args.air_space,
    default: 'none',
    when: open,
    value: (item) => item.airSpace,
  });
  const cavityWall = table.input({
    label: t('Cavity wall', 'Mur creux'),
    accepts: args.cavity_wall,
    default: 'no',
    when: wall,
    value: (item) => item.cavityWall,
  });
  const depth = table.input({
    label: t('Depth below ground', 'Profondeur enterrée'),
    symbol: 'z',
    accepts: args.depth,
    when: f`AND(${open},${is(element, 'buried wall', 'buried roof')})`,
    value: (item) => item.depth,
  });
  return { element, area, provenU, open, structure, thickness, airSpace, cavityWall, depth };
}

export function opaqueElements(book: Book, building: Term, items?: OpaqueData[]) {
  const list = book.list({ id: 'elements', items, rows: 10, required: true });
  const built = construction(
    book
      .sheet(ELEMENTS_SHEET)
      .table(list, { name: { label: t('Element', 'Paroi'), value: (item) => item.name } }),
  );
  const { element, area, provenU, open, structure, thickness, airSpace, cavityWall, depth } = built;
  const insulated = insulation(book, list, built, building);

  const table = book.sheet(U_SHEET).table(list);
  const base = table.calc({
    label: t('Base resistance', 'Résistance de base'),
    symbol: 'R_base',
    when: open,
    formula: call(CERT_R_BASE, { element, structure, thickness: maybe(thickness) }),
    enteredInstead: { accepts: RESISTANCE },
  });
  const placed = { element, air_space: airSpace, depth: maybe(depth) };
  const r = table.calc({
    label: t('Total resistance', 'Résistance totale'),
    symbol: 'R',
    when: open,
    formula: call(CERT_R_OPAQUE, { ...placed, ...insulated, r_base: base, cavity_wall: maybe(cavityWall) }),
    enteredInstead: { accepts: RESISTANCE },
  });
  const onGround = is(element, 'floor on ground');
  const floorU = table.input({
    label: t('U of a floor on the ground', 'U d’un plancher sur sol'),
    symbol: 'U',
    clause: cert('U.2.2'),
    accepts: TRANSMITTANCE,
    when: f`AND(${open},${onGround})`,
    value: (item) => item.floorU,
  });
  const u = table.calc({
    label: t('Thermal transmittance', 'Valeur U'),
    symbol: 'U',
    decimals: 2,
    result: true,
    formula: iff(open, iff(onGround, floorU, call(CERT_U_OPAQUE, { ...placed, r })), f`ROUND(${provenU},2)`),
  });
  offer(book, LINKS.opaqueU, u.all);
  const transfer = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'U·A',
    unit: 'W/K',
    total: true,
    formula: f`${u}*${area}`,
  });
  return { area: area.total, transfer: transfer.total };
}
