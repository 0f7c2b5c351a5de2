import { MJ_PER_KWH, SECONDS_PER_HOUR } from '../../core/numbers';
import { t } from '../../core/text';
import { T_MONTH, THETA_E } from '../../functions/be-per/climate';
import { ETA_UTIL } from '../../functions/be-per/heating-need';
import type { Balance } from '../../methods/be-per/balances';
import { INDOOR_HEATING } from '../../methods/be-per/heating-need';
import { per } from '../../methods/be-per/source';
import { call, f, type Form, type Formula, MONTH, type MonthlyRow, type Months, type Term } from '../kit';
import type { ChartSpec } from '../kit/chart';

// The rows that every monthly balance shows on the way to its result.

export function balanceFigures(form: Form) {
  return {
    indoor: form.constant({
      label: t('Indoor temperature for heating', 'Température intérieure pour le chauffage'),
      symbol: 'θ_i',
      unit: '°C',
      clause: per('7.4.2'),
      value: INDOOR_HEATING,
    }),
    hour: form.constant({ label: t('One hour', 'Une heure'), unit: 's', value: SECONDS_PER_HOUR }),
    kWh: form.constant({ label: t('One kilowatt-hour', 'Un kilowattheure'), unit: 'MJ', value: MJ_PER_KWH }),
  };
}

export function climate(months: Months) {
  months.section(t('Climate', 'Climat'));
  return {
    outdoor: months.calc({
      label: t('Outdoor temperature', 'Température extérieure'),
      symbol: 'θ_e',
      formula: call(THETA_E, { month: MONTH }),
    }),
    length: months.calc({
      label: t('Length of the month', 'Longueur du mois'),
      symbol: 't_m',
      formula: call(T_MONTH, { month: MONTH }),
      year: true,
    }),
  };
}

const inClause = (clause: string, ...equations: number[]) =>
  equations.map((number) => per(clause, `Eq. ${number}`));

/** For Q_T, Q_V, Q_L, Q_g, the ratio, τ and η. */
const CLAUSES = {
  heating: [...inClause('7.4.2', 20, 21, 19), ...inClause('7.5', 22), ...inClause('7.6', 24, 26, 23)],
  overheating: inClause('8.2', 69, 70, 68, 64, 423, 426, 422),
  cooling: inClause('8.5', 80, 81, 79, 75, 77, 82, 76),
};

export interface Flows {
  balance: Balance;
  /** The temperature gap times the length of the month. */
  degreeTime: Term;
  hT: Term;
  hV: Term;
  internal: Formula;
  solar: Formula;
  capacity: Term;
  hour: Term;
  /** Where the ratio, τ and η have a meaning; always if absent. */
  uniform?: Term;
}

export function balanceRows(months: Months, flows: Flows) {
  const { balance, degreeTime, hT, hV, capacity, hour, uniform: when } = flows;
  const [transmissionAt, ventilationAt, lossesAt, gainsAt, ratioAt, timeAt, utilisationAt] = CLAUSES[balance];
  const energy = { unit: 'MJ', year: true };
  const named = (name: string) => (balance === 'heating' ? name : undefined);
  const transmission = months.calc({
    ...energy,
    label: t('Losses by transmission', 'Déperditions par transmission'),
    symbol: 'Q_T',
    clause: transmissionAt,
    formula: f`${hT}*${degreeTime}`,
  });
  const ventilation = months.calc({
    ...energy,
    label: t('Losses by ventilation', 'Déperditions par ventilation'),
    symbol: 'Q_V',
    clause: ventilationAt,
    formula: f`${hV}*${degreeTime}`,
  });
  const losses = months.calc({
    ...energy,
    label: t('All losses', 'Déperditions totales'),
    symbol: 'Q_L',
    clause: lossesAt,
    name: named('Q_losses'),
    formula: f`${transmission}+${ventilation}`,
  });
  const internal = months.calc({
    ...energy,
    label: t('Internal gains', 'Gains internes'),
    symbol: 'Q_i',
    clause: per('7.9.2', 'Eq. 50'),
    formula: flows.internal,
  });
  const solar = months.calc({
    ...energy,
    label: t('Solar gains', 'Gains solaires'),
    symbol: 'Q_s',
    clause: per('7.10.2', 'Eq. 51'),
    formula: flows.solar,
  });
  const gains = months.calc({
    ...energy,
    label: t('All gains', 'Gains totaux'),
    symbol: 'Q_g',
    clause: gainsAt,
    name: named('Q_gains'),
    formula: f`${internal}+${solar}`,
  });
  const ratio =
    balance === 'cooling'
      ? {
          label: t('Losses over gains', 'Rapport des déperditions aux gains'),
          symbol: 'λ',
          formula: f`${losses}/${gains}`,
        }
      : {
          label: t('Gains over losses', 'Rapport des gains aux déperditions'),
          symbol: 'γ',
          formula: f`${gains}/${losses}`,
        };
  const gamma = months.calc({ ...ratio, clause: ratioAt, when });
  const tau = months.calc({
    label: t('Time constant', 'Constante de temps'),
    symbol: 'τ',
    unit: 'h',
    clause: timeAt,
    formula: f`${capacity}/(${hT}+${hV})/${hour}`,
    when,
  });
  months.calc({
    label: t('Utilisation factor', 'Taux d’utilisation'),
    symbol: 'η_util',
    clause: utilisationAt,
    formula: call(ETA_UTIL, { gamma, tau }),
    when,
  });
  return { losses, internal, solar, gains };
}

export const NET_NEED = {
  label: t('Net heating need', 'Besoins nets de chauffage'),
  symbol: 'Q_heat,net',
  unit: 'MJ',
  clause: per('7.2', 'Eq. 15'),
};

export const specificNeed = (form: Form, need: Term, kWh: Term, floorArea: Term): Term =>
  form.calc({
    label: t('Net heating need per m² of floor', 'Besoins nets de chauffage par m² de plancher'),
    symbol: 'q_heat,net',
    unit: 'kWh/m²',
    name: 'Q_heat_net_specific',
    formula: f`${need}/${kWh}/${floorArea}`,
    result: true,
  });

/** The chart of the monthly heating balance. */
export const balanceChart = (
  months: Term,
  rows: Record<'need' | 'gains' | 'losses', MonthlyRow>,
): ChartSpec => ({
  title: t('Monthly heating balance, MJ', 'Bilan mensuel de chauffage, MJ'),
  categories: months,
  series: [
    { name: NET_NEED.label, values: rows.need.months, kind: 'column' },
    { name: t('Gains', 'Gains'), values: rows.gains.months, kind: 'line' },
    { name: t('Losses', 'Déperditions'), values: rows.losses.months, kind: 'line' },
  ],
});
