import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { compileFunction } from 'node:vm';
import { assertQuietConsole, openApp } from './app-page.js';
import { bundle } from './bundle.js';
import { recipe } from '../support/recipe.js';

/** Builds a component for the server and for the browser. */
async function buildBothSides(path, sources) {
  const bundleEntry = (code, options) =>
    bundle('./entry.jsx', {
      sources: { ...sources, './entry.jsx': `import Form from '${path}'; ${code}` },
      ...options,
    });
  const serverCode = await bundleEntry(
    `import 'workflow-elements';
    import { renderToString } from 'react-dom/server';
    export const render = (props) => renderToString(<Form {...props} />);`,
    { platform: 'node', format: 'cjs', conditions: [] },
  );
  const server = { exports: {} };
  compileFunction(serverCode, ['module', 'require'])(server, createRequire(import.meta.url));
  const client = await bundleEntry(`
    import { StrictMode, useEffect } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    function Root({ onHydrated, props }) {
      useEffect(onHydrated, []);
      return <Form {...props} />;
    }
    window.hydrate = (props) => new Promise((done) => hydrateRoot(
      document.querySelector('#app'),
      <StrictMode><Root onHydrated={done} props={props} /></StrictMode>,
    ));`);
  return { render: server.exports.render, client };
}

const serverForm = await buildBothSides('./apps/react-server-form.jsx');

const SCRIPT = '<script src="/dist/wf.js"></script>';

async function openUnhydrated(t, { head = SCRIPT, props = {}, app = serverForm } = {}) {
  const opened = await openApp(t, app.client, { head, markup: app.render(props) });
  const { page } = opened;
  async function hydrate() {
    const before = await page.$('input');
    await page.evaluate((given) => window.hydrate(given), props);
    // After a mismatch React throws the server's nodes away.
    assert.ok(await before.evaluate(({ isConnected }) => isConnected), opened.errors.join('\n'));
  }
  return { ...opened, hydrate };
}

for (const [when, head] of Object.entries({ first: SCRIPT, twice: SCRIPT + SCRIPT })) {
  test(`React: hydrating after the script has run ${when} causes no error`, async (t) => {
    const opened = await openUnhydrated(t, { head });
    const { form, hydrate } = opened;
    await hydrate();
    await form.fill('Name', 'Ada');
    await form.waitForText('Hello Ada!');
    await form.choose('My team');
    await form.next();
    await form.fill('Seats', '3');
    await form.next();
    await form.submit();
    const { body } = await opened.server.received('POST /signup');
    assert.deepEqual(body, { name: 'Ada', plan: 'team', seats: '3' });
    assertQuietConsole(opened);
  });
}

test('React: HTML that arrives in pieces hydrates', async (t) => {
  // Has the kit look while the parser is inside a field, as a pause in the stream would.
  const pause = `<script>
    document.currentScript.remove();
    document.querySelector('wf-workflow').value;
  </script>`;
  const render = (props) => serverForm.render(props).replace('<label', `${pause}<label`);
  const opened = await openUnhydrated(t, { app: { ...serverForm, render } });
  await opened.hydrate();
  assertQuietConsole(opened);
});

test('React: a server-rendered error hydrates, and still shows', async (t) => {
  const opened = await openUnhydrated(t, { props: { error: 'Already taken.' } });
  await opened.hydrate();
  await opened.form.waitForText('Already taken.');
  assertQuietConsole(opened);
});

test('React: a draft that is restored before hydration survives it', async (t) => {
  const opened = await openUnhydrated(t);
  const { form, page, hydrate } = opened;
  await hydrate();
  await form.fill('Name', 'Ada');
  await page.reload();
  await form.waitForText('Start over');
  await hydrate();
  assert.equal(await form.value('Name'), 'Ada');
  await form.choose('Just me');
  await form.next();
  await form.waitForText('Name Ada');
  assertQuietConsole(opened);
});

test('React: what is typed before hydration survives it', async (t) => {
  const opened = await openUnhydrated(t);
  const { form, hydrate } = opened;
  await form.fill('Name', 'Ada');
  await form.choose('Just me');
  await hydrate();
  assert.equal(await form.value('Just me'), true);
  assertQuietConsole(opened);
});

test('React: the recipe for server rendering hydrates and posts', async (t) => {
  const app = await buildBothSides('./Signup.jsx', { './Signup.jsx': recipe('Server rendering') });
  const opened = await openUnhydrated(t, { app });
  await opened.hydrate();
  await opened.form.fill('Email', 'ada@example.com');
  await opened.form.submit();
  assert.deepEqual((await opened.server.received('POST /signup')).body, {
    email: 'ada@example.com',
  });
  assertQuietConsole(opened);
});
