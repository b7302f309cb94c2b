// Posts that no page could have sent.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/server/index.ts';
import {
  accepted,
  ANSWER,
  choice,
  CHOOSE,
  formOf,
  input,
  INVALID,
  options,
  refused,
  step,
  workflow,
} from './support.js';

const TEXT = input('name=a');
const PLAN = choice('name=a', 'x', 'y', 'old disabled', `pro show-if="b"`) + input('name=b');
const YES_NO = `<wf-choice name=a options='["true", "false"]'></wf-choice>`;
const TAGS = choice('name=a multiple', 'x', 'y', 'none exclusive label=None');
const SELECT = '<select name=a><option>x<option>y<optgroup disabled><option>z</select>';
const BOX = '<input type=hidden name=a value=0><input type=checkbox name=a value=1>';
const RANKING = `<wf-ranking name=a>${options('x', 'y')}</wf-ranking>`;
const MATRIX = `<wf-matrix name=m><wf-row name=r></wf-row><wf-row name=s disabled></wf-row>${options('x', 'y')}</wf-matrix>`;
const NUMBER = 'Enter a number like 12.5.';

const CASES = [
  ['a name that the form lacks', TEXT, 'a=1&admin=1', accepted({ a: '1' })],
  ['two texts for one', TEXT, 'a=1&a=2', refused({ a: '' }, { a: INVALID })],
  ['a list for text', TEXT, 'a[]=1', refused({ a: '' }, { a: INVALID })],
  ['an object for text', TEXT, 'a[$ne]=1', refused({ a: '' }, { a: INVALID })],
  ['a JSON list for text', TEXT, { a: ['1'] }, refused({ a: '' }, { a: INVALID })],
  ['an empty JSON list for text', TEXT, { a: [] }, refused({ a: '' }, { a: INVALID })],
  ['a JSON object for text', TEXT, { a: { $ne: 1 } }, refused({ a: '' }, { a: INVALID })],
  ['a boolean for text', TEXT, { a: false }, refused({ a: '' }, { a: INVALID })],
  ['a file for text', TEXT, { a: new File(['x'], 'x.txt') }, refused({ a: '' }, { a: INVALID })],
  ['two lines in a one-line box', TEXT, 'a=x%0D%0Ay', accepted({ a: 'xy' })],
  ['an unknown option', PLAN, 'a=z', refused({ a: null, b: '' }, { a: CHOOSE })],
  ['a disabled option', PLAN, 'a=old', refused({ a: null, b: '' }, { a: CHOOSE })],
  ['an option off the path', PLAN, 'a=pro', refused({ a: null, b: '' }, { a: CHOOSE })],
  ['that option on the path', PLAN, 'a=pro&b=1', accepted({ a: 'pro', b: '1' })],
  ['two options for one', PLAN, 'a=x&a=y', refused({ a: null, b: '' }, { a: CHOOSE })],
  ['a list of one option', PLAN, { a: ['x'] }, refused({ a: null, b: '' }, { a: CHOOSE })],
  ['a JSON boolean for an option', YES_NO, { a: false }, accepted({ a: 'false' })],
  [
    'a JSON boolean that no option has',
    PLAN,
    { a: true },
    refused({ a: null, b: '' }, { a: CHOOSE }),
  ],
  ['an option twice', TAGS, 'a=x&a=x', refused({ a: [] }, { a: CHOOSE })],
  ['options out of order', TAGS, 'a=y&a=x', accepted({ a: ['x', 'y'] })],
  ['a list as jQuery posts it', TAGS, 'a[]=y', accepted({ a: ['y'] })],
  [
    'an exclusive option with another',
    TAGS,
    'a=x&a=none',
    refused({ a: ['x', 'none'] }, { a: 'Choose “None” or other options, not both.' }),
  ],
  ['an option in a disabled group', SELECT, 'a=z', refused({ a: 'x' }, { a: CHOOSE })],
  ['nothing for a select that always posts', SELECT, '', accepted({ a: 'x' })],
  ['a blank for a select that has none', SELECT, 'a=', refused({ a: 'x' }, { a: CHOOSE })],
  ['a hidden twin alone', BOX, 'a=0', accepted({ a: false })],
  ['a hidden twin and its box', BOX, 'a=0&a=1', accepted({ a: true })],
  ['another value for a box', BOX, 'a=yes', refused({ a: false }, { a: INVALID })],
  [
    'a rating off its scale',
    '<wf-rating name=a></wf-rating>',
    'a=9',
    refused({ a: null }, { a: CHOOSE }),
  ],
  ['a ranking with a gap', RANKING, 'a[]=x', refused({ a: [] }, { 'a[]': INVALID })],
  ['a ranking with a twin', RANKING, 'a[]=x&a[]=x', refused({ a: [] }, { 'a[]': INVALID })],
  ['a ranking too long', RANKING, 'a[]=x&a[]=y&a[]=z', refused({ a: [] }, { 'a[]': INVALID })],
  ['an unknown column', MATRIX, 'm[r]=z', refused({ m: { r: null } }, { m: CHOOSE })],
  ['a disabled and an unknown row', MATRIX, 'm[s]=x&m[t]=x', accepted({ m: { r: null } })],
  ['a number as typed', input('name=a type=number'), 'a=1,5', refused({ a: null }, { a: NUMBER })],
  ['a number in hex', '<input name=a type=number>', 'a=0x10', refused({ a: null }, { a: NUMBER })],
  [
    'a day that the calendar lacks',
    '<input name=a type=date>',
    'a=2026-02-30',
    refused({ a: '' }, { a: 'Enter a full, real date or time.' }),
  ],
  ['a disabled field', input('name=a disabled required'), 'a=1', accepted({})],
  ['a disabled fieldset', `<fieldset disabled>${PLAN}</fieldset>`, 'a=z&b=1', accepted({})],
  ['a read-only field', input('name=a readonly value=5'), 'a=0&a=1', accepted({ a: '5' })],
  [
    'a read-only number',
    input('name=a type=number readonly value=1.2E3'),
    'a=0',
    accepted({ a: 1200 }),
  ],
  [
    'a read-only date',
    '<wf-date name=a readonly value=2026-01-02></wf-date>',
    'a=2000-01-01',
    accepted({ a: '2026-01-02' }),
  ],
  [
    'a read-only field that follows another',
    input('name=a readonly live-value="{b * 2}" type=number') + input('name=b type=number'),
    'a=1&b=4',
    accepted({ a: 8, b: 4 }),
  ],
  [
    'a total',
    `${input('name=b type=number')}<wf-output name=a expression="b * 2"></wf-output>`,
    'a=1&b=4',
    accepted({ a: 8, b: 4 }),
  ],
  [
    'numbers whose sum is too large to hold',
    '<input name=b type=number><wf-output name=a expression="b + b"></wf-output>',
    'b=1e308',
    accepted({ a: null, b: 1e308 }),
  ],
  [
    'a branch that a forged option would open',
    choice('name=a', 'x', 'pro disabled') + input(`name=b show-if="a == 'pro'"`),
    'a=pro&b=1',
    refused({ a: null }, { a: CHOOSE }),
  ],
  [
    'a file’s name in place of the file',
    '<input type=file name=a>',
    'a=cv.pdf',
    refused({ a: null }, { a: 'Choose a file.' }),
  ],
];

for (const [title, content, body, verdict] of CASES)
  test(title, async () => assert.deepEqual(await formOf(content).validate(body), verdict));

test('a read-only field has what the workflow’s answers give it', async () => {
  const form = compile(
    workflow(step(input('name=a[b] readonly value=1')), `default-value='{"a":{"b":2}}'`),
  );
  assert.deepEqual(await form.validate('a[b]=3'), accepted({ a: { b: '2' } }));
});

test('nothing gets past a dead end, and what follows it is left out', async () => {
  const stop = step('', 'dead-end show-if="age < 18"');
  const form = compile(workflow(step(input('name=age type=number')) + stop + step(TEXT)));
  const message = 'You cannot continue with these answers.';
  assert.deepEqual(await form.validate('age=17&a=1'), refused({ age: 17 }, { '': message }));
  assert.deepEqual(await form.validate('age=18&a=1'), accepted({ age: 18, a: '1' }));
});

test('an optional step was skipped only if none of its names came', async () => {
  const optional = step(input('name=a required') + input('name=b'), 'optional');
  const form = compile(workflow(optional + step(input('name=c'))));
  assert.deepEqual(await form.validate('c=1'), accepted({ c: '1' }));
  assert.deepEqual(await form.validate('b=&c=1'), refused({ a: '', b: '', c: '1' }, { a: ANSWER }));
  assert.deepEqual(await form.validate({ c: '1' }), accepted({ c: '1' }));
});

test('files are held to their limits', async () => {
  const form = formOf('<wf-file name=a accept=.pdf max-size=4></wf-file>');
  const errorsFor = async (...files) => {
    const data = new FormData();
    for (const [name, text] of files) data.append('a', new File([text], name));
    return (await form.validate(data)).errors.a?.[0];
  };
  assert.equal(await errorsFor(['a.pdf', 'ok']), undefined);
  assert.equal(await errorsFor(['', '']), undefined);
  assert.equal(await errorsFor(['a.pdf', 'too long']), 'a.pdf is larger than 4 bytes.');
  assert.equal(await errorsFor(['a.exe', 'ok']), 'a.exe is not an accepted type of file. Use PDF.');
  assert.equal(await errorsFor(['a.pdf', 'ok'], ['b.pdf', 'ok']), 'Choose at most 1 file.');
});

test('text boxes that share a name take its values in turn, on the path only', async () => {
  const form = formOf(input('name=a[] show-if=b') + input('name=a[] required') + input('name=b'));
  assert.deepEqual(await form.validate('a[]=1&a[]=2&b=1'), accepted({ a: ['1', '2'], b: '1' }));
  assert.deepEqual(await form.validate('a[]=2'), accepted({ a: ['2'], b: '' }));
  assert.deepEqual((await form.validate('a[]=1&a[]=2')).errors, { 'a[]': [INVALID] });
});

test('spaces at the ends go where only they are wrong, but never a password’s', async () => {
  const form = formOf(input('name=a pattern=\\d+') + input('name=b type=password pattern=\\d+'));
  const verdict = refused({ a: '1', b: '2 ' }, { b: 'Use the format asked for.' });
  assert.deepEqual(await form.validate('a=1+&b=2+'), verdict);
});

test('a number passes a pattern that any way of typing it would', async () => {
  const form = formOf(input('name=a type=number pattern="\\d{5}(,\\d)?" lang=de'));
  for (const text of ['12345', '1234', '12345.5'])
    assert.ok((await form.validate(`a=${text}`)).ok, text);
  assert.equal((await form.validate('a=123456')).ok, false);
});
