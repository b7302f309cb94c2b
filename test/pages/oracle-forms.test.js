// The page judges random forms, and the server has to agree. For another or a longer run, set SEED
// and RUNS. Not every seed meets all that the last test asks for in so short a run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ENGINE } from '../support/page.js';
import { assertNone, disagreements, report, validate } from './oracle/comparing.js';
import { gapsIn } from './oracle/coverage.js';
import { openFormPage } from './oracle/form-page.js';
import { KINDS } from './oracle/forms/scope.js';
import { shapesOf } from './oracle/posts.js';
import { tamperWith } from './oracle/tampered-posts.js';
import { WAYS } from './oracle/tampering.js';
import { collectTrials } from './oracle/trials.js';
import { typeFaults } from './oracle/type-faults.js';

const isShort = ENGINE !== 'chromium';
const { SEED = 1, RUNS = isShort ? 4 : 32 } = process.env;

test('random forms', async (t) => {
  const formPage = await openFormPage(t);
  // Line breaks are what the engines are likeliest to post differently.
  const kinds = KINDS.filter((kind) => !isShort || kind.endsWith('textarea'));
  const plan = { seed: SEED, runs: Number(RUNS), byHandIn: 5, kinds };
  const trials = await collectTrials(formPage, plan);
  const accepted = trials.filter(({ outcome }) => outcome.ok);
  t.diagnostic(`${RUNS} forms, ${trials.length} posts, ${accepted.length} accepted`);

  await t.test('the server gives the page’s verdict, value, failing fields and words', async () => {
    const reports = [];
    for (const trial of trials)
      for (const [shape, body] of shapesOf(trial.outcome, trial.request)) {
        const lines = await validate(trial, body).then(
          (result) => disagreements(trial.outcome, result),
          (error) => [error.stack],
        );
        if (lines.length) reports.push(report(trial, `as ${shape}`, body, lines));
      }
    assertNone(reports);
  });

  await t.test('nothing that the page could not have sent reaches the value', async (t) => {
    const { reports, tried, loaded } = await tamperWith(trials, formPage);
    t.diagnostic(`${tried.length} tampered posts, ${loaded} values loaded into the page`);
    assertNone(reports);
    assert.ok(loaded, 'Some tampered posts were accepted');
    if (!isShort) assert.deepEqual(new Set(tried), new Set(WAYS));
  });

  if (!isShort)
    await t.test('the type that `types` writes for a form takes each accepted value', async () => {
      assert.ok(accepted.length);
      assertNone(await typeFaults(accepted));
    });

  await t.test('the run has met each kind of field, and both verdicts', () => {
    assert.deepEqual(gapsIn(trials, isShort), []);
  });
});
