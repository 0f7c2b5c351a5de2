import { InputError } from '../core/errors';
import type { Taken, Workbook } from './model';

/** Laying out never overwrites a sheet or a name, and undoing it must never remove one of the user's. */
export function refuseClashes({ sheets, names }: Workbook, taken: Taken): void {
  const among = (used: readonly string[]) => (name: string) =>
    used.some((other) => other.toLowerCase() === name.toLowerCase());
  const clash =
    sheets.map(({ name }) => name).find(among(taken.sheets)) ?? Object.keys(names).find(among(taken.names));
  if (clash) throw new InputError(`The workbook already has a sheet or a name "${clash}".`);
}
