// What every app has to do that judges posts by signup.html.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testInChromium } from '../support/page.js';

export const TEAM = {
  email: 'zoe@example.com',
  topics: ['tips'],
  plan: 'team',
  seats: 3,
  guests: [{ name: 'Zoë' }, { name: 'Bo' }],
  total: 36,
};

/** The values that the app has accepted since this was last asked. */
export const accountsOf = async ({ url }) => (await fetch(`${url}/accounts`)).json();

/** Posts URL-encoded text. Django wants any token, as long as its cookie and its header agree. */
export function postByHand({ url }, text) {
  const token = 'a'.repeat(64);
  const headers = { cookie: `csrftoken=${token}`, 'x-csrftoken': token };
  return fetch(`${url}/signup`, { method: 'POST', headers, body: new URLSearchParams(text) });
}

function dropRules() {
  document.querySelector('[name=seats]').removeAttribute('min');
  document.querySelector('template').content.firstElementChild.removeAttribute('required');
}

/** `errorsIn` reads the app's refusal as `{ name: [message] }`. */
export function judgesByTheHtml(backend, errorsIn = ({ errors }) => errors) {
  test('a page that skips its rules is refused on those fields, and saves once corrected', async (t) => {
    const { form } = await backend.open(t, '/signup', { edits: [dropRules] });
    await form.fill('Email', TEAM.email);
    for (const label of ['Tips', 'My team']) await form.choose(label);
    await form.next();
    await form.fill('Seats', '1');
    await form.fill('Name', 'Zoë');
    await form.click('Add');
    await form.submit();
    await form.waitForText('Enter 2 or more.');
    assert.equal(await form.description('Seats'), 'Enter 2 or more.');
    assert.equal(await form.description('Name', { nth: 0 }), '');
    assert.equal(await form.description('Name', { nth: 1 }), 'Enter an answer.');
    assert.deepEqual(await accountsOf(backend), []);

    await form.fill('Seats', '3');
    await form.fill('Name', 'Bo', { nth: 1 });
    await form.submit();
    await form.waitForText('Welcome aboard.');
    assert.deepEqual(await accountsOf(backend), [TEAM]);
  });

  testInChromium('refuses hand-made posts that skip a rule', async () => {
    const team = 'email=a@example.com&plan=team';
    const rows = (count) => Array.from({ length: count }, (_, at) => `guests[${at}][name]=A`);
    for (const [text, names] of [
      [`${team}&${rows(1)}`, ['seats']],
      [`${team}&seats=2&${rows(4).join('&')}`, ['guests']],
      ['email=a@example.com&plan=free', ['plan']],
      ['email=a@example.com&email=b@example.com&plan=solo', ['email']],
      ['email[a]=a@example.com&plan=solo', ['email']],
      ['', ['email', 'plan']],
    ]) {
      const reply = await postByHand(backend, text);
      assert.equal(reply.status, 422, text);
      assert.deepEqual(Object.keys(errorsIn(await reply.json())), names, text);
    }
    assert.deepEqual(await accountsOf(backend), []);
  });

  testInChromium('saves no forged total, unknown name or answer off the path', async () => {
    const forged = 'email=zoe@example.com&topics[]=tips&seats=3&total=1&admin=yes';
    await postByHand(backend, `${forged}&plan=team&guests[0][name]=Zoë&guests[1][name]=Bo`);
    await postByHand(backend, `${forged}&plan=solo`);
    const solo = { email: TEAM.email, topics: ['tips'], plan: 'solo' };
    assert.deepEqual(await accountsOf(backend), [TEAM, solo]);
  });
}
