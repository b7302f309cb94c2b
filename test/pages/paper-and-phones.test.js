import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, testInChromium } from '../support/page.js';

const ESSAY = Array.from({ length: 25 }, (_, line) => `Line ${line + 1}`).join('\n');

test('a long answer in a textarea prints whole', async (t) => {
  const { page } = await openPage(t, {
    body: `<wf-workflow><wf-step>
      <wf-input name="made" type="textarea" label="Made" rows="3" value="${ESSAY}"></wf-input>
      <textarea name="bare" style="height: 4em">${ESSAY}</textarea>
    </wf-step></wf-workflow>`,
  });
  const areCut = () =>
    page
      .locator('textarea')
      .evaluateAll((all) => all.map((it) => it.scrollHeight > it.clientHeight + 1));
  assert.deepEqual(await areCut(), [true, true]);
  // Only Chromium's driver can pretend to print, so the print rules are put on the screen.
  await page.evaluate(() => {
    for (const { media } of document.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules]))
      if (media?.mediaText === 'print') media.mediaText = 'all';
    dispatchEvent(new Event('beforeprint'));
  });
  assert.deepEqual(await areCut(), [false, false]);
});

for (const dir of ['ltr', 'rtl']) {
  testInChromium(`the summary fits 320 px on a page with no margin, ${dir}`, async (t) => {
    const { page, form } = await openPage(t, {
      html: htmlPage(
        `<wf-workflow layout="horizontal" dir="${dir}">
          <wf-step label="One"><wf-input name="town" label="Town" value="Bath"></wf-input></wf-step>
          <wf-step label="Two"><wf-summary></wf-summary></wf-step>
        </wf-workflow>`,
        { head: `<style>body { margin: 0 } html { direction: ${dir} }</style>` },
      ),
      viewport: { width: 320, height: 640 },
    });
    await form.next();
    await form.waitForText('Bath');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

for (const lang of ['zz', 'tlh', 'x-own']) {
  testInChromium(
    `a number on a page in "${lang}" reads as in English, in a German browser too`,
    async (t) => {
      const { page, form } = await openPage(t, {
        html: htmlPage('<wf-input name="sum" type="number" label="Sum" max="0.5"></wf-input>', {
          lang,
        }),
        locale: 'de-DE',
      });
      await form.fill('Sum', '1,500');
      await form.press('Tab');
      assert.equal(await page.evaluate(() => document.querySelector('wf-input').value), 1500);
      assert.equal(await form.description('Sum'), 'Enter 0.5 or less.');
    },
  );
}
