import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, until } from '../support/page.js';
import { openTour } from './robustness/tour.js';

/** Markup, an entity, and what replacement strings and the kit's own wording treat specially. */
const MARKUP = `"'><img src=x onerror=console.error(1)>&amp;$&{n}`;
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";

test('markup in any answer, label, option or reply stays text', async (t) => {
  const { page, server, walk, faults } = await openTour(t, { suffix: MARKUP });
  await walk(async () => assert.equal(await page.locator('img').count(), 0));
  assert.deepEqual(server.requestsTo('/x'), []);
  assert.equal(server.requestsTo('/remote')[0].query.name, `Typed${MARKUP}`);
  const { body } = server.requestsTo('POST /send').at(-1);
  assert.deepEqual([body.name, body.plan], [`Typed${MARKUP}`, `Value${MARKUP}`]);
  assert.deepEqual(faults(), []);
});

for (const [layout, policy] of [
  ['accordion', STRICT],
  ['horizontal', `${STRICT}; trusted-types lit-html`],
]) {
  test(`every element and state works under "${policy}"`, async (t) => {
    const { page, walk, faults } = await openTour(t, { layout, policy });
    await walk();
    const display = () => getComputedStyle(document.querySelector('wf-input > label')).display;
    assert.notEqual(await page.evaluate(display), 'inline', 'The styles apply');
    assert.deepEqual(faults(), []);

    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = 'text')),
      /TrustedHTML/,
    );
    await until(() => faults().includes('Violation of require-trusted-types-for'));
  });
}

test('a second copy of the script breaks no policy', async (t) => {
  const tag = '<script src="/dist/wf.js"></script>';
  const html = `<!doctype html>${tag}${tag}<wf-workflow><wf-step label="Only"></wf-step></wf-workflow>`;
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': `${STRICT}; trusted-types lit-html`,
  };
  const { form, errors } = await openPage(t, { html: new Response(html, { headers }) });
  await form.waitForText('Only');
  assert.deepEqual(errors, []);
});
