// Runs the tests and ends on their summed counts. docs/development.md lists the options.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { inProject, listFiles } from './files.js';
import { installMissing } from './install.js';
import { ENGINES, importsSource, isQuick, jobsFor, runsAlone } from './test-jobs.js';

const FOLDERS = 'model server cli core elements pages hosts builds backends screen-reader'
  .split(' ')
  .map((name) => `test/${name}`);
/** These have a package.json of their own. */
const WITH_PACKAGES = ['test/hosts', 'test/builds', 'test/backends'];
/** In milliseconds: how long the output may stand still. */
const PATIENCE = 15_000;
/** How much of a failed job's output is shown again at the end. */
const REPEATED_LINES = 40;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    engine: { type: 'string' },
    grep: { type: 'string' },
    // One more than the cores, as a browser spends a quarter of its time waiting for frames.
    jobs: { type: 'string', default: String(Math.min(availableParallelism() + 1, 4)) },
    'no-build': { type: 'boolean' },
    rest: { type: 'boolean' },
    verbose: { type: 'boolean' },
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
  if (!positionals.length)
    return FOLDERS.flatMap(under).filter((file) => flags.all || isQuick(file));
  return positionals.flatMap((given) => {
    const found = under(relative(inProject(), resolve(given)).replaceAll(sep, '/'));
    return found.length ? found : refuse(`No *.test.js file at ${given}.`);
  });
}

const engines = flags.engine?.split(',') ?? (flags.all ? ENGINES : ['chromium']);
if (!engines.every((engine) => ENGINES.includes(engine))) {
  refuse(`--engine takes ${ENGINES.join(', ')}, or several of them with commas between.`);
}

if (!(flags.jobs >= 1)) refuse('--jobs takes the number of browsers to run at once.');

const files = chosenFiles();
const isInQuickRun = (job) => job.engine === 'chromium' && job.files.every(isQuick);
const jobs = jobsFor(files, engines).filter((job) => !(flags.rest && isInQuickRun(job)));

for (const folder of WITH_PACKAGES)
  if (files.some((file) => isUnder(file, folder))) installMissing(inProject(folder));
if (
  jobs.some(({ inBrowser, files }) => !inBrowser && !importsSource(files[0])) &&
  !flags['no-build']
) {
  console.log('Building dist/');
  execFileSync(process.execPath, [inProject('scripts/build.js')], { stdio: 'inherit' });
}

const titleOf = ({ engine, files: [first, ...others] }) =>
  `${engine} ${first}${others.length ? ` and ${others.length} more` : ''}`;

function summary(outcomes) {
  const count = (wanted) => outcomes.filter((outcome) => outcome === wanted).length;
  const skipped = count('skipped') ? `, ${count('skipped')} skipped` : '';
  return `${count('passed')} passed, ${count('failed')} failed${skipped}`;
}

let ended = 0;
const running = new Set();
const total = [];
const failures = [];
const heartbeat = setInterval(
  () => console.log(`Still running: ${[...running].map(titleOf).join('; ')}`),
  PATIENCE,
);

async function run(job, isRetry = false) {
  const started = performance.now();
  const settings = JSON.stringify({ ...job, grep: flags.grep });
  const worker = fork(inProject('scripts/test-worker.js'), [settings], { silent: true });
  let output = '';
  // What a worker that dies counts as.
  let outcomes = ['failed'];
  for (const stream of [worker.stdout, worker.stderr])
    stream.on('data', (text) => (output += text));
  worker.on('message', (sent) => (outcomes = sent));
  running.add(job);
  await once(worker, 'close');
  running.delete(job);

  // What Orca says hangs on races between three programs, so a fault has to show twice.
  if (runsAlone(job) && outcomes.includes('failed') && !isRetry) {
    console.log(`${output}\n${titleOf(job)} has failed, and runs once more.`);
    return run(job, true);
  }
  total.push(...outcomes);
  if (flags.verbose || outcomes.includes('failed')) console.log(output);
  if (outcomes.includes('failed')) failures.push({ job, output });
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`[${++ended}/${jobs.length}] ${titleOf(job)}: ${summary(outcomes)} (${seconds} s)`);
  heartbeat.refresh();
}

async function runAll(waiting, atOnce) {
  async function work() {
    while (waiting.length) await run(waiting.shift());
  }
  await Promise.all(Array.from({ length: atOnce }, work));
}

await runAll(
  jobs.filter((job) => !runsAlone(job)),
  flags.jobs,
);
await runAll(jobs.filter(runsAlone), 1);
clearInterval(heartbeat);
// A long run has scrolled its failures away.
for (const { job, output } of jobs.length > 1 ? failures : [])
  console.log(`\nFailed: ${titleOf(job)}\n${output.split('\n').slice(-REPEATED_LINES).join('\n')}`);
console.log(`\n${summary(total)}`);
process.exitCode = total.includes('failed') || !total.includes('passed') ? 1 : 0;
