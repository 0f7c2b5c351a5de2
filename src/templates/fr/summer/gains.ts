import { at } from '../../../core/tables';
import { t, type Text } from '../../../core/text';
import { FR_OUTDOOR } from '../../../functions/fr/summer/climate';
import {
  FR_INTERNAL_GAINS,
  FR_OCCUPIED,
  FR_SYSTEM_FLOW,
  FR_WINDOW_FLOW,
} from '../../../functions/fr/summer/use';
import { thE } from '../../../methods/fr/sources';
import { HOURS } from '../../../methods/fr/summer/periodic-day';
import { call, f, maybe, type SheetBuilder, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import { Series } from '../../kit/series';
import { span } from '../../kit/span';
import { caption } from '../entries';
import type { Zone } from './building';
import type { Room } from './network';
import type { Glazed } from './windows';

export const GAINS_SHEET = {
  name: t('Gains', 'Apports'),
  title: t('Hourly air flows and gains', 'Débits d’air et apports horaires'),
  intro: t(
    'True solar time; legal time is two hours later.',
    'Temps solaire vrai ; l’heure légale a deux heures de plus.',
  ),
};

export const hourSeries = (sheet: SheetBuilder, title: Text): Series =>
  sheet.add(
    new Series(sheet, {
      title,
      key: { ...caption('End of the solar hour', 'Fin de l’heure solaire'), unit: 'h' },
      steps: HOURS,
    }),
  );

interface Sources {
  zone: Zone;
  glazed: Glazed;
  room: Room;
  /** The block of exposures by hours. */
  irradiance: Term;
}

const sunThrough = (apertures: Term, irradiance: Term, hour: Term) =>
  f`SUMPRODUCT(${apertures},INDEX(${irradiance},0,${hour}))`;

/** What opening the windows adds, in other uses than dwellings. */
function openings(sheet: SheetBuilder, { zone, glazed, room, irradiance }: Sources): Term {
  const hours = hourSeries(
    sheet,
    t(
      'With the windows fully open, in other uses than dwellings',
      'À pleine ouverture des baies, hors habitation',
    ),
  );
  const when = zone.isOther;
  const occupied = hours.calc({
    ...caption('Occupied (1) or not (0)', 'Occupé (1) ou non (0)'),
    when,
    decimals: 0,
    formula: call(FR_OCCUPIED, { hour: hours.key, occupancy: zone.occupancy }),
  });
  const area = hours.calc({
    ...caption('Free opening area', 'Surface d’ouverture libre'),
    unit: 'm²',
    clause: thE('5.1.2.1'),
    when,
    formula: f`${occupied}*${glazed.freeArea}`,
  });
  const rise = (words: Caption, part: number) =>
    hours.calc({
      ...words,
      unit: 'W',
      clause: thE('6.2'),
      when,
      decimals: 0,
      formula: sunThrough(at(room.rises, part), irradiance, hours.key),
    }).all;
  return span(
    area.all,
    rise(caption('Added gain, light parts', 'Apport en plus, composants légers', 'ΔΦ_sl'), 1),
    rise(caption('Added gain, direct sun', 'Apport en plus, soleil direct', 'ΔΦ_sd'), 0),
    rise(caption('Added gain, inner air layers', 'Apport en plus, lames d’air', 'ΔΦ_svl'), 2),
  );
}

export function gains(sheet: SheetBuilder, hours: Series, sources: Sources) {
  const { zone, glazed, room, irradiance } = sources;
  const { climate, altitude, correction, occupancy } = zone;
  const hour = hours.key;
  const system = hours.calc({
    ...caption('Flow of the system', 'Débit du système', 'q_v,syst'),
    decimals: 0,
    formula: call(FR_SYSTEM_FLOW, {
      hour,
      occupancy,
      usual_flow: zone.usualFlow,
      other_flow: zone.otherFlow,
      high_hours: maybe(zone.highHours),
    }),
  });
  const windows = hours.calc({
    ...caption('Flow through a dwelling’s windows', 'Débit des fenêtres d’un logement', 'q_v,fen'),
    decimals: 0,
    when: f`AND(${zone.isDwelling},${glazed.count}>0)`,
    formula: call(FR_WINDOW_FLOW, { hour, ...glazed.lists, connected: zone.connected }),
  });
  const specific = hours.calc({
    ...caption('Internal gains for each m²', 'Apports internes par m²', 'A_i'),
    formula: call(FR_INTERNAL_GAINS, { hour, occupancy, gains: maybe(zone.internalGains) }),
  });

  // From here on, the columns are those that FR_SUMMER_HOUR takes, in its order.
  const outdoor = hours.calc({
    ...caption('Outdoor air', 'Air extérieur', 'T_e'),
    name: 'T_e_hours',
    formula: call(FR_OUTDOOR, { hour, climate, altitude, correction }),
  });
  const flow = hours.calc({
    ...caption('The larger of the two flows', 'Le plus grand des deux débits', 'q_v'),
    unit: 'm³/h',
    clause: thE('5.3'),
    decimals: 0,
    formula: f`MAX(${system},N(${maybe(windows)}))`,
  });
  const gain = (words: Caption, formula: Term) =>
    hours.calc({ ...words, unit: 'W', clause: thE('2.1.3'), decimals: 0, formula }).all;
  const sun = (apertures: Term) => sunThrough(apertures, irradiance, hour);
  const block = span(
    outdoor.all,
    flow.all,
    gain(caption('Internal gains', 'Apports internes', 'Φ_int'), f`${specific}*${zone.floorArea}`),
    gain(
      caption('Sun and sky, light parts', 'Soleil et ciel, composants légers', 'Φ_sl'),
      f`${sun(room.light)}+${room.lightSky}`,
    ),
    gain(
      caption('Sun and sky, heavy parts', 'Soleil et ciel, composants lourds', 'Φ_sh'),
      f`${sun(room.heavy)}+${room.heavySky}`,
    ),
    gain(caption('Direct sun', 'Soleil direct', 'Φ_sd'), sun(room.direct)),
    gain(caption('Sun, inner air layers', 'Soleil, lames d’air intérieures', 'Φ_svl'), sun(room.airLayer)),
  );
  return { outdoor, block, openings: openings(sheet, sources) };
}

export type Day = ReturnType<typeof gains>;
