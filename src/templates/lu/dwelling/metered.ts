import { t, type Text } from '../../../core/text';
import { LU_KWH, LU_QE_EXPECTED, LU_QE_METERED, LU_QV_WW } from '../../../functions/lu/dwelling/energy';
import { LU_METERED_HEAT } from '../../../functions/lu/functional/consumption';
import { KWH } from '../../../functions/lu/shared-arguments';
import type { BilledIn, Carrier } from '../../../methods/lu/carriers';
import { DEVIATION } from '../../../methods/lu/dwelling/metered';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, iff, type Term } from '../../kit';
import { PER_AREA, YES_OR_NO, ZERO } from '../rows';
import type { HotWater } from './hot-water';
import type { Dwelling } from './project';

export interface MeteredYearData {
  name: Text;
  carrier: Carrier;
  quantity: number;
  billedIn: BilledIn;
  climate: number;
}

const SHEET = {
  name: t('Metered', 'Consommation'),
  title: t('Metered consumption', 'Consommation mesurée'),
  intro: t(
    'Optional: one row for each of at least three years. It is compared with the calculation and gives no class.',
    'Facultatif : une ligne par année, sur trois ans au moins. Elle est comparée au calcul et ne donne pas de classe.',
  ),
};

/** Wide enough for each field of the form below to take a single column. */
const COLUMN_WIDTH = 13;

interface Calculated {
  water: HotWater;
  finalHeating: Term;
  finalWater: Term;
  n50: Term;
  envelopeArea: Term;
}

export function metered(book: Book, dwelling: Dwelling, calculated: Calculated, items?: MeteredYearData[]) {
  const { area: a_n, category } = dwelling;
  const { water } = calculated;
  const sheet = book.sheet(SHEET);
  const table = sheet.table(book.list({ id: 'metered_years', items, rows: 3 }), {
    title: t('Bills', 'Factures'),
    name: { label: t('Year', 'Année'), value: (item) => item.name },
  });
  const form = sheet.form();
  const when = f`${table.count}>0`;
  const heatPump = form.input({
    label: LU_QV_WW.args.heat_pump.help,
    clause: hab('5.8.1'),
    name: 'Metered_heat_pump',
    accepts: YES_OR_NO,
    when,
  });
  const flatRate = form.calc({
    label: LU_QV_WW.help,
    symbol: 'q_V,WW',
    when,
    formula: iff(
      f`NOT(${water.isLocal})`,
      call(LU_QV_WW, { category, heat_pump: heatPump, solar: water.solar }),
      ZERO,
    ),
  });

  const { args } = LU_KWH;
  const carrier = table.input({
    label: args.carrier.help,
    accepts: args.carrier,
    value: (item) => item.carrier,
  });
  const quantity = table.input({
    label: args.quantity.help,
    accepts: args.quantity,
    width: COLUMN_WIDTH,
    value: (item) => item.quantity,
  });
  const billedIn = table.input({
    label: args.billed_in.help,
    accepts: args.billed_in,
    value: (item) => item.billedIn,
  });
  const climate = table.input({
    label: t('Official climate factor', 'Facteur climatique officiel'),
    symbol: 'f_Klima',
    accepts: LU_METERED_HEAT.args.f_klima,
    width: COLUMN_WIDTH,
    value: (item) => item.climate,
  });
  const energies = table.calc({
    label: t('Energy', 'Énergie'),
    symbol: 'q_V',
    width: COLUMN_WIDTH,
    formula: call(LU_KWH, { carrier, quantity, billed_in: billedIn }),
  });
  const hotWaterPart = table.input({
    label: t('Of which hot water', 'Dont eau chaude'),
    symbol: 'q_V,WW',
    accepts: KWH,
    width: COLUMN_WIDTH,
    default: f`${flatRate}*${a_n}`,
  });

  const caption = {
    ...PER_AREA,
    label: t('Metered consumption', 'Consommation mesurée'),
    symbol: 'Q_E,V',
    clause: hab('5.8'),
  };
  const value = form.calc({
    ...caption,
    name: 'Q_metered',
    result: true,
    when,
    formula: call(LU_QE_METERED, {
      energies: energies.all,
      hot_water: hotWaterPart.all,
      f_klima: climate.all,
      a_n,
    }),
  });
  const need = form.calc({
    ...PER_AREA,
    label: LU_QE_EXPECTED.args.q_e.help,
    symbol: 'Q_E,B',
    clause: hab('5.8.2'),
    when,
    formula: f`${calculated.finalHeating}+IF(${water.isLocal},0,${calculated.finalWater})`,
  });
  const compactness = form.calc({
    label: LU_QE_EXPECTED.args.a_over_v.help,
    symbol: 'A/V_e',
    unit: '1/m',
    decimals: 3,
    clause: hab('5.1.6'),
    name: 'Area_over_volume',
    formula: f`${calculated.envelopeArea}/${dwelling.volume}`,
  });
  const expected = form.calc({
    ...PER_AREA,
    label: t('Consumption to expect', 'Besoin modifié, à comparer'),
    symbol: 'Q*_E,B',
    name: 'Q_expected',
    when,
    formula: call(LU_QE_EXPECTED, {
      q_e: need,
      dwellings: dwelling.dwellings,
      a_n,
      n50: calculated.n50,
      a_over_v: compactness,
      local_electric: f`AND(${water.isLocal},${water.isElectric})`,
    }),
  });
  const deviation = form.constant({
    label: t('Usual deviation', 'Déviation standard moyenne'),
    clause: hab('5.8.2'),
    format: '0%',
    value: DEVIATION,
  });
  form.calc({
    label: t('Metered against expected', 'Consommation mesurée face au besoin modifié'),
    clause: hab('5.8.2'),
    name: 'Metered_comparison',
    text: true,
    when,
    formula: f`IF(ABS(${value}/${expected}-1)<=${deviation},${t('as expected', 'conforme à l’attente')},IF(${value}>${expected},${t('higher: explain why', 'plus élevée : à expliquer')},${t('lower: explain why', 'plus faible : à expliquer')}))`,
  });
  return { ...caption, value };
}
