// Installs the dependencies unless they are there, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packageIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

const isInstalled = ([name, version]) =>
  existsSync(`node_modules/${name}/package.json`) && packageIn(`node_modules/${name}`).version === version;

if (!Object.entries(packageIn('.').devDependencies).every(isInstalled)) {
  console.log('Installing the dependencies. This takes a minute or two, once.');
  execSync(`npm ${existsSync('node_modules') ? 'install' : 'ci'} --include=dev --no-audit --no-fund`, {
    stdio: 'inherit',
  });
}
