import type { Citation } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { per } from '../../methods/be-per/source';
import { COOLING_PER_KWH, GEO_COOLING_PER_KWH } from '../../methods/be-per/summer';
import { type ColumnTerm, f, type Form, join, type Months, type Term } from '../kit';
import type { Context } from './context';
import type { Cooling } from './cooling';
import type { Generation } from './generators';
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

export function heat(months: Months, energies: Energies): void {
  months.section(t('Heat', 'Chaleur'));
  months.calc({ ...GROSS_HEATING, name: 'Q_heat_gross', formula: energies.grossHeating });
  const { final } = energies.generation;
  months.calc({
    label: t('Final energy for heating', 'Énergie finale pour le chauffage'),
    symbol: 'Q_heat,final',
    unit: 'MJ',
    clause: per('10.2.2'),
    name: 'Q_heat_final',
    formula: final.heating.total,
  });
  months.calc({ ...NET_WATER, name: 'Q_water_net', formula: energies.netWater });
  months.calc({ ...GROSS_WATER, name: 'Q_water_gross', formula: energies.grossWater });
  months.calc({
    label: t('Final energy for hot water', 'Énergie finale pour l’eau chaude'),
    symbol: 'Q_water,final',
    unit: 'MJ',
    clause: per('10.3.2'),
    name: 'Q_water_final',
    formula: final.water.total,
  });
}

export function electricity({ kWh, length }: Context, months: Months, figures: Form, energies: Energies) {
  const { generation, cooling } = energies;
  const perKWh = (label: Text, clause: Citation, value: number) =>
    figures.constant({ label, unit: 'MJ/kWh', clause, value });
  const compressor = perKWh(
    t('Cooling per kWh of electricity, compressor', 'Froid par kWh électrique, compresseur'),
    per('10.5', 'Eq. 115'),
    COOLING_PER_KWH,
  );
  const ground = perKWh(
    t('Cooling per kWh of electricity, geo-cooling', 'Froid par kWh électrique, géo-cooling'),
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
      t('Gas valves and fans of the generators', 'Vannes gaz et ventilateurs des générateurs'),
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
      t('Photovoltaic yield', 'Production photovoltaïque'),
      'W_pv',
      per('12.1.2', 'Eq. 128'),
      energies.photovoltaics,
      'W_pv',
    ),
    cogen: row(
      t('Yield of cogeneration', 'Production de la cogénération'),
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
