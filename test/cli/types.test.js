// The types command, held to what the server accepts by TypeScript itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { typesOf } from '../../src/cli/types.js';
import { FUNCTIONS } from '../../src/cli/types/operations.js';
import { BUILT_IN } from '../../src/core/expression/functions/index.js';
import { compile } from '../../src/server/index.js';
import { folderWith, run } from './support.js';
import { CASES } from './types-cases.js';

const inStep = (fields) => `<wf-workflow><wf-step>${fields}</wf-step></wf-workflow>`;

/** Unlike JSON, it keeps files and a list's holes. */
function asCode(value) {
  if (value instanceof File) return 'file';
  if (Array.isArray(value)) return `[${Array.from(value, asCode)}]`;
  if (!value || typeof value !== 'object') return `${JSON.stringify(value)}`;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${present.map(([name, item]) => `${JSON.stringify(name)}: ${asCode(item)}`)}}`;
}

/** A module for each case: its type, and then a line for each value. */
async function moduleFor({ html, page = inStep(html), posts, wrong }) {
  const form = compile(page, { functions: { mine: (n) => ({ n }) }, onError() {} });
  const verdicts = await Promise.all(posts.map((post) => form.validate(post)));
  const values = verdicts.map(({ value }) => value);
  const lines = [
    ...values.map((value) => `${asCode(value)}; // accepted`),
    ...wrong.map((change) => `${asCode({ ...values[0], ...change })}; // not ${asCode(change)}`),
  ].map((line, index) => `const v${index}: Value = ${line.replaceAll('\u2028', '\\u2028')}`);
  const type = typesOf(page);
  return { verdicts, type, lines, text: type + lines.join('\n') };
}

const modules = new Map();
for (const [name, given] of Object.entries(CASES))
  modules.set(`${name}.ts`, await moduleFor(given));

// The DOM's own library would take most of the time.
const GLOBALS = 'interface File { name: string; slice(): File } declare const file: File;';
const texts = new Map([...modules].map(([name, { text }]) => [name, text]));
texts.set('globals.d.ts', GLOBALS);
const settings = {
  strict: true,
  exactOptionalPropertyTypes: true,
  lib: ['lib.es5.d.ts'],
  types: [],
};
const host = { ...ts.createCompilerHost(settings) };
const { getSourceFile } = host;
host.getSourceFile = (name, version) =>
  texts.has(name)
    ? ts.createSourceFile(name, texts.get(name), version)
    : getSourceFile(name, version);
const program = ts.createProgram([...texts.keys()], settings, host);

for (const [name, { verdicts, type, lines, text }] of modules)
  test(`the type takes what is accepted, and no wrong value: ${name.slice(0, -3)}`, () => {
    for (const { errors } of verdicts) assert.deepEqual(errors, {});
    const file = program.getSourceFile(name);
    const faults = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const lineOf = ({ start }) => text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    const refused = new Set(faults.map(lineOf));
    const isWrong = (line) => !line.endsWith('// accepted');
    const misjudged = [
      ...[...refused].filter((line) => !lines.includes(line)),
      ...lines.filter((line) => isWrong(line) !== refused.has(line)),
    ];
    assert.deepEqual(misjudged, [], `${type}${misjudged.join('\n')}`);
  });

test('it is written as Prettier would write it', () => {
  const long = ['a', 'b', 'c'].map((letter) => letter.repeat(30));
  const html = `<wf-choice name="one" options='${JSON.stringify(long)}'></wf-choice>
    <wf-choice name="many" multiple options='${JSON.stringify(long)}'></wf-choice>
    <wf-repeat name="guests" show-if="one"><template>
      <wf-rating name="my-mark" max="2"></wf-rating></template></wf-repeat>`;
  const variants = long.map((value) => `    | '${value}'`).join('\n');
  assert.equal(
    typesOf(inStep(html)),
    `export type Value = {
  one:
${variants}
    | null;
  many: (
${variants}
  )[];
  guests?: {
    'my-mark': 1 | 2 | null;
  }[];
};
`,
  );
});

test('a workflow whose steps come from a script may have any answer', () => {
  const type = typesOf('<wf-workflow></wf-workflow>');
  assert.equal(type, 'export type Value = Record<string, unknown>;\n');
});

test('each built-in function has a type', () => {
  assert.deepEqual([...FUNCTIONS.keys()].sort(), Object.keys(BUILT_IN).sort());
});

test('a bad expression and a bad name are refused', () => {
  const html = inStep('\n<wf-input name="a" show-if="b ="></wf-input>');
  assert.throws(() => typesOf(html), { name: 'MarkupError', line: 2, column: 20 });
  for (const name of ['my-value', 'class', 'File', ''])
    assert.throws(() => typesOf('<input name="a">', { name }), /--name can't be/);
});

test('the command takes an id and a name, and needs no validator', async (t) => {
  const cwd = folderWith(t, {
    'a.html': `${inStep('<input name="a">')}<wf-workflow id="b"><wf-step>
      <wf-input name="user" validator="free"></wf-input>`,
  });
  assert.deepEqual(await run(['types', 'a.html', '--id', 'b', '--name', 'Signup'], { cwd }), {
    status: 0,
    stdout: 'export type Signup = {\n  user: string;\n};\n',
    stderr: '',
  });
});
