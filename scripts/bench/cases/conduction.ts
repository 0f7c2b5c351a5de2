import { monitorEventLoopDelay } from 'node:perf_hooks';
import { forgetSolutions } from '../../../src/conduction/shared';
import { anyBlocks } from '../../../src/functions/conduction/blocks';
import { HEAT_FLOW_2D, HEAT_FLOW_3D } from '../../../src/functions/conduction/solver';
import { evaluate, evaluateInSlices } from '../../../src/functions/evaluate';
import { CASE_2, case3, CASE_4 } from '../../../test/conduction/iso-10211';
import { freeFem, hasFreeFem } from '../freefem/run';
import { type Measurement, medianTime } from '../measure';

interface Case {
  name: string;
  rows: number[][];
  flow: number;
  /** In per cent. */
  tolerance: number;
  runs: number;
  mostMs?: number;
  leastRatio?: number;
}

const CASES: Case[] = [
  { name: 'case 2', rows: CASE_2, flow: 9.492, tolerance: 0.1, runs: 15, leastRatio: 5 },
  { name: 'case 3', rows: case3(), flow: 46.09, tolerance: 1, runs: 3, mostMs: 2000 },
  { name: 'case 4', rows: CASE_4, flow: 0.54, tolerance: 1, runs: 3, mostMs: 2000 },
];

const MOST_SUBDIVISIONS = 20;

/** Case 3 with steel plates in its balcony, which take the grid to its size limit. */
const LARGEST = [
  ...case3(),
  ...[0.3, 0.55, 0.8].map((x, index) => [
    x,
    x + 0.004,
    -0.3,
    0.3,
    1.02 + 0.03 * index,
    1.04 + 0.03 * index,
    50,
    0,
    0,
  ]),
];

function solveAfresh(rows: number[][]): number {
  forgetSolutions();
  const outcome = evaluate(rows[0]?.length === 7 ? HEAT_FLOW_2D : HEAT_FLOW_3D, [rows]);
  if ('error' in outcome) throw new Error(outcome.message);
  return Number(outcome.value);
}

const errorOf = (flow: number, expected: number) => 100 * Math.abs(flow / expected - 1);

async function ours({ name, rows, flow, tolerance, runs, mostMs }: Case) {
  const start = performance.now();
  const error = errorOf(solveAfresh(rows), flow);
  const first = performance.now() - start;
  const time = await medianTime(() => solveAfresh(rows), runs);
  const lines: Measurement[] = [
    { what: `EN ISO 10211 ${name}: error of the flow`, value: error, unit: '%', atMost: tolerance },
    { what: `${name}: first solve`, value: first, unit: 'ms', atMost: mostMs },
    { what: `${name}: later solves`, value: time, unit: 'ms', atMost: mostMs },
  ];
  return { time, lines };
}

/** FreeFEM solves once, on the coarsest mesh that is accurate enough; finding that mesh is not timed. */
async function theirs(
  { name, rows, flow, tolerance, runs, leastRatio }: Case,
  ourTime: number,
): Promise<Measurement[]> {
  const model = anyBlocks.read(rows, 'blocks');
  let subdivisions = 1;
  while (errorOf(freeFem(model, subdivisions).flow, flow) > tolerance) {
    if (++subdivisions > MOST_SUBDIVISIONS)
      throw new Error(`FreeFEM does not reach ${tolerance} % on ${name}`);
  }
  const inScript: number[] = [];
  const whole = await medianTime(
    () => inScript.push(freeFem(model, subdivisions).inScript),
    Math.ceil(runs / 3),
  );
  const fastest = Math.min(...inScript);
  return [
    { what: `${name}: FreeFEM to ${tolerance} %, with its start-up`, value: whole, unit: 'ms' },
    { what: `${name}: FreeFEM without its start-up, as CPU time`, value: fastest, unit: 'ms' },
    { what: `${name}: that over our later solves`, value: fastest / ourTime, unit: '×', atLeast: leastRatio },
  ];
}

const peakMemory = (what: string): Measurement => ({
  what,
  value: process.resourceUsage().maxRSS / 1024,
  unit: 'MB',
  atMost: 300,
});

async function atTheLimit(): Promise<Measurement[]> {
  forgetSolutions();
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const start = performance.now();
  await evaluateInSlices(HEAT_FLOW_3D, [LARGEST]);
  delays.disable();
  return [
    { what: '3D model at the size limit, in slices', value: (performance.now() - start) / 1000, unit: 's' },
    { what: 'Longest that it blocks its host', value: delays.max / 1e6, unit: 'ms', atMost: 200 },
  ];
}

export async function measure(): Promise<Measurement[]> {
  const rival = hasFreeFem();
  if (!rival)
    console.warn(
      '\n!!! FreeFEM IS MISSING, SO NOTHING IS COMPARED WITH IT: apt-get install freefem++ libfreefem++\n',
    );
  const lines: Measurement[] = [];
  for (const each of CASES) {
    const { time, lines: own } = await ours(each);
    lines.push(...own, ...(rival ? await theirs(each, time) : []));
  }
  return [
    ...lines,
    peakMemory('Peak memory of the process over these cases'),
    ...(await atTheLimit()),
    peakMemory('Peak memory by then'),
  ];
}
