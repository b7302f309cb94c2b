import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, until } from '../support/page.js';

const MB = 1_000_000;
const NAME = '<wf-input name="name" label="Name"></wf-input>';
const REPEAT = '<template><input name="age" aria-label="Age"></template>';

const openStep = (t, content, { attributes = '', routes, before = '' } = {}) =>
  openPage(t, {
    routes,
    body: `${before}<form action="/send" method="post"><wf-workflow ${attributes}>
      <wf-step name="one" label="One">${content}</wf-step>
      <wf-step name="two" label="Two"></wf-step>
    </wf-workflow></form>`,
  });

const told = ({ errors, warnings }, limit) =>
  until(
    () => [...errors, ...warnings].some((line) => line.includes(`over the limit of ${limit}`)),
    () => `"${limit}" in: ${[...errors, ...warnings].join('\n').slice(0, 600)}`,
  );

const workflowOf = ({ page }) => page.locator('wf-workflow');

async function assertGoesOn({ form }) {
  await form.next();
  assert.equal(await form.openStep(), 'two');
}

/** A reply that never ends, so only a reader that stops at the limit gets past it. */
const endless = (status) => (request, response) => {
  response.writeHead(status, { 'content-type': 'application/json' });
  response.write(`["${'x'.repeat(6 * MB)}`);
};

for (const [limit, size, expression] of [
  ['2000 characters', 2000, (length) => `false && '${'x'.repeat(length - 11)}'`],
  ['64 levels deep', 64, (depth) => `${'('.repeat(depth)}false${')'.repeat(depth)}`],
]) {
  test(`an expression works up to ${limit}, and past that is refused by name`, async (t) => {
    const opened = await openStep(
      t,
      `<wf-input name="at" label="At" show-if="${expression(size)}"></wf-input>
       <wf-input name="past" label="Past" show-if="${expression(size + 1)}"></wf-input>`,
    );
    await told(opened, limit);
    assert.equal(opened.errors.length, 1);
    assert.match(opened.errors[0], /name="past".*show-if/);
    assert.equal(await opened.form.hasField('At'), false);
    assert.equal(await opened.form.hasField('Past'), true);
    await assertGoesOn(opened);
  });
}

test('a field name works up to 32 levels, and past that is refused by name', async (t) => {
  const opened = await openStep(
    t,
    `<input name="at${'[a]'.repeat(31)}" value="kept"><input name="past${'[a]'.repeat(32)}">`,
  );
  await told(opened, '32 levels');
  assert.equal(opened.errors.length, 1);
  const { at } = await workflowOf(opened).evaluate(({ value }) => value);
  assert.equal(JSON.stringify(at), `${'{"a":'.repeat(31)}"kept"${'}'.repeat(31)}`);
  await assertGoesOn(opened);
});

test('a value that holds itself is refused as too deep', async (t) => {
  const opened = await openStep(t, NAME);
  await workflowOf(opened).evaluate((workflow) => {
    const value = { name: 'Ada' };
    workflow.value = Object.assign(value, { left: value, right: value });
  });
  await told(opened, '32 levels');
  await assertGoesOn(opened);
});

test('a repeat takes 1,000 rows, and one more is refused by name', async (t) => {
  const opened = await openStep(t, `<wf-repeat name="guests" label="Guest">${REPEAT}</wf-repeat>`);
  const resize = (length) =>
    workflowOf(opened).evaluate((workflow, length) => {
      workflow.value = { guests: Array.from({ length }, () => ({ age: '7' })) };
      return workflow.value.guests.length;
    }, length);
  assert.equal(await resize(1000), 1000);
  assert.deepEqual(opened.errors, []);
  assert.equal(await opened.page.locator('[part~=add]').count(), 0);
  assert.equal(await resize(1001), 1000);
  await told(opened, '1000 rows');
});

test('a repeat whose min is a billion is refused by name', async (t) => {
  const opened = await openStep(t, `<wf-repeat name="guests" min="1e9">${REPEAT}</wf-repeat>`);
  await told(opened, '1000 rows');
  assert.equal(await opened.page.locator('input').count(), 1000);
});

test('a draft with too many rows is refused by name, and the rest of it restored', async (t) => {
  const answers = { name: 'Ada', guests: Array(1001).fill({}) };
  const opened = await openStep(t, `${NAME}<wf-repeat name="guests">${REPEAT}</wf-repeat>`, {
    attributes: 'persist="key"',
    before: `<script>sessionStorage.setItem('key', '${JSON.stringify({ version: 1, answers })}')</script>`,
  });
  await told(opened, '1000 rows');
  assert.equal(await opened.form.value('Name'), 'Ada');
});

test('a draft that grows past 1 MB is refused by name, and the last that fitted stays', async (t) => {
  const opened = await openStep(t, `${NAME}<input name="essay" hidden>`, {
    attributes: 'persist="key"',
  });
  await opened.form.fill('Name', 'Ada');
  // Three bytes each, so it is the bytes that count.
  await workflowOf(opened).evaluate(
    (workflow) => (workflow.value = { essay: '語'.repeat(340_000) }),
  );
  await told(opened, '1 MB');
  await assertGoesOn(opened);
  await opened.page.reload();
  assert.equal(await opened.form.value('Name'), 'Ada');
});

test('a stored draft of over 1 MB is refused by name', async (t) => {
  const draft = `JSON.stringify({ version: 1, answers: { name: 'x'.repeat(${MB}) } })`;
  const opened = await openStep(t, NAME, {
    attributes: 'persist="key"',
    before: `<script>sessionStorage.setItem('key', ${draft})</script>`,
  });
  await told(opened, '1 MB');
  assert.equal(await opened.form.value('Name'), '');
  await assertGoesOn(opened);
});

test('options that never end are refused at 5 MB', async (t) => {
  const opened = await openStep(
    t,
    '<wf-choice name="city" label="City" src="/cities"></wf-choice>',
    {
      routes: { '/cities': endless(200) },
    },
  );
  await told(opened, '5 MB');
  await opened.form.waitForText('The options could not be loaded.');
});

for (const status of [200, 422]) {
  test(`a remote check's ${status} that never ends is refused at 5 MB`, async (t) => {
    const field = '<wf-input name="name" label="Name" value="Ada" remote="/free"></wf-input>';
    const opened = await openStep(t, field, { routes: { '/free': endless(status) } });
    await opened.form.next();
    await told(opened, '5 MB');
    await opened.form.waitForText('Try again.');
    assert.equal(await opened.form.openStep(), 'one');
  });
}

test('an error reply that never ends is refused at 5 MB, and the user can send again', async (t) => {
  const opened = await openStep(t, NAME, {
    attributes: 'ajax',
    routes: { 'POST /send': endless(422) },
  });
  await opened.form.fill('Name', 'Ada');
  await opened.form.next();
  await opened.form.submit();
  await told(opened, '5 MB');
  await opened.form.waitForText('Try again.');
  await opened.form.submit();
  assert.deepEqual((await opened.server.received('POST /send', 1)).body, { name: 'Ada' });
});

test('text of over 5 MB given to setErrors is refused by name', async (t) => {
  const opened = await openStep(t, NAME);
  await workflowOf(opened).evaluate((workflow, n) => workflow.setErrors('x'.repeat(n)), 5 * MB + 1);
  await told(opened, '5 MB');
  await opened.form.waitForText('Try again.');
});
