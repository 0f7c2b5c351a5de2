import { t, type Text } from '../../../core/text';
import { ELECTRONICS_POWER, VALVE_POWER } from '../../../methods/be-per/auxiliaries';
import { LARGEST_LOCAL_HEATER } from '../../../methods/be-per/boilers';
import { per } from '../../../methods/be-per/source';
import { type ColumnTerm, f, is, type Term } from '../../kit';
import { countWhere, sumWhere } from '../../kit/by-number';
import { elseZero, flagged } from '../../kit/columns';
import type { SharedContext } from '../context';
import { type HeatPumpData, heatPumps } from './heat-pumps';
import { forUse, type Generators, inUses, type Use, USES } from './list';
import { carriers, cogeneration, type CogenerationData, type ExternalHeatData } from './other-sources';
import { groups, type Groups, type ParallelData, type Preferred, suppliedHeat } from './parallel';
import { appliances, designTemperatures, heatingEfficiency, type SpaceHeaterData } from './space-heaters';
import { waterEfficiency, type WaterHeaterData } from './water-heaters';

export type FullGeneratorData = SpaceHeaterData &
  HeatPumpData &
  WaterHeaterData &
  CogenerationData &
  ParallelData;

type All = Generators<FullGeneratorData>;

/** Columns of the sectors or of the taps. */
export interface Consumers {
  /** The number of each one's main generator. */
  generator: ColumnTerm;
  gross: ColumnTerm & { year: ColumnTerm };
  /** The same less the sun's part. */
  asked: ColumnTerm;
}

export interface Served {
  /** For each sector: its generator's number, and 1 for surface heating. */
  sectors: Record<'generator' | 'surface', ColumnTerm>;
  taps: Record<'generator', ColumnTerm>;
  hasSolar: Term;
  /** How many others, such as humidifiers, take heat from the generator of this number. */
  further?(generator: Term): Term;
}

/** Where the non-residential method departs from this one. The terms are monthly, in a generator's row. */
export interface Departures extends Pick<Preferred, 'share'> {
  furtherHeat?: Term;
  heatingEfficiency?: Term;
}

/** The efficiencies of the generators. They need to know whom they serve, but not yet how much. */
export function efficiencies(
  context: SharedContext,
  generators: All,
  served: Served,
  external?: ExternalHeatData,
) {
  const own = appliances(context, generators);
  const parallel = groups(context, generators);
  const { sectors } = served;
  const further = (generator: Term) => (served.further ? f`+${served.further(generator)}` : f``);
  const { lead } = parallel.heating;
  const surfaceHeating = f`COUNTIFS(${sectors.generator.all},${lead},${sectors.surface.all},0)${further(lead)}=0`;
  const temperatures = designTemperatures(context, generators, surfaceHeating);
  const pumps = heatPumps(context, generators, temperatures.supply);
  const cogenerated = cogeneration(context, generators);
  const factors = carriers(context, generators, external);
  const others = { cogeneration: cogenerated.thermal, external: factors.externalEfficiency };

  const table = context.sheets.generators.table(generators.list, {
    title: t(
      'Efficiencies (one entered for hot water includes the tank)',
      'Rendements (celui saisi pour l’eau chaude inclut le ballon)',
    ),
  });
  const heating = heatingEfficiency(table, generators, own, {
    ...others,
    returnTemperature: temperatures.return,
    electricPump: pumps.electric,
    gasPump: pumps.gas,
  });
  const water = waterEfficiency(context, table, generators, { ...others, hasSolar: served.hasSolar });
  const idle = (use: Use, consumers: ColumnTerm, reason: Text) =>
    table.refuse(
      f`AND(${generators.uses[use].main}=1,${countWhere(consumers, generators.number)}${use === 'heating' ? further(generators.number) : f``}=0)`,
      reason,
    );
  idle(
    'heating',
    sectors.generator,
    t(
      'heats no sector: choose it, or say no or back-up',
      'ne chauffe aucun secteur : choisissez-le, ou indiquez non ou appoint',
    ),
  );
  idle(
    'water',
    served.taps.generator,
    t(
      'serves no tap: add one, or say no or back-up',
      'ne dessert aucun puisage : ajoutez-en, ou indiquez non ou appoint',
    ),
  );
  return {
    parallel,
    surfaceHeating,
    temperatures,
    pumps,
    cogenerated,
    factors,
    heating,
    water,
    hasValve: own.hasValve,
  };
}

export type Efficiencies = ReturnType<typeof efficiencies>;

/** The electricity for the generators' electronics, valves and fans, where their efficiency does not include it. */
function generatorElectricity(
  context: SharedContext,
  generators: All,
  rated: Efficiencies,
  supplied: Record<Use, ColumnTerm>,
) {
  const { sheets, length, kWh, kilowatt } = context;
  const { list, uses, type, carrier, power } = generators;
  const share: Groups['share'] = rated.parallel.share;
  const figures = sheets.generation.form();
  const standby = figures.constant({
    label: t('Electronics of a generator', 'Électronique d’un générateur'),
    symbol: 'P_electr',
    unit: 'W',
    clause: per('11.1.2.2.1', 'Eq. 316'),
    value: ELECTRONICS_POWER,
  });
  const specific = figures.constant({
    label: t('Its gas valve or fan', 'Sa vanne gaz ou son ventilateur'),
    symbol: 'P_spec',
    unit: 'W/kW',
    clause: per('11.1.2.3.1', 'Eq. 317'),
    value: VALVE_POWER,
  });
  const exemptAt = per('11.1.2.2.2');
  const largest = figures.constant({
    label: t('A pellet stove counts up to', 'Un poêle à pellets compte jusqu’à'),
    unit: 'kW',
    clause: exemptAt,
    value: LARGEST_LOCAL_HEATER,
  });
  const stove = f`OR(${is(carrier, 'coal', 'wood')},AND(${is(carrier, 'pellets')},${power}<=${largest}))`;
  const included = {
    heating: f`OR(${is(type, 'electric heat pump', 'gas heat pump', 'gas engine heat pump')},AND(${is(type, 'local heater')},NOT(${stove})))`,
    water: rated.water.rated,
  };
  const table = sheets.generation.table(list, {
    title: t('Auxiliary electricity', 'Électricité des auxiliaires'),
  });
  const counts = inUses((use) =>
    table.calc({
      label: forUse(t('Counts (1 or 0)', 'Compte (1 ou 0)'), use),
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

/** Each generator's final energy for each use, and the electricity that the generators take and make. */
export function generation(
  context: SharedContext,
  generators: All,
  rated: Efficiencies,
  consumers: Record<Use, Consumers>,
  { share, furtherHeat, heatingEfficiency = rated.heating }: Departures = {},
) {
  const { sheets, kWh } = context;
  const { list, number, uses } = generators;
  const { parallel, pumps, water } = rated;
  const monthly = (label: Text, formula: Term, title?: Text) =>
    sheets.generation.table(list, { title }).monthly({ label, symbol: 'Q', unit: 'MJ', formula, year: true });
  const asked = (use: Use) => sumWhere(consumers[use].generator, number, consumers[use].asked);
  const demand = inUses((use) =>
    monthly(
      t(`Asked for ${USES[use].en}, after the sun`, `Demandé (${USES[use].fr}), après le solaire`),
      use === 'heating' && furtherHeat ? f`${asked(use)}+${furtherHeat}` : asked(use),
      use === 'heating' ? t('Heat asked', 'Chaleur demandée') : undefined,
    ),
  );
  const supplied = suppliedHeat(context, generators, parallel, {
    demand,
    surfaceHeating: rated.surfaceHeating,
    returnTemperature: rated.temperatures.return,
    onOutdoorAir: pumps.onOutdoorAir,
    performance: pumps.performance,
    share,
  });
  const drawn = monthly(
    t('Gross need of the taps on its tank', 'Besoins bruts des puisages de son ballon'),
    sumWhere(consumers.water.generator, parallel.water.lead, consumers.water.gross),
    t('Final energy', 'Énergie finale'),
  );
  const efficiency = { heating: heatingEfficiency, water: f`(${water.generation}*${water.stored(drawn)})` };
  const final = inUses((use) =>
    sheets.generation.table(list).monthly({
      label: forUse(t('Final energy', 'Énergie finale'), use),
      symbol: 'Q_final',
      unit: 'MJ',
      clause: per(use === 'heating' ? '10.2.2' : '10.3.2'),
      formula: f`${supplied[use]}/${efficiency[use]}`,
      ...elseZero(uses[use].served),
      total: true,
      year: true,
    }),
  );
  const yearly = (use: Use) => sumWhere(consumers[use].generator, number, consumers[use].gross.year);
  const served = generators.steps.calc({
    label: t('Gross needs served', 'Besoins bruts servis'),
    unit: 'MJ',
    formula: f`${yearly('heating')}+${yearly('water')}`,
  });
  const made = (use: Use) => f`SUMPRODUCT(${rated.cogenerated.electric.all},${final[use].all})`;
  return {
    demand,
    supplied,
    final,
    served,
    factors: rated.factors,
    cogenerated: f`(${made('heating')}+${made('water')})/${kWh}`,
    ...generatorElectricity(context, generators, rated, supplied),
  };
}

export type Generation = ReturnType<typeof generation>;
