// The rules that a browser has natively, beside the server's. SEED and RUNS give other and more
// mixtures of attributes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from 'workflow-elements/server';
import { ENGINE, openPage } from '../support/page.js';
import { assertNone } from './oracle/comparing.js';
import { tag } from './oracle/forms/markup.js';
import { askControls } from './oracle/native/ask-control.js';
import { casesOf, NATIVE_TYPES } from './oracle/native/cases.js';
import { faultOf } from './oracle/native/faults.js';

const { SEED = 1, RUNS = ENGINE === 'chromium' ? 10 : 4 } = process.env;

function markupOf(type, attributes) {
  const all = { name: 'it', ...attributes };
  return type === 'textarea' ? tag(type, all) : tag('input', { type, ...all });
}

test('native rules', async (t) => {
  const { page } = await openPage(t, {
    html: '<!doctype html><meta charset="utf-8"><title>Test</title><body>',
  });
  for (const type of NATIVE_TYPES) {
    const cases = casesOf(type, SEED, Number(RUNS)).map((it) => ({
      ...it,
      type,
      markup: markupOf(type, it.attributes),
    }));
    const answers = await page.evaluate(askControls, cases);
    const skip = !answers[0] && 'This engine shows a text box.';

    await t.test(`the server judges a ${type} control as the browser does`, { skip }, async () => {
      const reports = [];
      for (const [index, given] of cases.entries()) {
        const form = compile(`<wf-workflow><wf-step>${given.markup}</wf-step></wf-workflow>`);
        for (const [at, text] of given.texts.entries()) {
          const fault = await faultOf(form, given, text, answers[index][at]);
          if (fault) reports.push(`SEED=${SEED}, ${given.markup}: ${fault}`);
        }
      }
      assertNone(reports);
      const verdicts = new Set(answers.flat().map(({ isValid }) => isValid));
      // A slider or a colour is never invalid, as the browser mends it.
      assert.ok(verdicts.has(true) && (verdicts.has(false) || /range|color/.test(type)));
    });
  }
});
