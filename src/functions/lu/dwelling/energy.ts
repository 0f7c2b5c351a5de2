import { t } from '../../../core/text';
import { CALORIFIC_TABLE, carrierFactor, FACTOR_TABLES, netEnergy } from '../../../methods/lu/carriers';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import {
  expectedConsumption,
  flatRateHotWater,
  meteredConsumption,
} from '../../../methods/lu/dwelling/metered';
import {
  batteryUse,
  directUse,
  instantaneousShare,
  monthlyYield,
  yearlyYield,
} from '../../../methods/lu/dwelling/photovoltaics';
import { hab } from '../../../methods/lu/source';
import { choice, flag, month, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { FRACTION } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import {
  a_n,
  capacity,
  carrier,
  category,
  demand,
  edition,
  efficiency,
  f_klima,
  KWH,
  orientation,
  production,
  SPECIFIC_ENERGY,
  slope,
} from '../shared-arguments';
import { CELLS, MOUNTINGS } from '../words/dwelling';
import { BILLING_UNITS } from '../words/shared';

const supply = {
  carrier,
  fossil_share: optional(
    number(
      t(
        'Network with waste heat: share of fossil plants',
        'Réseau avec chaleur fatale : part des centrales fossiles',
      ),
      FRACTION,
    ),
    0,
  ),
  renewable_share: optional(
    number(
      t(
        'Network with waste heat: share of renewable plants',
        'Réseau avec chaleur fatale : part des centrales renouvelables',
      ),
      FRACTION,
    ),
    0,
  ),
  edition,
};
const peak = number(t('Peak power', 'Puissance de crête'), {
  unit: 'kW',
  above: 0,
  max: 1000,
  slip: 'Give kW, not W.',
});
const dwellings = number(t('Number of dwellings', 'Nombre de logements'), {
  unit: '',
  min: 1,
  max: 2000,
  whole: true,
});

export const LU_E_P = declare({
  id: 'LU_E_P',
  help: t(
    'Primary energy factor of an energy carrier',
    'Facteur de dépense en énergie primaire d’un vecteur énergétique',
  ),
  clause: FACTOR_TABLES.primary.dwellings,
  args: { ...supply },
  unit: '',
  example: { args: ['electricity'], value: 2.66 },
  compute: ({ carrier, fossil_share: fossil, renewable_share: renewable, edition }, step) =>
    carrierFactor('primary', { carrier, fossil, renewable, edition }, step),
});

export const LU_E_CO2 = declare({
  id: 'LU_E_CO2',
  help: t('Environmental factor of an energy carrier', 'Facteur environnemental d’un vecteur énergétique'),
  clause: FACTOR_TABLES.co2.dwellings,
  args: { ...supply },
  unit: 'kg/kWh',
  example: { args: ['district with waste heat', 0.5, 0.25], value: 0.1805 },
  compute: ({ carrier, fossil_share: fossil, renewable_share: renewable, edition }, step) =>
    carrierFactor('co2', { carrier, fossil, renewable, edition }, step),
});

export const LU_KWH = declare({
  id: 'LU_KWH',
  help: t(
    'A billed quantity as energy, on the net calorific value',
    'Une quantité facturée en énergie, sur le pouvoir calorifique inférieur',
  ),
  clause: CALORIFIC_TABLE.dwellings,
  args: {
    carrier,
    quantity: number(t('Quantity billed', 'Quantité facturée'), { ...KWH, unit: '' }),
    billed_in: choice(t('Unit of the bill', 'Unité de facturation'), BILLING_UNITS),
    edition,
  },
  unit: 'kWh',
  example: { args: ['fuel oil', 2000, 'litres or kg or m³'], value: 19800 },
  compute: ({ carrier, quantity, billed_in, edition }, step) =>
    netEnergy(carrier, quantity, billed_in, edition, step),
});

export const LU_PV_YEAR = declare({
  id: 'LU_PV_YEAR',
  help: t(
    'Yearly yield of an unshaded photovoltaic array',
    'Production annuelle d’un générateur photovoltaïque non ombragé',
  ),
  clause: hab('5.4bis'),
  args: {
    peak,
    cells: choice(t('Technology', 'Technologie'), CELLS),
    mounting: choice(t('Ventilation of the modules', 'Ventilation des modules'), MOUNTINGS),
    orientation,
    slope,
  },
  unit: 'kWh',
  example: { args: [5, 'crystalline', 'moderately ventilated', 0, 30], value: 4421.4075 },
  compute: ({ peak, cells, mounting, orientation, slope }, step) =>
    yearlyYield(peak, cells, mounting, { orientation, slope }, step),
});

export const LU_PV_MONTH = declare({
  id: 'LU_PV_MONTH',
  help: t('One month of a photovoltaic array’s yield', 'Production mensuelle d’un générateur photovoltaïque'),
  clause: hab('5.4bis'),
  args: { month, yearly: number(t('Yearly yield', 'Production annuelle'), KWH), orientation, slope },
  unit: 'kWh',
  example: { args: [1, 1043.4, 0, 0], value: 21.576 },
  compute: ({ month, yearly, orientation, slope }, step) =>
    monthlyYield(month, yearly, { orientation, slope }, step),
});

export const LU_F_DWW = declare({
  id: 'LU_F_DWW',
  help: t(
    'Share of an instantaneous heater’s electricity that photovoltaics cannot cover',
    'Part de l’électricité d’un chauffe-eau instantané que le photovoltaïque ne peut couvrir',
  ),
  clause: hab('5.4ter'),
  args: { peak, dwellings, capacity: optional(capacity, 0) },
  unit: '',
  example: { args: [9, 1, 18], value: 0.25 },
  compute: ({ peak, dwellings, capacity }, step) => instantaneousShare(peak, dwellings, capacity, step),
});

export const LU_PV_SELF = declare({
  id: 'LU_PV_SELF',
  help: t(
    'Photovoltaic electricity that a dwelling’s plant uses directly in one month',
    'Électricité photovoltaïque directement autoconsommée en un mois par les installations d’une habitation',
  ),
  clause: hab('5.4ter'),
  args: { month, production, demand },
  unit: 'kWh',
  example: { args: [1, 100, 240], value: 35 },
  compute: ({ month, production, demand }, step) => directUse(month, production, demand, step),
});

export const LU_PV_BATTERY = declare({
  id: 'LU_PV_BATTERY',
  help: t(
    'Further photovoltaic electricity that a battery lets a dwelling use in one month',
    'Électricité photovoltaïque supplémentaire autoconsommée en un mois grâce à une batterie',
  ),
  clause: hab('5.4ter'),
  args: { month, production, demand, capacity, efficiency },
  unit: 'kWh',
  example: { args: [1, 100, 240, 2, 0.9], value: 55.8 },
  compute: ({ month, production, demand, capacity, efficiency }, step) =>
    batteryUse(month, production, demand, { capacity, efficiency }, step),
});

export const LU_QV_WW = declare({
  id: 'LU_QV_WW',
  help: t(
    'Flat-rate hot water part of a metered consumption',
    'Part forfaitaire de l’eau chaude dans une consommation mesurée',
  ),
  clause: hab('5.8.1'),
  args: {
    category,
    heat_pump: optional(
      flag(t('A heat pump makes the hot water', 'Une pompe à chaleur produit l’eau chaude')),
      false,
    ),
    solar: optional(flag(t('Solar collectors', 'Installation solaire thermique')), false),
  },
  unit: SPECIFIC,
  example: { args: ['flats', 'no', 'yes'], value: 14 },
  compute: ({ category, heat_pump, solar }, step) => flatRateHotWater(category, heat_pump, solar, step),
});

export const LU_QE_METERED = declare({
  id: 'LU_QE_METERED',
  help: t(
    'Mean metered consumption of a dwelling, corrected for climate; an entry a year',
    'Consommation moyenne mesurée d’une habitation, corrigée du climat ; une entrée par année',
  ),
  clause: hab('5.8.1'),
  args: {
    energies: listOf(number(t('Consumption', 'Consommation'), KWH)),
    hot_water: listOf(number(t('Of which hot water', 'Dont eau chaude'), KWH)),
    f_klima: listOf(f_klima),
    a_n,
  },
  unit: SPECIFIC,
  example: { args: [[20000, 22000, 18000], [3000, 3000, 3000], [1.1, 1, 1.2], 150], value: 143.77778 },
  compute: ({ a_n, ...lists }, step) =>
    meteredConsumption(
      rowsOf(lists).map((row) => ({
        energy: entryOf(row, 'energies'),
        hotWater: row.hot_water ?? 0,
        climate: entryOf(row, 'f_klima'),
      })),
      a_n,
      step,
    ),
});

export const LU_QE_EXPECTED = declare({
  id: 'LU_QE_EXPECTED',
  help: t(
    'Consumption to expect from a dwelling’s calculated final energy',
    'Besoin modifié en énergie finale, à comparer à la consommation mesurée',
  ),
  clause: hab('5.8.2'),
  args: {
    q_e: number(
      t(
        'Final energy for heating, and for hot water if central',
        'Énergie finale pour le chauffage, et pour l’eau chaude si elle est centrale',
      ),
      SPECIFIC_ENERGY,
    ),
    dwellings,
    a_n,
    n50: number(t('Air leakage at 50 Pa', 'Étanchéité à l’air à 50 Pa'), { unit: '1/h', above: 0, max: 30 }),
    a_over_v: number(t('Envelope area over gross volume', 'Surface de l’enveloppe sur le volume brut'), {
      unit: '1/m',
      above: 0,
      max: 5,
    }),
    local_electric: optional(
      flag(
        t('Hot water is made by local electric heaters', 'Production électrique décentralisée d’eau chaude'),
      ),
      false,
    ),
  },
  unit: SPECIFIC,
  example: { args: [200, 1, 150, 4, 0.8], value: 146.80351 },
  compute: ({ q_e, dwellings, a_n, n50, a_over_v, local_electric }, step) =>
    expectedConsumption(
      { need: q_e, dwellings, area: a_n, n50, compactness: a_over_v, localElectric: local_electric },
      step,
    ),
});
