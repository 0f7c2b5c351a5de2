import { OutsideTableError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { type Edition, heatPumps, heatPumps2017 } from './source';

const SINKS = {
  water: 'W35',
  'embedded condenser': 'DX35',
  'recycled air': 'A20',
  'outdoor air': 'A2',
  'outdoor air with recovery': 'A20',
};

/** The source's test condition and its section. An ordinary source is listed only with an embedded condenser. */
const SOURCES = {
  'buried evaporator': ['DX1.5', '3', 'any'],
  'ground loop': ['B0', '3', 'embedded'],
  groundwater: ['W10', '3', 'embedded'],
  'outdoor air': ['A2', '3', 'embedded'],
  'exhaust air': ['A20', '3', 'embedded'],
  'exhaust air with recovery': ['A2', '3', 'embedded'],
  'surface water': ['W2*', '4', 'any'],
  'waste water': ['W2*', '4', 'any'],
  'water loop': ['W10', '5', 'not embedded'],
} as const;

export function testPoint(
  source: keyof typeof SOURCES,
  sink: keyof typeof SINKS,
  edition: Edition,
  step: Step,
): string {
  const [condition, section, sinks] = SOURCES[source];
  if (source === 'water loop' && edition === '2017')
    throw new OutsideTableError('source "water loop" is not in the edition of 2017.');
  const clause = (edition === '2017' ? heatPumps2017 : heatPumps)(section);
  if (sinks !== 'any' && (sinks === 'embedded') !== (sink === 'embedded condenser')) {
    throw new OutsideTableError(
      `source "${source}" with sink "${sink}" has no test point here; see §10.2.3.3 of the PER method.`,
      clause,
    );
  }
  const note = section === '4' ? 'the water leaves the evaporator at 0 °C or more' : undefined;
  return step.table('test point', '', clause, `${condition}/${SINKS[sink]}`, note);
}

/** f_θ of a condenser embedded in the structure; the same in both editions. */
export function condenserFactor(test: number, design: number | undefined, step: Step): number {
  const supply = design ?? step.byDefault('θ_supply,design', '°C', heatPumps('3'), 55);
  step.table('f_Δθ', '', heatPumps('3'), 1, 'always 1 with an embedded condenser');
  return step('f_θ', '', heatPumps('3', 'Eq. 1'), 1.08 + 0.01 * (test - supply));
}
