import { t, type Text } from '../../../core/text';
import { LU_KWH } from '../../../functions/lu/dwelling/energy';
import {
  LU_METERED_COMPLETED,
  LU_METERED_ELECTRICITY,
  LU_METERED_HEAT,
} from '../../../functions/lu/functional/consumption';
import { KWH } from '../../../functions/lu/shared-arguments';
import { FRACTION } from '../../../functions/measures';
import { type BilledIn, CALORIFIC_TABLE, type Carrier } from '../../../methods/lu/carriers';
import { FUEL_FOR_EXPORT, USUAL_HOT_WATER_SHARE } from '../../../methods/lu/functional/consumption';
import { fon } from '../../../methods/lu/source';
import { type Book, call, type ColumnTerm, f, given, maybe, type Table, type Term } from '../../kit';
import { orZero, ZERO } from '../rows';

export interface BillData {
  name: Text;
  quantity: number;
  carrier?: Carrier;
  billedIn?: BilledIn;
  climate?: number;
}

const YEAR_NAME = { label: t('Year', 'Année'), value: (item: BillData) => item.name };
const [BILLS, GAPS, CORRECTIONS] = [
  t('Bills', 'Factures'),
  t('Special consumers and missing bills', 'Consommateurs spécifiques et données manquantes'),
  t('Corrections', 'Corrections'),
];
const introFor = (days: Text) =>
  t(
    `Optional: one row for each of the last three years. The factor for a vacancy or for missing bills is the share of the area times the share of the days${days.en}.`,
    `Facultatif : une ligne pour chacune des trois dernières années. Le facteur d’inoccupation ou de manque de données est la part de la surface multipliée par la part des jours${days.fr}.`,
  );
const CORRECTED = { label: t('Corrected consumption', 'Consommation corrigée'), width: 14 };
const { args: HEAT } = LU_METERED_HEAT;

function completed(table: Table<BillData>, energy: Term) {
  const { args } = LU_METERED_COMPLETED;
  const column = (key: 'special' | 'missing' | 'similar') =>
    table.input({ label: args[key].help, accepts: args[key], optional: true, width: 16 });
  const [special, missing, similar] = [column('special'), column('missing'), column('similar')];
  const value = table.calc({
    label: t('Completed consumption', 'Consommation complétée'),
    width: 14,
    formula: call(LU_METERED_COMPLETED, { energy, special, missing, similar }),
  });
  return { value, missing };
}

const vacancyColumn = (table: Table<BillData>, label: Text, when?: Term) =>
  table.input({ label, symbol: 'f_leer', accepts: FRACTION, optional: true, width: 14, when });
const VACANCY = HEAT.vacancy.help;

/** The days billed, which are 365 where the cell is empty. */
const daysColumn = (table: Table<BillData>, { days }: typeof HEAT | typeof LU_METERED_ELECTRICITY.args) =>
  table.input({
    label: t('Days billed, if not 365', 'Jours facturés, si autres que 365'),
    accepts: days,
    optional: true,
  });

function weather(table: Table<BillData>, days: Term, when?: Term) {
  const dated = f`AND(${given(days)},${when ?? f`TRUE`})`;
  const range = t('a date from 2000', 'une date à partir de 2000');
  const firstDay = table.input({
    label: t('First day billed', 'Premier jour facturé'),
    accepts: { unit: '', min: 36_526, max: 73_050, whole: true, range },
    format: 'yyyy-mm-dd',
    width: 12,
    when: dated,
  });
  const climate = table.input({
    label: t('Official climate factor', 'Facteur climatique officiel'),
    symbol: 'f_Klima',
    accepts: HEAT.f_klima,
    width: 14,
    when,
    value: (item) => item.climate,
  });
  return { days, first_day: maybe(firstDay), f_klima: climate };
}

export type Years = Record<'energies' | 'days' | 'vacancies' | 'missing', ColumnTerm> & { count: Term };

export function meteredHeat(book: Book, items?: BillData[]): Years {
  const sheet = book.sheet({
    name: t('Metered heat', 'Chaleur mesurée'),
    intro: introFor(t(', from October to April only', ', d’octobre à avril seulement')),
  });
  const list = book.list({ id: 'heat_years', items, rows: 3 });
  const bills = sheet.table(list, { title: BILLS, name: YEAR_NAME });
  const { args } = LU_KWH;
  const carrier = bills.input({
    label: args.carrier.help,
    accepts: args.carrier,
    value: (item) => item.carrier,
  });
  const quantity = bills.input({
    label: args.quantity.help,
    accepts: args.quantity,
    value: (item) => item.quantity,
  });
  const billedIn = bills.input({
    label: args.billed_in.help,
    accepts: args.billed_in,
    value: (item) => item.billedIn,
  });
  const other = bills.input({
    label: t('Other fuels and bought cooling', 'Autres combustibles et froid acheté'),
    accepts: KWH,
    optional: true,
    width: 14,
  });
  const exported = bills.input({
    label: t('Cogenerated electricity fed in', 'Électricité de cogénération injectée'),
    accepts: KWH,
    optional: true,
    width: 14,
  });
  const billed = bills.calc({
    label: t('Energy billed', 'Énergie facturée'),
    clause: CALORIFIC_TABLE.functional,
    formula: call(LU_KWH, { carrier, quantity, billed_in: billedIn, edition: 'functional' }),
  });
  const fuelForExport = sheet.form().constant({
    label: t('Fuel for each kWh fed in', 'Combustible par kWh injecté'),
    clause: fon('7.6.1'),
    value: FUEL_FOR_EXPORT,
  });
  const [gaps, table] = [sheet.table(list, { title: GAPS }), sheet.table(list, { title: CORRECTIONS })];
  const { value: energy, missing } = completed(
    gaps,
    f`${billed}+N(${other})-N(${exported})*${fuelForExport}`,
  );
  const vacancy = vacancyColumn(table, VACANCY);
  const share = table.input({
    label: t(
      'Share of hot water and bought cooling; 0.5 for pools, hospitals, kitchens',
      'Part d’eau chaude et de froid acheté ; 0,5 pour piscines, hôpitaux, cuisines',
    ),
    accepts: FRACTION,
    symbol: 'E_Vww/E_Vg',
    default: USUAL_HOT_WATER_SHARE,
    width: 18,
  });
  const days = daysColumn(table, HEAT);
  const period = weather(table, days);
  const energies = table.calc({
    ...CORRECTED,
    symbol: 'E_Vw,b',
    formula: call(LU_METERED_HEAT, { energy, hot_water_share: share, vacancy, ...period }),
  });
  return { energies, days, vacancies: vacancy, missing, count: bills.count };
}

export function meteredElectricity(book: Book, items?: BillData[]): Years {
  const sheet = book.sheet({
    name: t('Metered electricity', 'Électricité mesurée'),
    intro: introFor(t(' of the year', ' de l’année')),
  });
  const list = book.list({ id: 'electricity_years', items, rows: 3 });
  const bills = sheet.table(list, { title: BILLS, name: YEAR_NAME });
  const billed = bills.input({
    label: t('Electricity billed', 'Électricité facturée'),
    accepts: KWH,
    value: (item) => item.quantity,
  });
  const { value: energy, missing } = completed(bills, billed);
  const table = sheet.table(list, { title: CORRECTIONS });
  const vacancy = vacancyColumn(table, VACANCY);
  const days = daysColumn(table, LU_METERED_ELECTRICITY.args);
  const heating = table.input({
    label: t('Of which for heating, if metered or the main use', 'Dont chauffage, si mesuré ou principal'),
    clause: fon('7.7'),
    accepts: KWH,
    optional: true,
    width: 16,
  });
  const heats = given(heating);
  const winterVacancy = vacancyColumn(
    table,
    t('Vacancy from October to April', 'Inoccupation d’octobre à avril'),
    heats,
  );
  const period = weather(table, days, heats);
  const forHeating = table.calc({
    label: t('Heating, corrected', 'Chauffage, corrigé'),
    when: heats,
    formula: call(LU_METERED_HEAT, {
      energy: heating,
      hot_water_share: ZERO,
      vacancy: winterVacancy,
      ...period,
    }),
  });
  const rest = table.calc({
    label: t('The rest, corrected', 'Le reste, corrigé'),
    formula: call(LU_METERED_ELECTRICITY, { energy: f`${energy}-N(${heating})`, vacancy, days }),
  });
  const energies = table.calc({
    ...CORRECTED,
    symbol: 'E_Vs,b',
    unit: 'kWh',
    formula: f`${orZero(forHeating)}+${rest}`,
  });
  return { energies, days, vacancies: vacancy, missing, count: bills.count };
}
