// Reading a call and a file, and showing a finding.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import command from '../../src/cli/check.js';
import { helpFor } from '../../src/cli/help.js';
import { readCall } from '../../src/cli/read-call.js';
import { decodeText, readText } from '../../src/cli/read-file.js';
import { showFinding } from '../../src/cli/show-findings.js';
import { check } from './findings.js';
import { folderWith } from './support.js';

const refusal = (message) => ({ name: 'UsageError', message });

test('a call has files and flags in any order, and after -- only files', () => {
  const { files, flags } = readCall(
    ['a', '--format', 'json', 'b', '-h', '--', '--c'],
    command.flags,
  );
  assert.deepEqual([files, { ...flags }], [['a', 'b', '--c'], { format: 'json', help: true }]);
});

test('a wrong flag gets the nearest right one', async () => {
  const wrong = {
    '--fromat json': /no option --fromat\. Did you mean --format\?/,
    '--constructor': /Use one of: --format, --help\./,
    '--format jsn': /can't be "jsn"\. Did you mean json\?/,
    '--format': /needs a value/,
    '--format --help': /needs a value/,
    '--help=1': /takes no value/,
  };
  for (const [args, message] of Object.entries(wrong))
    assert.throws(() => readCall(args.split(' '), command.flags), refusal(message));
  await assert.rejects(command.run({ files: [], flags: {} }), refusal(/Name a file/));
});

test("a command's help has its usage and its flags", () => {
  assert.match(
    helpFor('check', command),
    /^Usage: workflow-elements check <files[^]*--format <text\|json>/,
  );
});

test('text is read however it was saved', () => {
  const words = '<p>Café, 5 € ’</p>';
  const littleEndian = (text) => Buffer.from(text, 'utf16le');
  const saved = [
    ...[words, `\ufeff${words}`].flatMap((text) => [
      Buffer.from(text),
      littleEndian(text),
      littleEndian(text).swap16(),
    ]),
    Buffer.from('<p>Caf\xe9, 5 \x80 \x92</p>', 'latin1'),
  ];
  assert.deepEqual(saved.map(decodeText), Array(7).fill(words));
  assert.equal(decodeText(Buffer.alloc(0)), '');
});

test("a file's line ends are made alike, and what can't be read gets a plain message", async (t) => {
  const folder = folderWith(t, { 'a.html': 'a\r\nb\rc\n', 'b.html': Buffer.alloc(100) });
  assert.equal(await readText(join(folder, 'a.html')), 'a\nb\nc\n');
  await assert.rejects(readText(folder), refusal(/it is a folder, not a file\.$/));
  await assert.rejects(readText(join(folder, 'c')), refusal(/no such file or folder\.$/));
  await assert.rejects(readText(join(folder, 'b.html')), refusal(/no text/));
});

const shown = (line, file) => showFinding(check(line, file)[0], line, false).split('\n');
const withHint = (hint, rest = '') => `<wf-group title="${hint}" nope>${rest}`;

test('the mark stands under the fault, after tabs and wide or combining characters', () => {
  const [, line, mark] = shown(withHint('\t日本😀e\u0301'));
  assert.equal(line, `  1 | ${withHint('  日本😀e\u0301')}`);
  assert.equal(mark, `    | ${' '.repeat(17 + 2 + 6 + 1 + 2)}^^^^`);
});

test('a long line is cut around the fault', () => {
  const [, line, mark] = shown(withHint('x'.repeat(5000), 'y'.repeat(5000)));
  assert.match(line, /^ {2}1 \| …x{48}" nope>y{65}…$/);
  assert.equal(mark.indexOf('^'), line.indexOf('nope'));
});

test('no control character of a file or of its name is shown', () => {
  const lines = shown(
    '<wf-rating name="a" label="\x07\u202e" appearance="\x1b[2J\x9b&#27;">',
    '\x1b.html',
  );
  assert.equal(lines.length, 3);
  for (const line of lines) assert.match(line, /^[ -~\ufffd]+$/);
});
