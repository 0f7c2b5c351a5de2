import { t, type Text } from '../../core/text';
import { USES, useName } from '../../functions/be-pen/shared-arguments';
import { PEN_COMMON, PEN_T_OPEN } from '../../functions/be-pen/uses';
import { system as SYSTEM } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import type { UseName } from '../../methods/be-pen/tables/uses';
import type { System } from '../../methods/be-pen/ventilation';
import { ONE_SPARE } from '../dwelling/shared';
import { CHOSEN_SECTOR } from '../envelope/sectors';
import { type Book, call, f, iff, is, MONTH, type SheetBuilder, type Table, type Term } from '../kit';
import { asItStands } from '../kit/by-name';
import { firstTable, type Named, pick, reference, register } from '../kit/by-number';
import { choicesOf } from '../kit/choices';
import { asker, flagged, numbered } from '../kit/columns';
import { fixedCell } from '../kit/scope';
import { type Context, monthlyOf, named, type Project } from './context';
import type { FullPartData, FullSectorData, FullZoneData, UnitData } from './data';

export interface PartData extends Named {
  use?: UseName;
  sector?: Text;
  /** The names of the parts that a common one serves, between semicolons. */
  serves?: Text;
  lighting?: keyof typeof LIGHTING;
}

export interface SectorData extends Named {
  zone?: Text;
}

export interface ZoneData extends Named {
  system?: System;
}

const LIGHTING = {
  default: { fr: 'par défaut', nl: 'standaard' },
  'by room': { fr: 'par local', nl: 'per ruimte' },
};

export const WHICH_PART = t('Part (the first if empty)', 'Partie (la première si vide)');
export const WHICH_ZONE = t('Zone (the first if empty)', 'Zone (la première si vide)');
export const PART_NUMBER = t('Part no.', 'N° de partie');

/** Two lines, for a common part with the functions that it serves. */
const FUNCTION_CELL = { text: true, width: 24, room: 44 };

/** Asks for the parts, the sectors and the zones, and how they nest. */
export function subdivisions(
  book: Book,
  sheet: SheetBuilder,
  { byAnnexX }: Project,
  data: Partial<UnitData>,
) {
  const listed = <Item extends Named>(id: string, items: Item[] | undefined, label: Text, title: Text) => {
    const list = book.list({ id, items, ...ONE_SPARE, required: true });
    return { list, table: firstTable(sheet, list, label, title) };
  };
  const part = listed<FullPartData>(
    'parts',
    data.parts,
    t('Part', 'Partie'),
    t('Functional parts', 'Parties fonctionnelles'),
  );
  const sector = listed<FullSectorData>(
    'sectors',
    data.sectors,
    t('Sector', 'Secteur'),
    t('Energy sectors', 'Secteurs énergétiques'),
  );
  const zone = listed<FullZoneData>(
    'zones',
    data.zones,
    t('Zone', 'Zone'),
    t(
      'Ventilation zones: A natural, B mechanical supply, C mechanical extract, D both',
      'Zones de ventilation : A naturelle, B insufflation, C extraction, D double flux',
    ),
  );

  const system = asker(zone.table)('system', {
    ...named('System', 'Système'),
    clause: pen('5.6.1'),
    name: 'Ventilation_system',
    accepts: SYSTEM,
  });
  const zones = register(zone.table, zone.list);
  const zoneOf = reference(sector.table, {
    label: WHICH_ZONE,
    to: zones,
    value: (item) => item.zone,
  });
  const sectors = register(sector.table, sector.list);

  const ask = asker(part.table);
  const chosen = ask('use', {
    ...named('Function', 'Fonction'),
    clause: pen('5.1', 'Table 2'),
    name: 'Function',
    accepts: useName,
  });
  const sectorOf = reference(part.table, {
    label: CHOSEN_SECTOR,
    to: sectors,
    value: (item) => item.sector,
  });
  const common = is(chosen, 'common');
  const served = ask('serves', {
    ...named(
      'Parts served by a common one (all if empty, or A; B)',
      'Parties desservies par des communs (toutes si vide, ou A; B)',
    ),
    accepts: 'text',
    optional: true,
    when: common,
    width: 20,
  });
  const lighting = ask('lighting', {
    ...named('Lighting', 'Éclairage'),
    clause: pen('9.1'),
    name: 'Lighting_method',
    accepts: { choices: LIGHTING },
    default: 'default',
  });
  part.table.refuse(
    f`AND(${byAnnexX},NOT(${is(chosen, 'offices', 'teaching')}))`,
    t('annex X covers offices and teaching only', 'l’annexe X ne couvre que bureaux et enseignement'),
  );
  part.table.refuse(
    f`AND(${common},SUMPRODUCT(--(${asItStands(chosen)}=${chosen}))=COUNTA(${asItStands(chosen)}))`,
    t('there is no other part to serve', 'aucune autre partie à desservir'),
  );
  const parts = register(part.table, part.list);
  const together = part.table.calc({
    ...named('Common part, with the functions served', 'Communs, avec les fonctions desservies'),
    formula: call(PEN_COMMON, {
      uses: chosen.all,
      names: parts.names,
      served,
      language: f`${t('en', 'fr')}`,
    }),
    when: common,
    ...FUNCTION_CELL,
  });
  return {
    zones: { ...zones, chosen: system },
    sectors: { ...sectors, zoneOf },
    parts: {
      ...parts,
      chosenAs: WHICH_PART,
      numberedAs: PART_NUMBER,
      chosen,
      together,
      sectorOf,
      byRoom: is(lighting, 'by room'),
    },
  };
}

/** The same with what each takes from the one that it lies in, as columns that other lists can read. */
export function structure({ sheets, edition }: Context, given: ReturnType<typeof subdivisions>) {
  const words = <Key extends string, Item>(
    table: Table<Item>,
    label: Text,
    formula: Term,
    choices: Term<Key>['choices'],
  ) => ({ ...table.calc({ label, formula, text: true, width: 10 }), choices });
  const SYSTEM_USED = t('System', 'Système');
  const zoneSteps = sheets.air.table(given.zones.list, {
    title: t('Ventilation zones', 'Zones de ventilation'),
  });
  const zones = {
    ...given.zones,
    steps: zoneSteps,
    system: words(zoneSteps, SYSTEM_USED, given.zones.chosen, choicesOf(SYSTEM)),
  };

  const sectorSteps = sheets.demand.table(given.sectors.list, {
    title: t('Energy sectors', 'Secteurs énergétiques'),
  });
  const ZONE_NUMBER = t('Zone no.', 'N° de zone');
  const sectors = {
    ...given.sectors,
    steps: sectorSteps,
    zone: numbered(sectorSteps, ZONE_NUMBER, given.sectors.zoneOf),
  };

  const { list, chosen, together } = given.parts;
  const steps = sheets.needs.table(list, { title: t('Functional parts', 'Parties fonctionnelles') });
  // An error stays on the cell that has its message.
  const inherited = fixedCell((scope) => `IFERROR(${together.text(scope)},"")`);
  const use = steps.calc({
    ...named('Function', 'Fonction'),
    formula: iff(is(chosen, 'common'), inherited, chosen),
    ...FUNCTION_CELL,
  });
  const sector = numbered(steps, t('Sector no.', 'N° du secteur'), given.parts.sectorOf);
  const zone = numbered(steps, ZONE_NUMBER, pick(sectors.zone, sector));
  const parts = {
    ...given.parts,
    steps,
    use: { ...use, choices: USES },
    sector,
    zone,
    system: words(steps, SYSTEM_USED, pick(zones.system, zone), choicesOf(SYSTEM)),
    detailed: flagged(steps, t('Lighting by room', 'Éclairage par local'), given.parts.byRoom),
    open: monthlyOf(
      sheets.needs,
      list,
    )({
      ...named(
        'Length of the month, or 0 while a school is closed',
        'Longueur du mois, ou 0 quand une école est fermée',
        't_m',
      ),
      formula: call(PEN_T_OPEN, { month: MONTH, use, edition }),
    }),
  };
  return { zones, sectors, parts };
}

export type Structure = ReturnType<typeof structure>;

export interface InPart extends Named {
  part?: Text;
}

/** Asks which part an item lies in, and gives its number. */
export const partOf = <Item extends InPart>(
  table: Table<Item>,
  parts: Pick<Structure['parts'], 'names' | 'number'>,
): Term => reference(table, { label: WHICH_PART, to: parts, value: (item) => item.part });
