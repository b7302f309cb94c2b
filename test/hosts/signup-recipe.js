import assert from 'node:assert/strict';
import { assertQuietConsole } from './app-page.js';

/** Every framework's recipe is one sign-up form, which binds, checks and posts an address. */
export async function assertSignsUp(opened) {
  const { form, server } = opened;
  await form.fill('Email', 'ada@example.test');
  await form.next();
  await form.waitForText('Use a real address.');
  await form.fill('Email', 'ada@example.com');
  await form.next();
  await form.waitForText('We will write to ada@example.com.');
  await form.submit();
  assert.deepEqual((await server.received('POST /signup')).body, { email: 'ada@example.com' });
  assertQuietConsole(opened);
}
