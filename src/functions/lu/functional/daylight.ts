import { t } from '../../../core/text';
import {
  DAYLIGHT,
  daylitHours,
  facadeDaylight,
  roofDaylight,
  roomDepth,
} from '../../../methods/lu/functional/daylight';
import { flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, LENGTH } from '../../measures';
import { ROOM_HEIGHT, YEARLY_HOURS, zone_area } from '../shared-arguments';

const windows = number(t('Window area', 'Surface des fenêtres'), AREA);
const window_height = number(t('Mean window height', 'Hauteur moyenne des fenêtres'), ROOM_HEIGHT);
const lintel_above_work = number(
  t('Lintel above the work plane', 'Linteau au-dessus du plan utile'),
  ROOM_HEIGHT,
);
const zone_height = number(t('Mean zone height', 'Hauteur moyenne de la zone'), ROOM_HEIGHT);
const room_depth = number(t('Characteristic room depth', 'Profondeur caractéristique du local'), LENGTH);

export const LU_ROOM_DEPTH = declare({
  id: 'LU_ROOM_DEPTH',
  help: t('Characteristic room depth of a zone', 'Profondeur caractéristique de local d’une zone'),
  clause: DAYLIGHT,
  args: {
    zone_area,
    zone_height,
    facades: optional(
      number(
        t(
          'All facades with their windows; blank without windows',
          'Toutes les façades, fenêtres comprises ; vide sans fenêtres',
        ),
        AREA,
      ),
    ),
  },
  unit: 'm',
  example: { args: [540, 3, 300], value: 6 },
  compute: ({ zone_area, zone_height, facades }, step) => roomDepth(zone_area, facades, zone_height, step),
});

export const LU_DAYLIGHT_WINDOW = declare({
  id: 'LU_DAYLIGHT_WINDOW',
  help: t('Window area above the work plane', 'Surface de fenêtre au-dessus du plan utile'),
  clause: DAYLIGHT,
  args: { windows, window_height, lintel_above_work },
  unit: 'm²',
  example: { args: [50, 2.5, 2], value: 40 },
  compute: ({ windows, window_height, lintel_above_work }, step) =>
    step('A_RB,TL', 'm²', DAYLIGHT, (Math.min(window_height, lintel_above_work) * windows) / window_height),
});

export const LU_DAYLIGHT_FACADE = declare({
  id: 'LU_DAYLIGHT_FACADE',
  help: t(
    'Floor area lit by the windows of one orientation',
    'Surface éclairée par les fenêtres d’une orientation',
  ),
  clause: DAYLIGHT,
  args: {
    windows,
    walls: number(t('Wall area', 'Surface des murs'), { unit: 'm²', min: 0, max: 1e6 }),
    window_height,
    lintel_above_work,
    zone_height,
    room_depth,
    punched: optional(flag(t('Separate windows, not a band', 'Fenêtres isolées, non en bande')), false),
  },
  unit: 'm²',
  example: { args: [40, 60, 2, 2, 3, 8, 'yes'], value: 112.5 },
  compute: ({ windows, walls, window_height, lintel_above_work, zone_height, room_depth, punched }, step) =>
    facadeDaylight(
      {
        windows,
        walls,
        windowHeight: window_height,
        lintelAboveWork: lintel_above_work,
        zoneHeight: zone_height,
        roomDepth: room_depth,
        punched,
      },
      step,
    ),
});

export const LU_DAYLIGHT_ROOF = declare({
  id: 'LU_DAYLIGHT_ROOF',
  help: t('Floor area lit by rooflights', 'Surface éclairée par des puits de lumière'),
  clause: DAYLIGHT,
  args: {
    rooflights: number(t('Rooflight area', 'Surface des puits de lumière'), AREA),
    room_depth,
    ceiling_above_work: number(
      t('Ceiling above the work plane', 'Plafond au-dessus du plan utile'),
      ROOM_HEIGHT,
    ),
    shed_slope: optional(
      number(
        t(
          'Slope of shed glazing; blank if horizontal',
          'Inclinaison du vitrage en shed ; vide à l’horizontale',
        ),
        { unit: '°', above: 0, max: 90 },
      ),
    ),
  },
  unit: 'm²',
  example: { args: [18, 20, 4], value: 100 },
  compute: ({ rooflights, room_depth, ceiling_above_work, shed_slope }, step) =>
    roofDaylight(rooflights, room_depth, ceiling_above_work, shed_slope, step),
});

export const LU_DAYLIGHT_HOURS = declare({
  id: 'LU_DAYLIGHT_HOURS',
  help: t(
    'Lighting hours where window light and roof light overlap',
    'Durée d’éclairage avec chevauchement des zones éclairées par fenêtres et puits de lumière',
  ),
  clause: DAYLIGHT,
  args: {
    zone_area,
    facade_area: number(t('Area lit by windows', 'Surface éclairée par les fenêtres'), AREA),
    facade_hours: number(t('Lighting hours by the windows', 'Durée d’éclairage côté fenêtres'), YEARLY_HOURS),
    roof_area: number(t('Area lit by rooflights', 'Surface éclairée par les puits de lumière'), AREA),
    roof_hours: number(
      t('Lighting hours under the rooflights', 'Durée d’éclairage sous les puits de lumière'),
      YEARLY_HOURS,
    ),
  },
  unit: 'h',
  example: { args: [100, 60, 1000, 70, 500], value: 650 },
  compute: ({ zone_area, facade_area, facade_hours, roof_area, roof_hours }, step) =>
    daylitHours(
      zone_area,
      { area: facade_area, hours: facade_hours },
      { area: roof_area, hours: roof_hours },
      step,
    ),
});
