import { t, type Text } from '../../../core/text';
import { LU_Q_EQUIPMENT } from '../../../functions/lu/functional/consumption';
import { LU_PV_USE } from '../../../functions/lu/functional/self-use';
import { KWH } from '../../../functions/lu/shared-arguments';
import { ZONE_USES } from '../../../functions/lu/words/functional';
import { AREA } from '../../../functions/measures';
import { fon } from '../../../methods/lu/source';
import { type Book, call, type ColumnTerm, f, type Term } from '../../kit';
import { PER_AREA } from '../rows';
import type { Functional } from './project';

export interface ZoneData {
  name: Text;
  use: keyof typeof ZONE_USES;
  area: number;
  hours: number;
  days: number;
  need: number;
  referenceNeed: number;
  hotWater?: number;
}

const SHEET = {
  name: t('Zones', 'Zones'),
  title: t('Zones and their needs', 'Zones et leurs besoins'),
  intro: t(
    'The DIN V 18599 balance is not calculated here. Type its results, for the building and for the reference building of Table 16.',
    'Le bilan selon la DIN V 18599 n’est pas calculé ici. Saisissez ses résultats, pour le bâtiment et pour le bâtiment de référence du tableau 16.',
  ),
};

export function zones(book: Book, { area, isWhole: when }: Functional, items?: ZoneData[]) {
  const sheet = book.sheet(SHEET);
  const list = book.list({ id: 'zones', items, rows: 6 });
  list.requireWhen(when);
  const table = sheet.table(list, { name: { label: t('Zone', 'Zone'), value: (item) => item.name } });
  const { args } = LU_PV_USE;
  const use = table.input({
    label: LU_Q_EQUIPMENT.args.use.help,
    accepts: LU_Q_EQUIPMENT.args.use,
    width: 24,
    value: (item) => item.use,
  });
  const zoneArea = table.input({
    label: t('Area', 'Surface'),
    accepts: AREA,
    total: true,
    value: (item) => item.area,
  });
  const hours = table.input({
    label: args.hours.help,
    accepts: args.hours,
    width: 13,
    value: (item) => item.hours,
  });
  const days = table.input({
    label: args.days.help,
    accepts: args.days,
    width: 13,
    value: (item) => item.days,
  });
  const energy = (
    label: Text,
    symbol: string,
    value: (item: ZoneData) => number | undefined,
    optional = false,
  ) => table.input({ label, symbol, accepts: KWH, total: true, width: 12, optional, value }).total;
  const need = energy(t('Heating need', 'Besoin de chauffage'), 'Q’_h,b', (item) => item.need);
  const referenceNeed = energy(
    t('Heating need of the reference', 'Besoin de chauffage de référence'),
    'Q’_h,b,ref',
    (item) => item.referenceNeed,
  );
  const hotWater = energy(
    t('Hot water need', 'Besoin d’eau chaude'),
    'Q_ww,b',
    (item) => item.hotWater,
    true,
  );
  const equipment = table.calc({
    label: t('Work equipment', 'Équipements de travail'),
    symbol: 'q_TK,fac',
    width: 13,
    formula: call(LU_Q_EQUIPMENT, { use }),
  });

  const form = sheet.form();
  const overZones = (column: ColumnTerm) => f`SUMPRODUCT(${zoneArea.all},${column.all})`;
  const mean = (label: Text, symbol: string, unit: string, column: ColumnTerm) =>
    form.calc({
      label,
      symbol,
      unit,
      clause: fon('6.18.2'),
      when,
      formula: f`${overZones(column)}/${zoneArea.total}`,
    });
  const specific = (label: Text, symbol: string, clause: string, total: Term, name?: string) =>
    form.calc({ ...PER_AREA, label, symbol, clause: fon(clause), name, when, formula: f`${total}/${area}` });
  return {
    schedule: {
      hours: mean(
        t('Hours of use a day, mean by area', 'Heures d’exploitation par jour, en moyenne'),
        't_Nutz,d',
        'h',
        hours,
      ),
      days: mean(
        t('Days of use a year, mean by area', 'Jours d’exploitation par an, en moyenne'),
        'd_Nutz,a',
        'd',
        days,
      ),
    },
    need: specific(t('Heating need', 'Besoin en chaleur de chauffage'), 'q_h,b', '6.10', need, 'Q_heating'),
    referenceNeed: specific(
      t(
        'Heating need of the reference, which is the limit',
        'Besoin de chauffage de référence, qui est la limite',
      ),
      'q_h,b,max',
      '2.4',
      referenceNeed,
      'Q_heating_max',
    ),
    hotWater: specific(t('Hot water need', 'Besoin d’eau chaude sanitaire'), 'q_ww,b', '2.2', hotWater),
    equipment: specific(
      t('Benchmark for work equipment', 'Référence des équipements de travail'),
      'e_Ref,fac',
      '7.2',
      overZones(equipment),
    ),
    hasServerRoom: f`COUNTIF(${use.all},${t('server room', ZONE_USES['server room'].fr)})>0`,
  };
}

export type Zones = ReturnType<typeof zones>;
