// Starts the app. The recipes are signup.js, and orders.js with views/order.ejs.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import express from 'express';
import session from 'express-session';
import { accounts } from './accounts.js';
import { orders } from './orders.js';
import { signup } from './signup.js';

const { version } = createRequire(import.meta.url)('express/package.json');

express()
  .set('view engine', 'ejs')
  .set('views', fileURLToPath(new URL('views', import.meta.url)))
  .use(session({ secret: randomUUID(), resave: false, saveUninitialized: false }))
  .use(orders, signup)
  .get('/wf.js', (_, response) => response.redirect(process.env.KIT_URL))
  .get('/accounts', (_, response) => response.json(accounts.splice(0)))
  .get('/thanks', (_, response) => response.send('<link rel=icon href=data:,>Saved'))
  .get('/version', (_, response) => response.send(version))
  .listen(process.env.PORT, '127.0.0.1');
