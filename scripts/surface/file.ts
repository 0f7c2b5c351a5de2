import { readFileSync, writeFileSync } from 'node:fs';
import type { Surface } from './facts';

// A line a subject, with tabs between its facts.
const FILE = 'test/compatibility/surface.tsv';

export function readSurface(): Surface {
  const lines = readFileSync(FILE, 'utf8').split('\n').filter(Boolean);
  return Object.fromEntries(
    lines.map((line) => line.split('\t')).map(([subject = '', ...facts]) => [subject, facts]),
  );
}

export function writeSurface(surface: Surface): void {
  writeFileSync(
    FILE,
    Object.entries(surface)
      .map((entry) => `${entry.flat().join('\t')}\n`)
      .join(''),
  );
}
