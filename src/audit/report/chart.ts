import { at } from '../../core/tables';
import type { Language } from '../../core/text';
import type { Plot } from '../../workbook/host';
import { GRID_COLOUR, LOOKS, seriesColour } from '../../workbook/looks';
import type { Chart } from '../../workbook/model';
import { valuesIn } from '../../workbook/plots';
import { ticksAround } from '../../workbook/ticks';
import { regionAddress } from '../parts';
import { shown } from '../shown';
import type { Subject } from '../subject';
import { currentRegion } from '../template/expected';
import type { RecordedTemplate } from '../template/read-record';
import { type Content, markup } from './html';

const [WIDTH, HEIGHT] = [720, 250];
const FRAME = { left: 60, right: WIDTH - 10, top: 10, bottom: HEIGHT - 24 };
const CHARACTER_WIDTH = 6;
const MOST_LABELS = 24;
const STEPS = 5;

/** A recorded chart with the values that its ranges hold now. Spare rows of a list are left out. */
export function plotOf(subject: Subject, template: RecordedTemplate, chart: Chart, language: Language): Plot {
  const valuesOf = (reference: string) => {
    const region = currentRegion(template, reference);
    return region ? valuesIn(subject.lookup, regionAddress(region)) : [];
  };
  const categories = valuesOf(chart.categories).map((value) => shown(value, language));
  const inUse = (_: unknown, index: number) => !!categories[index];
  const series = chart.series.map(({ name, kind, values }) => ({
    name,
    kind,
    values: valuesOf(values)
      .filter(inUse)
      .map((value) => (typeof value === 'number' ? value : null)),
  }));
  return { title: chart.title, categories: categories.filter(inUse), series };
}

const round = (value: number) => Number(value.toFixed(1));

export function chartFigure(plot: Plot, language: Language): Content {
  const { title, categories, series } = plot;
  if (!series.some(({ values }) => values.some((value) => value !== null))) return undefined;
  // Columns stand on 0.
  const numbers = series.flatMap(({ values, kind }) => [...values, kind === 'column' ? 0 : null]);
  const ticks = ticksAround(
    numbers.filter((value) => value !== null),
    STEPS,
  );
  const [low, high] = [at(ticks, 0), at(ticks, ticks.length - 1)];
  const slot = (FRAME.right - FRAME.left) / categories.length;
  const x = (position: number) => round(FRAME.left + position * slot);
  const y = (value: number) =>
    round(FRAME.bottom - ((value - low) / (high - low)) * (FRAME.bottom - FRAME.top));
  const columns = series.filter(({ kind }) => kind === 'column');
  const share = 0.7 / columns.length;
  const marks = series.map((one, index) => {
    if (one.kind === 'line') {
      const path = one.values.map((value, point) =>
        value === null
          ? ''
          : `${(one.values[point - 1] ?? null) === null ? 'M' : 'L'}${x(point + 0.5)} ${y(value)}`,
      );
      return markup`<path d="${path}" fill="none" stroke="${seriesColour(index)}" stroke-width="2"/>`;
    }
    return one.values.map(
      (value, point) =>
        value !== null &&
        markup`<rect x="${x(point + 0.15 + columns.indexOf(one) * share)}" y="${y(Math.max(0, value))}" width="${round(share * slot)}" height="${round(Math.abs(y(value) - y(0)))}" fill="${seriesColour(index)}"/>`,
    );
  });
  const grid = ticks.map(
    (tick) =>
      markup`<path d="M${FRAME.left} ${y(tick)}H${FRAME.right}" stroke="${GRID_COLOUR}"/><text x="${FRAME.left - 6}" y="${y(tick) + 4}" text-anchor="end">${shown(tick, language)}</text>`,
  );
  const every = Math.ceil(categories.length / MOST_LABELS);
  const room = Math.floor((slot * every) / CHARACTER_WIDTH);
  const labels = categories.map(
    (name, point) =>
      point % every === 0 &&
      markup`<text x="${x(point + 0.5)}" y="${HEIGHT - 8}" text-anchor="middle">${name.length > room ? `${name.slice(0, room - 1)}…` : name}</text>`,
  );
  const legend = series.map(
    ({ name, kind }, index) =>
      markup` &emsp;<span style="color:${seriesColour(index)}">${kind === 'line' ? '━' : '■'}</span> ${name}`,
  );
  const [behind, inFront] = ['column', 'line'].map((kind) =>
    marks.filter((_, index) => series[index]?.kind === kind),
  );
  return markup`<figure><figcaption><b>${title}</b>${legend}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}" font-size="11" fill="${LOOKS.note.colour}">${grid}${behind}${inFront}${labels}</svg></figure>\n`;
}
