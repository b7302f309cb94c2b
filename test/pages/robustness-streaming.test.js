import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../support/page.js';

const PIECES = htmlPage(`<form><wf-workflow persist="key">
  <wf-step name="one" label="One">
    <wf-repeat name="guests" label="Guest">
      <template><wf-input name="name" label="Guest name"></wf-input></template>
    </wf-repeat>
    <textarea name="note" aria-label="Note">
      From the server</textarea>
    <select name="size" aria-label="Size">
      <option>Small</option>
      <option selected>Medium</option>
      <option>Large</option>
    </select>
    <wf-choice name="plan" label="Plan">
      <wf-option value="solo">Solo</wf-option>
      <wf-option value="team" checked>Team</wf-option>
    </wf-choice>
  </wf-step>
  <wf-step name="two" label="Two"></wf-step>
</wf-workflow></form>`).split(/(?<=\n)(?= {2})/);

const frames = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

test('a page that arrives line by line restores its draft as a whole one does', async (t) => {
  let stream;
  const { page, form, server, errors } = await openPage(t, {
    html: PIECES.join(''),
    routes: {
      '/slow': (request, response) => {
        stream = response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
        stream.write(PIECES[0]);
      },
    },
  });
  await form.click('Add another');
  await form.fill('Guest name', 'Bo', { nth: 1 });
  await form.fill('Note', 'Mine');
  await form.select('Size', 'Large');
  await form.choose('Solo');
  await form.next();
  const state = () =>
    page.locator('wf-workflow').evaluate(({ current, value }) => ({ current, value }));
  const before = await state();

  await page.goto(`${server.url}/slow`, { waitUntil: 'commit' });
  for (const piece of PIECES.slice(1)) {
    await new Promise((written) => stream.write(piece, written));
    await page.evaluate(frames);
  }
  stream.end();
  await page.waitForLoadState();
  assert.deepEqual(await state(), before);
  assert.deepEqual(errors, []);
});

test('questions that arrive tag by tag start as whole ones do, with no false alarm', async (t) => {
  const options = '<wf-option>A</wf-option><wf-option>B</wf-option>';
  const [head, ...pieces] = htmlPage(`<form><wf-workflow><wf-step label="One">
    <wf-ranking name="order" value='["B"]'>${options}</wf-ranking>
    <wf-matrix name="grid" value='{"x":"B"}'><wf-row name="x">X</wf-row>${options}</wf-matrix>
    <wf-choice name="found" appearance="search" value="B">${options}</wf-choice>
    <wf-input reveal counter><b slot="label">Key</b><input name="key" type="password" maxlength="9"></wf-input>
  </wf-step></wf-workflow></form>`).split(/(?<=<(?:wf-|b )[^>]*>)/);
  let stream;
  const { page, server, errors, warnings } = await openPage(t, {
    body: '<p>Start</p>',
    routes: {
      '/slow': (request, response) => {
        stream = response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
        stream.write(head);
      },
    },
  });
  await page.goto(`${server.url}/slow`, { waitUntil: 'commit' });
  for (const piece of pieces) {
    await new Promise((written) => stream.write(piece, written));
    await page.evaluate(frames);
  }
  stream.end();
  await page.waitForLoadState();
  assert.deepEqual(await page.$eval('wf-workflow', ({ value }) => value), {
    order: ['B', 'A'],
    grid: { x: 'B' },
    found: 'B',
    key: '',
  });
  assert.deepEqual([errors, warnings], [[], []]);
});
