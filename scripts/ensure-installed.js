// Installs the dependencies when one is missing or is not the version in the lock file.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = packages[''];
const isInstalled = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .every((folder) => readJson(`${folder}/package.json`).version === packages[folder].version);

if (!isInstalled) {
  // Under `npm install --global`, the settings that this inherits would send them elsewhere.
  execSync('npm ci --include=dev --ignore-scripts --global=false --no-audit --no-fund', {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
