import { t } from '../../core/text';
import { FRACTION } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, f, later, type SheetBuilder, type Term } from '../kit';
import { asItStands, sumNamed } from '../kit/by-name';
import type { SheetSpec } from '../kit/sheet';
import { type BasicRuleData, basicRules, BASIC_RULES_SHEET } from './basic-rules';
import { type ConstructionData, constructions, CONSTRUCTIONS_SHEET } from './constructions';
import { CORRECTIONS_SHEET, type CorrectionsData } from './corrections';
import { type CrossingData, crossings, CROSSINGS_SHEET } from './crossings';
import { type ElementData, elementLosses, elements, ELEMENTS_SHEET } from './elements';
import { ground, GROUND_SHEET, type GroundData } from './ground';
import { junctions, JUNCTIONS_SHEET, type JunctionsData } from './junctions';
import { materials, MATERIALS_SHEET, type ProductData, products } from './materials';
import type { Sectors } from './sectors';
import { type Unheated, unheated, UNHEATED_SHEET, type UnheatedData } from './unheated';
import type { WindowPartData } from './window-parts';
import { WINDOW_DETAILS_SHEET, type WindowTypeData, type WindowTypes, windowTypes } from './window-types';
import {
  type WindowData,
  windowDetails,
  type WindowLosses,
  windowLosses,
  windows,
  WINDOWS_SHEET,
} from './windows';

export interface ListsData<Window extends WindowData> extends CorrectionsData, JunctionsData, UnheatedData {
  products?: ProductData[];
  crossings?: CrossingData[];
  constructions?: ConstructionData[];
  elements?: ElementData[];
  ground?: GroundData[];
  windows?: Window[];
  windowTypes?: WindowTypeData[];
  windowParts?: WindowPartData[];
  basicRules?: BasicRuleData[];
}

const LOSSES_SHEET = {
  name: t('Losses', 'Déperditions'),
  title: t('Losses of each element, window and junction', 'Déperditions de chaque paroi, fenêtre et nœud'),
  intro: t(
    'A temperature factor from a numerical calculation may be entered instead. Summer means the balance of cooling and, in a dwelling, that of overheating.',
    'Un facteur de température issu d’un calcul numérique peut être saisi à la place. L’été désigne le bilan de refroidissement et, dans un logement, celui de surchauffe.',
  ),
};

const COMMON_SHEETS = {
  cards: CONSTRUCTIONS_SHEET,
  elements: ELEMENTS_SHEET,
  windows: WINDOWS_SHEET,
  junctions: JUNCTIONS_SHEET,
};
const DETAIL_SHEETS = {
  materials: MATERIALS_SHEET,
  crossings: CROSSINGS_SHEET,
  corrections: CORRECTIONS_SHEET,
  windowDetails: WINDOW_DETAILS_SHEET,
  ground: GROUND_SHEET,
  unheated: UNHEATED_SHEET,
  basicRules: BASIC_RULES_SHEET,
  losses: LOSSES_SHEET,
};

function sheetsOf<Key extends string>(book: Book, specs: Record<Key, SheetSpec>): Record<Key, SheetBuilder> {
  const sheets = Object.entries<SheetSpec>(specs).map(([key, spec]) => [key, book.sheet(spec)]);
  return Object.fromEntries(sheets);
}

export interface Context {
  sectors?: Sectors;
  described: Term;
  needsWindowAreas?: boolean;
  is2008?: Term;
  shape: Record<'loss_area' | 'volume', Term>;
}

/** Every list of an envelope on its sheet, each wired to those that it reads. */
export function envelopeLists<Window extends WindowData>(
  book: Book,
  context: Context,
  data?: ListsData<Window>,
) {
  const { sectors, described } = context;
  const common = sheetsOf(book, COMMON_SHEETS);
  const detail = sheetsOf(book, DETAIL_SHEETS);
  const library = {
    materials: materials(book, detail.materials, {
      own: products(book, detail.materials, data?.products),
      is2008: context.is2008,
    }),
    crossings: crossings(book, detail.crossings, data?.crossings),
  };
  const buildUps = constructions(book, { ...common, ...detail }, library, data);
  const spaces = later(() => adjoining.names);
  const opaque = elements(book, common.elements, { buildUps, spaces, sectors }, data?.elements);
  const glazed = windows(
    book,
    common.windows,
    { ...context, types: later(() => types.names) },
    data?.windows,
  );
  const details = windowDetails(detail.windowDetails, glazed, spaces);

  const figures = detail.losses.form();
  const soilFactor = figures.input({
    label: t('b against soil, for the junctions’ surcharge', 'b contre terre, pour le supplément des nœuds'),
    symbol: 'b',
    clause: drt('16.1', 'Table 8'),
    accepts: FRACTION,
    default: 1,
    when: described,
  });
  const types: WindowTypes = windowTypes(book, detail.windowDetails, glazed, figures, data);
  const inward = (name: Term) =>
    f`SUMPRODUCT(--(${asItStands(opaque.space)}=${name}),${opaque.u.all},${opaque.area.all})+${later(() => sumNamed(name, details.space, ofWindows.conductance))}`;
  const adjoining: Unheated = unheated(book, detail.unheated, inward, data);
  const below = ground(book, detail.ground, opaque, buildUps, data?.ground);
  const around = { sectors, unheated: adjoining };
  const ofElements = elementLosses(detail.losses, opaque, { ...around, buildUps, ground: below, soilFactor });
  const ofWindows: WindowLosses = windowLosses(detail.losses, glazed, {
    ...around,
    described,
    details,
    types,
    figures,
  });
  basicRules(book, detail.basicRules, data?.basicRules);
  return {
    opaque: { ...opaque, ...ofElements, buildUps },
    glazed: { ...glazed, ...ofWindows, details, types },
    bridges: junctions(book, { sheet: common.junctions, steps: detail.losses }, context, data),
    unheated: adjoining,
    windowSheet: common.windows,
    detailSheets: Object.values(detail),
  };
}

export type EnvelopeLists<Window extends WindowData = WindowData> = ReturnType<typeof envelopeLists<Window>>;
