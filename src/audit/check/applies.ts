import type { Place } from '../../workbook/model';
import { Reader } from '../explain/reader';
import { childrenOf, nameOf, type Node, treeOf } from '../explain/syntax';
import type { Subject } from '../subject';

/** LibreOffice writes FALSE as FALSE(). */
const isConstant = (node: Node | undefined) => node?.type === 'Literal' || nameOf(node ?? null) === 'FALSE';

/**
 * False for an input that the sheet ignores as things stand. A status tests such an input as
 * IF(condition, tests of the input, a constant), in a form and in a list alike. Where in doubt, it applies.
 */
export function applies(subject: Subject, input: Place): boolean {
  const reader = new Reader(subject, input.sheet);

  function mentions(node: Node | undefined): boolean {
    if (node?.type !== 'ReferenceIdentifier') return childrenOf(node ?? null).some(mentions);
    const region = reader.regionOf(node.value);
    if (region?.sheet !== input.sheet || region.top !== input.row || region.bottom !== input.row)
      return false;
    return region.left <= input.column && input.column <= region.right;
  }

  function skips(node: Node): boolean {
    const [condition, tests, otherwise] = childrenOf(node);
    const isConditional =
      nameOf(node) === 'IF' && isConstant(otherwise) && mentions(tests) && !mentions(condition);
    return (isConditional && reader.branchOf(node)?.taken === otherwise) || childrenOf(node).some(skips);
  }

  return !subject
    .rowOf(input)
    .some(({ cell, now }) => cell.look === 'status' && skips(treeOf(now.formula ?? '') ?? null));
}
