// Fails if a way of loading has outgrown its budget. Raise one only for behaviour that is worth it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { inProject, listFiles } from './files.js';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const fileSize = (path) => gzipped(readFileSync(inProject(path)));

/** What a production bundler makes of these imports, with Lit. */
async function bundleSize(...paths) {
  const imports = paths.map((path) => `import ${JSON.stringify(inProject('dist/esm', path))};`);
  const app = {
    name: 'app',
    resolveId: (id) => (id.endsWith('app:main') ? '\0app' : null),
    load: (id) => (id === '\0app' ? imports.join('\n') : null),
  };
  const { output } = await build({
    root: inProject(),
    configFile: false,
    logLevel: 'warn',
    plugins: [app],
    build: { write: false, rolldownOptions: { input: 'app:main' } },
  });
  return gzipped(output[0].code);
}

const CORE = 'loading/core.js';
const core = await bundleSize(CORE);
const built = (folder, name) => listFiles(folder).filter((path) => name.test(path));

/** The largest of several sizes, with its name. */
async function largest(paths, measure) {
  let most = ['', 0];
  for (const path of paths) {
    const size = await measure(path.replace('dist/esm/', ''));
    if (size > most[1]) most = [` (${path})`, size];
  }
  return most;
}

const BUDGETS = [
  ['dist/wf.js', 117_700, ['', fileSize('dist/wf.js')]],
  ["import 'workflow-elements'", 121_000, ['', await bundleSize('index.js')]],
  [
    'the largest single element',
    73_800,
    await largest(built('dist/esm/elements', /index\.js$/), bundleSize),
  ],
  ['/core', 59_900, ['', core]],
  [
    'the largest feature on top of /core',
    8_600,
    await largest(
      built('dist/esm/features', /index\.js$/),
      async (path) => (await bundleSize(CORE, path)) - core,
    ),
  ],
  // Lion's steps and form, the smallest peer in the benchmark, take 32.9 kB.
  ['dist/auto/wf.js', 32_900, ['', fileSize('dist/auto/wf.js')]],
  ['the largest of its parts', 9_400, await largest(built('dist/auto', /\.\w{8}\.js$/), fileSize)],
  ['dist/wf.css', 1_700, ['', fileSize('dist/wf.css')]],
];

for (const [way, budget, [which, size]] of BUDGETS) {
  const verdict = size > budget ? 'OVER its budget of' : 'of';
  console.log(`${way}${which}: ${size} bytes gzipped, ${verdict} ${budget}`);
  if (size > budget) process.exitCode = 1;
}
