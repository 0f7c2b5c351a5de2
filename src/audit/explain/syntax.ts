import { type AstExpression, type CallExpression, isCallNode, parse, type Token, tokenize } from '@borgar/fx';
import { customId } from '../calculation';

/** Null is an argument left out. */
export type Node = AstExpression | null;

export function treeOf(formula: string | Token[]): AstExpression | undefined {
  try {
    const tokens = typeof formula === 'string' ? tokenize(formula) : formula;
    return parse(tokens, { permitArrayCalls: true, looseRefCalls: true });
  } catch {
    return undefined;
  }
}

export const nameOf = (node: Node): string | undefined =>
  isCallNode(node) ? node.callee.name?.toUpperCase() : undefined;

export function childrenOf(node: Node): Node[] {
  if (node?.type === 'LetExpression') return [...node.declarations.map(({ init }) => init), node.body];
  if (node?.type === 'LambdaExpression') return [node.body];
  return node && 'arguments' in node ? node.arguments : [];
}

/** The custom calls in a formula, each after those that it holds. */
export function callsIn(node: Node): CallExpression[] {
  const inner = childrenOf(node).flatMap(callsIn);
  return isCallNode(node) && customId(nameOf(node) ?? '') ? [...inner, node] : inner;
}

const BINDING = [
  ['=', '<', '>', '<=', '>=', '<>'],
  ['&'],
  ['+', '-'],
  ['*', '/'],
  ['^'],
  [','],
  [' '],
  [':'],
];

const strengthOf = (node: Node) =>
  node?.type === 'BinaryExpression' ? BINDING.findIndex((level) => level.includes(node.operator)) : Infinity;

const UNARY_STRENGTH = BINDING.findIndex((level) => level.includes(','));

/** A tree as formula text, without "=". `instead` may give other text for any node. */
export function textOfTree(
  tree: Node,
  instead: (node: AstExpression) => string | undefined = () => undefined,
): string {
  const list = (nodes: readonly Node[]) => nodes.map(write).join(',');
  const operand = (node: Node | undefined, weakest: number) =>
    strengthOf(node ?? null) < weakest ? `(${write(node)})` : write(node);
  function write(node: Node | undefined): string {
    if (!node) return '';
    const other = instead(node);
    if (other !== undefined) return other;
    switch (node.type) {
      case 'ReferenceIdentifier':
        return node.value;
      case 'CallExpression':
        return `${node.callee.name ?? write(node.callee as unknown as Node)}(${list(node.arguments)})`;
      case 'ArrayExpression':
        return `{${node.elements.map(list).join(';')}}`;
      case 'LambdaExpression':
        return `LAMBDA(${[...node.params.map(({ name }) => name), write(node.body)].join(',')})`;
      case 'LetExpression':
        return `LET(${[...node.declarations.map(({ id, init }) => `${id.name},${write(init)}`), write(node.body)].join(',')})`;
      case 'UnaryExpression': {
        const inner = operand(node.arguments[0], UNARY_STRENGTH);
        return '%#'.includes(node.operator) ? inner + node.operator : node.operator + inner;
      }
      case 'BinaryExpression': {
        const [left, right] = node.arguments;
        const text = operand(left, strengthOf(node)) + node.operator + operand(right, strengthOf(node) + 1);
        return node.operator === ',' ? `(${text})` : text;
      }
      default:
        return node.raw;
    }
  }
  return write(tree);
}
