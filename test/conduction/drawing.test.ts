import { draw, drawings } from '../../src/conduction/drawing';
import { levelsBetween } from '../../src/conduction/drawing/temperatures';
import { runAtOnce } from '../../src/core/task';
import { anyBlocks, PLAIN_WALL } from '../../src/functions/conduction/blocks';
import { expectNear } from '../support/expect';
import { CASE_2, CASE_4 } from './iso-10211';

const modelOf = (rows) => anyBlocks.read(rows, 'blocks');
const svgOf = (rows, view, language = 'en') => runAtOnce(draw(modelOf(rows), view, language)).svg;
const titlesOf = (rows) => runAtOnce(drawings(modelOf(rows), 'en')).map(({ title }) => title);

test('the legend gives each λ, and each air with its resistance', () => {
  const svg = svgOf(CASE_2, { subject: 'materials' }, 'fr');
  for (const words of ['λ = 0,029 ', 'λ = 230 ', '20 °C, Rs = 0,11', '0 °C, Rs = 0,06', 'adiabatique']) {
    expect(svg).toContain(words);
  }
});

test('the isotherms of a plain wall lie where its temperature is 2, 4 … 18 °C', () => {
  const svg = svgOf(PLAIN_WALL, { subject: 'temperatures' });
  const [, path] = /d="([^"]*)" fill="none" stroke="#4a4a4a"/.exec(svg);
  const xs = [...new Set([...path.matchAll(/M([\d.]+)/g)].map(([, x]) => Number(x)))];
  // A metre is 276 units, the wall is centred on 194, and it warms by 100 K/m from 0.4 °C.
  expect(xs).toHaveLength(9);
  xs.forEach((x, index) => expectNear(x, 194 + 276 * ((2 * index + 1.6) / 100 - 0.183 / 2), 0.1));
  expect(svg).toContain('Coldest inside surface: 18.7 °C');
});

test.each([
  [0, 20, 0, 2, 20],
  [-8, 21, -10, 5, 25],
  [0, 1, 0, 0.1, 1],
])('from %f to %f °C the levels are round', (coldest, warmest, first, step, last) => {
  const levels = levelsBetween(coldest, warmest);
  expect([levels[0], levels[1] - levels[0], levels.at(-1)]).toEqual([first, step, last]);
});

test('a slice shows only what it cuts', () => {
  const at = (x) => svgOf(CASE_4, { subject: 'materials', slice: { axis: 0, at: x } });
  expect(at(0.5)).toContain('λ = 50 ');
  expect(at(0.2)).not.toContain('λ = 50 ');
});

test('a report slices a 3D model through its bridge along each axis', () => {
  expect(titlesOf(CASE_4).filter((title) => !title.endsWith('close-up'))).toEqual(
    ['x = 0.5', 'y = 0.3', 'z = 0.5'].flatMap((slice) => [
      `Materials, ${slice} m`,
      `Temperatures, ${slice} m`,
    ]),
  );
});

test('a junction that is small in its model gets a close-up as well', () => {
  expect(titlesOf(CASE_2)).toEqual([
    'Materials',
    'Temperatures',
    'Materials, close-up',
    'Temperatures, close-up',
  ]);
});

test('a model that is refused still shows its materials', () => {
  expect(titlesOf([...PLAIN_WALL, [0.5, 0.6, 0.4, 0.6, 1, 0, 0]])).toEqual(['Materials']);
});
