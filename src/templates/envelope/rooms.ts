import { t, type Text } from '../../core/text';
import { DEVIATION_AIR_FLOW } from '../../functions/be-requirements/deviations';
import { V_DESIGN, V_DOOR_GAP, V_DUCT, V_NEW_WINDOWS } from '../../functions/be-requirements/ventilation';
import { AIR_FLOW } from '../../functions/measures';
import { vhn } from '../../methods/be-requirements/source';
import type { Room } from '../../methods/be-requirements/ventilation';
import {
  type Book,
  call,
  f,
  type Formula,
  given,
  iff,
  is,
  maybe,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import type { Acceptable } from '../kit/accepts';

type Figure =
  | 'count'
  | 'required'
  | 'supply'
  | 'exhaust'
  | 'transferIn'
  | 'transferOut'
  | 'most'
  | 'newWindows'
  | 'duct'
  | 'leastTransfer'
  | 'gapWidth'
  | 'gapHeight';

export interface RoomData extends Partial<Record<Figure, number>> {
  name: Text;
  room: Room;
  area: number;
  pressure?: '2' | '10';
}

export const ROOMS_SHEET = {
  name: t('Rooms', 'Espaces'),
  title: t('Rooms and their flows', 'Espaces et leurs débits'),
  intro: t(
    'One row for each room of the zone; leave out special rooms such as stairs, garages and plant rooms. The design flow must be possible both in and out. Air from other rooms counts as supply in unoccupied rooms and dwellings only. For a dwelling, enter instead any least flow of NBN D 50-001 that is not by area.',
    'Une ligne par espace de la zone ; omettez les espaces spéciaux tels qu’escaliers, garages et locaux techniques. Le débit de conception doit être réalisable à l’alimentation comme à l’évacuation. L’air venu d’autres espaces ne compte que dans les espaces non occupés et les logements. Pour un logement, saisissez à la place tout débit minimal de la NBN D 50-001 qui ne suit pas la surface.',
  ),
};

const FLOW = { unit: AIR_FLOW.unit, decimals: 0 };

function optionalColumns(table: Table<RoomData>) {
  return (key: Figure, label: Text, accepts: Acceptable<never> = AIR_FLOW, total = false) =>
    table.input({ label, accepts, optional: true, total, decimals: 0, value: (item) => item[key] });
}

function requiredFlows(book: Book, sheet: SheetBuilder, rates: Rates, items?: RoomData[]) {
  const { args } = V_DESIGN;
  const list = book.list({ id: 'rooms', items, rows: 10, required: true });
  const table = sheet.table(list, {
    title: t('Rooms and their least flows', 'Espaces et débits minimaux'),
    name: { label: t('Room', 'Espace'), value: (item) => item.name },
  });
  const room = table.input({ label: t('Type', 'Type'), accepts: args.room, value: (item) => item.room });
  const area = table.input({
    label: t('Floor area', 'Surface au sol'),
    accepts: args.area,
    value: (item) => item.area,
  });
  const count = optionalColumns(table)(
    'count',
    t('Persons planned, or WCs', 'Personnes prévues, ou WC'),
    args.count,
  );
  const isDwelling = is(room, 'dwelling room');
  const isUnoccupied = is(room, 'toilets', 'shower room', 'unoccupied');
  const flow = (rate?: Term) => call(V_DESIGN, { room, area, rate, count });
  const required = table.calc({
    ...FLOW,
    label: t('Least flow', 'Débit minimal'),
    formula: iff(
      is(room, 'toilets', 'shower room'),
      flow(),
      iff(
        is(room, 'unoccupied'),
        flow(rates.unoccupied),
        iff(isDwelling, flow(rates.dwelling), flow(rates.person)),
      ),
    ),
    enteredInstead: { accepts: AIR_FLOW, value: (item) => item.required },
    total: true,
  });
  return { list, required, room, takesTransfer: f`OR(${isUnoccupied},${isDwelling})` };
}

export type Rates = Record<'person' | 'unoccupied' | 'dwelling', Term>;

export function rooms(book: Book, sheet: SheetBuilder, rates: Rates, items?: RoomData[]) {
  const { list, required, room, takesTransfer } = requiredFlows(book, sheet, rates, items);
  const ask = optionalColumns(
    sheet.table(list, { title: t('Flows designed or found', 'Débits prévus ou constatés') }),
  );
  const supply = ask('supply', t('Supply of outside air', 'Alimentation en air neuf'), AIR_FLOW, true);
  const transferIn = ask('transferIn', t('From other rooms', 'Depuis d’autres espaces'));
  const exhaust = ask('exhaust', t('Exhaust to outside', 'Évacuation vers l’extérieur'), AIR_FLOW, true);
  const transferOut = ask('transferOut', t('To other rooms', 'Vers d’autres espaces'));
  const most = ask(
    'most',
    t('Greatest flow allowed', 'Débit maximal autorisé'),
    DEVIATION_AIR_FLOW.args.most,
  );

  const details = sheet.table(list, {
    title: t(
      'Natural ducts, door gaps and conversions',
      'Conduits naturels, fentes de porte et transformations',
    ),
  });
  const detail = optionalColumns(details);
  const duct = detail(
    'duct',
    t('Section of a natural duct', 'Section d’un conduit naturel'),
    V_DUCT.args.section,
  );
  const newWindows = detail(
    'newWindows',
    t('Conversion: length of new windows', 'Transformation : longueur des fenêtres neuves'),
    V_NEW_WINDOWS.args.length,
  );
  const leastTransfer = detail('leastTransfer', t('Transfer required', 'Transfert exigé'));
  const width = detail('gapWidth', t('Door gap: width', 'Fente : largeur'), V_DOOR_GAP.args.width);
  const when = f`${width}<>""`;
  const height = details.input({
    label: t('Door gap: height', 'Fente : hauteur'),
    accepts: V_DOOR_GAP.args.height,
    when,
    value: (item) => item.gapHeight,
  });
  const pressure = details.input({
    label: t('Pressure: 10 with a fan in either room', 'Pression : 10 si un des espaces a un ventilateur'),
    unit: 'Pa',
    clause: vhn('7.7'),
    accepts: V_DOOR_GAP.args.pressure,
    default: '2',
    when,
    value: (item) => item.pressure,
  });
  const gap = details.calc({
    ...FLOW,
    label: t('Flow through the gap', 'Débit de la fente'),
    when,
    formula: call(V_DOOR_GAP, { width, height, pressure }),
  });
  const capacity = details.calc({
    ...FLOW,
    label: t('Capacity of the duct', 'Capacité du conduit'),
    when: f`${duct}<>""`,
    formula: call(V_DUCT, { section: duct }),
  });
  const isConverted = f`${newWindows}<>""`;
  const eased = details.calc({
    ...FLOW,
    label: t('Conversion: supply that suffices', 'Transformation : alimentation suffisante'),
    when: isConverted,
    formula: call(V_NEW_WINDOWS, { length: newWindows, design_flow: required }),
  });

  const table = sheet.table(list, { title: t('Deviations', 'Écarts') });
  const inward = table.calc({
    ...FLOW,
    label: t('Supply that counts', 'Alimentation retenue'),
    formula: f`N(${supply})+IF(${takesTransfer},N(${transferIn}),0)`,
  });
  const outward = table.calc({
    ...FLOW,
    label: t('Exhaust that counts', 'Évacuation retenue'),
    formula: f`MIN(N(${exhaust}),${maybe(capacity)})+N(${transferOut})`,
  });
  const deviation = (label: Text, formula: Formula) =>
    table.calc({ ...FLOW, label, formula, total: true }).total;
  const passing = f`IF(${given(gap)},${maybe(gap)},MAX(N(${transferIn}),N(${transferOut})))`;
  return {
    room,
    required: required.total,
    supply: supply.total,
    exhaust: exhaust.total,
    deviations: {
      supply: deviation(
        t('Deviation in supply', 'Écart d’alimentation'),
        iff(
          isConverted,
          call(DEVIATION_AIR_FLOW, { found: inward, least: eased, most }),
          call(DEVIATION_AIR_FLOW, { found: inward, least: required, most }),
        ),
      ),
      exhaust: deviation(
        t('Deviation in exhaust', 'Écart d’évacuation'),
        iff(isConverted, f`0`, call(DEVIATION_AIR_FLOW, { found: outward, least: required, most })),
      ),
      transfer: deviation(
        t('Deviation in transfer', 'Écart de transfert'),
        call(DEVIATION_AIR_FLOW, { found: passing, least: f`N(${leastTransfer})` }),
      ),
    },
  };
}
