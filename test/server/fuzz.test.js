// Random markup and requests. SEED and RUNS give others and more.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getHeapSnapshot } from 'node:v8';
import { text as readAll } from 'node:stream/consumers';
import fc from 'fast-check';
import { nest } from '../../src/core/form/answers.js';
import { keyOf, parseName } from '../../src/core/names.js';
import { compile, MarkupError } from '../../src/server/index.ts';
import { choice, formOf, input, repeat, rethrow } from './support.js';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const one = (...items) => fc.constantFrom(...items);

const KEYS = [
  'a',
  'b',
  'r',
  'id',
  '0',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'length',
];
const key = fc.oneof({ arbitrary: one('a', 'b', 'r'), weight: 3 }, one(...KEYS));
const index = one('0', '1', '2', '10001', '99999999999');
const name = fc.oneof(
  { arbitrary: key, weight: 4 },
  fc
    .tuple(
      key,
      one('[]', '[a]', '.b', '[][a]', '[__proto__][x]', '.constructor.prototype.x', '-TOTAL_FORMS'),
    )
    .map((it) => it.join('')),
  fc
    .tuple(key, index, key)
    .chain(([list, row, field]) =>
      one(`${list}[${row}][${field}]`, `${list}[${row}].${field}`, `${list}-${row}-${field}`),
    ),
);
const answer = fc.oneof(
  {
    arbitrary: one(
      '',
      'x',
      'y',
      'on',
      '1',
      '2',
      ' 1 ',
      '1e400',
      '2026-02-28',
      '12:00',
      'a@b.c',
      'day=1',
    ),
    weight: 6,
  },
  fc.string({ unit: 'binary' }),
);

const expression = one(
  'a',
  'not b',
  "a == 'x'",
  'b > 1',
  'sum(a for r)',
  'r.length',
  'label(a)',
  'props.a',
  'a.__proto__',
  'age(a)',
  "'x' in b",
  'count(r)',
);
const valued = (names, value) =>
  fc.tuple(one(...names), value).map(([it, text]) => `${it}="${text}"`);
const attribute = fc.oneof(
  {
    arbitrary: one(
      ...'required multiple disabled readonly optional dead-end exclusive hidden'.split(' '),
    ),
    weight: 3,
  },
  {
    arbitrary: valued(
      ['show-if', 'disabled-if', 'required-if', 'valid-if', 'end-if', 'expression'],
      expression,
    ),
    weight: 3,
  },
  valued(
    ['live-min', 'live-max', 'live-value', 'live-label', 'src'],
    expression.map((it) => `{${it}}`),
  ),
  valued(
    ['min', 'max', 'step', 'maxlength', 'max-words', 'value', 'pattern', 'unchecked-value'],
    one('', '0', '2', '-1', '1e999', '0.5', 'x', '(', '[1]'),
  ),
  {
    arbitrary: valued(
      ['type'],
      one(
        ...'number range date time week color checkbox radio file hidden email textarea constructor'.split(
          ' ',
        ),
      ),
    ),
    weight: 2,
  },
  one(
    'appearance=select',
    'appearance=search',
    'name-style=django',
    'name-style=dot',
    'remove-name=a',
    'upload=/x',
    'slot=details',
    'lang=ar',
    'lang=_',
    'form=x',
    `options='["x",{"value":1}]'`,
    `value='[{"a":1,"id":1},null]'`,
    `props='{"a":1}'`,
  ),
);
const TAGS =
  'workflow step group input input input choice choice option option rating matrix row ranking date file output repeat repeat'.split(
    ' ',
  );
const tag = fc.oneof(
  { arbitrary: one(...TAGS.map((it) => `wf-${it}`)), weight: 4 },
  one('input', 'select', 'option', 'textarea', 'fieldset', 'x-kit', 'svg', 'table'),
);

/** Any element in any other, so most of it is nonsense. */
const { markup } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      tag,
      name,
      fc.array(attribute, { maxLength: 3 }),
      fc.oneof({ maxDepth: 3 }, fc.constant(''), tie('markup'), tie('markup')),
    )
    .map(([it, given, attributes, inner]) => {
      const content = it === 'wf-repeat' ? `<template>${inner}</template>` : inner;
      const value = it.endsWith('option') ? ` value=${given === 'a' ? 'x' : 'y'}` : '';
      return `<${it} name="${given}" ${attributes.join(' ')}${value}>${content}</${it}>`;
    }),
  markup: fc.array(tie('element'), { minLength: 1, maxLength: 4 }).map((it) => it.join('')),
}));
const page = markup.map((content) => `<wf-workflow><wf-step>${content}</wf-step></wf-workflow>`);

const { json } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    answer,
    one(null, true, false, 1, 1e21),
    fc.array(tie('item'), { maxLength: 3 }),
    tie('json'),
  ),
  json: fc.array(fc.tuple(name, tie('item')), { maxLength: 5 }).map(Object.fromEntries),
}));
const body = fc.oneof(
  {
    arbitrary: fc
      .array(fc.tuple(name, answer), { maxLength: 8 })
      .map((it) => `${new URLSearchParams(it)}`),
    weight: 3,
  },
  { arbitrary: json, weight: 2 },
  fc.anything(),
);
const bodies = fc.array(body, { minLength: 4, maxLength: 4 });

/** A circle is the author's mistake, and is reported. Anything else is the module's. */
const onError = (error) => /^<.*(in a circle|earlier step)/.test(error.message) || rethrow(error);

function compileOrRefuse(html) {
  try {
    return compile(html, { onError });
  } catch (error) {
    assert.ok(error instanceof MarkupError && error.line >= 1, error);
    return undefined;
  }
}

const prototypes = () =>
  [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype).length);

function assertPlain(value) {
  if (typeof value !== 'object' || !value) return;
  assert.ok([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)));
  Object.values(value).forEach(assertPlain);
}

test('any markup and any request give a verdict or a named error, and reach no prototype', async () => {
  const before = prototypes();
  const seen = new Set();
  const cut = fc
    .tuple(page, fc.nat(), fc.string())
    .map(([html, at, noise]) => html.slice(0, at % html.length) + noise);
  const holds = async (html, requests) => {
    const form = compileOrRefuse(html);
    seen.add(form ? 'form' : 'mistake');
    for (const request of form ? requests : []) {
      const { ok, value, errors } = await form.validate(request);
      seen.add(ok);
      assert.equal(ok, !Object.keys(errors).length);
      assert.ok(
        Object.values(errors)
          .flat()
          .every((message) => message && typeof message === 'string'),
      );
      assertPlain({ value, errors });
    }
  };
  await fc.assert(fc.asyncProperty(fc.oneof(page, page, markup, cut), bodies, holds), SETTINGS);
  assert.deepEqual(prototypes(), before);
  assert.equal(seen.size, 4);
});

test('a verdict is the same after other requests, and among them, as on a new form', async () => {
  const holds = async (html, requests) => {
    const used = compileOrRefuse(html);
    if (!used) return;
    const settings = (place) => ({
      props: place % 2 ? { a: 0 } : undefined,
      today: `202${place}-01-01`,
    });
    const alone = [];
    for (const [place, request] of requests.entries()) {
      alone.push(await compileOrRefuse(html).validate(request, settings(place)));
      assert.deepEqual(await used.validate(request, settings(place)), alone[place]);
    }
    const together = requests.map((request, place) => used.validate(request, settings(place)));
    assert.deepEqual(await Promise.all(together), alone);
  };
  const numRuns = SETTINGS.numRuns / 4;
  await fc.assert(fc.asyncProperty(page, bodies, holds), { ...SETTINGS, numRuns });
});

test('answers nest as in a page, whatever their names', async () => {
  const paths = fc.array(fc.oneof(key, index), { minLength: 1, maxLength: 3 });
  const names = fc.uniqueArray(paths.map(keyOf), { minLength: 1, maxLength: 6 });
  const holds = async (list) => {
    const form = formOf(list.map((it) => `<input name="${it}">`).join(''));
    const { value } = await form.validate(new URLSearchParams(list.map((it) => [it, it])));
    const answers = list.map((it) => ({ path: parseName(it), nodes: [] }));
    assert.deepEqual(
      value,
      nest(answers, ({ path }) => keyOf(path)),
    );
  };
  await fc.assert(fc.asyncProperty(names, holds), SETTINGS);
});

test('requests that wait for a validator keep their own answers', async () => {
  const waiting = [];
  const validators = {
    slow: (value, { b }) => new Promise((done) => waiting.push(() => done(value + b))),
  };
  const form = formOf(input('name=a validator=slow') + input('name=b'), { validators });
  const verdicts = ['1', '2', '3'].map((n) => form.validate({ a: `a${n}`, b: `b${n}` }));
  while (waiting.length < 3) await new Promise(setImmediate);
  for (const answerIt of waiting.toReversed()) answerIt();
  assert.deepEqual(
    (await Promise.all(verdicts)).map(({ value, errors }) => [value.b, ...errors.a]),
    [1, 2, 3].map((n) => [`b${n}`, `a${n}b${n}`]),
  );
});

test('no answer stays in memory after its request', async () => {
  const row = input('name=a') + '<wf-output name=b expression=upper(a)></wf-output>';
  const form = formOf(`${input('name=a')}${choice('name=c src=/x')}<select name=s></select>
    ${input('name=l readonly live-value={a} live-label={props.a}')}${repeat('name=r', row)}
    <wf-output name=o expression="join(a for r, '')"></wf-output>`);
  const secret = () => Buffer.from('73656372657431323334', 'hex').toString();
  const countIn = async () =>
    (await readAll(getHeapSnapshot())).match(/secret\d{4}/gi)?.length ?? 0;
  const isRead = await (async (a) =>
    (await form.validate({ a, c: a, s: a, r: [{ a }] }, { props: { a } })).value.o === a)(secret());
  assert.ok(isRead);
  // The engine keeps the last text that a regular expression has matched.
  /x/.test('x');
  assert.equal(await countIn(), 0);
  assert.ok(form.unchecked.length);
});
