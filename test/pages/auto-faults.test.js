// A part of dist/auto/ that is slow or fails: no rule is skipped, and no answer is lost.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest, until } from '../support/page.js';
import { formWith, openAuto, PLAN, posted, settled, valueOn } from './auto-page.js';
import { draftOn } from './order-form.js';

const RETRY = 'Something went wrong. Try again.';

const storing = (draft) =>
  `sessionStorage.order = ${JSON.stringify(JSON.stringify({ version: 2, ...draft }))};`;

/** Each breaks a rule that only its part knows of. */
const RULES = [
  ['wf-choice', PLAN, 'Choose an option.'],
  [
    'conditions',
    '<wf-input name="a" label="Age" required-if="name"></wf-input>',
    'Enter an answer.',
  ],
  ['checks', '<wf-input name="a" label="Age" value="1" remote="/check"></wf-input>', 'Too young'],
  [
    'numbers',
    '<wf-input name="a" label="Age" type="number" value="1" min="18"></wf-input>',
    'Enter 18 or more.',
  ],
  [
    'wf-repeat',
    '<wf-repeat name="a"><template><wf-input name="b" label="Age" required></wf-input></template></wf-repeat>',
    'Enter an answer.',
  ],
];
const routes = { '/check': Response.json('Too young') };

for (const [part, markup, message] of RULES) {
  test(`Next waits for ${part}, and then holds to its rule`, async (t) => {
    const { form, parts } = await openAuto(t, formWith(markup), { slow: [part], routes });
    await form.fill('Name', 'Ada');
    await form.click('Next');
    await until(() => form.isBusy());
    parts.mend(part);
    await form.waitForText(message);
    assert.deepEqual([await form.openStep(), await form.value('Name')], ['one', 'Ada']);
  });

  test(`Next refuses while ${part} fails, and fetches it anew at each press`, async (t) => {
    const { page, form, parts } = await openAuto(t, formWith(markup), { failing: [part], routes });
    await settled(page);
    await form.fill('Name', 'Ada');
    await form.next();
    await form.waitForText(RETRY);
    parts.mend(part);
    await form.next();
    await form.waitForText(message);
    assert.equal(parts.fetched().filter((name) => name === part).length, 3);
    assert.deepEqual([await form.openStep(), await form.value('Name')], ['one', 'Ada']);
    assert.ok(!(await form.visibleText()).includes(RETRY));
  });
}

test('a press that has waited goes on by itself', async (t) => {
  const { form, parts } = await openAuto(t, formWith('', '', PLAN), { slow: ['wf-choice'] });
  await form.fill('Name', 'Ada');
  await form.click('Next');
  await until(() => form.isBusy());
  parts.mend('wf-choice');
  await form.waitForStep('two');
});

test('a file that several parts share is fetched anew too', async (t) => {
  const failing = Array.from({ length: 36 }, (_, number) => `shared-${number.toString(36)}`);
  const { form, parts } = await openAuto(t, formWith(PLAN), { failing });
  await form.fill('Name', 'Ada');
  await form.next();
  await form.waitForText(RETRY);
  failing.forEach(parts.mend);
  await form.next();
  await form.waitForText('Choose an option.');
});

test('a part that hangs is given up at the timeout, and asked for again', async (t) => {
  const { page, form, parts } = await openAuto(t, formWith(PLAN, 'timeout="200"'), {
    slow: ['wf-choice'],
  });
  await form.fill('Name', 'Ada');
  await form.next();
  await form.waitForText(RETRY);
  parts.abandon('wf-choice');
  await page.evaluate(() => (document.querySelector('wf-workflow').timeout = 20_000));
  await form.next();
  await form.waitForText('Choose an option.');
});

test('nothing gets past a missing part by another door', async (t) => {
  const { page, form, server } = await openAuto(t, `${formWith(PLAN)}`, { failing: ['wf-choice'] });
  await form.fill('Name', 'Ada');
  await form.press('Enter');
  await form.waitForText(RETRY);
  const results = await page.evaluate(async () => {
    const workflow = document.querySelector('wf-workflow');
    return [await workflow.goTo('two'), await workflow.validate(), await workflow.submit()];
  });
  await page.evaluate(() => document.querySelector('form').requestSubmit());
  await atRest(page);
  await form.idle();
  assert.deepEqual([results, await form.openStep()], [[false, false, false], 'one']);
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test('a link to a later step opens it only once the rules before it are known', async (t) => {
  const body = formWith(PLAN, 'history').replace('label="Name"', 'label="Name" value="Ada"');
  const { page, form, parts } = await openAuto(t, body, {
    slow: ['wf-choice'],
    path: '/?step=two',
  });
  await until(() => parts.fetched().includes('history'));
  parts.mend('wf-choice');
  await settled(page);
  assert.equal(await form.openStep(), 'one');
});

test('Submit waits for `ajax`, and does not post the page in its place', async (t) => {
  const { form, server, parts } = await openAuto(
    t,
    formWith('', 'ajax').replace(/<wf-step name="two".*/, ''),
    {
      slow: ['ajax'],
      routes: { 'POST /send': {} },
    },
  );
  await form.fill('Name', 'Ada');
  await form.click('Submit');
  await until(() => form.isBusy());
  parts.mend('ajax');
  await form.waitForText('Thank you');
  assert.equal((await server.received('POST /send')).headers.accept, 'application/json');
});

test("a number that is typed before its part has come is read in the page's language", async (t) => {
  const sum = '<wf-input name="sum" label="Summe" type="number" value="7"></wf-input>';
  const { page, form, server, parts } = await openAuto(t, formWith(sum), {
    slow: ['numbers'],
    lang: 'de',
  });
  await form.fill('Name', 'Ada');
  await form.fill('Summe', '1.50');
  parts.mend('numbers');
  await settled(page);
  await form.type('0');
  await form.next();
  await form.submit();
  assert.deepEqual(await posted(server), { name: 'Ada', sum: '1500' });
});

test('what is typed before drafts have come is kept, and joins the stored draft', async (t) => {
  const script = storing({ step: 'one', answers: { name: 'Old', town: 'Ely' } });
  const town = '<wf-input name="town" label="Town"></wf-input>';
  const { page, form, parts } = await openAuto(t, formWith(town, 'persist="order"'), {
    slow: ['drafts'],
    script,
  });
  await form.fill('Name', 'Ada');
  parts.mend('drafts');
  await settled(page);
  const answers = { name: 'Ada', town: 'Ely' };
  assert.deepEqual([await valueOn(page), (await draftOn(page)).answers], [answers, answers]);
});

test('a draft keeps the answer of a field whose part has failed', async (t) => {
  const script = storing({ step: 'one', answers: { plan: 'team' } });
  const { page, form, parts } = await openAuto(t, formWith(PLAN, 'persist="order"'), {
    failing: ['wf-choice'],
    script,
  });
  await settled(page);
  await form.fill('Name', 'Ada');
  assert.deepEqual((await draftOn(page)).answers, { plan: 'team', name: 'Ada' });
  parts.mend('wf-choice');
  await form.next();
  await form.waitForStep('two');
  assert.deepEqual(await valueOn(page), { name: 'Ada', plan: 'team' });
});

test('what the page has sent by itself counts as sent, though `checks` fails', async (t) => {
  const script = `document.addEventListener('wf-submit', (event) => {
    event.preventDefault();
    event.detail.waitUntil(fetch('/send', { method: 'post' }));
  });`;
  const { form, server } = await openAuto(t, formWith(''), { failing: ['checks'], script });
  await form.fill('Name', 'Ada');
  await form.next();
  await form.submit();
  await form.waitForText('Thank you');
  assert.equal(server.requestsTo('POST /send').length, 1);
});

test("a draft wins over a choice's default, and opens its step, though the options come last", async (t) => {
  const script = storing({ step: 'two', answers: { name: 'Ada', plan: 'team' } });
  const body = formWith(PLAN.replace('required', 'value="solo"'), 'persist="order"');
  const { page, form, parts } = await openAuto(t, body, { slow: ['drafts', 'wf-option'], script });
  await until(() => page.evaluate(() => !!customElements.get('wf-choice')));
  parts.mend('wf-option');
  await until(async () => (await valueOn(page)).plan === 'solo');
  parts.mend('drafts');
  await form.waitForStep('two');
  assert.deepEqual(await valueOn(page), { name: 'Ada', plan: 'team' });
});

test("a draft keeps a widget's hidden answer while the part for widgets is slow", async (t) => {
  const script = storing({ step: 'one', answers: { story: 'Once' } });
  const editor = '<input type="hidden" id="story" name="story"><div input="story"></div>';
  const { page, parts } = await openAuto(t, formWith(editor, 'persist="order"'), {
    slow: ['widgets'],
    script,
  });
  await until(() => parts.fetched().includes('drafts'));
  await atRest(page);
  parts.mend('widgets');
  await settled(page);
  assert.equal((await valueOn(page)).story, 'Once');
});

test("another kit's control outside the workflow holds Submit back", async (t) => {
  const script = `customElements.define('x-terms', class extends HTMLElement {
    static formAssociated = true;
    constructor() { super(); this.attachInternals().setValidity({ valueMissing: true }, 'Agree'); }
  });`;
  const body = formWith('').replace('</form>', '<x-terms name="terms"></x-terms></form>');
  const { form, server } = await openAuto(t, body, { script });
  await form.fill('Name', 'Ada');
  await form.next();
  await form.submit();
  await form.waitForText('Check this answer.');
  assert.deepEqual(server.requestsTo('POST /send'), []);
});
