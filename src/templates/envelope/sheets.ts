import { t } from '../../core/text';
import { K_LEVEL, U_M_REF } from '../../functions/be-requirements/k-level';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, type ColumnTerm, f, type Form, later, type Term } from '../kit';
import { fixedCell } from '../kit/scope';
import { envelopeLists, type ListsData } from './lists';
import type { EnteredTotals, Sectors } from './sectors';
import { sums } from './sums';
import { type Ledger, type Totals, totalsOfSectors, totalsOfUnit, type UnitTotals } from './totals';
import type { WindowData } from './windows';

export interface EnvelopeData<Window extends WindowData = WindowData>
  extends EnteredTotals, ListsData<Window> {}

export interface Unit<Sector> {
  volume: Term;
  sectors?: Sectors<Sector>;
  /** Asks for the windows' areas even where H_T and the loss area are entered instead. */
  needsWindowAreas?: boolean;
  /** Holds where the default materials are those of 2008; without it they are always those of 2019. */
  is2008?: Term;
}

const TRANSMISSION_SHEET = {
  name: t('Transmission', 'Transmission'),
  title: t('Heat transfer by transmission', 'Transfert thermique par transmission'),
  intro: t('How the lists add up to H_T and the K level.', 'Comment les listes donnent H_T et le niveau K.'),
};

function insulationLevel(form: Form, unit: Totals, volume: Term) {
  const shape = { loss_area: unit.lossArea, volume };
  const reference = form.calc({
    label: t('Reference transmittance', 'Coefficient de référence'),
    symbol: 'U_m,ref',
    formula: call(U_M_REF, shape),
  });
  const kUnrounded = form.calc({
    label: t('K level, unrounded', 'Niveau K, non arrondi'),
    symbol: 'K',
    clause: drt('17.3', 'Eq. 51'),
    formula: f`100*${unit.hT}/${unit.lossArea}/${reference}`,
  });
  const k = form.calc({
    label: t('K level', 'Niveau K'),
    symbol: 'K',
    name: 'K_level',
    formula: call(K_LEVEL, { h_t: unit.hT, ...shape }),
    decimals: 0,
    result: true,
  });
  return { k, kUnrounded };
}

function build<Window extends WindowData, Sector>(
  book: Book,
  form: Form,
  given: Unit<Sector>,
  data?: EnvelopeData<Window>,
) {
  const { volume, sectors } = given;
  const described: Term = later(() => f`${fixedCell(isDescribed.text)}=1`);
  const shape = { loss_area: later((): Term => totals.unit.lossArea), volume };
  const lists = envelopeLists(book, { ...given, described, shape }, data);
  const { opaque, glazed } = lists;
  const sheet = book.sheet(TRANSMISSION_SHEET);
  const level = sheet.form();

  form.section(t('Envelope', 'Enveloppe'));
  const sumsIn = (ledger: Ledger) => sums(ledger, lists);
  const totals: UnitTotals = sectors
    ? totalsOfSectors(form, sheet, sectors, sumsIn, data)
    : totalsOfUnit(form, sheet, sumsIn, data);
  opaque.list.requireWhen(totals.needsLists);
  const isDescribed: Term = level.calc({
    label: t('Described element by element (1 or 0)', 'Décrite paroi par paroi (1 ou 0)'),
    formula: f`IF(OR(${totals.needsLists},COUNTA(${opaque.table.names})>0),1,0)`,
    decimals: 0,
  });
  const detailSheets = [...lists.detailSheets, sheet];
  return {
    ...totals.unit,
    ...insulationLevel(level, totals.unit, volume),
    sector: totals.sector,
    /** The unit's winter H_T by list. */
    shares: totals.shares,
    windows: glazed.list,
    windowSheet: lists.windowSheet,
    windowArea: glazed.area,
    windowSector: glazed.sector,
    /** Columns of the list of unheated spaces. The detailed b is the same all year. */
    unheated: { ...lists.unheated, bSummer: lists.unheated.b },
    described,
    lists,
    /** Moves the sheets that are seldom needed behind all those made so far. */
    placeDetailsLast() {
      for (const detail of detailSheets)
        book.sheets.push(...book.sheets.splice(book.sheets.indexOf(detail), 1));
    },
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
