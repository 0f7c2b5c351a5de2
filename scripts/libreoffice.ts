import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Converts a file with LibreOffice, in a profile of its own, and returns the new file's path. */
export function convert(file: string, format: 'pdf' | 'xlsx', folder: string): string {
  const profile = mkdtempSync(join(tmpdir(), 'epb-libreoffice-'));
  try {
    const options = [`-env:UserInstallation=${pathToFileURL(profile).href}`, '--headless'];
    execFileSync('soffice', [...options, '--convert-to', format, '--outdir', folder, file], {
      stdio: 'ignore',
    });
    return join(folder, `${basename(file, extname(file))}.${format}`);
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
}
