import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(__dirname, '..');

export const BUNDLES = ['preview', 'addin', 'cli'] as const;
export type Bundle = (typeof BUNDLES)[number];

const INPUTS = ['src', 'assets', 'package.json', 'package-lock.json', 'webpack.config.js'];

function filesAt(path: string): string[] {
  return statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesAt(join(path, name)))
    : [path];
}

function fingerprint(): string {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap((input) => filesAt(join(ROOT, input))))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** The folder of a bundle. Webpack runs first, unless it has already run on these sources. */
export async function built(bundle: Bundle): Promise<string> {
  const folder = join(ROOT, 'dist', bundle);
  const [stamp, sources] = [`${folder}.sources`, fingerprint()];
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return folder;
  process.stderr.write(`Building dist/${bundle}…\n`);
  const webpack = [join(ROOT, 'node_modules/webpack/bin/webpack.js'), '--config-name', bundle];
  await promisify(execFile)(process.execPath, webpack, { cwd: ROOT }).catch(({ stdout, stderr }) => {
    throw new Error(`dist/${bundle} could not be built.\n${stdout}${stderr}`);
  });
  writeFileSync(stamp, sources);
  return folder;
}
