// Where the types of question meet the rest of the kit, and the browser's own form.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../../support/page.js';
import { answersOn } from '../order-form.js';

const routes = { 'POST /send': 'Thanks' };
const inForm = (content) => `<form action="/send" method="post">${content}</form>`;
const inStep = (content, attributes = '') =>
  inForm(`<wf-workflow ${attributes}><wf-step label="All">${content}</wf-step></wf-workflow>`);

test('Back never puts a row’s date or number in another question', async (t) => {
  const pair = (name) => `<wf-date name="${name}"></wf-date>
    <wf-input name="${name}-count" label="Count" type="number"></wf-input>`;
  const body = inStep(`<input name="a"><input name="b">
    <wf-repeat name="rows"><template>${pair('born')}</template></wf-repeat>${pair('start')}`);
  // An unload listener keeps the page out of the back-forward cache.
  const html = htmlPage(body, { head: '<script>addEventListener("unload", () => {})</script>' });
  const { page, form } = await openPage(t, { html, routes });
  await form.click('Add another');
  for (const nth of [0, 1, 2]) {
    for (const label of ['Day', 'Month', 'Count']) await form.fill(label, nth + 1, { nth });
    await form.fill('Year', 2001 + nth, { nth });
  }
  await form.submit();
  await form.waitForText('Thanks');
  await page.goBack();
  await form.waitForStep('step-1');
  const answers = await answersOn(page);
  assert.ok(['2003-03-03', ''].includes(answers.start), answers.start);
  assert.ok([3, null].includes(answers['start-count']), `${answers['start-count']}`);
});

test('a form with no workflow holds back text that is over its limit', async (t) => {
  const { form, page, server } = await openPage(t, {
    body: inForm(`<wf-input name="code" label="Code" maxlength="3" counter></wf-input>
      <wf-input name="note" label="Note" max-words="2"></wf-input><button>Send</button>`),
    routes,
  });
  const faults = () =>
    page.evaluate(() => [...document.forms[0].elements].map((it) => it.validationMessage));
  await form.fill('Code', 'abcd');
  await form.fill('Note', 'a b c');
  assert.deepEqual(await faults(), ['Use at most 3 characters.', 'Use at most 2 words.', '']);
  await form.fill('Code', 'abc');
  await form.fill('Note', 'a b');
  await form.click('Send');
  assert.deepEqual((await server.received('POST /send')).body, { code: 'abc', note: 'a b' });
});

test('a ranking in a shadow root is posted as a list', async (t) => {
  const { form, server } = await openPage(t, {
    body: inStep(`<div><template shadowrootmode="open"><wf-ranking name="r" value='["b"]'>
      <wf-option>a</wf-option><wf-option>b</wf-option></wf-ranking></template></div>`),
    routes,
  });
  await form.submit();
  assert.deepEqual((await server.received('POST /send')).body, { 'r[]': ['b', 'a'] });
});

test('a matrix keeps an exclusive column that a script gives with others, and refuses it', async (t) => {
  const { page, form } = await openPage(t, {
    body: inStep(`<wf-matrix name="m" multiple><wf-row name="a">Door</wf-row>
      <wf-option>Red</wf-option><wf-option exclusive>None</wf-option></wf-matrix>`),
  });
  const value = { m: { a: ['Red', 'None'] } };
  await page.$eval('wf-workflow', (workflow, value) => void (workflow.value = value), value);
  await form.submit();
  await form.waitForText('Door: Choose “None” or other options, not both.');
  assert.deepEqual(await answersOn(page), value);
});

test('a required file field says so by its mark', async (t) => {
  const { page } = await openPage(t, {
    body: inStep(
      '<wf-file name="f" label="Visa" upload="/up" required></wf-file>',
      'mark="required"',
    ),
  });
  assert.equal(await page.getAttribute('[part=label] [role=img]', 'aria-label'), 'required');
});

test('each row has the options that a framework has set on a choice in its template', async (t) => {
  const { page, form } = await openPage(t, { body: inStep('') });
  await page.$eval('wf-step', (step) => {
    const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const repeat = create('wf-repeat', { name: 'rows' });
    repeat
      .appendChild(create('template'))
      .append(create('wf-choice', { name: 'c', options: ['Red'] }));
    step.append(repeat);
  });
  await form.choose('Red');
  assert.deepEqual(await answersOn(page), { rows: [{ c: 'Red' }] });
});
