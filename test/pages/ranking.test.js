import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, testInChromium, until } from '../support/page.js';

const LETTERS = 'abcdefghijklmnop';

const formOf = (content, attributes = '') =>
  `<form><wf-workflow ${attributes}><wf-step label="One">${content}</wf-step></wf-workflow></form>`;
const ranking = (options) => `<wf-ranking name="r" label="Letters">${options}</wf-ranking>`;
const optionsOf = (letters) => [...letters].map((it) => `<wf-option>${it}</wf-option>`).join('');
const orderOn = (page) =>
  page.evaluate(() => new FormData(document.forms[0]).getAll('r[]').join(''));

test('a draft keeps the place of an option that is off the path', async (t) => {
  const away = '<label><input type="checkbox" name="away">Away</label>';
  const options = `${optionsOf('ab')}<wf-option show-if="not away">c</wf-option>`;
  const { page, form } = await openPage(t, {
    body: formOf(away + ranking(options), 'persist="r"'),
  });
  await form.click('Move c up');
  await form.choose('Away');
  await page.reload();
  await form.waitForText('Your earlier answers have been restored.');
  assert.equal(await orderOn(page), 'ab');
  await form.choose('Away');
  assert.equal(await orderOn(page), 'acb');
});

testInChromium('under a finger', async (t) => {
  const head = `<meta name="viewport" content="width=device-width">
    <style>html { scroll-behavior: smooth }</style>`;
  const { page, errors } = await openPage(t, {
    html: htmlPage(formOf(ranking(optionsOf(LETTERS))), { head }),
    viewport: { width: 320, height: 480 },
    hasTouch: true,
    isMobile: true,
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, point) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] });
  const scrolled = () => page.evaluate(() => scrollY);
  const numberOf = (nth) => page.locator('[part=number]').nth(nth).textContent();

  /** Puts a finger on an element, and slides it down or up without lifting it. */
  async function slide(selector, nth, distance) {
    const box = await page.locator(selector).nth(nth).boundingBox();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    await touch('touchStart', { x, y });
    for (let step = 1; step <= 8; step++)
      await touch('touchMove', { x, y: y + (distance * step) / 8 });
  }
  const atRest = () =>
    until(() => page.$eval('wf-ranking', (it) => !it.shadowRoot.getAnimations().length));

  await t.test('a touch that the system cancels puts the item back', async () => {
    await slide('[part=handle]', 0, 115);
    await until(async () => (await numberOf(0)) === '3');
    await touch('touchCancel');
    await until(async () => (await numberOf(0)) === '');
    assert.equal(await orderOn(page), '');
    await atRest();
  });

  await t.test('the handle drags, and the page stays still', async () => {
    await slide('[part=handle]', 3, -115);
    await touch('touchEnd');
    await until(() => orderOn(page));
    assert.deepEqual([await orderOn(page), await scrolled()], ['adbcefghijklmnop', 0]);
    await atRest();
  });

  await t.test("an item's text scrolls the page, and moves nothing", async () => {
    await slide('wf-ranking .words', 4, -115);
    await until(async () => (await scrolled()) > 50, 'the page to scroll');
    await touch('touchCancel');
    assert.equal(await orderOn(page), 'adbcefghijklmnop');
  });

  await t.test('the page scrolls while an item is held near its edge', async () => {
    const { y, height } = await page.locator('[part=handle]').nth(4).boundingBox();
    await slide('[part=handle]', 4, 475 - y - height / 2);
    await until(async () => (await numberOf(4)) === '16', 'the item to reach the end');
    await touch('touchEnd');
    await until(async () => (await orderOn(page)) === 'adbcfghijklmnope');
  });

  await t.test('items slide, unless the user prefers less motion', async () => {
    const slidesAfterMove = () =>
      page.$eval('wf-ranking', ({ shadowRoot }) => {
        shadowRoot.querySelectorAll('[part=move]')[1].click();
        return shadowRoot.getAnimations().length;
      });
    await atRest();
    assert.equal(await slidesAfterMove(), 2);
    await atRest();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    assert.equal(await slidesAfterMove(), 0);
  });
  assert.deepEqual(errors, []);
});
