import { t } from '../../core/text';
import { drt } from '../../methods/be-transmission/source';
import type { Book, Summary, Term } from '../kit';
import type { Limits } from './limits';
import type { Envelope } from './sheets';
import type { WindowData } from './windows';

export interface Judged<Window extends WindowData> {
  envelope: Envelope<Window>;
  limits: Limits;
  /** A column of the windows' list, where the template asks for it anyway. */
  glazedArea?: Term;
}

/** Adds K and U_max to a summary. */
export function envelopeRequirements<Window extends WindowData>(
  _book: Book,
  results: Summary['results'],
  { envelope, limits }: Judged<Window>,
): void {
  results.requirement({
    label: t('Overall insulation level', 'Niveau d’isolation globale'),
    symbol: 'K',
    clause: drt('17.3', 'Eq. 51'),
    value: envelope.k,
    unrounded: envelope.kUnrounded,
    limit: limits.k,
    decimals: 0,
  });
}
