import { clamp } from '../../core/numbers';
import type { Language } from '../../core/text';
import { AXIS_NAMES } from '../model';
import type { Section, Span } from './section';

// Sizes are in the drawing's own units, which are pixels at its natural width.
export const WIDTH = 360;
export const INK = '#242424';
const PLOT = { left: 56, top: 48, width: 276, height: 276 };
const AIR_MARGIN = 9;
export const LINE = 16;

export type Point = readonly [number, number];

export const short = (value: number): number => Math.round(value * 10) / 10;

export const polyline = (points: readonly Point[]): string =>
  `M${points.map((point) => point.map(short).join(' ')).join(' ')}`;

export const rectangle = ([left, right]: Span, [bottom, top]: Span): string =>
  `M${short(left)} ${short(bottom)}H${short(right)}V${short(top)}H${short(left)}Z`;

export const filled = (path: string, colour: string): string =>
  path && `<path d="${path}" fill="${colour}"/>`;

export const stroked = (path: string, colour: string, width: number, dashed = false): string =>
  path &&
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${dashed ? ' stroke-dasharray="4 3"' : ''}/>`;

export const label = (x: number, y: number, words: string, anchor = 'start'): string =>
  `<text x="${short(x)}" y="${short(y)}" text-anchor="${anchor}">${words}</text>`;

/** One drawing in the making: a window on a section, to scale, with a legend below it. */
export class Sheet {
  readonly parts: string[] = [];
  readonly scale: number;
  private readonly left: number;
  private readonly bottom: number;
  private legendTop: number;

  constructor(
    readonly section: Section,
    readonly window: readonly [Span, Span],
    readonly language: Language,
  ) {
    const [width, height] = [window[0][1] - window[0][0], window[1][1] - window[1][0]];
    this.scale = Math.min(PLOT.width / width, PLOT.height / height);
    this.left = PLOT.left + (PLOT.width - width * this.scale) / 2;
    this.bottom = PLOT.top + height * this.scale;
    this.legendTop = this.bottom + AIR_MARGIN + 2 * LINE + 4;
  }

  figure(value: number, decimals = 4): string {
    const text = String(Number(value.toFixed(decimals))).replace('-', '−');
    return this.language === 'fr' ? text.replace('.', ',') : text;
  }

  /** Where a coordinate is drawn. Infinity, which bounds the air around the solids, lies a little outside. */
  place(which: 0 | 1, coordinate: number): number {
    const [from, to] = this.window[which];
    const [least, most] = this.section.whole(which);
    const margin = coordinate < least && from === least ? -1 : coordinate > most && to === most ? 1 : 0;
    const offset = (clamp(coordinate, from, to) - from) * this.scale + margin * AIR_MARGIN;
    return which === 0 ? this.left + offset : this.bottom - offset;
  }

  placed = (which: 0 | 1, [from, to]: Span): Span => [this.place(which, from), this.place(which, to)];

  /** The top of the next lines of the legend. */
  nextLine(lines = 1): number {
    this.legendTop += lines * LINE;
    return this.legendTop - lines * LINE;
  }

  /** The coordinates of the blocks' edges, as many as there is room for. */
  private ticks(which: 0 | 1, room: number): number[] {
    const [from, to] = this.window[which];
    const kept = [from, to];
    for (const cut of [0, ...this.section.cuts[which]]) {
      const free = kept.every((other) => Math.abs(other - cut) * this.scale >= room);
      if (free && cut > from && cut < to) kept.push(cut);
    }
    return kept;
  }

  private axes(): string[] {
    const [left, below] = [this.left - AIR_MARGIN, this.bottom + AIR_MARGIN];
    const [across, up] = this.section.axes.map((axis) => `${AXIS_NAMES[axis]} (m)`);
    return [
      ...this.ticks(0, 34).map((cut) => {
        const x = this.place(0, cut);
        return (
          stroked(`M${short(x)} ${short(below)}v4`, INK, 0.7) +
          label(x, below + 15, this.figure(cut), 'middle')
        );
      }),
      ...this.ticks(1, 12).map((cut) => {
        const y = this.place(1, cut);
        return (
          stroked(`M${short(left)} ${short(y)}h-4`, INK, 0.7) +
          label(left - 6, y + 4, this.figure(cut), 'end')
        );
      }),
      label(this.place(0, this.window[0][1]), below + 15 + 13, `${across}`, 'middle'),
      label(left - 6, PLOT.top - 13, `${up}`, 'end'),
    ];
  }

  svg(title: string): string {
    const height = Math.ceil(this.legendTop + 4);
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" aria-label="${title}" font-family="Segoe UI, Arial, sans-serif" font-size="11" fill="${INK}">`,
      `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
      `<text x="${WIDTH / 2}" y="15" text-anchor="middle" font-weight="600">${title}</text>`,
      ...this.parts,
      ...this.axes(),
      '</svg>',
    ].join('');
  }
}
