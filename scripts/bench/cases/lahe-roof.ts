import { evaluate } from '../../../src/functions/evaluate';
import { FR_LAHE_AIR } from '../../../src/functions/fr/lahe-roof/roof';
import { type Measurement, medianTime } from '../measure';

const YEAR = Array.from({ length: 8760 }, (_, hour) => {
  const sun = -Math.cos((2 * Math.PI * hour) / 24);
  return [12 + 6 * sun, Math.max(0, 800 * sun), hour % 13];
});

function wholeYear(): void {
  const outcome = evaluate(FR_LAHE_AIR, [YEAR, 30, 25, 0.8, 2]);
  if ('error' in outcome) throw new Error(outcome.message);
}

export async function measure(): Promise<Measurement[]> {
  return [
    {
      what: 'FR_LAHE_AIR, 8,760 hours in one call',
      value: await medianTime(wholeYear),
      unit: 'ms',
      atMost: 100,
    },
  ];
}
