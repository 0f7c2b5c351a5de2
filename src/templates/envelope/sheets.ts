import { t } from '../../core/text';
import { K_LEVEL, U_M_REF } from '../../functions/be-requirements/k-level';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, type ColumnTerm, f, type Form, type Term } from '../kit';
import { fixedCell } from '../kit/scope';
import { type ConstructionData, constructions, CONSTRUCTIONS_SHEET } from './constructions';
import { type ElementData, elements, ELEMENTS_SHEET } from './elements';
import { type JunctionData, junctions, JUNCTIONS_SHEET } from './junctions';
import type { EnteredTotals, Sectors } from './sectors';
import { later } from './terms';
import { type Ledger, type Totals, totalsOfSectors, totalsOfUnit } from './totals';
import { type WindowData, windows, WINDOWS_SHEET } from './windows';

export interface EnvelopeData<Window extends WindowData = WindowData> extends EnteredTotals {
  constructions?: ConstructionData[];
  elements?: ElementData[];
  windows?: Window[];
  junctions?: JunctionData[];
}

export interface Unit<Sector> {
  volume: Term;
  sectors?: Sectors<Sector>;
  /** Asks for the windows' areas even where H_T and the loss area are entered instead. */
  needsWindowAreas?: boolean;
}

const TRANSMISSION_SHEET = {
  name: t('Transmission', 'Transmission'),
  title: t('Heat transfer by transmission', 'Transfert thermique par transmission'),
  intro: t('How the lists add up to H_T and the K level.', 'Comment les listes donnent H_T et le niveau K.'),
};

function build<Window extends WindowData, Sector>(
  book: Book,
  form: Form,
  { volume, sectors, needsWindowAreas }: Unit<Sector>,
  data?: EnvelopeData<Window>,
) {
  const described: Term = later(() => f`${isDescribed}=1`);
  const buildUps = constructions(book, book.sheet(CONSTRUCTIONS_SHEET), data?.constructions);
  const opaque = elements(book, book.sheet(ELEMENTS_SHEET), buildUps, sectors, data?.elements);
  const windowSheet = book.sheet(WINDOWS_SHEET);
  const glazed = windows(book, windowSheet, { sectors, described, needsWindowAreas }, data?.windows);
  const bridges = junctions(book, book.sheet(JUNCTIONS_SHEET), sectors, data?.junctions);
  const sheet = book.sheet(TRANSMISSION_SHEET);
  const level = sheet.form();

  const sums = ({ sum }: Ledger) => {
    const hT = f`${sum(opaque.loss, opaque)}+${sum(glazed.loss, glazed)}+${sum(bridges.loss, bridges)}`;
    return { lossArea: f`${sum(opaque.area, opaque)}+${sum(glazed.lossArea, glazed)}`, hT, hTSummer: hT };
  };
  form.section(t('Envelope', 'Enveloppe'));
  const { unit, sector, needsLists } = sectors
    ? totalsOfSectors(form, sheet, sectors, sums, data)
    : totalsOfUnit(form, sheet, sums, data);
  opaque.list.requireWhen(needsLists);
  const isDescribed = fixedCell(
    level.calc({
      label: t('Described element by element (1 or 0)', 'Décrite paroi par paroi (1 ou 0)'),
      formula: f`IF(OR(${needsLists},COUNTA(${opaque.names})>0),1,0)`,
      decimals: 0,
    }).text,
  );
  const shape = { loss_area: unit.lossArea, volume };
  const reference = level.calc({
    label: t('Reference transmittance', 'Coefficient de référence'),
    symbol: 'U_m,ref',
    formula: call(U_M_REF, shape),
  });
  const kUnrounded = level.calc({
    label: t('K level, unrounded', 'Niveau K, non arrondi'),
    symbol: 'K',
    clause: drt('17.3', 'Eq. 51'),
    formula: f`100*${unit.hT}/${unit.lossArea}/${reference}`,
  });
  const k = level.calc({
    label: t('K level', 'Niveau K'),
    symbol: 'K',
    name: 'K_level',
    formula: call(K_LEVEL, { h_t: unit.hT, ...shape }),
    decimals: 0,
    result: true,
  });
  return {
    ...(unit as Totals),
    sector,
    k,
    kUnrounded,
    windows: glazed.list,
    windowSheet,
    windowArea: glazed.area,
    windowSector: glazed.sector,
    /** Moves the sheets that are seldom needed behind all those made so far. */
    placeDetailsLast: () => book.sheets.push(...book.sheets.splice(book.sheets.indexOf(sheet), 1)),
  };
}

export type Envelope<Window extends WindowData = WindowData> = ReturnType<typeof build<Window, unknown>>;

/** The sheets that describe an envelope, with the unit's totals added to `form`. Other templates build on these. */
export function envelopeSheets<Window extends WindowData, Sector>(
  book: Book,
  form: Form,
  unit: Unit<Sector> & { sectors: Sectors<Sector> },
  data?: EnvelopeData<Window>,
): Envelope<Window> & { sector: Totals<ColumnTerm>; windowSector: ColumnTerm };
export function envelopeSheets<Window extends WindowData>(
  book: Book,
  form: Form,
  unit: Unit<unknown>,
  data?: EnvelopeData<Window>,
): Envelope<Window>;
export function envelopeSheets<Window extends WindowData, Sector>(
  book: Book,
  form: Form,
  unit: Unit<Sector>,
  data?: EnvelopeData<Window>,
): Envelope<Window> {
  return build(book, form, unit, data);
}
