// Runs one of the jobs of scripts/test.js, and sends it the outcomes.
import { runInBrowser, runInNode } from './test-runners.js';

const { engine, files, inBrowser, grep } = JSON.parse(process.argv[2]);
process.env.TEST_ENGINE = engine;

const running = inBrowser ? runInBrowser(files, engine, grep) : runInNode(files, grep);
const outcomes = await running.catch((error) => {
  console.error(error);
  return ['failed'];
});
// A browser that failed to start can leave the runner's server open, so don't wait for it.
process.send(outcomes, () => process.stdout.write('', () => process.exit()));
