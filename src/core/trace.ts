import type { Citation, Reading } from './citation';

export type StepValue = number | string | boolean;

export interface Quantity {
  kind: 'formula' | 'table' | 'default';
  symbol: string;
  unit: string;
  clause: Citation;
  value: StepValue;
  /** The branch taken or the table row read. */
  note?: string;
}

export type TraceEntry = Quantity | Reading;

type Recorder = <Value extends StepValue>(
  symbol: string,
  unit: string,
  clause: Citation,
  value: Value,
  note?: string,
) => Value;

/** Passes a value through and, when an explanation is wanted, records where it came from. */
export interface Step extends Recorder {
  table: Recorder;
  byDefault: Recorder;
  reading(reading: Reading): void;
}

const passThrough: Recorder = (_symbol, _unit, _clause, value) => value;

export const untraced: Step = Object.assign(passThrough, {
  table: passThrough,
  byDefault: passThrough,
  reading: () => undefined,
});

export function tracing(entries: TraceEntry[]): Step {
  const recorder =
    (kind: Quantity['kind']): Recorder =>
    (symbol, unit, clause, value, note) => {
      entries.push({ kind, symbol, unit, clause, value, note });
      return value;
    };
  return Object.assign(recorder('formula'), {
    table: recorder('table'),
    byDefault: recorder('default'),
    reading: (reading: Reading) => {
      if (!entries.includes(reading)) entries.push(reading);
    },
  });
}

export const isReading = (entry: TraceEntry): entry is Reading => 'text' in entry;
