// Builds dist/. With --script, only dist/wf.js, dist/wf.css and dist/auto/; with --modules, only
// the JavaScript in dist/esm/.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { autoScripts } from './auto.js';
import { mainScript, modules, stylesheets } from './bundles.js';
import { inProject, listFiles, writeAtomically } from './files.js';
import { localeScripts } from './locales.js';

const { values: flags } = parseArgs({
  options: { script: { type: 'boolean' }, modules: { type: 'boolean' } },
});

if (flags.modules) {
  for (const [path, text] of await modules()) writeAtomically(path, text);
  process.exit();
}

async function everythingElse() {
  const { declarations } = await import('./declarations.js');
  const { editorData } = await import('./editor-data.js');
  return [...(await localeScripts()), ...(await modules()), ...declarations(), ...editorData()];
}

// The smallest first, as the shortest names go to the properties that it uses.
const files = new Map([
  ...(await autoScripts()),
  ...(await mainScript()),
  ...stylesheets(),
  ...(flags.script ? [] : await everythingElse()),
]);
for (const [path, text] of files) writeAtomically(path, text);

if (!flags.script) {
  // A .tmp file belongs to another build that is running now.
  const leftovers = listFiles('dist').filter((path) => !files.has(path) && !path.endsWith('.tmp'));
  for (const path of leftovers) rmSync(inProject(path), { force: true });
}

const kB = ({ length }) => `${(length / 1000).toFixed(2)} kB`;
for (const path of ['dist/wf.js', 'dist/auto/wf.js']) {
  const script = Buffer.from(files.get(path));
  // On stderr, since `npm pack --json` shares its stdout with this script.
  console.error(`${path}: ${kB(script)}, ${kB(gzipSync(script, { level: 9 }))} gzipped`);
}
