// How the server module's time and memory grow: each case at a usual size, and at ten times that.
import { compile } from '../dist/esm/server/index.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const workflow = (content) => `<wf-workflow><wf-step>${content}</wf-step></wf-workflow>`;
const repeat = (name, row, attributes = '') =>
  `<wf-repeat name="${name}" ${attributes}><template>${row}</template></wf-repeat>`;

const chain = (count) =>
  workflow(
    times(count, (n) => `<wf-input name="f${n}" show-if="not f${n + 1}"></wf-input>`).join(''),
  );
const ORDER = workflow(
  `${repeat(
    'items',
    `<wf-input name="qty" type="number"></wf-input>
     <wf-output name="price" expression="qty * 12.5"></wf-output>`,
  )}<wf-output name="total" expression="sum(price for items)"></wf-output>`,
);
const ESSAY = workflow(
  '<wf-input name="text" type="textarea" max-words="100" valid-if="words(text) > 1"></wf-input>',
);

const compiling = (html) => () => compile(html);
const posting = (html, body, options) => {
  const form = compile(html, options);
  return () => form.validate(body);
};

/** Each has its usual size, and makes the work for a size. */
const CASES = {
  'compile, fields': [400, (n) => compiling(chain(n))],
  'validate, chained conditions': [
    400,
    (n) => posting(chain(n), times(n, (i) => `f${i}=x`).join('&')),
  ],
  'validate, rows with totals': [
    100,
    (n) => posting(ORDER, times(n, (i) => `items[${i}][qty]=2`).join('&')),
  ],
  'validate, rows as JSON': [100, (n) => posting(ORDER, { items: times(n, () => ({ qty: 2 })) })],
  'validate, unknown names': [
    5000,
    (n) => posting(ORDER, times(n, (i) => `items[${i}][x][y]=2`).join('&')),
  ],
  'validate, characters of text': [900_000, (n) => posting(ESSAY, `text=${'a,'.repeat(n / 2)}`)],
  'validate, a row index': [1e11, (n) => posting(ORDER, `items[${n}][qty]=1`)],
  'refuse, characters': [11e6, (n) => posting(ESSAY, 'a'.repeat(n))],
  'refuse, entries': [60_000, (n) => posting(ESSAY, 'a=1&'.repeat(n))],
};

/** The least of several runs, and the heap that one run takes up before any of it is collected. */
async function measure(work, runs) {
  const samples = [];
  for (let run = 0; run <= runs; run++) {
    globalThis.gc();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    await work();
    samples.push([performance.now() - start, (process.memoryUsage().heapUsed - heap) / 1e6]);
  }
  return [0, 1].map((place) => Number(Math.min(...samples.map((it) => it[place])).toPrecision(2)));
}

async function measureScaling(runs) {
  const table = {};
  for (const [title, [size, workOf]] of Object.entries(CASES)) {
    const [ms, MB] = await measure(workOf(size), runs);
    const [tenfoldMs, tenfoldMB] = await measure(workOf(size * 10), runs);
    table[title] = { size, ms, tenfoldMs, MB, tenfoldMB };
  }
  return table;
}

// It needs a young generation that holds a whole run, so it has a process of its own.
console.log(JSON.stringify(await measureScaling(Number(process.argv[2]))));
