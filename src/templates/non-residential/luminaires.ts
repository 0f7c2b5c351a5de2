import { t, type Text } from '../../core/text';
import { PEN_D_DAYLIGHT, PEN_F_OCC, PEN_FLUX } from '../../functions/be-pen/lighting';
import { ANY_AREA } from '../../functions/be-pen/shared-arguments';
import { LENGTH } from '../../functions/measures';
import type { Switching } from '../../methods/be-pen/lighting';
import { pen } from '../../methods/be-pen/source';
import { call, type ColumnTerm, f, type Table, type Term } from '../kit';
import { asItStands } from '../kit/by-name';
import { firstTable, type Named, pick, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, numbered } from '../kit/columns';
import { type Context, named } from './context';
import { HOW_MANY, type Rooms } from './rooms';

interface InRoom extends Named {
  room: Text;
}

export interface LuminaireData extends InRoom {
  count: number;
  watts: number;
  lumens?: number;
  n2?: number;
  n4?: number;
  n5?: number;
  switching: Switching;
  extracts?: boolean;
}

export interface OpeningData extends InRoom {
  length?: number;
  top?: number;
  sill?: number;
  tau_v?: number;
  room_depth?: number;
  below?: number;
  overlap?: number;
}

const ROOM_NUMBER = t('Room no.', 'N° du local');

const roomOf = (table: Pick<Table<InRoom>, 'input'>, rooms: Rooms) =>
  asker(table)('room', { ...named('Room', 'Local'), accepts: { among: rooms.names } });

/** Asks for the luminaires, and gives their sums for the row of a room. `use` is a column of the parts, the others of the rooms. */
export function luminaires(
  { book, sheets, edition, byAnnexX }: Context,
  rooms: Rooms,
  { use, area, meeting }: Record<'use' | 'area' | 'meeting', ColumnTerm>,
  items?: LuminaireData[],
) {
  const list = book.list({ id: 'luminaires', items, rows: 6 });
  const table = firstTable(
    sheets.lighting,
    list,
    t('Luminaire', 'Luminaire'),
    t('Luminaires of one room', 'Luminaires d’un local'),
  );
  const [ask, { args }] = [asker(table), PEN_FLUX];
  const chosen = roomOf(table, rooms);
  const count = ask('count', HOW_MANY);
  const watts = ask('watts', {
    ...named('Power, with its gear', 'Puissance, auxiliaires compris', 'P_fitting'),
    accepts: { unit: 'W', min: 0.5, max: 10_000 },
  });
  const lumens = ask('lumens', {
    label: args.lumens.help,
    symbol: 'PHIS',
    accepts: args.lumens,
    optional: true,
  });
  const when = f`${lumens}<>""`;
  const code = (key: 'n2' | 'n4' | 'n5') =>
    ask(key, {
      ...named(`Flux code ${key.toUpperCase()}`, `Code de flux ${key.toUpperCase()}`),
      accepts: args[key],
      when,
      width: 7,
    });
  const flux = call(PEN_FLUX, { lumens, n2: code('n2'), n4: code('n4'), n5: code('n5') });
  const control = ask('switching', {
    ...named('Switching; none if central', 'Commande ; aucune si centrale'),
    clause: pen('9.3.2.2.1'),
    accepts: PEN_F_OCC.args.control,
  });
  const extracts = ask('extracts', {
    ...NO_BY_DEFAULT,
    ...named('Air is extracted through it', 'Extraction d’air par le luminaire'),
    clause: pen('5.7'),
  });
  table.refuse(
    f`AND(${byAnnexX},SUMPRODUCT(--(${asItStands(chosen)}=${chosen}),--(${asItStands(control)}<>${control}))>0)`,
    t(
      'annex X: give the whole room its least favourable switching',
      'annexe X : donnez à tout le local sa commande la moins favorable',
    ),
  );

  const steps = sheets.light.table(list, { title: t('Luminaires', 'Luminaires') });
  const room = numbered(steps, ROOM_NUMBER, f`MATCH(${chosen},${rooms.names},0)`);
  const factor = steps.calc({
    ...named('Factor for occupancy', 'Facteur d’occupation', 'f_occ'),
    formula: call(PEN_F_OCC, {
      use: pick(use, pick(rooms.part, room)),
      control,
      area: pick(area, room),
      meeting: pick(meeting, room),
      edition,
    }),
  });
  const each = steps.calc({
    ...named('Useful flux of one luminaire', 'Flux utile d’un luminaire', 'Φ'),
    formula: flux,
    decimals: 0,
    ...elseZero(when),
  });
  const power = steps.calc({
    ...named('Total power', 'Puissance totale', 'ΣP', 'W', pen('9.3.3', 'Eq. 136')),
    formula: f`${count}*${watts}`,
    decimals: 0,
  });
  const ofRoom = (en: string, fr: string, unit: string, formula: Term) =>
    sumWhere(room, rooms.number, steps.calc({ ...named(en, fr, '', unit), formula, decimals: 0 }));
  return {
    power: sumWhere(room, rooms.number, power),
    switched: ofRoom('Total power × f_occ', 'Puissance totale × f_occ', 'W', f`${power}*${factor}`),
    extracted: ofRoom(
      'Power with extraction',
      'Puissance avec extraction',
      'W',
      f`IF(${isYes(extracts)},${power},0)`,
    ),
    flux: ofRoom('Total useful flux', 'Flux utile total', 'lm', f`${count}*${each}`),
  };
}

/** Asks for the daylight openings, and gives the area that they light, for the row of a room. */
export function openings({ book, sheets }: Context, rooms: Rooms, items?: OpeningData[]): Term {
  const list = book.list({ id: 'daylight_openings', items, rows: 3 });
  const table = firstTable(sheets.daylight, list, t('Opening', 'Baie'));
  const [ask, { args }] = [asker(table), PEN_D_DAYLIGHT];
  const chosen = roomOf(table, rooms);
  const length = ask('length', {
    ...named('Length of façade', 'Longueur de façade', 'l_dayl'),
    accepts: LENGTH,
    optional: true,
  });
  const when = f`${length}<>""`;
  const of = (key: keyof typeof args) => ask(key, { label: args[key].help, accepts: args[key], when });
  const opening = { top: of('top'), sill: of('sill'), tau_v: of('tau_v'), room_depth: of('room_depth') };
  const below = ask('below', {
    ...named('Floor area under a rooflight', 'Surface sous un lanterneau', 'A_vert'),
    accepts: ANY_AREA,
    optional: true,
  });
  const overlap = ask('overlap', {
    ...named('Overlap of daylit areas', 'Recouvrement des surfaces éclairées', 'A_overlap'),
    accepts: ANY_AREA,
    optional: true,
  });
  table.refuse(
    f`AND(${when},${opening.top}<=${opening.sill})`,
    t('the top is not above the bottom', 'le haut n’est pas au-dessus du bas'),
  );
  const room = numbered(table, ROOM_NUMBER, f`MATCH(${chosen},${rooms.names},0)`);
  const depth = table.calc({
    ...named('Daylit depth', 'Profondeur éclairée', 'd_dayl'),
    formula: call(PEN_D_DAYLIGHT, opening),
    decimals: 2,
    ...elseZero(when),
  });
  const area = table.calc({
    ...named('Daylit area', 'Surface éclairée', 'A_dayl', 'm²', pen('9.3.4.2', 'Eq. 139')),
    formula: f`N(${length})*${depth}+N(${below})-N(${overlap})`,
  });
  return sumWhere(room, rooms.number, area);
}
