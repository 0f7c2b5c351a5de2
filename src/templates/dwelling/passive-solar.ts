import { t, type Text } from '../../core/text';
import { G_EFF } from '../../functions/be-per/blinds';
import { AREA, FRACTION } from '../../functions/measures';
import type { Balance } from '../../methods/be-per/balances';
import { per } from '../../methods/be-per/source';
import { insolationOn, type PlaneData, planeInputs } from '../heating/planes';
import { call, cases, type ColumnTerm, f, is, type List, MONTH, type Table, type Term } from '../kit';
import type { Context } from './context';
import {
  asker,
  firstTable,
  type Named,
  numbered,
  ofBalance,
  pick,
  reference,
  type Register,
  register,
} from './lists';
import type { Sectors } from './sectors';
import { glazedGains, type ProtectedGlazing, type SolarFigures } from './solar-gains';

interface InSector extends Named {
  sector?: Text;
}

export interface SunspaceData extends InSector {
  b: number;
  bSummer: number;
}

export interface SunspaceGlazing extends Named, ProtectedGlazing {
  space?: Text;
}

export interface SolarWallData extends InSector, PlaneData {
  area: number;
  gDiffuse: number;
  gNormal: number;
  rTransparent: number;
  rOpaque: number;
  rAir?: number;
  absorptance?: number;
}

export interface BehindSpace {
  behind?: { method: 'simplified' | 'detailed'; space?: Text; transmission?: number };
}

export interface PassiveSolarData {
  sunspaces?: SunspaceData[];
  sunspaceGlazing?: SunspaceGlazing[];
  solarWalls?: SolarWallData[];
}

/** A part of the month's solar gains of the sector in this row. */
export type SectorGains = (balance: Balance) => Term;

const METHODS = {
  no: { fr: 'non', nl: 'nee' },
  simplified: { fr: 'simplifié', nl: 'vereenvoudigd' },
  detailed: { fr: 'détaillé', nl: 'gedetailleerd' },
};

const SECTOR_NUMBER = t('Sector no.', 'N° du secteur');
const SPACE = t('Space, if not the first', 'Espace, sauf le premier');

const sectorOf = <Item extends InSector>(table: Table<Item>, to: Register<unknown>) =>
  reference(table, {
    label: t('Sector, if not the first', 'Secteur, sauf le premier'),
    to,
    value: (item) => item.sector,
  });

const weighted = (sector: ColumnTerm, number: Term, weight: ColumnTerm, gains: ColumnTerm) =>
  f`SUMPRODUCT(--(${sector.all}=${number}),${weight.all},${gains.all})`;

const bySeason = (column: (balance: Balance) => ColumnTerm) => {
  const [heating, summer] = [column('heating'), column('overheating')];
  return (balance: Balance) => (balance === 'heating' ? heating : summer);
};

const inSeason = (label: Text, balance: Balance) =>
  balance === 'heating' ? ofBalance(label, balance) : t(`${label.en}, summer`, `${label.fr}, été`);

/** The unheated spaces that are treated in detail, and the share 1 − b of their sun that reaches the sectors. */
export function sunspaces(
  { book, sheets }: Context,
  sectors: Sectors,
  figures: SolarFigures,
  data?: PassiveSolarData,
) {
  const list = book.list({ id: 'sunspaces', items: data?.sunspaces, rows: 1 });
  const table = firstTable(
    sheets.passiveSolar,
    list,
    t('Unheated space', 'Espace non chauffé'),
    t(
      'Sunlit unheated spaces, treated in detail (b from “Unheated spaces”)',
      'Espaces non chauffés ensoleillés, traités en détail (b de « Espaces non chauffés »)',
    ),
  );
  const chosen = sectorOf(table, sectors);
  const factor = (key: 'b' | 'bSummer', balance: Balance) =>
    asker(table)(key, {
      label: inSeason(t('Reduction factor', 'Facteur de réduction'), balance),
      symbol: 'b',
      clause: per('A.2'),
      accepts: FRACTION,
    });
  const [b, bSummer] = [factor('b', 'heating'), factor('bSummer', 'overheating')];
  const spaces = register(table, list);
  const sector = numbered(table, SECTOR_NUMBER, chosen);
  const bOf = (balance: Balance, space: Term) => pick(balance === 'heating' ? b : bSummer, space);

  const panes = book.list({ id: 'sunspace_glazing', items: data?.sunspaceGlazing, rows: 1 });
  const paneTable = firstTable(
    sheets.passiveSolar,
    panes,
    t('Outer glazing', 'Vitrage extérieur'),
    t('Their outer glazing', 'Leurs vitrages extérieurs'),
  );
  const space = reference(paneTable, { label: SPACE, to: spaces, value: (item) => item.space });
  const noSpace = t('list its unheated space first', 'listez d’abord son espace non chauffé');
  paneTable.refuse(f`${spaces.count}=0`, noSpace);
  const title = t('Outer glazing of unheated spaces', 'Vitrages extérieurs des espaces non chauffés');
  const entering = glazedGains(
    { list: panes, inputs: sheets.passiveSolar, steps: sheets.sun, title },
    figures,
  );
  const paneSector = numbered(entering.table, SECTOR_NUMBER, pick(sector, space));
  const share = bySeason((balance) =>
    entering.table.calc({
      label: inSeason(t('Share passed on', 'Part transmise'), balance),
      symbol: '1−b',
      clause: per('A.2'),
      formula: f`1-${bOf(balance, space)}`,
    }),
  );
  const gains: SectorGains = (balance) =>
    weighted(paneSector, sectors.number, share(balance), entering.gains[balance]);
  return { spaces, bOf, noSpace, gains };
}

export interface SunlitWindows<Item> {
  list: List<Item>;
  /** The name of each window's sector. */
  sector: Term;
  glazed: { table: Table<Item>; gains: Record<Balance, ColumnTerm> };
}

/**
 * The windows' part of the gains. Behind a space treated in detail, a window lets in what the outer glazing passes;
 * the space has then absorbed that much less, of which 1 − b would have come in, so b of it is new (§A.2).
 */
export function windowGains<Item extends BehindSpace>(
  { sheets }: Context,
  sectors: Sectors,
  windows: SunlitWindows<Item>,
  { spaces, bOf, noSpace }: ReturnType<typeof sunspaces>,
  soiling: Term,
): SectorGains {
  const table = sheets.passiveSolar.table(windows.list, {
    title: t('Windows that face an unheated space', 'Fenêtres donnant sur un espace non chauffé'),
  });
  const method = table.input({
    label: t('Faces one', 'Donne sur un tel espace'),
    clause: per('annex A'),
    accepts: { choices: METHODS },
    default: 'no',
    value: (item) => item.behind?.method,
  });
  const when = is(method, 'detailed');
  const space = reference(table, { label: SPACE, to: spaces, when, value: (item) => item.behind?.space });
  const transmission = table.input({
    label: t('Outer wall opposite; 0 if opaque', 'Paroi extérieure en face ; 0 si opaque'),
    symbol: 'F_F·g',
    clause: per('A.2'),
    accepts: FRACTION,
    when,
    value: (item) => item.behind?.transmission,
  });
  table.refuse(f`AND(${when},${spaces.count}=0)`, noSpace);
  const { table: steps, gains } = windows.glazed;
  const sector = numbered(steps, SECTOR_NUMBER, f`MATCH(${windows.sector},${sectors.names},0)`);
  const weight = bySeason((balance) =>
    steps.calc({
      label: inSeason(t('Share that counts', 'Part comptée'), balance),
      clause: per('annex A'),
      formula: cases(method, {
        no: f`1`,
        simplified: balance === 'heating' ? f`0` : f`1`,
        detailed: f`${soiling}*${transmission}*${bOf(balance, space)}`,
      }),
    }),
  );
  return (balance) => weighted(sector, sectors.number, weight(balance), gains[balance]);
}

export function solarWalls(
  { book, sheets }: Context,
  sectors: Sectors,
  figures: SolarFigures,
  items?: SolarWallData[],
): SectorGains {
  const list = book.list({ id: 'solar_walls', items, rows: 1 });
  const table = firstTable(
    sheets.passiveSolar,
    list,
    t('Solar wall', 'Mur solaire'),
    t('Unventilated solar walls', 'Murs solaires non ventilés'),
  );
  const chosen = sectorOf(table, sectors);
  const [ask, { args }] = [asker(table), G_EFF];
  const area = ask('area', {
    label: t('Transparent area', 'Surface transparente'),
    symbol: 'A_ps,g',
    accepts: AREA,
  });
  const wall = {
    g_diffuse: ask('gDiffuse', {
      label: t('Solar factor, diffuse', 'Facteur solaire, diffus'),
      symbol: 'g_t,h',
      accepts: args.g_diffuse,
    }),
    g_normal: ask('gNormal', {
      label: t('Solar factor, normal', 'Facteur solaire, normal'),
      symbol: 'g_t,⊥',
      accepts: args.g_normal,
    }),
    r_transparent: ask('rTransparent', {
      label: t('Transparent part', 'Partie transparente'),
      symbol: 'R_t',
      accepts: args.r_transparent,
    }),
    r_air: ask('rAir', {
      label: t('Air layer', 'Lame d’air'),
      symbol: 'R_al',
      accepts: args.r_air,
      optional: true,
    }),
    r_opaque: ask('rOpaque', {
      label: t('Opaque part', 'Partie opaque'),
      symbol: 'R_i',
      accepts: args.r_opaque,
    }),
    absorptance: ask('absorptance', {
      label: t('Absorptance, unless built in', 'Absorption, sauf si intégrée'),
      symbol: 'α',
      accepts: args.absorptance,
      optional: true,
    }),
  };
  const sector = numbered(table, SECTOR_NUMBER, chosen);
  const plane = planeInputs(sheets.passiveSolar.table(list));
  const factor = sheets.sun.table(list, { title: t('Solar walls', 'Murs solaires') }).monthly({
    label: t('Effective solar factor', 'Facteur solaire effectif'),
    symbol: 'g_eff',
    formula: call(G_EFF, { month: MONTH, orientation: plane.faces.orientation, ...wall }),
  });
  const insolation = bySeason((balance) =>
    sheets.sun.table(list).monthly({
      label: inSeason(t('Insolation', 'Ensoleillement'), balance),
      symbol: 'I_s',
      formula: insolationOn(plane, balance === 'heating' ? figures.obstacle : figures.summerObstacle),
    }),
  );
  return (balance) =>
    f`SUMPRODUCT(--(${sector.all}=${sectors.number}),${area.all},${factor.all},${insolation(balance).all})`;
}
