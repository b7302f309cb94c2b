// Imported forms in a browser, beside survey-core with the same answers. SEED and RUNS give others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { Model } from 'survey-core';
import { register } from 'tsx/esm/api';
import { randomDefinition } from '../cli/import/random-definitions.js';
import { randomOf } from '../cli/import/random.js';
import { takeSurvey } from '../cli/import/surveyjs-user.js';
import { openPage } from '../support/page.js';

// These load the converter's TypeScript, which the runner sets up only for tests with no browser.
register();
const { disagreements, namesIn, plain } = await import('../cli/import/comparing.js');
const { importDefinition } = await import('../cli/import/support.js');

const { SEED = 1, RUNS = 25 } = process.env;

async function draw(page, html) {
  await page.evaluate(async (markup) => {
    document.querySelector('main').innerHTML = markup;
    await document.querySelector('wf-workflow').updateComplete;
  }, html);
}

/** Opens each step that is on the path, gives it its answers and presses Next. Runs in the page. */
async function goThrough(answersByStep) {
  const workflow = document.querySelector('wf-workflow');
  // So that a refusal doesn't keep the later steps from being compared.
  workflow.navigation = 'free';
  workflow.addEventListener('wf-submit', (event) => event.preventDefault());
  const seen = { steps: [], failing: [], unseen: [] };
  for (const [index, step] of [...workflow.querySelectorAll('wf-step')].entries()) {
    await workflow.goTo(step.name);
    if (workflow.current !== step.name) continue;
    seen.steps.push(index);
    workflow.value = answersByStep[index] ?? {};
    await workflow.updateComplete;
    const isAsked = ({ name }) =>
      Object.hasOwn(workflow.value, name) && !step.querySelector(`wf-repeat [name="${name}"]`);
    const fields = [
      ...step.querySelectorAll('wf-input, wf-choice, wf-rating, wf-matrix, wf-ranking'),
    ];
    seen.unseen.push(
      ...fields.filter((it) => isAsked(it) && !it.checkVisibility()).map((it) => it.name),
    );
    await workflow.next();
    const failing = [...step.querySelectorAll('[name]:state(invalid)')].filter((it) =>
      fields.includes(it),
    );
    seen.failing.push(...failing.map((field) => field.closest('wf-repeat')?.name ?? field.name));
  }
  return { ...seen, value: workflow.value };
}

function load(data) {
  const workflow = document.querySelector('wf-workflow');
  workflow.value = data;
  return workflow.value;
}

test('random definitions ask, refuse and give what survey-core does, and load its results', async (t) => {
  const { page, errors } = await openPage(t, { body: '<p></p>' });
  const faults = [];
  let compared = 0;
  for (let run = 0; compared < Number(RUNS); run++) {
    const random = randomOf(`page ${SEED} ${run}`);
    const definition = randomDefinition(random);
    const { html, remarks } = importDefinition(definition);
    if (remarks.length) continue;
    compared++;
    const walk = takeSurvey(definition, random);
    const answersByStep = Object.fromEntries(
      walk.pages.map(({ index, answers }) => [index, answers]),
    );
    await draw(page, html);
    const seen = await page.evaluate(goThrough, answersByStep);
    const found = [...disagreements(walk, { ...seen, ...namesIn(html) }), ...seen.unseen];

    await draw(page, html);
    const loaded = await page.evaluate(load, walk.data);
    for (const [name, stored] of Object.entries(walk.data)) {
      const [theirs, ours] = [stored, loaded[name]].map(plain);
      if (!isDeepStrictEqual(theirs, ours)) found.push({ kind: 'loaded', name, theirs, ours });
    }
    if (found.length) faults.push(JSON.stringify({ run, found, answersByStep, html }));
  }
  assert.equal(faults.length, 0, faults.join('\n'));
  assert.deepEqual(errors, []);
});

const ORDER = {
  completedHtml: '<h3>Thanks, {name}</h3>',
  completedHtmlOnCondition: [{ expression: '{size} = 3', html: '<h3>A big one, {name}</h3>' }],
  pages: [
    {
      name: 'order',
      elements: [
        { type: 'text', name: 'name', title: 'Name', defaultValue: 'Ada' },
        { type: 'text', name: 'payer', title: 'Payer', defaultValueExpression: '{name}' },
        {
          type: 'radiogroup',
          name: 'size',
          title: 'Size, {name}?',
          choices: ['1|Small', '3|Big'],
          defaultValue: 1,
        },
        {
          type: 'dropdown',
          name: 'drink',
          title: 'Drink',
          choices: ['Tea'],
          hasOther: true,
          otherText: 'Another',
          defaultValue: 'Tea',
        },
        { type: 'boolean', name: 'gift', renderAs: 'checkbox', defaultValue: true },
        {
          type: 'matrix',
          name: 'likes',
          rows: ['1', '2'],
          columns: [1, 2],
          defaultValue: { 2: 1 },
        },
        {
          type: 'paneldynamic',
          name: 'guests',
          panelCount: 2,
          templateElements: [{ type: 'text', name: 'diet', defaultValue: 'any' }],
        },
        { type: 'html', name: 'note', html: '<p>Chosen: {size}</p>' },
      ],
    },
  ],
};

test('defaults, piped text, "other" and the page of thanks work for a user', async (t) => {
  const { html } = importDefinition(ORDER);
  const routes = { '/order': {} };
  const { page, errors } = await openPage(t, {
    body: html.replace('<form', '<form action="/order"'),
    routes,
  });
  const valueNow = () => page.evaluate(() => document.querySelector('wf-workflow').value);
  await page.getByText('Chosen: Small').waitFor();
  assert.deepEqual(
    plain(await valueNow()),
    plain(JSON.parse(JSON.stringify(new Model(ORDER).data))),
  );

  await page.getByLabel('Name', { exact: true }).fill('Bo');
  await page.getByText('Size, Bo?').first().waitFor();
  await page.getByRole('radio', { name: 'Big' }).click();
  await page.locator('select[name=drink]').selectOption('other');
  await page.locator('input[name=drink-Comment]').fill('Milk');
  const { payer, drink, 'drink-Comment': comment } = await valueNow();
  assert.deepEqual([payer, drink, comment], ['Bo', 'other', 'Milk']);

  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText('A big one, Bo').waitFor();
  assert.equal(await page.getByText('Thanks, Bo').isVisible(), false);
  assert.deepEqual(errors, []);
});
