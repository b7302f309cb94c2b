// Calculated answers, live attributes and endings, where they are stored, navigated or sent.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest, openPage, testInChromium, until, urlOf } from '../support/page.js';
import { recipe } from '../support/recipe.js';
import { openAuto, posted, settled, valueOn } from './auto-page.js';

const routes = { 'POST /send': 'Thanks', '/away': 'Away' };
const inForm = (steps, attributes = '', after = '') =>
  `<form action="/send" method="post"><wf-workflow ${attributes}>${steps}</wf-workflow>${after}</form>`;
const number = (name, label, attributes = '') =>
  `<wf-input type="number" name="${name}" label="${label}" ${attributes}></wf-input>`;

const PARTY = `
  <wf-step name="party" label="Party" end-if="count == 0">
    <wf-input name="host" label="Host"></wf-input>
    <wf-input name="card" label="Card" live-value="{host}"></wf-input>
    <wf-input name="badge" label="Badge" live-value="{host}"></wf-input>
    ${number('count', 'Count')}
    <wf-input name="bus" label="Bus" disabled-if="count < 2"></wf-input>
    <wf-repeat name="guests" label="Guest" live-min="{count}" live-max="{count}"><template>
      ${number('age', 'Age')}
      <wf-input name="tag" label="Tag" live-value="{host} {age}"></wf-input>
    </template></wf-repeat>
  </wf-step>
  <wf-step name="stop" label="Too young" dead-end show-if="any(age < 3 for guests)"></wf-step>
  <wf-group show-if="host"><wf-step name="pay" label="Pay" live-label="Bill for {host}">
    <wf-output name="total" label="Total" expression="sum(age * 0.1 for guests)"></wf-output>
    <wf-summary></wf-summary>
  </wf-step></wf-group>`;

const WAYS = {
  'dist/wf.js': (t, body, options) =>
    openPage(t, { body, routes: { ...routes, ...options?.routes } }),
  'dist/auto/wf.js': openAuto,
};

for (const [way, open] of Object.entries(WAYS)) {
  test(`a draft brings back what was entered, and the rest is worked out, with ${way}`, async (t) => {
    const body = inForm(PARTY, 'persist="party" history mark="optional" layout="progress"');
    const { page, form, server, errors, warnings } = await open(t, body);
    await settled(page);
    await form.fill('Host', 'Al');
    await form.fill('Badge', '');
    await form.fill('Count', '2');
    await form.fill('Bus', 'Yes');
    await form.fill('Age', '11');
    await form.fill('Age', '22', { nth: 1 });
    await form.fill('Count', '1');
    await form.next();
    const draft = await page.evaluate(() => sessionStorage.getItem('party'));
    assert.ok(draft.includes('"Yes"') && !draft.includes('total'), draft);

    await page.reload();
    await form.waitForText('Total 1.1');
    await form.waitForText('Bill for Al');
    await page.goBack();
    await form.waitForStep('party');
    await form.fill('Host', 'Bo');
    await form.fill('Count', '2');
    await form.next();
    await form.submit();
    assert.equal(
      decodeURIComponent((await server.received('POST /send')).text),
      'host=Bo&card=Bo&badge=&count=2&bus=Yes&guests[0][age]=11&guests[0][tag]=Bo+11' +
        '&guests[1][age]=22&guests[1][tag]=Bo+22&total=3.3',
    );
    assert.deepEqual([errors, warnings], [[], []]);
  });
}

const KEPT = `<wf-step>
  <wf-input name="on" type="checkbox" label="On" checked></wf-input>
  <wf-input name="home" label="Home" value="b"></wf-input>
  <wf-choice name="city" label="City" src="/cities?on={on}" live-value="{home}"></wf-choice>
  <wf-choice name="near" label="Near" appearance="select" src="/cities?on={on}" live-value="{home}"></wf-choice>
  <wf-choice name="post" label="Post" appearance="select"><wf-option disabled-if="not on">Fast</wf-option></wf-choice>
  <wf-choice name="wrap" label="Wrap" appearance="select"><wf-option show-if="on">Gift</wf-option></wf-choice>
  ${number('price', 'Price', 'show-if="on"')}
  <wf-output name="price" expression="10" show-if="not on"></wf-output>
  <wf-input name="day" label="Day" live-value="{1 + 1}"></wf-input></wf-step>`;

for (const [way, open] of Object.entries(WAYS)) {
  test(`a draft keeps what waits for an option or shares an output's name, with ${way}`, async (t) => {
    const { page, form } = await open(t, inForm(KEPT, 'persist="kept"'), {
      routes: { '/cities': ['a', 'b', 'c'] },
    });
    const comesTo = async (expected) => {
      const has = (value) => Object.entries(expected).every(([key, it]) => value[key] === it);
      await until(
        async () => has(await valueOn(page)),
        async () => JSON.stringify(await valueOn(page)),
      );
    };
    await comesTo({ city: 'b', near: 'b', day: '2' });
    await form.choose('a');
    await form.select('Post', 'Fast');
    await form.select('Wrap', 'Gift');
    await form.fill('Price', '7');
    await form.choose('On');
    await comesTo({ city: 'a', near: 'b', post: null, wrap: null, price: 10 });
    await form.fill('Home', 'c');
    await comesTo({ city: 'a', near: 'c' });
    await page.reload();
    await comesTo({ on: false, city: 'a', near: 'c', price: 10 });
    await form.choose('On');
    await comesTo({ city: 'a', near: 'c', post: 'Fast', wrap: 'Gift', price: 7 });
  });
}

test('a default and a total that come with late parts fire no wf-change', async (t) => {
  const fields = `<wf-input name="a" live-value="{abs(-1)}"></wf-input>
    <wf-output name="b" expression="a + 1"></wf-output>`;
  const script = `window.heard = []; addEventListener('wf-change', ({ detail }) => heard.push(detail));`;
  const { page, parts } = await openAuto(t, inForm(`<wf-step>${fields}</wf-step>`), {
    script,
    slow: ['functions'],
  });
  await until(() => page.evaluate(() => !!customElements.get('wf-output')));
  parts.mend('functions');
  await settled(page);
  assert.deepEqual(
    [await valueOn(page), await page.evaluate(() => window.heard)],
    [{ a: '1', b: 2 }, []],
  );
});

test('a draft keeps an answered row that live-min no longer asks for', async (t) => {
  const rows = PARTY.replace(' live-max="{count}"', '');
  const { page, form } = await openPage(t, { body: inForm(rows, 'persist="party"') });
  await form.fill('Count', '3');
  await form.fill('Age', '22', { nth: 1 });
  await form.fill('Count', '1');
  await page.reload();
  assert.deepEqual(
    (await valueOn(page)).guests.map(({ age }) => age),
    [null, 22],
  );
});

test("a link's step that a key puts on the path does not open under the user's hands", async (t) => {
  const steps = `<wf-step name="one">${number('count', 'Count')}
      <wf-repeat name="rows" live-min="{count}"><template><input name="a"></template></wf-repeat></wf-step>
    <wf-step name="two" show-if="rows.length > 1"></wf-step>`;
  const { form } = await openPage(t, { body: inForm(steps, 'history'), path: '/?step=two' });
  await form.fill('Count', '2');
  assert.deepEqual([await form.openStep(), await form.focused()], ['one', 'Count']);
});

test('Forward does not pass an ending that has come since', async (t) => {
  const { page, form } = await openPage(t, { body: inForm(PARTY, 'history'), routes });
  await form.fill('Host', 'Al');
  await form.next();
  await page.goBack();
  await form.fill('Count', '0');
  await page.goForward();
  await until(async () => !(await urlOf(page)).includes('step=pay'));
  assert.deepEqual([await form.openStep(), (await form.buttons()).at(-1)], ['party', 'Submit']);
});

testInChromium("the manual's examples work as it says", async (t) => {
  const stay = recipe('Calculations, live wording and endings', 0, 'logic');
  const body = `<form action="/send" method="post">${stay}</form>`;
  const { page, form, server, errors, warnings } = await openPage(t, { body, routes });
  const give = (value) =>
    page.evaluate((it) => void (document.querySelector('wf-workflow').value = it), value);
  await give({ name: 'Al', born: '1990-01-01', start: '2999-02-27', end: '2999-02-27' });
  await form.next();
  await form.submit();
  assert.equal(await form.description('Leave'), 'Enter February 28, 2999 or later.');
  await give({ end: '2999-03-01', invoice: true });
  await form.next();
  await form.submit();
  const { total, payer } = await posted(server);
  assert.deepEqual([total, payer, errors, warnings], ['160', 'Al', [], []]);

  const rows = await openPage(t, {
    body: inForm(`<wf-step>${recipe('Rows', 0, 'logic')}</wf-step>`),
  });
  assert.equal((await valueOn(rows.page)).guests.length, 1);
  await rows.form.fill('How many guests?', '900');
  assert.equal((await valueOn(rows.page)).guests.length, 8);
});

const GATED = `
  <wf-step name="age" label="Your age">${number('age', 'Age', 'value="9"')}</wf-step>
  <wf-step name="stop" label="Stop" dead-end show-if="age < 18">
    <wf-input name="email" label="Email"></wf-input>
  </wf-step>
  <wf-step name="apply" label="Apply"></wf-step>`;
const BARRED = 'You cannot continue with these answers.';

for (const sending of ['', 'ajax']) {
  test(`a dead end lets nothing out by any door, ${sending || 'natively'}`, async (t) => {
    const buttons = '<button>Send</button><button formnovalidate>Save</button>';
    const { page, form, server } = await openPage(t, {
      body: inForm(GATED, `history persist="a" ${sending}`, buttons),
      routes,
      path: '/?step=apply',
    });
    assert.equal(await form.openStep(), 'age');
    assert.ok(!(await form.buttons()).join().includes('Apply'));
    const doors = [
      async () => {
        await form.click('Stop');
        await form.fill('Email', 'a');
        await form.press('Enter');
      },
      () => form.click('Send'),
      () => form.click('Save'),
      () => page.evaluate(() => document.forms[0].requestSubmit()),
      () => page.reload().then(() => form.click('Send')),
    ];
    for (const door of doors) {
      await door();
      await form.waitForText(BARRED);
      assert.equal(await form.openStep(), 'stop');
      // An edit takes the message away, so that the next door has to bring its own.
      await form.fill('Email', 'b');
      assert.ok(!(await form.visibleText()).includes(BARRED));
    }
    await atRest(page);
    assert.deepEqual(server.requestsTo('POST /send'), []);

    await form.back();
    await form.fill('Age', '30');
    await form.click('Send');
    assert.deepEqual((await server.received('POST /send')).body, { age: '30' });
  });
}

for (const part of ['endings', 'functions']) {
  test(`nothing is sent without the part ${part}, and it is followed once it has come`, async (t) => {
    const save = '<button formnovalidate>Save</button>';
    const body = inForm(GATED.replace('age < 18', 'abs(age) < 18'), '', save);
    const { page, form, server, parts } = await openAuto(t, body, { failing: [part] });
    await settled(page);
    await form.click('Save');
    await form.waitForText('Try again');
    assert.equal(await page.evaluate(() => document.querySelector('wf-workflow').submit()), false);
    parts.mend(part);
    await form.next();
    assert.deepEqual([await form.openStep(), server.requestsTo('POST /send')], ['stop', []]);
    assert.deepEqual(await valueOn(page), { age: 9, email: '' });
  });
}

test("a later script's function counts, with no error before it", async (t) => {
  const body = inForm('<wf-step><wf-output name="n" expression="twice(2)"></wf-output></wf-step>');
  const script = `import { defineFunction } from '/static/kit/wf.js';
    defineFunction('twice', (n) => n * 2);`;
  const { form, server, errors } = await openAuto(t, body, { script });
  await form.submit();
  assert.deepEqual([await posted(server), errors], [{ n: '4' }, []]);
});

test('ASP.NET is told that a calculated number is written plainly', async (t) => {
  const token = '<input type="hidden" name="__RequestVerificationToken" value="t">';
  const outputs = `<wf-step><wf-output name="n" expression="5 / 2"></wf-output>
    <wf-output name="words" expression="'a'"></wf-output></wf-step>`;
  const { form, server } = await openPage(t, { body: inForm(outputs, '', token), routes });
  await form.submit();
  assert.equal((await posted(server)).__Invariant, 'n');
});

const LEAVING = `<wf-step>
  <wf-input name="name" label="Name" value="Al"></wf-input>
  <wf-input name="secret" type="password" label="Secret"></wf-input>
  <wf-output name="copy" expression="name"></wf-output></wf-step>`;

/** The drivers of the other engines answer the browser's question themselves. */
const wouldAsk = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('confirm-leave asks while a change is unsent, and not after a reset or once sent', async (t) => {
  const replies = [Response.json({ errors: { name: ['Taken'] } }, { status: 422 }), {}];
  const { page, form } = await openPage(t, {
    body: inForm(LEAVING, 'confirm-leave ajax'),
    routes: { 'POST /send': () => replies.shift() },
  });
  const asked = [await wouldAsk(page)];
  for (const act of [
    () => form.fill('Name', 'Bo'),
    () => form.fill('Name', 'Al'),
    () => form.type('x'),
    () => page.evaluate(() => document.forms[0].reset()),
    () => form.fill('Name', 'Bo').then(() => form.submit()),
    () => form.fill('Name', 'Cy').then(() => form.submit()),
  ]) {
    await act();
    asked.push(await wouldAsk(page));
  }
  assert.deepEqual(asked, [false, true, false, true, false, true, false]);
});

test('confirm-leave asks only for what the draft lacks', async (t) => {
  const { page, form } = await openPage(t, { body: inForm(LEAVING, 'confirm-leave persist="a"') });
  await form.fill('Name', 'Bo');
  assert.equal(await wouldAsk(page), false);
  await page.reload();
  await form.fill('Secret', 'x');
  assert.equal(await wouldAsk(page), true);
  await form.fill('Secret', '');
  assert.equal(await wouldAsk(page), false);
  await page.evaluate(() => {
    document.querySelector('wf-workflow').storage = {
      getItem: () => null,
      setItem: () => Promise.reject(new Error('Offline')),
    };
  });
  await form.fill('Name', 'Cy');
  assert.equal(await wouldAsk(page), true);
});

for (const button of ['Submit', 'Save']) {
  testInChromium(`the browser asks before a link is followed, and not at ${button}`, async (t) => {
    const after = '<a href="/away">Away</a><button formnovalidate>Save</button>';
    const body = inForm(LEAVING, 'confirm-leave', after);
    const { page, form, server } = await openPage(t, { body, routes });
    const dialogs = [];
    page.on('dialog', (dialog) => dialogs.push(dialog.type()) && dialog.dismiss());
    await form.fill('Name', 'Bo');
    await form.click('Away');
    await until(() => dialogs.length);
    await form.click(button);
    assert.deepEqual([(await posted(server)).name, dialogs], ['Bo', ['beforeunload']]);
  });
}
