import { t, type Text } from '../../core/text';
import { ETA_TUBING, QWATER_NET_MONTH } from '../../functions/be-per/hot-water';
import { type Tap, TAPS } from '../../methods/be-per/hot-water';
import { per } from '../../methods/be-per/source';
import {
  call,
  type ColumnTerm,
  f,
  type Form,
  iff,
  is,
  type List,
  MONTH,
  type Table,
  type Term,
} from '../kit';
import { firstTable, type Named } from '../kit/by-number';
import { isYes, YES_BY_DEFAULT } from '../kit/choices';
import { asker, flagged, numbered } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import type { Context, SharedContext } from './context';
import { type Generators, servedBy } from './generators/list';
import { loop, type LoopData } from './loop';

export interface TapData extends Named {
  tap: Tap;
  length?: number;
  generator?: Text;
  onLoop?: boolean;
  netRecovery?: number;
  grossRecovery?: number;
  onSolar?: boolean;
}

export const NET_WATER = {
  label: t('Net hot-water need', 'Besoins nets en eau chaude'),
  symbol: 'Q_water,net',
  unit: 'MJ',
  clause: per('7.3'),
};
export const GROSS_WATER = {
  label: t('Gross hot-water need', 'Besoins bruts en eau chaude'),
  symbol: 'Q_water,gross',
  unit: 'MJ',
  clause: per('9.3.1', 'Eq. 85, 86'),
};

/** Asks for the baths, showers and kitchen sinks. */
export function tapList({ book, sheets, unit }: Context, generators: Generators, items?: TapData[]) {
  const list = book.list({ id: 'taps', items, rows: 4, spare: 1 });
  const table = firstTable(
    sheets.hotWater,
    list,
    t('Tap', 'Point de puisage'),
    t('Baths, showers and kitchen sinks', 'Baignoires, douches et éviers de cuisine'),
  );
  const ask = asker(table);
  const tap = ask('tap', { label: t('Kind', 'Type'), clause: per('7.3'), accepts: ETA_TUBING.args.tap });
  const chosen = servedBy(table, generators, 'water', { value: (item) => item.generator });
  const length = pipeLength(sheets.demand.form(), table, tap);
  const steps = sheets.demand.table(list, { title: t('Taps', 'Points de puisage') });
  const count = numbered(
    steps,
    t('Taps of its kind', 'Puisages de ce type'),
    f`SUMPRODUCT(--(${tap.all}=${tap}))`,
  );
  return {
    list,
    tap,
    length,
    steps,
    generator: numbered(steps, t('Generator no.', 'N° du générateur'), chosen),
    need: (r_water: Term): CalcSpec => ({
      ...NET_WATER,
      formula: call(QWATER_NET_MONTH, { month: MONTH, tap, unit_volume: unit.volume, count, r_water }),
    }),
  };
}

/** Asks for the pipe to each tap. Any tap but a bath counts as a sink. */
export function pipeLength(
  figures: Form,
  table: Pick<Table<Pick<TapData, 'length'>>, 'input'>,
  tap: Term<string>,
): ColumnTerm {
  const caption = { symbol: 'l_tubing', unit: 'm', clause: per('9.3.2.2'), decimals: 1 };
  const byDefault = (kind: Tap, label: Text) =>
    figures.constant({ ...caption, label, value: TAPS[kind].defaultLength });
  const defaults = {
    bath: byDefault(
      'bath',
      t('Default pipe to a bath or shower', 'Conduite par défaut vers un bain ou une douche'),
    ),
    sink: byDefault('sink', t('Default pipe to a sink', 'Conduite par défaut vers un évier')),
  };
  return asker(table)('length', {
    ...caption,
    label: t('Pipe length', 'Longueur de conduite'),
    accepts: ETA_TUBING.args.length,
    default: iff(is(tap, 'bath'), defaults.bath, defaults.sink),
  });
}

export type Taps = ReturnType<typeof tapList>;

/** The net and gross need of each tap, and the power of the loop's pump. */
export function hotWater<Item extends Omit<TapData, 'tap'>>(
  context: SharedContext,
  taps: Pick<Taps, 'need'> & { list: List<Item>; steps: Table<Item>; tap: Term; length: Term },
  data?: LoopData,
) {
  const { sheets } = context;
  const { list, tap, steps } = taps;
  const table = sheets.pipes.table(list, {
    title: t(
      'Taps: the loop, and heat recovery from the drain',
      'Points de puisage : boucle, et récupération sur l’évacuation',
    ),
  });
  const ask = asker<Omit<TapData, 'tap'>>(table);
  const looped = ask('onLoop', {
    ...YES_BY_DEFAULT,
    label: t('On the loop, if any', 'Sur la boucle éventuelle'),
    clause: per('9.3.2.2'),
  });
  const recovery = { accepts: ETA_TUBING.args.r_water, default: 1 };
  const r_water = ask('netRecovery', {
    ...recovery,
    label: t('Factor for preheating at the tap', 'Facteur de préchauffage au puisage'),
    symbol: 'r_water,net',
    clause: per('7.3'),
  });
  const preheated = ask('grossRecovery', {
    ...recovery,
    label: t('Factor for preheating at the heater', 'Facteur de préchauffage au chauffe-eau'),
    symbol: 'r_water,gross',
    clause: per('9.3.1'),
  });

  const tubing = steps.calc({
    label: t('Efficiency of its pipe', 'Rendement de sa conduite'),
    symbol: 'η_tubing',
    formula: call(ETA_TUBING, { tap, length: taps.length, r_water }),
  });
  const onLoop = flagged(steps, t('On the loop, if any', 'Sur la boucle éventuelle'), isYes(looped));
  const weight = steps.calc({
    label: t('Drawn from the loop per MJ of net need', 'Soutiré à la boucle par MJ net'),
    formula: f`${onLoop}/${tubing}`,
  });
  const monthly = (spec: CalcSpec, title?: Text): ColumnTerm & { year: ColumnTerm } =>
    sheets.demand.table(list, { title }).monthly({ ...spec, total: true, year: true });
  const net = monthly(taps.need(r_water), t('Hot water', 'Eau chaude'));
  const circulation = loop(context, f`SUMPRODUCT(${weight.all},${net.all})`, data);
  table.refuse(
    f`AND(${circulation.present},${isYes(looped)},${preheated}<1)`,
    t(
      'r_water,gross is not allowed on a loop (PER §9.3.1)',
      'r_water,gross est exclu sur une boucle (PER §9.3.1)',
    ),
  );
  const direct = f`${preheated}*${net}/${tubing}`;
  const gross = monthly({
    ...GROSS_WATER,
    formula: iff(f`${onLoop}=1`, f`${direct}/${circulation.efficiency}`, direct),
  });
  return { net, gross, loopPump: circulation.pump, circulation, onLoop, r_water };
}
