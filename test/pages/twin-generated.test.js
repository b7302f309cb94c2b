// Generated forms send with the kit what they send without it. twin-cases.test.js names each
// deliberate difference, and nothing here generates one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ENGINE } from '../support/page.js';
import { clickOn, openTwins, pressEnter, twinForm } from './twin.js';

const SEED = Number(process.env.TWIN_SEED ?? 20261224);
const RUNS = Number(process.env.TWIN_RUNS ?? (ENGINE === 'chromium' ? 30 : 12));

const oneOf = (...values) => fc.constantFrom(...values);
/** One of `values`, once in `times`. */
const seldom = (times, ...values) =>
  fc.oneof(
    { arbitrary: fc.constant(''), weight: times - 1 },
    { arbitrary: oneOf(...values), weight: 1 },
  );
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(' '));
const tag = (name, attributes, content = fc.constant('')) =>
  fc
    .tuple(attributes, content)
    .map(([given, inside]) => `<${name} ${given}>${name === 'input' ? '' : `${inside}</${name}>`}`);
const value = (...values) => oneOf('', ...values.map((text) => `value="${text}"`));

const NAMES = [
  'a',
  'a',
  'b',
  'c[]',
  'd[e]',
  'go',
  'action',
  'submit',
  'elements',
  'é ü',
  '_charset_',
];
const name = oneOf('', ...NAMES.map((text) => `name="${text}"`));
const common = joined(
  name,
  seldom(7, 'required'),
  seldom(
    5,
    'disabled',
    'readonly',
    'hidden',
    'form=""',
    'form="other"',
    'form="main"',
    'form="none"',
  ),
);
const input = (type, ...parts) =>
  tag('input', joined(fc.constant(`type="${type}"`), common, ...parts));

const option = tag(
  'option',
  joined(value('', '1', '1', 'x y'), seldom(3, 'selected')),
  oneOf('One', ' Two '),
);
const control = fc.oneof(
  input('text', value('abc', 'a&amp;b=c+d', ' é '), seldom(5, 'pattern="[a-z]+"', 'dirname="dir"')),
  input('email', value('a@b.c', 'a@b.c', 'nope')),
  input(
    'number',
    value('1.5', '2', '1e1'),
    seldom(2, 'step="any"', 'min="2"', 'max="5" step="0.5"'),
  ),
  input('date', value('2030-01-31'), seldom(4, 'max="2029-01-01"')),
  input('hidden', value('token', '')),
  input('checkbox', value('yes', ''), seldom(2, 'checked')),
  input('radio', value('x', 'y', ''), seldom(2, 'checked')),
  oneOf('password', 'search', 'range', 'color', 'file').chain((type) => input(type)),
  tag('textarea', common, oneOf('', 'one\ntwo', '\n\nx')),
  tag('select', joined(common, seldom(4, 'multiple', 'size="2"')), joined(option, option, option)),
  tag('output', name, fc.constant('7')),
  oneOf('x-bare', 'x-valued', 'x-pair').chain((element) =>
    tag(element, joined(common, value('v'))),
  ),
);
const grouped = fc.oneof(
  { arbitrary: control, weight: 6 },
  {
    arbitrary: tag(
      'fieldset',
      seldom(2, 'disabled'),
      joined(tag('legend', oneOf(''), control), control),
    ),
    weight: 1,
  },
);
const controls = (maxLength) =>
  fc.array(grouped, { maxLength, size: 'max' }).map((list) => list.join('\n'));

const METHODS = ['post', 'post', 'get'];
const TYPES = ['multipart/form-data', 'text/plain', 'application/x-www-form-urlencoded'];
const buttonAttributes = joined(
  seldom(2, 'name="go" value="1"', 'name="a"', 'name="go" value=""'),
  seldom(4, 'formnovalidate'),
  seldom(4, 'formaction="/other?kept=1"'),
  seldom(5, ...METHODS.map((method) => `formmethod="${method}"`)),
  seldom(5, ...TYPES.map((type) => `formenctype="${type}"`)),
  seldom(5, 'formtarget="side"', 'formtarget="_self"'),
  seldom(
    5,
    'disabled',
    'onclick="return false"',
    'onclick="event.stopPropagation()"',
    'onclick="this.value = 2"',
  ),
);
const button = fc
  .tuple(oneOf('button', 'button type="submit"', 'input type="submit"'), buttonAttributes)
  .map(
    ([kind, given]) =>
      (more) =>
        `<${kind} ${given} ${more}>${kind[0] === 'b' ? 'Go</button>' : ''}`,
  );

const scene = fc.record({
  form: joined(
    oneOf(...METHODS.map((method) => `method="${method}"`)),
    seldom(2, ...TYPES.map((type) => `enctype="${type}"`)),
    seldom(6, 'target="side"'),
    seldom(
      8,
      'onsubmit="return false"',
      'onsubmit="event.stopPropagation()"',
      'onsubmit="event.stopImmediatePropagation()"',
    ),
  ),
  first: controls(3),
  last: controls(3),
  outside: fc.array(input('text', value('out')), { maxLength: 1 }),
  marking: oneOf('data-wf="submit" slot="actions"', 'data-wf="submit"', 'slot="actions"'),
  buttons: fc.tuple(button, button, button),
  typed: oneOf('', 'x', 'a b+c'),
  gesture: oneOf('Enter', 'Enter', '#one', '#two', '#apart'),
});

function markupOf({ form, first, last, outside, marking, buttons: [one, two, apart] }, workflow) {
  const adopted = outside.map((text) => text.replace('<input', '<input form="main"')).join('');
  return twinForm({
    form,
    workflow,
    first,
    last: `${last}<input id="typed" name="typed">${one(`id="one" ${marking}`)}${two(`id="two" ${marking}`)}`,
    after: adopted + apart('id="apart" form="main"'),
  });
}

/** Chromium then labels a URL-encoded body as plain text. The kit follows the standard. */
const mayPostPlainTextFromGet = (markup) =>
  [' method="get"', 'formmethod="post"', 'text/plain'].every((part) => markup.includes(part));

for (const [index, workflow] of ['', 'ajax'].entries()) {
  test(`${RUNS} generated forms send what their plain twins do, ${workflow ? 'by fetch' : 'natively'}`, async (t) => {
    const compare = await openTwins(t);
    const counts = new Set();
    const sendsAlike = fc.asyncProperty(scene, async (given) => {
      const markup = markupOf(given, workflow);
      fc.pre(!(workflow && mayPostPlainTextFromGet(markup)));
      const { plain, kit } = await compare(markup, async (page) => {
        await page.focus('#typed');
        await page.keyboard.type(given.typed);
        await (given.gesture === 'Enter' ? pressEnter(page) : clickOn(page, given.gesture));
      });
      counts.add(plain.length);
      assert.deepEqual({ kit, markup }, { kit: plain, markup });
    });
    // Shrinking takes minutes, at two page loads a try.
    await fc.assert(sendsAlike, { seed: SEED + index, numRuns: RUNS, endOnFailure: true });
    assert.deepEqual([...counts].sort(), [0, 1], 'Some forms are sent, and some are refused.');
  });
}
