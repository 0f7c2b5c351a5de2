import { at } from '../../core/tables';
import type { Task } from '../../core/task';
import { say, t } from '../../core/text';
import { sample } from '../field';
import { isSolid } from '../model';
import { coldestOf, type Solution, warmestOf } from '../refine';
import { filled, label, type Point, polyline, rectangle, type Sheet, stroked, WIDTH } from './sheet';

/** From cold to warm: ColorBrewer's RdYlBu, which colour-blind readers can follow. */
const RAMP = [
  '#3f5fa9',
  '#5588bf',
  '#74add1',
  '#abd9e9',
  '#e0f3f8',
  '#ffffbf',
  '#fee090',
  '#fdae61',
  '#f46d43',
  '#d73027',
  '#a50026',
];

/** Grid lines that would be drawn closer than this are passed over. */
const FINEST = 2.5;

interface Corner {
  point: Point;
  value: number;
}

/** Round temperatures, from one at or below the coldest air to one at or above the warmest. */
export function levelsBetween(coldest: number, warmest: number): number[] {
  const power = 10 ** Math.floor(Math.log10((warmest - coldest) / 10));
  const ends = (step: number) =>
    [Math.floor(coldest / step + 1e-9), Math.ceil(warmest / step - 1e-9)] as const;
  const steps = [1, 2, 2.5, 5, 10].map((factor) => factor * power);
  const step = steps.find((step) => ends(step)[1] - ends(step)[0] <= RAMP.length) ?? 10 * power;
  const [first, last] = ends(step);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

function linesInView(sheet: Sheet, { grid }: Solution, which: 0 | 1): number[] {
  const [from, to] = sheet.window[which];
  const cuts = sheet.section.cuts[which];
  const kept = [from];
  for (const line of grid.rulers[sheet.section.axes[which]].lines) {
    const apart = (line - at(kept, kept.length - 1)) * sheet.scale >= FINEST;
    if (line > from && line < to && (apart || cuts.includes(line))) kept.push(line);
  }
  return [...kept, to];
}

/** The cells in the solids, row by row, with their corners anticlockwise from the lower left. */
function* cellsOf(sheet: Sheet, solution: Solution): Task<Corner[][]> {
  const { section } = sheet;
  const [xs, ys] = [linesInView(sheet, solution, 0), linesInView(sheet, solution, 1)];
  const values = yield* sample(solution, section.inSpace(xs, ys, [section.slice.at]));
  const pieces = (which: 0 | 1, lines: number[]) =>
    lines.slice(0, -1).map((line) => section.cuts[which].findLastIndex((cut) => cut <= line));
  const corner = (i: number, j: number): Corner => ({
    point: [sheet.place(0, at(xs, i)), sheet.place(1, at(ys, j))],
    value: at(values, j * xs.length + i),
  });
  const [cells, columns]: [Corner[][], number[]] = [[], pieces(0, xs)];
  for (const [j, row] of pieces(1, ys).entries()) {
    columns.forEach((column, i) => {
      if (isSolid(section.blockAt(column, row)))
        cells.push([corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)]);
    });
    yield;
  }
  return cells;
}

/** The part of a cell at or above a level, and the points where the isotherm crosses its sides. */
function clip(cell: Corner[], level: number): { outline: Point[]; crossings: Point[] } {
  const [outline, crossings]: [Point[], Point[]] = [[], []];
  cell.forEach(({ point, value }, index) => {
    const next = at(cell, (index + 1) % cell.length);
    if (value >= level) outline.push(point);
    if (value >= level === next.value >= level) return;
    const share = (level - value) / (next.value - value);
    const between = (axis: 0 | 1) => point[axis] + share * (next.point[axis] - point[axis]);
    outline.push([between(0), between(1)]);
    crossings.push([between(0), between(1)]);
  });
  return { outline, crossings };
}

/** Marching squares. Whole cells side by side are drawn as one rectangle. */
function contour(cells: Corner[][], level: number): { area: string; isotherm: string } {
  let [area, isotherm] = ['', ''];
  const runs: { from: Point; to: Point }[] = [];
  for (const cell of cells) {
    if (cell.every(({ value }) => value >= level)) {
      const [from, to, run] = [at(cell, 0).point, at(cell, 2).point, runs.at(-1)];
      if (run && run.to[0] === from[0] && run.from[1] === from[1]) run.to = to;
      else runs.push({ from, to });
    } else if (cell.some(({ value }) => value >= level)) {
      const { outline, crossings } = clip(cell, level);
      area += `${polyline(outline)}Z`;
      for (let i = 0; i < crossings.length; i += 2) isotherm += polyline(crossings.slice(i, i + 2));
    }
  }
  area += runs.map(({ from, to }) => rectangle([from[0], to[0]], [from[1], to[1]])).join('');
  return { area, isotherm };
}

function drawScale(sheet: Sheet, levels: number[], colours: string[]): void {
  const top = sheet.nextLine(2);
  const x = (index: number) => 20 + ((WIDTH - 60) * index) / colours.length;
  sheet.parts.push(
    ...colours.map((colour, index) => filled(rectangle([x(index), x(index + 1)], [top + 12, top]), colour)),
    ...levels.map((level, index) => label(x(index), top + 25, sheet.figure(level), 'middle')),
    label(WIDTH - 10, top + 10, '°C', 'end'),
  );
}

/** Rings the coldest surface in the warmest air, if it is in view. */
export function markColdest(sheet: Sheet, solution: Solution): void {
  const { position, temperature } = warmestOf(solution).coldest;
  const { axes, slice } = sheet.section;
  const inView = ([0, 1] as const).every((which) => {
    const [from, to] = sheet.window[which];
    return position[axes[which]] >= from && position[axes[which]] <= to;
  });
  if (solution.clash || !inView || Math.abs(position[slice.axis] - slice.at) * sheet.scale > FINEST) return;
  const ring = (x: number, y: number) =>
    `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="3.5" fill="#fff" stroke="#000" stroke-width="1.5"/>`;
  const top = sheet.nextLine();
  const words = say(t('Coldest inside surface:', 'Surface intérieure la plus froide :'), sheet.language);
  sheet.parts.push(
    ring(sheet.place(0, position[axes[0]]), sheet.place(1, position[axes[1]])),
    ring(20, top + 7),
    label(30, top + 11, `${words} ${sheet.figure(temperature, 1)} °C`),
  );
}

/** The temperature field as bands between isotherms. */
export function* drawTemperatures(sheet: Sheet, solution: Solution): Task<void> {
  const levels = levelsBetween(coldestOf(solution).temperature, warmestOf(solution).temperature);
  const colours = levels
    .slice(1)
    .map((_, index, bands) => at(RAMP, Math.round((index * (RAMP.length - 1)) / (bands.length - 1))));
  const cells = yield* cellsOf(sheet, solution);
  let isotherms = '';
  for (const [index, colour] of colours.entries()) {
    const { area, isotherm } = contour(cells, index === 0 ? -Infinity : at(levels, index));
    sheet.parts.push(filled(area, colour));
    isotherms += isotherm;
    yield;
  }
  sheet.parts.push(stroked(isotherms, '#4a4a4a', 0.4));
  drawScale(sheet, levels, colours);
}
