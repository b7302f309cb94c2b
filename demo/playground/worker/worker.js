// Checks, judges and imports away from the page, which a slow `pattern` would otherwise freeze.
import { checkText } from '../../../src/cli/check/check-text.ts';
import { importText } from '../../../src/cli/import/import-text.ts';
import { verdictOn } from './verdict.js';

const TASKS = {
  check: (source, manifest) => checkText(source, 'form.html', manifest),
  import: importText,
  judge: verdictOn,
};

addEventListener('message', async ({ data: { task, given } }) => {
  try {
    postMessage({ result: await TASKS[task](...given) });
  } catch ({ message }) {
    postMessage({ fault: message });
  }
});
postMessage('ready');
