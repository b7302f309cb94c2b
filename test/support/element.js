// For tests under test/elements, which run in the browser.
import { fixture } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { readPage } from './read-page.js';
import { User } from './user.js';
import { until } from './until.js';

export { until };

async function press(chord) {
  const modifiers = chord.split(/\+(?=.)/);
  const key = modifiers.pop();
  for (const down of modifiers) await sendKeys({ down });
  // Firefox's driver knows the space bar only by its character.
  await sendKeys({ press: key === 'Space' ? ' ' : key });
  for (const up of modifiers) await sendKeys({ up });
}

const DOUBLE_CLICK_TIME = 520;
const isWebKit = navigator.vendor.startsWith('Apple');
let lastClick = { position: [], time: 0 };

/** WebKit's driver takes two quick clicks in one place for a double click, and can't be told not to. */
async function click(position) {
  const isNear = position.every((pixel, axis) => Math.abs(pixel - lastClick.position[axis]) < 8);
  if (isWebKit && isNear) await until(() => performance.now() - lastClick.time > DOUBLE_CLICK_TIME);
  await sendMouse({ type: 'click', position });
  lastClick = { position, time: performance.now() };
}

/** A user who sees what is under `root`. */
export function userOf(root) {
  const ask = (question, ...args) => readPage({ root, question, args });
  return new User({
    ask,
    element: (target) => ask('element', target),
    click,
    type: (text) => sendKeys({ type: text }),
    press,
  });
}

/**
 * Renders markup (a string or a Lit template) until the test ends. Resolves to its user,
 * with `root` (the first element) and `workflow` (the first `wf-workflow`).
 */
export async function mount(markup) {
  // An earlier test may have tabbed out of the page, into Firefox's own toolbar.
  if (!document.hasFocus()) window.focus();
  const root = await fixture(markup);
  const container = root.parentElement;
  await readPage({ question: 'frame' });
  const workflow = container.querySelector('wf-workflow');
  return Object.assign(userOf(container), { root, workflow });
}
