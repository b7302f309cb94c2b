// Runs the tests and ends on their summed counts. docs/development.md lists the options.
import { execFileSync } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { inProject, listFiles } from './files.js';
import { installMissing } from './install.js';

const IN_BROWSER = ['test/core', 'test/elements'];
const QUICK = [...IN_BROWSER, 'test/pages'];
const ENGINES = ['chromium', 'firefox', 'webkit'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    engine: { type: 'string' },
    grep: { type: 'string' },
    'no-build': { type: 'boolean' },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const isUnder = (file, path) => file === path || file.startsWith(`${path}/`);

function chosenFiles() {
  const tests = listFiles('test').filter((file) => file.endsWith('.test.js'));
  const under = (path) => tests.filter((file) => isUnder(file, path));
  if (!positionals.length) return (flags.all ? [...QUICK, 'test/hosts'] : QUICK).flatMap(under);
  return positionals.flatMap((given) => {
    const found = under(relative(inProject(), resolve(given)).replaceAll(sep, '/'));
    return found.length ? found : refuse(`No *.test.js file at ${given}.`);
  });
}

const engines = flags.engine?.split(',') ?? (flags.all ? ENGINES : ['chromium']);
if (!engines.every((engine) => ENGINES.includes(engine))) {
  refuse(`--engine takes ${ENGINES.join(', ')}, or several of them with commas between.`);
}

const files = chosenFiles();
const browserFiles = files.filter((file) => IN_BROWSER.some((path) => isUnder(file, path)));
const nodeFiles = files.filter((file) => !browserFiles.includes(file));

if (files.some((file) => isUnder(file, 'test/hosts'))) installMissing(inProject('test/hosts'));
if (nodeFiles.length && !flags['no-build']) {
  execFileSync(process.execPath, [inProject('scripts/build.js')], { stdio: 'inherit' });
}

// Imported only now, because it needs the packages that install.js has just installed.
const { runInBrowser, runInNode } = await import('./test-runners.js');
const total = { passed: 0, failed: 0, skipped: 0 };

async function tally(title, run) {
  console.log(`\n${title}`);
  const outcomes = await run().catch((error) => {
    console.error(error);
    return ['failed'];
  });
  for (const outcome of outcomes) total[outcome]++;
}

for (const engine of browserFiles.length ? engines : []) {
  await tally(`Tests of src/ in ${engine}`, () => runInBrowser(browserFiles, engine, flags.grep));
}
if (nodeFiles.length) await tally('Tests of dist/', () => runInNode(nodeFiles, flags.grep));

const skipped = total.skipped ? `, ${total.skipped} skipped` : '';
console.log(`\n${total.passed} passed, ${total.failed} failed${skipped}`);
// A browser that failed to start can leave the runner's server open, so don't wait for it.
process.stdout.write('', () => process.exit(total.failed || !total.passed ? 1 : 0));
