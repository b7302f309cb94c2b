// What comes back from a draft is what was there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { recipe } from '../support/recipe.js';
import { htmlPage, openPage, until } from '../support/page.js';
import { answersOn, draftOn, inTurn } from './order-form.js';

const persisting = (content, attributes = '') => `<form action="/send" method="post">
  <wf-workflow persist="order" ${attributes}><wf-step label="Only">${content}</wf-step></wf-workflow></form>`;

const open = (t, ...bodies) => {
  const pages = bodies.map((body) => htmlPage(body));
  return openPage(t, {
    routes: { '/': inTurn(...pages, pages.at(-1), pages.at(-1)), '/send': 'Received' },
  });
};

/** A new visit, since on a reload Firefox restores controls by itself. */
async function comeBack({ page, form, server }) {
  await page.goto(`${server.url}/?again=${server.requests.length}`);
  await form.waitForText('Start over');
}

async function posted({ form, server }) {
  await form.submit();
  await form.waitForText('Received');
  return (await server.received('POST /send')).entries.map((entry) => entry.join('=')).join(' ');
}

const LINE =
  '<template><input type="hidden" name="id"><label>Text <input name="text"></label></template>';
const LINES = [
  { id: '11', text: 'First' },
  { id: '22', text: 'Second' },
];
const GIVING = {
  "the repeat's value": (lines) =>
    persisting(`<wf-repeat name="lines" value='${JSON.stringify(lines)}'>${LINE}</wf-repeat>`),
  'default-value': (lines) =>
    persisting(
      `<wf-repeat name="lines">${LINE}</wf-repeat>`,
      `default-value='${JSON.stringify({ lines })}'`,
    ),
};

for (const [way, formOf] of Object.entries(GIVING)) {
  test(`a row from ${way} keeps its hidden id when the row before it is removed`, async (t) => {
    const opened = await open(t, formOf(LINES));
    await opened.form.click('Remove');
    await opened.page.reload();
    assert.equal(await posted(opened), 'lines[0][id]=22 lines[0][text]=Second');
  });

  test(`an edit stays with its row's id when ${way} comes back in another order`, async (t) => {
    const opened = await open(t, formOf(LINES), formOf(LINES.toReversed()));
    await opened.form.fill('Text', 'Edited');
    await comeBack(opened);
    assert.equal(
      await posted(opened),
      'lines[0][id]=11 lines[0][text]=Edited lines[1][id]=22 lines[1][text]=Second',
    );
  });

  test(`Start over brings back the rows of ${way}`, async (t) => {
    const opened = await open(t, formOf(LINES));
    await opened.form.click('Remove');
    await comeBack(opened);
    await opened.form.click('Start over');
    assert.deepEqual(await answersOn(opened.page), { lines: LINES });
  });
}

for (const [way, formOf] of Object.entries(GIVING)) {
  test(`a row that was left alone takes nothing from the record that ${way} gave before`, async (t) => {
    const withName = (lines) =>
      formOf(lines).replace('<wf-repeat', '<label>Name <input name="name"></label><wf-repeat');
    const opened = await open(t, withName(LINES), withName([{ id: '33' }]));
    await opened.form.fill('Name', 'Ada');
    await comeBack(opened);
    assert.equal(await posted(opened), 'name=Ada lines[0][id]=33 lines[0][text]=');
  });
}

const select = (...options) =>
  `<label>Pick <select name="pick">${options.map(([value, text]) => `<option value="${value}">${text}`).join('')}</select></label>`;
const boxes = (type, name, ...options) =>
  options
    .map(
      ([value, text]) =>
        `<label><input type="${type}" name="${name}" value="${value}"> ${text}</label>`,
    )
    .join('');
const BLANK = [
  ['a', 'Other'],
  ['', 'Chosen'],
  ['b', 'Last'],
];
const ALIKE = [
  ['1', 'Other'],
  ['1', 'Chosen'],
  ['1', 'Last'],
];

for (const [kind, markup] of Object.entries({
  'an option with a blank value': select(...BLANK),
  'a blank option after a blank prompt': select(['', 'Choose'], ...BLANK),
  'one of several options with the same value': select(...ALIKE),
  'a radio with a blank value': boxes('radio', 'pick', ...BLANK),
  'one of several radios with the same value': boxes('radio', 'pick', ...ALIKE),
  'one of several checkboxes with the same value': boxes('checkbox', 'pick[]', ...ALIKE),
  'a wf-option with a blank value': `<wf-choice name="pick" required>${BLANK.map(([value, text]) => `<wf-option value="${value}">${text}</wf-option>`).join('')}</wf-choice>`,
})) {
  test(`${kind} is the very one that comes back`, async (t) => {
    const opened = await open(t, persisting(markup));
    const { page, form } = opened;
    const chosen = () =>
      page
        .locator(':checked')
        .evaluateAll((all) =>
          all.map((it) => (it.matches('option') ? it : it.parentNode).textContent.trim()),
        );
    await (markup.includes('<select') ? form.select('Pick', 'Chosen') : form.choose('Chosen'));
    await comeBack(opened);
    assert.deepEqual(await chosen(), ['Chosen']);
    assert.match(await posted(opened), /^pick(\[])?=1?$/);
  });
}

const FIELDS = `<wf-input name="name" label="Name"></wf-input><input type="hidden" name="ref">
  <wf-choice name="plan" label="Plan" value="solo" options='["solo", "team", "firm"]'></wf-choice>`;
const fromQuery = (query) =>
  `${persisting(FIELDS)}<script>document.querySelector('wf-workflow').defaultValue = ${JSON.stringify(query)}</script>`;

for (const [outcome, later, plan] of [
  ['is kept when the page comes without it', {}, 'team'],
  ['gives way to another', { plan: 'firm' }, 'firm'],
]) {
  test(`a defaultValue ${outcome}`, async (t) => {
    const opened = await open(t, fromQuery({ plan: 'team', ref: 'mail' }), fromQuery(later));
    await opened.form.fill('Name', 'Ada');
    await comeBack(opened);
    await opened.form.fill('Name', 'Bo');
    await comeBack(opened);
    assert.deepEqual(await answersOn(opened.page), { name: 'Bo', ref: 'mail', plan });
    await opened.form.click('Start over');
    assert.deepEqual(await answersOn(opened.page), {
      name: '',
      ref: '',
      plan: later.plan ?? 'solo',
    });
  });
}

for (const [outcome, later, town] of [
  ['is kept when the page comes without it', '', 'Bath'],
  ['gives way to another', 'York', 'York'],
]) {
  test(`a value in the markup ${outcome}`, async (t) => {
    const formOf = (value) =>
      persisting(`<label>Name <input name="name"></label><input name="town" value="${value}">`);
    const opened = await open(t, formOf('Bath'), formOf(later));
    await opened.form.fill('Name', 'Ada');
    await comeBack(opened);
    assert.deepEqual(await answersOn(opened.page), { name: 'Ada', town });
  });
}

test('a secret that the page has filled in stays out of the draft', async (t) => {
  const secrets =
    '<input type="password" name="a" value="hush"><input name="b" data-wf-secret><input type="hidden" name="c" value="hush">';
  const { page, form } = await open(
    t,
    persisting(`<label>Name <input name="name"></label>${secrets}`, `default-value='{"b":"hush"}'`),
  );
  await form.fill('Name', 'Ada');
  assert.doesNotMatch(JSON.stringify(await draftOn(page)), /hush/);
  assert.deepEqual((await draftOn(page)).answers, { name: 'Ada' });
});

test('the storage recipe saves a draft of nearly the size limit', async (t) => {
  let stored = '';
  const opened = await openPage(t, {
    body: `${persisting('<label>Essay <textarea name="essay"></textarea></label>')}
      <script>const workflow = document.querySelector('wf-workflow'); ${recipe('Where it is kept', 0, 'drafts')}</script>`,
    routes: {
      'GET /drafts/order': () => stored,
      'PUT /drafts/order': ({ text }) => void (stored = text),
    },
  });
  for (const essay of ['short', 'é'.repeat(35_000), 'x'.repeat(990_000)]) {
    await opened.page.evaluate(
      (text) => void (document.querySelector('wf-workflow').value = { essay: text }),
      essay,
    );
    await until(() => stored.includes(essay), `a draft of ${essay.length} characters`);
  }
  await comeBack(opened);
  assert.equal(await opened.page.evaluate(() => document.forms[0].essay.value.length), 990_000);
});

test('a draft of format version 2 opens whole', async (t) => {
  const draft = readFileSync(new URL('../fixtures/draft-v2.json', import.meta.url), 'utf8');
  const { page, form, errors, warnings } = await openPage(t, {
    body: `<script>sessionStorage.order = ${JSON.stringify(draft)}</script>
      <wf-workflow persist="order" navigation="free">
        <wf-step name="all" label="All">
          <input name="user[name]"><input name="plan"><input type="hidden" name="ref"><input name="town">
          <wf-input name="budget" type="number"></wf-input><input name="phone" type="tel">
          <select name="code"><option value="+44">UK<option value="+1">US<option value="+1">Canada</select>
          ${boxes('radio', 'wrap', ['paper', 'Paper'], ['', 'None'])}
          <wf-repeat name="lines" remove-name="_destroy">${LINE}</wf-repeat>
        </wf-step>
        <wf-step name="extras" optional></wf-step><wf-step name="review"></wf-step>
      </wf-workflow>`,
  });
  await form.waitForStep('review');
  assert.deepEqual(await answersOn(page), {
    user: { name: 'Zoë' },
    plan: 'team',
    ref: 'newsletter',
    town: 'Bath',
    budget: null,
    phone: '7400 123456',
    code: '+1',
    wrap: '',
    lines: [{ id: '22', text: 'Second' }],
  });
  await form.click('All');
  const { answers, defaults, markup, removed, skipped } = JSON.parse(draft);
  const saved = await draftOn(page);
  assert.deepEqual(saved, { ...saved, answers, defaults, markup, removed, skipped });
  assert.deepEqual([errors, warnings], [[], []]);
});

/** The kit comes last, as on a page whose own scripts have run by then. */
async function openBeforeKit(t, script) {
  const html = `<!doctype html><html lang="en"><title>Late</title>
    ${persisting('<label>Phone <input name="phone" value="0123"></label>')}<script>${script}</script>`;
  const opened = await openPage(t, { html });
  const addKit = async () => {
    await opened.page.addScriptTag({ url: '/dist/wf.js' });
    await opened.form.waitForStep('step-1');
  };
  await addKit();
  await opened.form.fill('Phone', '0456');
  await opened.page.goto(`${opened.server.url}/?again`);
  return { ...opened, addKit };
}

test('a default that a mask has reformatted before the kit came gives way to the draft', async (t) => {
  const { form, addKit } = await openBeforeKit(t, "document.forms[0].phone.value = '01 23'");
  await addKit();
  assert.equal(await form.value('Phone'), '0456');
});

for (const [where, key] of [
  ['still in the field', 'End'],
  ['gone from it', 'Tab'],
]) {
  test(`text typed before the kit came wins over the draft, with the user ${where}`, async (t) => {
    const { form, addKit } = await openBeforeKit(t, '');
    await form.fill('Phone', '0789');
    await form.press(key);
    await addKit();
    assert.equal(await form.value('Phone'), '0789');
  });
}
