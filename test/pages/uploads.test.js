import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { atRest, axeViolations, htmlPage, openPage } from '../support/page.js';
import { startServer, testInChromium, until } from '../support/page.js';
import { openAuto } from './auto-page.js';

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };

const field = (attributes = '', address = '/uploads') =>
  `<wf-file name="cv" label="CV" upload="${address}" ${attributes}></wf-file>`;

const formOf = (first, attributes = '') => `<form action="/send" method="post">
  <wf-workflow ${attributes}><wf-step name="one" label="One">${first}</wf-step>
  <wf-step name="two" label="Two"><wf-summary></wf-summary></wf-step></wf-workflow></form>`;

/** Runs in the page, and does what the dialog of the last file field would. */
function pickFiles({ names, size = 5 }) {
  const input = [...document.querySelectorAll('[type=file]')].at(-1);
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File([new Uint8Array(size)], name));
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** An endpoint whose every reply the test gives. */
function createDesk() {
  const uploads = [];
  const route = (request, outgoing) =>
    new Promise((reply) => {
      const upload = { ...request, name: request.body.file.name, reply, outgoing };
      outgoing.on('close', () => (upload.isClosed = true));
      uploads.push(upload);
    });
  const waiting = () => uploads.filter((it) => !it.isClosed && !it.isTaken);
  /** The next request for that file. */
  async function take(name) {
    const upload = await until(() => waiting().find((it) => it.name === name), name);
    return Object.assign(upload, { isTaken: true });
  }
  return { uploads, route, waiting, take };
}

function withHelpers({ page, ...opened }) {
  const onWorkflow = (work, given) => page.$eval('wf-workflow', work, given);
  return {
    ...opened,
    page,
    onWorkflow,
    pick: (...names) => page.evaluate(pickFiles, { names }),
    posted: () =>
      page.evaluate(() => [...new FormData(document.forms[0])].map((it) => it.join('='))),
    said: () => onWorkflow((it) => it.shadowRoot.querySelector('.unseen[role=status]').textContent),
    progress: () => page.$eval('wf-file', (it) => it.shadowRoot.querySelector('progress').value),
    /** Presses Next, and leaves it waiting. */
    async startNext() {
      await onWorkflow((workflow) => void workflow.next());
      await until(() => opened.form.isBusy());
    },
    /** Replaces the form, which is quicker than a new page. */
    async show(markup) {
      await page.$eval('main', (main, given) => void (main.innerHTML = given), markup);
      await opened.form.waitForStep('one');
    },
  };
}

async function open(t, { body = formOf(''), head, routes } = {}) {
  const desk = createDesk();
  const opened = await openPage(t, {
    html: htmlPage(body, { head }),
    routes: { 'POST /uploads': desk.route, 'POST /send': 'Thanks', ...routes },
  });
  return { ...withHelpers(opened), desk };
}

test('uploads', async (t) => {
  const head = '<meta name="csrf-token" content="secret">';
  const { page, form, desk, show, pick, posted, said, progress, startNext, onWorkflow } =
    await open(t, { head });
  const isAborted = (upload) => until(() => upload.isClosed, 'the upload to be aborted');

  await t.test('go three at a time, keep their order, and have Next wait for all', async () => {
    await show(formOf(field('multiple required')));
    await pick('a', 'b', 'c', 'd');
    assert.equal(await said(), '4 files added. Uploading…');
    const [a, b, c] = [await desk.take('a'), await desk.take('b'), await desk.take('c')];
    await until(async () => (await progress()) === 1, 'the progress bar');
    await atRest(page);
    assert.deepEqual(desk.waiting(), []);
    await startNext();
    c.reply({ id: 3 });
    (await desk.take('d')).reply({ id: 4 });
    b.reply({ id: 2 });
    await until(async () => (await posted()).length === 3);
    assert.equal(await form.openStep(), 'one');
    a.reply({ id: 'one' });
    await form.waitForStep('two');
    assert.deepEqual(await posted(), ['cv=one', 'cv=2', 'cv=3', 'cv=4']);
    await form.waitForText('CV a, b, c, d Change');
  });

  await t.test("give a step's checks their ids", async () => {
    await show(formOf(field()));
    await onWorkflow((workflow) => {
      window.seen = [];
      workflow.addEventListener('wf-validate', ({ detail }) => window.seen.push(detail.value.cv));
      workflow.getField('cv').validator = (id) => `${id} is taken.`;
    });
    await pick('a');
    await startNext();
    (await desk.take('a')).reply({ id: 'x' });
    await form.waitForText('x is taken.');
    assert.deepEqual(await page.evaluate(() => window.seen), ['x']);
  });

  await t.test('say why they have failed, block Next, and can be tried again', async () => {
    await show(formOf(field()));
    await pick('a');
    await startNext();
    (await desk.take('a')).reply(new Response('<h1>413</h1>', { status: 413 }));
    await form.waitForText('a was not uploaded. Try again or remove it.');
    await form.waitForText('a 5 bytes This is too large to send.');
    assert.deepEqual(
      await axeViolations(page, { rules: { 'page-has-heading-one': { enabled: false } } }),
      [],
    );
    const cut = ({ outgoing }) =>
      outgoing.writeHead(200, { 'content-length': 99 }).write('{"id":1}', () => outgoing.destroy());
    const failures = [
      [cut, 'Something went wrong. Try again.'],
      [
        (it) => it.reply(Response.json({ errors: { file: ['<b>A virus.'] } }, { status: 422 })),
        '<b>A virus.',
      ],
      [(it) => it.reply('<!doctype html><h1>Sign in</h1>'), 'Something went wrong. Try again.'],
    ];
    for (const [fail, words] of failures) {
      await (await form.button('Try again a')).evaluate((button) => button.focus());
      await form.press('Enter');
      fail(await desk.take('a'));
      await form.waitForText(`a 5 bytes ${words}`);
      assert.equal(await said(), `a: ${words}`);
      assert.equal(await onWorkflow((workflow) => workflow.next()), false);
      await until(async () => (await form.focused()) === 'CV');
    }
    await form.click('Try again a');
    (await desk.take('a')).reply({ id: 1 });
    await until(async () => (await said()) === 'Upload complete.');
    assert.deepEqual([await posted(), await form.description('CV')], [['cv=1'], '']);
  });

  await t.test('replace the earlier file only once they have arrived', async () => {
    await show(formOf(field('value="old"')));
    await pick('a');
    const upload = await desk.take('a');
    await startNext();
    await form.click('Cancel a');
    await isAborted(upload);
    await form.idle();
    assert.deepEqual([await posted(), await form.openStep()], [['cv=old'], 'one']);
    await pick('b');
    (await desk.take('b')).reply({ id: 'new' });
    await until(async () => (await posted())[0] === 'cv=new');
    assert.deepEqual(
      (await form.buttons()).filter((it) => /Remove/.test(it)),
      ['Remove b'],
    );
  });

  await t.test('go on through a move, a morph, an echo of the value, and Back', async () => {
    await show(formOf('', 'current="one"').replace('<wf-summary>', `${field()}$&`));
    await onWorkflow((workflow) => workflow.next());
    await pick('a');
    const upload = await desk.take('a');
    await page.$eval('wf-file', (it) => {
      it.parentNode.append(it);
      it.replaceChildren();
      it.value = [it.value].at(0);
    });
    await startNext();
    await form.back();
    assert.equal(await form.openStep(), 'one');
    upload.reply({ id: 1 });
    await until(async () => (await posted())[0] === 'cv=1');
  });

  await t.test('are aborted with their row, or by a reset, and then block nothing', async () => {
    const rows = `<wf-repeat name="r" label="Row" min="0"><template>${field()}</template></wf-repeat>`;
    for (const [markup, end] of [
      [rows, () => form.click('Remove Row 1')],
      [field(), () => onWorkflow((workflow) => workflow.reset())],
    ]) {
      await show(formOf(markup));
      if (markup === rows) await form.click('Add another');
      await pick('a');
      const upload = await desk.take('a');
      await end();
      await isAborted(upload);
      assert.equal(await onWorkflow((workflow) => workflow.next()), true);
    }
  });

  await t.test('let a waiting Next go when their field is removed', async () => {
    await show(formOf(field('required')));
    await pick('a');
    const upload = await desk.take('a');
    await startNext();
    await page.$eval('wf-file', (it) => it.remove());
    await isAborted(upload);
    await form.waitForStep('two');
  });

  await t.test('block nothing off the path, and are there when it returns', async () => {
    await show(formOf(`<input type="hidden" name="gone">${field('multiple show-if="not gone"')}`));
    const leave = (gone) =>
      onWorkflow((workflow, value) => void (workflow.value = value), { gone });
    await pick('a');
    const upload = await desk.take('a');
    await startNext();
    await leave('yes');
    await form.waitForStep('two');
    upload.reply({ id: 1 });
    await until(() => page.$eval('wf-file', (it) => it.value.length));
    assert.deepEqual(await posted(), ['gone=yes']);
    await leave('');
    assert.deepEqual(await posted(), ['gone=', 'cv=1']);
  });

  await t.test('hold Submit when a later answer brings their passed branch back', async () => {
    const later = '<input type="hidden" name="gone"><wf-summary>';
    await show(formOf(field('show-if="not gone"')).replace('<wf-summary>', later));
    await pick('a');
    const upload = await desk.take('a');
    await onWorkflow((workflow) => ((workflow.value = { gone: 'yes' }), workflow.next()));
    await onWorkflow((workflow) => {
      workflow.value = { gone: '' };
      window.verdict = workflow.validate();
    });
    upload.reply(new Response('', { status: 500 }));
    assert.equal(await page.evaluate(() => window.verdict), false);
  });

  await t.test('count for confirm-leave', async () => {
    await show(formOf(field(), 'confirm-leave'));
    const asks = () =>
      page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    await pick('a');
    assert.equal(await asks(), true);
    await form.click('Cancel a');
    assert.equal(await asks(), false);
    await show(formOf(''));
  });
});

test('a slow upload is never cut off, nor the Next that waits, but a stalled one is', async (t) => {
  // It reads nothing until it is told to.
  const incoming = [];
  const slow = createServer((request, response) => {
    if (request.method === 'OPTIONS') response.writeHead(204, CORS).end();
    else incoming.push({ request, response });
  });
  await once(slow.listen(0, '127.0.0.1'), 'listening');
  t.after(() => slow.close().closeAllConnections());
  const address = `http://127.0.0.1:${slow.address().port}/`;
  const { page, form, pick, progress, startNext } = await open(t, {
    body: formOf(field('', address), 'timeout="777777"'),
  });
  // The test says when the timeout's timers are up.
  await page.evaluate(() => {
    const { setTimeout: set, clearTimeout: clear } = window;
    window.timers = new Map();
    window.setTimeout = (work, delay, ...rest) => {
      const id = set(work, delay, ...rest);
      if (delay === 777777) window.timers.set(id, work);
      return id;
    };
    window.clearTimeout = (id) => (window.timers.delete(id), clear(id));
  });
  const timers = () => page.evaluate(() => [...window.timers.keys()]);
  const expire = (ids) =>
    page.evaluate((ids) => ids.forEach((id) => window.timers.get(id)?.()), ids);

  await page.evaluate(pickFiles, { names: ['film'], size: 20_000_000 });
  await startNext();
  const { request, response } = await until(() => incoming[0]);
  const early = await timers();
  assert.ok(early.length && (await progress()) < 1);
  request.resume();
  await until(async () => (await progress()) === 1, 'all to be sent');
  await expire(early);
  response.writeHead(200, CORS).end('{"id":1}');
  await form.waitForStep('two');

  await form.back();
  await pick('stuck');
  await until(() => incoming[1]);
  await until(
    async () => (
      await expire(await timers()),
      form.visibleText().then((it) => /went wrong/.test(it))
    ),
  );
});

test('tokens go to the own origin alone, whatever it redirects to', async (t) => {
  const other = await startServer({
    routes: { '/in': Response.json({ id: 'far' }, { headers: CORS }) },
  });
  t.after(() => other.close());
  const to = (location, status) => new Response(null, { status, headers: { location } });
  const head = `<meta name="csrf-token" content="secret"><script>document.cookie = 'csrftoken=secret'</script>`;
  const token = '<input type="hidden" name="__RequestVerificationToken" value="secret">';
  const { page, form, server, desk, show, pick, posted } = await open(t, {
    head,
    routes: {
      '/307': to(`${other.url}/in`, 307),
      '/303': to(`${other.url}/in`, 303),
      '/near': to('/uploads', 307),
    },
  });

  const visits = await page.evaluate(() => history.length);
  await show(formOf(token + field('', '/near')));
  await pick('a');
  const { headers, body, reply } = await desk.take('a');
  assert.deepEqual(
    [headers['x-csrf-token'], headers['x-csrftoken'], body.__RequestVerificationToken],
    ['secret', 'secret', 'secret'],
  );
  assert.deepEqual(
    [headers.cookie, headers.origin, headers.referer],
    ['csrftoken=secret', server.url, `${server.url}/`],
  );
  assert.equal(await page.evaluate(() => history.length), visits);
  reply({ id: 1 });
  await until(async () => (await posted()).includes('cv=1'));

  for (const address of ['/307', '/303']) {
    await show(formOf(token + field('', address)));
    await pick('a');
    await form.waitForText('Something went wrong.');
    assert.deepEqual([server.requestsTo(address).length, other.requests], [1, []]);
  }
  assert.equal(await page.evaluate(() => document.querySelectorAll('iframe').length), 0);

  await show(formOf(token + field('', `${other.url}/in`)));
  await pick('a');
  await until(async () => (await posted()).includes('cv=far'));
  assert.doesNotMatch(JSON.stringify(other.requests), /secret/);
});

test('a file that is picked before the code for uploads has come is sent, and a draft names it', async (t) => {
  const token = '<input type="hidden" name="_token" value="secret">';
  const opened = await openAuto(t, formOf(token + field(), 'persist="job" confirm-leave'), {
    slow: ['uploads'],
    routes: { 'POST /uploads': { id: 7 } },
  });
  const { page, form, server, parts, errors, pick, startNext } = withHelpers(opened);
  await form.waitForText('Choose a file');
  await pick('cv.pdf');
  await startNext();
  parts.mend('uploads');
  await form.waitForStep('two');
  assert.equal(
    await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))),
    true,
  );
  await page.reload();
  await page.evaluate(() => void import('/static/kit/wf.js'));
  await form.waitForText('CV cv.pdf Change');
  await form.back();
  await form.waitForText('cv.pdf 5 bytes');
  await form.next();
  await form.submit();
  assert.deepEqual((await server.received('POST /send')).body, { _token: 'secret', cv: '7' });
  assert.deepEqual([server.requestsTo('/uploads').length, errors], [1, []]);
});

testInChromium(
  'without upload, no code for it is fetched, and the real dialog and a real drop work',
  async (t) => {
    const body = formOf('<wf-file name="cv" label="CV" multiple></wf-file>');
    const { page, form, parts, posted } = withHelpers(await openAuto(t, body));
    const here = (name) => fileURLToPath(new URL(name, import.meta.url));
    await form.waitForText('Choose files');
    const choose = async (key, files) => {
      await page.focus('[type=file]');
      const [dialog] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.keyboard.press(key),
      ]);
      await dialog.setFiles(files);
    };
    page.on('filechooser', () => {});
    await atRest(page);
    await choose('Enter', here('auto-page.js'));
    await form.waitForText('auto-page.js');
    await choose('Space', here('auto-page.js'));
    await form.waitForText('auto-page.js has already been added.');

    const session = await page.context().newCDPSession(page);
    const { x, y } = await page.locator('[type=file]').boundingBox();
    const data = { items: [], files: [here('questions'), here('twin.js')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    await form.waitForText('questions is a folder.');
    assert.deepEqual(
      [(await posted()).length, parts.fetched()],
      [2, ['conditions', 'form-data', 'posting', 'wf-file', 'wf-summary']],
    );
  },
);
