import { inMonth, type Month } from '../../core/months';
import { at, interpolate } from '../../core/tables';

/** In degrees (§C.1). */
export interface Plane {
  /** From −180 to 180: south 0, west positive. */
  orientation: number;
  /** 0 faces up, 90 is a wall. */
  slope: number;
}

/** Orientations beyond ±180°, such as 270 for east, come back into range. */
export const planeOf = (orientation: number, slope: number): Plane => ({
  orientation: Math.abs(orientation) > 180 ? orientation - Math.sign(orientation) * 360 : orientation,
  slope,
});

/** The form of tables C0 to C3. */
export interface PlaneTable {
  /** Ascending from −180 to 180, north standing at both ends. */
  orientations: readonly number[];
  /** For each orientation, a row for each slope of `SLOPES`, January to December. */
  values: readonly (readonly (readonly number[])[])[];
}

const SLOPES = [0, 30, 45, 60, 90];

/** Interpolates by orientation, then by slope; beyond 90° the values for 90° apply (§C.4.2.3). */
export const readPlaneTable = (table: PlaneTable, month: Month, plane: Plane): number =>
  interpolate(SLOPES, plane.slope, (slope) =>
    interpolate(table.orientations, plane.orientation, (side) =>
      inMonth(at(at(table.values, side), slope), month),
    ),
  );
