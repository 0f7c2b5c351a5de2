import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from '../../src/cli/program';

export async function epb(...args) {
  const [out, err] = [[], []];
  const code = await runCommand(args, { print: (line) => out.push(line), warn: (line) => err.push(line) });
  return { code, out: out.join('\n'), err: err.join('\n') };
}

/** Paths in a folder that is removed after the suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'epb-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}
