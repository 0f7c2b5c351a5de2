import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Measurement } from './measure';

// Each file in cases/ exports `measure(): Promise<Measurement[]>`. `npm run bench -- NAME` runs one of them.

const CASES = join(__dirname, 'cases');

function line({ what, value, unit, atMost = Infinity, atLeast = -Infinity }: Measurement): string {
  const bound = Number.isFinite(atMost) ? `≤ ${atMost}` : Number.isFinite(atLeast) ? `≥ ${atLeast}` : '';
  const missed = value > atMost || value < atLeast;
  return `| ${what} | ${Number(value.toPrecision(3))} ${unit} | ${bound && `${bound} ${unit}`}${missed ? ', missed' : ''} |`;
}

async function runCase(name: string): Promise<void> {
  const { measure }: { measure(): Promise<Measurement[]> } = await import(
    pathToFileURL(join(CASES, `${name}.ts`)).href
  );
  for (const measurement of await measure()) console.log(line(measurement));
}

/** A process for each case, so that none inherits another's heap or warmed code. */
function runAll(): void {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Measure | Result | Aim |\n| --- | --- | --- |`,
  );
  for (const file of readdirSync(CASES)) {
    execFileSync(process.execPath, [...process.execArgv, __filename, basename(file, '.ts')], {
      stdio: 'inherit',
    });
  }
}

if (process.argv[2]) void runCase(process.argv[2]);
else runAll();
