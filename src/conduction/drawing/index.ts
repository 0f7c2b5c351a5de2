import { InputError } from '../../core/errors';
import type { Task } from '../../core/task';
import { type Language, say, t } from '../../core/text';
import { AXES, type Axis, AXIS_NAMES, isSolid, type Model } from '../model';
import { type Pieces, piecesOf } from '../pieces';
import { solutionOf } from '../shared';
import { drawAir, drawMaterials, drawOutlines } from './materials';
import { Section, type Slice } from './section';
import { Sheet } from './sheet';
import { drawTemperatures, markColdest } from './temperatures';

export type { Slice };

const SUBJECTS = {
  materials: t('Materials', 'Matériaux'),
  temperatures: t('Temperatures', 'Températures'),
};

export interface View {
  subject: keyof typeof SUBJECTS;
  /** For a 3D model. */
  slice?: Slice;
  closeUp?: boolean;
}

export interface Drawing {
  title: string;
  /** A whole `<svg>` element. It holds figures and fixed words only, never a user's text. */
  svg: string;
}

/** The slice through the middle of the best conductor, which is usually the bridge. */
export function usualSlice({ blocks }: Model, axis: Axis): Slice {
  const [best] = blocks.filter(isSolid).sort((a, b) => b.conductivity - a.conductivity);
  return { axis, at: best ? (best.from[axis] + best.to[axis]) / 2 : 0 };
}

/** Whether the junction is small in its model, as it is beside 20 m of soil. */
function needsCloseUp(pieces: Pieces, slice?: Slice): boolean {
  const section = new Section(pieces, slice);
  const longest = (spans: (readonly [number, number])[]) => Math.max(...spans.map(([from, to]) => to - from));
  return (
    longest([section.whole(0), section.whole(1)]) > 2 * longest([section.closeUp(0), section.closeUp(1)])
  );
}

function titleOf(sheet: Sheet, { subject, slice, closeUp }: View): string {
  const { axis, at } = sheet.section.slice;
  const { variant } = sheet.section.pieces.model;
  return [
    say(SUBJECTS[subject], sheet.language) + (variant ? ` (${variant})` : ''),
    ...(slice ? [`${AXIS_NAMES[axis]} = ${sheet.figure(at)} m`] : []),
    ...(closeUp ? [say(t('close-up', 'gros plan'), sheet.language)] : []),
  ].join(', ');
}

/** The one drawing of the pane and the report. Materials need no solve, so they can show why a model is refused. */
export function* draw(model: Model, view: View, language: Language): Task<Drawing> {
  const section = new Section(yield* piecesOf(model), view.slice);
  const spanOf = (which: 0 | 1) => (view.closeUp ? section.closeUp(which) : section.whole(which));
  const sheet = new Sheet(section, [spanOf(0), spanOf(1)], language);
  drawAir(sheet);
  yield;
  if (view.subject === 'materials') drawMaterials(sheet);
  else {
    const solution = yield* solutionOf(model);
    yield* drawTemperatures(sheet, solution);
    drawOutlines(sheet);
    markColdest(sheet, solution);
  }
  const title = titleOf(sheet, view);
  return { title, svg: sheet.svg(title) };
}

/** All that a report shows of a model. Of one that is refused, as much as can be drawn. */
export function* drawings(model: Model, language: Language): Task<Drawing[]> {
  const done: Drawing[] = [];
  try {
    const pieces = yield* piecesOf(model);
    for (const slice of model.dimensions === 2 ? [undefined] : AXES.map((axis) => usualSlice(model, axis))) {
      for (const closeUp of needsCloseUp(pieces, slice) ? [false, true] : [false]) {
        done.push(yield* draw(model, { subject: 'materials', slice, closeUp }, language));
        done.push(yield* draw(model, { subject: 'temperatures', slice, closeUp }, language));
      }
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return done;
}
