// One server-rendered form for the morphing libraries, with made, wrapped and bare controls.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { atRest } from '../support/page.js';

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

/** Presses Submit twice while `route` holds back its `reply`, and a third time after it. */
export async function assertSendsOnce({ form, page, server }, route, reply) {
  await goToSecondStep(form);
  await form.click('Submit');
  await server.received('POST /signup');
  await form.press('Enter');
  route.answer(reply);
  await form.idle();
  await atRest(page);
  assert.equal(server.requestsTo('POST /signup').length, 1);
  await form.press('Enter');
  await server.received('POST /signup', 1);
}
