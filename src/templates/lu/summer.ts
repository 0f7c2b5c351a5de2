import { t, type Text } from '../../core/text';
import { LU_TS_MAX } from '../../functions/lu/dwelling/summer';
import { LU_G_WAIVER } from '../../functions/lu/functional/requirements';
import { ROOM_HEIGHT } from '../../functions/lu/shared-arguments';
import { AREA, FRACTION } from '../../functions/measures';
import { type Construction, SUMMER, WARM_HOURS_SHARE } from '../../methods/lu/summer';
import { type Book, call, f, given, type Table, type Term } from '../kit';
import type { Results } from '../kit/summary/results';
import { FAILS, noneFail, orZero } from './rows';
import { type SummerWindowData, summerWindows } from './summer-windows';
import type { Works } from './works';

export interface RoomData {
  name: Text;
  area: number;
  construction: Construction;
  depth: number;
  height: number;
}

export interface SummerData {
  rooms: RoomData[];
  windows: SummerWindowData[];
}

const SHEET = {
  name: t('Summer', 'Été'),
  title: t('Summer protection', 'Protection thermique d’été'),
  intro: t(
    'List the room with the most sun for its floor area, for each kind of sun protection; its windows go on the next sheet. A room passes by its solar transmittance, by its small window share, or by a simulation made elsewhere.',
    'Indiquez le local le plus ensoleillé par m², pour chaque type de protection solaire ; ses fenêtres vont sur la feuille suivante. La conformité d’un local se démontre par sa transmittance solaire, par sa faible part de fenêtres, ou par une simulation faite ailleurs.',
  ),
};

const PERCENT = { format: '0.00%' };
const NO_PROOF = t('nothing', 'rien');

/** Whether every window of a shop or a pool room has glazing within the waiver. */
function waived(table: Table<RoomData>, inRoom: Term, g: Term): Term {
  const room = table.input({
    label: t('Shop window or pool', 'Vitrine ou bassin'),
    accepts: LU_G_WAIVER.args.room,
    optional: true,
  });
  const limit = table.calc({
    label: t('Highest g for the waiver', 'g maximal de la dérogation'),
    when: f`${room}<>""`,
    formula: call(LU_G_WAIVER, { room }),
  });
  return f`AND(${given(limit)},SUMPRODUCT(${inRoom}*(1-ISNUMBER(${g})*(${g}<=${orZero(limit)})))=0)`;
}

export function summer(book: Book, results: Results, works: Works, data?: SummerData): void {
  const { edition } = works;
  const sheet = book.sheet(SHEET);
  const list = book.list({ id: 'rooms', items: data?.rooms, rows: 3 });
  const rooms = sheet.table(list, {
    title: t('Critical rooms', 'Locaux critiques'),
    name: { label: t('Room', 'Local'), value: (item) => item.name },
  });
  const area = rooms.input({
    label: t('Net floor area', 'Surface de plancher nette'),
    symbol: 'A_NGF,R',
    accepts: AREA,
    value: (item) => item.area,
  });
  const construction = rooms.input({
    label: t('Construction', 'Construction'),
    clause: SUMMER.construction[edition],
    accepts: LU_TS_MAX.args.construction,
    value: (item) => item.construction,
  });
  const depth = rooms.input({
    label: t('Depth from the facade', 'Profondeur depuis la façade'),
    symbol: 'a_R',
    clause: SUMMER.depth[edition],
    accepts: { ...ROOM_HEIGHT, max: 200 },
    value: (item) => item.depth,
  });
  const height = rooms.input({
    label: t('Clear height', 'Hauteur libre'),
    symbol: 'h_R',
    accepts: { ...ROOM_HEIGHT, min: 1, above: undefined },
    value: (item) => item.height,
  });
  const simulated = rooms.input({
    label: t('Simulated share of hours over 26 °C', 'Part simulée des heures à plus de 26 °C'),
    clause: SUMMER.simulation[edition],
    accepts: FRACTION,
    optional: true,
    width: 14,
  });
  const windows = summerWindows(book, rooms.names, edition, data?.windows);
  list.requireWhen(works.isBuilt);
  windows.list.requireWhen(works.isBuilt);

  const table = sheet.table(list, { title: t('Check', 'Vérification') });
  const form = sheet.form();
  const warmShare = form.constant({
    label: t('Share of hours allowed over 26 °C', 'Part des heures admise à plus de 26 °C'),
    clause: SUMMER.simulation[edition],
    format: '0%',
    value: WARM_HOURS_SHARE,
  });
  const inRoom = f`(${windows.room}=${rooms.name})`;
  const transmittance = table.calc({
    ...PERCENT,
    label: t('Solar transmittance', 'Transmittance solaire'),
    symbol: 't_s',
    clause: SUMMER.transmittance[edition],
    width: 13,
    formula: f`SUMPRODUCT(--${inRoom},${windows.aperture})/${area}`,
  });
  const limit = table.calc({
    ...PERCENT,
    label: t('Limit', 'Limite'),
    symbol: 't_s,max',
    clause: SUMMER.limit[edition],
    formula: call(LU_TS_MAX, { construction, depth_over_height: f`${depth}/${height}`, edition }),
  });
  const share = table.calc({
    ...PERCENT,
    label: t('Window share', 'Part de fenêtres'),
    clause: SUMMER.exemption[edition],
    formula: f`SUMPRODUCT(--${inRoom},${windows.area})/${area}`,
  });
  const proofs: [Term, Text][] = [
    [f`ROUND(${transmittance}-${limit},9)<=0`, t('transmittance', 'transmittance')],
    [f`SUMPRODUCT(${inRoom}*(${windows.exempt}<ROUND(${share},9)))=0`, t('window share', 'part de fenêtres')],
    [f`AND(${given(simulated)},${simulated}<=${warmShare})`, t('simulation', 'simulation')],
  ];
  if (edition === 'functional') proofs.push([waived(table, inRoom, windows.g), t('waiver', 'dérogation')]);
  const proof = table.calc({
    label: t('Passes by', 'Conforme par'),
    text: true,
    width: 17,
    formula: proofs.reduceRight(
      (otherwise, [holds, word]) => f`IF(${holds},${word},${otherwise})`,
      f`${NO_PROOF}`,
    ),
  });
  const fails = table.calc({ ...FAILS, formula: f`IF(${proof}=${NO_PROOF},1,0)` });
  const caption = {
    label: t('Rooms short of summer protection', 'Locaux sans protection d’été suffisante'),
    clause: SUMMER.limit[edition],
  };
  const when = f`AND(${works.hasWorks},${rooms.count}>0)`;
  noneFail(
    results,
    caption,
    form.calc({ ...caption, name: 'Summer_failures', decimals: 0, when, formula: fails.total }),
  );
}
