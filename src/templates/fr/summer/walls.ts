import { t } from '../../../core/text';
import { FR_SF_OPAQUE, FR_U_SUMMER } from '../../../functions/fr/summer/walls';
import { AREA, FRACTION, LENGTH, TRANSMITTANCE } from '../../../functions/measures';
import { thE } from '../../../methods/fr/sources';
import { type Book, call, f, iff, is, type SheetBuilder, type Table, type Term } from '../../kit';
import { caption, type Entries, type Example, listTable } from '../entries';
import type { Zone } from './building';
import type { Planes } from './exposures';

export const WALLS_SHEET = {
  name: t('Walls', 'Parois'),
  title: t('Opaque walls, roofs and thermal bridges', 'Parois opaques et ponts thermiques'),
  intro: t(
    'Areas without the windows. A part up to 12 cm thick is light. If orientations are unknown, share walls and bridges equally between north, east, south and west.',
    'Surfaces hors baies. Un composant de 12 cm au plus est léger. Si les orientations sont inconnues, répartissez murs et ponts également entre nord, est, sud et ouest.',
  ),
};

const MASS = {
  ...caption('Light or heavy', 'Léger ou lourd'),
  accepts: { choices: { light: { fr: 'léger', nl: 'licht' }, heavy: { fr: 'lourd', nl: 'zwaar' } } },
};
const ABSORPTANCE = {
  ...caption('Absorptance', 'Coefficient d’absorption', 'α'),
  clause: thE('7.3.4'),
  accepts: FRACTION,
  decimals: 2,
};

/** Adds the summer U of a wall or window. */
export const summerU = (table: Table<Entries>, { inWinter }: Zone, u: Term, slope: Term): Term =>
  table.calc({
    ...caption('Summer U', 'U d’été', 'U_été'),
    formula: iff(inWinter, call(FR_U_SUMMER, { u_winter: u, slope }), u),
  });

interface Part {
  /** S_f of a surface, or s of a length. */
  notation: { symbol: string; unit: string };
  extent: Term;
  coefficient: Term;
  absorptance: Term;
  isHeavy: Term;
}

/** Adds a part's loss and solar aperture, and returns them as whole columns. */
function losses(table: Table<Entries>, { notation, extent, coefficient, absorptance, isHeavy }: Part) {
  const clause = thE('2.1.3');
  const factor = table.calc({
    ...caption('Solar factor', 'Facteur solaire'),
    ...notation,
    decimals: 4,
    formula: call(FR_SF_OPAQUE, { absorptance, coefficient }),
  });
  const loss = table.calc({
    ...caption('Heat loss', 'Déperditions', 'H'),
    unit: 'W/K',
    clause,
    formula: f`${extent}*${coefficient}`,
    total: true,
  });
  const aperture = table.calc({
    ...caption('Solar aperture', 'Surface solaire'),
    unit: 'm²',
    clause,
    decimals: 3,
    formula: f`${extent}*${factor}`,
  });
  const heavy = table.calc({
    ...caption('Heavy (1) or light (0)', 'Lourd (1) ou léger (0)'),
    decimals: 0,
    formula: f`IF(${isHeavy},1,0)`,
  });
  return { loss: loss.all, aperture: aperture.all, heavy: heavy.all };
}

export function walls(
  book: Book,
  sheet: SheetBuilder,
  zone: Zone,
  planes: Planes,
  example: Example | undefined,
) {
  const wall = listTable(book, sheet, example, {
    id: 'walls',
    title: t('Walls and roofs', 'Murs et toitures'),
    item: t('Wall or roof', 'Paroi'),
    rows: 8,
    required: true,
  });
  const wallResults = sheet.table(wall.list, {
    title: t('Walls and roofs in summer', 'Murs et toitures en été'),
  });
  const bridge = listTable(book, sheet, example, {
    id: 'bridges',
    title: t('Thermal bridges', 'Ponts thermiques'),
    item: t('Bridge', 'Pont thermique'),
    rows: 4,
  });
  const bridgeResults = sheet.table(bridge.list, {
    title: t('Thermal bridges in summer', 'Ponts thermiques en été'),
  });
  const figures = sheet.form();
  const clause = thE('7.3.4');
  const ofWalls = figures.constant({
    ...caption('Default absorptance of a wall', 'Coefficient d’absorption par défaut d’un mur'),
    clause,
    value: 0.5,
  });
  const ofRoofs = figures.constant({
    ...caption('Default absorptance of a roof', 'Coefficient d’absorption par défaut d’une toiture'),
    clause,
    value: 0.7,
  });
  const upright = figures.constant({
    ...caption('Least slope of a wall', 'Inclinaison minimale d’un mur'),
    unit: '°',
    clause: thE('7.3.3'),
    value: 60,
  });

  const wallExposure = wall.column('exposure', planes.choice);
  const area = wall.column('area', { ...caption('Area', 'Surface', 'A'), accepts: AREA, total: true });
  const u = wall.column('u', { ...caption('U-value', 'Coefficient U', 'U'), accepts: TRANSMITTANCE });
  const wallMass = wall.column('mass', MASS);
  const slope = wallResults.calc({
    ...caption('Slope', 'Inclinaison', 'β'),
    unit: '°',
    formula: planes.slopeOf(wallExposure),
  });
  const wallLosses = losses(wallResults, {
    notation: { symbol: 'S_f', unit: '' },
    extent: area,
    coefficient: summerU(wallResults, zone, u, slope),
    absorptance: wall.column('absorptance', {
      ...ABSORPTANCE,
      default: f`IF(${slope}>=${upright},${ofWalls},${ofRoofs})`,
    }),
    isHeavy: is(wallMass, 'heavy'),
  });

  const bridgeExposure = bridge.column('exposure', planes.choice);
  const bridgeLosses = losses(bridgeResults, {
    notation: { symbol: 's', unit: 'm' },
    extent: bridge.column('length', {
      ...caption('Length', 'Longueur', 'l'),
      accepts: LENGTH,
      total: true,
      decimals: 1,
    }),
    coefficient: bridge.column('psi', {
      ...caption('Ψ-value', 'Coefficient Ψ', 'Ψ'),
      accepts: { unit: 'W/(m·K)', above: 0, max: 5 },
    }),
    isHeavy: is(bridge.column('mass', MASS), 'heavy'),
    absorptance: bridge.column('absorptance', { ...ABSORPTANCE, default: 0.5 }),
  });
  return [
    { exposure: wallExposure.all, ...wallLosses },
    { exposure: bridgeExposure.all, ...bridgeLosses },
  ];
}

export type Opaque = ReturnType<typeof walls>;
