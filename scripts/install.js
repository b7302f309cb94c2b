// Installs what is missing, so that `npm start` and `npm test` work on a fresh clone.
// It runs before any package is there, so it imports only Node's own modules.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const readJson = (...path) =>
  existsSync(join(...path)) ? JSON.parse(readFileSync(join(...path), 'utf8')) : undefined;

function isInstalled(folder) {
  const { dependencies, devDependencies } = readJson(folder, 'package.json');
  const locked = readJson(folder, 'package-lock.json')?.packages ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = readJson(folder, 'node_modules', name, 'package.json');
    const wanted = locked[`node_modules/${name}`]?.version;
    return installed && (!wanted || installed.version === wanted);
  });
}

export function installMissing(folder) {
  if (isInstalled(folder)) return;
  execSync('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
  });
}

installMissing(fileURLToPath(new URL('..', import.meta.url)));
