import { type Language, say, t, type Text } from '../../core/text';
import { literal } from '../../functions/notation';
import { cellAddress } from '../../workbook/address';
import { MARK } from '../../workbook/marks';
import type { Area, Highlight } from '../../workbook/model';

export const STATUS_HEADING = t('Status', 'État');
export const CLAUSE_HEADING = t('Clause', 'Référence');
export const MISSING = t('missing', 'manquant');
export const BY_DEFAULT = t('default', 'par défaut');
export const ENTERED_INSTEAD = t('entered instead', 'valeur saisie à la place');

/** A status as a text literal: its mark, then its words. */
export const status = (mark: keyof typeof MARK, words: Text | string, language: Language): string =>
  literal(`${MARK[mark]} ${say(words, language)}`);

/** Nested IFs: the value of the first test that is true, or else `last`. */
export const firstOf = (tests: readonly (readonly [string, string])[], last: string): string =>
  tests.reduceRight((otherwise, [test, value]) => `IF(${test},${value},${otherwise})`, last);

export const startsWith = (cell: string, mark: keyof typeof MARK): string => `LEFT(${cell})="${MARK[mark]}"`;

export const countMarked = (range: string, mark: keyof typeof MARK): string =>
  `COUNTIF(${range},"${MARK[mark]}*")`;

export const countProblems = (range: string): string =>
  `${countMarked(range, 'missing')}+${countMarked(range, 'wrong')}`;

export function statusHighlights(area: Area): Highlight[] {
  const cell = '$' + cellAddress({ row: area.top, column: area.left });
  return [
    { area, tone: 'problem', formula: `OR(${startsWith(cell, 'missing')},${startsWith(cell, 'wrong')})` },
    { area, tone: 'notice', formula: `ISNUMBER(FIND("${MARK.enteredInstead}",${cell}))` },
    { area, tone: 'notice', formula: `ISNUMBER(FIND("${MARK.linked}",${cell}))` },
  ];
}
