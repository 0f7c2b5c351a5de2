import { findProgram } from './needs';

/** A suite that needs Chromium or LibreOffice. Without it, the suite is skipped loudly; in CI it fails. */
export function describeWith(program, title, suite) {
  if (findProgram(program)) return describe(title, suite);
  if (process.env.CI) {
    return test(title, () => {
      throw new Error(`${program} is not installed, and CI skips nothing.`);
    });
  }
  const rule = '!'.repeat(100);
  process.stderr.write(`\n${rule}\nSKIPPED: "${title}" needs ${program}, which is not installed.\n${rule}\n`);
  return describe.skip(title, suite);
}
