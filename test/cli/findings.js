// Runs the rules in this process, on markup that says where its findings are.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkText } from '../../src/cli/check/check-text.js';

const manifest = JSON.parse(readFileSync(new URL('../../custom-elements.json', import.meta.url)));

export const check = (text, file = 'form.html') => checkText(text, file, manifest);

export const placesOf = (findings) => findings.map((it) => `${it.line}:${it.column} ${it.rule}`);

/** `«rule»` stands where a finding begins, and `«rule: words»` gives a part of its message too. */
export function assertFindings(marked, file) {
  const expected = [];
  const words = [];
  let text = '';
  marked.split(/«(.*?)»/).forEach((piece, index) => {
    if (index % 2 === 0) return void (text += piece);
    const [, rule, message = ''] = /^([\w-]+)(?:: (.*))?$/.exec(piece);
    const lines = text.split('\n');
    expected.push(`${lines.length}:${lines.at(-1).length + 1} ${rule}`);
    words.push(message);
  });
  const findings = check(text, file);
  const told = findings.map((it) => `${placesOf([it])} ${it.message}`).join('\n');
  assert.deepEqual(
    placesOf(findings),
    expected,
    `${marked}\nExpected ${expected}, found:\n${told}`,
  );
  findings.forEach(({ message }, index) => assert.ok(message.includes(words[index]), message));
}

/** A test for each title, of one piece of markup or of several. */
export function cases(byTitle, file) {
  for (const [title, markup] of Object.entries(byTitle))
    test(title, () => [markup].flat().forEach((one) => assertFindings(one, file)));
}

export const step = (content, attributes = '') =>
  `<wf-step label="Step" ${attributes}>\n${content}\n</wf-step>`;

export const workflow = (...steps) => `<wf-workflow>\n${steps.join('\n')}\n</wf-workflow>`;

/** A workflow of one step. */
export const form = (...content) => workflow(step(content.join('\n')));

export const input = (name, attributes = '') =>
  `<wf-input name="${name}" label="Label" ${attributes}></wf-input>`;

export const choice = (name, values, attributes = '') =>
  `<wf-choice name="${name}" label="Label" ${attributes}>${values
    .map((value) => `<wf-option value="${value}">Words</wf-option>`)
    .join('')}</wf-choice>`;

export const repeat = (name, content) =>
  `<wf-repeat name="${name}"><template>${content}</template></wf-repeat>`;

export const when = (condition, content = 'Words') =>
  `<wf-group show-if="${condition}">${content}</wf-group>`;

export const PLAN = choice('plan', ['solo', 'team']);
export const TOPPINGS = choice('toppings', ['ham', 'egg'], 'multiple');
export const SEATS = input('seats', 'type="number"');
export const GIFT = input('gift', 'type="checkbox"');
export const MOOD = `<wf-matrix name="mood" label="Mood">
  <wf-option value="1">Bad</wf-option><wf-option value="2">Good</wf-option>
  <wf-row name="food">Food</wf-row><wf-row name="room">Room</wf-row>
</wf-matrix>`;
