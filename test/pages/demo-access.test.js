import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { readServed } from '../../demo/backend/files.js';
import { examples } from '../../demo/examples.js';
import { until } from '../support/page.js';
import { journeys } from './demo-journeys.js';
import { Keyboard, faultsOf, openExample } from './demo-support.js';

test('every example page is listed, and has a journey', () => {
  const pages = readdirSync(new URL('../../demo/examples', import.meta.url))
    .filter((file) => file.endsWith('.html'))
    .map((file) => file.replace('.html', ''));
  const names = examples.map(({ name }) => name).sort();
  assert.deepEqual(pages.sort(), names);
  assert.deepEqual(Object.keys(journeys).sort(), names);
});

async function whySkipped(needs = []) {
  const found = await Promise.all(
    needs.map((name) => readServed(`/node_modules/${name}/package.json`)),
  );
  return found.includes(null) && 'needs `npm install --prefix test/hosts`';
}

for (const { name, needs } of examples) {
  const skip = await whySkipped(needs);
  test(
    `${name}: is finished by keyboard, and axe finds nothing on the way`,
    { skip },
    async (t) => {
      // Without motion, since axe would measure the contrast of a step that is still fading in.
      const demo = await openExample(t, name, { reducedMotion: 'reduce' });
      const { page, form, errors, warnings } = demo;
      const faults = [];

      async function look(state) {
        faults.push(...(await faultsOf(page)).map((fault) => `${state}, ${fault}`));
      }

      // Set up well ahead, so that no request can overtake it.
      let toHold;
      let held;
      await page.route(/\/api\/|\/apply/, (route) => {
        if (!held && new URL(route.request().url()).pathname === toHold) held = route;
        else void route.continue();
      });

      /** Keeps the server from answering until the busy state has been looked at. */
      async function whileHeld(path, act) {
        [toHold, held] = [path, undefined];
        await act();
        const wanted = async () => `a request to ${path} from: ${await form.visibleText()}`;
        const route = await until(() => held, wanted);
        await page.locator(':state(busy)').first().waitFor();
        await look('busy');
        await route.continue();
      }

      await page.locator('wf-step:state(active)').first().waitFor();
      await look('start');
      await journeys[name]({ ...demo, keys: new Keyboard(page, form), look, whileHeld });
      assert.deepEqual(faults, []);
      // The browser logs the refusal that some journeys ask for.
      assert.deepEqual(
        [...errors, ...warnings].filter((text) => !/status of 422/.test(text)),
        [],
      );
    },
  );
}
