import { t } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { limitsSheet } from '../envelope/limits';
import { envelopeRequirements } from '../envelope/requirements';
import { envelopeSheets } from '../envelope/sheets';
import { project } from '../heating/project';
import { type Book, template } from '../kit';
import { airLosses } from './air-losses';
import { airUnits } from './air-units';
import { unitBalances } from './balances';
import { type Context, contextOf } from './context';
import { type DwellingData, STARTING_ROWS } from './data';
import { energy } from './energy';
import { ELECTRIC_FLAT } from './examples/electric-flat';
import { GAS_HOUSE } from './examples/gas-house';
import { HEAT_PUMP_HOUSE } from './examples/heat-pump-house';
import { HOUSE } from './examples/house';
import { glazedGains, solarFigures } from './glazed-gains';
import { levels } from './levels';
import { netNeeds } from './needs';
import { solarWalls, sunspaces, windowGains } from './passive-solar';
import { ACTIVE_COOLING, sectorTable } from './sectors';
import { ONE_SPARE } from './shared';
import { addSheets, PROJECT_SHEET, SECTORS_SHEET, SPECIAL, STEPS, USUAL } from './sheets';
import { summarise } from './summary';
import { systems } from './systems';
import { ventilationZones } from './zones';

type Data = Partial<DwellingData>;

/** The project, its sectors and its envelope, and then every other sheet in its place. */
function building(book: Book, data: Data) {
  const form = book.sheet(PROJECT_SHEET).form();
  const { name, ...unit } = project(form, data.project);
  const activeCooling = form.input({
    ...ACTIVE_COOLING,
    name: 'Active_cooling',
    accepts: { choices: YES_NO },
    default: 'no',
    value: data.project?.activeCooling,
  });
  const sectorSheet = book.sheet(SECTORS_SHEET);
  const own = sectorTable(
    sectorSheet,
    book.list({ id: 'sectors', items: data.sectors, ...ONE_SPARE, required: true }),
    { ...unit, activeCooling },
  );
  const envelope = envelopeSheets(
    book,
    form,
    { volume: unit.volume, sectors: { ...own, entered: (sector) => sector.envelope } },
    data.envelope,
  );
  const usual = addSheets(book, USUAL);
  const limits = limitsSheet(book, form, 'dwelling', data.project);
  // The envelope needed the sectors, but their sheet belongs with the special cases.
  book.sheets.push(...book.sheets.splice(book.sheets.indexOf(sectorSheet), 1));
  const sheets = { ...usual, sectors: sectorSheet, ...addSheets(book, SPECIAL) };
  envelope.placeDetailsLast();
  const context = contextOf(book, { ...sheets, ...addSheets(book, STEPS) }, unit);
  return { name, context, envelope, limits, sectors: { ...own, ...envelope.sector } };
}

function sun(context: Context, { envelope, sectors }: ReturnType<typeof building>, data: Data) {
  const figures = solarFigures(context.sheets.sun);
  const list = envelope.windows;
  const glazed = glazedGains(
    { list, inputs: envelope.windowSheet, steps: context.sheets.sun, title: t('Windows', 'Fenêtres') },
    figures,
  );
  const spaces = sunspaces(
    context,
    sectors,
    envelope,
    (outer) => glazedGains(outer, figures),
    data.sunspaceGlazing,
  );
  const windows = windowGains(
    context,
    sectors,
    { list, sector: envelope.windowSector, details: envelope.lists.glazed.details, glazed },
    envelope.unheated,
    figures.soiling,
  );
  return {
    obstacle: figures.obstacle,
    glazedArea: glazed.area,
    gains: [windows, spaces, solarWalls(context, sectors, figures, data.solarWalls)],
  };
}

const example = (data: DwellingData) => ({ title: data.project.name, data });

export const dwelling = template<DwellingData>({
  id: 'dwelling',
  title: t('Energy performance of a dwelling', 'Performance énergétique d’un logement'),
  description: t(
    'K, E_w, E_spec, overheating and CO2 against the limits, by the Walloon PER method.',
    'K, E_w, E_spec, surchauffe et CO2 face aux limites, selon la méthode PER wallonne.',
  ),
  country: 'be',
  job: 'building',
  examples: {
    house: example(HOUSE),
    'gas-house': example(GAS_HOUSE),
    'heat-pump-house': example(HEAT_PUMP_HOUSE),
    'electric-flat': example(ELECTRIC_FLAT),
  },

  build(book, summary, given) {
    const data: Data = given ?? STARTING_ROWS;
    const built = building(book, data);
    const { context, envelope, limits, sectors } = built;
    const solar = sun(context, built, data);
    const zones = ventilationZones(
      context,
      book.list({ id: 'zones', items: data.zones, ...ONE_SPARE, required: true }),
      data.air,
    );
    const units = airUnits(
      context,
      book.list({ id: 'air_units', items: data.airUnits, ...ONE_SPARE }),
      zones,
    );
    const air = airLosses(context, sectors, zones, units);
    const needs = netNeeds(context, { sectors, zones, air, solar: solar.gains });
    const energies = systems(context, { sectors, zones, units, air, needs, obstacle: solar.obstacle }, data);
    const balances = unitBalances(context, sectors, needs, energies.cooling, envelope);
    const accounts = energy(context, energies);

    summary.results.words(t('Project', 'Projet'), built.name);
    envelopeRequirements(book, summary.results, { envelope, limits, glazedArea: solar.glazedArea });
    summarise(summary, context.sheets.variants, {
      levels: levels(context, accounts.figures, accounts.primary.total.year, envelope.lossArea),
      limits,
      balances,
      energy: accounts,
      k: envelope.k,
      bySector: energies.cooling.indicator.all,
    });
  },
});
