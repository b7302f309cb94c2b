import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { openPage, until } from '../support/page.js';

/** Opens a page that runs a bundled app in `#app`, and waits for its first step. */
export async function openApp(t, script, { head = '', markup = '', routes, ...options } = {}) {
  const opened = await openPage(t, {
    html: `<!doctype html>
      <html lang="en">
        <head><meta charset="utf-8"><title>Test</title>${head}</head>
        <body><main id="app">${markup}</main><script type="module" src="/app.js"></script></body>
      </html>`,
    routes: { '/app.js': script, 'POST /signup': 'Welcome', ...routes },
    reducedMotion: 'reduce',
    ...options,
  });
  await until(
    () => opened.form.openStep(),
    () => `an open step. The console has: ${opened.errors}`,
  );
  return opened;
}

/** Waits for `read` to give `expected`, since hosts render a moment after an event. */
export async function eventually(read, expected) {
  const isMet = async () => isDeepStrictEqual(await read(), expected);
  await until(isMet, 'a value', 3000).catch(async () => assert.deepEqual(await read(), expected));
}

const workflowOf = (page) => page.locator('wf-workflow').first();

export const answersOf = (page) => workflowOf(page).evaluate(({ value }) => value);

export const setAnswers = (page, answers) =>
  workflowOf(page).evaluate((workflow, value) => void (workflow.value = value), answers);

export const pathOf = (page) =>
  workflowOf(page).evaluate(({ path }) => path.map(({ name }) => name));

/** The framework's own state, which each app prints as JSON. */
export const stateOf = async (page) => JSON.parse(await page.locator('#state').textContent());

/** Lit's development build announces itself on every page. */
export function assertQuietConsole({ errors, warnings }) {
  const messages = [...errors, ...warnings];
  assert.deepEqual(
    messages.filter((message) => !message.startsWith('Lit is in dev mode')),
    [],
  );
}
