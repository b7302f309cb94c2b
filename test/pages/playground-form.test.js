import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { examples } from '../../demo/examples.js';
import { toFragment } from '../../demo/playground/link.js';
import { Keyboard } from './demo-support.js';
import { formOf, liveForm, openPlayground } from './playground-support.js';

const follow = (page, fragment) => page.evaluate((it) => void (location.hash = it), fragment);

test('every example of the gallery runs with its styles, and has no finding', async (t) => {
  const { page, server, shows, textOf, rerun, errors } = await openPlayground(t);
  for (const { name, title } of examples) {
    await rerun(() => follow(page, `example=${name}`));
    await shows('#status', new RegExp(title));
    const { frame, form } = await liveForm(page);
    assert.ok(await form.openStep(), name);
    assert.equal(await frame.$eval('.card', (it) => getComputedStyle(it).borderRadius), '15px');
    await shows('#headline', /accepts|refuses/);
    assert.deepEqual(
      [name, await textOf('#count'), await textOf('#remarks')],
      [name, 'No findings', ''],
    );
  }
  assert.deepEqual(errors, []);
  assert.deepEqual(
    server.requests.filter(({ path }) => path.includes('/api/')),
    [],
  );
});

test('an edit keeps the answers, a password and the step, and Restart drops them', async (t) => {
  const { page, shows, rerun, append } = await openPlayground(t, { hash: '#example=signup' });
  let { form, keys } = await liveForm(page);
  await keys.fill('Email', 'ada@example.com');
  await keys.fill('Password', 'correct horse');
  await keys.fill('Mobile number', '2025550100');
  await keys.press('Enter');
  await keys.fill('Verification code', '000000');
  await keys.press('Enter');
  await form.waitForText('That code is not right.');
  await keys.fill('Verification code', '123456');
  await keys.press('Enter');
  await form.waitForStep('survey');

  await rerun(() => append('x'));
  assert.ok(await page.$('.cm-focused'));
  ({ form } = await liveForm(page));
  assert.equal(await form.openStep(), 'survey');
  assert.doesNotMatch(await form.visibleText(), /restored/);
  await shows('#value', /"ada@example.com",\s+"password": "•+"/);

  await rerun(() => page.press('#restart', 'Enter'));
  await shows('#value', /"email": "",\s+"password": ""/);
});

for (const way of ['', 'ajax']) {
  test(`Submit shows the post and the verdict as text ${way && 'under ajax'}`, async (t) => {
    const fields = `<wf-input name="note" label="Note"></wf-input>
      <wf-input name="seats" type="number" label="Seats" value="3" max="5"></wf-input>`;
    const tampering = `<script>
      document.forms[0].addEventListener('formdata', ({ formData }) => {
        if (formData.get('note')) formData.set('seats', 9);
      });</script>`;
    const source = formOf(fields, way) + tampering;
    const { page, server, shows } = await openPlayground(t, { source });
    const { frame, form, keys } = await liveForm(page);
    await keys.fill('Note', '<i>hi</i>');
    await shows('#value', /"<i>hi<\/i>",\s+"seats": 3/);
    await shows('#verdict', /seats\s.*5[^]*note\s+<i>hi<\/i>\s+seats\s+9/);

    await keys.press('Enter');
    const receipt = frame.getByRole('dialog');
    assert.match(
      await receipt.innerText(),
      /refuses this[^]*POST \/join[^]*<i>hi<\/i>\s+seats\s+9/,
    );
    await keys.activate('Back to the form');
    assert.match(await form.description('Seats'), /5/);
    await keys.fill('Note', ' ');
    await keys.press('Backspace');
    await keys.press('Enter');
    assert.match(await receipt.innerText(), /accepts this/);
    if (way) await frame.locator('wf-workflow:state(complete)').waitFor();
    assert.deepEqual(server.requestsTo('/join'), []);
  });
}

test('an upload, unknown options and `history` work with no server, and say how', async (t) => {
  const source = formOf(
    `<wf-file name="cv" label="CV" upload="/files" required></wf-file>
    <wf-choice name="town" label="Town" src="/towns" required></wf-choice>
    </wf-step><wf-step name="last" label="Last"><a href="other.html">Terms</a>`,
    'history',
  );
  const { page, shows, errors, warnings } = await openPlayground(t, { source });
  const { frame, form, keys } = await liveForm(page);
  await frame.setInputFiles('[type=file]', {
    name: 'cv.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Hi'),
  });
  await keys.choose('Sample one');
  await keys.activate('Next');
  await form.waitForStep('last');
  await frame.press('a', 'Enter');
  await shows('#value', /"cv": "upload-\w+"/);
  await shows(
    '#remarks',
    /\/towns, so .*samples[^]*made-up id[^]*Back and Forward[^]*other.html is not/,
  );
  await shows('#verdict', /Not checked\s+cv\s.*\s+town\s/);
  assert.deepEqual([...errors, ...warnings], []);
});

test('says what the server can’t judge, and hears only its own frame', async (t) => {
  const script = `<script type="module">import { defineValidator } from 'workflow-elements';
    defineValidator('even', () => true); alert('defined');</script>`;
  const source = formOf('<wf-input name="n" label="N" validator="even" required></wf-input>');
  const { page, shows, textOf } = await openPlayground(t, { source: source + script });
  await shows('#verdict', /Enter an answer[^]*validator="even"\s+The server was not given it/);
  await page.evaluate(
    () =>
      new Promise((heard) => {
        addEventListener('message', () => heard());
        postMessage({ type: 'remark', text: 'From another window' });
      }),
  );
  assert.equal(await textOf('#remarks'), 'Alert: defined');

  for (const [text, message] of [
    [formOf('<wf-input name="n" label="N" show-if="n =="></wf-input>'), /needs correcting.*line 3/],
    [formOf('<wf-output name="n" expression="withTax(1)"></wf-output>'), /stays in its frame/],
    ['<form><wf-workfl', /no <wf-workflow>/],
  ]) {
    await follow(page, await toFragment(text));
    await shows('#verdict', message);
    await shows('#headline', /can’t judge/);
  }
});

test('of two workflows, it shows and judges the one in use', async (t) => {
  const { page, shows } = await openPlayground(t, { hash: '#example=two-workflows' });
  await shows('#verdict', /pace\s+Choose an option/);
  await (await liveForm(page)).keys.fill('Their email', 'x');
  await shows('#which', /2 of 2/);
  await shows('#verdict', /role\s+Choose an option/);
});

test('a download runs from disk with no network, in its language', async (t) => {
  const source = `<html lang="no-NO"><title>Påmelding</title><link rel="stylesheet" href="page.css">
    <script src="dist/wf.js"></script><main class="card">${formOf(
      '<wf-choice name="land" label="Land" src="/api/countries" required></wf-choice>',
    )}</main>`;
  const { page, form, errors } = await openPlayground(t, { source });
  const folder = mkdtempSync(join(tmpdir(), 'playground-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.press('#download', 'Enter'),
  ]);
  const file = join(folder, 'form.html');
  await download.saveAs(file);

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  const keys = new Keyboard(page, form);
  await keys.choose('France');
  await keys.activate('Send inn');
  assert.match(await page.getByRole('dialog').innerText(), /would send[^]*land\s+FR/);
  assert.equal(await page.$eval('.card', (it) => getComputedStyle(it).borderRadius), '15px');
  assert.equal(await page.title(), 'Påmelding');
  assert.deepEqual(requests, [pathToFileURL(file).href]);
  assert.deepEqual(errors, []);
});
