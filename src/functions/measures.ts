import type { Measure } from './arguments';

// Ranges shared by several methods. They are wide enough for any building, and narrow enough to catch unit slips.

const METRES = 'Give metres, not millimetres or centimetres.';
const NOT_PER_CENT = 'Give a fraction, not per cent.';

export const THICKNESS = { unit: 'm', above: 0, max: 2, slip: METRES } satisfies Measure;
export const LENGTH = { unit: 'm', above: 0, max: 10_000, slip: METRES } satisfies Measure;
export const AREA = { unit: 'm²', above: 0, max: 1e6 } satisfies Measure;
export const VOLUME = { unit: 'm³', above: 0, max: 1e7 } satisfies Measure;
export const CONDUCTIVITY = { unit: 'W/(m·K)', min: 0.001, max: 500 } satisfies Measure;
export const RESISTANCE = { unit: 'm²·K/W', above: 0, max: 50 } satisfies Measure;
export const TRANSMITTANCE = { unit: 'W/(m²·K)', above: 0, max: 10 } satisfies Measure;
export const LINEAR_TRANSMITTANCE = { unit: 'W/(m·K)', min: -5, max: 10 } satisfies Measure;
export const HEAT_TRANSFER = { unit: 'W/K', min: 0, max: 1e7 } satisfies Measure;
export const ENERGY = { unit: 'MJ', min: 0, max: 1e9 } satisfies Measure;
export const AIR_FLOW = { unit: 'm³/h', min: 0, max: 1e7 } satisfies Measure;
export const FRACTION = { unit: '', min: 0, max: 1, slip: NOT_PER_CENT } satisfies Measure;
export const POSITIVE_FRACTION = { unit: '', above: 0, max: 1, slip: NOT_PER_CENT } satisfies Measure;

export const degrees = (min: number, max: number): Measure => ({ unit: '°', min, max });
