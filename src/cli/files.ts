import { readFile, writeFile } from 'node:fs/promises';
import { InputError, messageOf } from '../core/errors';
import { readXlsx } from '../hosts/xlsx/read';
import { FORMAT_VERSION, type Workbook } from '../workbook/model';
import { namedValues } from '../workbook/values';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission is denied.',
  EBUSY: 'It is open in another program.',
  EEXIST: 'It exists already. Add --force to replace it.',
};

const reasonOf = (error: unknown) => REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);

export async function openWorkbook(path: string): Promise<Workbook> {
  try {
    const workbook = await readXlsx(await readFile(path));
    const format = Number(namedValues(workbook).EPB_format);
    if (format > FORMAT_VERSION)
      throw new InputError(`It has format ${format}, from a later release. Update epb.`);
    return workbook;
  } catch (error) {
    throw new InputError(`Cannot read ${path}. ${reasonOf(error)}`);
  }
}

export async function save(path: string, content: Uint8Array | string, force = false): Promise<void> {
  try {
    await writeFile(path, content, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    throw new InputError(`Cannot write ${path}. ${reasonOf(error)}`);
  }
}
