// Runs in the page of a random form: its checks, and ways to look at it and reach into it.
// Nobody types in a nested row's `y`.
const CONTROLS = 'input:not([type=hidden], [name$="[y]"]), select, textarea';

let held;

/** Fails on certain answers, after the test lets it go. It ignores `signal`, as many checks do. */
async function check(element, answers) {
  const fails = /bad|true|1234/.test(JSON.stringify(answers[element.getAttribute('on')]));
  if (held) await new Promise((release) => held.push(release));
  const failure = fails && element.getAttribute('failure');
  if (failure === 'rejection') throw new Error('Refused');
  if (failure === 'bug') throw new TypeError('A planned bug');
  return failure === 'message' ? 'Refused' : !fails;
}

customElements.define(
  'check-by-component',
  class extends HTMLElement {
    validate({ value }) {
      return check(this, value);
    }
  },
);
document.addEventListener('wf-validate', ({ target, detail }) => {
  const element = target.querySelector('check-by-listener');
  if (element) detail.waitUntil(check(element, detail.value));
});

/** What `wf-change` has last said of each name. */
const announced = {};
document.addEventListener('wf-change', ({ detail }) => (announced[detail.name] = detail.value));

const removed = new Map();
const workflow = () => document.querySelector('wf-workflow');
const box = (name) => document.getElementById(`box-${name}`);
const nameOf = ({ id }) => id.slice(4);
const controlsOf = (element) => [...element.querySelectorAll(CONTROLS)];
const nextTask = () => new Promise((done) => setTimeout(done));
const shownIn = (host, selector) =>
  [...host.shadowRoot.querySelectorAll(selector)].filter((node) => node.checkVisibility());

const valuesIn = (element, selector) =>
  [...element.querySelectorAll(selector)].map(({ value }) => value);
const chosenIn = (element) => valuesIn(element, ':checked')[0] ?? '';

/** By `data-kind`: what the controls of the larger types of question hold. */
const TYPED = {
  rating: chosenIn,
  matrix: (element) => [...element.querySelectorAll('wf-row')].map(chosenIn),
  ranking: (element) => valuesIn(element, 'input[name]'),
  date: (element) => valuesIn(element, 'input:not([name])'),
  search: chosenIn,
  upload: (element) => valuesIn(element, 'input[name]')[0] ?? '',
};

function typedIn(element) {
  if (element.dataset.kind) return TYPED[element.dataset.kind](element);
  const controls = controlsOf(element);
  const chosen = controls.filter(({ checked }) => checked).map(({ value }) => value);
  if (element.matches('wf-repeat')) return controls.map(({ value }) => value);
  if (element.matches('[multiple]')) return chosen;
  if (controls[0].type === 'radio') return chosen[0] ?? '';
  return controls[0].type === 'checkbox' ? controls[0].checked : controls[0].value;
}

const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim() ?? '';
const partOf = (host, part) => shownIn(host, `[part~=${part}]`)[0];

function wordsOf(field) {
  if (field.matches('wf-output')) return textOf(field.shadowRoot.querySelector('output'));
  const label = field.querySelector(':scope > label[for]') ?? partOf(field, 'label');
  return [textOf(label), textOf(field.querySelector(':scope > [slot=wf-hint]'))];
}

function wordingOf(step, fields) {
  const worded = fields.filter((field) => field.matches('[label]:not(wf-repeat)'));
  return {
    ...Object.fromEntries(worded.map((field) => [nameOf(field), wordsOf(field)])),
    label: textOf(partOf(step, 'label')).replace(/ \(optional\)$/, ''),
    description: textOf(partOf(step, 'description')),
    forward: ['next', 'submit'].filter((part) => partOf(step, part)).join(),
    progress: textOf(partOf(workflow(), 'progress')),
  };
}

const asksToLeave = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

function focus(element, description) {
  element?.focus();
  if (!element?.matches(':focus')) throw new Error(`Cannot reach ${description}`);
  return element;
}

/** The focus may have left it since, as after a key it goes to an error two frames late. */
let lastPart;

const actions = {
  hold: () => void (held = []),
  async waiting() {
    await nextTask();
    return held.length > 0;
  },
  release() {
    held.forEach((release) => release());
    held = undefined;
  },

  focusControl: (name, index) => focus(controlsOf(box(name))[index], name).select?.(),
  focusPart: (name, part, index = 0) =>
    void (lastPart = focus(shownIn(box(name), `[part~=${part}]`)[index], `${part} of ${name}`)),
  focusHeader(name) {
    const headers = [box(name), workflow()].flatMap((host) => shownIn(host, '[part=header]'));
    const header = headers.find(({ textContent }) => textContent.includes(name));
    focus(header, `the header of ${name}`);
  },
  pointAtFocus() {
    const button = lastPart;
    // An error may have pushed it out of the window since it took focus.
    button.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = button.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  },

  async upload(name, file) {
    const input = focus(box(name).querySelector('[type=file]'), name);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Words'], file));
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
    do await nextTask();
    while (box(name).matches(':state(busy)'));
  },

  call: (method, ...args) => void workflow()[method](...args),
  requestSubmit: (id) => document.forms[0].requestSubmit(document.getElementById(id)),
  setValue: (value) => void (workflow().value = value),
  autofillThenNext(name, text) {
    controlsOf(box(name))[0].value = text;
    workflow().next();
  },
  disable: (name, disabled) => void box(name).toggleAttribute('disabled', disabled),
  remove(name) {
    removed.set(name, box(name));
    box(name).remove();
  },
  /** Puts a step or a field first in `parent`, or after its sibling `previous`. */
  place({ name, markup, parent, previous }) {
    const node =
      box(name) ?? removed.get(name) ?? document.createRange().createContextualFragment(markup);
    if (previous) box(previous).after(node);
    else (box(parent) ?? workflow()).prepend(node);
  },
  moveWorkflow: () => document.forms[0].append(workflow()),

  async rest() {
    do await nextTask();
    while (workflow().matches(':state(busy)'));
  },

  /** The DOM is read before the API, since asking the kit makes it look again. */
  async look() {
    await nextTask();
    const fields = [...document.querySelectorAll('[id^=box-f]')];
    const questions = fields.filter((field) => !field.matches('wf-output'));
    const visibleIn = (field) => controlsOf(field).filter((control) => control.checkVisibility());
    const shown = fields.filter((field) =>
      field.matches('wf-output, wf-repeat, [data-kind]')
        ? field.checkVisibility()
        : visibleIn(field).length,
    );
    const isUsable = (control) => control.matches(':enabled');
    // The larger types of question count once.
    const usableIn = (field) =>
      field.dataset.kind
        ? [...visibleIn(field), ...shownIn(field, 'button')].filter(isUsable).slice(0, 1)
        : visibleIn(field).filter(isUsable);
    const steps = [...document.querySelectorAll('wf-step')];
    const open = steps.filter((step) => step.matches(':state(active)'));
    return {
      open: open.map(({ name }) => name),
      shown: shown.map(nameOf),
      usable: shown.flatMap((field) => usableIn(field).map(() => nameOf(field))),
      wording: open[0] && wordingOf(open[0], shown),
      typed: Object.fromEntries(questions.map((field) => [nameOf(field), typedIn(field)])),
      announced: { ...announced },
      draft: sessionStorage.getItem(workflow().persist),
      entries: [...new FormData(document.forms[0])],
      path: workflow().path.map(({ name }) => name),
      value: workflow().value,
      asksToLeave: asksToLeave(),
    };
  },
};

window.act = (name, ...args) => actions[name](...args);
