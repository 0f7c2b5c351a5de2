import type { Citation } from '../../core/citation';
import { at } from '../../core/tables';
import { t, type Text } from '../../core/text';
import { F_CO2, F_P } from '../../functions/be-per/primary-energy';
import { CO2_OF_AUXILIARIES } from '../../methods/be-per/readings';
import { per } from '../../methods/be-per/source';
import { call, f, join, type MonthlyRow, type Months, type Term } from '../kit';
import type { Context } from './context';
import { electricity, type Energies, heat } from './final-energy';
import type { Use } from './generators/list';

/** The terms of Eq. 132 and Eq. 241, with the sign that each takes. */
export const USES = {
  heat: {
    label: t('Heating', 'Chauffage'),
    sign: '+',
    primaryAt: per('13.3', 'Eq. 386'),
    co2At: per('14.3', 'Eq. 389'),
  },
  water: {
    label: t('Hot water', 'Eau chaude'),
    sign: '+',
    primaryAt: per('13.4', 'Eq. 387'),
    co2At: per('14.4', 'Eq. 390'),
  },
  aux: {
    label: t('Auxiliaries', 'Auxiliaires'),
    sign: '+',
    primaryAt: per('13.5', 'Eq. 414'),
    co2At: per('14.5', 'Eq. 320'),
  },
  cool: {
    label: t('Cooling', 'Refroidissement'),
    sign: '+',
    primaryAt: per('13.6', 'Eq. 136'),
    co2At: per('14.6', 'Eq. 245'),
  },
  pv: {
    label: t('Less photovoltaics', 'Moins le photovoltaïque'),
    sign: '-',
    primaryAt: per('13.7', 'Eq. 137'),
    co2At: per('14.7', 'Eq. 246'),
  },
  cogen: {
    label: t('Less cogenerated electricity', 'Moins l’électricité cogénérée'),
    sign: '-',
    primaryAt: per('13.8', 'Eq. 138'),
    co2At: per('14.8', 'Eq. 247'),
  },
};

export type EnergyUse = keyof typeof USES;

const KEYS = Object.keys(USES) as EnergyUse[];

interface Account {
  /** As E_p or CO2, which start the symbols and the names. */
  prefix: string;
  unit: string;
  clause: 'primaryAt' | 'co2At';
  formulas: Record<EnergyUse, Term>;
  total: { label: Text; symbol: string; name: string; clause: Citation };
}

function account(months: Months, { prefix, unit, clause, formulas, total }: Account) {
  const rows = KEYS.map((key) =>
    months.calc({
      label: USES[key].label,
      symbol: `${prefix},${key}`,
      unit,
      clause: USES[key][clause],
      name: `${prefix}_${key}`,
      formula: formulas[key],
    }),
  );
  const formula = (rows as Term[]).reduce((sum, row, index) => join([sum, row], USES[at(KEYS, index)].sign));
  const byUse = Object.fromEntries(rows.map((row, index) => [KEYS[index], row])) as Record<
    EnergyUse,
    MonthlyRow
  >;
  return { ...byUse, total: months.calc({ ...total, unit, formula, result: true }) };
}

/** From final energy to primary energy and CO2, by use and by month. */
export function energy(context: Context, energies: Energies) {
  const { sheets, kWh } = context;
  const [months, figures] = [sheets.energy.months(), sheets.energy.form()];
  const { final, factors } = energies.generation;
  figures.section(t('Factors', 'Facteurs'));
  heat(months, energies);
  const { emitting, ...electric } = electricity(context, months, figures, energies);
  const grid = { carrier: 'electricity' } as const;
  const gridPrimary = figures.calc({
    label: t('Primary energy factor of electricity', 'Facteur d’énergie primaire de l’électricité'),
    symbol: 'f_p',
    decimals: 2,
    formula: call(F_P, grid),
  });
  const gridCo2 = figures.calc({
    label: t('CO2 factor of electricity', 'Facteur de CO2 de l’électricité'),
    symbol: 'f_CO2',
    decimals: 3,
    formula: call(F_CO2, grid),
  });
  const terms = (
    byGenerator: Term,
    factor: Term,
    rows: Record<keyof typeof electric, Term>,
  ): Account['formulas'] => {
    const burnt = (use: Use) => f`SUMPRODUCT(${byGenerator},${final[use].all})`;
    const drawn = (key: keyof typeof rows) => f`${factor}*${kWh}*${rows[key]}`;
    return {
      heat: burnt('heating'),
      water: burnt('water'),
      aux: drawn('aux'),
      cool: drawn('cool'),
      pv: drawn('pv'),
      cogen: drawn('cogen'),
    };
  };

  months.section(t('Primary energy', 'Énergie primaire'));
  const primary = account(months, {
    prefix: 'E_p',
    unit: 'MJ',
    clause: 'primaryAt',
    formulas: terms(factors.primary.all, gridPrimary, electric),
    total: { ...CHARACTERISTIC, name: 'E_char' },
  });
  months.section(t('CO2', 'CO2'));
  const co2Factor = factors.addCo2();
  const formulas = terms(f`${co2Factor.all},${factors.netOverGross.all}`, gridCo2, {
    ...electric,
    ...emitting,
  });
  const co2 = account(months, {
    prefix: 'CO2',
    unit: 'kg',
    clause: 'co2At',
    formulas,
    total: { ...EMISSIONS, name: 'CO2_total' },
  });
  months.note(CO2_OF_AUXILIARIES.text);
  return { figures, primary, co2: co2.total };
}

export const CHARACTERISTIC = {
  label: t('Characteristic primary energy', 'Énergie primaire caractéristique'),
  symbol: 'E_char',
  unit: 'MJ',
  clause: per('13.2', 'Eq. 132'),
};
export const EMISSIONS = {
  label: t('Emissions of CO2', 'Émissions de CO2'),
  symbol: 'CO2,tot',
  unit: 'kg',
  clause: per('14.2', 'Eq. 241'),
};

export type Energy = ReturnType<typeof energy>;
