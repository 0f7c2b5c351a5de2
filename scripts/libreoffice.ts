import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** By default LibreOffice trusts the results that a file has stored. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** Converts a file with LibreOffice, in a profile of its own, and returns the new file's path. */
export function convert(
  file: string,
  format: 'pdf' | 'xlsx',
  folder: string,
  { recalculate = false } = {},
): string {
  const profile = mkdtempSync(join(tmpdir(), 'epb-libreoffice-'));
  try {
    if (recalculate) {
      mkdirSync(join(profile, 'user'));
      writeFileSync(join(profile, 'user', 'registrymodifications.xcu'), ALWAYS_RECALCULATE);
    }
    const options = [`-env:UserInstallation=${pathToFileURL(profile).href}`, '--headless'];
    execFileSync('soffice', [...options, '--convert-to', format, '--outdir', folder, file], {
      stdio: 'ignore',
    });
    return join(folder, `${basename(file, extname(file))}.${format}`);
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
}
