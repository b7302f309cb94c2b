import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';

test('a page with one script tag posts the answers of every step', async (t) => {
  const { form, server, errors } = await openPage(t, {
    body: `
      <form action="/signup" method="post">
        <wf-workflow>
          <wf-step name="account" label="Account">
            <wf-input name="email" type="email" label="Email" required></wf-input>
          </wf-step>
          <wf-step name="profile" label="Profile">
            <label>Full name <input name="name" required></label>
          </wf-step>
        </wf-workflow>
      </form>`,
    routes: { 'POST /signup': ({ body }) => `Welcome, ${body.name}` },
  });

  await form.fill('Email', 'ada@example.com');
  await form.press('Enter');
  await form.waitForStep('profile');
  await form.fill('Full name', 'Ada');
  await form.submit();

  await form.waitForText('Welcome, Ada');
  assert.deepEqual(
    server.requestsTo('POST /signup').map(({ body }) => body),
    [{ email: 'ada@example.com', name: 'Ada' }],
  );
  assert.deepEqual(errors, []);
});
