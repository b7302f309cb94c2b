import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answersOf, eventually, openApp, pathOf, setAnswers } from './app-page.js';
import { bundle } from './bundle.js';
import { folders } from './html-over-the-wire.js';

const importing = (prefix, paths) =>
  bundle('./kit.js', {
    sources: { './kit.js': paths.map((path) => `import '${prefix}/${path}.js';`).join('') },
    alias: {},
    conditions: [],
  });

const KITS = {
  'Material Web': {
    script: await importing('@material/web', [
      'textfield/outlined-text-field',
      'checkbox/checkbox',
      'select/outlined-select',
      'select/select-option',
      'radio/radio',
      'switch/switch',
    ]),
    controls: `
      <md-outlined-text-field id="text" name="name" label="Name" required></md-outlined-text-field>
      <label><md-checkbox id="checkbox" name="terms" value="yes" required></md-checkbox> Terms</label>
      <md-outlined-select id="select" name="size" label="Size" required>
        <md-select-option value="s"><div slot="headline">Small</div></md-select-option>
        <md-select-option id="option" value="l"><div slot="headline">Large</div></md-select-option>
      </md-outlined-select>
      <fieldset>
        <legend>Plan</legend>
        <label><md-radio name="plan" value="solo" required></md-radio> Just me</label>
        <label><md-radio id="radio" name="plan" value="team" required></md-radio> My team</label>
      </fieldset>
      <label><md-switch id="switch" name="news" value="yes" required></md-switch> News</label>`,
  },
  Shoelace: {
    script: await importing('@shoelace-style/shoelace/dist/components', [
      'input/input',
      'checkbox/checkbox',
      'select/select',
      'option/option',
      'radio-group/radio-group',
      'radio/radio',
      'switch/switch',
    ]),
    head: '<link rel="stylesheet" href="/lib/@shoelace-style/shoelace/dist/themes/light.css">',
    controls: `
      <sl-input id="text" name="name" label="Name" required></sl-input>
      <sl-checkbox id="checkbox" name="terms" value="yes" required>Terms</sl-checkbox>
      <sl-select id="select" name="size" label="Size" required>
        <sl-option value="s">Small</sl-option>
        <sl-option id="option" value="l">Large</sl-option>
      </sl-select>
      <sl-radio-group name="plan" label="Plan" required>
        <sl-radio value="solo">Just me</sl-radio>
        <sl-radio id="radio" value="team">My team</sl-radio>
      </sl-radio-group>
      <sl-switch id="switch" name="news" value="yes" required>News</sl-switch>`,
  },
};

const ANSWERS = { name: 'Ada', terms: true, size: 'l', plan: 'team', news: true };
const POSTED = { name: 'Ada', terms: 'yes', size: 'l', plan: 'team', news: 'yes' };

const CONDITIONS = {
  name: "name == 'Ada'",
  terms: 'terms',
  size: "size == 'l'",
  plan: "plan == 'team'",
  news: 'news',
};

/** How a user gives each answer. */
const ACTIONS = {
  name: (page) => page.locator('#text input').pressSequentially('Ada'),
  terms: (page) => page.click('#checkbox'),
  async size(page) {
    await page.click('#select');
    await page.click('#option');
    await page.locator('#option').waitFor({ state: 'hidden' });
  },
  plan: (page) => page.click('#radio'),
  news: (page) => page.click('#switch'),
};

async function answerAll(page) {
  for (const act of Object.values(ACTIONS)) await act(page);
}

const formAround = (controls) => `
  <form action="/signup" method="post">
    <wf-workflow persist="kit">
      <wf-step name="kit" label="Kit">
        <wf-input name="anonymous" type="checkbox" label="Stay anonymous"></wf-input>
        <wf-group show-if="!anonymous">${controls}</wf-group>
        ${Object.entries(CONDITIONS)
          .map(([name, test]) => `<wf-group show-if="${test}">Has ${name}.</wf-group>`)
          .join('')}
      </wf-step>
      <wf-step name="team" label="Team" show-if="plan == 'team'"><wf-summary></wf-summary></wf-step>
    </wf-workflow>
  </form>`;

for (const [kit, { script, controls, head = '' }] of Object.entries(KITS)) {
  const it = (behaviour, run) =>
    test(`${kit}: ${behaviour}`, async (t) => {
      const opened = await openApp(t, script, {
        head: `${head}<script src="/dist/wf.js"></script>`,
        markup: formAround(controls),
        folders,
      });
      opened.page.setDefaultTimeout(8000);
      await run(opened);
      assert.deepEqual(opened.errors, []);
    });

  it('each control is checked, with one error until it is answered', async ({ form, page }) => {
    const faulty = () =>
      page.evaluate(() => document.querySelector('wf-workflow').errors.map(({ name }) => name));
    const unanswered = Object.keys(ACTIONS);
    for (const act of Object.values(ACTIONS)) {
      await page.evaluate(() => document.querySelector('wf-workflow').next());
      assert.deepEqual(await faulty(), unanswered);
      await act(page);
      unanswered.shift();
      await eventually(faulty, unanswered);
    }
    await form.next();
    assert.equal(await form.openStep(), 'team');
  });

  it('an error names its control, which takes focus', async ({ form, page }) => {
    await form.submit();
    assert.equal(await page.evaluate(() => document.activeElement.id), 'text');
    const alert = await page.locator('wf-step[name=kit]').getByRole('alert').first().innerText();
    for (const label of ['Name', 'Terms', 'Size', 'Plan', 'News'])
      assert.ok(alert.includes(label), alert);
  });

  it('each control is in value, and drives a condition at once', async ({ form, page }) => {
    const blank = { name: '', terms: false, size: '', plan: null, news: false };
    const { plan, ...rest } = await answersOf(page);
    // A radio group that is one control has text for its value.
    assert.deepEqual({ ...rest, plan: plan || null }, { anonymous: false, ...blank });
    for (const [name, act] of Object.entries(ACTIONS)) {
      assert.ok(!(await form.visibleText()).includes(`Has ${name}.`));
      await act(page);
      await form.waitForText(`Has ${name}.`);
    }
    assert.deepEqual(await answersOf(page), { anonymous: false, ...ANSWERS });
    assert.deepEqual(await pathOf(page), ['kit', 'team']);
  });

  it('each control is posted exactly once', async ({ form, page, server }) => {
    await answerAll(page);
    await form.next();
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, POSTED);
  });

  it('the summary shows option labels', async ({ form, page }) => {
    await answerAll(page);
    await form.next();
    const summary = await page.locator('wf-summary').getByRole('definition').allInnerTexts();
    for (const words of ['Ada', 'Large', 'My team'])
      assert.ok(
        summary.some((text) => text.includes(words)),
        `${words} in ${summary}`,
      );
  });

  it('answers off the path are neither in value nor posted', async ({ form, page, server }) => {
    await answerAll(page);
    await form.choose('Stay anonymous');
    assert.deepEqual(await answersOf(page), { anonymous: true });
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, { anonymous: 'on' });
  });

  it('blank required controls off the path do not block', async ({ form, server }) => {
    await form.choose('Stay anonymous');
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, { anonymous: 'on' });
  });

  it('controls that come back on the path have their answers', async ({ form, page, server }) => {
    await answerAll(page);
    await form.choose('Stay anonymous');
    await form.choose('Stay anonymous');
    assert.deepEqual(await answersOf(page), { anonymous: false, ...ANSWERS });
    await form.next();
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, POSTED);
  });

  it('setting value fills each control', async ({ form, page, server }) => {
    await setAnswers(page, ANSWERS);
    await eventually(() => answersOf(page), { anonymous: false, ...ANSWERS });
    await form.next();
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, POSTED);
  });

  it('a draft fills each control, though they are defined late', async ({ form, page }) => {
    await answerAll(page);
    await form.waitForText('Has news.');
    await page.reload();
    await eventually(() => answersOf(page), { anonymous: false, ...ANSWERS });
  });

  it('reset clears each control', async ({ form, page }) => {
    const blank = await answersOf(page);
    await answerAll(page);
    assert.notDeepEqual(await answersOf(page), blank);
    await page.evaluate(() => document.querySelector('wf-workflow').reset());
    await form.idle();
    await eventually(() => answersOf(page), blank);
  });

  it('Enter in its text field is one Next', async ({ form, page, server }) => {
    await answerAll(page);
    await page.press('#text input', 'Enter');
    await form.waitForStep('team');
    await form.back();
    assert.equal(await form.openStep(), 'kit');
    assert.deepEqual(server.requestsTo('POST /signup'), []);
  });
}
