// The playground's generated files, for the demo's server and for the static site. It runs in Node.
import { fileURLToPath } from 'node:url';
import { minifySync } from 'vite';
import { bundle } from '../../scripts/bundles.js';
import { playgroundData } from './data.js';

const ENTRIES = {
  'main.js': 'page/main.js',
  'worker.js': 'worker/worker.js',
  'frame.js': 'frame/frame.js',
  'offline.js': 'frame/offline.js',
};

/** A classic script, which a worker, a sandboxed frame and a page on disk can all run. */
async function script(name, entry) {
  const [{ code }] = await bundle(fileURLToPath(new URL(entry, import.meta.url)), 'iife', {
    output: { strict: true },
  });
  return minifySync(name, code).code;
}

/** From site path to text. The rest of the folder that a browser asks for is served as it stands. */
export async function playgroundFiles() {
  const files = new Map([['playground/data.json', JSON.stringify(playgroundData())]]);
  for (const [name, entry] of Object.entries(ENTRIES))
    files.set(`playground/${name}`, await script(name, entry));
  return files;
}
