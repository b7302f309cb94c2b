// For tests under test/elements, which run in the browser.
import { fixture } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { readPage } from './read-page.js';
import { User } from './user.js';

export { until } from './until.js';

async function press(chord) {
  const modifiers = chord.split(/\+(?=.)/);
  const key = modifiers.pop();
  for (const down of modifiers) await sendKeys({ down });
  await sendKeys({ press: key });
  for (const up of modifiers) await sendKeys({ up });
}

/** A user who sees what is under `root`. */
export function userOf(root) {
  const ask = (question, ...args) => readPage({ root, question, args });
  return new User({
    ask,
    element: (target) => ask('element', target),
    click: (position) => sendMouse({ type: 'click', position }),
    type: (text) => sendKeys({ type: text }),
    press,
  });
}

/**
 * Renders markup (a string or a Lit template) until the test ends. Resolves to its user,
 * with `root` (the first element) and `workflow` (the first `wf-workflow`).
 */
export async function mount(markup) {
  const root = await fixture(markup);
  const container = root.parentElement;
  await readPage({ question: 'frame' });
  const workflow = container.querySelector('wf-workflow');
  return Object.assign(userOf(container), { root, workflow });
}
