// A three-step form, shared by the tests of sending, drafts and history.
import assert from 'node:assert/strict';

export const orderForm = (attributes = '', { action = '/orders', extra = '' } = {}) => `
  <form action="${action}" method="post">
    <wf-workflow ${attributes}>
      <wf-step name="account" label="Account">
        <wf-input name="email" type="email" label="Email" required></wf-input>
      </wf-step>
      <wf-step name="address" label="Address">
        <wf-input name="city" label="City" required></wf-input>
      </wf-step>
      <wf-step name="last" label="Last words">
        <label>Note <input name="note"></label>${extra}
      </wf-step>
      <p slot="complete">Order placed</p>
    </wf-workflow>
  </form>`;

export const ANSWERS = { email: 'ada@example.com', city: 'Oslo', note: 'Ring' };

/** Answers every question, and stops short of Submit. */
export async function fillOrder(form) {
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await form.fill('City', ANSWERS.city);
  await form.next();
  await form.fill('Note', ANSWERS.note);
}

export const answersOn = (page) => page.evaluate(() => document.querySelector('wf-workflow').value);

export const assertKept = async (page) => assert.deepEqual(await answersOn(page), ANSWERS);

/** The stored draft, parsed, or null. */
export const draftOn = (page, storage = 'sessionStorage', key = 'order') =>
  page.evaluate(([place, name]) => JSON.parse(window[place].getItem(name)), [storage, key]);

export const refusal = (body, status = 422) => Response.json(body, { status });

export const redirect = (location, status = 303) =>
  new Response(null, { status, headers: { location } });

/** A route that gives these replies in turn, and then success. */
export const inTurn =
  (...replies) =>
  (request, response) => {
    const reply = replies.shift() ?? {};
    return typeof reply === 'function' ? reply(request, response) : reply;
  };

/** A route that waits until the test calls its `answer(reply)`. */
export function heldRoute() {
  let answer;
  const reply = new Promise((resolve) => (answer = resolve));
  return Object.assign(() => reply, { answer });
}

/** Console errors other than the browser's own note of a failed request. */
export const faultsIn = (errors) =>
  errors.filter((text) => !/^Failed to load resource|CORS request did not succeed/.test(text));
