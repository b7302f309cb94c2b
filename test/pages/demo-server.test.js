import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startDemo } from '../../demo/server.js';
import { until } from '../support/until.js';

const demo = await startDemo();
after(() => demo.close());

/** Unlike `fetch`, this sends the path as it is written. */
async function send(path, { body, ...options } = {}) {
  const outgoing = request({ host: '127.0.0.1', port: demo.port, path, ...options }).end(body);
  const [reply] = await once(outgoing, 'response');
  return { status: reply.statusCode, text: await text(reply) };
}

const post = (path, body, headers) => fetch(demo.url + path, { method: 'POST', body, headers });

function runServer(t, PORT) {
  const script = fileURLToPath(new URL('../../demo/server.js', import.meta.url));
  const child = spawn(process.execPath, [script], { env: { ...process.env, PORT } });
  t.after(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const printed = (pattern) =>
    until(
      () => pattern.exec(output)?.[0],
      () => `${pattern} in ${output}`,
    );
  return { child, printed };
}

test('listens on PORT, and prints its URL', async (t) => {
  const spare = await startDemo();
  await spare.close();
  const url = await runServer(t, String(spare.port)).printed(/http:\S+/);
  assert.equal(url, `http://127.0.0.1:${spare.port}/`);
  assert.equal((await fetch(`${url}examples/signup.html`)).status, 200);
});

test('moves to a free port when PORT is taken', async (t) => {
  const { printed } = runServer(t, String(demo.port));
  const url = await printed(/http:\S+/);
  await printed(/is not free/);
  assert.notEqual(url, `${demo.url}/`);
  assert.equal((await fetch(`${url}examples/signup.html`)).status, 200);
});

test('says so when PORT is no port', async (t) => {
  const { child, printed } = runServer(t, 'eighty');
  assert.deepEqual(await once(child, 'exit'), [1, null]);
  await printed(/PORT is "eighty"/);
});

test('escapes the names, values, file names and path that it shows', async () => {
  const form = new FormData();
  form.append('<u>name', '<u>value');
  form.append('photo', new Blob(['four']), '<u>file');
  const page = await (await post('/%3Cu%3Epath', form, { referer: `${demo.url}/"><u>` })).text();
  assert.doesNotMatch(page, /<u>/);
  for (const word of ['name', 'value', 'file', 'path'])
    assert.ok(page.includes(`&#60;u&#62;${word}`));
});

test('checks the code again when the form is posted', async () => {
  const reply = await post('/signup', new URLSearchParams({ code: '000000' }));
  assert.equal(reply.status, 422);
  assert.match(await reply.text(), /That code is not right/);
});

test('serves the kit and Lit, and nothing outside its folders', async () => {
  for (const path of ['/dist/wf.js', '/node_modules/lit/index.js']) {
    assert.equal((await send(path)).status, 200, path);
  }
  for (const folder of ['', '/dist', '/node_modules', '/node_modules/lit']) {
    for (const up of ['../', '..%2f', '%2e%2e%2f', '..%5c', '..%2f..%2f']) {
      const path = `${folder}/${up}package.json`;
      assert.equal((await send(path)).status, 404, path);
    }
  }
});

test('answers bad requests, and carries on', async () => {
  const posting = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body });
  for (const [status, path, options] of [
    [400, '/%E0%A4%A'],
    [404, '/%00'],
    [404, '//'],
    [404, '/examples'],
    [404, '/constructor'],
    [405, '/signup', { method: 'DELETE' }],
    [400, '/signup', { method: 'POST' }],
    [400, '/signup', posting('application/json', '{')],
    [400, '/signup', posting('multipart/form-data; boundary=x', 'broken')],
    [413, '/signup', posting('application/x-www-form-urlencoded', 'a'.repeat(6_000_000))],
    [200, '/api/cities?country=__proto__'],
    [200, '/api/check-code'],
  ]) {
    assert.equal((await send(path, options)).status, status, path);
  }

  for (const bytes of [
    'nonsense\r\n\r\n',
    'POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\n\r\ncut',
  ]) {
    await once(connect(demo.port, '127.0.0.1').end(bytes).resume(), 'close');
  }
  assert.equal((await send('/examples/signup.html')).status, 200);
});
