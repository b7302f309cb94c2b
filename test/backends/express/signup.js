import { readFile } from 'node:fs/promises';
import { Router, urlencoded } from 'express';
import { compile } from 'workflow-elements/server';
import { createAccount } from './accounts.js';

const html = await readFile(new URL('../signup.html', import.meta.url), 'utf8');
const form = compile(html);

export const signup = Router();

signup
  .route('/signup')
  .get((request, response) => response.send(html))
  .post(urlencoded({ extended: true }), async (request, response) => {
    const { ok, value, errors } = await form.validate(request.body);
    if (!ok) return response.status(422).json({ errors });
    await createAccount(value);
    response.status(204).end();
  });
