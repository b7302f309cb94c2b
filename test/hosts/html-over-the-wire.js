// One server-rendered form for htmx and Turbo, with made, wrapped and bare controls.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { answersOf, assertQuietConsole, eventually, pathOf } from './app-page.js';

export const folders = { '/lib/': fileURLToPath(new URL('node_modules', import.meta.url)) };

/** The options are what a server might render differently the next time. */
export const workflow = ({
  token = 'one',
  city = '',
  error = '',
  field = '',
  step = '',
  current = '',
} = {}) => `
  <wf-workflow${current && ` current="${current}"`}>
    ${step}
    <wf-step name="made" label="Made">
      ${field}
      <wf-input name="email" type="email" label="Email" hint="For the receipt" required
        ${error && `error="${error}"`}></wf-input>
      <wf-input name="age" type="number" label="Age"></wf-input>
      <wf-input name="news" type="checkbox" label="Newsletter"></wf-input>
      <wf-choice name="plan" label="Plan">
        <wf-option value="solo" checked>Just me</wf-option>
        <wf-option value="team">My team</wf-option>
      </wf-choice>
      <wf-choice name="topics" label="Topics" multiple options='["art", "maths"]'></wf-choice>
      <wf-choice name="size" label="Size" appearance="select" options='["S", "L"]'></wf-choice>
    </wf-step>
    <wf-step name="theirs" label="Theirs">
      <wf-input hint="As on your card">
        <label for="name">Name</label><input id="name" name="name" minlength="2">
      </wf-input>
      <wf-choice name="ship" label="Shipping">
        <label><input type="radio" value="post" checked> Post</label>
        <label><input type="radio" value="courier"> Courier</label>
      </wf-choice>
      <label>City <input name="city" value="${city}"></label>
      <label>Password <input name="password" type="password"></label>
      <label>Notes <textarea name="notes"></textarea></label>
      <label>Colour <select name="colour"><option>Red</option><option>Blue</option></select></label>
      <label><input type="checkbox" name="gift" value="yes"> Gift</label>
      <label><input type="checkbox" name="offers" value="yes" checked> Offers</label>
      <input type="hidden" name="token" value="${token}">
    </wf-step>
    <wf-step name="card" label="Card" show-if="gift">
      <wf-repeat name="guests" label="Guest">
        <template>
          <wf-input name="first" label="First name"></wf-input>
          <label>Diet <input name="diet"></label>
        </template>
      </wf-repeat>
    </wf-step>
    <wf-step name="never" label="Never" show-if="plan == 'none'">
      <wf-input name="made-off" label="Made off" value="x" required></wf-input>
      <label>Bare off <input name="bare-off" value="x"></label>
    </wf-step>
  </wf-workflow>`;

export const ANSWERS = {
  email: 'ada@example.com',
  age: 1234.5,
  news: true,
  plan: 'team',
  topics: ['art', 'maths'],
  size: 'L',
  name: 'Ada',
  ship: 'courier',
  city: 'London',
  password: 'secret',
  notes: 'Ring twice',
  colour: 'Blue',
  gift: true,
  offers: false,
  token: 'one',
  guests: [
    { first: 'Bob', diet: '' },
    { first: 'Cy', diet: 'Vegan' },
  ],
};

/** What the browser itself would post. */
export const entriesOf = (page) => page.evaluate(() => [...new FormData(document.forms[0])]);

export async function answerFirstStep(form) {
  await form.fill('Email', 'ada@example.com');
  await form.fill('Age', '1,234.5');
  for (const label of ['Newsletter', 'My team', 'art', 'maths']) await form.choose(label);
  await form.select('Size', 'L');
}

export async function answerAll(form) {
  await answerFirstStep(form);
  await form.next();
  await form.fill('Name', 'Ada');
  await form.fill('City', 'London');
  await form.fill('Password', 'secret');
  await form.fill('Notes', 'Ring twice');
  await form.select('Colour', 'Blue');
  for (const label of ['Courier', 'Gift', 'Offers']) await form.choose(label);
  await form.next();
  await form.fill('First name', 'Bob');
  await form.click('Add another');
  await form.fill('First name', 'Cy', { nth: 1 });
  await form.fill('Diet', 'Vegan', { nth: 1 });
}

export async function goToSecondStep(form) {
  await form.fill('Email', 'ada@example.com');
  await form.next();
}

/** `open(t)` gives an opened page with `morph(options)`, which morphs it to `workflow(options)`. */
export function testMorphing(host, open) {
  const it = (behaviour, run) =>
    test(`${host}: a morph ${behaviour}`, async (t) => {
      const opened = await open(t);
      await run(opened);
      assertQuietConsole(opened);
    });

  it('keeps the step, every answer and the look, and fires no event', async ({
    form,
    page,
    morph,
  }) => {
    await answerAll(form);
    const entries = await entriesOf(page);
    const picture = await page.locator('form').screenshot();
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['wf-change', 'wf-step-change'])
        addEventListener(type, ({ detail }) => window.heard.push(detail));
    });
    await morph();
    await morph();
    assert.equal(await form.openStep(), 'card');
    assert.deepEqual(await answersOf(page), ANSWERS);
    assert.deepEqual(await entriesOf(page), entries);
    assert.deepEqual(await page.evaluate(() => window.heard), []);
    assert.ok(picture.equals(await page.locator('form').screenshot()), 'It looks the same.');
    assert.equal(await page.evaluate(() => document.forms[0].noValidate), true);
  });

  it('keeps focus in a made control, and shows no error early', async ({ form, morph }) => {
    await form.fill('Email', 'ada');
    await morph();
    assert.equal(await form.description('Email'), 'For the receipt');
    await form.type('@example.com');
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('keeps focus on a chosen option', async ({ form, morph }) => {
    await form.choose('My team');
    await morph();
    await form.press('ArrowUp');
    assert.equal(await form.value('Just me'), true);
  });

  it('keeps the caret in wrapped and bare controls and in rows', async ({ form, morph }) => {
    async function typeThroughMorph(label) {
      await form.fill(label, 'ac');
      await form.press('ArrowLeft');
      await morph();
      await form.type('b');
      assert.equal(await form.value(label), 'abc', label);
    }
    await goToSecondStep(form);
    for (const label of ['Name', 'City', 'Notes']) await typeThroughMorph(label);
    await form.choose('Gift');
    await form.next();
    for (const label of ['First name', 'Diet']) await typeThroughMorph(label);
  });

  it('keeps a shown error, tied to its wrapped control', async ({ form, page, morph }) => {
    await goToSecondStep(form);
    await form.fill('Name', 'A');
    await form.submit();
    const description = await form.description('Name');
    assert.match(description, /As on your card .*2/);
    await morph();
    assert.equal(await form.description('Name'), description);
    assert.equal(await page.locator('#name').getAttribute('aria-invalid'), 'true');
  });

  it('takes the server’s values for fields that were left alone', async ({ form, page, morph }) => {
    const read = async () => {
      const { city, token } = await answersOf(page);
      return [city, token];
    };
    await goToSecondStep(form);
    await morph({ city: 'Paris', token: 'two' });
    assert.deepEqual(await read(), ['Paris', 'two']);
    await morph({ city: 'Rome', token: 'three' });
    assert.deepEqual(await read(), ['Rome', 'three']);
    await form.fill('City', 'Oslo');
    await morph({ city: 'Bern', token: 'four' });
    assert.deepEqual(await read(), ['Oslo', 'four']);
  });

  it('that brings an error opens its step', async ({ form, morph }) => {
    await goToSecondStep(form);
    await morph({ error: 'Already taken.' });
    await form.waitForStep('made');
    assert.match(await form.description('Email'), /Already taken\./);
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('that changes `current` opens that step', async ({ form, morph }) => {
    await form.fill('Email', 'ada@example.com');
    for (const current of ['theirs', 'made']) {
      await morph({ current });
      await form.waitForStep(current);
    }
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('that adds a field leaves each answer under its own name', async ({ form, page, morph }) => {
    await answerAll(form);
    await morph({ field: '<wf-input name="title" label="Title"></wf-input>' });
    await eventually(() => answersOf(page), { ...ANSWERS, title: '' });
    assert.equal(await form.openStep(), 'card');
  });

  it('that adds a step keeps the open one, and the answers', async ({ form, page, morph }) => {
    await answerAll(form);
    await morph({ step: '<wf-step name="intro" label="Intro"><p>Hello</p></wf-step>' });
    assert.deepEqual(await pathOf(page), ['intro', 'made', 'theirs', 'card']);
    await eventually(() => answersOf(page), ANSWERS);
    assert.equal(await form.openStep(), 'card');
  });
}

/** `leaveAndReturn` goes to another page and back, so that the host restores its cached copy. */
export async function assertSurvivesCache({ form, page }, leaveAndReturn) {
  const controlCount = () => page.locator('form :is(input, select, textarea, label)').count();
  await answerAll(form);
  const count = await controlCount();
  const names = (await entriesOf(page)).map(([name]) => name);
  await leaveAndReturn();
  await form.waitForStep('made');
  assert.equal(await controlCount(), count);
  assert.equal(await form.description('Email'), 'For the receipt');
  return names;
}
