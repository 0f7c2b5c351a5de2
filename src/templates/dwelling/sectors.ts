import { t, type Text } from '../../core/text';
import { C_SEC, QHEAT_NET_MONTH } from '../../functions/be-per/heating-need';
import { per } from '../../methods/be-per/source';
import type { Construction } from '../../methods/be-per/utilisation';
import type { EnteredTotals } from '../envelope/sectors';
import { call, type ColumnTerm, f, iff, type List, type SheetBuilder, type Term } from '../kit';
import { asItStands } from '../kit/by-name';
import { firstTable, type Named, register } from '../kit/by-number';
import { isYes, YES_OR_NO } from '../kit/choices';
import { asker, flagged } from '../kit/columns';

export interface SectorData extends Named {
  /** Absent for the sector that takes the rest of the volume. */
  volume?: number;
  construction?: Construction;
  activeCooling?: boolean;
  zone?: Text;
  envelope?: EnteredTotals;
}

interface Dwelling {
  volume: Term;
  capacity: Term;
  activeCooling: Term<'yes' | 'no'>;
}

export const ACTIVE_COOLING = {
  label: t('Active cooling is installed', 'Refroidissement actif installé'),
  clause: per('8.3'),
};

/** The list's first table: each sector's volume and mass. */
export function sectorTable<Item extends SectorData>(
  sheet: SheetBuilder,
  list: List<Item>,
  dwelling: Dwelling,
) {
  const table = firstTable(sheet, list, t('Sector', 'Secteur'));
  const ask = asker<SectorData>(table);
  const own = ask('volume', {
    label: t('Volume (the rest if empty)', 'Volume (le reste si vide)'),
    symbol: 'V_sec',
    accepts: C_SEC.args.volume,
    optional: true,
    width: 16,
  });
  const construction = ask('construction', {
    label: t('Type of construction', 'Type de construction'),
    clause: per('7.6.2'),
    accepts: C_SEC.args.construction,
    optional: true,
  });
  const cooled = ask('activeCooling', { ...ACTIVE_COOLING, ...YES_OR_NO, optional: true });

  const rest = f`${dwelling.volume}-SUM(${asItStands(own)})`;
  const empty = f`COUNTA(${table.names})-COUNT(${asItStands(own)})`;
  table.refuse(
    f`AND(${own}="",${empty}>1)`,
    t('only one sector may leave its volume empty', 'un seul secteur peut laisser son volume vide'),
  );
  table.refuse(
    f`IF(${own}="",${rest}<=0,AND(${empty}=0,ROUND(${rest},1)<>0))`,
    t('the volumes do not add up to the dwelling’s', 'la somme des volumes diffère de celui du logement'),
  );
  const sectors = register(table, list);
  const volume = table.calc({
    label: t('Volume used', 'Volume retenu'),
    symbol: 'V_sec',
    unit: 'm³',
    clause: per('5.3.3'),
    formula: iff(f`${own}=""`, rest, own),
    total: true,
  });
  const active = flagged(
    table,
    t('Cooled', 'Refroidi'),
    f`IF(${cooled}="",${isYes(dwelling.activeCooling)},${isYes(cooled)})`,
  );
  const capacity = sheet.table(list, { title: t('Thermal mass', 'Masse thermique') }).calc({
    label: t('Effective thermal capacity', 'Capacité thermique effective'),
    symbol: 'C',
    formula: iff(
      f`${construction}=""`,
      f`${dwelling.capacity}*${volume}/${dwelling.volume}`,
      call(C_SEC, { construction, volume }),
    ),
    enteredInstead: { accepts: QHEAT_NET_MONTH.args.capacity },
    total: true,
    width: 14,
  });
  return { ...sectors, volume, capacity, active };
}

/** With the envelope's totals for each. */
export type Sectors<Item extends SectorData = SectorData> = ReturnType<typeof sectorTable<Item>> &
  Record<keyof EnteredTotals, ColumnTerm>;
