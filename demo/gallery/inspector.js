// The panels that show the example's `value` and its events.
import { highlight } from './highlight.js';
import { masked, toJson } from './masked.js';

/** Each event, with what is worth a line of its `detail`. */
const EVENTS = {
  'wf-change': ({ name, value }) => `${name} = ${toJson(masked(name, value))}`,
  'wf-validate': ({ step }) => step,
  'wf-invalid': ({ step, errors }) => `${step}: ${errors.map(({ message }) => message).join(' ')}`,
  'wf-before-step': ({ from, to, reason }) => `${from} → ${to} (${reason})`,
  'wf-step-change': ({ from, to, index, total }) => `${from} → ${to} (${index + 1} of ${total})`,
  'wf-submit': () => '',
  'wf-complete': ({ response }) => (response ? `HTTP ${response.status}` : ''),
  'wf-reset': () => '',
};
const MAX_LINES = 100;

function log(list, { type, detail }) {
  // Typing fires for every key, and would push all else out of sight.
  const subject = type === 'wf-change' ? detail.name : '';
  if (subject && list.firstElementChild?.dataset.subject === subject)
    list.firstElementChild.remove();

  const line = document.createElement('li');
  line.dataset.subject = subject;
  line.appendChild(document.createElement('b')).textContent = type;
  line.append(` ${EVENTS[type](detail)}`);
  list.prepend(line);
  list.children[MAX_LINES]?.remove();
}

/** Follows the workflows in `page`. Returns a function that shows their value afresh. */
export function inspect(page, panels) {
  function showValue() {
    const values = [...page.querySelectorAll('wf-workflow')].map(({ value }) => toJson(value, 2));
    // The server's receipt has no workflow, so the last value stays to compare it with.
    if (values.length) panels.value.replaceChildren(...highlight(values.join('\n'), 'json'));
  }
  for (const type of Object.keys(EVENTS)) {
    const listener = (event) => {
      log(panels.events, event);
      showValue();
    };
    page.addEventListener(type, listener, { capture: true });
  }
  return showValue;
}
