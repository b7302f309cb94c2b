// Starts the app. The recipe is signup.js.
import { createRequire } from 'node:module';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { accounts } from './accounts.js';
import { signup } from './signup.js';

// By its path, as Hono doesn't export this file.
const { version } = createRequire(import.meta.url)('../node_modules/hono/package.json');

const { fetch } = new Hono()
  .route('/', signup)
  .get('/wf.js', (c) => c.redirect(process.env.KIT_URL))
  .get('/accounts', (c) => c.json(accounts.splice(0)))
  .get('/version', (c) => c.text(version));

serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT) });
