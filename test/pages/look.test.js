import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, openPage, until } from '../support/page.js';

const LONG =
  'Auslandsreiserücktrittskostenversicherungsbedingungen and the way that you would like to pay for all of it';

const workflow = (attributes = '', steps = 2) => `
  <wf-workflow ${attributes}>
    <wf-step name="account" label="Account">
      <wf-input name="email" label="Email" value="ada@example.com"></wf-input>
      <wf-input name="password" type="password" label="Password" value="hunter22"></wf-input>
      <wf-choice name="plan" label="Plan" value="t"><wf-option value="t">My team</wf-option></wf-choice>
    </wf-step>
    <wf-step name="long" label="${LONG}" description="${LONG}" next-label="${LONG}">
      <wf-input name="long" label="${LONG}" hint="${LONG}" required></wf-input>
      <wf-choice name="cards" label="${LONG}" hint="${LONG}" appearance="cards" options='["${LONG}", "Short"]'></wf-choice>
      <wf-choice name="buttons" label="Buttons" appearance="buttons" options='["${LONG}", "Short"]'></wf-choice>
      <wf-group label="${LONG}"><wf-input name="box" type="checkbox" label="${LONG}"></wf-input></wf-group>
      <wf-repeat name="rows" label="${LONG}" add-label="${LONG}"><template><input name="n" aria-label="N" size="5"></template></wf-repeat>
      <wf-summary></wf-summary>
    </wf-step>
    ${'<wf-step label="More"></wf-step>'.repeat(steps - 2)}
  </wf-workflow>`;

const style = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  test(`${layout}: twelve steps with long labels fit at every width from 320 px`, async (t) => {
    const { page, form } = await openPage(t, { body: workflow(`layout="${layout}"`, 12) });
    await form.next();
    await page.locator('wf-workflow').evaluate((it) => it.next());
    for (const width of [320, 480, 640, 1000]) {
      await page.setViewportSize({ width, height: 800 });
      await until(
        () => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
        `no sideways scrolling at ${width} px`,
      );
    }
  });
}

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  test(`${layout}: axe finds nothing in right-to-left, dark and with errors, wide or narrow`, async (t) => {
    const { page } = await openPage(t, {
      body: `<h1>Order</h1>${workflow(`layout="${layout}" dir="rtl" theme="dark"`, 4)}`,
      reducedMotion: 'reduce',
    });
    await page.locator('wf-workflow').evaluate(async (it) => (await it.next()) && it.next());
    await page.getByText('Enter an answer.').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await page.setViewportSize({ width: 320, height: 800 });
    if (layout !== 'accordion') await page.getByRole('progressbar').waitFor();
    assert.deepEqual(await axeViolations(page), []);
  });
}

for (const layout of ['horizontal', 'vertical']) {
  test(`${layout}: a narrow container on a wide page shows "Step 1 of 4" and a bar`, async (t) => {
    const { page } = await openPage(t, {
      body: `<div id="box" style="width:340px">${workflow(`layout="${layout}"`, 4)}</div>`,
    });
    await page.getByRole('progressbar', { name: 'Step 1 of 4' }).waitFor();
    assert.equal(await page.getByRole('list', { name: 'Steps' }).count(), 0);
    await page.locator('#box').evaluate((box) => box.removeAttribute('style'));
    await page.getByRole('list', { name: 'Steps' }).waitFor();
    assert.equal(await page.getByRole('progressbar').count(), 0);
  });
}

test('with large text, the side rail gives way to a bar where it would squeeze the fields', async (t) => {
  const body = `<div style="width:900px;font-size:200%">${workflow('layout="vertical"')}</div>`;
  const { page } = await openPage(t, { body });
  await page.getByRole('progressbar', { name: 'Step 1 of 2' }).waitFor();
  assert.equal(await page.getByRole('list', { name: 'Steps' }).count(), 0);
});

test('print shows the answers and no buttons to press', async (t) => {
  const { page, form } = await openPage(t, { body: workflow('layout="horizontal"') });
  await form.next();
  const controls = page.locator('[part~=button]:visible, [part=change]:visible');
  assert.equal(await controls.count(), 6);
  await page.emulateMedia({ media: 'print' });
  assert.equal(await controls.count(), 0);
  assert.match(await form.visibleText(), /ada@example.com/);
});

test('a finished accordion step recaps its answers by label, without secrets', async (t) => {
  const { page, form } = await openPage(t, { body: workflow() });
  await form.next();
  assert.equal(await page.locator('[part=recap]').innerText(), 'ada@example.com · My team');
});

for (const [accent, text] of [
  ['rgb(255, 212, 59)', 'black'],
  ['rgb(110, 20, 90)', 'white'],
]) {
  test(`an accent of ${accent} alone rebrands it, with ${text} text on the button`, async (t) => {
    const { page } = await openPage(t, {
      body: `<div style="--wf-accent:${accent}">${workflow()}</div>`,
      reducedMotion: 'reduce',
    });
    const next = page.getByRole('button', { name: 'Next' });
    assert.equal(await style(next, 'backgroundColor'), accent);
    assert.match(await style(next, 'color'), text === 'black' ? /^lch\(0 / : /^lch\(100 /);
    assert.equal(await style(page.getByRole('radio'), 'accentColor'), accent);
  });
}

test("it takes a dark page's font and colour, and its errors stay readable there", async (t) => {
  const { page, form } = await openPage(t, {
    body: `<style>body{background:#111;color:#eee;font-family:monospace}</style>${workflow('current="long"')}`,
    reducedMotion: 'reduce',
  });
  await form.submit();
  const control = page.locator('input[name=long]');
  assert.equal(await style(control, 'fontFamily'), 'monospace');
  assert.equal(await style(control, 'color'), 'rgb(238, 238, 238)');
  assert.deepEqual(await axeViolations(page, { runOnly: ['color-contrast'] }), []);
});

test("a reset doesn't strip the controls, and a class of the page's wins over them", async (t) => {
  const { page } = await openPage(t, {
    body: `<style>*,input{margin:0;padding:0;border:0 solid}.own{border-width:5px}</style>${workflow()}`,
  });
  const control = page.getByLabel('Email');
  assert.equal(await style(control, 'borderTopWidth'), '1px');
  await page
    .locator('wf-input[name=email]')
    .evaluate((field) => field.setAttribute('control-class', 'own'));
  await until(async () => (await style(control, 'borderTopWidth')) === '5px');
});

test("a step doesn't clip a dropdown that hangs out of it", async (t) => {
  const { page } = await openPage(t, {
    body: `<wf-workflow><wf-step label="One"><div style="position:relative">
      <div id="menu" style="position:absolute;z-index:1;width:200px;height:500px;background:#ccc"></div>
    </div></wf-step><wf-step label="Two"></wf-step></wf-workflow>`,
    reducedMotion: 'reduce',
  });
  const hit = await page.locator('#menu').evaluate((menu) => {
    const { left, bottom } = menu.getBoundingClientRect();
    return document.elementFromPoint(left + 5, bottom - 5).id;
  });
  assert.equal(hit, 'menu');
});

for (const [reducedMotion, moves] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with ${reducedMotion} for motion, a step ${moves ? 'fades in' : 'just appears'}`, async (t) => {
    const { page } = await openPage(t, { body: workflow(), reducedMotion });
    const panel = page.locator('wf-step:state(active) [part=panel]');
    assert.equal(await style(panel, 'animationName'), 'none', 'loading shows the first at once');
    const animations = await page.locator('wf-workflow').evaluate(async (element) => {
      await element.next();
      return element.getStep('long').shadowRoot.getAnimations().length;
    });
    assert.equal(animations > 0, moves);
  });
}
