import { t } from '../../../core/text';
import { FR_DTI, FR_SUMMER_HOUR, FR_TIC, FR_TOP_MAX } from '../../../functions/fr/summer/room';
import { thE } from '../../../methods/fr/sources';
import { AIR_CAPACITY } from '../../../methods/fr/summer/network';
import { call, f, iff, type SheetBuilder } from '../../kit';
import { caption } from '../entries';
import type { Mass, Zone } from './building';
import { type Day, hourSeries } from './gains';
import type { Room } from './network';

export const TEMPERATURES_SHEET = {
  name: t('Temperatures', 'Températures'),
  title: t('The hot reference day', 'La journée chaude de référence'),
  intro: t(
    'The day is repeated until it no longer changes. Times are true solar time; legal time is two hours later.',
    'La journée est répétée jusqu’à ne plus varier. Les heures sont solaires ; l’heure légale a deux heures de plus.',
  ),
};

type Quantity = ReturnType<typeof FR_SUMMER_HOUR.args.quantity.read>;

export function temperatures(
  sheet: SheetBuilder,
  { zone, mass, room, day }: { zone: Zone; mass: Mass; room: Room; day: Day },
) {
  const hours = hourSeries(sheet, t('Hour by hour', 'Heure par heure'));
  const solved = (quantity: Quantity, item: string) => {
    const args = { hour: hours.key, quantity, room: room.cells, day: day.block };
    const opened = call(FR_SUMMER_HOUR, { ...args, openings: day.openings, stack_height: zone.stackHeight });
    return {
      decimals: 2,
      clause: thE('2.1.2', `Eq. ${item}`),
      formula: iff(zone.isDwelling, call(FR_SUMMER_HOUR, args), opened),
    };
  };
  hours.calc({
    ...caption('Outdoor air', 'Air extérieur', 'T_e'),
    unit: '°C',
    clause: thE('3.1.2'),
    decimals: 2,
    formula: day.outdoor,
  });
  const flow = hours.calc({
    ...caption('Air flow, windows included', 'Débit d’air, baies comprises', 'q_v'),
    ...solved('flow', 'B6'),
    clause: thE('5.3'),
    unit: 'm³/h',
    decimals: 0,
    name: 'Q_v_hours',
  });
  hours.calc({
    ...caption('Mass, at the end of the hour', 'Masse, en fin d’heure', 'θ_m,t'),
    ...solved('mass', 'B1'),
    name: 'T_m_hours',
  });
  hours.calc({ ...caption('Surface node', 'Nœud de surface', 'θ_s'), ...solved('surface', 'B3') });
  const air = hours.calc({
    ...caption('Indoor air', 'Air intérieur', 'θ_i'),
    ...solved('air', 'B4'),
    name: 'T_i_hours',
  });
  const { all: operative } = hours.calc({
    ...caption('Operative temperature', 'Température opérative', 'θ_op'),
    ...solved('operative', 'B5'),
    name: 'T_op_hours',
    result: true,
  });

  const form = sheet.form();
  const capacity = form.constant({
    ...caption('Heat capacity of air', 'Capacité thermique de l’air'),
    unit: 'Wh/(m³·K)',
    clause: thE('2.1.3', 'Eq. B6'),
    value: AIR_CAPACITY,
  });
  const loss = form.calc({
    ...caption('Mean loss through walls and air', 'Déperditions moyennes par les parois et l’air', 'H'),
    name: 'H_mean',
    unit: 'W/K',
    clause: thE('2.2'),
    formula: f`${room.transmission}+${capacity}*AVERAGE(${flow.all})`,
  });
  const drop = form.calc({
    ...caption('Lowering by the inertia over several days', 'Abaissement par l’effet séquentiel', 'DTI'),
    name: 'DTI_drop',
    decimals: 2,
    formula: call(FR_DTI, { climate: zone.climate, c_ms: mass.sequential, h_mean: loss, a_m: mass.massArea }),
  });
  const warmest = form.calc({
    ...caption('Mean of the three warmest hours', 'Moyenne des trois heures les plus chaudes', 'T_op,max'),
    name: 'T_op_max',
    decimals: 2,
    formula: call(FR_TOP_MAX, { operative }),
  });
  form.calc({
    ...caption('Indoor temperature before rounding', 'Température intérieure avant arrondi', 'T_ic'),
    name: 'T_ic_unrounded',
    unit: '°C',
    clause: thE('2.3'),
    decimals: 2,
    formula: f`${warmest}-${drop}`,
  });
  const tIc = form.calc({
    ...caption('Conventional indoor temperature', 'Température intérieure conventionnelle', 'T_ic'),
    name: 'T_ic',
    result: true,
    formula: call(FR_TIC, { operative, dti: drop }),
  });
  return { hour: hours.key.all, operative, air: air.all, warmest, drop, tIc };
}
