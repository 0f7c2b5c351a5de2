import type { AstExpression, CallExpression } from '@borgar/fx';
import type { Region } from '../../workbook/address';
import type { Subject } from '../subject';
import { NATIVES, OPERATORS } from './natives';
import { errorIn, numberOf, type Operand, scalarOf, single, type Value } from './operands';
import { nameOf, type Node, treeOf } from './syntax';

const MOST_CELLS = 200_000;

/** A test that chose between two branches. */
export interface Choice {
  test: AstExpression;
  holds: boolean;
  /** Its one branch is "": it only keeps the cell empty until its inputs have values. */
  isGuard: boolean;
}

const isNothing = (node: Node | undefined) => node?.type === 'Literal' && node.value === '';

/** Applies to single values, to each value of one range, or to two ranges of one shape. */
function combine(left: Operand, right: Operand, operate: (a: Value, b: Value) => Value | undefined) {
  const [a, b] = [scalarOf(left), scalarOf(right)];
  const shapeOf = ({ rows }: Operand) => `${rows.length} ${rows[0]?.length}`;
  if (a === undefined && b === undefined && shapeOf(left) !== shapeOf(right)) return undefined;
  const rows = (a === undefined ? left : right).rows.map((row, down) =>
    row.map((_, across) => {
      const [x = left.rows[down]?.[across] ?? null, y = right.rows[down]?.[across] ?? null] = [a, b];
      return errorIn([x, y]) ?? operate(x, y);
    }),
  );
  return rows.every((row) => !row.includes(undefined)) ? { rows: rows as Value[][] } : undefined;
}

/** Reads the parts of a formula from the values that the workbook holds. Undefined means that it cannot tell. */
export class Reader {
  /** What is known from elsewhere: the results of custom calls, and what an engine said. */
  readonly known = new Map<Node, Operand>();

  constructor(
    private readonly subject: Subject,
    private readonly sheet: string,
  ) {}

  regionOf = (reference: string): Required<Region> | undefined =>
    reference.includes('[') ? undefined : this.subject.lookup.region(reference, this.sheet);

  read(node: Node | undefined): Operand | undefined {
    if (!node) return single(null);
    const known = this.known.get(node);
    if (known) return known;
    switch (node.type) {
      case 'Literal':
        return single(node.value);
      case 'ErrorLiteral':
        return single({ error: node.value });
      case 'ReferenceIdentifier':
        return this.readReference(node.value);
      case 'ArrayExpression': {
        const rows = node.elements.map((row) => row.map((element) => scalarOf(this.read(element))));
        return rows.flat().includes(undefined) ? undefined : { rows: rows as Value[][] };
      }
      case 'UnaryExpression': {
        const operand = this.read(node.arguments[0]);
        if (node.operator === '+' || node.operator === '@')
          return scalarOf(operand) === undefined ? undefined : operand;
        const factor = { '-': -1, '%': 0.01, '#': NaN }[node.operator];
        return operand && combine(operand, single(factor), (a, b) => OPERATORS['*']?.(a, b));
      }
      case 'BinaryExpression': {
        const [left, right] = node.arguments.map((side) => this.read(side));
        const operate = OPERATORS[node.operator];
        return left && right && operate && combine(left, right, operate);
      }
      case 'CallExpression':
        return this.readCall(node);
      default:
        return undefined;
    }
  }

  /** For IF, IFERROR and CHOOSE: the argument that gives the result, if that can be told. */
  branchOf(node: Node): { taken: AstExpression; choice?: Choice } | undefined {
    const name = nameOf(node);
    if (node?.type !== 'CallExpression' || !['IF', 'IFERROR', 'CHOOSE'].includes(name ?? ''))
      return undefined;
    const [test, ...branches] = node.arguments;
    const value = scalarOf(this.read(test));
    if (!test) return undefined;
    if (name === 'IFERROR') {
      const taken = value === undefined ? undefined : errorIn([value]) ? branches[0] : test;
      return taken ? { taken } : undefined;
    }
    const number = numberOf(value);
    const taken = number === undefined ? undefined : branches[name === 'IF' ? Number(!number) : number - 1];
    if (!taken) return undefined;
    return {
      taken,
      choice: name === 'IF' ? { test, holds: !!number, isGuard: isNothing(branches[0]) } : undefined,
    };
  }

  /** The formula without the branches that it did not take. */
  pathOf(node: Node, choices: Choice[] = []): Node {
    const branch = this.branchOf(node);
    if (branch?.choice) choices.push(branch.choice);
    if (branch) return this.pathOf(branch.taken, choices);
    if (!node || !('arguments' in node)) return node;
    const path = {
      ...node,
      arguments: node.arguments.map((part) => this.pathOf(part, choices) as AstExpression),
    };
    const known = this.known.get(node);
    if (known) this.known.set(path, known);
    return path;
  }

  private readReference(reference: string): Operand | undefined {
    const region = this.regionOf(reference);
    if (!region) return this.readConstant(reference);
    const { sheet, top, left, bottom, right } = region;
    if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS) return undefined;
    const rows = Array.from({ length: bottom - top + 1 }, (_, down) =>
      Array.from(
        { length: right - left + 1 },
        (_, across) => this.subject.value({ sheet, row: top + down, column: left + across }) ?? null,
      ),
    );
    return { rows, region };
  }

  private readConstant(name: string): Operand | undefined {
    const [, target = ''] =
      Object.entries(this.subject.workbook.names).find(([key]) => key.toLowerCase() === name.toLowerCase()) ??
      [];
    const tree = treeOf(this.subject.graph.tokensOf(`=${target}`));
    return tree?.type === 'Literal' || tree?.type === 'ArrayExpression' ? this.read(tree) : undefined;
  }

  private readCall(node: CallExpression): Operand | undefined {
    const branch = this.branchOf(node);
    if (branch) return this.read(branch.taken);
    const native = NATIVES[nameOf(node) ?? ''];
    const args = native ? node.arguments.map((argument) => this.read(argument)) : [];
    const result = args.every((operand) => operand !== undefined) ? native?.(args) : undefined;
    if (result === undefined) return undefined;
    return result !== null && typeof result === 'object' && 'rows' in result ? result : single(result);
  }
}
