import type { Citation } from '../../core/citation';
import { at } from '../../core/tables';
import { t, type Text } from '../../core/text';
import { F_CO2, F_P } from '../../functions/be-per/primary-energy';
import { CO2_OF_AUXILIARIES } from '../../methods/be-per/readings';
import { per } from '../../methods/be-per/source';
import { COOLING_PER_KWH, GEO_COOLING_PER_KWH } from '../../methods/be-per/summer';
import { call, type ColumnTerm, f, type Form, join, type MonthlyRow, type Months, type Term } from '../kit';
import type { Context } from './context';
import type { Cooling } from './cooling';
import type { Generation } from './generators';
import type { Use } from './generators/list';
import { GROSS_HEATING } from './gross-heating';
import { GROSS_WATER, NET_WATER } from './hot-water';

/** The month's figures that the other sheets give. */
export interface Energies {
  grossHeating: Term;
  netWater: Term;
  grossWater: Term;
  generation: Generation;
  cooling: Cooling & { basic: ColumnTerm; installed: ColumnTerm };
  /** In MJ, and the loop's pump in W. */
  heatingPumps: Term;
  loopPump: Term;
  /** In kWh. */
  fans: Term;
  solarPumps: Term;
  precooling: Term;
  photovoltaics: Term;
}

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
    label: t('Pumps, fans and electronics', 'Circulateurs, ventilateurs et électronique'),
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
    label: t('Saved by photovoltaics', 'Économie du photovoltaïque'),
    sign: '-',
    primaryAt: per('13.7', 'Eq. 137'),
    co2At: per('14.7', 'Eq. 246'),
  },
  cogen: {
    label: t('Saved by cogeneration', 'Économie de la cogénération'),
    sign: '-',
    primaryAt: per('13.8', 'Eq. 138'),
    co2At: per('14.8', 'Eq. 247'),
  },
};

export type EnergyUse = keyof typeof USES;

const KEYS = Object.keys(USES) as EnergyUse[];

function heat(months: Months, energies: Energies): void {
  months.section(t('Heat', 'Chaleur'));
  months.calc({ ...GROSS_HEATING, name: 'Q_heat_gross', formula: energies.grossHeating });
  const { final } = energies.generation;
  months.calc({
    label: t('Final energy for heating', 'Énergie finale de chauffage'),
    symbol: 'Q_heat,final',
    unit: 'MJ',
    clause: per('10.2.2'),
    name: 'Q_heat_final',
    formula: final.heating.total,
  });
  months.calc({ ...NET_WATER, name: 'Q_water_net', formula: energies.netWater });
  months.calc({ ...GROSS_WATER, name: 'Q_water_gross', formula: energies.grossWater });
  months.calc({
    label: t('Final energy for hot water', 'Énergie finale d’eau chaude'),
    symbol: 'Q_water,final',
    unit: 'MJ',
    clause: per('10.3.2'),
    name: 'Q_water_final',
    formula: final.water.total,
  });
}

function electricity({ kWh, length }: Context, months: Months, figures: Form, energies: Energies) {
  const { generation, cooling } = energies;
  const perKWh = (label: Text, clause: Citation, value: number) =>
    figures.constant({ label, unit: 'MJ/kWh', clause, value });
  const compressor = perKWh(
    t('Cooling given by a compressor', 'Froid fourni par un compresseur'),
    per('10.5', 'Eq. 115'),
    COOLING_PER_KWH,
  );
  const ground = perKWh(
    t('Cooling given by geo-cooling', 'Froid fourni par le géo-cooling'),
    per('11.4', 'Eq. 413'),
    GEO_COOLING_PER_KWH,
  );
  const row = (label: Text, symbol: string, clause: Citation, formula: Term, name?: string) =>
    months.calc({ label, symbol, clause, formula, name, unit: 'kWh', decimals: 1, year: true });
  months.section(t('Electricity', 'Électricité'));
  const withCo2 = [
    row(t('Fans', 'Ventilateurs'), 'W_fans', per('11.2'), energies.fans),
    row(
      t('Pumps for heating and the loop', 'Circulateurs de chauffage et de la boucle'),
      'W_dis',
      per('11.1.1.2.1', 'Eq. 304'),
      f`(${energies.heatingPumps}+${energies.loopPump}*${length})/${kWh}`,
    ),
    row(
      t('Electronics of the generators', 'Électronique des générateurs'),
      'W_electr',
      per('11.1.2.2.1', 'Eq. 316'),
      generation.electronics,
    ),
    row(
      t('Their gas valves and fans', 'Leurs vannes gaz et ventilateurs'),
      'W_throttle',
      per('11.1.2.3.1', 'Eq. 317'),
      generation.valves,
    ),
    row(t('Pre-cooling', 'Pré-refroidissement'), 'W_precool', per('11.3'), energies.precooling),
  ];
  const withoutCo2 = [
    row(t('Collector pumps', 'Pompes des capteurs'), 'W_as', per('11.1.3'), energies.solarPumps),
    row(
      t('Geo-cooling', 'Géo-cooling'),
      'W_geo',
      per('11.4', 'Eq. 413'),
      f`SUMPRODUCT(${cooling.geo.all},${cooling.basic.all})/${ground}`,
    ),
  ];
  return {
    aux: row(
      t('All auxiliaries', 'Tous les auxiliaires'),
      'W_aux',
      per('13.5'),
      join([...withCo2, ...withoutCo2], '+'),
      'W_aux',
    ),
    cool: row(
      t('Cooling, real or notional', 'Refroidissement, réel ou fictif'),
      'Q_cool,final',
      per('10.5', 'Eq. 115'),
      f`${cooling.need.total}/${compressor}`,
    ),
    pv: row(
      t('Made by photovoltaics', 'Produite par le photovoltaïque'),
      'W_pv',
      per('12.1.2', 'Eq. 128'),
      energies.photovoltaics,
      'W_pv',
    ),
    cogen: row(
      t('Made by cogeneration', 'Produite par la cogénération'),
      'W_cogen',
      per('12.2.2', 'Eq. 130'),
      generation.cogenerated,
      'W_cogen',
    ),
    emitting: {
      aux: f`(${join(withCo2, '+')})`,
      cool: f`SUMPRODUCT(${cooling.installed.all},${cooling.need.all})/${compressor}`,
    },
  };
}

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
    label: t('Its CO2 factor', 'Son facteur de CO2'),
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
  const formulas = terms(f`${factors.co2.all},${factors.netOverGross.all}`, gridCo2, {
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
  label: t('Characteristic primary energy', 'Consommation caractéristique d’énergie primaire'),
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
