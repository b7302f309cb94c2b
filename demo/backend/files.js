// Serves files from a few folders, and from nowhere else.
import { readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reactBundle } from '../examples/react-bundle.js';
import { readGenerated } from './generated.js';
import { Refusal } from './requests.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The first prefix that fits is used, and its folders are tried in order. */
const MOUNTS = [
  ['/dist/', ['dist']],
  ['/node_modules/', ['node_modules', 'test/hosts/node_modules']],
  ['/', ['demo']],
];
const FOLDERS = ['/playground', '/manual'];
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Real paths are compared, so neither `..` nor a symbolic link leads out of the folder. */
async function readInside(folder, path) {
  const [top, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
  return file.startsWith(top + sep) ? readFile(file) : null;
}

/** The bytes that a URL path stands for, or null. */
export async function readServed(path) {
  const [prefix, folders] = MOUNTS.find(([start]) => path.startsWith(start));
  for (const folder of folders) {
    const bytes = await readInside(join(ROOT, folder), path.slice(prefix.length)).catch(() => null);
    if (bytes) return bytes;
  }
  return null;
}

/** React ships no build that a browser can load, so its example is bundled when asked for. */
async function bundleReact() {
  return (await readServed('/node_modules/react/package.json')) && reactBundle();
}

async function readOrBuild(path) {
  if (path === '/examples/react.js') return bundleReact();
  return (await readServed(path)) ?? readGenerated(path);
}

export async function fileResponse(asked) {
  // Relative URLs need the slash.
  if (FOLDERS.includes(asked))
    return new Response(null, { status: 301, headers: { location: `${asked}/` } });
  const path = asked === '/favicon.ico' ? '/icon.svg' : asked.replace(/(?<!\/)\/$/, '/index.html');
  const bytes = await readOrBuild(path);
  if (!bytes) throw new Refusal(404, 'There is nothing at this address. The gallery is at /.');
  const type = TYPES[extname(path)] ?? 'text/plain; charset=utf-8';
  return new Response(bytes, { headers: { 'content-type': type } });
}
