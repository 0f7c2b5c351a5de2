export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(highest, Math.max(lowest, value));

const RADIANS_PER_DEGREE = Math.PI / 180;
export const sinDeg = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);
export const cosDeg = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);
export const toDegrees = (radians: number): number => radians / RADIANS_PER_DEGREE;

export const SECONDS_PER_HOUR = 3600;
export const MJ_PER_KWH = 3.6;
