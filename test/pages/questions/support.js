// One page holds a field of every type, so that a new type costs no page load.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { until, userOf } from '../../support/page.js';
import { TYPES } from './types.js';

export const labelOf = ({ title }) => `The ${title} question`;

export function markupOf(type, more = '') {
  const { tag, name, attributes = '', content = '' } = type;
  return `<${tag} name="${name}" label="${labelOf(type)}" data-type="${name}" ${attributes} ${more}>${content}</${tag}>`;
}

/** `more` is further attributes, or a function of the type that gives them. */
export const fields = (more = '') =>
  TYPES.map((type) => markupOf(type, more.call?.(null, type) ?? more)).join('');

export const formOf = (first, attributes = '') => `
  <form id="all" action="/send" method="post" enctype="multipart/form-data"><wf-workflow ${attributes}>
    <wf-step name="one" label="Questions">${first}</wf-step>
    <wf-step name="two" label="Check"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`;

export const ROUTES = {
  'POST /send': 'Thanks',
  'POST /uploads': ({ body }) => ({ id: body.file.name }),
};

/** Runs `check` for each type, as a test of its own. */
export async function eachType(t, behaviour, check, types = TYPES) {
  for (const type of types) await t.test(`${type.title}: ${behaviour}`, () => check(type));
}

export const entriesFor = (type, name = type.name) =>
  type.posted.map(([suffix, value]) => [name + suffix, value]);

/** A type's entries among those of a whole form. */
export const entriesIn = (entries, name) =>
  entries
    .filter(([key]) => key === name || key.startsWith(`${name}[`))
    .map(([key, value]) => [key, value instanceof File ? { file: value.name } : value]);

/** Runs in the page. */
function look({ name, nth }) {
  const plain = (value) =>
    JSON.parse(JSON.stringify(value, (_, it) => (it instanceof File ? { file: it.name } : it)));
  const field = document.querySelectorAll(`[data-type="${name}"]`)[nth];
  const workflow = document.querySelector('wf-workflow');
  const isIn = (key) => key === field.name || key.startsWith(`${field.name}[`);
  return plain({
    value: field.value,
    answers: workflow.value,
    entries: [...new FormData(document.forms[0])].filter(([key]) => isIn(key)),
    errors: workflow.errors.filter((error) => isIn(error.name ?? '')).map((it) => it.message),
    valid: field.valid,
    hasFocus: field.contains(document.activeElement),
    isShown: field.checkVisibility(),
  });
}

/** What the page says of a type's field. */
export async function stateOf(page, { name }, nth = 0) {
  const state = await page.evaluate(look, { name, nth });
  return { ...state, answer: state.answers[name] };
}

export async function assertAnswered(page, type) {
  const { value, answer, entries } = await stateOf(page, type);
  assert.deepEqual([value, answer, entries], [type.value, type.value, entriesFor(type)]);
}

export async function assertBlank(page, type) {
  const { value, answer, entries } = await stateOf(page, type);
  assert.deepEqual([value, answer], [type.blank, type.blank]);
  assert.deepEqual(
    entries.filter(([, posted]) => posted !== '' && posted.file !== ''),
    [],
  );
}

/** Sets the `value` of a type's field. */
export const setValue = (page, { name }, value, nth = 0) =>
  page.evaluate(
    ({ name, nth, value }) => {
      const field = document.querySelectorAll(`[data-type="${name}"]`)[nth];
      field.value = value?.file ? new File(['Words'], value.file, { type: 'text/plain' }) : value;
    },
    { name, nth, value },
  );

export async function setAll(page, nth = 0) {
  for (const type of TYPES) await setValue(page, type, type.value, nth);
}

export const fieldHandle = (page, { name }, nth = 0) =>
  page.evaluateHandle(
    ([name, nth]) => document.querySelectorAll(`[data-type="${name}"]`)[nth],
    [name, nth],
  );

async function pressKeys(page, keys) {
  for (const [text, key] of keys.matchAll(/{(\w+)}|[^{]+/g))
    await (key ? page.keyboard.press(key) : page.keyboard.type(text));
}

/** Runs in the page, and does what the file dialog of the field that has the focus would. */
function pickFiles(names) {
  const field = document.activeElement.closest('[data-type]');
  const input = field.querySelector('[type=file]') ?? field.shadowRoot.querySelector('[type=file]');
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File(['Words'], name, { type: 'text/plain' }));
  input.files = transfer.files;
  for (const type of ['input', 'change'])
    input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Answers the field that has the focus, as a user would. */
export async function answer(page, type, nth = 0) {
  await (type.files ? page.evaluate(pickFiles, type.files) : pressKeys(page, type.keys));
  const read = async () => (await stateOf(page, type, nth)).value;
  await until(
    async () => isDeepStrictEqual(await read(), type.value),
    async () => `the ${type.title} to be answered, and it has ${JSON.stringify(await read())}`,
    5000,
  );
}

export async function focusAndAnswer(page, type, nth = 0) {
  await (await fieldHandle(page, type, nth)).evaluate((field) => field.focus());
  await answer(page, type, nth);
}

export async function answerAll(page, nth = 0) {
  for (const type of TYPES) await focusAndAnswer(page, type, nth);
}

/** Presses Tab until `hasArrived`, which it has to within a field's worth of stops. */
export async function tabUntil(page, hasArrived) {
  for (let presses = 0; presses < 16; presses++) {
    await page.keyboard.press('Tab');
    if (await hasArrived()) return;
  }
  assert.fail('Tab never gets there.');
}

/** What each control of a field shows, and the field's own words. */
export const appearanceOf = async (page, type) => [
  await userOf(page, await fieldHandle(page, type)).visibleText(),
  await (
    await fieldHandle(page, type)
  ).evaluate((field) =>
    [...field.querySelectorAll('input:not([type=hidden], [type=file]), select, textarea')].map(
      (it) => (/radio|checkbox/.test(it.type) ? it.checked : it.value),
    ),
  ),
];

/** Counts the events that fields and their workflow fire from now on. */
export const listen = (page) =>
  page.evaluate(() => {
    window.heard = [];
    for (const type of ['input', 'change', 'wf-change'])
      addEventListener(type, ({ target, detail }) =>
        window.heard.push([type, detail?.name ?? target.closest('[data-type]')?.name]),
      );
  });

/** The kinds of event that have been heard of a type's field. */
export async function heardOf(page, { name }) {
  const heard = await page.evaluate(() => window.heard);
  const own = heard.filter(([, from]) => from?.split(/[[.]/)[0] === name);
  return [...new Set(own.map(([type]) => type))].sort();
}
