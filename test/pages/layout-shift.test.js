// dist/wf.css: the page holds still while the kit arrives, and is a plain form if it never does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { listFiles } from '../../scripts/files.js';
import { openPage, testInChromium, until } from '../support/page.js';
import { recipe } from '../support/recipe.js';
import { formWith, openAuto, PLAN } from './auto-page.js';
import { demo, FORESEEN, PLAIN_FORM, UNFORESEEN } from './layout-shift-pages.js';

const LIMIT = 0.05;
const WIDTHS = [
  { width: 1280, height: 800 },
  { width: 360, height: 740 },
];
const SHEET = recipe('No jump on load', 0, 'install').replace('wf.css', '/dist/wf.css');
/** So that a slow machine doesn't see the wait end. */
const PATIENT = '<style>:root { --wf-wait: 600s }</style>';
const WAYS = {
  'a deferred script': '<script defer src="/dist/wf.js"></script>',
  'a bundled module': '<script type="module" src="/bundle.js"></script>',
  'dist/auto/': '<script type="module" src="/dist/auto/wf.js"></script>',
};

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const withHead = (html, head) => html.replace('</head>', `${head}</head>`);

let bundling;
const bundled = () =>
  (bundling ??= build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input: inProject('dist/esm/index.js') } },
  }).then(({ output }) => output[0].code));

const painted = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** A tab whose `load(html)` holds back every script until `release()` lets the next one go. */
async function openHolding(t) {
  const held = [];
  let html;
  const hold = (read) => () => new Promise((send) => held.push(() => send(read())));
  const file = (path) => [`/${path}`, hold(() => readFileSync(inProject(path), 'utf8'))];
  const scripts = ['dist/wf.js', ...listFiles('dist/auto').filter((path) => path.endsWith('.js'))];
  const { page, server, ...opened } = await openPage(t, {
    html: '<title>Start</title>',
    routes: {
      '/page': () => html,
      '/bundle.js': hold(bundled),
      'POST /send': 'Sent',
      '/api/countries': ['Peru'],
      ...Object.fromEntries(scripts.map(file)),
    },
    folders: { '/': inProject('demo/examples') },
  });
  async function load(given, viewport) {
    html = given;
    await page.setViewportSize(viewport);
    await page.goto(`${server.url}/page`, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.readyState !== 'loading');
    await page.waitForFunction(() => performance.getEntriesByType('paint').length);
    await until(() => held.length);
  }
  /** One file at a time, with a frame between them, as on a slow line. */
  async function releaseAll() {
    do {
      held.shift()?.();
      await painted(page);
    } while (held.length || !(await page.evaluate(isReady)));
    await painted(page);
  }
  return { ...opened, page, server, load, releaseAll };
}

const isReady = () =>
  Promise.race([
    document.querySelector('wf-workflow').updateComplete,
    new Promise(requestAnimationFrame).then(() => false),
  ]);

/** The sum of all shifts, which is no less than the worst burst that CLS counts. */
const shiftOf = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });

/** Gives the shift of each page at each width, by a name for the two. */
async function measure(t, pages, head, widths = WIDTHS) {
  const { page, load, releaseAll } = await openHolding(t);
  const shifts = [];
  for (const [name, html] of Object.entries(pages)) {
    for (const viewport of widths) {
      const once = async () => {
        await load(withHead(html, head), viewport);
        await releaseAll();
        return shiftOf(page);
      };
      // On a busy machine a page now and then shifts a little more, so a jump has to show twice.
      const first = await once();
      const shift = first < LIMIT ? first : await once();
      shifts.push({ name: `${name} at ${viewport.width} px`, shift });
    }
  }
  shifts.sort((first, second) => second.shift - first.shift);
  t.diagnostic(`The worst is ${shifts[0].shift.toFixed(3)}, for ${shifts[0].name}.`);
  return shifts;
}

const DEMOS = [
  'signup',
  'checkout',
  'application',
  'registration',
  'wholesale',
  'eligibility',
  'funnel',
  'own-buttons',
];
const DEMO_PAGES = Object.fromEntries(DEMOS.map((name) => [`the demo's ${name}`, demo(name)]));
const PAGES = { ...FORESEEN, ...UNFORESEEN, ...DEMO_PAGES };

for (const [way, script] of Object.entries(WAYS)) {
  testInChromium(`with the sheet and ${way}, no page jumps`, async (t) => {
    // A bundle defines the same elements at the same moment as the deferred script.
    const pages = way === 'a bundled module' ? DEMO_PAGES : PAGES;
    const shifts = await measure(t, pages, SHEET + PATIENT + script);
    assert.deepEqual(
      shifts.filter(({ shift }) => shift >= LIMIT),
      [],
    );
  });
}

for (const [way, script] of Object.entries(WAYS)) {
  testInChromium(`without the sheet, ${way} makes a page jump`, async (t) => {
    const [worst] = await measure(
      t,
      { long: FORESEEN['a long first step'], short: PLAIN_FORM },
      script,
    );
    assert.ok(worst.shift > 2 * LIMIT, `It moved by ${worst.shift}.`);
  });
}

const isSeen = (page, selector) =>
  page.evaluate(
    (wanted) => document.querySelector(wanted).checkVisibility({ opacityProperty: true }),
    selector,
  );

testInChromium('the rest of the page shows at once, if the height can be told', async (t) => {
  const { page, load, releaseAll } = await openHolding(t);
  for (const [name, html] of Object.entries(FORESEEN)) {
    await load(withHead(html, SHEET + PATIENT + WAYS['a deferred script']), WIDTHS[0]);
    const seen = [await isSeen(page, 'wf-workflow'), await isSeen(page, 'form ~ *')];
    assert.deepEqual(seen, [false, true], name);
    await releaseAll();
  }
});

/** Runs in the page. */
function allStyles() {
  const stylesOf = (element, pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`).join();
  };
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((it) => [
      it,
      ...(it.shadowRoot ? within(it.shadowRoot) : []),
    ]);
  return within(document.body).map((it) =>
    [null, '::before', '::after'].map((pseudo) => stylesOf(it, pseudo)).join(),
  );
}

for (const name of [
  'wrapped controls in a horizontal layout',
  'cards and buttons, in German',
  'a repeat',
]) {
  testInChromium(`nothing of the sheet is left once the kit is here: ${name}`, async (t) => {
    const html = withHead(PAGES[name], SHEET + PATIENT + WAYS['dist/auto/']);
    const { page, errors } = await openPage(t, { html });
    await until(() => page.evaluate(isReady));
    await painted(page);
    await page.evaluate(`window.allStyles = ${allStyles}; window.before = allStyles(); 0`);
    const changed = await page.evaluate(() => {
      document.querySelector('link').remove();
      return window.allStyles().filter((styles, index) => styles !== window.before[index]).length;
    });
    assert.equal(changed, 0);
    assert.deepEqual(errors, []);
  });
}

async function sendPlainForm({ form, server }) {
  await form.fill('Your name', 'Ada');
  await form.choose('Phone');
  await form.fill('Your town', 'Bath');
  assert.doesNotMatch(await form.visibleText(), /Thank you/);
  await form.click('Send');
  const { name, by, town } = (await server.received('POST /send')).body;
  assert.deepEqual({ name, by, town }, { name: 'Ada', by: 'phone', town: 'Bath' });
}

const routes = { 'POST /send': 'Sent' };

test('if the script is missing, the wait ends in a form that can be sent', async (t) => {
  // With `persist`, what follows the workflow waits too.
  const html = withHead(
    PLAIN_FORM.replace('<wf-workflow', '<wf-workflow persist="contact"'),
    `${SHEET}<script defer src="/gone.js"></script>`,
  );
  const opened = await openPage(t, { html, routes });
  for (const part of ['#town', '#below']) await until(() => isSeen(opened.page, part), part);
  await sendPlainForm(opened);
});

const BRIEF = '<style>:root { --wf-wait: 0.2s }</style>';

testInChromium('if the script hangs, the wait ends in a form that can be sent', async (t) => {
  const opened = await openHolding(t);
  await opened.load(withHead(PLAIN_FORM, SHEET + BRIEF + WAYS['a deferred script']), WIDTHS[0]);
  await until(() => isSeen(opened.page, '#town'));
  await sendPlainForm(opened);
});

testInChromium('with JavaScript off there is no wait', async (t) => {
  const html = withHead(PLAIN_FORM, SHEET + PATIENT + WAYS['a deferred script']);
  const { page, server } = await openPage(t, { html, routes, javaScriptEnabled: false });
  assert.ok(await isSeen(page, '#town'));
  await page.getByLabel('Your town').pressSequentially('Bath');
  await page.getByText('Send', { exact: true }).click();
  assert.equal((await server.received('POST /send')).body.town, 'Bath');
});

const openWithPart = (t, trouble, wait) =>
  openAuto(
    t,
    `<link rel="stylesheet" href="/static/kit/wf.css"><link rel="stylesheet" href="/wait.css">${formWith(PLAN)}`,
    {
      ...trouble,
      routes: { '/wait.css': `:root { --wf-wait: ${wait} }` },
    },
  );

test('a part that fails ends the wait, and the form works once it has come', async (t) => {
  const { form, page, parts } = await openWithPart(t, { failing: ['wf-choice'] }, '600s');
  await until(() => isSeen(page, 'wf-input input'));
  await form.fill('Name', 'Ada');
  parts.mend('wf-choice');
  await form.next();
  await form.choose('My team');
  await form.next();
  assert.equal(await form.openStep(), 'two');
});

test('a part that hangs holds the form back no longer than the wait', async (t) => {
  const { form, page } = await openWithPart(t, { slow: ['wf-choice'] }, '0.2s');
  await until(() => isSeen(page, 'wf-input input'));
  await form.fill('Name', 'Ada');
  assert.equal(await form.value('Name'), 'Ada');
});

testInChromium('a part that is asked for later hides nothing', async (t) => {
  const { page, server } = await openWithPart(t, { slow: ['layouts'] }, '600s');
  await until(() => isSeen(page, 'wf-input input'));
  await page.evaluate(() => (document.querySelector('wf-workflow').layout = 'vertical'));
  await until(() => server.requests.some(({ path }) => path.includes('/layouts.')));
  await painted(page);
  assert.ok(await isSeen(page, 'wf-input input'));
});
