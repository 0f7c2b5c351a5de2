import { t } from '../../../core/text';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import {
  completedEnergy,
  correctedElectricity,
  correctedHeat,
  gapShare,
  heatBenchmark,
  servicesBenchmark,
  threeYearMean,
} from '../../../methods/lu/functional/consumption';
import { EQUIPMENT, FLAT_BENCHMARKS, SERVERS } from '../../../methods/lu/functional/tables/benchmarks';
import { fon } from '../../../methods/lu/source';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, FRACTION } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { a_n, f_klima, KWH, SPECIFIC_ENERGY } from '../shared-arguments';
import { ENERGIES, FLAT_CATEGORIES, SERVER_LEVELS, ZONE_USES } from '../words/functional';

const DAYS = { unit: 'd', above: 0, max: 1500 };
const kind = choice(t('Heat or electricity', 'Chaleur ou électricité'), ENERGIES);
const energy = number(t('Metered energy', 'Consommation mesurée'), KWH);
const vacancy = number(t('Vacancy factor', 'Facteur d’inoccupation'), FRACTION);
const missing = number(t('Share of bills missing', 'Facteur de manque de données'), {
  ...FRACTION,
  max: 0.99,
});
const billedDays = (min: number, max: number) =>
  number(t('Days billed', 'Jours facturés'), { unit: 'd', min, max, whole: true });

export const LU_E_REF_HEAT = declare({
  id: 'LU_E_REF_HEAT',
  help: t(
    'Benchmark for the metered heat of a functional building',
    'Valeur spécifique de référence chaleur d’un bâtiment fonctionnel',
  ),
  clause: fon('7.1'),
  args: {
    fuel: number(
      t('Calculated final energy other than electricity', 'Besoin en énergie finale hors électricité'),
      SPECIFIC_ENERGY,
    ),
  },
  unit: SPECIFIC,
  example: { args: [100], value: 85.372369 },
  compute: ({ fuel }, step) => heatBenchmark(fuel, step),
});

export const LU_Q_EQUIPMENT = declare({
  id: 'LU_Q_EQUIPMENT',
  help: t(
    'Benchmark electricity of a zone’s work equipment',
    'Valeur de référence des équipements de travail d’une zone',
  ),
  clause: fon('7.2', 'Table 38'),
  args: { use: choice(t('Standard use', 'Utilisation standard'), ZONE_USES) },
  unit: SPECIFIC,
  example: { args: ['server room'], value: 1314 },
  compute: ({ use }, step) => step.table('q_TK,fac', SPECIFIC, fon('7.2', 'Table 38'), EQUIPMENT[use], use),
});

export const LU_E_REF_SERVICES = declare({
  id: 'LU_E_REF_SERVICES',
  help: t(
    'Benchmark electricity of lifts and sundry services',
    'Valeur spécifique de référence des services divers',
  ),
  clause: fon('7.3'),
  args: {
    storeys: number(t('Full storeys', 'Étages complets'), { unit: '', min: 1, max: 200, whole: true }),
    lift: flag(t('There is a lift', 'Il y a un ascenseur')),
  },
  unit: SPECIFIC,
  example: { args: [4, 'yes'], value: 8.5 },
  compute: ({ storeys, lift }, step) => servicesBenchmark(storeys, lift, step),
});

export const LU_E_REF_SERVERS = declare({
  id: 'LU_E_REF_SERVERS',
  help: t(
    'Benchmark electricity of central computing',
    'Valeur spécifique de référence des services centraux',
  ),
  clause: fon('7.4', 'Table 40'),
  args: {
    level: choice(
      t(
        'Servers for each 1000 m²: none, 1, up to 4, more',
        'Serveurs par 1000 m² : aucun, 1, jusqu’à 4, plus',
      ),
      SERVER_LEVELS,
    ),
  },
  unit: SPECIFIC,
  example: { args: ['medium'], value: 7 },
  compute: ({ level }, step) =>
    step.table('e_Ref,cs', SPECIFIC, fon('7.4', 'Table 40'), SERVERS[level], level),
});

export const LU_E_REF_FLAT = declare({
  id: 'LU_E_REF_FLAT',
  help: t(
    'Flat benchmark for a workshop or an indoor pool',
    'Valeur de référence forfaitaire d’un atelier ou d’une piscine couverte',
  ),
  clause: fon('7.5', 'Table 41'),
  args: { kind, category: choice(t('Category of building', 'Catégorie du bâtiment'), FLAT_CATEGORIES) },
  unit: SPECIFIC,
  example: { args: ['heat', 'indoor pool'], value: 755 },
  compute: ({ kind, category }, step) =>
    step.table('e_Ref', SPECIFIC, fon('7.5', 'Table 41'), FLAT_BENCHMARKS[category][kind], category),
});

export const LU_F_GAP = declare({
  id: 'LU_F_GAP',
  help: t(
    'Share of area and time that is vacant, or lacks its bills',
    'Facteur de surfaces inoccupées, ou de manque de données',
  ),
  clause: fon('7.6.2'),
  args: {
    areas: listOf(number(t('Area concerned', 'Surface concernée'), AREA)),
    durations: listOf(number(t('Its days', 'Sa durée en jours'), DAYS)),
    a_n,
    days: number(
      t(
        'Days of the period; for heat, those from October to April',
        'Jours de la période ; pour la chaleur, ceux d’octobre à avril',
      ),
      DAYS,
    ),
  },
  unit: '',
  example: { args: [[100], [365], 1000, 365], value: 0.1 },
  compute: ({ a_n, days, ...lists }, step) =>
    gapShare(
      rowsOf(lists).map((row) => ({ area: entryOf(row, 'areas'), days: entryOf(row, 'durations') })),
      a_n,
      days,
      step,
    ),
});

export const LU_METERED_COMPLETED = declare({
  id: 'LU_METERED_COMPLETED',
  help: t(
    'Metered energy less special consumers, with missing bills made up',
    'Consommation mesurée sans les consommateurs spécifiques, complétée des données manquantes',
  ),
  clause: fon('7.9'),
  args: {
    energy,
    special: optional(number(t('Of which special consumers', 'Dont consommateurs spécifiques'), KWH), 0),
    missing: optional(missing, 0),
    similar: optional(
      number(
        t(
          'Consumption of like parts; by default, all that is known',
          'Consommation des parties similaires ; par défaut, toute celle connue',
        ),
        { unit: 'kWh', above: 0, max: 1e9 },
      ),
    ),
  },
  unit: 'kWh',
  example: { args: [100000, 10000, 0.1, 45000], value: 95000 },
  compute: ({ energy, special, missing, similar }, step) =>
    completedEnergy({ energy, special, missing, similar }, step),
});

export const LU_METERED_HEAT = declare({
  id: 'LU_METERED_HEAT',
  help: t(
    'A year’s metered heat, corrected for vacancy, time and climate',
    'Consommation annuelle de chaleur, corrigée de l’inoccupation, du temps et du climat',
  ),
  clause: fon('7.6'),
  args: {
    energy,
    hot_water_share: number(
      t('Share that the weather does not move', 'Part indépendante de la météo'),
      FRACTION,
    ),
    f_klima,
    vacancy: optional(vacancy, 0),
    days: optional(billedDays(304, 426), 365),
    first_day: optional(
      number(
        t(
          'First day, as a date, unless the period has 365 days',
          'Premier jour, en date, sauf pour une période de 365 jours',
        ),
        { unit: '', min: 36_526, max: 73_050, whole: true },
      ),
    ),
  },
  unit: 'kWh',
  example: { args: [100000, 0.05, 1.1, 0.2], value: 120450 },
  compute: ({ energy, hot_water_share, f_klima, vacancy, days, first_day }, step) =>
    correctedHeat(
      { energy, hotWaterShare: hot_water_share, climate: f_klima, vacancy, days, firstDay: first_day },
      step,
    ),
});

export const LU_METERED_ELECTRICITY = declare({
  id: 'LU_METERED_ELECTRICITY',
  help: t(
    'A year’s metered electricity, corrected for vacancy and time',
    'Consommation électrique annuelle, corrigée de l’inoccupation et du temps',
  ),
  clause: fon('7.7'),
  args: { energy, vacancy: optional(vacancy, 0), days: optional(billedDays(91, 639), 365) },
  unit: 'kWh',
  example: { args: [73000, 0.1, 292], value: 100375 },
  compute: ({ energy, vacancy, days }, step) => correctedElectricity(energy, days, vacancy, step),
});

export const LU_METERED_MEAN = declare({
  id: 'LU_METERED_MEAN',
  help: t(
    'Three-year mean of the corrected consumption, if its data may be used',
    'Moyenne sur trois ans de la consommation corrigée, si ses données sont utilisables',
  ),
  clause: fon('5.1.4'),
  args: {
    kind,
    energies: listOf(number(t('Corrected yearly consumption', 'Consommation annuelle corrigée'), KWH)),
    a_n,
    days: optional(listOf(billedDays(91, 639))),
    vacancies: optional(listOf(vacancy)),
    missing: optional(listOf(missing)),
  },
  unit: SPECIFIC,
  example: { args: ['heat', [90000, 100000, 110000], 1000], value: 100 },
  compute: ({ kind, a_n, ...lists }, step) =>
    threeYearMean(
      kind,
      rowsOf(lists).map((row) => ({
        energy: row.energies ?? 0,
        days: row.days ?? 365,
        vacancy: row.vacancies ?? 0,
        missing: row.missing ?? 0,
      })),
      a_n,
      step,
    ),
});
