// Runs the examples in docs/functions.md, in a form that holds the page's answers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { BUILT_IN } from '../../src/core/expression/functions/index.js';
import { parseExpression } from '../../src/core/expression/parse.js';
import { choice, formOf, input, output, repeat, step } from './outline.js';

const page = readFileSync(new URL('../../docs/functions.md', import.meta.url), 'utf8');
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
const examples = [...page.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|(?: `(.+?)` +\|)?/gm)];

const functions = {};
runInNewContext(block('js').replace(/^import .+/, ''), {
  defineFunction: (name, run) => (functions[name] = run),
});

/** Adds to `posted` what those fields would post. */
function fieldsFor(name, value, posted) {
  const within = (prefix, object) =>
    Object.entries(object).flatMap(([key, inner]) => fieldsFor(`${prefix}[${key}]`, inner, posted));
  if (typeof value !== 'object') {
    posted.append(name, value);
    return [input({ name, type: typeof value === 'number' ? 'number' : 'text' })];
  }
  if (!Array.isArray(value)) return within(name, value);
  const rows = [...value];
  if (typeof value[0] === 'object')
    return [repeat(name, rows.length, (row) => within(row, rows.shift()))];
  for (const item of value) posted.append(name, item);
  const option = (item) => ({ value: item, label: item[0].toUpperCase() + item.slice(1) });
  return [choice({ name, multiple: true }, ...value.map(option))];
}

function resultOf(expression) {
  const posted = new URLSearchParams();
  const answers = Object.entries(JSON.parse(block('json')));
  const fields = answers.flatMap(([name, value]) => fieldsFor(name, value, posted));
  const steps = [step({ name: 'only' }, ...fields, output('result', expression))];
  const form = formOf(steps, { today: '2026-06-15', functions }).post(posted);
  assert.deepEqual(form.mistakes, []);
  return form.value.result;
}

for (const [, example, result, ofNothing] of examples)
  test(`${example} gives ${result}`, () => {
    assert.deepEqual(resultOf(example), JSON.parse(result));
    if (ofNothing) assert.equal(resultOf(example.replace(/\(.*/, '([])')), JSON.parse(ofNothing));
  });

test('no example is passed over', () => {
  assert.equal(examples.length, page.match(/^\| `/gm).length);
});

test('every built-in function has an example', () => {
  const shown = examples.map(([, example]) => parseExpression(example).syntax.name);
  assert.deepEqual(
    Object.keys(BUILT_IN).filter((name) => !shown.includes(name)),
    [],
  );
});
