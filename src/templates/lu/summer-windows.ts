import { t, type Text } from '../../core/text';
import { LU_I_S } from '../../functions/lu/dwelling/gains';
import {
  LU_G_TOT,
  LU_G_TOT_REDUCED,
  LU_SUMMER_WEIGHT,
  LU_WINDOW_SHARE_MAX,
} from '../../functions/lu/dwelling/summer';
import { GLAZINGS, SUN_PROTECTIONS } from '../../functions/lu/words/sun-protection';
import { AREA, FRACTION, POSITIVE_FRACTION } from '../../functions/measures';
import type { Edition } from '../../methods/lu/source';
import { SUMMER } from '../../methods/lu/summer';
import { type Book, call, f, iff, type Table, type Term } from '../kit';
import { YES_OR_NO } from './rows';

export interface SummerWindowData {
  name: Text;
  room: Text;
  area: number;
  orientation: number;
  /** Or the glazing and its protection, for a dwelling. */
  gTotal?: number;
  glazing?: keyof typeof GLAZINGS;
  protection?: keyof typeof SUN_PROTECTIONS;
}

export const ORIENTATION = {
  label: t('Orientation: south 0, west 90', 'Orientation : sud 0, ouest 90'),
  accepts: LU_I_S.args.orientation,
  width: 12,
};
export const SLOPE = {
  width: 12,
  label: t('Slope: 90 is vertical', 'Inclinaison : 90 à la verticale'),
  symbol: 'ω',
  accepts: LU_I_S.args.slope,
};

function sunProtection(table: Table<SummerWindowData>, edition: Edition) {
  const clause = SUMMER.glazing[edition];
  const known = table.input({
    label: t('Known g with protection', 'g connu avec protection'),
    symbol: 'g_tot',
    accepts: POSITIVE_FRACTION,
    optional: edition === 'dwellings',
    value: (item) => item.gTotal,
  });
  const g = table.input({
    label: t('g of the glazing alone', 'g du vitrage seul'),
    symbol: 'g',
    accepts: POSITIVE_FRACTION,
    optional: true,
  });
  const typed = call(LU_G_TOT_REDUCED, { g_tot: known, g, edition });
  const used = {
    label: t('g with protection, as used', 'g retenu avec protection'),
    symbol: 'g_tot',
    clause,
  };
  if (edition === 'functional') return { g, gTotal: table.calc({ ...used, formula: typed }) };
  const when = f`${known}=""`;
  const glazing = table.input({
    label: t('Or standard glazing', 'Ou vitrage standard'),
    accepts: LU_G_TOT.args.glazing,
    when,
    value: (item) => item.glazing,
  });
  const protection = table.input({
    label: t('Standard sun protection', 'Protection solaire standard'),
    accepts: LU_G_TOT.args.protection,
    when,
    value: (item) => item.protection,
  });
  return {
    g,
    gTotal: table.calc({
      ...used,
      formula: iff(when, call(LU_G_TOT, { glazing, protection, solar_glass: 'yes' }), typed),
    }),
  };
}

/** The windows of the critical rooms. Each result is a whole column. */
export function summerWindows(book: Book, rooms: Term, edition: Edition, items?: SummerWindowData[]) {
  const sheet = book.sheet({
    name: t('Summer windows', 'Fenêtres d’été'),
    title: t('Windows of the critical rooms', 'Fenêtres des locaux critiques'),
    intro: t(
      'Areas are rough openings. The shading factor F_S of buildings comes from DIN V 18599-2; it is 1 without such shade.',
      'Les surfaces sont celles du gros œuvre. Le facteur d’ombrage F_S des constructions vient de la DIN V 18599-2 ; il vaut 1 sans ombrage.',
    ),
  });
  const list = book.list({ id: 'summer_windows', items, rows: 4 });
  const table = sheet.table(list, {
    title: t('Position', 'Position'),
    name: { label: t('Window', 'Fenêtre'), value: (item) => item.name },
  });
  const room = table.input({
    label: t('Room', 'Local'),
    accepts: { among: rooms },
    value: (item) => item.room,
  });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A_Fe',
    accepts: AREA,
    value: (item) => item.area,
  });
  const orientation = table.input({ ...ORIENTATION, value: (item) => item.orientation });
  const slope = table.input({ ...SLOPE, default: 90 });
  const shaded = table.input({
    label: t('Never in direct sun', 'Toujours à l’ombre'),
    accepts: YES_OR_NO,
    default: 'no',
  });
  const shading = table.input({
    label: t('Shading factor', 'Facteur d’ombrage'),
    symbol: 'F_S',
    accepts: FRACTION,
    default: 1,
  });
  const weight = table.calc({
    label: t('Weight of the orientation', 'Pondération de l’orientation'),
    clause: SUMMER.transmittance[edition],
    formula: call(LU_SUMMER_WEIGHT, { orientation, slope, always_shaded: shaded, edition }),
  });
  const exempt = table.calc({
    label: t('Window share that needs no proof', 'Part de fenêtres dispensée de preuve'),
    clause: SUMMER.exemption[edition],
    format: '0%',
    width: 15,
    formula: call(LU_WINDOW_SHARE_MAX, { orientation, slope, edition }),
  });
  const protectionTable = sheet.table(list, { title: t('Sun protection', 'Protection solaire') });
  const { g, gTotal } = sunProtection(protectionTable, edition);
  const aperture = protectionTable.calc({
    label: t('Solar aperture', 'Ouverture solaire'),
    unit: 'm²',
    clause: SUMMER.transmittance[edition],
    formula: f`${weight}*${area}*${gTotal}*${shading}`,
  });
  return { list, room: room.all, area: area.all, exempt: exempt.all, g: g.all, aperture: aperture.all };
}
