import type { Term } from '../kit';
import type { Context } from './context';
import { cooling } from './cooling';
import type { DwellingData, FullSectorData } from './data';
import { emitters } from './emitters';
import { type Fanned, fans } from './fans';
import type { Energies } from './final-energy';
import { efficiencies, generation } from './generators';
import { generatorList } from './generators/list';
import { grossHeating } from './gross-heating';
import { hotWater, tapList } from './hot-water';
import type { Needs } from './needs';
import { photovoltaics } from './photovoltaics';
import { pumps } from './pumps';
import type { Sectors } from './sectors';
import { ONE_SPARE } from './shared';
import { collectors, solarThermal } from './solar-thermal';

interface Building extends Pick<Fanned, 'zones' | 'units' | 'air'> {
  sectors: Sectors<FullSectorData>;
  needs: Needs;
  /** The default obstacle angle. */
  obstacle: Term;
}

/** From the net needs to the energy that the installations take and make. */
export function systems(context: Context, building: Building, data: Partial<DwellingData>): Energies {
  const { book, sheets } = context;
  const { sectors, needs } = building;
  const generators = generatorList(
    context,
    book.list({ id: 'generators', items: data.generators, ...ONE_SPARE }),
  );
  const emitting = emitters(context, sectors, generators);
  const taps = tapList(context, generators, data.taps);
  const field = collectors(context, building.obstacle, data.solarThermal?.collectors);
  const rated = efficiencies(
    context,
    generators,
    { sectors: emitting, taps, hasSolar: field.present },
    data.externalHeat,
  );

  const heating = grossHeating(
    context,
    { sectors, emitters: emitting, need: needs.heating, temperatures: rated.temperatures },
    data,
  );
  const heatingPumps = pumps(context, sectors, emitting, heating.time, data.pumps);
  const water = hotWater(context, taps, data.loop);
  const solar = solarThermal(
    context,
    field,
    { heating: { list: sectors.list, gross: heating.gross }, water: { list: taps.list, gross: water.gross } },
    data.solarThermal,
  );
  const generated = generation(context, generators, rated, {
    heating: { generator: emitting.generator, gross: heating.gross, asked: solar.asked.heating },
    water: { generator: taps.generator, gross: water.gross, asked: solar.asked.water },
  });
  const cooled = cooling(context, sectors, needs, {
    generators,
    isGroundSource: rated.pumps.onGround,
    served: generated.served,
  });
  return {
    grossHeating: heating.gross.total,
    netWater: water.net.total,
    grossWater: water.gross.total,
    generation: generated,
    cooling: { ...cooled, basic: needs.basicCooling, installed: sectors.active },
    heatingPumps,
    loopPump: water.loopPump,
    fans: fans(context, { ...building, byAir: emitting.byAir, gross: heating.gross }),
    solarPumps: solar.electricity,
    precooling: needs.precoolingElectricity,
    photovoltaics: photovoltaics(book, sheets.photovoltaics, sheets.sun, data.photovoltaics),
  };
}
