import { readFile, stat, writeFile } from 'node:fs/promises';
import { type Calculation, recalculate, refuseLaterFormat } from '../audit/calculation';
import { regionAddress } from '../audit/parts';
import type { Subject } from '../audit/subject';
import { InputError, messageOf } from '../core/errors';
import { refuseIfTooLarge } from '../hosts/xlsx/package';
import { readXlsx } from '../hosts/xlsx/read';
import { sheetPrefix } from '../workbook/address';
import type { Place, Workbook } from '../workbook/model';
import { ENGINE } from './engine';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission is denied.',
  EBUSY: 'It is open in another program.',
  EEXIST: 'It exists already. Add --force to replace it.',
};

const reasonOf = (error: unknown) => REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);

export async function openFile(path: string): Promise<{ bytes: Uint8Array; workbook: Workbook }> {
  try {
    refuseIfTooLarge((await stat(path)).size);
    const bytes = await readFile(path);
    const workbook = await readXlsx(bytes);
    refuseLaterFormat(workbook);
    return { bytes, workbook };
  } catch (error) {
    throw new InputError(`Cannot read ${path}. ${reasonOf(error)}`);
  }
}

export const openCalculated = async (path: string): Promise<Calculation> =>
  recalculate((await openFile(path)).workbook, ENGINE);

/** A cell by its name or address. A shell may have taken the quotes off the sheet's name. */
export function findCell({ lookup, sheets }: Pick<Subject, 'lookup' | 'sheets'>, reference: string): Place {
  const quoted = reference.replace(/^(.*)!/, (_, sheet) => sheetPrefix(sheet));
  const only = sheets.length === 1 ? sheets[0]?.name : undefined;
  const place = lookup.place(reference, only) ?? lookup.place(quoted);
  if (place) return place;
  const region = lookup.region(reference) ?? lookup.region(quoted);
  throw new InputError(
    region
      ? `"${reference}" is the range ${regionAddress(region)}. Give one of its cells.`
      : `"${reference}" is neither a defined name nor an address such as Sheet!D5. The sheets are: ${sheets.map(({ name }) => name).join(', ')}. epb calc --json lists the names.`,
  );
}

export interface OutputOptions {
  output: string;
  force?: boolean;
}

/**
 * Refuses, before any work is done: a name that programs would not open, a file that exists, and the input itself,
 * which even --force must not replace.
 */
export async function checkOutput(
  { output, force }: OutputOptions,
  ending: RegExp,
  usual: string,
  input?: string,
): Promise<void> {
  const refusal = (reason?: string) => new InputError(`Cannot write ${output}. ${reason}`);
  if (!ending.test(output)) throw refusal(`Its name must end in ${usual}.`);
  const [target, source] = await Promise.all(
    [output, input ?? ''].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  if (target && target.ino === source?.ino && target.dev === source.dev)
    throw refusal('It is the input, which is never changed.');
  if (target?.isFile() && !force) throw refusal(REASONS.EEXIST);
}

export async function save(path: string, content: Uint8Array | string, force = false): Promise<void> {
  try {
    await writeFile(path, content, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    throw new InputError(`Cannot write ${path}. ${reasonOf(error)}`);
  }
}
