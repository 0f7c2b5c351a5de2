import { t } from '../../core/text';
import { type Book, type ColumnTerm, f, type Form, later, type Term } from '../kit';
import { fixedCell } from '../kit/scope';
import { insulationLevel } from './k-level';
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
  intro: t(
    'H_T is the sum of the opaque elements, the windows and the junctions. Summer means the balance of cooling and, in a dwelling, that of overheating.',
    'H_T est la somme des parois opaques, des fenêtres et des nœuds constructifs. L’été désigne le bilan de refroidissement et, dans un logement, celui de surchauffe.',
  ),
};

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

  form.section(t('Envelope', 'Enveloppe'));
  const sumsIn = (ledger: Ledger) => sums(ledger, lists);
  const totals: UnitTotals = sectors
    ? totalsOfSectors(form, sheet, sectors, sumsIn, data)
    : totalsOfUnit(form, sheet, sumsIn, data);
  opaque.list.requireWhen(totals.needsLists);
  const level = sheet.form();
  const isDescribed: Term = level.calc({
    label: t(
      'Described element by element (1 yes, 0 no)',
      'Enveloppe décrite paroi par paroi (1 oui, 0 non)',
    ),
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
