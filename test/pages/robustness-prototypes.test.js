import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';

const NAMES = [
  '__proto__[polluted]',
  '__proto__.__proto__.polluted',
  'constructor[prototype][polluted]',
  'constructor.polluted',
  'list[0]',
  'list[__proto__][polluted]',
  'toString.polluted',
  'prototype.polluted',
];
/** As text, since an object literal's `__proto__` is no key. */
const NESTED =
  '{"__proto__":{"polluted":"Set one"},"constructor":{"prototype":{"polluted":"Set two"}}}';
const FIELDS = NAMES.map((name) => `<wf-input name="${name}" label="${name}"></wf-input>`).join('');

const WATCH = `<script>
  const builtIns = [Object, Array, Function, String, Map, HTMLElement, Object.prototype.toString];
  const keysNow = () =>
    builtIns.flatMap((kind) => [kind, kind.prototype ?? {}]).flatMap(Object.getOwnPropertyNames);
  const keysAtFirst = new Set(keysNow());
  window.gainedKeys = () => keysNow().filter((key) => !keysAtFirst.has(key));
</script>`;

async function openStep(t, content, { attributes = '', before = '', ...options } = {}) {
  const opened = await openPage(t, {
    ...options,
    body: `${WATCH}${before}<form action="/send" method="post">
      <wf-workflow ${attributes}><wf-step name="one" label="One">${content}</wf-step></wf-workflow>
    </form>`,
  });
  const { page, errors } = opened;
  async function assertUntouched() {
    assert.deepEqual(await page.evaluate(() => window.gainedKeys()), []);
    assert.deepEqual(
      errors.filter((error) => !error.includes('status of 422')),
      [],
    );
  }
  return { ...opened, assertUntouched, workflow: page.locator('wf-workflow') };
}

test('fields named after prototypes are ordinary answers, kept and sent', async (t) => {
  const { page, form, server, workflow, assertUntouched } = await openStep(t, FIELDS, {
    attributes: 'ajax persist="key"',
    routes: { 'POST /send': {} },
  });
  for (const name of NAMES) await form.fill(name, 'x');
  await assertUntouched();
  await page.reload();
  assert.deepEqual(
    await workflow.evaluate(({ value }) => [
      Object.getPrototypeOf(value) === Object.prototype,
      JSON.stringify(value).match(/"x"/g).length,
    ]),
    [true, NAMES.length],
  );
  await form.submit();
  const { entries } = await server.received('POST /send');
  assert.deepEqual(
    entries,
    NAMES.map((name) => [name, 'x']),
  );
  await assertUntouched();
});

for (const property of ['value', 'defaultValue']) {
  test(`prototype keys in ${property} fill the fields of those names and nothing else`, async (t) => {
    const { form, workflow, assertUntouched } = await openStep(t, FIELDS);
    await workflow.evaluate(
      (element, [key, text]) => void (element[key] = JSON.parse(text)),
      [property, NESTED],
    );
    assert.equal(await form.value('__proto__[polluted]'), 'Set one');
    assert.equal(await form.value('constructor[prototype][polluted]'), 'Set two');
    await assertUntouched();
  });
}

test('prototype keys in a draft reach no prototype, when read or saved again', async (t) => {
  const answers = `{"name":"Ada","__proto__.polluted":"x",${NESTED.slice(1)}`;
  const draft = `{"version":1,"step":"__proto__","skipped":["constructor"],"answers":${answers},${NESTED.slice(1)}`;
  const { form, assertUntouched } = await openStep(
    t,
    '<wf-input name="name" label="Name"></wf-input>',
    {
      attributes: 'persist="key"',
      before: `<script>sessionStorage.setItem('key', '${draft}')</script>`,
    },
  );
  assert.equal(await form.value('Name'), 'Ada');
  await form.fill('Name', 'Bo');
  await assertUntouched();
});

test("prototype keys in a server's reply are shown as its other messages are", async (t) => {
  const { form, assertUntouched } = await openStep(t, '<input name="name" aria-label="Name">', {
    attributes: 'ajax',
    routes: { 'POST /send': new Response(`{"errors":${NESTED}}`, { status: 422 }) },
  });
  await form.submit();
  await form.waitForText('Set one');
  await form.waitForText('Set two');
  await assertUntouched();
});

test('an expression finds nothing that an answer or the props only inherit', async (t) => {
  const names = ['', 'name.', 'tags.', 'rows.', 'rows[0].', 'props.', 'props.list.'].flatMap(
    (owner) =>
      ['__proto__', 'constructor', 'constructor.name', 'prototype', 'toString'].map(
        (key) => owner + key,
      ),
  );
  const { form, assertUntouched } = await openStep(
    t,
    `<input name="name" value="Ada"><input name="tags[]" value="a">
     <wf-repeat name="rows"><template><input name="age"></template></wf-repeat>
     <wf-group show-if="name.length && props.list">Own keys are read</wf-group>
     ${names.map((name) => `<wf-group show-if="${name}">Reached ${name}</wf-group>`).join('')}`,
    { attributes: `props='{"list":[1]}'` },
  );
  await form.waitForText('Own keys are read');
  assert.doesNotMatch(await form.visibleText(), /Reached/);
  await assertUntouched();
});

test('a repeat, an option, a key and a language may be named after a prototype', async (t) => {
  const { form, server, assertUntouched } = await openStep(
    t,
    `<wf-repeat name="__proto__">
       <template><wf-input name="constructor" label="Row field"></wf-input></template>
     </wf-repeat>
     <wf-choice name="valueOf" label="Choice" options='["__proto__", "constructor"]'></wf-choice>`,
    {
      attributes: `ajax persist="__proto__" history="constructor" lang="constructor" messages='${NESTED}'`,
      path: '/?constructor=__proto__',
      routes: { 'POST /send': {} },
    },
  );
  await form.fill('Row field', 'x');
  await form.choose('__proto__');
  await form.submit();
  assert.deepEqual((await server.received('POST /send')).entries, [
    ['__proto__[0][constructor]', 'x'],
    ['valueOf', '__proto__'],
  ]);
  await assertUntouched();
});

test('a draft whose answers hide toString restores the rest', async (t) => {
  const odd = { toString: 1, valueOf: 1 };
  const answers = { plan: odd, tags: [odd], size: odd, agree: odd, age: [odd], name: 'Ada' };
  const { form, assertUntouched } = await openStep(
    t,
    `<wf-choice name="plan" label="Plan" options='["a"]'></wf-choice>
     <wf-choice name="tags" label="Tags" options='["a"]' multiple></wf-choice>
     <select name="size"><option>a</option></select><input name="agree" type="checkbox">
     <wf-input name="age" label="Age" type="number"></wf-input>
     <wf-input name="name" label="Name"></wf-input>`,
    {
      attributes: 'persist="key"',
      before: `<script>sessionStorage.setItem('key', '${JSON.stringify({ version: 1, answers })}')</script>`,
    },
  );
  await assertUntouched();
  assert.equal(await form.value('Name'), 'Ada');
});
