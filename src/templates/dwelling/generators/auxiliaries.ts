import { t } from '../../../core/text';
import { ELECTRONICS_POWER, VALVE_POWER } from '../../../methods/be-per/auxiliaries';
import { LARGEST_LOCAL_HEATER } from '../../../methods/be-per/boilers';
import { per } from '../../../methods/be-per/source';
import { type ColumnTerm, f, is, type Term } from '../../kit';
import { asFlag, elseZero, flagged } from '../../kit/columns';
import type { SharedContext } from '../context';
import { type Generators, inUses, type Use, USES } from './list';

/** The electricity for the generators' electronics, valves and fans, where their efficiency does not include it. */
export function generatorElectricity(
  context: SharedContext,
  generators: Generators,
  rated: { share: Term; hasValve: Term; ratedForWater: Term },
  supplied: Record<Use, ColumnTerm>,
) {
  const { sheets, length, kWh, kilowatt } = context;
  const { list, uses, type, carrier, power } = generators;
  const { share } = rated;
  const figures = sheets.generation.form();
  const standby = figures.constant({
    label: t('Electronics of a generator', 'Électronique d’un générateur'),
    symbol: 'P_electr',
    unit: 'W',
    clause: per('11.1.2.2.1', 'Eq. 316'),
    value: ELECTRONICS_POWER,
  });
  const specific = figures.constant({
    label: t('Gas valve or fan, per kW of rated output', 'Vanne gaz ou ventilateur, par kW nominal'),
    symbol: 'P_spec',
    unit: 'W/kW',
    clause: per('11.1.2.3.1', 'Eq. 317'),
    value: VALVE_POWER,
  });
  const exemptAt = per('11.1.2.2.2');
  const largest = figures.constant({
    label: t(
      'Largest pellet stove whose auxiliaries count',
      'Plus gros poêle à pellets à auxiliaires comptés',
    ),
    unit: 'kW',
    clause: exemptAt,
    value: LARGEST_LOCAL_HEATER,
  });
  const stove = f`OR(${is(carrier, 'coal', 'wood')},AND(${is(carrier, 'pellets')},${power}<=${largest}))`;
  const included = {
    heating: f`OR(${is(type, 'electric heat pump', 'gas heat pump', 'gas engine heat pump')},AND(${is(type, 'local heater')},NOT(${stove})))`,
    water: rated.ratedForWater,
  };
  const table = sheets.generation.table(list, {
    title: t(
      'Auxiliary electricity, where the efficiency does not include it',
      'Électricité des auxiliaires, si le rendement ne l’inclut pas',
    ),
  });
  const counts = inUses((use) =>
    table.calc({
      label: asFlag(t(`Counts for ${USES[use].en}`, `Comptée en ${USES[use].fr}`)),
      clause: exemptAt,
      decimals: 0,
      formula: f`IF(AND(${uses[use].served},NOT(${included[use]})),1,0)`,
    }),
  );
  const valve = flagged(table, t('Valve or fan', 'Vanne ou ventilateur'), rated.hasValve);
  const electronics = table.calc({
    label: t('Electronics', 'Électronique'),
    symbol: 'P_electr',
    unit: 'W',
    formula: f`MAX(${counts.heating},${counts.water})*${standby}*${share}`,
    total: true,
  });
  const fullLoad = f`(${counts.heating}*${supplied.heating}+${counts.water}*${supplied.water})/${kilowatt}`;
  const valves = sheets.generation.table(list).monthly({
    label: t('Gas valves and fans', 'Vannes gaz et ventilateurs'),
    symbol: 'W_throttle',
    unit: 'kWh',
    clause: per('11.1.2.3', 'Eq. 317, 318'),
    decimals: 2,
    formula: f`${specific}*IF(${power}>0,MIN(${power}*${share}*${length},${fullLoad}),${fullLoad})/${kWh}`,
    ...elseZero(f`${valve}=1`),
    total: true,
  });
  return { electronics: f`${electronics.total}*${length}/${kWh}`, valves: valves.total };
}
