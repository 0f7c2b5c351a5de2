import { withClause } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { B_CELLAR } from '../../functions/be-transmission/unheated';
import { AREA, FRACTION, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, f, iff, is, later, type SheetBuilder, type Term } from '../kit';
import { found, lookedUp } from '../kit/by-name';
import { LINKS } from '../specifications/links';
import type { Constructions } from './constructions';
import type { Ground } from './ground';
import { lossColumns } from './losses';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';
import {
  CELLAR_SIDES,
  CRAWL_SPACE_SIDES,
  ELEMENT_KINDS,
  FACTOR,
  LOSS,
  NOT_UNHEATED,
  OTHER_SIDE,
  SIDES,
  SPACE,
  U_USED,
} from './sides';
import type { Unheated } from './unheated';

export interface ElementData extends InSector {
  name: Text;
  kind?: keyof typeof ELEMENT_KINDS;
  side?: keyof typeof SIDES;
  space?: Text;
  area: number;
  construction?: Text;
  /** In place of a construction. */
  u?: number;
}

export const ELEMENTS_SHEET = {
  name: t('Elements', 'Parois'),
  title: t('Opaque elements', 'Parois opaques'),
  intro: t(
    'Walls, roofs, floors and opaque doors around the heated volume, on exterior dimensions and without their windows. Those to heated neighbours lose no heat, but have a limit. Ground, cellars and unheated spaces take the simplified methods, unless you detail them on their own sheets.',
    'Murs, toitures, planchers et portes opaques autour du volume chauffé, en dimensions extérieures et sans leurs fenêtres. Les parois vers des voisins chauffés ne perdent rien, mais ont une limite. Sol, caves et espaces non chauffés suivent les méthodes simplifiées, sauf si vous les détaillez sur leurs feuilles.',
  ),
};

export function elements(
  book: Book,
  sheet: SheetBuilder,
  { buildUps, spaces, sectors }: { buildUps: Constructions; spaces: Term; sectors?: Sectors },
  items?: ElementData[],
) {
  const list = book.list({ id: 'elements', items, rows: 12 });
  const table = sheet.table(list, { name: { label: t('Element', 'Paroi'), value: (item) => item.name } });
  const chosen = sectorInput(table, sectors);
  const kind = lookedUp(table, {
    label: t('Type', 'Type'),
    accepts: { choices: ELEMENT_KINDS },
    default: 'wall',
    value: (item) => item.kind,
  });
  const side = lookedUp(table, {
    label: OTHER_SIDE,
    accepts: { choices: SIDES },
    default: 'outside',
    width: 20,
    value: (item) => item.side,
  });
  const area = lookedUp(table, {
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    value: (item) => item.area,
  });
  const construction = lookedUp(table, {
    label: t('Construction', 'Composition'),
    accepts: { among: buildUps.names },
    when: later(() => fromLayers),
    value: (item) => item.construction,
  });
  const knownU = lookedUp(table, {
    label: t('or known U', 'ou U connu'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    optional: true,
    link: LINKS.opaqueU,
    value: (item) => item.u,
  });
  const fromLayers: Term = f`${knownU}=""`;
  const space = table.input({ ...SPACE, accepts: { among: spaces }, value: (item) => item.space });
  table.refuse(f`AND(${space}<>"",NOT(${is(side, 'unheated space')}))`, NOT_UNHEATED);

  const boundary = { ...buildUps.boundary.of(construction), choices: buildUps.boundary.choices };
  const differs = f`NOT(IF(${is(side, 'ground')},${is(boundary, 'ground')},IF(${is(side, 'outside')},${is(boundary, 'outside')},${is(boundary, 'inside')})))`;
  table.refuse(
    f`IF(${fromLayers},AND(${boundary}<>"",${differs}),FALSE)`,
    t(
      'its other side is not its construction’s cold side',
      'son autre côté n’est pas le côté froid de sa composition',
    ),
  );
  const u = table.calc({ ...U_USED, formula: iff(fromLayers, found(buildUps.u, construction), knownU) });
  return { list, table, chosen, kind, side, area, construction, knownU, fromLayers, space, u };
}

export type Elements = ReturnType<typeof elements>;

interface Surroundings {
  buildUps: Constructions;
  ground: Ground;
  unheated: Unheated;
  /** The b of elements against soil in the junctions' surcharge. */
  soilFactor: Term;
  sectors?: Sectors;
}

/** Each element's temperature factor and losses, worked out on `sheet` and shown beside its inputs. */
export function elementLosses(sheet: SheetBuilder, opaque: Elements, around: Surroundings) {
  const { table, kind, side, area, construction, knownU, fromLayers, space, u } = opaque;
  const { buildUps, ground, unheated } = around;
  const isDetailed = ground.details(table.name);
  table.refuse(
    f`AND(${is(side, 'ground')},NOT(${is(kind, 'floor')}),NOT(${isDetailed}))`,
    withClause(
      t('a buried wall needs a row on the Ground sheet', 'un mur enterré exige une ligne sur la feuille Sol'),
      drt('15.2.3'),
    ),
  );
  const work = sheet.table(opaque.list, { title: t('Opaque elements', 'Parois opaques') });
  const sector = sectorUsed(work, opaque.chosen, around.sectors);
  const overVoid = is(side, ...CELLAR_SIDES, ...CRAWL_SPACE_SIDES);
  const ofVoid = work.calc({
    label: t('Default factor of a cellar', 'Facteur par défaut d’une cave'),
    symbol: 'b_U',
    when: overVoid,
    formula: call(B_CELLAR, { space: side }),
  });
  const ofGround = ground.transmittance(table.name);
  const aboveGround = iff(
    f`${space}<>""`,
    found(unheated.b, space),
    f`IF(${is(side, 'heated neighbour')},0,1)`,
  );
  const simplified = iff(is(side, 'ground'), f`1/(${u}+1)`, iff(overVoid, ofVoid, aboveGround));
  const factor = work.calc({
    ...FACTOR,
    symbol: 'b, a',
    clause: drt('14, 15, 16.1'),
    formula: iff(
      isDetailed,
      iff(fromLayers, f`${ofGround}*${found(buildUps.total, construction)}`, f`${ofGround}/${knownU}`),
      simplified,
    ),
    enteredInstead: { accepts: FRACTION },
  });
  const losses = lossColumns(work, {
    lossArea: f`IF(${is(side, 'heated neighbour')},0,${area})`,
    factor: f`IF(${is(side, 'ground')},${around.soilFactor},${factor})`,
    loss: f`${factor}*${u}*${area}`,
    isSheltered: f`AND(${is(side, 'unheated space')},${space}="")`,
  });
  table.calc({ ...FACTOR, symbol: 'b, a', formula: factor });
  table.calc({ ...LOSS, symbol: 'b·U·A', formula: losses.loss, total: true });
  return { ...losses, sector, factor };
}
