import { t, type Text } from '../../core/text';
import { PEN_QHUM_NET_MONTH, PEN_QWATER_WASHING } from '../../functions/be-pen/needs';
import { PEN_QWATER_KITCHEN } from '../../functions/be-pen/uses';
import { ETA_TUBING } from '../../functions/be-per/hot-water';
import { FLOW } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import { type Generators, servedBy } from '../dwelling/generators/list';
import { pipeLength, type TapData as DwellingTap } from '../dwelling/hot-water';
import { call, f, iff, is, MONTH, type Term } from '../kit';
import { firstTable, pick } from '../kit/by-number';
import { choicesOf, NO_BY_DEFAULT, word } from '../kit/choices';
import { asker, elseZero, numbered } from '../kit/columns';
import type { Building } from './building';
import { type Context, monthlyOf, named, YEARLY } from './context';
import { HOW_MANY } from './rooms';
import { type InPart, PART_NUMBER, partOf } from './structure';

export interface TapData extends Omit<DwellingTap, 'tap'>, InPart {
  tap: keyof typeof TAPS;
  count?: number;
}

export interface MoistPartData {
  kitchenArea?: number;
  cooksFor?: Text;
  humidifiedFlow?: number;
  recoversMoisture?: boolean;
  humidifier?: Text;
}

const PIPED = choicesOf(ETA_TUBING.args.tap);
const TAPS = { ...PIPED, other: { fr: 'autre', nl: 'andere' } };

export const NET_WATER = named(
  'Net hot-water need',
  'Besoins nets en eau chaude',
  'Q_water,net',
  'MJ',
  pen('5.10'),
);
export const HUMIDIFICATION = named(
  'Net need for humidifying',
  'Besoins nets d’humidification',
  'Q_hum,net',
  'MJ',
  pen('5.11'),
);

/** Asks for the taps and the kitchens, in the form that the dwelling's sheets for the loop and the heaters take. */
export function tapList(
  { book, sheets, walloon, length: month }: Context,
  { parts, sizes }: Building,
  generators: Generators,
  items?: TapData[],
) {
  const list = book.list({ id: 'taps', items, rows: 3, spare: 1 });
  const table = firstTable(
    sheets.hotWater,
    list,
    t('Taps', 'Points de puisage'),
    t(
      'Showers and baths, kitchen sinks, other taps',
      'Douches et baignoires, éviers de cuisine, autres puisages',
    ),
  );
  const ask = asker(table);
  const chosen = partOf(table, parts);
  const kind = ask('tap', { ...named('Kind', 'Type'), clause: pen('5.10'), accepts: { choices: TAPS } });
  const count = ask('count', { ...HOW_MANY, default: 1 });
  const generator = servedBy(table, generators, 'water', { value: (item) => item.generator });
  const length = pipeLength(sheets.demand.form(), table, kind);
  const steps = sheets.demand.table(list, { title: t('Hot water', 'Eau chaude') });
  const part = numbered(steps, PART_NUMBER, chosen);
  const taps = numbered(steps, HOW_MANY.label, count);
  const among = (number: Term, which: Term) =>
    f`SUMPRODUCT(--(${part.all}=${number}),--(${kind.all}=${which}),${taps.all})`;
  const alike = numbered(
    steps,
    t('Taps of this kind in the part', 'Puisages de ce type dans la partie'),
    among(part, kind),
  );

  const kitchens = sheets.hotWater.table(parts.list, {
    title: t(
      'Kitchens: only for parts that have a kitchen sink',
      'Cuisines : seulement pour les parties qui ont un évier',
    ),
  });
  const when = f`${among(parts.number, word(TAPS, 'sink'))}>0`;
  const kitchen_area = asker(kitchens)('kitchenArea', {
    label: PEN_QWATER_KITCHEN.args.kitchen_area.help,
    symbol: 'A_f,sink',
    clause: pen('5.10.2'),
    accepts: PEN_QWATER_KITCHEN.args.kitchen_area,
    when,
  });
  const served = asker(kitchens)('cooksFor', {
    ...named('Parts served (all if empty, or A; B)', 'Parties desservies (toutes si vide, ou A; B)'),
    accepts: 'text',
    optional: true,
    when,
    width: 20,
  });
  const YEAR = named(
    'Yearly need of all such taps in the part',
    'Besoins annuels de ces puisages dans la partie',
    'Q_water,a',
    'MJ',
  );
  const cooking = kitchens.calc({
    ...YEAR,
    label: t('Yearly need of its sinks', 'Besoins annuels de ses éviers'),
    formula: call(PEN_QWATER_KITCHEN, {
      kitchen_area,
      uses: parts.use.all,
      areas: sizes.area.all,
      names: parts.names,
      served,
    }),
    ...elseZero(when),
  });
  const washing = call(PEN_QWATER_WASHING, {
    tap: kind,
    use: pick(parts.use, part),
    area: pick(sizes.area, part),
    baths: alike,
    sleepers: pick(sizes.sleepers, part),
  });
  const yearly = steps.calc({
    ...YEAR,
    clause: pen('5.10'),
    formula: iff(is(kind, 'sink'), pick(cooking, part), washing),
    ...elseZero(walloon),
  });
  return {
    list,
    steps,
    length,
    kind,
    part,
    generator: numbered(steps, t('Generator no.', 'N° du générateur'), generator),
    tap: f`IF(${is(kind, 'bath')},${kind},${word(PIPED, 'sink')})`,
    need: (r_water: Term) => ({
      ...NET_WATER,
      clause: pen('5.10', 'Eq. 60–63'),
      formula: f`${r_water}*${taps}/${alike}*${yearly}*${pick(parts.open, part)}/${month.year}`,
    }),
  };
}

export type Taps = ReturnType<typeof tapList>;

/** Each part's need for humidifying, that of its reference, and the generator that supplies it. */
export function humidifiers({ sheets, edition }: Context, { parts }: Building, generators: Generators) {
  const table = sheets.ventilation.table(parts.list, { title: t('Humidifiers', 'Humidificateurs') });
  const ask = asker(table);
  const flow = ask('humidifiedFlow', {
    ...named('Fresh air humidified, if any', 'Air neuf humidifié, s’il y en a', 'V_supply'),
    clause: pen('5.11'),
    accepts: FLOW,
    optional: true,
  });
  const when = f`${flow}<>""`;
  const recovers = ask('recoversMoisture', {
    ...NO_BY_DEFAULT,
    ...named('Moisture is recovered', 'Récupération d’humidité'),
    when,
  });
  const chosen = servedBy(table, generators, 'heating', { when, value: (item) => item.humidifier });
  const generator = table.calc({
    ...named('Generator no., or 0', 'N° du générateur, ou 0'),
    formula: chosen,
    decimals: 0,
    ...elseZero(when),
  });
  const need = { month: MONTH, use: parts.use, flow, edition };
  return {
    generator,
    need: monthlyOf(
      sheets.needs,
      parts.list,
      t('Humidification', 'Humidification'),
    )({
      ...HUMIDIFICATION,
      formula: call(PEN_QHUM_NET_MONTH, { ...need, recovers }),
      ...elseZero(when),
      ...YEARLY,
    }),
    reference: iff(when, call(PEN_QHUM_NET_MONTH, need), f`0`),
  };
}

export type Humidifiers = ReturnType<typeof humidifiers>;
