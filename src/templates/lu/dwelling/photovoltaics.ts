import { t, type Text } from '../../../core/text';
import {
  LU_F_DWW,
  LU_PV_BATTERY,
  LU_PV_MONTH,
  LU_PV_SELF,
  LU_PV_YEAR,
} from '../../../functions/lu/dwelling/energy';
import { KWH } from '../../../functions/lu/shared-arguments';
import type { Mounting } from '../../../methods/lu/dwelling/photovoltaics';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, MONTH, type Term } from '../../kit';
import { orZero } from '../rows';
import { ORIENTATION, SLOPE } from '../summer-windows';
import type { Balance } from './balance';
import type { HeatingPlant } from './heating';
import type { HotWater } from './hot-water';
import type { Dwelling } from './project';

export interface ArrayData {
  name: Text;
  peak: number;
  mounting: Mounting;
  orientation: number;
  slope: number;
}

const SELF_USE = hab('5.4ter');

function arrays(book: Book, items?: ArrayData[]) {
  const { args } = LU_PV_YEAR;
  const list = book.list({ id: 'pv_arrays', items, rows: 2 });
  const table = book
    .sheet({
      name: t('Photovoltaics', 'Photovoltaïque'),
      intro: t(
        'The formulas hold for unshaded arrays only. For a shaded one, enter the yield of an hourly simulation.',
        'Les formules ne valent que sans ombrage. Pour une installation ombragée, saisissez la production d’une simulation horaire.',
      ),
    })
    .table(list, { name: { label: t('Array', 'Installation'), value: (item) => item.name } });
  const peak = table.input({
    label: args.peak.help,
    symbol: 'P_PV',
    accepts: args.peak,
    total: true,
    value: (item) => item.peak,
  });
  const cells = table.input({ label: args.cells.help, accepts: args.cells, default: 'crystalline' });
  const mounting = table.input({
    label: args.mounting.help,
    accepts: args.mounting,
    value: (item) => item.mounting,
  });
  const orientation = table.input({ ...ORIENTATION, value: (item) => item.orientation });
  const slope = table.input({ ...SLOPE, value: (item) => item.slope });
  const yearly = table.calc({
    label: t('Yearly yield', 'Production annuelle'),
    symbol: 'Q_E,PV',
    total: true,
    formula: call(LU_PV_YEAR, { peak, cells, mounting, orientation, slope }),
    enteredInstead: { accepts: KWH },
  });
  const monthly = book
    .sheet({
      name: t('PV yield', 'Production PV'),
      title: t('Monthly photovoltaic yield', 'Production photovoltaïque mensuelle'),
    })
    .table(list)
    .monthly({
      label: t('Yield', 'Production'),
      symbol: 'Q_E,PV,M',
      total: true,
      formula: call(LU_PV_MONTH, { month: MONTH, yearly, orientation, slope }),
    });
  return { when: f`${table.count}>0`, peak: peak.total, production: monthly.total };
}

interface Plant {
  balance: Balance;
  heating: HeatingPlant;
  water: HotWater;
  fans: Term;
}

/** The photovoltaic electricity that the plant uses in a year, in kWh. */
export function photovoltaics(
  book: Book,
  dwelling: Dwelling,
  { balance, heating, water, fans }: Plant,
  items?: ArrayData[],
): Term {
  const { when, peak, production: produced } = arrays(book, items);
  const sheet = book.sheet({
    name: t('Self-use', 'Autoconsommation'),
    intro: t(
      'Only the electricity of heating, hot water and ventilation counts.',
      'Seule compte l’électricité du chauffage, de l’eau chaude et de la ventilation.',
    ),
  });
  const [form, months] = [sheet.form(), sheet.months()];
  const capacity = form.input({
    label: LU_PV_BATTERY.args.capacity.help,
    symbol: 'Q_E,Bat',
    clause: SELF_USE,
    name: 'Battery_capacity',
    accepts: LU_PV_BATTERY.args.capacity,
    default: 0,
    when,
  });
  const hasBattery = f`${orZero(capacity)}>0`;
  const efficiency = form.input({
    label: LU_PV_BATTERY.args.efficiency.help,
    symbol: 'η_Bat',
    clause: SELF_USE,
    name: 'Battery_efficiency',
    accepts: LU_PV_BATTERY.args.efficiency,
    when: hasBattery,
  });
  const beyond = form.calc({
    label: t(
      'Share of an instantaneous heater that the sun cannot cover',
      'Part non imputable d’un chauffe-eau instantané',
    ),
    symbol: 'f_DWW',
    when: f`AND(${when},${water.isInstantaneous})`,
    formula: call(LU_F_DWW, { peak, dwellings: dwelling.dwellings, capacity }),
  });
  // The simplified method spreads all auxiliary energy by the days.
  const heatingAuxiliary = (applies: Term) => f`IF(${applies},${heating.auxiliary},0)`;
  const shared = { unit: 'kWh', clause: SELF_USE, when };
  const steady = form.calc({
    ...shared,
    label: t('Electricity that follows the days', 'Électricité répartie selon les jours'),
    formula: f`${dwelling.area}*(${water.purchase.electricity}*(1-${orZero(beyond)})+${water.topUp}+${water.auxiliary}+${fans}+${heatingAuxiliary(dwelling.isSimplified)})`,
  });
  const seasonal = form.calc({
    ...shared,
    label: t(
      'Electricity that follows the heating need',
      'Électricité répartie selon le besoin de chauffage',
    ),
    formula: f`${dwelling.area}*(${heating.purchase.electricity}+${heatingAuxiliary(dwelling.isDetailed)})`,
  });

  const { days, need } = balance;
  const byDays = f`${days}/${days.year}`;
  const demand = months.calc({
    ...shared,
    year: true,
    label: t('Electricity of the plant', 'Électricité des installations'),
    symbol: 'Q_E,M,el',
    formula: f`${steady}*${byDays}+${seasonal}*IF(${need.year}>0,${need}/${need.year},${byDays})`,
  });
  const production = months.calc({
    ...shared,
    year: true,
    label: t('Yield', 'Production'),
    symbol: 'Q_E,PV,M',
    clause: hab('5.4bis'),
    formula: produced,
  });
  const direct = months.calc({
    year: true,
    when,
    label: t('Used directly', 'Directement autoconsommé'),
    symbol: 'Q_E,PV,self',
    formula: call(LU_PV_SELF, { month: MONTH, production, demand }),
  });
  const stored = months.calc({
    year: true,
    when: hasBattery,
    label: t('Used through the battery', 'Autoconsommé par la batterie'),
    symbol: 'Q_E,PV,Bat',
    formula: call(LU_PV_BATTERY, { month: MONTH, production, demand, capacity, efficiency }),
  });
  return f`${direct.year}+${stored.year}`;
}
