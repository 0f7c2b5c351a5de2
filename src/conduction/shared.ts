import { sum } from '../core/numbers';
import type { Task } from '../core/task';
import { type Model, MOST_NODES } from './model';
import { type Solution, solve } from './refine';

interface Entry {
  task: Task<Solution>;
  outcome?: { solution: Solution } | { error: unknown };
}

/** What is kept of earlier solves: at 8 bytes a node, about 30 MB. */
const MOST_KEPT = { models: 100, nodes: 3 * MOST_NODES[3] };

/** The most recently asked for comes last. */
const entries = new Map<string, Entry>();

const nodesOf = ({ outcome }: Entry) => (outcome && 'solution' in outcome ? outcome.solution.grid.nodes : 0);

function entryOf(model: Model): Entry {
  const key = JSON.stringify(model);
  const entry = entries.get(key) ?? { task: solve(model) };
  entries.delete(key);
  for (const [otherKey, other] of entries) {
    // A solve that was given up holds its working memory. Any caller still at it has its own reference.
    const abandoned = !other.outcome && !entry.outcome;
    const full =
      entries.size >= MOST_KEPT.models || sum([...entries.values()].map(nodesOf)) > MOST_KEPT.nodes;
    if (abandoned || full) entries.delete(otherKey);
  }
  entries.set(key, entry);
  return entry;
}

/** Calls on the same model share one solve, even while it is under way: whoever is running moves it on. */
export function* solutionOf(model: Model): Task<Solution> {
  const entry = entryOf(model);
  while (!entry.outcome) {
    try {
      const state = entry.task.next();
      if (state.done) entry.outcome = { solution: state.value };
    } catch (error) {
      entry.outcome = { error };
    }
    yield;
  }
  if ('error' in entry.outcome) throw entry.outcome.error;
  return entry.outcome.solution;
}

export const forgetSolutions = (): void => entries.clear();
