import { say, type Text } from '../../core/text';
import { literal } from '../../functions/notation';
import { MARK } from '../../workbook/marks';
import type { Scope } from './scope';

/** A result of another template that a cell may be linked to, though it follows the rules of another method. */
export interface Link {
  /** The result's defined name: a cell or a range. */
  name: string;
  /** A few words for the status, and a sentence for the summary. */
  rule: { short: Text; notice: Text };
}

export const linkRemark = ({ short }: Link['rule'], { language }: Scope): string =>
  `${MARK.linked} ${say(short, language)}`;

const remarkIf = (test: string, { rule }: Link, scope: Scope) =>
  `&IF(${test},${literal(` ${linkRemark(rule, scope)}`)},"")`;

/**
 * To append to a status: the rule's words while the cell holds a value of the linked result.
 * Where the workbook has no such name, ISNUMBER absorbs the #NAME? and nothing is added.
 */
export const whileLinked = (
  link: Link | undefined,
  cell: string,
  scope: Scope,
  applying = (test: string) => test,
): string =>
  link
    ? remarkIf(applying(`AND(ISNUMBER(${cell}),ISNUMBER(MATCH(${cell},${link.name},0)))`), link, scope)
    : '';

/** Likewise for twelve cells, which must all agree: one month may do so by chance. */
export const whileMonthsLinked = (link: Link | undefined, range: string, scope: Scope): string =>
  link ? remarkIf(`IFERROR(SUMPRODUCT(--(${range}=${link.name}))=12,FALSE)`, link, scope) : '';
