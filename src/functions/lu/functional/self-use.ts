import { t } from '../../../core/text';
import {
  chpHours,
  chpUse,
  pvUse,
  selfUseCredit,
  storedUse,
  windUse,
} from '../../../methods/lu/functional/self-use';
import { fon } from '../../../methods/lu/source';
import { choice, month, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { POSITIVE_FRACTION } from '../../measures';
import {
  capacity,
  DAILY_HOURS,
  demand,
  efficiency,
  KWH,
  production,
  YEARLY_HOURS,
} from '../shared-arguments';
import { PERIODS } from '../words/functional';

const POWER = { unit: 'kW', above: 0, max: 100_000 };
const FACTOR = { unit: '', min: 0, max: 5 };
const period = choice(t('Hours in use, or the others', 'Heures d’exploitation, ou les autres'), PERIODS);
const hours = number(t('Hours of use a day', 'Heures d’exploitation par jour'), DAILY_HOURS);
const days = number(t('Days of use a year', 'Jours d’exploitation par an'), {
  unit: 'd',
  above: 0,
  max: 365,
});
const covered = number(
  t('What earlier sources cover in the period', 'Ce que les sources prioritaires couvrent dans la période'),
  KWH,
);

export const LU_PV_USE = declare({
  id: 'LU_PV_USE',
  help: t(
    'Photovoltaic electricity that a functional building uses directly in one month',
    'Électricité photovoltaïque directement autoconsommée en un mois par un bâtiment fonctionnel',
  ),
  clause: fon('6.18.4'),
  args: { month, period, hours, days, demand, production },
  unit: 'kWh',
  example: { args: [1, 'in use', 12, 365, 2400, 350], value: 259.35 },
  compute: ({ month, period, hours, days, demand, production }, step) =>
    pvUse(month, { period, hours, days }, demand, production, step),
});

export const LU_WIND_USE = declare({
  id: 'LU_WIND_USE',
  help: t(
    'Wind electricity used directly in one month',
    'Électricité éolienne directement autoconsommée en un mois',
  ),
  clause: fon('6.18.5'),
  args: {
    period,
    hours,
    days,
    demand,
    production,
    covered,
    running_hours: number(
      t('Running hours of the turbines a year', 'Durée annuelle de fonctionnement des éoliennes'),
      YEARLY_HOURS,
    ),
  },
  unit: 'kWh',
  example: { args: ['in use', 12, 365, 2000, 1000, 0, 3241.2], value: 287.5 },
  compute: ({ period, hours, days, demand, production, covered, running_hours }, step) =>
    windUse({ period, hours, days, demand, covered }, production, running_hours, step),
});

export const LU_CHP_HOURS = declare({
  id: 'LU_CHP_HOURS',
  help: t(
    'Full-load hours of cogeneration in one month',
    'Heures de pleine charge mensuelles d’une cogénération',
  ),
  clause: fon('6.18.6.2'),
  args: {
    month,
    period,
    hours,
    days,
    power: number(t('Thermal power of the unit', 'Puissance thermique de la cogénération'), POWER),
    share: number(
      t('Its share of the thermal power needed', 'Sa part de la puissance thermique requise'),
      POSITIVE_FRACTION,
    ),
    heating: number(
      t('Heat for space heating, less solar heat', 'Chaleur pour le chauffage, moins l’apport solaire'),
      KWH,
    ),
    hot_water: optional(
      number(
        t('Heat for hot water, less solar heat', 'Chaleur pour l’eau chaude, moins l’apport solaire'),
        KWH,
      ),
      0,
    ),
    cooling: optional(
      number(
        t(
          'Heat for absorption cooling, less solar heat',
          'Chaleur pour le froid à absorption, moins l’apport solaire',
        ),
        KWH,
      ),
      0,
    ),
  },
  unit: 'h',
  example: { args: [1, 'in use', 12, 365, 10, 1, 4000, 500], value: 250 },
  compute: ({ month, period, hours, days, power, share, heating, hot_water, cooling }, step) =>
    chpHours(month, { period, hours, days }, { power, share, heating, hotWater: hot_water, cooling }, step),
});

export const LU_CHP_USE = declare({
  id: 'LU_CHP_USE',
  help: t(
    'Cogenerated electricity used directly in one month',
    'Électricité de cogénération directement autoconsommée en un mois',
  ),
  clause: fon('6.18.6.3'),
  args: {
    month,
    period,
    hours,
    days,
    demand,
    covered,
    full_load: number(t('Full-load hours in the period', 'Heures de pleine charge de la période'), {
      unit: 'h',
      min: 0,
      max: 745,
    }),
    power: number(t('Electric power of the unit', 'Puissance électrique de la cogénération'), POWER),
  },
  unit: 'kWh',
  example: { args: [1, 'in use', 12, 365, 2000, 200, 186, 5], value: 400 },
  compute: ({ month, period, hours, days, demand, covered, full_load, power }, step) =>
    chpUse(month, { period, hours, days, demand, covered }, full_load, power, step),
});

export const LU_BATTERY_USE = declare({
  id: 'LU_BATTERY_USE',
  help: t(
    'Further electricity that a battery lets a functional building use in one month',
    'Électricité supplémentaire autoconsommée en un mois par un bâtiment fonctionnel grâce à une batterie',
  ),
  clause: fon('6.18.7.1'),
  args: {
    month,
    demand,
    production,
    direct: number(t('Electricity used directly', 'Électricité directement autoconsommée'), KWH),
    capacity,
    efficiency,
    wind: optional(
      number(t('The part of the production that is from wind', 'Part éolienne de la production'), KWH),
      0,
    ),
  },
  unit: 'kWh',
  example: { args: [4, 3000, 2000, 1000, 20, 0.9, 1000], value: 418.5 },
  compute: ({ month, demand, production, direct, capacity, efficiency, wind }, step) =>
    storedUse(month, { demand, production, direct, capacity, efficiency, wind }, step),
});

export const LU_SELF_USE_CREDIT = declare({
  id: 'LU_SELF_USE_CREDIT',
  help: t(
    'Primary energy or CO₂ that self-used electricity saves',
    'Énergie primaire ou CO₂ économisés par l’électricité autoconsommée',
  ),
  clause: fon('6.18.10'),
  args: {
    renewable_use: number(
      t('Self-used electricity from sun and wind', 'Électricité solaire et éolienne autoconsommée'),
      KWH,
    ),
    grid_factor: number(t('Factor of grid electricity', 'Facteur de l’électricité du réseau'), FACTOR),
    chp_use: optional(
      number(t('Self-used cogenerated electricity', 'Électricité de cogénération autoconsommée'), KWH),
      0,
    ),
    fuel_factor: optional(number(t('Factor of its fuel', 'Facteur de son combustible'), FACTOR), 0),
    chp_efficiency: optional(
      number(
        t('Its thermal and electric efficiency together', 'Son rendement total, thermique et électrique'),
        { ...POSITIVE_FRACTION, max: 1.2 },
      ),
    ),
  },
  unit: '',
  example: { args: [1000, 1.5, 900, 1.12, 0.9], value: 1730 },
  compute: ({ renewable_use, grid_factor, chp_use, fuel_factor, chp_efficiency }, step) =>
    selfUseCredit(
      {
        renewable: renewable_use,
        gridFactor: grid_factor,
        chp: chp_use,
        fuelFactor: fuel_factor,
        efficiency: chp_efficiency,
      },
      step,
    ),
});
