import '../../../src/index.js';
import { mount } from '../../support/element.js';

/** Mounts steps in a workflow in a form. `sent` collects what each submission would post. */
export async function mountSteps(steps, attributes = '') {
  const form = await mount(`<form><wf-workflow ${attributes}>${steps}</wf-workflow></form>`);
  const data = () => [...new FormData(form.root)].map(([name, value]) => `${name}=${value}`);
  const sent = [];
  form.root.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(data());
  });
  return Object.assign(form, {
    sent,
    data,
    path: () => form.workflow.path.map(({ name }) => name),
    find: (selector) => form.root.querySelector(selector),
    errors: () => form.workflow.errors.map(({ name, message }) => [name, message]),
  });
}

/** Mounts fields in the step `first`, which the step `last` follows. */
export const mountFields = (fields, attributes) =>
  mountSteps(
    `<wf-step name="first" label="First">${fields}</wf-step>
     <wf-step name="last" label="Last"><p>The end</p></wf-step>`,
    attributes,
  );

/** Collects the console's errors and warnings during each test of the enclosing suite. */
export function watchConsole() {
  const { error, warn } = console;
  const logged = { errors: [], warnings: [] };
  beforeEach(() => {
    Object.assign(logged, { errors: [], warnings: [] });
    console.error = (message) => logged.errors.push(String(message));
    console.warn = (message) => logged.warnings.push(String(message));
  });
  afterEach(() => Object.assign(console, { error, warn }));
  return logged;
}

/** The `detail` of each event of that type, as it comes. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

export const MARKUP = '<img src="data:," onerror="window.injected = true"><b>bold</b>';
