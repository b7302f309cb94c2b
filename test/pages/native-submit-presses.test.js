import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, testInChromium } from '../support/page.js';

const steps = ['One', 'Two', 'Three']
  .map(
    (label) =>
      `<wf-step name="${label}"><wf-input name="${label}" label="${label}"></wf-input></wf-step>`,
  )
  .join('');

const open = (t, attributes = '') =>
  openPage(t, {
    body: `<form action="/send" method="post"><wf-workflow ${attributes}>${steps}</wf-workflow></form>`,
    routes: { '/send': 'Received' },
  });

for (const layout of ['accordion', 'horizontal']) {
  test(`a double click on Next is one press in the ${layout} layout, and never a Submit`, async (t) => {
    const { form, page, server } = await open(t, `layout="${layout}" current="Two"`);
    const { x, y } = await (await form.button('Next')).boundingBox();
    await page.mouse.dblclick(x + 9, y + 9);
    await form.idle();
    assert.deepEqual([await form.openStep(), server.requestsTo('/send')], ['Three', []]);
  });
}

const TALL_BOX =
  '<label style="display:block;height:12em;margin-top:-3em"><input type="checkbox" name="box">Box</label>';
for (const [button, content] of Object.entries({
  Next: `${'<wf-input label="Name" required></wf-input>'.repeat(4)}${TALL_BOX}`,
  'Add another': `<wf-repeat name="rows"><template>${TALL_BOX}</template></wf-repeat>`,
})) {
  test(`a double click on ${button} doesn't tick a box that moves into its place`, async (t) => {
    const { form, page } = await openPage(t, {
      body: `<wf-workflow><wf-step>${content}</wf-step><wf-step></wf-step></wf-workflow>`,
      viewport: { width: 800, height: 1200 },
    });
    const { x, y, height } = await (await form.button(button)).boundingBox();
    const point = [x + 30, y + height - 2];
    await page.mouse.dblclick(...point);
    await form.idle();
    assert.ok(
      await page.evaluate((at) => !!document.elementFromPoint(...at).closest('label'), point),
    );
    assert.equal(await page.locator(':checked').count(), 0);
  });
}

test('a held Enter is one press, even where each step focuses its field', async (t) => {
  const { form, page } = await open(t);
  await page.evaluate(
    `addEventListener('wf-step-change', ({ target, detail }) => target.getField(detail.to).focus())`,
  );
  await form.fill('One', 'x');
  for (let repeat = 0; repeat < 6; repeat++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await form.idle();
  assert.deepEqual([await form.openStep(), await form.focused()], ['Two', 'Two']);
});

testInChromium('Enter that confirms an IME candidate only commits the text', async (t) => {
  const { form, page } = await open(t);
  const input = await page.context().newCDPSession(page);
  await form.fill('One', '');
  await input.send('Input.imeSetComposition', {
    text: 'とうきょう',
    selectionStart: 5,
    selectionEnd: 5,
  });
  await input.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 13,
  });
  await input.send('Input.insertText', { text: '東京' });
  await form.idle();
  assert.deepEqual([await form.openStep(), await form.value('One')], ['One', '東京']);
  await form.press('Enter');
  await form.waitForStep('Two');
});

testInChromium("a closed step's fields are out of the accessibility tree", async (t) => {
  const { page } = await open(t, 'current="Two"');
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const boxes = nodes.filter(({ role, ignored }) => !ignored && role?.value === 'textbox');
  assert.deepEqual(
    boxes.map(({ name }) => name.value),
    ['Two'],
  );
});

const inOwnForm = (attributes) => `<wf-workflow>
  <wf-step name="One"><div><template shadowrootmode="open">
    <form ${attributes}><label>Code <input name="code"></label></form>
  </template></div></wf-step>
  <wf-step name="Two"></wf-step>
</wf-workflow>`;

test("Enter in a component's own form is Next, and does not reload the page", async (t) => {
  const { form, server } = await openPage(t, { body: inOwnForm('') });
  await form.fill('Code', '1');
  await form.press('Enter');
  await form.waitForStep('Two');
  assert.equal(server.requestsTo('/').length, 1);
});

test("Enter is left to a component's own form that handles submit", async (t) => {
  const { form, page } = await openPage(t, {
    body: inOwnForm(`onsubmit="document.title = 'Searched'; return false"`),
  });
  await form.fill('Code', '1');
  await form.press('Enter');
  assert.deepEqual([await form.openStep(), await page.title()], ['One', 'Searched']);
});

test('half a date is refused, not taken for none', async (t) => {
  const { form } = await openPage(t, {
    body: '<wf-workflow><wf-step><wf-input type="date" name="day" label="Day"></wf-input></wf-step></wf-workflow>',
  });
  await form.fill('Day', '12');
  await form.submit();
  assert.equal(await form.description('Day'), 'Enter a full, real date or time.');
});
