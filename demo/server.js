// The demo's loopback server. `npm start` runs this file, and tests import `startDemo`.
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { fileResponse } from './backend/files.js';
import { Refusal, readForm, readUrl } from './backend/requests.js';
import { lookUps, receive } from './backend/routes.js';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8000;

async function answer(request, { latency, onPost }) {
  const { pathname, searchParams } = readUrl(request);
  if (request.method === 'POST') {
    const form = await readForm(request);
    onPost({ path: pathname, entries: [...form] });
    await sleep(latency);
    return receive(pathname, form, request.headers);
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    throw new Refusal(405, 'The demo takes GET, HEAD and POST.', { allow: 'GET, HEAD, POST' });
  }
  if (!Object.hasOwn(lookUps, pathname)) return fileResponse(pathname);
  if (pathname.startsWith('/api/')) await sleep(latency);
  return Response.json(await lookUps[pathname](searchParams));
}

function failure(error) {
  if (error instanceof Refusal) return error.toResponse();
  console.error(error);
  return new Refusal(500, 'The demo server failed. Its console says why.').toResponse();
}

async function listen(server, port) {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (!port || !['EADDRINUSE', 'EACCES'].includes(error.code)) throw error;
    await listen(server, 0);
  }
}

/**
 * Serves the demo on `port`, or on a free one if that is taken. `latency` (ms) delays checks and
 * posts, so that busy states can be seen. `onPost` hears of each form as `{ path, entries }`.
 */
export async function startDemo({ port = 0, latency = 0, onPost = () => {} } = {}) {
  const server = createServer(async (request, outgoing) => {
    const response = await answer(request, { latency, onPost }).catch(failure);
    const body = Buffer.from(await response.arrayBuffer());
    outgoing.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      'content-length': body.length,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    outgoing.end(body);
  });
  await listen(server, port);
  return {
    url: `http://${HOST}:${server.address().port}`,
    port: server.address().port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function main() {
  const asked = process.env.PORT || String(DEFAULT_PORT);
  if (!/^\d+$/.test(asked) || Number(asked) > 65535) {
    console.error(`PORT is "${asked}". Give it a number from 0 to 65535.`);
    process.exit(1);
  }
  const port = Number(asked);
  const demo = await startDemo({ port, latency: 400 });
  if (port && demo.port !== port) console.log(`Port ${port} is not free.`);
  console.log(`The demo is at ${demo.url}/ (Ctrl+C stops it)`);
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await main();
}
