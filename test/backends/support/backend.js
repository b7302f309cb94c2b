// Keeps one app running for the tests of a file, and opens its pages.
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { visit } from '../../support/page.js';
import { startApp } from './app-process.js';
import { startKitServer } from './kit-server.js';
import { Shopper } from './shopper.js';

export const folderOf = (name) => fileURLToPath(new URL(`../${name}/`, import.meta.url));

/** The recipes are written without `ajax`, and say to add nothing but this attribute. */
const addAjax = () => document.querySelector('wf-workflow').setAttribute('ajax', '');

/** The two ways of sending, each with what it changes in a recipe's page. */
export const WAYS = [
  { way: 'natively', edits: [], isAjax: false },
  { way: 'with ajax', edits: [addAjax], isAjax: true },
];

/** `name` is the app's folder, and `launch(port)` gives its `{ command, args, env }`. */
export async function startBackend(name, launch) {
  const kit = await startKitServer();
  const app = await startApp(launch, folderOf(name), kit.scriptUrl).catch(async (error) => {
    await kit.close();
    throw error;
  });
  after(() => Promise.all([app.stop(), kit.close()]));

  /** Visits `path` with only the orders in `saved` stored. `edits` change each page's markup. */
  async function open(t, path, { saved = [], edits = [] } = {}) {
    app.database.holdOnly(...saved);
    kit.editPages(...edits);
    const visited = await visit(t, app.url + path);
    return {
      ...visited,
      shopper: new Shopper(visited, app.log),
      expireSession: () => kit.expireSession(visited.page),
    };
  }

  return { name, open, url: app.url, version: app.version, stored: () => app.database.orders() };
}
