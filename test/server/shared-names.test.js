// One name that two branches ask for with different kinds of field.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/server/index.ts';

const OPTIONS = '<wf-option>red</wf-option><wf-option>green</wf-option>';

/** Each has its markup, an answer, and what a page posts for that. */
const KINDS = {
  text: ['<wf-input name="x"></wf-input>', 'Hello', 'x=Hello'],
  checkbox: ['<wf-input name="x" type="checkbox"></wf-input>', true, 'x=on'],
  radios: [`<wf-choice name="x">${OPTIONS}</wf-choice>`, 'red', 'x=red'],
  checkboxes: [`<wf-choice name="x" multiple>${OPTIONS}</wf-choice>`, ['red'], 'x=red'],
  rating: ['<wf-rating name="x"></wf-rating>', 3, 'x=3'],
  date: ['<wf-date name="x"></wf-date>', '1990-03-14', 'x=1990-03-14'],
  ranking: [`<wf-ranking name="x">${OPTIONS}</wf-ranking>`, ['green', 'red'], 'x[]=green&x[]=red'],
};

for (const [kind, [markup, x, posted]] of Object.entries(KINDS)) {
  test(`${kind} gives its own type, whatever another branch has under its name`, async () => {
    const found = {};
    const expected = {};
    for (const [other, [otherMarkup]] of Object.entries(KINDS)) {
      const form = compile(`<wf-workflow><wf-step>
        <wf-group show-if="false">${otherMarkup}</wf-group><wf-group>${markup}</wf-group>
        </wf-step></wf-workflow>`);
      const verdicts = [await form.validate(posted), await form.validate({ x })];
      found[other] = verdicts.map(({ ok, value }) => ok && value.x);
      expected[other] = [x, x];
    }
    assert.deepEqual(found, expected);
  });
}
