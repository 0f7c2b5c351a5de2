import { t } from '../../core/text';
import { AREA, HEAT_TRANSFER } from '../../functions/measures';
import { per } from '../../methods/be-per/source';
import { type Book, f, type Form } from '../kit';
import { type ConstructionData, constructions, CONSTRUCTIONS_SHEET } from './constructions';
import { type ElementData, elements, ELEMENTS_SHEET } from './elements';
import { type JunctionData, junctions, JUNCTIONS_SHEET } from './junctions';
import { type WindowData, windows, WINDOWS_SHEET } from './windows';

export interface EnvelopeData<Window extends WindowData = WindowData> {
  constructions?: ConstructionData[];
  elements?: ElementData[];
  windows?: Window[];
  junctions?: JunctionData[];
  /** Entered instead of the lists' totals. */
  lossArea?: number;
  hT?: number;
}

/** The sheets that describe an envelope, with their totals added to `form`. Other templates build on these. */
export function envelopeSheets<Window extends WindowData>(
  book: Book,
  form: Form,
  data?: EnvelopeData<Window>,
) {
  const buildUps = constructions(book, book.sheet(CONSTRUCTIONS_SHEET), data?.constructions);
  const opaque = elements(book, book.sheet(ELEMENTS_SHEET), buildUps, data?.elements);
  const windowSheet = book.sheet(WINDOWS_SHEET);
  const glazed = windows(book, windowSheet, data?.windows);
  const bridges = junctions(book, book.sheet(JUNCTIONS_SHEET), data?.junctions);

  form.section(t('Envelope', 'Enveloppe'));
  const lossArea = form.calc({
    label: t('Loss area', 'Surface de déperdition'),
    symbol: 'A_T,E',
    clause: per('7.8.4'),
    name: 'Loss_area',
    formula: f`${opaque.area}+${glazed.area}`,
    enteredInstead: { accepts: AREA, value: data?.lossArea },
  });
  const hT = form.calc({
    label: t('Heat transfer by transmission', 'Transfert thermique par transmission'),
    symbol: 'H_T',
    clause: per('7.7.2', 'Eq. 27'),
    name: 'H_T',
    formula: f`${opaque.loss}+${glazed.loss}+${bridges.loss}`,
    enteredInstead: { accepts: HEAT_TRANSFER, value: data?.hT },
    result: true,
  });
  opaque.list.requireWhen(f`OR(${hT.isEmpty},${lossArea.isEmpty})`);
  return { lossArea, hT, windows: glazed.list, windowSheet };
}
