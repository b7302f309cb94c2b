// Real HTTP endpoints for test/core and test/elements, as Koa middleware.
// A file named *.routes.js under test/elements adds its default export to these.
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';

const routes = {
  /** Replies with the query's `body`, `status` (default 200) and `type` (default JSON). */
  '/api/reply'(context) {
    context.body = context.query.body ?? '';
    context.status = Number(context.query.status ?? 200);
    context.type = context.query.type ?? 'application/json';
  },

  /** Replies with what it was sent. */
  async '/api/echo'(context) {
    const { method, query, headers } = context;
    context.body = { method, query, headers, body: await text(context.req) };
  },
};

const elementTests = new URL('../elements/', import.meta.url);
for (const file of readdirSync(elementTests, { recursive: true })) {
  if (file.endsWith('.routes.js')) {
    Object.assign(routes, (await import(new URL(file, elementTests))).default);
  }
}

export function apiRoutes(context, next) {
  return Object.hasOwn(routes, context.path) ? routes[context.path](context) : next();
}
