// The validate command: its requests in this process, and then the process itself.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import command from '../../src/cli/validate.js';
import { loadCode } from '../../src/cli/validate/authors-code.js';
import { readLines, readWhole } from '../../src/cli/validate/input.js';
import { replyToEach } from '../../src/cli/validate/replies.js';
import { compile } from '../../src/server/index.js';
import { folderWith, run, start } from './support.js';

const inStep = (fields) => `<wf-workflow><wf-step>${fields}</wf-step></wf-workflow>`;
const NOTE = inStep('<wf-input name="note" required></wf-input>');
const MEGABYTE = Buffer.alloc(1_000_000, 'x');

async function repliesTo(chunks, { html = NOTE, read = readLines, code, ...settings } = {}) {
  async function* input() {
    for (const chunk of chunks) yield Buffer.from(chunk);
  }
  const lines = [];
  const write = async (line) => void lines.push(line);
  const status = await replyToEach(compile(html, code), read(input()), { write, ...settings });
  const replies = lines.map((line) => JSON.parse(line));
  const notes = replies.map(({ ok, value, errors }) => (ok ? value.note : errors));
  return { status, lines, replies, notes };
}

const envelopes = (list, settings) =>
  repliesTo([list.map((it) => JSON.stringify(it)).join('\n')], { hasEnvelopes: true, ...settings });

test('a body is URL-encoded or JSON, less its byte-order mark and last line break', async () => {
  const html = inStep('<textarea name="note"></textarea>');
  const bodies = ['note=%C3%A9', 'note=é\n', '\ufeffnote=é\r\n', '\ufeff {\r\n"note": "é"\r\n}\n'];
  for (const body of [...bodies, Buffer.from('\ufeffnote=é\r\n', 'utf16le')]) {
    const { status, lines } = await repliesTo([body], { html, read: readWhole });
    assert.deepEqual([status, lines], [0, ['{"ok":true,"value":{"note":"é"},"errors":{}}']]);
  }
});

test('several lines that are no JSON are not taken for one post', async () => {
  const { notes } = await repliesTo(['note=a\nnote=b\n'], { read: readWhole });
  assert.match(notes[0][''][0], /a line break that is not URL-encoded/);
});

test('each line gets one reply, also a blank, a broken and an unended one', async () => {
  const { status, notes } = await repliesTo(['note=a\r\n\n{"note":\n[1]\nno', 'te=b']);
  assert.equal(status, 1);
  assert.match(notes[2][''][0], /^The request is not valid JSON: Unexpected end/);
  assert.deepEqual(notes.toSpliced(2, 1), [
    'a',
    { note: ['Enter an answer.'] },
    { '': ['The request has to be a JSON object.'] },
    'b',
  ]);
  assert.deepEqual((await repliesTo([])).lines, []);
});

test('a character may be split between chunks, and only a line feed ends a line', async () => {
  const note = '😀\u2028日\u2029\u0085\u010a';
  const bytes = [...Buffer.from(`{"note":"${note}"}\n`)].map((byte) => [byte]);
  const { status, lines, notes } = await repliesTo(bytes);
  assert.deepEqual([status, notes], [0, [note]]);
  assert.match(lines[0], /😀\\u2028日\\u2029\\u0085/);
  const utf16 = Buffer.from(`\ufeffnote=${note}\r\nnote=b\r\n`, 'utf16le');
  assert.deepEqual((await repliesTo([utf16.subarray(0, 15), utf16.subarray(15)])).notes, [
    note,
    'b',
  ]);
});

test('a request may have 10 MB and no more, and the line after a longer one is judged', async () => {
  const tooLong = { '': ['The request is over the limit of 10 MB of text.'] };
  const ofSize = (size) => `{"note":"a"${' '.repeat(size - 12)}}\r\n`;
  const chunks = [ofSize(1e7), ofSize(1e7 + 1), ...Array(12).fill(MEGABYTE), '\nnote=b'];
  assert.deepEqual((await repliesTo(chunks)).notes, ['a', tooLong, tooLong, 'b']);

  let given = 0;
  function* endless() {
    while (++given) yield MEGABYTE;
  }
  assert.deepEqual((await repliesTo(endless(), { read: readWhole })).notes, [tooLong]);
  assert.equal(given, 11);
});

test('no more is read until the reply has been taken', async () => {
  const events = [];
  function* chunks() {
    for (const note of 'ab') {
      events.push('read');
      yield `note=${note}\n`;
    }
  }
  await repliesTo(chunks(), { write: () => nextTurn().then(() => events.push('taken')) });
  assert.deepEqual(events, ['read', 'taken', 'read', 'taken']);
});

test('a value that JSON lacks is a refusal, and not the end', async () => {
  const html = inStep('<wf-output name="note" expression="big()"></wf-output>');
  const { notes } = await repliesTo(['\n'], { html, code: { functions: { big: () => 1n } } });
  assert.match(notes[0][''][0], /can't be written as JSON/);
});

test("an envelope gives one request's settings, and a body never does", async () => {
  const html = inStep(`<wf-input name="code" required show-if="not props.free"></wf-input>
    <wf-output name="note" expression="today()"></wf-output>`);
  const free = { body: '', props: { free: true } };
  const options = { today: '2020-01-02' };
  const list = [
    free,
    { body: '{"code":"a"}', today: '2021-03-04', lang: null, props: [] },
    { body: {}, lang: 'de' },
    { body: free },
  ];
  const missing = { code: ['Enter an answer.'] };
  const german = (await compile(html).validate('', { lang: 'de' })).errors;
  assert.notDeepEqual(german, missing);
  const { notes } = await envelopes(list, { html, options });
  assert.deepEqual(notes, ['2020-01-02', '2021-03-04', german, missing]);
  assert.deepEqual((await repliesTo([JSON.stringify(free)], { html })).notes, [missing]);
});

test('a wrong envelope is refused with its cause', async () => {
  const wrong = [
    ['note=a', /has to be a JSON object/],
    [{}, /has no body/],
    [{ body: '', timezone: 'UTC' }, /Did you mean timeZone\?/],
    [{ body: '', timeZone: 'Mars' }, /"Mars" is unknown/],
    [{ body: '', props: 'a' }, /props has to be an object/],
    [{ body: '', files: { a: { name: 'a', size: '1' } } }, /\{ name, size, type \}/],
  ];
  const { notes } = await envelopes(wrong.map(([envelope]) => envelope));
  wrong.forEach(([, message], index) => assert.match(notes[index][''][0], message));
});

test("an envelope's files are judged as files, and a body can't describe one", async () => {
  const html = inStep(`<wf-file name="note" required accept=".pdf" max-size="1kB"></wf-file>
    <wf-file name="more[]" multiple></wf-file>`);
  const pdf = { name: 'a.pdf', size: 900, type: 'application/pdf' };
  for (const body of ['', {}]) {
    const list = [
      { body, files: { note: [pdf], 'more[]': [pdf] } },
      { body, files: { note: { ...pdf, size: 2000 } } },
      { body: { note: pdf } },
    ];
    const [taken, large, forged] = (await envelopes(list, { html })).replies;
    assert.deepEqual(taken, { ok: true, value: { note: pdf, more: [pdf] }, errors: {} });
    assert.match(large.errors.note[0], /a\.pdf.*1.kB/);
    assert.deepEqual([forged.ok, forged.value.note], [false, null]);
  }
});

test('a wrong call says what is wrong, and a mistake in the HTML where it is', async (t) => {
  const folder = folderWith(t, {
    'a.html': inStep('\n  <wf-input name="a" validator="free"></wf-input>'),
    'two.html': `${NOTE}\n${NOTE}`,
  });
  const file = join(folder, 'a.html');
  const wrong = [
    [[], {}, /Name the HTML file/],
    [[file, file], {}, /Name one file, not 2/],
    [[file], { props: '{a}' }, /^--props is not valid JSON/],
    [[file], { props: '[]' }, /^--props has to be a JSON object/],
    [[file], { today: '2026-02-30' }, /is no date/],
    [[file], { 'time-zone': 'Mars' }, /is unknown/],
    [[file], {}, /a\.html:2:22: <wf-input> has the unknown validator "free".* --code exports\.$/],
    [[join(folder, 'two.html')], {}, /two\.html:2:1: .* as --id\.$/],
  ];
  for (const [files, flags, message] of wrong)
    await assert.rejects(command.run({ files, flags }), { name: 'UsageError', message });
});

test('the module of --code may be CommonJS, and a wrong one is named', async (t) => {
  const folder = folderWith(t, {
    'a.cjs': 'module.exports = { options: { city: ["Oslo"] } };',
    'none.mjs': 'export const validator = {};',
    'list.mjs': 'export const validators = [];',
    'throws.mjs': 'throw new Error("No database");',
  });
  const load = (name) => loadCode(join(folder, name));
  assert.deepEqual(await load('a.cjs'), { options: { city: ['Oslo'] } });
  await assert.rejects(load('none.mjs'), /exports none of: validators, /);
  await assert.rejects(load('list.mjs'), /export validators as an object/);
  await assert.rejects(load('throws.mjs'), /Can't load .*No database/);
  await assert.rejects(load('gone.mjs'), /no such file/);
});

test("the author's code runs, can't print among the replies, and can't keep it running", async (t) => {
  const cwd = folderWith(t, {
    'a.html': `${NOTE}<wf-workflow id="b"><wf-step>
      <wf-input name="user" validator="free" remote="/free"></wf-input>
      <wf-output name="day" expression="props.word + ' ' + today()"></wf-output>`,
    'code.mjs': `console.log('loaded');
      setInterval(() => {}, 1000);
      export const validators = { free: () => void process.stdout.write('asked\\n') };`,
  });
  const flags = ['--id=b', '--code=code.mjs', '--props={"word":"On"}', '--today=2020-01-02'];
  assert.deepEqual(await run(['validate', 'a.html', ...flags], { cwd, input: 'user=ada\n' }), {
    status: 0,
    stdout: '{"ok":true,"value":{"user":"ada","day":"On 2020-01-02"},"errors":{}}\n',
    stderr: 'loaded\nYour own code has to check: user (remote).\nasked\n',
  });
});

test('with --lines a caller can wait for each reply, and a refusal sets the status', async (t) => {
  const cwd = folderWith(t, { 'a.html': NOTE });
  const child = start(['validate', 'a.html', '--lines', '--envelope', '--lang=fr'], { cwd });
  t.after(() => child.kill());
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function ask(body) {
    child.stdin.write(`${JSON.stringify({ body })}\n`);
    return JSON.parse((await replies.next()).value);
  }
  assert.deepEqual(await ask(''), await compile(NOTE).validate('', { lang: 'fr' }));
  assert.deepEqual((await ask('note=a')).value, { note: 'a' });
  child.stdin.end();
  assert.deepEqual(await once(child, 'close'), [1, null]);
});
