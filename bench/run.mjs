// Usage: node run.mjs [--project DIR] [--steps 5] [--fields 8] [--runs 5] [--only a,b] [--json] [--paint]
//        node run.mjs --total [--rows 100,1000] [--limit 120] [--runs 5] [--only a,b] [--json]
//        node run.mjs --questions [--runs 5] [--only a,b] [--json]
//        node run.mjs --server [--scaling] [--runs 5] [--only a,b] [--json]
// Prints medians for every contender, measured in turn within one run. Times are main-thread
// CPU milliseconds, which a busy machine disturbs less than wall time. With --paint it gives
// one other figure instead: the wall time from a click on Next to the frame that shows the change,
// with the CPU slowed four times. With --total it measures a keystroke in an order form with a
// running total, and gives up on a page after --limit seconds. With --questions it measures
// ratings, matrices, searches and the like. With --server it measures one post on a server, and
// with --scaling too, how that grows with the form and the post.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { contenders } from './contenders.mjs';
import { meteredPage } from './metered-page.mjs';
import { measureQuestions, questionForms } from './questions.mjs';
import { measureTotal, orderForms } from './total.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: args } = parseArgs({
  options: {
    project: text('.'),
    steps: text('5'),
    fields: text('8'),
    runs: text('5'),
    only: text(''),
    json: { type: 'boolean' },
    paint: { type: 'boolean' },
    total: { type: 'boolean' },
    questions: { type: 'boolean' },
    server: { type: 'boolean' },
    scaling: { type: 'boolean' },
    rows: text('100,1000'),
    limit: text('120'),
  },
});
const print = (table) => (args.json ? console.log(JSON.stringify(table)) : console.table(table));
if (args.scaling) {
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const script = join(import.meta.dirname, 'server-scaling.mjs');
  print(JSON.parse(execFileSync(process.execPath, [...flags, script, args.runs])));
  process.exit();
}
if (args.server) {
  const { measureServer } = await import('./server.mjs');
  print(await measureServer(Number(args.runs), args.only));
  process.exit();
}

const here = import.meta.dirname;
const range = (length) => Array.from({ length: Number(length) }, (_, i) => i);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const gzipKB = (code) => gzipSync(code, { level: 9 }).length / 1000;
const form = range(args.steps).map((s) => ({
  name: `s${s}`,
  label: `Step ${s + 1}`,
  fields: range(args.fields).map((f) => ({ name: `s${s}f${f}`, label: `Question ${s}-${f}.` })),
}));

async function assets({ file, script }) {
  if (file) return { js: readFileSync(join(args.project, file), 'utf8'), css: '' };
  const { outputFiles } = await build({
    stdin: { contents: script, resolveDir: here },
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
    logLevel: 'error',
  });
  const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { js: output('.js'), css: output('.css') };
}

/** Runs in the page. `painted` gives the time from the button's release until `element` is painted over. */
function timeUntilGone(element) {
  window.painted = new Promise((done) => {
    const look = (start) =>
      requestAnimationFrame(() => {
        if (element.checkVisibility({ visibilityProperty: true })) return look(start);
        // A task that is posted from a frame's callback runs once that frame is painted.
        scheduler.postTask(() => done(performance.now() - start), { priority: 'user-blocking' });
      });
    addEventListener('pointerup', ({ timeStamp }) => look(timeStamp), {
      capture: true,
      once: true,
    });
  });
}

async function measure(browser, url, audit) {
  const { page, cdp, metric, cpu } = await meteredPage(browser, url);
  const field = ({ label }) => page.getByRole('textbox', { name: label });
  const painted = (elements) =>
    elements.map((element) =>
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
    );
  const shows = async (step) => (await field(step.fields[0]).evaluateAll(painted)).includes(true);
  async function next() {
    const buttons = page
      .getByRole('button', { name: 'Next' })
      .or(page.getByRole('menuitem', { name: 'Next' }));
    const button = buttons.nth((await buttons.evaluateAll(painted)).indexOf(true));
    await cpu(() => button.scrollIntoViewIfNeeded());
    const box = await button.boundingBox();
    return cpu(() => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2));
  }

  if (args.paint) {
    await cpu(() => page.goto(url), 0);
    for (const f of form[0].fields) await field(f).fill('x');
    await cpu(() => page.keyboard.press('Tab'));
    await field(form[0].fields[0]).evaluate(timeUntilGone);
    await cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await next();
    const paintMs = await page.evaluate(() => window.painted);
    await page.close();
    return { paintMs };
  }

  const result = { startMs: await cpu(() => page.goto(url), 0) };
  await cdp.send('HeapProfiler.collectGarbage');
  result.heapKB = (await metric('JSHeapUsedSize')) / 1024;
  await next();
  if (await shows(form[1])) throw new Error(`${url}: Next passed an empty step`);
  for (const f of form[0].fields) await field(f).fill('x');
  await cpu(() => field(form[0].fields[0]).focus());
  result.keyMs = (await cpu(() => page.keyboard.type('k'.repeat(30), { delay: 30 }))) / 30;
  await cpu(() => page.keyboard.press('Tab'));
  result.nextMs = await next();
  if (!(await shows(form[1]))) throw new Error(`${url}: Next did not open step 2`);
  if (audit) {
    await next();
    await page.evaluate(readFileSync(join(here, 'node_modules/axe-core/axe.min.js'), 'utf8'));
    result.axe = await page.evaluate(async () =>
      (await globalThis.axe.run()).violations.map(({ id }) => id),
    );
  }
  await page.close();
  return result;
}

const MODES = {
  total: {
    entrants: () => orderForms(args.rows.split(',').map(Number)),
    measure: (browser, url, contender) => measureTotal(browser, url, contender, Number(args.limit)),
    figures: ['startMs', 'keyMs'],
  },
  questions: {
    entrants: () => questionForms,
    measure: measureQuestions,
    figures: ['startMs', 'answerMs'],
  },
  steps: {
    entrants: () => contenders,
    measure: (browser, url, _, run) => measure(browser, url, run === 0),
    figures: args.paint ? ['paintMs'] : ['startMs', 'keyMs', 'nextMs', 'heapKB'],
  },
};
const mode = MODES[['total', 'questions'].find((name) => args[name]) ?? 'steps'];
const chosen = Object.entries(mode.entrants()).filter(
  ([name, { file, library = name }]) =>
    (!args.only || args.only.split(',').includes(library)) &&
    (!file || existsSync(join(args.project, file))),
);
const files = new Map([['/blank', ['text/html', '<!doctype html>']]]);
const rows = [];
for (const [index, [name, contender]] of chosen.entries()) {
  const { js, css } = await assets(contender);
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Bench</title><link rel="icon" href="data:,">${contender.head ?? ''}
    <link rel="stylesheet" href="${index}.css"><main><h1>Bench</h1>${contender.html(form)}</main>
    <script ${contender.module ? `type="module" src="/${contender.file}"` : `src="${index}.js"`}></script>`;
  files
    .set(`/${index}`, ['text/html', html])
    .set(`/${index}.js`, ['text/javascript', js])
    .set(`/${index}.css`, ['text/css', css]);
  rows.push({
    name,
    index,
    contender,
    bundleKB: contender.module ? undefined : gzipKB(js + css),
    fetched: new Map(),
    runs: [],
  });
}
/** The row that is being measured. */
let current;
const server = createServer((request, response) => {
  if (request.url.startsWith('/dist/auto/')) {
    const code = readFileSync(join(args.project, request.url));
    files.set(request.url, ['text/javascript', code]);
    current.fetched.set(request.url, code);
  }
  const [type, body] = files.get(request.url) ?? ['text/plain', ''];
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
await new Promise((done) => server.listen(0, '127.0.0.1', done));
const browser = await chromium.launch({
  executablePath: process.env.CHROME_PATH ?? execSync('command -v chromium').toString().trim(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
});
try {
  for (const run of range(args.runs))
    for (current of rows) {
      const url = `http://127.0.0.1:${server.address().port}/${current.index}`;
      current.runs.push(await mode.measure(browser, url, current.contender, run));
    }
} finally {
  await browser.close();
  server.close();
}

const round = (number) => Number(number.toPrecision(3));
const table = Object.fromEntries(
  rows.map(({ name, bundleKB, fetched, runs }) => [
    name,
    {
      gzipKB: round(bundleKB ?? [...fetched.values()].reduce((sum, it) => sum + gzipKB(it), 0)),
      ...Object.fromEntries(
        mode.figures.map((key) => [key, round(median(runs.map((run) => run[key])))]),
      ),
      ...(runs[0].axe && { axe: runs[0].axe.join(' ') }),
    },
  ]),
);
print(table);
