import { readFile } from 'node:fs/promises';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { compile } from 'workflow-elements/server';
import { createAccount } from './accounts.js';

const html = await readFile(new URL('../signup.html', import.meta.url), 'utf8');
const form = compile(html);

function refuse(result, c) {
  if (!result.success) return c.json({ issues: result.error }, 422);
}

export const signup = new Hono()
  .get('/signup', (c) => c.html(html))
  .post('/signup', sValidator('form', form, refuse), async (c) => {
    await createAccount(c.req.valid('form'));
    return c.body(null, 204);
  })
  .post('/api/signup', sValidator('json', form, refuse), async (c) => {
    await createAccount(c.req.valid('json'));
    return c.body(null, 204);
  });
