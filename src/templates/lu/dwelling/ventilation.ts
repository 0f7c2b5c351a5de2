import { t } from '../../../core/text';
import { LU_QE_EXPECTED } from '../../../functions/lu/dwelling/energy';
import {
  LU_E_WIND,
  LU_ETA_EWT,
  LU_F_ZE,
  LU_N50_EXISTING,
  LU_V_NATURAL,
} from '../../../functions/lu/dwelling/losses';
import { LU_N50_MAX } from '../../../functions/lu/dwelling/requirements';
import { EXCHANGERS, WIND_PROTECTION } from '../../../functions/lu/words/dwelling';
import { FRACTION, HEAT_TRANSFER } from '../../../functions/measures';
import { STANDARD_HEIGHT } from '../../../methods/lu/dwelling/building';
import {
  AIR_CAPACITY,
  FAN_HOURS,
  HYGIENIC_AIR_CHANGE,
  type Standard,
  USE_AIR_CHANGE,
} from '../../../methods/lu/dwelling/ventilation';
import { hab } from '../../../methods/lu/source';
import { type Book, call, dash, f, type Form, type FormCell, iff, later, type Term } from '../../kit';
import { PER_AREA } from '../rows';
import { type AirHandlerData, airHandlers } from './air-handlers';
import type { Dwelling } from './project';

export interface VentilationData {
  standard?: Standard;
  n50?: number;
  wind?: keyof typeof WIND_PROTECTION;
  groundExchanger?: keyof typeof EXCHANGERS;
  units?: AirHandlerData[];
}

const SHEET = {
  name: t('Ventilation', 'Ventilation'),
  title: t('Airtightness and ventilation', 'Étanchéité à l’air et ventilation'),
  intro: t(
    'List any mechanical ventilation on the next sheet; the rest of the volume is ventilated naturally.',
    'Listez la ventilation mécanique sur la feuille suivante ; le reste du volume est ventilé naturellement.',
  ),
};
const CLAUSE = hab('5.2.1.5');
const AIR_CHANGE = { unit: '1/h', decimals: 3 };

function airtightness(form: Form, { isOld, hasWorks }: Dwelling, data?: VentilationData) {
  form.section(t('Airtightness', 'Étanchéité à l’air'));
  const standard = form.input({
    label: t(
      'Type of building, for the limits on leakage and fans',
      'Type de bâtiment, pour les limites d’étanchéité et de ventilateurs',
    ),
    clause: LU_N50_MAX.clause,
    name: 'Standard',
    accepts: LU_N50_MAX.args.standard,
    when: hasWorks,
    value: data?.standard,
  });
  const tightness = form.input({
    label: t(
      'State of an existing building, if not measured',
      'État d’un bâtiment existant, à défaut de mesure',
    ),
    clause: LU_N50_EXISTING.clause,
    name: 'Tightness',
    accepts: LU_N50_EXISTING.args.tightness,
    when: f`AND(${isOld},${later(() => n50.isEmpty)})`,
  });
  const n50: FormCell = form.input({
    label: t('Air leakage at 50 Pa, measured or planned', 'Étanchéité à l’air à 50 Pa, mesurée ou prévue'),
    symbol: 'n_50',
    clause: hab('1.3'),
    name: 'Air_leakage',
    accepts: LU_QE_EXPECTED.args.n50,
    decimals: 2,
    default: iff(
      isOld,
      iff(f`${tightness}=${dash}`, dash, call(LU_N50_EXISTING, { tightness })),
      call(LU_N50_MAX, { standard }),
    ),
    value: data?.n50,
  });
  const protection = form.input({
    label: t(
      'Protection from the wind: open land, suburb, or town centre',
      'Protection contre le vent : terrain dégagé, périphérie ou centre-ville',
    ),
    clause: LU_E_WIND.clause,
    name: 'Wind_protection',
    accepts: LU_E_WIND.args.protection,
    default: 'medium',
    value: data?.wind,
  });
  const wind = form.calc({ label: LU_E_WIND.help, symbol: 'e', formula: call(LU_E_WIND, { protection }) });
  return { standard, n50, wind };
}

export function ventilation(book: Book, dwelling: Dwelling, data?: VentilationData) {
  const form = book.sheet(SHEET).form();
  const { standard, n50, wind } = airtightness(form, dwelling, data);

  form.section(t('Air change', 'Renouvellement d’air'));
  const exchanger = form.input({
    label: LU_ETA_EWT.args.exchanger.help,
    clause: CLAUSE,
    name: 'Ground_exchanger',
    accepts: LU_ETA_EWT.args.exchanger,
    default: 'none',
    value: data?.groundExchanger,
  });
  const preheating = form.calc({
    label: t('Yearly efficiency of the ground exchanger', 'Rendement annuel de l’échangeur géothermique'),
    symbol: 'η_EWT',
    name: 'Ground_efficiency',
    formula: call(LU_ETA_EWT, { exchanger }),
    enteredInstead: { accepts: FRACTION },
  });
  const height = form.constant({
    label: t('Standard room height', 'Hauteur normalisée'),
    unit: 'm',
    clause: hab('5.1.3'),
    value: STANDARD_HEIGHT,
  });
  const hygienic = form.constant({
    label: t('Hygienic air change', 'Renouvellement d’air hygiénique'),
    unit: '1/h',
    clause: CLAUSE,
    value: HYGIENIC_AIR_CHANGE,
  });
  const byUse = form.constant({
    label: t('Air change through doors and windows', 'Renouvellement d’air par les portes et fenêtres'),
    unit: '1/h',
    clause: CLAUSE,
    value: USE_AIR_CHANGE,
  });
  const capacity = form.constant({
    label: t('Heat capacity of air', 'Capacité thermique de l’air'),
    symbol: 'c_pL',
    unit: 'Wh/(m³·K)',
    clause: CLAUSE,
    value: AIR_CAPACITY,
  });
  const airVolume = form.calc({
    label: t('Heated air volume', 'Volume d’air chauffé'),
    symbol: 'V_n',
    unit: 'm³',
    clause: hab('5.1.3'),
    formula: f`${dwelling.area}*${height}`,
  });
  const units = airHandlers(book, dwelling, { airVolume, standard, form }, data?.units);
  const natural = form.calc({
    label: t('Naturally ventilated air volume', 'Volume d’air ventilé naturellement'),
    symbol: 'V_r',
    formula: call(LU_V_NATURAL, { volume: airVolume, served: units.served }),
  });
  const airChange = form.calc({
    ...AIR_CHANGE,
    label: t('Effective air change', 'Taux de renouvellement d’air effectif'),
    symbol: 'n',
    clause: CLAUSE,
    name: 'Air_change',
    formula: f`(${units.unrecovered}*(1-${preheating})+${natural}*${hygienic})/${airVolume}+${n50}*${wind}+${byUse}`,
  });
  const lossAt = (change: Term) => f`${capacity}*${airVolume}*${change}`;
  const hV = form.calc({
    label: LU_F_ZE.args.h_v.help,
    symbol: 'H_V',
    unit: 'W/K',
    clause: CLAUSE,
    name: 'H_V',
    result: true,
    formula: lossAt(airChange),
    enteredInstead: { accepts: HEAT_TRANSFER },
  });

  form.section(t('Fans', 'Ventilateurs'));
  const hours = form.constant({
    label: t('Running time a year', 'Durée de fonctionnement annuelle'),
    symbol: 't_B',
    unit: 'h',
    clause: hab('5.4.1'),
    value: FAN_HOURS,
  });
  const fans = form.calc({
    ...PER_AREA,
    label: t('Auxiliary energy for ventilation', 'Énergie auxiliaire de ventilation'),
    symbol: 'Q_Hilf,L',
    clause: hab('5.4.1'),
    name: 'Q_fans',
    formula: f`${hours}*${units.power}/1000/${dwelling.area}`,
  });
  /** H_V with the hygienic flow through one unit. */
  const mechanicalLoss = (recovery: Term, leakage: Term) =>
    lossAt(f`(${hygienic}*(1-${recovery})+${leakage}*${wind}+${byUse})`);
  return { standard, n50, units, hV, fans, mechanicalLoss };
}

export type Ventilation = ReturnType<typeof ventilation>;
