// Serves the built script to an app's pages, and expires the browser's cookies on request.
import { readFileSync } from 'node:fs';
import { tapConsole } from '../../support/engines/console-tap.js';
import { ENGINE, startServer } from '../../support/page.js';

const KIT = new URL('../../../dist/wf.js', import.meta.url);

/** Cookies belong to a host whatever its port, so this reaches the app's, `HttpOnly` or not. */
function expireCookies({ headers }) {
  const names = headers.cookie?.split('; ').map((cookie) => cookie.split('=')[0]) ?? [];
  return new Response('', {
    headers: names.map((name) => ['set-cookie', `${name}=; Path=/; Max-Age=0`]),
  });
}

export async function startKitServer() {
  let edits = [];
  function script() {
    const first = ENGINE === 'webkit' ? [tapConsole, ...edits] : edits;
    const source = first.map((work) => `(${work})();\n`).join('') + readFileSync(KIT, 'utf8');
    const headers = {
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': 'no-store',
    };
    return new Response(source, { headers });
  }
  const server = await startServer({ routes: { '/wf.js': script, '/expire': expireCookies } });

  return {
    scriptUrl: `${server.url}/wf.js`,
    close: server.close,
    /** From now on these functions run in each page, once it is parsed and before the kit. */
    editPages: (...given) => (edits = given),
    expireSession: (page) =>
      page.evaluate(
        (url) => fetch(url, { mode: 'no-cors', credentials: 'include' }).then(Boolean),
        `${server.url}/expire`,
      ),
  };
}
