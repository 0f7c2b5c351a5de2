import { drawings } from '../../conduction/drawing';
import { runInSlices } from '../../core/task';
import type { Language } from '../../core/text';
import { modelOfCall } from '../../functions/conduction/model-of-call';
import type { Trace } from '../explain/trace-cell';
import { type Content, Html, markup } from './html';

/** Each distinct model that the workbook solves, drawn once. */
export async function modelDrawings(traces: readonly Trace[], language: Language): Promise<Content> {
  const models = traces.flatMap(({ calls }) =>
    calls.flatMap(
      ({ declaration, operands }) =>
        modelOfCall(
          declaration,
          operands.map((operand) => operand?.rows),
        ) ?? [],
    ),
  );
  const figures = new Map<string, Html>();
  for (const model of new Map(models.map((one) => [JSON.stringify(one), one])).values()) {
    for (const { svg } of (await runInSlices(drawings(model, language))) ?? [])
      figures.set(svg, markup`<figure>${new Html(svg)}</figure>`);
  }
  return figures.size > 0 && markup`<div class="drawings">${[...figures.values()]}</div>`;
}
