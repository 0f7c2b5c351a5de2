/** South 0, west 90, north 180, east 270. */
export const bearing = (orientation: number): number => ((orientation % 360) + 360) % 360;

/** From 0 due south to 180 due north, east and west alike. */
export const fromSouth = (orientation: number): number => 180 - Math.abs(180 - bearing(orientation));
