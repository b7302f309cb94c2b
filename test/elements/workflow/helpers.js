import { defineCE } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import '../../../src/index.js';
import { mount } from '../../support/element.js';

/** A step called `name`, with that name in capitals as its label. */
export const step = (name, content = `<p>Inside ${name}</p>`, attributes = '') =>
  `<wf-step name="${name}" label="${name.toUpperCase()}" ${attributes}>${content}</wf-step>`;

/** A field whose name is its label in lower case. */
export const input = (label, attributes = '') =>
  `<wf-input name="${label.toLowerCase()}" label="${label}" ${attributes}></wf-input>`;

export const workflow = (steps, attributes = '') =>
  `<wf-workflow ${attributes}>${[steps].flat().join('')}</wf-workflow>`;

export const mountSteps = (steps, attributes) => mount(workflow(steps, attributes));

/** Step `a` with this content and an empty step `b`, in a form that stays on the page. */
export async function mountInForm(content, attributes) {
  const form = await mount(`<form>${workflow([step('a', content), step('b')], attributes)}</form>`);
  form.root.addEventListener('submit', (event) => event.preventDefault());
  return Object.assign(form, { posted: () => [...new FormData(form.root)] });
}

export function elementFrom(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return document.importNode(template.content.firstElementChild, true);
}

export const pathOf = (element) => element.path.map(({ name }) => name);

export const statesOf = (element) =>
  ['active', 'complete', 'valid', 'invalid', 'busy'].filter((state) =>
    element.matches(`:state(${state})`),
  );

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

export const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** The `detail` of each such event from now on. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** Collects console errors, warnings and uncaught errors during each test of the suite. */
export function watchConsole() {
  const lines = [];
  const { error, warn } = console;
  const note = (...parts) =>
    lines.push({ text: String(parts[0]), element: parts.find((item) => item instanceof Element) });
  beforeEach(() => {
    lines.length = 0;
    Object.assign(console, { error: note, warn: note });
  });
  afterEach(() => Object.assign(console, { error, warn }));
  return { lines, texts: () => lines.map(({ text }) => text) };
}

/** A check that waits to be told its verdict. Each call is `{ given, resolve, reject }`. */
export function slowCheck() {
  const calls = [];
  const check = (...given) =>
    new Promise((resolve, reject) => calls.push({ given, resolve, reject }));
  return Object.assign(check, { calls });
}

/** A check that gives `verdict` at once, and keeps the arguments of each call. */
export function quickCheck(verdict = true) {
  const calls = [];
  return Object.assign((...given) => calls.push(given) && verdict, { calls });
}

/** Puts an element with this `validate()` in a step. */
export function addCheck(form, stepName, validate) {
  const component = Object.assign(document.createElement('div'), { validate });
  form.workflow.getStep(stepName).append(component);
  return component;
}

/** Defines an element whose shadow root holds `markup`, and gives its tag. */
export const defineShadow = (markup, mode = 'open') =>
  defineCE(
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode }).innerHTML = markup;
      }
    },
  );

/** Defines a Lit component with one required field in its shadow root, and gives its class. */
export function defineLitField(label) {
  class Component extends LitElement {
    static properties = { props: {}, label: {} };
    render() {
      return html`<p>${this.props?.greeting}</p>
        <label>${label} <input name=${label.toLowerCase()} required /></label>`;
    }
  }
  defineCE(Component);
  return Component;
}

export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

export async function clickAt(position) {
  await sendMouse({ type: 'click', position });
  await frame();
}

export function focusedElement(tree = document) {
  const element = tree.activeElement;
  return element?.shadowRoot?.activeElement ? focusedElement(element.shadowRoot) : element;
}
