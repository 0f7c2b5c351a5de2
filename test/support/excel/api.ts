import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/bundles';

export const OFFICE_JS = join(ROOT, 'node_modules/@microsoft/office-js/dist');

export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const manifest = readFileSync(join(ROOT, 'manifest.xml'), 'utf8');

export const EXCEL_API = /Name="ExcelApi" MinVersion="([\d.]+)"/.exec(manifest)?.[1] ?? '1.1';

const minor = (version: string) => Number(version.split('.')[1]);

/** From office.js itself, by "class.member": the requirement set of each member, and the class that it gives. */
function readApi() {
  const [versions, classes] = [new Map<string, string>(), new Map<string, string>()];
  const pattern =
    /var (\w+) = \(function \(_super\)|_throwIfApiNotSupported\("([\w.]+)", _defaultApiSetName, "([\d.]+)"|_create(?:Property|Method)Object\(Excel\.(\w+), this, "(\w+)"|_createIndexerObject\(Excel\.(\w+), this/g;
  const source = readFileSync(join(OFFICE_JS, 'excel-win32-16.01.debug.js'), 'utf8');
  let owner = '';
  for (const [, declared, guarded, version, given, member, item] of source.matchAll(pattern)) {
    if (declared) owner = declared;
    if (guarded && version) versions.set(guarded.toLowerCase(), version);
    if (given ?? item) classes.set(`${owner}.${member ?? 'GetItem'}`.toLowerCase(), given ?? item ?? '');
  }
  return { versions, classes };
}

const API = readApi();

/** Refuses a member that the oldest Excel which the manifest admits would not have. Gives the class that it returns. */
export function admit(owner: string, member: string): string {
  const key = `${owner}.${member}`.toLowerCase();
  const version = API.versions.get(key) ?? '1.1';
  if (minor(version) > minor(EXCEL_API))
    throw new HostError(
      'ApiNotFound',
      `${owner}.${member} needs ExcelApi ${version}; the manifest asks for ${EXCEL_API}.`,
    );
  return API.classes.get(key) ?? '';
}
