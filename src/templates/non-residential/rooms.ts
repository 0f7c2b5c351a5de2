import { t } from '../../core/text';
import { PERSONS } from '../../functions/be-pen/shared-arguments';
import { AIR_FLOW, AREA } from '../../functions/measures';
import { pen } from '../../methods/be-pen/source';
import { f, is, type Term } from '../kit';
import { firstTable, register, sumWhere } from '../kit/by-number';
import { asker, numbered } from '../kit/columns';
import type { Caption } from '../kit/quantity';
import { type Context, named } from './context';
import type { FullRoomData } from './data';
import { type InPart, PART_NUMBER, partOf, type Structure } from './structure';

export interface RoomData extends InPart {
  count?: number;
  kind?: keyof typeof KINDS;
  area: number;
  persons: number;
  flow: number;
  minimum: number;
}

const KINDS = {
  'class or meeting': { fr: 'classe ou réunion', nl: 'klas of vergadering' },
  bedroom: { fr: 'chambre', nl: 'slaapkamer' },
  other: { fr: 'autre', nl: 'andere' },
};

export const USABLE_AREA = named('Usable area', 'Surface d’utilisation', 'A_f', 'm²', pen('2'));
export const HOW_MANY = {
  label: t('How many', 'Nombre'),
  accepts: { unit: '', min: 1, max: 10_000, whole: true },
  decimals: 0,
};

const OCCUPANCY = {
  ...named(
    'Design occupancy, in persons',
    'Occupation de conception, en personnes',
    'n_design',
    '',
    pen('5.7'),
  ),
  decimals: 0,
};
const FLOW = {
  ...named('Design flow of fresh air', 'Débit de conception d’air neuf', 'V_hyg', 'm³/h', pen('5.6.2.2')),
  decimals: 0,
};
const MINIMUM = {
  ...named('Least flow allowed', 'Débit minimal exigé', 'V_hyg,min', 'm³/h', pen('C.2.5.1.2')),
  decimals: 0,
};

/** Asks for the rooms. `ofPart` holds their sums, for the row of a part. */
export function roomList({ book, sheets }: Context, { parts }: Structure, items?: FullRoomData[]) {
  const list = book.list({ id: 'rooms', items, rows: 10, required: true });
  const table = firstTable(sheets.rooms, list, t('Room', 'Local'));
  const ask = asker(table);
  const chosen = partOf(table, parts);
  const count = ask('count', { ...HOW_MANY, default: 1 });
  const area = ask('area', { ...USABLE_AREA, accepts: AREA });
  const kind = ask('kind', { ...named('Kind', 'Type'), accepts: { choices: KINDS }, default: 'other' });
  const persons = ask('persons', { ...OCCUPANCY, accepts: PERSONS });
  const flow = ask('flow', { ...FLOW, accepts: AIR_FLOW });
  const minimum = ask('minimum', { ...MINIMUM, accepts: AIR_FLOW });
  const rooms = register(table, list);

  const steps = sheets.light.table(list, {
    title: t('Totals of each row of rooms', 'Totaux de chaque ligne de locaux'),
  });
  const part = numbered(steps, PART_NUMBER, chosen);
  const summed = (caption: Caption, formula: Term) => {
    const column = steps.calc({ ...caption, formula: f`${count}*${formula}`, total: true });
    return { ...caption, formula: sumWhere(part, parts.number, column), total: true };
  };
  const ofPart = {
    area: summed(USABLE_AREA, area),
    persons: summed(OCCUPANCY, persons),
    sleepers: summed(
      { ...OCCUPANCY, label: t('Of which in bedrooms', 'Dont en chambre'), clause: pen('5.10.1') },
      f`IF(${is(kind, 'bedroom')},${persons},0)`,
    ),
    flow: summed(
      { ...FLOW, label: t('Hygienic flow that counts', 'Débit hygiénique retenu') },
      f`MAX(${flow},${minimum})`,
    ),
    minimum: summed(MINIMUM, minimum),
  };
  return { ...rooms, steps, part, alike: count, area, isMeeting: is(kind, 'class or meeting'), ofPart };
}

export type Rooms = ReturnType<typeof roomList>;
