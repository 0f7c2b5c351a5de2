import { at } from '../../../src/core/tables';
import { t } from '../../../src/core/text';
import { evaluate } from '../../../src/functions/evaluate';
import { findFunction } from '../../../src/functions/registry';
import { calculate } from '../../../src/hosts/univer/calculate';
import { USE_NAMES } from '../../../src/methods/be-pen/tables/uses';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { nonResidential } from '../../../src/templates/non-residential';
import type { UnitData } from '../../../src/templates/non-residential/data';
import { fitted, OFFICE, PANEL } from '../../../src/templates/non-residential/examples/offices';
import { type Measurement, medianTime } from '../measure';

const [PARTS, ROOMS] = [10, 200];

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const part = (index: number) => t(`Part ${index % PARTS}`, `Partie ${index % PARTS}`);
const room = (index: number) => t(`Room ${index}`, `Local ${index}`);

/** Ten functions, the last a common part; no two rooms or windows are alike. */
const LARGE: UnitData = {
  ...OFFICE,
  project: { ...OFFICE.project, volume: 20_000 },
  parts: times(PARTS, (index) => ({
    name: part(index),
    use: index === PARTS - 1 ? 'common' : at(USE_NAMES, index),
    lighting: 'by room',
    envelope: { lossArea: 600, hT: 250 + index },
  })),
  rooms: times(ROOMS, (index) => ({
    name: room(index),
    part: part(index),
    area: 15 + index / 8,
    persons: 2,
    flow: 72,
    minimum: 44,
    adjustable: true,
    daylight: 'default share',
    daylightControl: 'automatic',
  })),
  luminaires: times(ROOMS, (index) => fitted(room(index), 4, PANEL, 'absence off')),
  openings: undefined,
  envelope: {
    windows: times(2 * PARTS, (index) => ({
      name: t(`Window ${index}`, `Fenêtre ${index}`),
      sector: part(index),
      area: 40,
      glazedArea: 30,
      g: 0.5,
      orientation: 17 * index - 170,
      slope: 90,
      blind: { position: 'external', control: 'automatic' },
    })),
  },
};

export async function measure(): Promise<Measurement[]> {
  const examples = { large: { title: LARGE.project.name, data: LARGE } };
  const calls = new Map<string, { id: string; run(): unknown }>();
  await calculate(buildWorkbook({ ...nonResidential, examples }, { example: 'large' }), (made) => {
    const { sheetId, row, column, id, args } = made;
    const declaration = findFunction(id);
    if (!declaration || 'error' in made.outcome) throw new Error(`${id} failed`);
    calls.set(`${sheetId} ${row} ${column} ${id}`, { id, run: () => evaluate(declaration, args) });
  });
  if (![...calls.values()].some(({ id }) => id === 'E_W')) throw new Error('The unit gave no level');
  const what = `Non-residential unit of ${PARTS} parts and ${ROOMS} rooms`;
  return [
    { what: `${what}: custom calls made`, value: calls.size, unit: 'calls' },
    {
      what: `${what}: computing all its calls`,
      value: await medianTime(() => calls.forEach(({ run }) => run()), 21),
      unit: 'ms',
      atMost: 100,
    },
  ];
}
