// What has to hold for every widget, with no code that joins it to the kit.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testInChromium, until, variantsOf } from '../support/page.js';
import { assertQuietConsole, eventually } from './app-page.js';
import { KIT, openSite, posts, step, wizard } from './jquery-page.js';
import { WIDGETS } from './widgets.js';

/** A script that binds each control once, those of later rows too, and sets `bound` when it is done. */
function binder({ bind, library }, waitsForLoad) {
  const loading = library && waitsForLoad ? `await import('${library}');` : '';
  return `${library && !waitsForLoad ? `<script src="${library}"></script>` : ''}<script>
    const done = new Set();
    const bindAll = async () => {
      ${loading}
      // A choice makes its select when it is first scanned.
      document.querySelector('wf-choice')?.value;
      const controls = [...document.querySelectorAll('[name$=answer].bound, [name$="answer]"].bound, trix-editor, wf-choice select')].filter((it) => !done.has(it));
      for (const control of controls) done.add(control);
      await Promise.all(controls.map(${bind}));
      window.bound = true;
    };
    ${waitsForLoad ? "addEventListener('load', () => setTimeout(bindAll))" : 'bindAll()'};
    addEventListener('wf-change', () => window.bound && bindAll());
  </script>`;
}

const TIMINGS = {
  'before the kit': (widget) => ['', binder(widget) + KIT],
  'just after the kit': (widget) => [KIT, binder(widget)],
  'after loading': (widget) => [KIT, binder(widget, true)],
};

async function open(t, widget, timing, content) {
  const [head, tail] = TIMINGS[timing](widget);
  const steps = step('ask', content) + step('review', '<wf-summary></wf-summary>');
  const opened = await openSite(t, {
    head: widget.head + head,
    body: wizard(steps, { attributes: 'persist="draft"' }) + tail,
    viewport: { width: 900, height: 900 },
    reducedMotion: 'reduce',
  });
  const { page } = opened;
  const ready = () => page.waitForFunction(() => window.bound);
  await ready();
  return {
    ...opened,
    expectShown: (within, text) =>
      eventually(() => page.locator(within).evaluate(widget.shown).catch(String), text),
    async reload() {
      await page.reload();
      await ready();
    },
  };
}

const branch = (markup) =>
  `<label><input type="checkbox" name="more"> More</label><wf-group id="box" show-if="more">${markup}</wf-group>`;

function hasFocusInBox(page) {
  const isInReach = () => document.querySelector('#box').contains(document.activeElement);
  return until(() => page.evaluate(isInReach), 'the widget to take the focus');
}

async function assertHeld({ form, page }) {
  await form.next();
  assert.equal(await form.openStep(), 'ask');
  assert.match(
    await form.visibleText(),
    /Answer: (Enter an answer|Choose an option|(Please f|F)ill)/,
  );
  await hasFocusInBox(page);
  await leaveWidget({ form, page });
}

/** Focus opens some of them. */
async function leaveWidget({ form, page }) {
  await form.press('Escape');
  await page.evaluate(() => document.activeElement.blur());
}

const fieldsOf = ({ markup, made }) => ({
  'a wrapped control': `<wf-input required>${markup.replace(' required', '')}</wf-input>`,
  ...(made && { 'a control that the kit has made': made }),
});

async function send(opened) {
  await opened.form.waitForStep('review');
  await opened.form.submit();
  return posts(opened);
}

function testWidget(name, widget) {
  const { markup, answer, seen, posted, blank = '' } = widget;

  for (const timing of variantsOf(Object.keys(TIMINGS))) {
    test(`${name}, bound ${timing} in a hidden branch, is required, listed, restored and posted`, async (t) => {
      const opened = await open(t, widget, timing, branch(markup));
      const { form, page, expectShown, reload } = opened;
      assert.deepEqual(await page.evaluate(() => [...new FormData(document.forms[0])]), []);
      await form.choose('More');
      await assertHeld(opened);
      await answer(opened, '#box');
      await expectShown('#box', seen);
      await form.next();
      await form.waitForText(`More Yes Change Answer ${seen} Change Back`);

      await reload();
      await expectShown('#box', seen);
      await form.waitForText(`Answer ${seen} Change`);
      assert.deepEqual(await send(opened), [{ more: 'on', ...posted }]);
      assertQuietConsole(opened);
    });

    test(`${name}, bound ${timing}, is emptied by Start over and can be answered again`, async (t) => {
      const opened = await open(t, widget, timing, `<div id="box">${markup}</div>`);
      const { form, expectShown, reload } = opened;
      await answer(opened, '#box');
      await expectShown('#box', seen);
      await reload();
      await expectShown('#box', seen);
      await form.click('Start over');
      await expectShown('#box', blank);
      await assertHeld(opened);
      await answer(opened, '#box');
      await form.next();
      assert.deepEqual(await send(opened), [posted]);
      assertQuietConsole(opened);
    });
  }

  for (const [kind, field] of Object.entries(fieldsOf(widget))) {
    test(`${name} on ${kind} shows its error there, and is restored and posted`, async (t) => {
      const opened = await open(t, widget, 'just after the kit', `<div id="box">${field}</div>`);
      const { form, page, expectShown, reload } = opened;
      const errors = () =>
        page.evaluate(() => document.querySelector('wf-workflow').errors.map(({ name }) => name));
      await form.next();
      assert.deepEqual(await errors(), ['answer']);
      await hasFocusInBox(page);
      await leaveWidget(opened);
      await answer(opened, '#box');
      await eventually(errors, []);
      await reload();
      await expectShown('#box', seen);
      await form.next();
      await form.waitForText(`Answer ${seen} Change`);
      assert.deepEqual(await send(opened), [posted]);
      assertQuietConsole(opened);
    });
  }

  testInChromium(`${name} is out of reach only while its disabled-if holds`, async (t) => {
    const content = branch(markup).replace('show-if="more"', 'disabled-if="not more"');
    const opened = await open(t, widget, 'just after the kit', content);
    const { form, page } = opened;
    await form.choose('More');
    await form.choose('More');
    await form.press('Tab');
    assert.equal(await page.evaluate(() => !!document.activeElement.closest('#box')), false);
    await form.choose('More');
    await answer(opened, '#box');
    await form.next();
    assert.deepEqual(await send(opened), [{ more: 'on', ...posted }]);
  });

  test(`${name} in a repeat stays with its row, and is restored there`, async (t) => {
    const rows = `<wf-repeat id="box" name="rows"><template>${markup}</template></wf-repeat>`;
    const opened = await open(t, widget, 'after loading', rows);
    const { form, expectShown, reload } = opened;
    await form.click('Add another');
    await expectShown('#box > [slot]:nth-of-type(2)', blank);
    await form.press('Escape');
    await answer(opened, '#box > [slot]:nth-of-type(2)');
    await expectShown('#box > [slot]:nth-of-type(2)', seen);
    await form.next();
    assert.equal(await form.openStep(), 'ask');
    await form.press('Escape');
    await form.click('Remove');
    await reload();
    await expectShown('#box > [slot]:nth-of-type(1)', seen);
    await form.next();
    const inRow = Object.entries(posted).map(([key, value]) => [`rows[0][${key}]`, value]);
    assert.deepEqual(await send(opened), [Object.fromEntries(inRow)]);
    assertQuietConsole(opened);
  });
}

/** Runs the contract on each widget whose name matches. */
export function testWidgets(pattern) {
  for (const [name, widget] of Object.entries(WIDGETS))
    if (pattern.test(name)) testWidget(name, widget);
}
