import { efficiencies, generation } from '../dwelling/generators';
import { generatorList } from '../dwelling/generators/list';
import { hotWater } from '../dwelling/hot-water';
import { photovoltaics } from '../dwelling/photovoltaics';
import { ONE_SPARE } from '../dwelling/shared';
import { collectors, solarThermal } from '../dwelling/solar-thermal';
import { f, type Term } from '../kit';
import { countWhere, pick, sumWhere } from '../kit/by-number';
import type { Building } from './building';
import { chillerDetails } from './chiller-details';
import { chillerList } from './chillers';
import { coldEnergy, coldSupplied } from './cold';
import type { UnitData } from './data';
import { type Emitters, emitters, grossNeeds } from './emitters';
import { extraVentilation } from './extra-ventilation';
import { primaryFactors } from './factors';
import { fanList, fanPowers } from './fans';
import { departures, heatEnergy } from './heat';
import { humidifiers, tapList } from './hot-water';
import { largeGenerators } from './large-generators';
import { lighting } from './lighting';
import { netNeeds } from './needs';
import { precooling } from './precooling';
import { pumps } from './pumps';
import { sun } from './sun';
import { ventilation } from './ventilation';

type Data = Partial<UnitData>;

/** What the net needs follow from. */
function loadsOf(building: Building, emitting: Emitters, data: Data) {
  const { context, parts } = building;
  const air = ventilation(context, building, data);
  const listed = fanList(context, building, data.fans);
  const cooled = f`MIN(1,${pick(emitting.chiller, parts.sector)})`;
  const extra = extraVentilation(context, building, air, { cooled: f`${cooled}=1`, hasFans: listed.hasFans });
  const precooled = precooling(context, building);
  const fans = fanPowers(context, building, listed, {
    extra,
    coldByAir: pick(emitting.coldByAir, parts.sector),
    precooled: precooled.present,
    recovers: pick(air.recovers, parts.zone),
  });
  return {
    air,
    extra,
    fans,
    cooled,
    precooling: precooled,
    lighting: lighting(context, building, building.rooms, data),
    sun: sun(context, building, data),
  };
}

/** From the building to the energy that its installations take and make. */
export function systems(building: Building, data: Data) {
  const { context, sectors } = building;
  const { book, sheets } = context;
  const factors = primaryFactors(context);
  const generators = generatorList(
    context,
    book.list({ id: 'generators', items: data.generators, ...ONE_SPARE }),
  );
  const chillers = chillerList(context, data.chillers);
  const emitting = emitters(context, building, generators, chillers);
  const loads = loadsOf(building, emitting, data);
  const needs = netNeeds(context, building, loads);
  const humid = humidifiers(context, building, generators);
  const gross = grossNeeds(context, building, emitting, needs);
  const taps = tapList(context, building, generators, data.taps);
  const details = chillerDetails(context, chillers, generators, emitting.chiller);
  const field = collectors(context, loads.sun.obstacle, data.solarThermal?.collectors);
  const { number } = generators;
  const further = (generator: Term) =>
    f`${countWhere(humid.generator, generator)}+${countWhere(details.generator, generator)}`;
  const rated = efficiencies(
    context,
    generators,
    { sectors: emitting, taps, hasSolar: field.present, further },
    data.externalHeat,
  );
  const water = hotWater(context, taps, data.loop);
  const solar = solarThermal(
    context,
    field,
    { heating: { list: sectors.list, gross: gross.heating }, water: { list: taps.list, gross: water.gross } },
    data.solarThermal,
  );

  const cooled = { list: sectors.list, chiller: emitting.chiller, gross: gross.cooling };
  const supplied = coldSupplied(context, chillers, details, cooled);
  const [plant, large] = [{ generators, rated, emitting, gross }, largeGenerators(context, generators)];
  const own = departures(context, building, plant, large);
  const generated = generation(
    context,
    generators,
    rated,
    {
      heating: { generator: emitting.generator, gross: gross.heating, asked: solar.asked.heating },
      water: { generator: taps.generator, gross: water.gross, asked: solar.asked.water },
    },
    {
      ...own,
      furtherHeat: f`${sumWhere(humid.generator, number, humid.need)}+${sumWhere(details.generator, number, supplied.heat)}`,
    },
  );
  const heat = heatEnergy(context, plant, generated, large, factors);
  return {
    factors,
    loads,
    needs,
    humid,
    gross,
    taps,
    water,
    generated,
    heat,
    cold: coldEnergy(context, chillers, details, {
      supplied,
      sectors: cooled,
      heatSide: { ...heat.perMJ, recovery: own.recovery },
      factors,
    }),
    chillers: chillers.count,
    pumps: pumps(
      context,
      building,
      { emitting, gross, hT: needs.hT, coolingOutput: supplied.together },
      data.pumps,
    ),
    solarPumps: solar.electricity,
    photovoltaics: photovoltaics(book, sheets.photovoltaics, sheets.sun, data.photovoltaics),
  };
}

export type Systems = ReturnType<typeof systems>;
