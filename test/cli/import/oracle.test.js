// For random definitions and random answers, survey-core and the imported form ask the same pages
// and questions, refuse the same answers and give the same data. SEED and RUNS give others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serverJudge } from './comparing.js';
import { randomDefinition } from './random-definitions.js';
import { randomOf } from './random.js';
import { findingsIn, importDefinition } from './support.js';
import { takeSurvey } from './surveyjs-user.js';

const { SEED = 1, RUNS = 40 } = process.env;
const WALKS = 4;

/** Going back is the same only where SurveyJS forgets what is ruled out, and nothing acts once. */
const forgetful = (definition) => ({
  ...JSON.parse(JSON.stringify(definition), (key, value) =>
    /^(enableIf|triggers)$/.test(key) ? undefined : value,
  ),
  clearInvisibleValues: 'onHiddenContainer',
});
const inMode = (questionsOnPageMode) => (definition) => ({ ...definition, questionsOnPageMode });
const VARIANTS = [
  inMode('standard'),
  forgetful,
  inMode('singlePage'),
  inMode('standard'),
  inMode('questionPerPage'),
];

test('an import that reports nothing behaves as survey-core does, and every one passes check', async (t) => {
  const faults = [];
  let compared = 0;
  for (let run = 0; run < Number(RUNS); run++) {
    const random = randomOf(`${SEED} ${run}`);
    const variant = VARIANTS[run % VARIANTS.length];
    const definition = variant(randomDefinition(random));
    const imported = importDefinition(definition);
    const judge = serverJudge(imported);
    const found = findingsIn(imported.html);
    let walk;
    for (let count = 0; count < WALKS && !found.length && !imported.remarks.length; count++) {
      walk = takeSurvey(definition, random, { goesBack: variant === forgetful });
      found.push(...(await judge(walk)));
      compared++;
    }
    const answers = walk?.pages.map((page) => page.answers);
    if (found.length) faults.push(JSON.stringify({ run, found, answers, definition }));
  }
  t.diagnostic(`${RUNS} definitions, ${compared} walks compared`);
  assert.equal(faults.length, 0, faults.join('\n'));
  assert.ok(compared > (RUNS * WALKS) / 2, 'Most definitions are carried over with no remark');
});
