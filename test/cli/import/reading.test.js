// The command, and definitions as people save them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importText } from '../../../src/cli/import/import-text.ts';
import { folderWith, run } from '../support.js';

const DEFINITION = {
  elements: [{ type: 'text', name: 'a', title: { default: 'Size', de: 'Größe // /* */' } }],
};
const TEXT = JSON.stringify(DEFINITION, null, 2);

const SAVED_AS = {
  'a byte-order mark and CRLF': `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
  comments: `// Ours\n${TEXT.replace('"type"', '/* a\nb */ "type"')} // The end`,
  'trailing commas': TEXT.replace(/(["}\]])\n/g, '$1,\n'),
  'a script': `export const json = ${TEXT.replace(/"(\w+)":/g, '$1:').replaceAll('"', "'")};`,
  'text in a record': JSON.stringify({ id: 7, json: TEXT }),
};

for (const [name, text] of Object.entries(SAVED_AS))
  test(`reads ${name}`, () => {
    const { html, remarks } = importText(text, { lang: 'de' });
    assert.match(html, /<wf-input name="a" label="Größe \/\/ \/\* \*\/">/);
    assert.deepEqual(remarks, []);
  });

const UNREADABLE = [
  ['{\r\n"a": 1\r\n"b": 2}', /line 3\. Expected a comma or }/],
  ['{\n"a": "open\n}', /line 2\. A text has no closing "/],
  ['{\n\n“a”: 1}', /line 3\..*Use straight quotes/],
  ['{"pages": [\n', /line 2\..*the text ends/],
  ['', /line 1\. Expected a value/],
  ['\n{"name": "package"}', /line 2\. It is no SurveyJS definition/],
  ['['.repeat(100_000), /over 100 levels/],
];

test('names the line of what it cannot read', () => {
  for (const [text, message] of UNREADABLE) assert.throws(() => importText(text), message);
});

test('the command reads UTF-16, and takes --lang', async (t) => {
  const cwd = folderWith(t, { 'a.json': Buffer.from(`\ufeff${TEXT}`, 'utf16le') });
  const { status, stdout, stderr } = await run(['import', 'a.json', '--lang', 'de'], { cwd });
  assert.deepEqual([status, stderr], [0, '']);
  assert.match(stdout, /<form method="post" lang="de">[^]*Größe/);
});

test('the command lists and marks what it leaves out, with status 1', async (t) => {
  const cwd = folderWith(t, {
    'a.json': '{"elements": [\n{"name": "sign",\n"type": "signaturepad"}]}',
  });
  const { status, stdout, stderr } = await run(['import', 'a.json'], { cwd });
  assert.equal(status, 1);
  assert.match(stderr, /^a\.json:3: sign\.type: The type "signaturepad" has no match/);
  assert.match(stdout, /<!-- TODO sign\.type: /);
});

test('the command writes nothing for a broken file, with status 2', async (t) => {
  const cwd = folderWith(t, { 'a.json': '{\n"pages" []}' });
  const { status, stdout, stderr } = await run(['import', 'a.json'], { cwd });
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /a\.json:2: Expected a colon/);
});
