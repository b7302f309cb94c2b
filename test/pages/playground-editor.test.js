import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromFragment, toFragment } from '../../demo/playground/link.js';
import { faultsOf } from './demo-support.js';
import { formOf, openPlayground, PLAYGROUND } from './playground-support.js';

const PLAN = `<wf-choice name="plan" label="Plan">
<wf-option value="solo">Just me</wf-option><wf-option value="team">My team</wf-option></wf-choice>`;

test('a link of the first version opens, and no part of one does', async () => {
  const fragment = 'v1=eJyzKbA7vPLD_BkNNvoFdjZ04gAAtrI2xw';
  assert.equal(await fromFragment(`#${fragment}`), '<p>é😀</p>'.repeat(9));
  for (let end = 'v1'.length; end < fragment.length; end++)
    await assert.rejects(fromFragment(fragment.slice(0, end)), /damaged or cut short/);
  await assert.rejects(fromFragment(fragment.replace('PLD', 'PLE')), /damaged/);
  await assert.rejects(fromFragment('#v2=abc'), /newer/);
  await assert.rejects(toFragment('a'.repeat(5_000_001)), /5 MB/);
  assert.equal(await fromFragment('#title'), null);
});

test('completes tags, attributes, values, fields, options and functions', async (t) => {
  const { page, shows, append, errors } = await openPlayground(t, { source: `${formOf(PLAN)}\n` });
  const { keyboard } = page;

  async function complete(typed, word, description) {
    await keyboard.type(typed);
    await shows('.cm-tooltip-autocomplete [aria-selected]', new RegExp(`^${word}`));
    if (description) await shows('.cm-completionInfo', description);
    // A click, as the list takes no key in its first moments.
    await page.click('.cm-tooltip-autocomplete [aria-selected]');
  }

  await append('');
  await complete('<wf-rat', 'wf-rating', /\w+ \w+/);
  await complete(' appe', 'appearance', /stars/);
  await complete('st', 'stars');
  await keyboard.press('End');
  await complete(' show-', 'show-if');
  await complete('pl', 'plan');
  await complete(" == 't", 'team');
  await complete("' and answ", 'answered', /answered\(children\) is true/);
  await complete('p', 'plan');
  await shows(
    '.cm-content',
    /<wf-rating appearance="stars" show-if="plan == 'team' and answered\(plan\)"$/,
  );
  assert.deepEqual(errors, []);
});

test('findings are in the margin and in a list, which Tab reaches and which leads back', async (t) => {
  const source = formOf(
    `${PLAN}\n<wf-input name="n" label="N" show-if="plan == 'taem'"></wf-input>`,
  );
  const { page, shows, textOf } = await openPlayground(t, { source });
  await shows('#count', /^1 finding$/);
  await page.locator('.cm-gutter .cm-lint-marker-error').waitFor();
  assert.equal(await textOf('.cm-lintRange-error'), "'taem'");
  assert.deepEqual(await faultsOf(page), []);

  await page.focus('.cm-content');
  await page.keyboard.press('Tab');
  assert.match(await textOf(':focus'), /^Line 5, error: .*Did you mean "team"\?/);
  await page.keyboard.press('Enter');
  for (const key of ['ArrowRight', 'Delete', 'Delete', 'Delete']) await page.keyboard.press(key);
  await page.keyboard.type('eam');
  await shows('#findings', /"eamm"/);
  await page.keyboard.press('Delete');
  for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('t');
  await shows('#count', /No findings/);
  assert.equal(await page.locator('.cm-gutterElement .cm-lint-marker-error:visible').count(), 0);
});

test('work is kept when an example is opened, and when the tab is closed', async (t) => {
  const { page, server, shows, append } = await openPlayground(t);
  await append('Mine');
  await page.press('#open', 'Enter');
  assert.deepEqual(await faultsOf(page), []);
  await page.getByRole('button', { name: /^Checkout/ }).press('Enter');
  await shows('#value', /"quantity": 2/);
  await append('Also mine');

  const other = await page.context().newPage();
  await page.close();
  await other.goto(server.url + PLAYGROUND);
  await other.locator('#value', { hasText: 'quantity' }).waitFor();
  await other.press('#open', 'Enter');
  const kept = other.getByRole('button', { name: /Edited/ });
  assert.deepEqual(await kept.locator('b').allTextContents(), ['Checkout', 'Sign up']);
  await kept.last().press('Enter');
  await other.locator('.cm-line', { hasText: 'Mine' }).waitFor();
});

test('says so when the browser keeps nothing, and still runs', async (t) => {
  const { page, shows, append } = await openPlayground(t);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await append('<wf-nope>');
  await shows('#status', /isn’t keeping your work/);
  await shows('#findings', /unknown-element/);
});

test('imports SurveyJS, says what it left out or can’t read, and can be undone', async (t) => {
  const { page, shows } = await openPlayground(t);
  const elements = [
    { type: 'text', name: 'town', title: { default: 'Town', de: 'Stadt' } },
    { type: 'no-such-type', name: 'odd' },
  ];
  await page.press('#import', 'Enter');
  await page.keyboard.insertText('{\n"pages": [}');
  await page.press('#convert', 'Enter');
  await shows('#imported', /line 2/i);

  await page.fill('#survey', JSON.stringify({ pages: [{ name: 'one', elements }] }));
  await page.fill('#survey-lang', 'de');
  await page.press('#convert', 'Enter');
  await shows('#left-out', /Line 1, .*odd/);
  assert.deepEqual(await faultsOf(page), []);
  await page.keyboard.press('Escape');
  await shows('.cm-content', /label="Stadt"/);
  await shows('#value', /"town": ""/);

  await page.press('.cm-content', 'ControlOrMeta+z');
  await shows('#value', /"email": ""/);
});
