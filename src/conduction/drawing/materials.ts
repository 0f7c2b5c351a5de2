import { at } from '../../core/tables';
import { say, t } from '../../core/text';
import { type Air, type Block, isAir, isSolid } from '../model';
import type { Span } from './section';
import { filled, INK, label, LINE, polyline, rectangle, type Sheet, stroked, WIDTH } from './sheet';

/** By the highest λ of each family: insulation, wood and light blocks, masonry, concrete and soil, metal. */
const FAMILIES = [
  { upTo: 0.07, colours: ['#fbe77a', '#f3c94f', '#fff4b8'] },
  { upTo: 0.5, colours: ['#dcae7a', '#b9d59b', '#eed3b0'] },
  { upTo: 1.5, colours: ['#cf8f80', '#c9b3d3', '#e3b9b0'] },
  { upTo: 10, colours: ['#b8b8b8', '#a99b84', '#8f979e'] },
  { upTo: Infinity, colours: ['#3d5266', '#14202b', '#62809c'] },
];

const WARM_SURFACES = ['#d1251d', '#f07d00', '#b0248f', '#7a3b00'];
const COLD_SURFACES = ['#0f5fc4', '#00a0a8', '#5b45c9'];
const ADIABATIC = t('adiabatic', 'adiabatique');

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];
const inTurn = (colours: string[], index: number) => at(colours, index % colours.length);
const familyOf = (conductivity: number) => FAMILIES.findIndex(({ upTo }) => conductivity <= upTo);

function solidColours(blocks: readonly Block[]): Map<number, string> {
  const all = distinct(blocks.filter(isSolid).map(({ conductivity }) => conductivity)).sort((a, b) => a - b);
  return new Map(
    all.map((conductivity) => {
      const family = familyOf(conductivity);
      const rank = all.filter((other) => familyOf(other) === family).indexOf(conductivity);
      return [conductivity, inTurn(at(FAMILIES, family).colours, rank)];
    }),
  );
}

const airLabel = (sheet: Sheet, { temperature, resistance }: Air) =>
  `${sheet.figure(temperature)} °C, Rs = ${sheet.figure(resistance)} m²·K/W`;

const coldestAir = (blocks: readonly Block[]) =>
  Math.min(...blocks.filter(isAir).map(({ temperature }) => temperature));

function surfaceColours(sheet: Sheet): Map<string, string> {
  const { blocks } = sheet.section.pieces.model;
  const coldest = coldestAir(blocks);
  const coloured = (cold: boolean, colours: string[]) =>
    distinct(
      blocks
        .filter(isAir)
        .filter(({ temperature }) => (temperature === coldest) === cold)
        .map((air) => airLabel(sheet, air)),
    ).map((words, index) => [words, inTurn(colours, index)] as const);
  return new Map([...coloured(false, WARM_SURFACES), ...coloured(true, COLD_SURFACES)]);
}

/** One path for all the pieces that `counts`. */
function areaOf(sheet: Sheet, counts: (block: Block | undefined) => boolean): string {
  const { section } = sheet;
  let path = '';
  for (const [i, j] of section.places()) {
    if (!counts(section.blockAt(i, j)) || (i >= 0 && counts(section.blockAt(i - 1, j)))) continue;
    let last = i;
    while (last + 1 < section.cuts[0].length && counts(section.blockAt(last + 1, j))) last++;
    const across: Span = [section.spanOf(0, i)[0], section.spanOf(0, last)[1]];
    path += rectangle(sheet.placed(0, across), sheet.placed(1, section.spanOf(1, j)));
  }
  return path;
}

/** The edges of the solids in view, as a path for each thing that they meet. */
function edgesOf(sheet: Sheet): { joints: string; adiabatic: string; surfaces: Map<string, string> } {
  const { section, window } = sheet;
  const edges = { joints: '', adiabatic: '', surfaces: new Map<string, string>() };
  const shown = (which: 0 | 1, [from, to]: Span) => to >= window[which][0] && from <= window[which][1];
  const add = (one: Block | undefined, other: Block | undefined, across: Span, up: Span) => {
    const [solid, beside] = isSolid(one) ? [one, other] : [other, one];
    if (!isSolid(solid) || !shown(0, across) || !shown(1, up)) return;
    const [[x0, x1], [y0, y1]] = [sheet.placed(0, across), sheet.placed(1, up)];
    const line = polyline([
      [x0, y0],
      [x1, y1],
    ]);
    if (isAir(beside)) {
      const words = airLabel(sheet, beside);
      edges.surfaces.set(words, (edges.surfaces.get(words) ?? '') + line);
    } else if (!isSolid(beside)) edges.adiabatic += line;
    else if (beside.conductivity !== solid.conductivity) edges.joints += line;
  };
  for (const [i, j] of section.places()) {
    const [block, across, up] = [section.blockAt(i, j), section.spanOf(0, i), section.spanOf(1, j)];
    if (i >= 0) add(block, section.blockAt(i - 1, j), [across[0], across[0]], up);
    if (j >= 0) add(block, section.blockAt(i, j - 1), across, [up[0], up[0]]);
  }
  return edges;
}

export function drawAir(sheet: Sheet): void {
  const coldest = coldestAir(sheet.section.pieces.model.blocks);
  const air = (cold: boolean) =>
    areaOf(sheet, (block) => isAir(block) && (block.temperature === coldest) === cold);
  sheet.parts.push(filled(air(true), '#eaf2fb'), filled(air(false), '#fdeeea'));
}

export function drawOutlines(sheet: Sheet): void {
  const { joints, adiabatic, surfaces } = edgesOf(sheet);
  sheet.parts.push(stroked(joints + adiabatic + [...surfaces.values()].join(''), INK, 0.8));
}

/** The solids by conductivity, and their surfaces by the air and the resistance that apply there. */
export function drawMaterials(sheet: Sheet): void {
  const { parts } = sheet;
  const solids = [...solidColours(sheet.section.pieces.model.blocks)]
    .map(([conductivity, colour]) => ({
      words: `λ = ${sheet.figure(conductivity)} W/(m·K)`,
      colour,
      path: areaOf(sheet, (block) => isSolid(block) && block.conductivity === conductivity),
    }))
    .filter(({ path }) => path);
  const edges = edgesOf(sheet);
  const lines = [...surfaceColours(sheet)]
    .map(([words, colour]) => ({
      words,
      path: edges.surfaces.get(words) ?? '',
      draw: (path: string) => stroked(path, colour, 2),
    }))
    .concat({
      words: say(ADIABATIC, sheet.language),
      path: edges.adiabatic,
      draw: (path) => stroked(path, INK, 1.2, true),
    })
    .filter(({ path }) => path);
  parts.push(...solids.map(({ path, colour }) => filled(path, colour)), stroked(edges.joints, INK, 0.4));
  parts.push(...lines.map(({ path, draw }) => draw(path)));

  const top = sheet.nextLine(Math.max(solids.length, lines.length));
  const second = WIDTH / 2 - 14;
  solids.forEach(({ words, colour }, index) => {
    const y = top + LINE * index;
    parts.push(filled(rectangle([10, 24], [y + 12, y + 1]), colour), label(30, y + 11, words));
  });
  lines.forEach(({ words, draw }, index) => {
    const y = top + LINE * index;
    parts.push(
      draw(
        polyline([
          [second, y + 7],
          [second + 18, y + 7],
        ]),
      ),
      label(second + 24, y + 11, words),
    );
  });
}
