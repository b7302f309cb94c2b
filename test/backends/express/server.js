// Starts the app. The recipe is orders.js and views/order.ejs.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import express from 'express';
import session from 'express-session';
import { orders } from './orders.js';

const { version } = createRequire(import.meta.url)('express/package.json');

express()
  .set('view engine', 'ejs')
  .set('views', fileURLToPath(new URL('views', import.meta.url)))
  .use(session({ secret: randomUUID(), resave: false, saveUninitialized: false }))
  .use(orders)
  .get('/thanks', (_, response) => response.send('<link rel=icon href=data:,>Saved'))
  .get('/version', (_, response) => response.send(version))
  .listen(process.env.PORT, '127.0.0.1');
