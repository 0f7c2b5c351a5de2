import { t, type Text } from '../../../core/text';
import type { Choices } from '../../../functions/arguments';
import { LU_E_CO2, LU_E_P } from '../../../functions/lu/dwelling/energy';
import { LU_F_HS_HI } from '../../../functions/lu/functional/requirements';
import { KWH } from '../../../functions/lu/shared-arguments';
import { CARRIERS } from '../../../functions/lu/words/shared';
import { FRACTION } from '../../../functions/measures';
import { type Carrier, FACTOR_TABLES } from '../../../methods/lu/carriers';
import { REFERENCE_COST_FACTORS } from '../../../methods/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, type Formula, is, maybe, type Table } from '../../kit';
import type { Functional } from './project';

export const SERVICE_WORDS = {
  heating: { fr: 'chauffage', nl: 'verwarming' },
  'hot water': { fr: 'eau chaude', nl: 'warm water' },
  lighting: { fr: 'éclairage', nl: 'verlichting' },
  ventilation: { fr: 'ventilation', nl: 'ventilatie' },
  cooling: { fr: 'froid', nl: 'koeling' },
  humidification: { fr: 'humidification', nl: 'bevochtiging' },
  auxiliary: { fr: 'auxiliaires', nl: 'hulpenergie' },
};
export type Service = keyof typeof SERVICE_WORDS;

export interface FinalEnergyData {
  name: Text;
  service: Service;
  carrier: Carrier;
  energy: number;
  cost?: number;
}

const edition = 'functional';
const NAME = { label: t('Installation', 'Installation'), value: (item: FinalEnergyData) => item.name };
const COST = { label: t('Cost factor', 'Facteur d’économie'), symbol: 'f_j', clause: fon('3.2') };
const WORD = t('electricity', CARRIERS.electricity.fr);

function bought(table: Table<FinalEnergyData>, choices: Choices) {
  const service = table.input({
    label: t('Service', 'Système technique'),
    accepts: { choices: SERVICE_WORDS },
    value: (item) => item.service,
  });
  const carrier = table.input({
    label: LU_E_P.args.carrier.help,
    accepts: { choices },
    value: (item) => item.carrier,
  });
  const energy = table.input({
    label: t('Final energy', 'Énergie finale'),
    symbol: 'Q_f',
    accepts: KWH,
    total: true,
    value: (item) => item.energy,
  });
  const electricOnly = is(service, 'lighting', 'ventilation', 'auxiliary');
  table.refuse(
    f`AND(${electricOnly},NOT(${is(carrier, 'electricity')}))`,
    t('this service runs on electricity', 'ce système fonctionne à l’électricité'),
  );
  return { service, carrier, energy };
}

function weighting(
  table: Table<FinalEnergyData>,
  { service, carrier, energy }: ReturnType<typeof bought>,
  cost: Formula,
  mix = {},
) {
  const gross = table.calc({
    label: t('Gross over net calorific value', 'Rapport PCS/PCI'),
    symbol: 'f_Hs/Hi',
    formula: call(LU_F_HS_HI, { carrier }),
  });
  const primaryFactor = table.calc({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'f_p',
    clause: FACTOR_TABLES.primary.functional,
    formula: call(LU_E_P, { carrier, ...mix, edition }),
  });
  const co2Factor = table.calc({
    label: t('CO₂ factor', 'Facteur CO₂'),
    symbol: 'f_CO2',
    decimals: 3,
    clause: FACTOR_TABLES.co2.functional,
    formula: call(LU_E_CO2, { carrier, ...mix, edition }),
  });
  const primary = table.calc({
    label: t('Primary energy', 'Énergie primaire'),
    unit: 'kWh',
    clause: fon('6.10'),
    total: true,
    formula: f`${energy}*${primaryFactor}/${gross}`,
  });
  const co2 = table.calc({
    label: t('CO₂ emissions', 'Émissions de CO₂'),
    unit: 'kg',
    clause: fon('6.22'),
    total: true,
    formula: f`${energy}*${co2Factor}/${gross}`,
  });
  const weighted = table.calc({
    label: t('Weighted by cost', 'Besoin pondéré'),
    unit: 'kWh',
    clause: fon('3.2'),
    total: true,
    formula: cost,
  });
  const isFor = (key: Service) => f`(${service.all}=${t(key, SERVICE_WORDS[key].fr)})`;
  return {
    primary: primary.total,
    co2: co2.total,
    weighted: weighted.total,
    primaryFor: (key: Service) => f`SUMPRODUCT(--${isFor(key)},${primary.all})`,
    electricity: f`SUMIF(${carrier.all},${WORD},${energy.all})`,
    /** For heating, hot water and humidification (§7.1). */
    fuel: f`SUMPRODUCT((${carrier.all}<>${WORD})*(1-${isFor('cooling')}),${energy.all})`,
  };
}

export type FinalEnergy = ReturnType<typeof weighting>;

const WEIGHTED = t('Primary energy and CO₂', 'Énergie primaire et CO₂');

export function finalEnergy(book: Book, { isWhole }: Functional, items?: FinalEnergyData[]) {
  const sheet = book.sheet({
    name: t('Final energy', 'Énergie finale'),
    intro: t(
      'Type the yearly results of DIN V 18599, fuels on their gross calorific value, before any self-used electricity. For cogeneration, list the fuel for its heat only. The minister publishes the cost factors.',
      'Saisissez les résultats annuels de la DIN V 18599, les combustibles sur leur pouvoir calorifique supérieur, avant toute autoconsommation. Pour une cogénération, n’indiquez que le combustible de sa chaleur. Le ministre publie les facteurs d’économie.',
    ),
  });
  const list = book.list({ id: 'final_energy', items, rows: 8 });
  list.requireWhen(isWhole);
  const table = sheet.table(list, {
    title: t('Results of DIN V 18599', 'Résultats de la DIN V 18599'),
    name: NAME,
  });
  const columns = bought(table, CARRIERS);
  const cost = table.input({
    ...COST,
    accepts: { unit: '', above: 0, max: 20 },
    optional: true,
    width: 12,
    value: (item) => item.cost,
  });
  const share = (label: Text) =>
    maybe(
      table.input({
        label,
        accepts: FRACTION,
        width: 14,
        when: is(columns.carrier, 'district with waste heat'),
      }),
    );
  const mix = {
    fossil_share: share(t('Network: fossil share', 'Réseau : part fossile')),
    renewable_share: share(t('Network: renewable share', 'Réseau : part renouvelable')),
  };
  const totals = weighting(
    sheet.table(list, { title: WEIGHTED }),
    columns,
    f`${columns.energy}*N(${cost})`,
    mix,
  );
  return { ...totals, hasCosts: f`COUNT(${cost.all})=${table.count}` };
}

export function referenceEnergy(book: Book, { isWhole }: Functional, items?: FinalEnergyData[]): FinalEnergy {
  const sheet = book.sheet({
    name: t('Reference energy', 'Énergie de référence'),
    title: t('Final energy of the reference building', 'Énergie finale du bâtiment de référence'),
    intro: t(
      'Type the yearly results of DIN V 18599 for the reference building. Any heat that it buys takes the factors of natural gas.',
      'Saisissez les résultats annuels de la DIN V 18599 pour le bâtiment de référence. La chaleur qu’il achète prend les facteurs du gaz naturel.',
    ),
  });
  const list = book.list({ id: 'reference_energy', items, rows: 7 });
  list.requireWhen(isWhole);
  const table = sheet.table(list, { name: NAME });
  const columns = bought(table, {
    electricity: CARRIERS.electricity,
    'natural gas': CARRIERS['natural gas'],
  });
  const form = sheet.form();
  const clause = fon('2.4', 'Table 16');
  const heat = form.constant({
    ...COST,
    label: t('Cost factor of heat', 'Facteur d’économie de la chaleur'),
    clause,
    value: REFERENCE_COST_FACTORS.heat,
  });
  const electricity = form.constant({
    ...COST,
    label: t('Cost factor of electricity', 'Facteur d’économie de l’électricité'),
    clause,
    value: REFERENCE_COST_FACTORS.electricity,
  });
  return weighting(
    table,
    columns,
    f`${columns.energy}*IF(${is(columns.carrier, 'electricity')},${electricity},${heat})`,
  );
}
