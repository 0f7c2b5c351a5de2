import { customId } from '../../audit/calculation';
import { Reader } from '../../audit/explain/reader';
import { callsIn, nameOf, treeOf } from '../../audit/explain/syntax';
import type { Subject } from '../../audit/subject';
import type { Model } from '../../conduction/model';
import { modelOfCall, solvesModel } from '../../functions/conduction/model-of-call';
import { evaluate } from '../../functions/evaluate';
import { findFunction, FUNCTIONS } from '../../functions/registry';
import { placeAddress, type Region } from '../../workbook/address';
import type { PlacedCell } from '../../workbook/lookup';
import type { Place } from '../../workbook/model';

/** A model that the workbook solves, or the reason why its blocks are refused. */
export interface Found {
  /** The address of the first cell that calls on it. */
  id: string;
  model: Model | string;
  callers: [PlacedCell, ...PlacedCell[]];
  blocks?: Required<Region>;
}

const SOLVING = new RegExp(
  FUNCTIONS.filter(solvesModel)
    .map(({ id }) => id)
    .join('|'),
  'i',
);

/** Of the branches that the formula takes. Nothing is solved. */
function modelsOfCell(subject: Subject, cell: PlacedCell): Pick<Found, 'model' | 'blocks'>[] {
  const reader = new Reader(subject, cell.sheet);
  return callsIn(reader.pathOf(treeOf(cell.formula ?? '') ?? null)).flatMap((call) => {
    const declaration = findFunction(customId(nameOf(call) ?? '') ?? '');
    const operands = call.arguments.map((argument) => reader.read(argument));
    if (!declaration || !solvesModel(declaration) || operands.includes(undefined)) return [];
    const raw = operands.map((operand) => operand?.rows);
    const blocks = operands[0]?.region;
    const model = modelOfCall(declaration, raw);
    if (model) return { model, blocks };
    const outcome = evaluate(declaration, raw);
    return 'error' in outcome ? { model: outcome.message, blocks } : [];
  });
}

/** Each distinct model once, in the order of the sheets. */
export function modelsIn(subject: Subject): Found[] {
  const found = new Map<string, Found>();
  for (const cell of subject.sheets.flatMap(({ name }) => subject.cellsOn(name))) {
    if (!SOLVING.test(cell.formula ?? '')) continue;
    modelsOfCell(subject, cell).forEach(({ model, blocks }, index) => {
      const key = JSON.stringify([typeof model === 'string' || model, blocks]);
      const id = placeAddress(cell) + (index > 0 ? ` (${index + 1})` : '');
      const known = found.get(key);
      if (known) known.callers.push(cell);
      else found.set(key, { id, model, blocks, callers: [cell] });
    });
  }
  return [...found.values()];
}

const holds = (region: Required<Region> | undefined, { sheet, row, column }: Place) =>
  region?.sheet === sheet &&
  row >= region.top &&
  row <= region.bottom &&
  column >= region.left &&
  column <= region.right;

const calledAt = (found: readonly Found[], place: Place) =>
  found.find(({ callers }) => callers.some((cell) => placeAddress(cell) === placeAddress(place)));

function nearestBehind(subject: Subject, found: readonly Found[], place: Place): Found | undefined {
  const queue = new Set([subject.cell(place)]);
  for (const cell of queue) {
    const model = calledAt(found, cell);
    if (model) return model;
    const regions = cell.formula ? subject.graph.regionsOf(cell) : [];
    for (const read of regions.flatMap((region) => subject.lookup.cellsIn(region))) queue.add(read);
  }
  return undefined;
}

/** The model that a cell solves, is a block of, shares a template with, or follows from. */
export function modelAt(subject: Subject, found: readonly Found[], place: Place): Found | undefined {
  const templateOf = (cell: Place) => subject.originOf(cell)?.template;
  const template = templateOf(place);
  return (
    calledAt(found, place) ??
    found.find(({ blocks }) => holds(blocks, place)) ??
    found.find(({ callers }) => template && templateOf(callers[0]) === template) ??
    nearestBehind(subject, found, place)
  );
}
