import { t, type Text } from '../../../core/text';
import { per } from '../../../methods/be-per/source';
import { type ColumnTerm, f, type Term } from '../../kit';
import { countWhere, sumWhere } from '../../kit/by-number';
import { elseZero } from '../../kit/columns';
import type { SharedContext } from '../context';
import { generatorElectricity } from './auxiliaries';
import type { HeatPumpData } from './heat-pump-installation';
import { heatPumps } from './heat-pumps';
import { forUse, type Generators, inUses, type Use } from './list';
import { carriers, cogeneration, type CogenerationData, type ExternalHeatData } from './other-sources';
import { groups, type ParallelData, type Preferred, suppliedHeat } from './parallel';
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
      'Generation efficiencies (one entered for hot water includes the tank)',
      'Rendements de production (celui saisi pour l’eau chaude inclut le ballon)',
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
      forUse(t('Demand less the solar share', 'Demande hors part solaire'), use),
      use === 'heating' && furtherHeat ? f`${asked(use)}+${furtherHeat}` : asked(use),
      use === 'heating' ? t('Heat demand', 'Demande de chaleur') : undefined,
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
    t('Gross need of the taps on its tank', 'Besoins bruts des puisages desservis par son ballon'),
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
    label: t('Yearly gross needs served', 'Besoins bruts annuels desservis'),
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
    ...generatorElectricity(
      context,
      generators,
      { share: parallel.share, hasValve: rated.hasValve, ratedForWater: water.rated },
      supplied,
    ),
  };
}

export type Generation = ReturnType<typeof generation>;
