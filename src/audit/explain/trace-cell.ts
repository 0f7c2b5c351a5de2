import { type AstExpression, type CallExpression, isFunction } from '@borgar/fx';
import { type TraceEntry, tracing } from '../../core/trace';
import type { Declaration } from '../../functions/declare';
import { evaluate, evaluateInSlices, type Outcome } from '../../functions/evaluate';
import { findFunction } from '../../functions/registry';
import type { PlacedCell } from '../../workbook/lookup';
import { customId } from '../calculation';
import type { Subject } from '../subject';
import { errorIn, type Operand, single } from './operands';
import { type Choice, Reader } from './reader';
import { callsIn, childrenOf, nameOf, type Node, treeOf } from './syntax';

/** A custom call, run again with the values that the workbook holds. */
export interface Rerun {
  node: CallExpression;
  declaration: Declaration;
  /** Undefined for an argument that cannot be read. */
  operands: (Operand | undefined)[];
  /** Absent unless every argument could be read and none is an error. */
  outcome?: Outcome;
  steps: TraceEntry[];
}

export interface Trace {
  cell: PlacedCell;
  reader: Reader;
  /** The formula without the branches that it did not take; undefined if it cannot be parsed. */
  path?: Node;
  choices: Choice[];
  calls: Rerun[];
}

/** Calculates a part of a formula that the reader cannot. */
export type Probe = (node: AstExpression, cell: PlacedCell) => Promise<Operand | undefined>;

const operandOf = (outcome: Outcome): Operand =>
  'error' in outcome
    ? single(outcome)
    : Array.isArray(outcome.value)
      ? { rows: outcome.value }
      : single(outcome.value);

async function rerun(node: CallExpression, declaration: Declaration, reader: Reader): Promise<Rerun> {
  const operands = node.arguments.map((argument) => reader.read(argument));
  const steps: TraceEntry[] = [];
  if (operands.some((operand) => !operand || errorIn(operand.rows.flat())))
    return { node, declaration, operands, steps };
  const raw = operands.map((operand) => operand?.rows);
  const outcome = declaration.long
    ? await evaluateInSlices(declaration, raw, undefined, tracing(steps))
    : evaluate(declaration, raw, tracing(steps));
  if (outcome) reader.known.set(node, operandOf(outcome));
  return { node, declaration, operands, outcome, steps };
}

/** Follows a formula down the branches that it takes, and runs the custom calls that it meets. */
export async function traceCell(subject: Subject, cell: PlacedCell, probe?: Probe): Promise<Trace> {
  const reader = new Reader(subject, cell.sheet);
  const calls: Rerun[] = [];

  async function settle(node: Node | undefined): Promise<void> {
    if (!node) return;
    await visit(node);
    const operand = probe && !reader.read(node) && (await probe(node, cell));
    if (operand) reader.known.set(node, operand);
  }

  async function visit(node: Node): Promise<void> {
    const name = nameOf(node) ?? '';
    const [first, ...rest] = childrenOf(node);
    const declaration = findFunction(customId(name) ?? '');
    if (declaration && node?.type === 'CallExpression') {
      for (const argument of node.arguments) await settle(argument);
      calls.push(await rerun(node, declaration, reader));
    } else if (['IF', 'IFERROR', 'CHOOSE'].includes(name)) {
      await settle(first);
      const taken = reader.branchOf(node)?.taken;
      for (const branch of rest) if (!taken || branch === taken) await visit(branch);
    } else {
      for (const child of childrenOf(node)) await visit(child);
    }
  }

  const { formula = '' } = cell;
  const tree = treeOf(subject.graph.tokensOf(formula));
  if (tree && (probe || callsIn(tree).length > 0)) await visit(tree);
  const choices: Choice[] = [];
  return { cell, reader, path: tree && reader.pathOf(tree, choices), choices, calls };
}

export const hasCall = ({ graph }: Subject, formula = ''): boolean =>
  graph.allTokensOf(formula).some((token) => isFunction(token) && customId(token.value));

/** Of every cell that has a custom call, sheet by sheet. */
export async function traceCalls(subject: Subject): Promise<Trace[]> {
  const traces: Trace[] = [];
  for (const cell of subject.sheets.flatMap(({ name }) => subject.cellsOn(name))) {
    if (cell.formula && hasCall(subject, cell.formula)) traces.push(await traceCell(subject, cell));
  }
  return traces;
}
