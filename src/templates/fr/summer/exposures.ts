import { t } from '../../../core/text';
import type { Measure } from '../../../functions/arguments';
import { FR_IRRADIANCE } from '../../../functions/fr/summer/climate';
import { FAR_WALL, FINS, HORIZON, OVERHANG } from '../../../functions/fr/summer/fields';
import { thE } from '../../../methods/fr/sources';
import { HOURS } from '../../../methods/fr/summer/periodic-day';
import { type Book, call, f, given, type SheetBuilder, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import type { Series } from '../../kit/series';
import { span } from '../../kit/span';
import { caption, columnsOf, type Example, listTable } from '../entries';
import type { Zone } from './building';

export const EXPOSURES_SHEET = {
  name: t('Exposures', 'Expositions'),
  intro: t(
    'Name each way in which the envelope faces the sun; walls and windows then choose theirs. A window with masks of its own needs its own row. Leave the masks empty where there are none.',
    'Nommez chaque exposition de l’enveloppe au soleil ; parois et baies choisissent ensuite la leur. Une baie qui a ses propres masques demande sa propre ligne. Laissez vides les masques absents.',
  ),
};

export const SUN_SHEET = {
  name: t('Sun', 'Soleil'),
  title: t('Sun on each exposure', 'Soleil sur chaque exposition'),
  intro: t(
    'Irradiance I_sr in W/m², masks included, in the solar hour that ends at the time shown (Th-E 2000 §3.2.3.3.5).',
    'Rayonnement solaire I_sr en W/m², masques compris, pendant l’heure solaire qui finit à l’heure indiquée (Th-E 2000 §3.2.3.3.5).',
  ),
};

export function exposures(book: Book, sheet: SheetBuilder, example: Example | undefined) {
  const { args } = FR_IRRADIANCE;
  const { list, table, column } = listTable(book, sheet, example, {
    id: 'exposures',
    title: t(
      'Planes (south 0°, west 90°, north 180°, east 270°; a wall slopes 90°)',
      'Plans (sud 0°, ouest 90°, nord 180°, est 270° ; un mur est incliné à 90°)',
    ),
    item: t('Exposure', 'Exposition'),
    rows: 7,
    required: true,
  });
  const orientation = column('orientation', {
    ...caption('Orientation', 'Orientation', 'α'),
    accepts: args.orientation,
  });
  const slope = column('slope', { ...caption('Slope', 'Inclinaison', 'β'), accepts: args.slope });

  const near = columnsOf(
    sheet.table(list, {
      title: t(
        'Near masks of a vertical plane; left and right are seen from outside',
        'Masques proches d’un plan vertical ; gauche et droite vues de l’extérieur',
      ),
    }),
  );
  const far = columnsOf(
    sheet.table(list, {
      title: t(
        'Far masks: a facing wall, or the horizon in four sectors of 45°',
        'Masques lointains : un plan vertical en face, ou l’horizon en quatre tranches de 45°',
      ),
    }),
  );
  const masks =
    (add: typeof near, clause: string) => (id: string, words: Caption, accepts: Measure, when?: Term) =>
      add(id, { ...words, clause: thE(clause), accepts, optional: !when, when, width: 12 });

  const above = masks(near, '3.2.3.3.2');
  const depth = above('overhang', caption('Overhang, depth', 'Auvent, débord', 'd_hm'), OVERHANG.depth);
  const overhang = span(
    depth,
    above(
      'overhang_offset',
      caption('Overhang, distance above', 'Auvent, distance', 'd_hp'),
      OVERHANG.offset,
    ),
    above(
      'height',
      caption('Height of the plane', 'Hauteur de la paroi', 'h_p'),
      OVERHANG.height,
      given(depth),
    ),
  );

  const beside = masks(near, '3.2.3.3.1');
  const left = beside('left', caption('Left fin, depth', 'Joue gauche, débord', 'd_vg'), FINS.depth_left);
  const leftOffset = beside(
    'left_offset',
    caption('Left fin, distance', 'Joue gauche, distance', 'd_pg'),
    FINS.offset_left,
  );
  const right = beside('right', caption('Right fin, depth', 'Joue droite, débord', 'd_vd'), FINS.depth_right);
  const fins = span(
    left,
    leftOffset,
    right,
    beside(
      'right_offset',
      caption('Right fin, distance', 'Joue droite, distance', 'd_pd'),
      FINS.offset_right,
    ),
    beside(
      'width',
      caption('Width of the plane', 'Largeur de la paroi', 'l_p'),
      FINS.width,
      f`OR(${given(left)},${given(right)})`,
    ),
  );

  const facing = masks(far, '3.2.3.3.3');
  const height = facing(
    'wall_height',
    caption('Wall, height above the centre', 'Plan, hauteur au-dessus du centre', 'h_pE'),
    FAR_WALL.height,
  );
  const farWall = span(
    height,
    facing(
      'wall_distance',
      caption('Wall, distance', 'Plan, distance', 'd_E'),
      FAR_WALL.distance,
      given(height),
    ),
  );
  const sectors = [
    caption('Horizon, far left', 'Horizon, tout à gauche', 'γ_1'),
    caption('Horizon, left', 'Horizon, à gauche', 'γ_2'),
    caption('Horizon, right', 'Horizon, à droite', 'γ_3'),
    caption('Horizon, far right', 'Horizon, tout à droite', 'γ_4'),
  ].map((words, index) => masks(far, '3.2.3.3.4')(`horizon_${index + 1}`, words, HORIZON.first));

  /** An input of the exposure that has this name. */
  const of = (cells: typeof slope) => (name: Term) => f`INDEX(${cells.all},MATCH(${name},${table.names},0))`;
  return {
    list,
    /** The column by which a wall or window chooses its exposure. */
    choice: { ...caption('Exposure', 'Exposition'), accepts: { among: table.names } },
    slopeOf: of(slope),
    orientationOf: of(orientation),
    plane: { orientation, slope, overhang, fins, far_wall: farWall, horizon: span(...sectors) },
  };
}

export type Planes = ReturnType<typeof exposures>;

/** Returns the block of exposures by hours. */
export function sun(sheet: SheetBuilder, { climate }: Zone, { list, plane }: Planes, hours: Series): Term {
  const table = sheet.table(list);
  const columns = HOURS.map((hour, index) =>
    table.calc({
      ...caption(`${hour} h`, `${hour} h`, 'I_sr'),
      unit: '',
      clause: undefined,
      decimals: 0,
      width: 5.5,
      formula: call(FR_IRRADIANCE, { hour: hours.keyAt(index), climate, ...plane }),
    }),
  );
  // What stops one hour of an exposure stops them all, so the two ends stand for the block.
  return span(
    ...columns.filter((_, index) => index === 0 || index === HOURS.length - 1).map(({ all }) => all),
  );
}
