import { t, type Text } from '../../../core/text';
import { LU_E_CO2, LU_E_P } from '../../../functions/lu/dwelling/energy';
import { LU_CLASS } from '../../../functions/lu/dwelling/requirements';
import { type Scale, SPECIFIC } from '../../../methods/lu/dwelling/building';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, join, type Term } from '../../kit';
import { PER_AREA } from '../rows';
import type { HeatingPlant } from './heating';
import type { HotWater } from './hot-water';
import type { Dwelling } from './project';

const SHEET = {
  name: t('Energy', 'Énergie'),
  title: t(
    'Final energy, primary energy, CO₂ and classes',
    'Énergie finale, énergie primaire, CO₂ et classes',
  ),
};

const [HEATING, HOT_WATER, AUXILIARY] = [
  t('Heating', 'Chauffage'),
  t('Hot water', 'Eau chaude sanitaire'),
  t('Auxiliary energy', 'Énergie auxiliaire'),
];

const WEIGHTINGS = {
  primary: {
    title: t('Primary energy', 'Énergie primaire'),
    symbol: 'Q_P',
    unit: SPECIFIC,
    name: 'Q_primary',
    factor: LU_E_P,
    clauses: ['5.2.5', '5.3.3', '5.4.4', '5.4ter', '5.5'],
  },
  co2: {
    title: t('CO₂ emissions', 'Émissions de CO₂'),
    symbol: 'Q_CO2',
    unit: 'kg/m²',
    name: 'Q_CO2',
    factor: LU_E_CO2,
    clauses: ['5.6.1', '5.6.2', '5.6.3', '5.6.3bis', '5.6.4'],
  },
} as const;

interface Uses {
  heating: HeatingPlant;
  water: HotWater;
  fans: Term;
  /** kWh a year. */
  selfUsed: Term;
}

function weighted(
  form: Form,
  kind: keyof typeof WEIGHTINGS,
  { heating, water }: Uses,
  auxiliary: Term,
  selfUsed: Term,
) {
  const { title, symbol, unit, name, factor, clauses } = WEIGHTINGS[kind];
  form.section(title);
  const grid = form.calc({
    label: t('Factor of electricity', 'Facteur de l’électricité'),
    decimals: 3,
    formula: call(factor, { carrier: 'electricity' }),
  });
  const row = (label: Text, index: string, clause: string, formula: Term) =>
    form.calc({ label, symbol: `${symbol},${index}`, unit, decimals: 2, clause: hab(clause), formula });
  const uses = [
    row(HEATING, 'H', clauses[0], heating.purchase[kind]),
    row(HOT_WATER, 'WW', clauses[1], f`${water.purchase[kind]}+${water.topUp}*${grid}`),
    row(AUXILIARY, 'Hilf', clauses[2], f`${auxiliary}*${grid}`),
  ];
  const credit = row(
    t('Photovoltaic credit', 'Crédit photovoltaïque'),
    'PV',
    clauses[3],
    f`${selfUsed}*${grid}`,
  );
  const caption = { label: title, symbol, unit, decimals: 2, clause: hab(clauses[4]) };
  return {
    ...caption,
    value: form.calc({
      ...caption,
      label: t('Total', 'Total'),
      name,
      result: true,
      formula: f`${join(uses, '+')}-${credit}`,
    }),
  };
}

export function energy(book: Book, { area, category }: Dwelling, need: Term, uses: Uses) {
  const { heating, water, fans } = uses;
  const form = book.sheet(SHEET).form();
  form.section(t('Final energy', 'Énergie finale'));
  const row = (label: Text, symbol: string, clause: string, name: string, formula: Term) =>
    form.calc({ ...PER_AREA, label, symbol, clause: hab(clause), name, formula });
  const finalHeating = row(HEATING, 'Q_E,H', '5.2.4', 'Q_final_heating', heating.purchase.final);
  const finalWater = row(
    HOT_WATER,
    'Q_E,WW',
    '5.3.2',
    'Q_final_water',
    f`${water.purchase.final}+${water.topUp}`,
  );
  const auxiliary = row(
    AUXILIARY,
    'Q_E,Hilf',
    '5.4.3',
    'Q_final_auxiliary',
    f`${fans}+${heating.auxiliary}+${water.auxiliary}`,
  );
  const selfUsed = row(
    t('Photovoltaic electricity used', 'Électricité photovoltaïque autoconsommée'),
    'Q_E,PV,self',
    '5.4ter',
    'Q_PV_self',
    f`(${uses.selfUsed})/${area}`,
  );
  const primary = weighted(form, 'primary', uses, auxiliary, selfUsed);
  const co2 = weighted(form, 'co2', uses, auxiliary, selfUsed);

  form.section(t('Classes', 'Classes'));
  const classOn = (scale: Scale, label: Text, clause: string, name: string, value: Term) => {
    const caption = { label, clause: hab(clause), text: true };
    return {
      ...caption,
      value: form.calc({
        ...caption,
        name,
        result: true,
        formula: call(LU_CLASS, { scale, category, value }),
      }),
    };
  };
  const classes = [
    classOn(
      'primary energy',
      t('Energy performance class', 'Classe de performance énergétique'),
      '4.2.1',
      'Class_primary',
      primary.value,
    ),
    classOn(
      'insulation',
      t('Thermal insulation class', 'Classe d’isolation thermique'),
      '4.2.2',
      'Class_insulation',
      need,
    ),
    classOn(
      'CO2',
      t('Environmental class', 'Classe de performance environnementale'),
      '4.2.3',
      'Class_CO2',
      co2.value,
    ),
  ];
  return { finalHeating, finalWater, primary, co2, classes };
}
