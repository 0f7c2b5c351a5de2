import { t, type Text } from '../../core/text';
import { P_PUMP_HEAT, T_PUMP_MONTH } from '../../functions/be-per/auxiliaries';
import { POSITIVE_WATTS } from '../../functions/be-per/shared-arguments';
import type { PumpControl } from '../../methods/be-per/auxiliaries';
import { per } from '../../methods/be-per/source';
import { call, type ColumnTerm, f, iff, is, MONTH, type Term } from '../kit';
import { firstTable, type Named, pick } from '../kit/by-number';
import { asker } from '../kit/columns';
import type { Context } from './context';
import type { Emitters } from './emitters';
import type { Sectors } from './sectors';
import { ONE_SPARE, SHARE } from './shared';

export interface PumpData extends Named {
  sector?: Text;
  control?: PumpControl;
  index?: number;
  power?: number;
  share?: number;
}

/** Asks for the heating pumps; `time` is each sector's running time. Gives Σ P·t_on of the month, in MJ. */
export function pumps(
  { book, sheets }: Context,
  sectors: Sectors,
  { byWater }: Emitters,
  time: ColumnTerm,
  items?: PumpData[],
): Term {
  const list = book.list({ id: 'pumps', items, ...ONE_SPARE });
  list.requireWhen(f`SUM(${byWater.all})>0`);
  const table = firstTable(
    sheets.heating,
    list,
    t('Pump', 'Circulateur'),
    t(
      'Heating pumps, also those built into a generator',
      'Circulateurs de chauffage, y compris ceux intégrés à un générateur',
    ),
  );
  const [ask, { args }] = [asker(table), T_PUMP_MONTH];
  const control = ask('control', {
    label: t('Control', 'Régulation'),
    clause: per('11.1.1.4'),
    accepts: args.control,
    default: 'other',
  });
  const eei = ask('index', {
    label: t('Energy efficiency index, if known', 'Indice d’efficacité énergétique, si connu'),
    symbol: 'EEI',
    accepts: args.eei,
    optional: true,
    when: is(control, 'regulated wet rotor'),
  });
  const share = ask('share', SHARE);
  const chosen = ask('sector', {
    label: t('Sector served (all if empty)', 'Secteur desservi (tous si vide)'),
    accepts: { among: sectors.names },
    optional: true,
    width: 16,
  });
  const [servesAll, sector] = [f`${chosen}=""`, f`MATCH(${chosen},${sectors.names},0)`];
  const steps = sheets.demand.table(list, { title: t('Heating pumps', 'Circulateurs de chauffage') });
  const volume = steps.calc({
    label: t('Volume served', 'Volume desservi'),
    symbol: 'ΣV_sec',
    unit: 'm³',
    formula: iff(
      servesAll,
      f`SUMPRODUCT(${byWater.all},${sectors.volume.all})`,
      pick(sectors.volume, sector),
    ),
  });
  const power = ask('power', {
    label: t('Electric power', 'Puissance électrique'),
    symbol: 'P_pumps',
    name: 'Pump_power',
    accepts: POSITIVE_WATTS,
    default: call(P_PUMP_HEAT, { volume }),
  });
  table.refuse(
    f`SUM(${byWater.all})=0`,
    t('no sector is heated by water', 'aucun secteur n’est chauffé par eau'),
  );
  const counted = steps.calc({
    label: t('Power that counts', 'Puissance comptée'),
    symbol: 'P_pumps',
    unit: 'W',
    clause: per('11.1.1.3'),
    formula: f`${power}*${share}`,
  });
  const t_heat = sheets.demand.table(list).monthly({
    label: t('Longest running time of its sectors', 'Plus long temps de fonctionnement de ses secteurs'),
    symbol: 't_heat',
    unit: 'Ms',
    clause: per('11.1.1.4', 'Eq. 310'),
    formula: iff(servesAll, f`MAX(${time.all})`, pick(time, sector)),
  });
  const running = sheets.demand.table(list).monthly({
    label: t('Running time of the pump', 'Temps de fonctionnement du circulateur'),
    symbol: 't_on',
    formula: call(T_PUMP_MONTH, { month: MONTH, control, t_heat, eei }),
  });
  return f`SUMPRODUCT(${counted.all},${running.all})`;
}
