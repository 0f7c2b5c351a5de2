import { t, type Text } from '../../../core/text';
import { BRU_ETA_EPSTOR } from '../../../functions/be-brussels/combilus';
import { BRU_Q_LOSS_COMBI, BRU_Q_LOSS_TANK } from '../../../functions/be-brussels/combilus-losses';
import { T_MONTH } from '../../../functions/be-per/climate';
import { ENERGY, POSITIVE_FRACTION } from '../../../functions/measures';
import { combilus } from '../../../methods/be-brussels/source';
import { per } from '../../../methods/be-per/source';
import { type Book, call, f, type Form, iff, MONTH, type Months, type SheetBuilder } from '../../kit';
import type { Loop } from './loop';

export interface WaterData {
  taps: { name: Text; need: number; tubing: number }[];
  tankLoss?: number;
}

export interface OthersData {
  heating?: readonly number[];
  time?: readonly number[];
  water?: number;
  uncalculated?: number;
}

function taps(book: Book, sheet: SheetBuilder, items?: WaterData['taps']) {
  const list = book.list({ id: 'taps', items, rows: 4, required: true });
  const table = sheet.table(list, {
    name: {
      label: t('Bath, shower, sink or other tap', 'Baignoire, douche, évier ou autre'),
      value: (item) => item.name,
    },
  });
  const need = table.input({
    label: t('Yearly net need', 'Besoins nets annuels'),
    symbol: 'Q_water,net',
    accepts: { unit: 'MJ', above: 0, max: ENERGY.max },
    total: true,
    value: (item) => item.need,
  });
  const tubing = table.input({
    label: t('Efficiency of its pipe', 'Rendement de sa conduite'),
    symbol: 'η_tubing',
    clause: per('9.3.2.2'),
    accepts: POSITIVE_FRACTION,
    value: (item) => item.tubing,
  });
  const recovery = table.input({
    label: t('Reduction for drain heat recovery', 'Réduction pour récupération sur l’évacuation'),
    symbol: 'r_water,gross',
    accepts: POSITIVE_FRACTION,
    default: 1,
  });
  const yearly = { unit: 'MJ', total: true };
  const piped = table.calc({
    ...yearly,
    label: t('Need with its pipe', 'Besoins avec la conduite'),
    clause: combilus('1.3.1.1', 'Eq. 49'),
    formula: f`${need}/${tubing}`,
  });
  const reduced = table.calc({
    ...yearly,
    label: t('Need after recovery', 'Besoins après récupération'),
    clause: combilus('1.2', 'Eq. 36-38'),
    formula: f`${recovery}*${piped}`,
  });
  return { piped: piped.total, reduced: reduced.total };
}

export function hotWater(
  book: Book,
  { form, months, sheet }: { form: Form; months: Months; sheet: SheetBuilder },
  loop: Loop,
  data?: WaterData,
) {
  const yearly = taps(book, sheet, data?.taps);
  const title = t('Hot water of this unit', 'Eau chaude de cette unité');
  form.section(title);
  const when = f`AND(${loop.hasTanks},${loop.isRated})`;
  const standing = form.input({
    label: t(
      'Standing loss of the unit’s tank; times 0.4 if partly solar',
      'Pertes statiques du ballon de l’unité ; à multiplier par 0,4 s’il est en partie solaire',
    ),
    symbol: 'S',
    clause: per('10.3.3.4.1'),
    name: 'Unit_tank_loss',
    accepts: BRU_Q_LOSS_TANK.args.standing_loss,
    when,
    value: data?.tankLoss,
  });
  months.section(title);
  const length = months.calc({
    label: t('Length of the month', 'Longueur du mois'),
    symbol: 't_m',
    year: true,
    formula: call(T_MONTH, { month: MONTH }),
  });
  const share = months.calc({
    label: t('Month’s share of the yearly hot water', 'Part du mois dans l’eau chaude annuelle'),
    formula: f`${length}/${length.year}`,
  });
  const piped = months.calc({
    label: t('Hot water, with the taps’ pipes', 'Eau chaude, avec les conduites de puisage'),
    unit: 'MJ',
    year: true,
    formula: f`${share}*${yearly.piped}`,
  });
  const tankLoss = months.calc({
    label: t('Loss of the unit’s tank', 'Perte du ballon de l’unité'),
    symbol: 'Q_loss,stor',
    unit: 'MJ',
    clause: per('10.3.3.4.1', 'Eq. 259'),
    when,
    formula: f`${standing}*${length}`,
  });
  const tank = { local_storage: loop.storage, rated: loop.rated };
  const storage = months.calc({
    label: t('Storage efficiency', 'Rendement de stockage'),
    symbol: 'η_EPstor,water',
    formula: iff(
      when,
      call(BRU_ETA_EPSTOR, { ...tank, q_drawn: piped, q_tank: tankLoss }),
      call(BRU_ETA_EPSTOR, tank),
    ),
  });
  return { length, share, piped, reduced: yearly.reduced, storage };
}

export function otherUnits(form: Form, months: Months, data?: OthersData) {
  const title = t(
    'Units on the loop that differ from this one',
    'Unités raccordées qui diffèrent de celle-ci',
  );
  const clause = combilus('1.3.1.1', 'Eq. 49');
  form.section(title);
  const water = form.input({
    label: t(
      'Their yearly hot water: the sum of the net needs, each divided by its η_tubing and η_EPstor',
      'Leur eau chaude annuelle : somme des besoins nets, chacun divisé par ses η_tubing et η_EPstor',
    ),
    clause,
    name: 'Other_units_water',
    accepts: ENERGY,
    default: 0,
    value: data?.water,
  });
  const uncalculated = form.input({
    label: t(
      'Yearly gross hot water of units without an EPB calculation',
      'Eau chaude brute annuelle des unités sans calcul PEB',
    ),
    symbol: 'Q_water,ncalc',
    clause,
    name: 'Uncalculated_water',
    accepts: ENERGY,
    default: 0,
    value: data?.uncalculated,
  });
  months.section(title);
  const heating = months.input({
    label: t(
      'Their heating: the sum of the net needs, each divided by its efficiency',
      'Leur chauffage : somme des besoins nets, chacun divisé par son rendement',
    ),
    clause,
    name: 'Other_units_heating',
    accepts: ENERGY,
    optional: true,
    year: true,
    values: data?.heating,
  });
  const time = months.input({
    label: t('The longest of their heating times', 'La plus longue de leurs durées de chauffage'),
    symbol: 't_heat',
    clause: combilus('1.3.1.2', 'Eq. 52'),
    name: 'Other_units_time',
    accepts: BRU_Q_LOSS_COMBI.args.t_heat,
    optional: true,
    values: data?.time,
  });
  return { water, uncalculated, heating: f`N(${heating})`, time: f`N(${time})` };
}

export type Water = ReturnType<typeof hotWater>;
export type Others = ReturnType<typeof otherUnits>;
