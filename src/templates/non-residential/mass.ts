import { t } from '../../core/text';
import { PEN_D_ACTIVE, PEN_D_FLOOR } from '../../functions/be-pen/gains';
import { CAPACITY } from '../../functions/be-pen/shared-arguments';
import { AREA } from '../../functions/measures';
import { type FloorMass, LIGHT_FLOOR } from '../../methods/be-pen/capacity';
import { annexX, pen } from '../../methods/be-pen/source';
import { call, f, iff, type Table, type Term } from '../kit';
import { countWhere, firstTable, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, numbered, overridable } from '../kit/columns';
import { CAPACITY as EFFECTIVE } from './captions';
import { type Context, named } from './context';
import type { UnitData } from './data';
import { type Rooms, USABLE_AREA } from './rooms';
import { type InPart, PART_NUMBER, partOf, type Structure } from './structure';

export interface FloorData {
  mass?: FloorMass;
  falseCeiling?: boolean;
  raisedFloor?: boolean;
}

export interface OtherFloorData extends InPart, FloorData {
  area: number;
}

export interface MassiveLayerData extends InPart {
  area: number;
  density: number;
  heat: number;
  thickness: number;
  conductivity: number;
  total: number;
  depth?: number;
  resistance?: number;
}

function floorInputs(table: Pick<Table<FloorData>, 'input'>) {
  const [ask, { args }] = [asker(table), PEN_D_FLOOR];
  return {
    mass: ask('mass', {
      ...named('Mass of the floor', 'Masse du plancher'),
      clause: pen('5.9.2'),
      accepts: args.mass,
      default: 'light',
    }),
    false_ceiling: ask('falseCeiling', { ...NO_BY_DEFAULT, label: args.false_ceiling.help }),
    raised_floor: ask('raisedFloor', { ...NO_BY_DEFAULT, label: args.raised_floor.help }),
  };
}

/** A floor's D, and the test that it counts as light for night ventilation. */
function specific<Item>(
  { byAnnexX }: Context,
  table: Table<Item>,
  floor: ReturnType<typeof floorInputs>,
  bound: Term,
) {
  const d = table.calc({
    ...named('Specific capacity', 'Capacité spécifique', 'D'),
    formula: call(PEN_D_FLOOR, floor),
    decimals: 0,
  });
  const low = f`${d}<=${bound}`;
  return {
    d,
    light: f`IF(${byAnnexX},OR(${isYes(floor.false_ceiling)},AND(${isYes(floor.raised_floor)},${low})),${low})`,
  };
}

function layers({ book, sheets }: Context, { parts }: Structure, items?: MassiveLayerData[]) {
  const list = book.list({ id: 'massive_layers', items, rows: 2, spare: 1 });
  const table = firstTable(
    sheets.mass,
    list,
    t('Layer', 'Couche'),
    t('Layers of the structure', 'Couches de la structure'),
  );
  const [ask, { args }] = [asker(table), PEN_D_ACTIVE];
  const chosen = partOf(table, parts);
  const area = ask('area', { ...named('Area', 'Surface', 'A'), accepts: AREA });
  const density = ask('density', {
    ...named('Density', 'Masse volumique', 'ρ'),
    accepts: { unit: 'kg/m³', min: 10, max: 12_000 },
  });
  const heat = ask('heat', {
    ...named('Specific heat', 'Chaleur spécifique', 'c'),
    accepts: { unit: 'kJ/(kg·K)', min: 0.1, max: 5 },
  });
  const of = (key: keyof typeof args, byDefault?: number) =>
    ask(key, { label: args[key].help, accepts: args[key], default: byDefault });
  const layer = {
    thickness: of('thickness'),
    conductivity: of('conductivity'),
    total: of('total'),
    depth: of('depth', 0),
    resistance: of('resistance', 0),
  };
  const steps = sheets.mass.table(list, { title: t('Capacity of each layer', 'Capacité de chaque couche') });
  const part = numbered(steps, PART_NUMBER, chosen);
  const active = steps.calc({
    ...named('Active thickness', 'Épaisseur active', 'd'),
    formula: call(PEN_D_ACTIVE, layer),
  });
  const capacity = steps.calc({
    ...EFFECTIVE,
    clause: pen('5.9.3', 'Eq. 59'),
    formula: f`${density}*${heat}*${active}*${area}`,
  });
  return sumWhere(part, parts.number, capacity);
}

/** Each part's sums over its rooms, its capacity, and the share of its floor that is light. */
export function sizes(context: Context, structure: Structure, rooms: Rooms, data: Partial<UnitData>) {
  const { book, sheets, figures, byAnnexX } = context;
  const { parts } = structure;
  const list = book.list({ id: 'other_floors', items: data.otherFloors, rows: 2, spare: 1 });
  const others = firstTable(
    sheets.mass,
    list,
    t('Floor', 'Plancher'),
    t('Floors unlike the rest of their part', 'Planchers différents du reste de leur partie'),
  );
  const detailed = layers(context, structure, data.massiveLayers);
  const bound = figures.constant({
    ...named(
      'For night ventilation, a floor is light up to',
      'Pour la ventilation de nuit, un plancher est léger jusqu’à',
      'D',
      'kJ/(m²·K)',
      pen('5.6.3.4'),
    ),
    value: LIGHT_FLOOR,
  });
  const chosen = partOf(others, parts);
  const otherArea = asker(others)('area', { ...USABLE_AREA, accepts: AREA });
  const other = specific(context, others, floorInputs(others), bound);
  const part = numbered(others, PART_NUMBER, chosen);
  const lightArea = others.calc({
    ...named('Of which light for night ventilation', 'Dont léger pour la ventilation de nuit', 'A_f', 'm²'),
    formula: f`IF(${other.light},${otherArea},0)`,
  });
  const apart = sumWhere(part, parts.number, otherArea);

  const table = sheets.parts.table(parts.list, {
    title: t('Size and thermal mass of the parts', 'Taille et masse thermique des parties'),
  });
  const own = specific(context, table, floorInputs(table), bound);
  table.refuse(f`${countWhere(rooms.part, parts.number)}=0`, t('has no room', 'n’a aucun local'));
  table.refuse(
    f`${apart}>${rooms.ofPart.area.formula}`,
    t('its other floors exceed its area', 'ses autres planchers dépassent sa surface'),
  );
  table.refuse(
    f`AND(${byAnnexX},${countWhere(parts.sector, parts.sector)}>1)`,
    t('annex X takes one part for each sector', 'l’annexe X prend une partie par secteur'),
  );
  book.cite(annexX('3.2'));
  const area = table.calc(rooms.ofPart.area);
  const rest = f`(${area}-${apart})`;
  const byFloors = f`${own.d}*${rest}+SUMPRODUCT(--(${part.all}=${parts.number}),${other.d.all},${otherArea.all})`;
  const capacity = overridable(table, {
    ...EFFECTIVE,
    name: 'Capacity',
    formula: f`IF(${detailed}>0,${detailed},${byFloors})`,
    enteredInstead: { accepts: CAPACITY },
  });
  const { steps } = parts;
  const lightShare = steps.calc({
    ...named(
      'Share of light floor, for night ventilation',
      'Part de plancher léger, pour la ventilation de nuit',
      '',
      '',
      pen('5.6.3.4'),
    ),
    formula: iff(
      f`OR(${byAnnexX},AND(${capacity.isEmpty},${detailed}=0))`,
      f`MIN(1,(IF(${own.light},${rest},0)+${sumWhere(part, parts.number, lightArea)})/${area})`,
      f`IF(${capacity}/${area}<=${bound},1,0)`,
    ),
    decimals: 2,
  });
  const { persons, sleepers, flow, minimum } = rooms.ofPart;
  return {
    area,
    capacity,
    lightShare,
    persons: steps.calc(persons),
    sleepers: steps.calc(sleepers),
    flow: steps.calc(flow),
    minimum: steps.calc(minimum),
  };
}

export type Sizes = ReturnType<typeof sizes>;
