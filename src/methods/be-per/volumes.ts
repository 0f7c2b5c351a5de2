import { InputError } from '../../core/errors';

/** In m³, on exterior dimensions. */
export interface Volumes {
  sector: number;
  /** V_EPR, the whole dwelling. */
  unit: number;
}

/** Volumes summed in a sheet may differ from the whole by rounding. */
const TOLERANCE = 1 + 1e-9;

export function volumesOf(sector: number, unit = sector): Volumes {
  if (sector > unit * TOLERANCE) {
    throw new InputError(
      `volume is ${sector} m³, more than the unit_volume of ${unit} m³ that it is part of.`,
    );
  }
  return { sector, unit };
}
