import { t } from '../../core/text';
import { A_OVER_U_MAX } from '../../functions/be-requirements/u-max';
import { agw2008 } from '../../methods/be-requirements/source';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, dash, f, given, iff, maybe, type Summary, type Term } from '../kit';
import type { Limits } from './limits';
import type { Envelope } from './sheets';
import { judgeElements, judgeWindows } from './u-max';
import type { WindowData } from './windows';

export interface Judged<Window extends WindowData> {
  envelope: Envelope<Window>;
  limits: Limits;
  /** A column of the windows' list, where the template asks for it anyway. */
  glazedArea?: Term;
}

const U_MAX_SHEET = {
  name: t('U max', 'U max'),
  title: t('Each element against its limit', 'Chaque paroi face à sa limite'),
  intro: t(
    'Values are rounded to two decimals, then compared. A small share of the area may miss its limit; windows count in it with their opening and again with their glass. A poor window may be left out of the mean, and then counts in that share.',
    'Les valeurs sont arrondies à deux décimales, puis comparées. Une petite part de la surface peut dépasser sa limite ; les fenêtres y comptent pour leur baie, puis pour leur vitrage. Une fenêtre médiocre peut être exclue de la moyenne et compte alors dans cette part.',
  ),
};

const clause = agw2008('annex III');
const SHARE = { label: t('Area over U_max', 'Surface dépassant U_max'), unit: '%', clause, decimals: 2 };
const PARTY = {
  label: t('Area to neighbours over U_max', 'Surface mitoyenne dépassant U_max'),
  unit: 'm²',
  clause,
};
const UNVERIFIED = t(
  'U_max is judged only on the elements described. The limits come from secondary sources, and some are unverified: see the sheet of limits.',
  'U_max n’est vérifié que sur les parois décrites. Les limites viennent de sources secondaires, et certaines ne sont pas vérifiées : voir la feuille des limites.',
);

function uMaxSheet<Window extends WindowData>(book: Book, { envelope, limits, glazedArea }: Judged<Window>) {
  const { described, lists } = envelope;
  const sheet = book.sheet(U_MAX_SHEET);
  const form = sheet.form();
  const opaque = judgeElements(sheet, lists.opaque, limits);
  const glazed = judgeWindows(sheet, lists.glazed, { limits, described, figures: form, glazedArea });
  const mean = form.calc({
    label: t('Mean U of the windows', 'U moyen des fenêtres'),
    symbol: 'U_w',
    unit: 'W/(m²·K)',
    clause,
    when: described,
    formula: iff(f`${glazed.meanArea}>0`, f`${glazed.meanLoss}/${glazed.meanArea}`, dash),
  });
  const meanOver = form.calc({
    label: t(
      'Their area, if that mean is over its limit',
      'Leur surface, si cette moyenne dépasse sa limite',
    ),
    when: f`AND(${given(mean)},${given(limits.window)})`,
    formula: call(A_OVER_U_MAX, { area: glazed.meanArea, u: mean, u_max: limits.window }),
  });
  const area = { unit: 'm²', clause, when: described };
  const over = form.calc({
    ...area,
    label: t('All the area over its limit', 'Toute la surface hors limite'),
    formula: f`${opaque.over}-${opaque.partyOver}+${glazed.over}+N(${maybe(meanOver)})`,
  });
  const subject = form.calc({
    ...area,
    label: t('Base of the allowance', 'Base de la tolérance'),
    formula: f`${opaque.subject}+${glazed.subject}`,
  });
  const share = form.calc({
    ...SHARE,
    name: 'Area_over_U_max',
    when: described,
    formula: iff(f`${subject}>0`, f`100*${over}/${subject}`, dash),
    result: true,
  });
  const party = form.calc({
    ...PARTY,
    when: described,
    formula: iff(f`${opaque.partyArea}>0`, opaque.partyOver, dash),
    result: true,
  });
  return { share, party };
}

/** Adds K and U_max to a summary. U_max does not apply while no element is described. */
export function envelopeRequirements<Window extends WindowData>(
  book: Book,
  results: Summary['results'],
  judged: Judged<Window>,
): void {
  const { envelope, limits } = judged;
  const { share, party } = uMaxSheet(book, judged);
  results.requirement({
    label: t('Overall insulation level', 'Niveau d’isolation globale'),
    symbol: 'K',
    clause: drt('17.3', 'Eq. 51'),
    value: envelope.k,
    unrounded: envelope.kUnrounded,
    limit: limits.k,
    decimals: 0,
  });
  results.requirement({ ...SHARE, value: share, limit: limits.allowance });
  results.requirement({ ...PARTY, value: party, limit: f`0` });
  results.note(UNVERIFIED);
}
