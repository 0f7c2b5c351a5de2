import { t, type Text } from '../../core/text';
import { G_EFF } from '../../functions/be-per/blinds';
import { AREA, FRACTION } from '../../functions/measures';
import type { Balance } from '../../methods/be-per/balances';
import { per } from '../../methods/be-per/source';
import { CHOSEN_SECTOR } from '../envelope/sectors';
import type { Unheated } from '../envelope/unheated';
import type { WindowDetails } from '../envelope/windows';
import { insolationOn, type PlaneData, planeInputs } from '../heating/planes';
import { call, type ColumnTerm, f, iff, type List, MONTH, type Table, type Term } from '../kit';
import { found } from '../kit/by-name';
import { firstTable, type Named, reference, type Register } from '../kit/by-number';
import { asker, numbered } from '../kit/columns';
import type { SharedContext } from './context';
import { ofBalance } from './shared';
import type { GlazedList, Obstacles, ProtectedGlazing } from './solar-gains';

interface InSector extends Named {
  sector?: Text;
}

export interface SunspaceGlazing extends InSector, ProtectedGlazing {
  space: Text;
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
  /** F_F·g of the outer wall opposite a window to an unheated space. */
  outerTransmission?: number;
}

export interface PassiveSolarData {
  sunspaceGlazing?: SunspaceGlazing[];
  solarWalls?: SolarWallData[];
}

/** A part of the month's solar gains of the sector in this row. */
export type SectorGains = (balance: Balance) => Term;

/** The sectors, or whatever else the gains are summed by. */
type Gainers = Pick<Register<unknown>, 'names' | 'number'> & { chosenAs?: Text; numberedAs?: Text };

const SECTOR_NUMBER = t('Sector no.', 'N° du secteur');

const sectorOf = <Item extends InSector>(table: Table<Item>, to: Gainers) =>
  reference(table, {
    label: to.chosenAs ?? CHOSEN_SECTOR,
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

/** The share 1 − b of the sun in the unheated spaces that are described in detail, which reaches the sectors (§A.2). */
export function sunspaces(
  { book, sheets }: SharedContext,
  sectors: Gainers,
  { unheated: spaces, described }: { unheated: Unheated; described: Term },
  gainsThrough: (glazed: GlazedList<SunspaceGlazing>) => SunlitWindows<SunspaceGlazing>['glazed'],
  items?: SunspaceGlazing[],
): SectorGains {
  const list = book.list({ id: 'sunspace_glazing', items, rows: 1 });
  const table = firstTable(
    sheets.passiveSolar,
    list,
    t('Outer glazing', 'Vitrage extérieur'),
    t('Outer glazing of the spaces on “Unheated spaces”', 'Vitrages extérieurs des « Espaces non chauffés »'),
  );
  const space = asker(table)('space', {
    label: t('Unheated space', 'Espace non chauffé'),
    accepts: { among: spaces.names },
  });
  const chosen = sectorOf(table, sectors);
  table.refuse(
    f`NOT(${described})`,
    t('b needs the envelope element by element', 'b demande l’enveloppe paroi par paroi'),
  );
  const title = t('Outer glazing of unheated spaces', 'Vitrages extérieurs des espaces non chauffés');
  const entering = gainsThrough({ list, inputs: sheets.passiveSolar, steps: sheets.sun, title });
  const sector = numbered(entering.table, sectors.numberedAs ?? SECTOR_NUMBER, chosen);
  const share = entering.table.calc({
    label: t('Share passed on', 'Part transmise'),
    symbol: '1−b',
    clause: per('A.2'),
    formula: f`1-${found(spaces.b, space)}`,
  });
  return (balance) => weighted(sector, sectors.number, share, entering.gains[balance]);
}

export interface SunlitWindows<Item> {
  list: List<Item>;
  /** The name of each window's sector, and the unheated space that it faces. */
  sector: Term;
  details: WindowDetails;
  glazed: { table: Table<Item>; gains: Record<Balance, ColumnTerm> };
}

/**
 * The windows' part of the gains. Behind a space described in detail, a window lets in what the outer glazing passes;
 * the space has then absorbed that much less, of which 1 − b would have come in, so b of it is new (§A.2).
 * Any other space takes all the sun in winter and none in summer (§A.1).
 */
export function windowGains<Item extends BehindSpace>(
  { sheets }: SharedContext,
  sectors: Gainers,
  windows: SunlitWindows<Item>,
  spaces: Unheated,
  soiling: Term,
): SectorGains {
  const { space, isSheltered } = windows.details;
  const when = f`${space}<>""`;
  const table = sheets.passiveSolar.table(windows.list, {
    title: t(
      'Windows that face an unheated space (see “Window details”)',
      'Fenêtres donnant sur un espace non chauffé (voir « Détails des fenêtres »)',
    ),
  });
  const transmission = table.input({
    label: t(
      'Solar transmission of the outer wall opposite; 0 if opaque',
      'Transmission solaire de la paroi extérieure en face ; 0 si opaque',
    ),
    symbol: 'F_F·g',
    clause: per('A.2'),
    accepts: FRACTION,
    when,
    value: (item) => item.outerTransmission,
  });
  const { table: steps, gains } = windows.glazed;
  const sector = numbered(
    steps,
    sectors.numberedAs ?? SECTOR_NUMBER,
    f`MATCH(${windows.sector},${sectors.names},0)`,
  );
  const weight = bySeason((balance) =>
    steps.calc({
      label: inSeason(t('Share of the gains that counts', 'Part des gains comptée'), balance),
      clause: per('annex A'),
      formula: iff(
        when,
        f`${soiling}*${transmission}*${found(spaces.b, space)}`,
        balance === 'heating' ? f`IF(${isSheltered},0,1)` : f`1`,
      ),
    }),
  );
  return (balance) => weighted(sector, sectors.number, weight(balance), gains[balance]);
}

export function solarWalls(
  { book, sheets }: SharedContext,
  sectors: Gainers,
  figures: Obstacles,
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
      label: t('Resistance, transparent part', 'Résistance, partie transparente'),
      symbol: 'R_t',
      accepts: args.r_transparent,
    }),
    r_air: ask('rAir', {
      label: t('Resistance, air layer', 'Résistance, lame d’air'),
      symbol: 'R_al',
      accepts: args.r_air,
      optional: true,
    }),
    r_opaque: ask('rOpaque', {
      label: t('Resistance, opaque part', 'Résistance, partie opaque'),
      symbol: 'R_i',
      accepts: args.r_opaque,
    }),
    absorptance: ask('absorptance', {
      label: t('Absorptance, unless the absorber is built in', 'Absorption, sauf absorbeur intégré'),
      symbol: 'α',
      accepts: args.absorptance,
      optional: true,
    }),
  };
  const sector = numbered(table, sectors.numberedAs ?? SECTOR_NUMBER, chosen);
  const plane = planeInputs(
    sheets.passiveSolar.table(list, {
      title: t(
        'Orientation and shading of the solar walls (south 0°, west 90°, east −90°)',
        'Orientation et ombrage des murs solaires (sud 0°, ouest 90°, est −90°)',
      ),
    }),
  );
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
