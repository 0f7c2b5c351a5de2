import { t } from '../../../core/text';
import { ETA_UTIL } from '../../../functions/be-per/heating-need';
import { LU_DAYS, LU_QI_MONTH, LU_THETA_E } from '../../../functions/lu/dwelling/gains';
import { LU_C_WIRK, LU_F_G, LU_F_ZE, LU_QH_MONTH } from '../../../functions/lu/dwelling/losses';
import { LU_CLASS_LIMIT } from '../../../functions/lu/dwelling/requirements';
import { SPECIFIC, USE_TABLE } from '../../../methods/lu/dwelling/building';
import { INDOOR, KWH_PER_WATT_DAY } from '../../../methods/lu/dwelling/heating-need';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, MONTH, type Term } from '../../kit';
import { PER_AREA } from '../rows';
import type { Dwelling } from './project';

const SHEET = {
  name: t('Balance', 'Bilan'),
  title: t('Monthly heating balance', 'Bilan mensuel de chauffage'),
  intro: t(
    'The need is Q_tl − F_g·η_0·(Q_s + Q_i). All twelve months count.',
    'Le besoin vaut Q_tl − F_g·η_0·(Q_s + Q_i). Les douze mois comptent.',
  ),
};

export const MONTHLY_ENERGY = { unit: 'kWh', year: true };
const UTILISATION = hab('5.2.1.9');

/** Both values of F_g stand ready, so that choosing between them adds no call to the chain. */
function controlFactor(form: Form, { control, category }: Dwelling, idealNeed: Term): Term {
  const limit = form.calc({
    label: t('Limit of insulation class B', 'Limite de la classe d’isolation B'),
    unit: SPECIFIC,
    clause: hab('4.2.2'),
    formula: call(LU_CLASS_LIMIT, { scale: 'insulation', category, label: 'B' }),
  });
  const within = form.calc({
    label: t('Control factor in class A or B', 'Facteur de réglage en classe A ou B'),
    formula: call(LU_F_G, { control, class_a_or_b: 'yes' }),
  });
  const beyond = form.calc({
    label: t('Control factor in other classes', 'Facteur de réglage dans les autres classes'),
    formula: call(LU_F_G, { control, class_a_or_b: 'no' }),
  });
  return form.calc({
    label: t('Control factor', 'Facteur de réduction dû au réglage'),
    symbol: 'F_g',
    clause: LU_F_G.clause,
    name: 'Control_factor',
    formula: f`IF(${idealNeed}<=${limit},${within},${beyond})`,
  });
}

export function balance(
  book: Book,
  dwelling: Dwelling,
  { hT, hV, solarPower }: Record<'hT' | 'hV' | 'solarPower', Term>,
) {
  const { area, category, setback } = dwelling;
  const sheet = book.sheet(SHEET);
  const [months, form] = [sheet.months(), sheet.form()];
  const indoor = form.constant({
    label: t('Indoor temperature', 'Température intérieure'),
    symbol: 'θ_i',
    unit: '°C',
    clause: USE_TABLE,
    value: INDOOR,
  });
  const wattDay = form.constant({
    label: t('Energy of one watt for a day', 'Énergie d’un watt pendant un jour'),
    unit: 'kWh',
    value: KWH_PER_WATT_DAY,
  });
  const reduction = form.calc({
    label: LU_F_ZE.help,
    symbol: 'f_ze',
    name: 'Setback_factor',
    formula: call(LU_F_ZE, { setback, h_t: hT, h_v: hV, a_n: area }),
  });
  const capacity = form.calc({
    label: t('Effective thermal capacity', 'Capacité d’accumulation thermique effective'),
    symbol: 'C_wirk',
    decimals: 0,
    formula: call(LU_C_WIRK, { construction: dwelling.construction, v_e: dwelling.volume }),
  });
  const tau = form.calc({
    label: t('Time constant', 'Inertie thermique'),
    symbol: 'τ',
    unit: 'h',
    clause: UTILISATION,
    name: 'Time_constant',
    formula: f`${capacity}/(${hT}+${hV})`,
  });

  const days = months.calc({
    label: t('Days', 'Jours'),
    symbol: 't_M',
    decimals: 0,
    year: true,
    formula: call(LU_DAYS, { month: MONTH }),
  });
  const outdoor = months.calc({
    label: t('Outdoor temperature', 'Température extérieure'),
    symbol: 'θ_e',
    formula: call(LU_THETA_E, { month: MONTH }),
  });
  const overMonth = (power: Term) => f`${wattDay}*${days}*${power}`;
  const losses = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Losses', 'Déperditions'),
    symbol: 'Q_tl',
    clause: hab('5.2.1.2'),
    name: 'Q_losses',
    formula: overMonth(f`(${hT}+${hV})*(${indoor}-${outdoor})*${reduction}`),
  });
  const solar = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Solar gains', 'Gains solaires'),
    symbol: 'Q_s',
    clause: hab('5.2.1.8'),
    name: 'Q_solar',
    formula: overMonth(solarPower),
  });
  const internal = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Internal gains', 'Gains internes'),
    symbol: 'Q_i',
    name: 'Q_internal',
    formula: call(LU_QI_MONTH, { month: MONTH, category, a_n: area }),
  });
  const gains = months.calc({
    ...MONTHLY_ENERGY,
    label: t('All gains', 'Gains totaux'),
    clause: hab('5.2.1'),
    formula: f`${solar}+${internal}`,
  });
  const gamma = months.calc({
    label: t('Gains over losses', 'Rapport des gains aux déperditions'),
    symbol: 'γ',
    clause: UTILISATION,
    formula: f`${gains}/${losses}`,
  });
  months.calc({
    label: t('Utilisation factor', 'Taux d’utilisation'),
    symbol: 'η_0',
    clause: UTILISATION,
    formula: call(ETA_UTIL, { gamma, tau }),
  });
  // It starts again from H_T and the gains, so that γ and η_0 stand beside the chain of calls and not in it.
  const needWith = (h_t: Term, h_v: Term, allGains: Term) =>
    call(LU_QH_MONTH, { month: MONTH, h_t, h_v, q_gains: allGains, capacity, a_n: area, setback });
  const ideal = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Need with ideal control', 'Besoin avec un réglage idéal'),
    formula: needWith(hT, hV, gains),
  });
  const control = controlFactor(form, dwelling, f`${ideal.year}/${area}`);
  const need = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Heating need', 'Besoin en chaleur de chauffage'),
    symbol: 'Q_h',
    clause: hab('5.2.1'),
    name: 'Q_need',
    result: true,
    formula: f`${ideal}+(1-${control})*(${losses}-${ideal})`,
  });
  const specificNeed = form.calc({
    ...PER_AREA,
    label: t('Heating need for each m²', 'Valeur spécifique du besoin en chaleur de chauffage'),
    symbol: 'q_H',
    clause: hab('5.2.1.1'),
    name: 'Q_heating',
    result: true,
    formula: f`${need.year}/${area}`,
  });
  return {
    headings: months.headings,
    days,
    losses,
    internal,
    gains,
    need,
    specificNeed,
    overMonth,
    needWith,
  };
}

export type Balance = ReturnType<typeof balance>;
