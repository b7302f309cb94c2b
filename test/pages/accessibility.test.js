import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, openPage, until } from '../support/page.js';

const LAYOUTS = ['accordion', 'horizontal', 'vertical'];

const form = (attributes = '', extra = '') => `
  <form><wf-workflow ${attributes}>
    <wf-step name="intro" label="Welcome"><p>Hello</p></wf-step>
    <wf-step name="details" label="Details">
      <wf-input name="made" label="Made" hint="Made hint" required></wf-input>
      <wf-input hint="Wrapped hint"><label for="w">Wrapped</label><input id="w" name="wrapped" required></wf-input>
      <wf-choice name="plan" label="Plan" hint="Plan hint" required>
        <wf-option value="solo">Solo</wf-option><wf-option value="team">Team</wf-option>
      </wf-choice>
      <wf-choice name="size" label="Size" hint="Size hint" appearance="select" options='["S"]' required></wf-choice>
      <wf-input name="terms" type="checkbox" label="Terms"></wf-input>
      <wf-repeat name="guests" label="Guest" min="0"><template><wf-input name="age" label="Age"></wf-input></template></wf-repeat>
      <p><label>Bare <input name="bare" required></label></p>
      ${extra}
    </wf-step>
    <wf-step name="end" label="Review"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`;

/** What the browser tells assistive technology: one object for each node that isn't ignored. */
async function accessibilityTree(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, description, properties }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role.value,
      name: name?.value.trim() ?? '',
      description: description?.value ?? '',
    }));
}

async function descriptions(page) {
  const controls = (await accessibilityTree(page)).filter(({ role }) =>
    /^(textbox|radio|combobox)$/.test(role),
  );
  return Object.fromEntries(controls.map(({ name, description }) => [name, description]));
}

test("hints, and then errors, are in each control's accessible description", async (t) => {
  const { page, form: user } = await openPage(t, { body: form('current="details"') });
  assert.deepEqual(await descriptions(page), {
    Made: 'Made hint',
    Wrapped: 'Wrapped hint',
    Solo: 'Plan hint',
    Team: 'Plan hint',
    Size: 'Size hint',
    Bare: '',
  });

  await user.next();
  assert.deepEqual(await descriptions(page), {
    Made: 'Made hint Enter an answer.',
    Wrapped: 'Wrapped hint Enter an answer.',
    Solo: 'Plan hint Choose an option.',
    Team: 'Plan hint Choose an option.',
    Size: 'Size hint Choose an option.',
    Bare: 'Enter an answer.',
  });
});

test("a hint and an error join the author's own description", async (t) => {
  const extra = `<p id="own">Own words.</p>
    <wf-input hint="Our hint."><input aria-label="Described" aria-describedby="own" name="d" required></wf-input>
    <input aria-label="Bare described" aria-describedby="own" name="e" required>`;
  const { page, form: user } = await openPage(t, { body: form('current="details"', extra) });
  await page.getByLabel('Described', { exact: true }).focus();
  assert.equal((await descriptions(page)).Described, 'Own words. Our hint.');

  await user.next();
  const shown = await descriptions(page);
  assert.equal(shown.Described, 'Own words. Our hint. Enter an answer.');
  assert.equal(shown['Bare described'], 'Own words. Enter an answer.');

  await user.fill('Bare described', 'x');
  assert.equal((await descriptions(page))['Bare described'], 'Own words.');
});

test('the accordion is headings with buttons that say whether they are expanded', async (t) => {
  const { page, form: user } = await openPage(t, { body: form() });
  await user.next();
  const tree = await accessibilityTree(page);
  const headers = tree.filter(({ role, expanded }) => role === 'button' && expanded !== undefined);
  assert.deepEqual(
    headers.map(({ name, expanded }) => [name, expanded]),
    [
      ['Welcome Step 1 of 3 Completed', false],
      ['Details Step 2 of 3', true],
      ['Review Step 3 of 3', false],
    ],
  );
  assert.equal(tree.filter(({ role, level }) => role === 'heading' && level === 2).length, 3);
  assert.equal(
    tree.find(({ focused, role }) => focused && role === 'heading').name,
    'Details Step 2 of 3',
  );
});

for (const layout of LAYOUTS.slice(1)) {
  test(`the ${layout} layout is an ordered list with the current step and each state in words`, async (t) => {
    const { page, form: user } = await openPage(t, { body: form(`layout="${layout}"`) });
    await user.next();
    await user.next();
    await user.back();
    const list = page.getByRole('list', { name: 'Steps' });
    assert.equal(await list.evaluate(({ localName }) => localName), 'ol');
    assert.equal(await list.getByRole('listitem').count(), 3);
    assert.match(await list.locator('[aria-current=step]').innerText(), /Welcome/);
    assert.equal(await list.getByRole('button', { name: 'Details Needs attention' }).count(), 1);
  });
}

test('waiting is announced once, and an error is in one live region', async (t) => {
  const { page, form: user } = await openPage(t, { body: form() });
  await page.evaluate(() => {
    const wait = new Promise((resolve) => (window.finish = resolve));
    document.addEventListener('wf-validate', ({ detail }) => detail.waitUntil(wait));
  });
  const live = async () =>
    (await page.locator('[role=status],[role=alert]').allInnerTexts())
      .map((text) => text.trim())
      .filter(Boolean);

  await user.click('Next');
  await until(async () => (await live()).length);
  assert.deepEqual(await live(), ['Checking…']);
  await page.evaluate(() => window.finish('Not today'));
  await user.waitForText('Not today');
  assert.deepEqual(await live(), ['Not today']);
});

for (const layout of LAYOUTS) {
  test(`${layout}: every target is at least 24 px, and axe finds nothing, light or dark`, async (t) => {
    const { page, form: user } = await openPage(t, {
      body: form(`layout="${layout}" current="details" error-summary`),
      reducedMotion: 'reduce',
    });
    await user.click('Add another');
    await user.next();
    const sizes = await page
      .locator('wf-workflow')
      .locator('button:visible, a:visible, select:visible, input:visible:not([name=bare])')
      .evaluateAll((targets) =>
        targets.map((target) => [
          target.outerHTML,
          Math.min(target.offsetWidth, target.offsetHeight),
        ]),
      );
    assert.ok(sizes.length > 15);
    assert.deepEqual(
      sizes.filter(([, size]) => size < 24),
      [],
    );

    const inWorkflow = {
      rules: {
        region: { enabled: false },
        'landmark-one-main': { enabled: false },
        'page-has-heading-one': { enabled: false },
      },
    };
    assert.deepEqual(await axeViolations(page, inWorkflow), []);
    await page.locator('wf-workflow').evaluate((workflow) => {
      workflow.theme = 'dark';
      return workflow.updateComplete;
    });
    assert.deepEqual(await axeViolations(page, inWorkflow), []);
  });
}
