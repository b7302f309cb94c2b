import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { until, urlOf } from '../support/page.js';
import { formWith, openAuto, PLAN, posted, settled, valueOn } from './auto-page.js';
import { refusal } from './order-form.js';

test('a form of inputs and bare controls is checked and sent with one file', async (t) => {
  const bare = '<label>Note <input name="note" required></label>';
  const token = '<input type="hidden" name="token" value="1">';
  const body = formWith('', '', bare).replace('</form>', `${token}</form>`);
  const { form, server, parts, errors } = await openAuto(t, body, { query: '?v=2' });
  await form.next();
  assert.equal(await form.description('Name'), 'Enter an answer.');
  await form.fill('Name', 'Ada');
  await form.next();
  await form.submit();
  await form.waitForText('Note: Enter an answer.');
  await form.fill('Note', 'Hi');
  await form.submit();
  assert.deepEqual(await posted(server), { name: 'Ada', note: 'Hi', token: '1' });
  assert.deepEqual([parts.files(), errors], [['wf'], []]);
});

const LOGIC = ['conditions', 'form-data'];
const OPTIONS = ['option-styles', 'wf-choice', 'wf-option'];
const NEEDS = [
  [formWith(PLAN), OPTIONS],
  [formWith('<wf-input name="a" show-if="name"></wf-input>'), LOGIC],
  [formWith('<wf-input name="a" remote="/check"></wf-input>'), ['checks']],
  [formWith('<wf-input name="a" type="number"></wf-input>'), ['form-data', 'numbers']],
  [formWith('<wf-input name="a" type="checkbox"></wf-input>'), ['option-styles']],
  [formWith('<wf-output expression="name"></wf-output>'), [...LOGIC, 'wf-output']],
  [formWith('<wf-input name="a" show-if="name and (1 or 2)"></wf-input>'), LOGIC],
  [formWith('<wf-input name="a" disabled-if="abs (name)"></wf-input>'), [...LOGIC, 'functions']],
  [formWith('<wf-input name="a" live-hint="{name}"></wf-input>'), [...LOGIC, 'live']],
  [
    formWith('', 'mark="optional" confirm-leave layout="progress"'),
    ['confirm-leave', 'layouts', 'marks'],
  ],
  [formWith('<wf-group></wf-group>'), ['wf-group']],
  [
    formWith(`<wf-repeat name="a" min="0"><template>${PLAN}</template></wf-repeat>`),
    [...OPTIONS, 'wf-repeat'],
  ],
  [
    formWith('', 'ajax history persist="a" layout="vertical"'),
    ['ajax', 'drafts', 'history', 'layouts'],
  ],
  [formWith('', 'order="two" theme="dark" disable-until-valid'), ['buttons', 'order', 'themes']],
  [formWith('<button data-wf="next">On</button>'), ['buttons']],
  [formWith('<wf-input name="a" type="datetime-local"></wf-input>'), ['dates']],
  [formWith('').replace('</form>', '<input name="a"></form>'), ['outside']],
  [`<div lang="pt-BR">${formWith('')}</div>`, ['languages', 'pt']],
];

for (const [body, needed] of NEEDS) {
  test(`markup that needs ${needed.join(', ')} fetches just that`, async (t) => {
    const { page, parts, errors } = await openAuto(t, body);
    await settled(page);
    assert.deepEqual([parts.fetched(), errors], [needed, []]);
  });
}

test('every part runs, and the global has every element', async (t) => {
  const tags = readdirSync(new URL('../../src/elements', import.meta.url)).filter(
    (it) => it !== 'shared',
  );
  const body = formWith(
    `${PLAN}<wf-group><wf-output expression="abs(1)" live-label="{name}"></wf-output></wf-group><my-part></my-part>
     <wf-repeat name="a"><template><wf-input name="b" type="number"></wf-input></template></wf-repeat>
     <wf-date name="d"></wf-date><wf-file name="file" upload="/uploads"></wf-file>
     <wf-ranking name="k"><wf-option>A</wf-option></wf-ranking>
     <wf-rating name="r"></wf-rating><wf-matrix name="m"><wf-row name="a"></wf-row></wf-matrix>
     <wf-input type="password" reveal max-words="9" prefix-text="#"><b slot="label">Key</b></wf-input>
     <wf-choice shuffle></wf-choice>
     <wf-choice name="s" appearance="search"></wf-choice>
     <textarea></textarea><p input="none"></p><input type="file">`,
    `ajax history persist="a" layout="vertical" steps="[]" order="one" theme="dark" errors="{}"
     mark="optional" confirm-leave`,
    '<wf-summary></wf-summary>',
  )
    .replace('name="two"', 'name="two" dead-end')
    .replace('</form>', '<input name="c"></form>');
  const script = `window.Alpine = {}; Wf.useJQuery(Object.assign(() => {}, { event: { special: {} } }));`;
  const { page, parts, errors } = await openAuto(t, body, { script });
  await settled(page);
  const features = readdirSync(new URL('../../src/features', import.meta.url));
  await until(() => features.every((name) => parts.fetched().includes(name)));
  await settled(page);
  const classes = await page.evaluate(() =>
    Object.values(Wf).flatMap((value) => customElements.getName(value) ?? []),
  );
  assert.deepEqual([classes.sort(), errors], [tags.map((tag) => `wf-${tag}`), []]);
});

test('the parts are fetched side by side', async (t) => {
  const slow = [...OPTIONS, ...LOGIC, 'de', 'languages'];
  const { parts } = await openAuto(t, formWith(PLAN.replace('required', 'show-if="name"')), {
    slow: ['wf-choice', 'wf-option', 'conditions'],
    lang: 'de',
  });
  await until(() => parts.fetched().length === slow.length);
  assert.deepEqual(parts.fetched(), slow.sort());
});

test('markup and properties that come later fetch their parts', async (t) => {
  const { page, form, server, parts, errors } = await openAuto(t, formWith(''));
  await form.fill('Name', 'Ada');
  await page.evaluate(() => {
    const choice = Object.assign(document.createElement('wf-choice'), { options: ['Red', 'Blue'] });
    for (const [name, value] of [
      ['name', 'colour'],
      ['label', 'Colour'],
      ['required', ''],
    ])
      choice.setAttribute(name, value);
    document.querySelector('wf-step').append(choice);
    document.querySelector('wf-workflow').history = true;
  });
  // A click could miss, as the choice moves Next when it comes.
  await form.press('Enter');
  await form.waitForText('Choose an option.');
  await form.choose('Blue');
  await form.next();
  assert.match(await urlOf(page), /step=two/);
  await form.submit();
  assert.deepEqual(await posted(server), { name: 'Ada', colour: 'Blue' });
  assert.deepEqual([parts.fetched(), errors], [['history', 'option-styles', 'wf-choice'], []]);
});

test('a whole form that comes later works, and so does an element that stands alone', async (t) => {
  const body = `<template>${formWith(PLAN, 'id="late"')}</template><p></p>`;
  const { page, form } = await openAuto(t, body);
  await page.evaluate(() => {
    const output = Object.assign(document.createElement('wf-output'), {
      for: 'late',
      expression: "plan + '!'",
    });
    document.querySelector('main').append(document.querySelector('template').content, output);
  });
  await form.choose('My team');
  await form.waitForText('team!');
});

test("a validator, a listener's refusal and a server's errors each find their part", async (t) => {
  const script = `
    import { defineValidator } from '/static/kit/wf.js';
    defineValidator('free', (value) => value !== 'taken' || 'Taken');
    document.addEventListener('wf-validate', ({ detail }) => {
      if (detail.value.name === 'Eve') detail.waitUntil(Promise.reject({ name: 'Not you' }));
    });`;
  const { page, form, errors } = await openAuto(t, formWith(''), { script });
  await form.fill('Name', 'Eve');
  await form.next();
  await form.waitForText('Not you');
  await page.evaluate(() => (document.querySelector('wf-input').validator = 'free'));
  await form.fill('Name', 'taken');
  await form.next();
  await form.waitForText('Taken');
  await form.fill('Name', 'Ada');
  await form.next();
  await page.evaluate(() =>
    document.querySelector('wf-workflow').setErrors({ name: ['Too short'] }),
  );
  await form.waitForText('Too short');
  assert.deepEqual([await form.openStep(), errors], ['one', []]);
});

test('a draft comes back with its step, and `ajax` shows what the server refuses', async (t) => {
  const { page, form } = await openAuto(t, formWith(PLAN, 'persist="a" ajax'), {
    routes: { 'POST /send': refusal({ plan: ['Sold out'] }) },
  });
  await form.fill('Name', 'Ada');
  await form.choose('My team');
  await form.next();
  await page.reload();
  await form.waitForStep('two');
  assert.deepEqual(await valueOn(page), { name: 'Ada', plan: 'team' });
  await form.submit();
  await form.waitForText('Sold out');
});

test("the page's language is fetched, and its own wording wins", async (t) => {
  const script = `Wf.defineLocale('de', { next: 'Los' });`;
  const { form } = await openAuto(t, formWith(''), { script, lang: 'de-AT' });
  await form.next();
  await form.waitForText('Füllen Sie dieses Feld aus.');
  assert.ok((await form.buttons()).includes('Los'));
});

test('errors that come with the page are shown, on their step', async (t) => {
  const town = '<wf-input name="town" label="Town"></wf-input>';
  const { form } = await openAuto(t, formWith('', `errors='{"town":["Unknown town"]}'`, town));
  await form.waitForText('Unknown town');
  assert.equal(await form.openStep(), 'two');
});
