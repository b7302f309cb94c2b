// What the parts of dist/auto/ that few pages use do when they come after the user has begun.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest, until } from '../support/page.js';
import { formWith, openAuto, posted, settled, valueOn } from './auto-page.js';

const RETRY = 'Something went wrong. Try again.';
const TERMS = '<label><input type="checkbox" name="terms" required> Terms</label>';

const oneStep = (content = '', after = '') => `<form action="/send" method="post"><wf-workflow>
  <wf-step name="one"><wf-input name="name" label="Name"></wf-input>${content}</wf-step>
  </wf-workflow>${after}</form>`;

const untilBusy = (form) => until(() => form.isBusy());

test('a late `order` opens its first step, and drops a press in the wrong one', async (t) => {
  const town = '<wf-input name="town" label="Town"></wf-input>';
  const body = formWith('', 'order="two one"', town);
  const { page, form, server, parts, errors } = await openAuto(t, body, { slow: ['order'] });
  await form.fill('Name', 'Ada');
  await form.click('Next');
  await untilBusy(form);
  parts.mend('order');
  await settled(page);
  await form.idle();
  assert.equal(await form.openStep(), 'two');
  assert.match(await form.focused(), /Two/);
  assert.match(await form.visibleText(), /Two.*One/s);
  await form.next();
  await form.submit();
  assert.deepEqual([await posted(server), errors], [{ name: 'Ada', town: '' }, []]);
});

test('a late `order` that keeps the first step lets a press go on', async (t) => {
  const { form, parts } = await openAuto(t, formWith('', 'order="one"'), { slow: ['order'] });
  await form.fill('Name', 'Ada');
  await form.click('Next');
  await untilBusy(form);
  parts.mend('order');
  await form.waitForStep('two');
});

test('an `order` that is set after loading leaves the open step open', async (t) => {
  const { page, form } = await openAuto(t, formWith(''));
  await form.fill('Name', 'Ada');
  await page.evaluate(() => void (document.querySelector('wf-workflow').order = 'two one'));
  await until(async () => /Two.*One/s.test(await form.visibleText()));
  assert.equal(await form.openStep(), 'one');
});

test('Submit waits for the part that checks the controls outside the workflow', async (t) => {
  const { form, server, parts } = await openAuto(t, oneStep('', TERMS), { slow: ['outside'] });
  await form.click('Submit');
  await untilBusy(form);
  parts.mend('outside');
  await form.waitForText('Terms: Tick this box');
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test('a control that is added outside during the last check is checked too', async (t) => {
  const { page, form, server, parts } = await openAuto(t, oneStep(), { failing: ['outside'] });
  await page.evaluate(() => {
    const terms = Object.assign(document.createElement('input'), { name: 'terms', required: true });
    // The workflow's schema is asked about the step, and then about the whole.
    let calls = 0;
    const validate = async () => (++calls === 2 && document.forms[0].append(terms), {});
    document.querySelector('wf-workflow').schema = { '~standard': { validate } };
  });
  await form.submit();
  await form.waitForText(RETRY);
  parts.mend('outside');
  await form.submit();
  await form.waitForText('terms: Enter an answer.');
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test('another workflow in the form has its say, though it has no control', async (t) => {
  const other = '<wf-workflow id="other"><wf-step></wf-step></wf-workflow>';
  const script = `document.querySelector('#other').addEventListener('wf-validate', ({ detail }) =>
    detail.waitUntil(Promise.resolve('Not yet')));`;
  const body = oneStep('', other).replace(/<wf-input.*<\/wf-input>/, '');
  const { form, server } = await openAuto(t, body, { script });
  await form.click('Submit', { nth: 0 });
  await form.waitForText('Not yet');
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test("Enter waits for the part that finds the author's button, and then presses that", async (t) => {
  const own = '<button slot="actions" data-wf="submit" name="via" value="own">Send</button>';
  const { form, server, parts } = await openAuto(t, oneStep(own), { slow: ['buttons'] });
  await form.fill('Name', 'Ada');
  await form.press('Enter');
  await untilBusy(form);
  parts.mend('buttons');
  assert.deepEqual(await posted(server), { name: 'Ada', via: 'own' });
});

test('`disable-until-valid` marks Next once its part has come', async (t) => {
  const body = formWith('', 'disable-until-valid');
  const { form, parts } = await openAuto(t, body, { slow: ['buttons'] });
  const isMarked = async () => (await form.button('Next')).evaluate((it) => !!it.ariaDisabled);
  parts.mend('buttons');
  await until(isMarked);
  await form.fill('Name', 'Ada');
  await until(async () => !(await isMarked()));
});

test("Enter in a component's search box never sends the workflow", async (t) => {
  const script = `
    const form = document.createElement('form');
    form.append(Object.assign(document.createElement('input'), { ariaLabel: 'Search' }));
    form.onsubmit = (event) => (event.preventDefault(), (window.searched = true));
    document.querySelector('#search').attachShadow({ mode: 'open' }).append(form);`;
  const body = oneStep('<div id="search"></div>');
  const { page, form, server, parts } = await openAuto(t, body, { script, slow: ['components'] });
  await form.fill('Search', 'Ely');
  await form.press('Enter');
  await untilBusy(form);
  parts.mend('components');
  await form.idle();
  await atRest(page);
  assert.deepEqual(server.requestsTo('POST /send'), []);
  await form.press('Enter');
  await page.waitForFunction(() => window.searched);
});

test("an error's date is put in words once its part has come", async (t) => {
  const day = '<wf-input name="day" label="Day" type="date" min="2030-05-01"></wf-input>';
  const { page, form, parts } = await openAuto(t, oneStep(day), { slow: ['dates'] });
  await page.evaluate(() => {
    const input = document.querySelector('input[type=date]');
    input.focus();
    input.value = '2030-04-01';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    input.blur();
  });
  await form.waitForText('Enter 2030-05-01 or later.');
  parts.mend('dates');
  await form.waitForText('Enter May 1, 2030 or later.');
});

test('a `theme` is put on once its part has come', async (t) => {
  const { page, parts } = await openAuto(t, formWith('', 'theme="dark"'), { slow: ['themes'] });
  parts.mend('themes');
  await page.waitForFunction(
    () => getComputedStyle(document.querySelector('wf-step')).colorScheme === 'dark',
  );
});

const SHARED_NAME = `<wf-input name="other" type="checkbox" label="Other"></wf-input>
  <wf-input name="x" label="Words" show-if="!other"></wf-input>
  <wf-date name="x" label="When" show-if="other"></wf-date>`;

for (const late of ['conditions', 'wf-date']) {
  test(`a default for a name in two branches reaches its field when ${late} comes`, async (t) => {
    const body = formWith(SHARED_NAME, `default-value='{"other":true,"x":"1990-03-14"}'`);
    const { page, parts } = await openAuto(t, body, { slow: [late] });
    parts.mend(late);
    await settled(page);
    assert.deepEqual(await valueOn(page), { name: '', other: true, x: '1990-03-14' });
  });

  test(`a draft of a name in two branches opens whole when ${late} comes`, async (t) => {
    const answers = { other: true, x: { branches: { text: 'Soon', date: '1990-03-14' } } };
    const script = `sessionStorage.late = ${JSON.stringify(JSON.stringify({ version: 2, answers }))};
      document.querySelector('wf-workflow').setAttribute('persist', 'late');`;
    const { page, form, parts } = await openAuto(t, formWith(SHARED_NAME), {
      slow: [late],
      script,
    });
    await until(() => parts.fetched().includes('drafts'));
    parts.mend(late);
    await settled(page);
    assert.equal((await valueOn(page)).x, '1990-03-14');
    await form.choose('Other');
    assert.equal((await valueOn(page)).x, 'Soon');
  });
}
