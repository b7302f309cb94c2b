// Cases that the random forms of test/pages/oracle-* have found, with what the page makes of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/server/index.ts';

const workflow = (...steps) => `<wf-workflow>${steps.join('')}</wf-workflow>`;
const step = (content, attributes = '') => `<wf-step ${attributes}>${content}</wf-step>`;

test('a skipped step still posts its formset’s counts', async () => {
  const formset = `<wf-repeat name="rows" name-style="django">
    <template><input name="sku" required></template></wf-repeat>`;
  const form = compile(workflow(step(formset, 'optional'), step('<input name="note">')));
  const verdict = await form.validate('rows-TOTAL_FORMS=0&rows-INITIAL_FORMS=0&note=Hi');
  assert.deepEqual(verdict, { ok: true, value: { note: 'Hi' }, errors: {} });
});

test('so does a formset in a row of that step', async () => {
  const rows = `<wf-repeat name="rooms"><template><input name="name" required>
    <wf-repeat name="beds" name-style="django"><template><input name="size"></template></wf-repeat>
  </template></wf-repeat>`;
  const form = compile(workflow(step(rows, 'optional'), step('<input name="note">')));
  const verdict = await form.validate(
    'rooms[0][beds]-TOTAL_FORMS=0&rooms[0][beds]-INITIAL_FORMS=0&note=Hi',
  );
  assert.deepEqual(verdict, { ok: true, value: { note: 'Hi' }, errors: {} });
});

test('a validator in an inner workflow is given that workflow’s answers', async () => {
  const inner = workflow(step('<wf-input name="city" validator="names"></wf-input>'));
  const validators = { names: (_, answers) => Object.keys(answers).join() };
  const form = compile(workflow(step(`<input name="note">${inner}`)), { validators });
  assert.deepEqual((await form.validate('note=Hi&city=Rome')).errors, { city: ['city'] });
});

test('a dead end in an inner workflow has that workflow’s words', async () => {
  const inner = `<wf-workflow messages='{"deadEnd": "Sorry."}'>${step('', 'dead-end')}</wf-workflow>`;
  assert.deepEqual((await compile(workflow(step(inner))).validate('')).errors, { '': ['Sorry.'] });
});

test('addresses that a browser posts pass, however often they come', async () => {
  const form = compile(
    workflow(step('<input name="to" type="email"><input name="at" type="url">')),
  );
  const pairs = [
    ['a@bücher.de', 'http://bücher.de'],
    ['a@é.1', 'http://a b'],
  ];
  // Enough for Node to optimise its parser's calls, which has changed their result.
  for (let round = 0; round < 5000; round++)
    for (const [to, at] of pairs) assert.deepEqual((await form.validate({ to, at })).errors, {});
});

test('the hidden twin of a disabled box keeps its value', async () => {
  const box = '<input type="hidden" name="a" value="0"><input type="checkbox" name="a" disabled>';
  const form = compile(workflow(step(box)));
  assert.deepEqual(await form.validate('a=0'), { ok: true, value: { a: '0' }, errors: {} });
  const { ok, value } = await form.validate('a=forged');
  assert.deepEqual([ok, value], [false, { a: '0' }]);
});

test('a hidden twin’s blank doesn’t choose a blank option', async () => {
  const select =
    '<select name="a[]" multiple><option value=""></option><option>x</option></select>';
  const form = compile(workflow(step(`<input type="hidden" name="a[]" value="">${select}`)));
  assert.deepEqual((await form.validate('a[]=&a[]=x')).value, { a: ['x'] });
  assert.deepEqual((await form.validate('a[]=&a[]=&a[]=x')).value, { a: ['', 'x'] });
});

test('of two dead ends, the inner workflow’s is met first', async () => {
  const inner = `<wf-workflow messages='{"deadEnd": "Sorry."}'>${step('', 'dead-end')}</wf-workflow>`;
  const form = compile(workflow(step(inner), step('', 'dead-end')));
  assert.deepEqual((await form.validate('')).errors, { '': ['Sorry.'] });
});
