// `workflow-elements/core` and `workflow-elements/features/*`, as a production bundler joins them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { openPage, until, urlOf } from '../support/page.js';
import { formWith, PLAN, posted, valueOn } from './auto-page.js';
import { draftOn } from './order-form.js';

const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
const pathOf = (name) =>
  JSON.stringify(fileURLToPath(import.meta.resolve(`workflow-elements/${name}`)));

/** `later` are imported when the page calls `importRest()`. */
async function open(t, body, names, later = []) {
  const source = `${names.map((name) => `import ${pathOf(name)};`).join('')}
    window.importRest = () => Promise.all([${later.map((name) => `import(${pathOf(name)})`)}]).then(() => {});`;
  const app = {
    name: 'app',
    resolveId: (id) => (id.endsWith('app:main') ? '\0app' : null),
    load: (id) => (id === '\0app' ? source : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [app],
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'app:main' } },
  });
  const files = Object.fromEntries(output.map(({ fileName, code }) => [`/${fileName}`, code]));
  const html = `<!doctype html><html lang="en"><title>Test</title>
    <script type="module" src="/${output[0].fileName}"></script>${body}`;
  const routes = { ...files, 'POST /send': 'Thanks', '/check': Response.json('Taken') };
  return { ...(await openPage(t, { html, routes })), code: output[0].code };
}

test('/core checks and posts, and holds none of the other features', async (t) => {
  const fields = `<wf-input name="age" label="Age" type="number" min="18" show-if="name"></wf-input>
    <wf-input name="nick" label="Nick" remote="/check"></wf-input>`;
  const { form, server, errors, code } = await open(t, formWith(fields), ['core']);
  await form.fill('Name', 'Ada');
  await form.fill('Age', '7');
  await form.next();
  await form.waitForText('Enter 18 or more.');
  await form.fill('Age', '1,000');
  await form.fill('Nick', 'ada');
  await form.next();
  await form.waitForText('Taken');
  await form.fill('Nick', '');
  await form.next();
  await form.submit();
  assert.deepEqual([await posted(server), errors], [{ name: 'Ada', age: '1000', nick: '' }, []]);
  assert.doesNotMatch(code, /sessionStorage|pushState|x-csrf-token|findByName|before-morph/);
});

test('/core names a feature that is not imported, and goes on without it', async (t) => {
  const { form, errors } = await open(t, formWith('', 'persist="order"'), ['core']);
  // WebKit's console is read only along with the page.
  await until(async () => (await form.openStep()) && errors.length);
  assert.match(errors[0], /<wf-workflow>.*import 'workflow-elements\/features\/drafts'/);
  await form.fill('Name', 'Ada');
  await form.next();
  assert.deepEqual([await form.openStep(), errors.length], ['two', 1]);
});

test('/core refuses while an element with rules is not imported, and goes on once it is', async (t) => {
  const { page, form, errors } = await open(t, formWith(PLAN), ['core'], ['choice', 'option']);
  await form.fill('Name', 'Ada');
  await form.next();
  await form.waitForText('Try again.');
  assert.match(
    errors.join(),
    /import 'workflow-elements\/choice'.*import 'workflow-elements\/option'/s,
  );
  await page.evaluate('importRest()');
  await form.next();
  await form.waitForText('Choose an option.');
  await form.choose('My team');
  await form.next();
  assert.deepEqual(
    [await form.openStep(), await valueOn(page)],
    ['two', { name: 'Ada', plan: 'team' }],
  );
});

test('/core refuses while an ending or a live limit lacks its feature', async (t) => {
  const fields =
    '<wf-input name="n" type="number" label="N" live-min="{abs(-2)}" value="1"></wf-input>';
  const body = formWith(fields).replace('name="two"', 'name="two" dead-end');
  const { page, form, errors } = await open(
    t,
    body,
    ['core'],
    ['features/live', 'features/endings'],
  );
  await form.fill('Name', 'Ada');
  await form.next();
  await form.waitForText('Try again.');
  assert.match(errors.join(), /features\/live'.*features\/endings'/s);
  await page.evaluate('importRest()');
  await form.next();
  await form.waitForText('Enter 2 or more.');
});

const every = Object.keys(exports).flatMap((path) => path.match(/features\/.*/) ?? []);
const ORDERS = {
  'before the elements': [[...every, 'core']],
  'after the elements, the other way round': [['core', ...every.toReversed()]],
  'once the user has begun': [['core'], every],
  'with /workflow': [['workflow', 'step', 'input']],
};

for (const [title, imports] of Object.entries(ORDERS)) {
  test(`features work when they are imported ${title}`, async (t) => {
    const { page, form, server } = await open(
      t,
      formWith('', 'persist="order" history ajax'),
      ...imports,
    );
    await form.fill('Name', 'Ada');
    await page.evaluate('importRest()');
    assert.deepEqual((await draftOn(page)).answers, { name: 'Ada' });
    await form.next();
    assert.match(await urlOf(page), /step=two/);
    await form.submit();
    assert.equal((await server.received('POST /send')).headers.accept, 'application/json');
  });
}

test('/core refuses Next while the code for max-words is not imported', async (t) => {
  const note = '<wf-input name="note" label="Note" max-words="1" value="a b"></wf-input>';
  const { form, errors } = await open(t, formWith(note), ['core'], ['features/counters']);
  await form.fill('Name', 'Ada');
  await form.next();
  assert.equal(await form.openStep(), 'one');
  assert.match(errors[0], /import 'workflow-elements\/features\/counters'/);
});
