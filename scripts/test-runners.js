// Each function resolves to one outcome per test: 'passed', 'failed' or 'skipped'.
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { pathToFileURL } from 'node:url';
import { inProject } from './files.js';
import { importsSource } from './test-jobs.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function outcomesOf(session, isFiltered) {
  const outcomes = testsOf(session.testResults).flatMap(({ passed, skipped, error }) => {
    if (passed) return 'passed';
    if (skipped) return 'skipped';
    // A test with no result was left out by --grep, or never reached.
    return error ? 'failed' : [];
  });
  // A file can fail outside any test: on an import, in a hook, or by timing out.
  // The runner also fails a file for the tests that --grep has left out.
  const hasFailed = isFiltered ? session.errors.length > 0 : !session.passed;
  return hasFailed && !outcomes.includes('failed') ? [...outcomes, 'failed'] : outcomes;
}

export async function runInBrowser(files, engine, grep) {
  // Not at the top, as they take over a second to load, and most jobs need neither.
  const { startTestRunner } = await import('@web/test-runner');
  const { runnerConfig } = await import('../test/support/runner-config.js');
  const runner = await startTestRunner({
    config: await runnerConfig({ files: files.map((file) => inProject(file)), engine, grep }),
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  const outcomes = [...runner.sessions.all()].flatMap((session) => outcomesOf(session, !!grep));
  return passed || grep || outcomes.includes('failed') ? outcomes : [...outcomes, 'failed'];
}

export async function runInNode(files, grep) {
  const outcomes = [];
  if (importsSource(files[0])) process.env.NODE_OPTIONS = '--import tsx';
  process.env.TEST_FILES = JSON.stringify(files.map((file) => pathToFileURL(inProject(file))));
  const tests = run({
    files: [inProject(files.length > 1 ? 'test/support/batch.js' : files[0])],
    concurrency: 1,
    timeout: 600_000 * files.length,
    testNamePatterns: grep,
  });
  tests.on('test:pass', ({ details, skip, todo }) => {
    if (details.type !== 'suite') outcomes.push(skip || todo ? 'skipped' : 'passed');
  });
  tests.on('test:fail', ({ details }) => {
    if (details.error.failureType !== 'subtestsFailed') outcomes.push('failed');
  });
  for await (const text of tests.compose(new spec())) process.stdout.write(text);
  return outcomes;
}
