// The demo as `npm run site` writes it, on a server that only serves files, under a path.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { parse } from 'parse5';
import { examples } from '../../demo/examples.js';
import { startDemo } from '../../demo/server.js';
import { inProject, listFiles } from '../../scripts/files.js';
import { axeViolations, startServer, until, visit } from '../support/page.js';

execFileSync(process.execPath, [inProject('scripts/site.js')]);
const sitePaths = listFiles('site').map((path) => path.slice('site/'.length));
const read = (path) => readFileSync(inProject('site', path), 'utf8');

const UNDER = '/some/where/';
const indexes = ['', 'manual/', 'playground/'].map((folder) => [
  UNDER + folder,
  read(`${folder}index.html`),
]);
const server = await startServer({
  routes: Object.fromEntries(indexes),
  folders: { [UNDER]: inProject('site'), '/dist/': inProject('nowhere') },
});
after(() => server.close());
const at = (path) => server.url + UNDER + path;

const isExample = (path) => /\.example-\d+\.html$/.test(path);
const inManual = sitePaths.filter((path) => /^manual\/.*\.html$/.test(path));

const elementsIn = (node) => [node, ...(node.childNodes ?? []).flatMap(elementsIn)];
const attributesIn = (path) => elementsIn(parse(read(path))).flatMap(({ attrs }) => attrs ?? []);
const valuesOf = (attributes, names) =>
  attributes.filter(({ name }) => names.includes(name)).map(({ value }) => value);

test('the manual has every page of docs/', () => {
  const pages = listFiles('docs').filter((path) => path.endsWith('.md'));
  const expected = pages.map((path) => path.replace(/^docs(.*)md$/, 'manual$1html'));
  assert.deepEqual(
    inManual.filter((path) => !isExample(path)),
    [...expected, 'manual/index.html'].sort(),
  );
});

test("each of the manual's links leads to a file, and to a heading in it", () => {
  const pages = new Map(inManual.map((path) => [path, attributesIn(path)]));
  const broken = [];
  for (const [path, attributes] of pages) {
    if (isExample(path)) continue;
    for (const link of valuesOf(attributes, ['href', 'src'])) {
      const { origin, pathname, hash } = new URL(link, at(path));
      if (origin !== server.url) continue;
      const target = pathname.slice(UNDER.length).replace(/(^|\/)$/, '$1index.html');
      const ids = pages.has(target) && valuesOf(pages.get(target), ['id']);
      const hasHeading = !hash || !ids || ids.includes(decodeURIComponent(hash.slice(1)));
      if (!sitePaths.includes(target) || !hasHeading) broken.push(`${path}: ${link}`);
    }
  }
  assert.deepEqual(broken, []);
});

test('llms.txt links to every page, in the site and in the project', () => {
  const links = Array.from(read('llms.txt').matchAll(/^- \[.*?]\((.*?)\)/gm), ([, path]) => path);
  const pages = listFiles('docs').filter((path) => path.endsWith('.md'));
  assert.deepEqual(links.toSorted(), pages);
  for (const path of links) assert.ok(existsSync(inProject('site', path)), path);
});

test('every live example draws a step, and reports nothing', async (t) => {
  const paths = inManual.filter(isExample);
  assert.ok(paths.length >= 25, `Only ${paths.length} are live`);
  const { page, form, errors, warnings } = await visit(t, 'about:blank');
  for (const path of paths) {
    await page.goto(at(path));
    await until(() => page.locator('footer code').textContent());
    assert.ok(await form.openStep(), path);
    assert.deepEqual([...errors, ...warnings], [], path);
  }
});

test('a reader fills in a live example, and takes it to the playground', async (t) => {
  const { page, errors } = await visit(t, at('manual/'));
  await page.getByRole('link', { name: 'Branching' }).first().press('Enter');
  const example = page.frameLocator('iframe').first();
  await example.getByLabel('My team').press('Space');
  await example.getByRole('button', { name: 'Next' }).press('Enter');
  await example.getByLabel('Seats').pressSequentially('4');
  await example.getByText('"seats": 4').waitFor();
  const hasNoScrollbar = ({ contentDocument: { documentElement: root } }) =>
    root.scrollHeight <= root.clientHeight + 1;
  await until(() => page.locator('iframe').first().evaluate(hasNoScrollbar));
  assert.deepEqual(await axeViolations(page), []);

  await page.getByRole('link', { name: 'Edit in the playground' }).first().press('Enter');
  await page.getByRole('textbox').getByText('Who is it for?').waitFor();
  await page.frameLocator('iframe').first().getByLabel('My team').waitFor();
  assert.deepEqual(errors, []);
});

test('at 320 px the list of pages folds, and wide tables and code scroll by themselves', async (t) => {
  const viewport = { width: 320, height: 640 };
  const { page } = await visit(t, at('manual/'), { viewport, colorScheme: 'dark' });
  const link = page.getByRole('navigation').getByRole('link', { name: 'Fields' });
  assert.equal(await link.count(), 0);
  await page.getByRole('button', { name: 'Contents' }).press('Enter');
  await link.press('Enter');
  await page.getByRole('heading', { name: 'Fields', level: 1 }).waitFor();
  assert.deepEqual(await axeViolations(page), []);

  for (const path of ['index', 'api', 'performance', 'recipes/aspnet']) {
    await page.goto(at(`manual/${path}.html`));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, path);
  }
});

test('every example of the gallery starts', async (t) => {
  const { page, errors } = await visit(t, at(''));
  await page.frameLocator('iframe').getByLabel('Email', { exact: true }).waitFor();
  for (const { name } of examples) {
    await page.goto(at(`examples/${name}.html`));
    await page.locator('wf-step:defined').first().waitFor({ state: 'attached' });
    assert.deepEqual(errors, [], name);
  }
});

test('with no server, an example still has its checks, and shows what it would send', async (t) => {
  const { form, errors } = await visit(t, at('examples/signup.html'));
  await form.fill('Email', 'ada@example.com');
  await form.fill('Password', 'long enough');
  await form.fill('Mobile number', '2025550100');
  await form.next();
  await form.fill('Verification code', '1');
  await form.click('Verify');
  await form.waitForText('That code is not right.');
  await form.fill('Verification code', '123456');
  await form.click('Verify');
  await form.waitForStep('survey');
  await form.choose('Just me');
  await form.choose('Surveys');
  await form.next();
  await form.fill('Full name', 'Ada');
  await form.fill('Username', 'ada');
  await form.click('Create account');
  await form.waitForText('This is what the form would send');
  assert.deepEqual(errors, []);
});

test("the demo's server has the same manual", async (t) => {
  const demo = await startDemo();
  t.after(() => demo.close());
  for (const [asked, path] of [
    ['manual', 'manual/index.html'],
    ['manual/questions/dates.html', 'manual/questions/dates.html'],
    ['llms.txt', 'llms.txt'],
    ['docs/steps.md', 'docs/steps.md'],
  ])
    assert.equal(await (await fetch(`${demo.url}/${asked}`)).text(), read(path));
  assert.equal((await fetch(`${demo.url}/manual/nothing.html`)).status, 404);
});
