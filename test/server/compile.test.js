import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, MarkupError } from '../../src/server/index.ts';
import {
  accepted,
  ANSWER,
  choice,
  formOf,
  input,
  refused,
  repeat,
  step,
  workflow,
} from './support.js';

const inLineThree = (markup) => `<wf-workflow>\r\n<wf-step>\r\n  ${markup}`;

for (const [markup, attribute, message] of [
  [input('name=a show-if="b = 1"'), 'show-if', /Unexpected "=" at position 3\. To compare, use ==/],
  [input('name=a live-hint="Hi {1 +}"'), 'live-hint', /live-hint="1 \+" needs correcting/],
  [choice('name=a src="/x/{(}"'), 'src', /needs correcting/],
  [input('name=a valid-if="vat(a)"'), 'valid-if', /Unknown function "vat".*`functions`/],
  [input('name=a valid-if="constructor(a)"'), 'valid-if', /Unknown function "constructor"/],
  [input('name=a valid-if="round()"'), 'valid-if', /round\(\) takes 1 or 2 arguments, not 0/],
  [input('name=a validator=toString'), 'validator', /unknown validator "toString".*`validators`/],
  [repeat('name=r min=0', input('name=a required-if="("')), 'required-if', /needs correcting/],
  [choice(`name=a options="['x']"`), 'options', /options needs valid JSON/],
  [choice('name=a options=1'), 'options', /Options have to be a list/],
  [input(`name=${'a.'.repeat(32)}a`), 'name=a.', /over the limit of 32 levels/],
])
  test(`it throws at ${markup.slice(0, 60)}`, () => {
    const column = markup.indexOf(attribute) + 3;
    assert.throws(() => compile(inLineThree(markup)), {
      name: 'MarkupError',
      line: 3,
      column,
      message,
    });
    assert.throws(() => compile(inLineThree(markup)), new RegExp(`line 3, column ${column}`));
  });

test('it names what is wrong with the call', () => {
  assert.throws(() => compile(Buffer.from('<input name=a>')), /needs the HTML as text/);
  assert.throws(
    () => formOf('', { validators: { a: true } }),
    /validators\.a has to be a function/,
  );
  assert.throws(() => compile('<p>Hello'), /no <wf-workflow>, and no field/);
  assert.throws(() => compile('<p>Hello'), MarkupError);
});

test('it refuses HTML past a limit, by name', () => {
  const field = '<input name=a>';
  assert.ok(compile(field + ' '.repeat(5_000_000 - field.length)));
  assert.throws(() => compile(field + 'é'.repeat(2_500_000)), /over the limit of 5 MB/);
  assert.throws(() => compile('<div>'.repeat(100_000)), /over the limit of 512 levels/);
  const leftOpen = Array.from({ length: 400 }, (_, index) => `<p><b id=${index}></p>`).join('');
  assert.throws(() => compile(leftOpen + '<p>x'.repeat(9999)), /tags that are not closed/);
});

const ONE = workflow(step(input('name=a required')), 'id=one');
const TWO = workflow(step(input('name=b required')), 'id=two');

test('id picks a workflow, or a form with all of its workflows', async () => {
  const page = `<form id=both>${ONE}${TWO}</form>`;
  assert.throws(() => compile(page), /several workflows/);
  assert.throws(() => compile(page, { id: 'three' }), /with the id "three"/);
  assert.deepEqual(await compile(page, { id: 'two' }).validate('a=1&b=2'), accepted({ b: '2' }));
  const verdict = refused({ a: '1', b: '' }, { b: ANSWER });
  assert.deepEqual(await compile(page, { id: 'both' }).validate('a=1'), verdict);
});

test('the form’s other controls are judged but are no part of the value', async () => {
  const form = compile(`<input name=search required><input name=c form=f required>
    <form id=f><input name=d required><input name=e form="" required>${ONE}</form>`);
  assert.deepEqual(await form.validate('a=1'), refused({ a: '1' }, { c: ANSWER, d: ANSWER }));
  assert.deepEqual(await form.validate('a=1&c=1&d=1'), accepted({ a: '1' }));
});

for (const [title, html] of Object.entries({
  'upper-case tags after a byte-order mark': '\ufeff<WF-WORKFLOW><WF-STEP><INPUT NAME=a REQUIRED>',
  'a form with no workflow': '<form><input name=a required><button name=b></button></form>',
  'a lone step': step(input('name=a required')),
  'a workflow in a template': `<template>${ONE}</template>`,
  'an open shadow root': workflow(
    step('<x-y><template shadowrootmode=open><input name=a required></template></x-y>'),
  ),
  'controls that never count': workflow(
    step(`<input name=a required><input required><template><input name=b required></template>
      <noscript><input name=c required></noscript><sl-icon name=gear></sl-icon>`),
  ),
}))
  test(`it reads ${title}`, async () =>
    assert.deepEqual(await compile(html).validate('b=1'), refused({ a: '' }, { a: ANSWER })));

test('unchecked lists what the HTML can’t settle', async () => {
  const content = `${input('name=user remote=/free')}${choice('name=city src=/cities')}
    <wf-file name=cv upload=/up></wf-file><sl-switch name=news></sl-switch>
    ${repeat('name=stops', '<select name=town></select>')}${choice('name=plan', 'x')}`;
  const all = [
    { name: 'user', reason: 'remote' },
    { name: 'city', reason: 'src' },
    { name: 'cv', reason: 'upload' },
    { name: 'news', reason: 'custom-element' },
    { name: 'stops[][town]', reason: 'options' },
  ];
  assert.deepEqual(formOf(content).unchecked, all);
  assert.deepEqual(formOf(content, { options: { city: [] } }).unchecked, all.toSpliced(1, 1));
  assert.deepEqual(compile(workflow('')).unchecked, [{ name: '', reason: 'steps' }]);
  const value = { user: 'u', city: 'c', cv: '7', news: 'on', stops: [{ town: 't' }], plan: null };
  const body = 'user=u&city=c&cv=7&news=on&stops[0][town]=t';
  assert.deepEqual(await formOf(content).validate(body), accepted(value));
});
