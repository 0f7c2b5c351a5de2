import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/core/errors';
import { VERSION } from '../../src/core/product';
import { type Language, LANGUAGES } from '../../src/core/text';
import { FUNCTIONS } from '../../src/functions/registry';
import { metadata } from '../../src/hosts/excel/metadata';
import { helpPath } from '../../src/taskpane/functions/help-path';
import { built, ROOT } from '../bundles';
import { writeHelp } from './help';

/** Where manifest.xml points, and where `npm start` serves the add-in. */
export const LOCAL_ADDRESS = 'https://localhost:3000/';

/** The site's root, with its closing slash. */
export function siteAddress(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== 'https:')
    throw new InputError(`Office loads add-ins over HTTPS only: "${given}" must start with https://.`);
  if (url.search || url.hash || url.username || url.password)
    throw new InputError(`"${given}" must be the plain address of a folder, without ?, # or a user name.`);
  return `${url.origin}${url.pathname.replace(/\/*$/, '/')}`;
}

/** Office wants a version of at least 1, and reloads the functions when it rises. */
const MANIFEST_VERSION = `1.${VERSION.replace(/[-+].*/, '')}`;

export const manifestFor = (address: string): string =>
  readFileSync(join(ROOT, 'manifest.xml'), 'utf8')
    .replaceAll(LOCAL_ADDRESS, () => address.replaceAll('&', '&amp;'))
    .replace(/(?<=<Version>)[^<]*/, MANIFEST_VERSION);

export const functionsJson = (address: string, language: Language): string =>
  JSON.stringify(metadata(FUNCTIONS, language, (id) => address + helpPath(language, id)));

/** Everything that is to be served at the address, with the manifest that points there. */
export async function writeSite(address: string, folder: string): Promise<void> {
  const bundle = await built('addin');
  mkdirSync(folder, { recursive: true });
  cpSync(bundle, folder, { recursive: true });
  cpSync(join(ROOT, 'assets'), join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'manifest.xml'), manifestFor(address));
  for (const language of LANGUAGES)
    writeFileSync(
      join(folder, language === 'en' ? 'functions.json' : `functions.${language}.json`),
      functionsJson(address, language),
    );
  writeHelp(folder);
}
