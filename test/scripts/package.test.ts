import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { built } from '../../scripts/bundles';
import { scratchFolder } from '../support/cli';

const inScratch = scratchFolder();
const run = (command, folder) =>
  execSync(command, { cwd: inScratch(folder), encoding: 'utf8', stdio: 'pipe' });

test('packed and installed outside the checkout, epb writes and calculates a workbook', async () => {
  // A copy without `prepare`, which npm would run again and other suites would trip over.
  cpSync(await built('cli'), inScratch('source/dist/cli'), { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(inScratch('source/package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  writeFileSync(inScratch('package.json'), '{}');
  const tarball = run('npm pack --silent', 'source').trim();
  run(`npm install --offline --no-audit ./source/${tarball}`);
  run('npx --no epb new heating --example -o house.xlsx');
  const results = JSON.parse(run('npx --no epb calc house.xlsx --json'));
  expect(results).toMatchObject({ Open_problems: 0, Q_heat_net: expect.any(Number) });
});

test('the lock file names no registry', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});

test('Microsoft’s sideloading tool loads without the toolkit that package.json overrides', () => {
  const script = "process.stdout.write(typeof require('office-addin-dev-settings').sideloadAddIn)";
  expect(execSync(`node -e "${script}"`, { encoding: 'utf8' })).toBe('function');
});
