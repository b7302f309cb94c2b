// Runs the code in docs/frameworks.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, until } from '../support/page.js';
import { answersOf, assertQuietConsole, openApp } from './app-page.js';
import { bundle } from './bundle.js';
import { folders } from './html-over-the-wire.js';
import { recipe } from '../support/recipe.js';
import { assertSignsUp } from './signup-recipe.js';

/** For each framework, the extension of a component's file, and the code that mounts `Signup`. */
const HOSTS = {
  React: [
    'jsx',
    `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(app).render(<StrictMode><Signup /></StrictMode>);`,
  ],
  Vue: ['vue', `import { createApp } from 'vue'; createApp(Signup).mount(app);`],
  Svelte: ['svelte', `import { mount } from 'svelte'; mount(Signup, { target: app });`],
  Lit: ['js', `customElements.define('app-signup', Signup); app.append(new Signup());`],
};

async function openComponent(t, host, code, options) {
  const [extension, mount] = HOSTS[host];
  const path = `./Signup.${extension}`;
  const sources = { [path]: code, './main.jsx': `import Signup from '${path}'; ${mount}` };
  return openApp(t, await bundle('./main.jsx', { sources }), options);
}

async function submitEmail(form, email) {
  await form.fill('Email', email);
  await form.next();
  await form.submit();
}

for (const host of Object.keys(HOSTS)) {
  test(`${host}: the recipe binds, checks and posts`, async (t) => {
    const opened = await openComponent(t, host, recipe(host));
    await assertSignsUp(opened);
  });
}

test('React: a form action is called once all is valid, and then resets the workflow', async (t) => {
  const code = recipe('React').replace(
    'action="/signup" method="post"',
    `action={(body) => fetch('/signup', { method: 'POST', body })}`,
  );
  const opened = await openComponent(t, 'React', code);
  const { form, page, server } = opened;
  await form.fill('Email', 'ada@example.test');
  await page.evaluate(() => document.forms[0].requestSubmit());
  await form.waitForText('Use a real address.');
  await submitEmail(form, 'ada@example.com');
  await form.waitForStep('step-1');
  assert.deepEqual(
    server.requestsTo('POST /signup').map(({ body }) => body),
    [{ email: 'ada@example.com' }],
  );
  assert.deepEqual(await answersOf(page), { email: '' });
  // The bound state has to be cleared too.
  await form.next();
  await form.waitForText('We will write to .');
  assertQuietConsole(opened);
});

test('React: the recipe for actions keeps the answers when the server refuses', async (t) => {
  const refusal = Response.json({ email: 'Already taken.' }, { status: 422 });
  const { form } = await openComponent(t, 'React', recipe('Form actions'), {
    routes: { 'POST /signup': ({ body }) => (body.email.startsWith('taken') ? refusal : {}) },
  });
  for (const email of ['taken@example.com', 'taken@example.org']) {
    await submitEmail(form, email);
    await form.waitForText('Already taken.');
    assert.equal(await form.value('Email'), email);
  }
  await submitEmail(form, 'ada@example.com');
  await form.waitForText('Welcome');
});

test('htmx 2: the recipe keeps the answers when the server refuses', async (t) => {
  const head = `<script src="/lib/htmx.org/dist/htmx.js"></script>
    <script src="/lib/idiomorph/dist/idiomorph-ext.js"></script>`;
  const markup = recipe('htmx 2');
  const opened = await openPage(t, {
    html: htmlPage(markup, { head }),
    folders,
    routes: {
      'POST /signup': ({ body }) =>
        body.email.startsWith('taken')
          ? markup.replace(' required', ' required error="Already taken."')
          : '<p>Welcome</p>',
    },
  });
  const { form } = opened;
  for (const email of ['taken@example.com', 'taken@example.org']) {
    await submitEmail(form, email);
    await form.waitForText('Already taken.');
    assert.equal(await form.value('Email'), email);
  }
  await submitEmail(form, 'ada@example.com');
  await form.waitForText('Welcome');
  assertQuietConsole(opened);
});

test('Turbo: the recipe starts afresh after a redirect to the same page', async (t) => {
  const head = `<meta name="turbo-refresh-method" content="morph">
    <script src="/lib/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
    <script>${recipe('Turbo')}</script>`;
  let posts = 0;
  const body = () => `<p>${posts} sent</p><form action="/" method="post"><wf-workflow>
    <wf-step label="Account"><label>Email <input name="email"></label></wf-step>
    <wf-step label="Confirm">Ready?</wf-step>
  </wf-workflow></form>`;
  function receive() {
    posts++;
    return new Response(null, { status: 303, headers: { location: '/' } });
  }
  const routes = { '/': () => htmlPage(body(), { head }), 'POST /': receive };
  const { form, page } = await openPage(t, { routes, folders });
  const workflow = await page.$('wf-workflow');
  await submitEmail(form, 'ada@example.com');
  await form.waitForText('1 sent');
  assert.ok(await workflow.evaluate(({ isConnected }) => isConnected), 'The page was morphed.');
  assert.equal(await form.openStep(), 'step-1');
  assert.equal(await form.value('Email'), '');
});

test('the recipe with two other kits checks, branches and posts', async (t) => {
  const imports = `import '@material/web/textfield/outlined-text-field.js';
    import '@shoelace-style/shoelace/dist/components/switch/switch.js';
    import 'workflow-elements';`;
  const script = await bundle('./main.js', { sources: { './main.js': imports } });
  const { form, page, server } = await openApp(t, script, {
    markup: recipe("Other kits' controls"),
  });
  await page.getByText('It is a gift').click();
  await until(async () => (await form.buttons()).includes('Next'));
  await form.next();
  assert.equal(await form.openStep(), 'step-1');
  await form.type('ada@example.com');
  await form.next();
  await form.submit();
  assert.deepEqual((await server.received('POST /signup')).body, {
    email: 'ada@example.com',
    gift: 'on',
  });
});
