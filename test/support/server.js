// A loopback server for page tests.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { withConsoleTap } from './engines/console-tap.js';
import { until } from './until.js';

const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** A whole page that loads the built script, around this markup. */
export const htmlPage = (body, { head = '', lang = 'en' } = {}) => `<!doctype html>
<html lang="${lang}">
<head><meta charset="utf-8"><title>Test</title>${head}<script src="/dist/wf.js"></script></head>
<body><main>${body}</main></body>
</html>`;

/** Names that come more than once give arrays. */
function grouped(entries) {
  return Object.fromEntries(
    entries.map(([name]) => {
      const values = entries.filter((entry) => entry[0] === name).map((entry) => entry[1]);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}

async function readRequest(incoming) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, 'http://127.0.0.1');
  const bytes = await buffer(incoming);
  const type = headers['content-type'] ?? '';
  const request = { method, headers, path: url.pathname, query: grouped([...url.searchParams]) };
  const text = bytes.toString();
  if (/form-data|urlencoded/.test(type)) {
    const entries = [
      ...(await new Response(bytes, { headers: { 'content-type': type } }).formData()),
    ];
    return { ...request, text, entries, body: grouped(entries) };
  }
  return { ...request, text, body: text && type.includes('json') ? JSON.parse(text) : text };
}

function toResponse(reply, path) {
  if (reply instanceof Response) return reply.clone();
  if (typeof reply !== 'string') return Response.json(reply ?? null);
  return new Response(withConsoleTap(reply), {
    headers: { 'content-type': TYPES[extname(path)] ?? TYPES['.html'] },
  });
}

async function fileResponse(folders, path) {
  // Chrome asks every site for an icon, and logs an error if it gets a 404.
  if (path === '/favicon.ico') return new Response(null, { status: 204 });
  for (const [prefix, folder] of Object.entries(folders)) {
    const file = join(folder, decodeURIComponent(path.slice(prefix.length)));
    if (!path.startsWith(prefix) || !file.startsWith(join(folder, sep))) continue;
    const bytes = await readFile(file).catch(() => null);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    if (bytes) return new Response(bytes, { headers: { 'content-type': type } });
  }
  return new Response(`Nothing at ${path}`, { status: 404 });
}

const usedPorts = new Set();

/** A browser keeps storage by port, so no two tests get the same one. */
async function listenOnNewPort(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  if (!usedPorts.has(port)) return void usedPorts.add(port);
  await once(server.close(), 'close');
  await listenOnNewPort(server);
}

/**
 * `routes` maps '/path' or 'POST /path' to a reply, or to a function `(request, response)` that
 * gives one. A reply is a string (HTML, unless the path ends in .js or .css), a `Response`, or
 * data to send as JSON. `folders` maps URL prefixes to folders; /dist/ is always served.
 */
export async function startServer({ routes = {}, folders = {} } = {}) {
  const requests = [];
  const errors = [];

  async function answer(incoming, outgoing) {
    const request = await readRequest(incoming);
    const { method, path } = request;
    requests.push(request);
    const route = routes[`${method} ${path}`] ?? routes[path];
    if (route === undefined) return fileResponse({ '/dist/': DIST, ...folders }, path);
    return toResponse(typeof route === 'function' ? await route(request, outgoing) : route, path);
  }

  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(incoming, outgoing).catch((error) => {
      if (incoming.complete) errors.push(error);
      return new Response(String(error), { status: 500 });
    });
    // The route has answered by itself, or dropped the connection on purpose.
    if (outgoing.headersSent || outgoing.destroyed) return;
    const body = Buffer.from(await response.arrayBuffer());
    outgoing.writeHead(response.status, [...response.headers].flat()).end(body);
  });
  await listenOnNewPort(server);

  const requestsTo = (route) =>
    requests.filter(({ method, path }) => [path, `${method} ${path}`].includes(route));

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Each is `{ method, path, query, headers, text, body }`, with `entries` too for a form. */
    requests,
    requestsTo,
    /** Waits for the route's first request, or a later one. */
    received: (route, nth = 0) => until(() => requestsTo(route)[nth], `a request to ${route}`),
    /** Stops, and throws whatever a route threw. */
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
      if (errors.length) throw errors[0];
    },
  };
}
