// Random forms under random use. For another or a longer run, set SEED and RUNS; SHRINK=1 makes a
// failure as small as it can be, which takes minutes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { htmlPage, openPage } from '../support/page.js';
import { Model } from './robustness/model.js';
import { QUESTIONS } from './robustness/questions.js';
import { formMarkup, PLAIN_KINDS, QUESTION_KINDS, randomForm } from './robustness/random-forms.js';
import { randomAction, Trial } from './robustness/trial.js';

// Few seeds meet all the happenings below in so short a run.
const { SEED = 17, RUNS, SHRINK } = process.env;

const PLANNED_ERRORS = /A planned bug|status of 422/;
const HAPPENINGS = [
  'a change by script',
  'a failed check',
  'a reload',
  'a resized repeat',
  'a sending',
  'a skip',
  'a slow check',
  'a changed output',
  'a closed group',
  'a dead end',
  'a disabled field',
  'a disabled option',
  'a hidden row',
  'a live value',
  'a nested output',
  'a reason to stay',
  'a spare row',
  'a try at a dead end',
  'an early end',
  'an edited live value',
];

async function useRandomForms(t, kinds, happenings, runs) {
  let trial;
  let run = 0;
  const head = '<script src="/model-page.js"></script>';
  const formPage = () =>
    new Response(htmlPage(formMarkup(trial.model, `draft-${run}`), { head }), {
      headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' },
    });
  const { page, server, errors } = await openPage(t, {
    body: '<p>Start</p>',
    reducedMotion: 'reduce',
    routes: {
      '/form': formPage,
      '/model-page.js': readFileSync(new URL('robustness/model-page.js', import.meta.url), 'utf8'),
      'POST /uploads': ({ body }) => ({ id: body.file.name }),
      'POST /send': () =>
        trial.model.settings.ajax
          ? Response.json({ message: 'Not now' }, { status: trial.isAccepted ? 200 : 422 })
          : 'Thank you',
    },
  });
  page.on('dialog', (dialog) => {
    trial.questions++;
    void dialog.accept();
  });
  const counts = {};
  const saw = (name) => (counts[name] = (counts[name] ?? 0) + 1);

  async function useForm(form, actions) {
    const model = new Model(form);
    const markup = formMarkup(model, `draft-${++run}`);
    const requests = () => server.requestsTo('POST /send').map(({ entries }) => entries);
    server.requests.length = errors.length = 0;
    trial = new Trial({ page, model, requests, saw });
    try {
      await page.goto(`${server.url}/form`);
      await trial.compare();
      for (const action of actions) {
        await trial.perform(action);
        saw('an action');
        assert.deepEqual(
          errors.filter((error) => !PLANNED_ERRORS.test(error)),
          [],
        );
      }
    } catch (error) {
      throw new Error([markup, ...trial.log, error.message].join('\n'), { cause: error });
    }
  }

  const actions = fc.array(randomAction, {
    minLength: SHRINK ? 1 : 20,
    maxLength: 30,
    size: 'max',
  });
  await fc.assert(fc.asyncProperty(randomForm(kinds), actions, useForm), {
    seed: Number(SEED),
    numRuns: Number(RUNS ?? runs),
    endOnFailure: !SHRINK,
    asyncReporter({ failed, errorInstance, numRuns }) {
      if (failed) assert.fail(`SEED=${SEED}, run ${numRuns}:\n${errorInstance.message}`);
    },
  });
  t.diagnostic(JSON.stringify(counts));
  // A run that never got as far as these would prove little.
  for (const name of happenings) assert.ok(counts[name], `The run had ${name}`);
}

test('a random form under random use does what a plain model of it does', (t) =>
  useRandomForms(t, PLAIN_KINDS, HAPPENINGS, 14));

test('so does one of ratings, matrices, rankings, dates, searches and uploads', (t) => {
  const edits = Object.keys(QUESTIONS).map((kind) => `an edited ${kind}`);
  return useRandomForms(t, QUESTION_KINDS, [...edits, 'a reload', 'a sending'], 14);
});
