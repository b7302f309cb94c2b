// Forms with the larger types of question, and what drawing them and one answer cost.
import { setTimeout as delay } from 'node:timers/promises';
import { meteredPage } from './metered-page.mjs';

/** In milliseconds, as a quick typist would. It lets each key have a frame of its own. */
const KEY_GAP = 100;
const SYLLABLES = 'ba ce di fo gu ha je ki lo mu'.split(' ');

const range = (length) => Array.from({ length }, (_, i) => i);
const each = (items, render) => items.map(render).join('');
const numbered = (word, length) => range(length).map((i) => `${word} ${i + 1}`);
/** No two are alike, and each key that is typed leaves fewer. */
const places = (length) =>
  range(length).map((i) => [...`${i}`.padStart(4, 0)].map((it) => SYLLABLES[it]).join(''));

const options = (labels) => each(labels, (label) => `<wf-option>${label}</wf-option>`);

/** Each gives a question in this kit's markup, and in SurveyJS's JSON. */
const matrix = (rows, columns) => [
  `<wf-matrix name="matrix" label="Matrix">${each(range(rows), (i) => `<wf-row name="r${i}" label="Row ${i + 1}"></wf-row>`)}${options(numbered('Column', columns))}</wf-matrix>`,
  {
    type: 'matrix',
    rows: range(rows).map((i) => ({ value: `r${i}`, text: `Row ${i + 1}` })),
    columns: numbered('Column', columns),
  },
];
const search = (length) => [
  `<wf-choice name="dropdown" label="Search" appearance="search" options='${JSON.stringify(places(length))}'></wf-choice>`,
  { type: 'dropdown', choices: places(length) },
];
const EACH_TYPE = [
  matrix(3, 4),
  ['<wf-rating name="rating" label="Rating"></wf-rating>', { type: 'rating' }],
  [
    `<wf-ranking name="ranking" label="Ranking">${options(numbered('Item', 4))}</wf-ranking>`,
    { type: 'ranking', choices: numbered('Item', 4) },
  ],
  ['<wf-date name="date" label="Date"></wf-date>', { type: 'text', inputType: 'date' }],
  ['<wf-file name="file" label="File"></wf-file>', { type: 'file' }],
  search(50),
];
const ADDITIONS = [
  [
    `<wf-choice name="several" label="Several" multiple shuffle>${options(numbered('Option', 3))}<wf-option exclusive>None</wf-option></wf-choice>`,
    {
      type: 'checkbox',
      choices: numbered('Option', 3),
      choicesOrder: 'random',
      showNoneItem: true,
    },
  ],
  [
    '<wf-input name="words" label="Words" type="textarea" maxlength="200" counter></wf-input>',
    { type: 'comment', maxLength: 200 },
  ],
  [
    '<wf-input name="price" label="Price" type="number" prefix-text="£"></wf-input>',
    { type: 'text', inputType: 'number' },
  ],
  [
    '<wf-input name="password" label="Password" type="password" reveal></wf-input>',
    { type: 'text', inputType: 'password' },
  ],
];

const LIBRARIES = {
  'wf auto': (questions) => ({
    file: 'dist/auto/wf.js',
    module: true,
    html: () =>
      `<form method="post" enctype="multipart/form-data"><wf-workflow><wf-step label="Questions">${each(questions, ([markup]) => markup)}</wf-step></wf-workflow></form>`,
    cell: 'wf-matrix input',
    answers: () => document.querySelector('wf-workflow').value,
  }),
  SurveyJS: (questions) => {
    const named = questions.map(([, json], i) => ({ name: i ? `q${i}` : json.type, ...json }));
    return {
      html: () =>
        `<div id="w"></div><script>model = ${JSON.stringify({ elements: named })}</script>`,
      script: `import 'survey-core/survey-core.fontless.min.css';
        import { Model } from 'survey-core'; import { renderSurvey } from 'survey-js-ui';
        renderSurvey((window.survey = new Model(window.model)), document.getElementById('w'));`,
      cell: '.sd-matrix__cell label',
      answers: () => window.survey.data,
    };
  },
};

/** Clicks a cell in each of the first three rows. */
const clickCells = (columns) =>
  async function ({ page, cpu }, { cell, answers }) {
    let spent = 0;
    for (const row of range(3)) {
      const box = await page
        .locator(cell)
        .nth(row * columns + 1)
        .boundingBox();
      spent += await cpu(() => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2));
    }
    const { matrix: given } = await page.evaluate(answers);
    if (given.r2 !== 'Column 2') throw new Error(`The matrix has ${JSON.stringify(given)}`);
    return spent / 3;
  };

/** Types one option's whole label, and checks that the list then offers it. */
async function typeInSearch({ page, cpu }) {
  const label = places(10_000)[7531];
  await cpu(() => page.getByRole('combobox').first().focus());
  const spent = await cpu(async () => {
    for (const key of label) {
      await page.keyboard.press(key);
      await delay(KEY_GAP);
    }
    // A list that is filtered after a pause has that work counted too.
    await delay(1000);
  });
  await page.getByRole('option', { name: label }).waitFor({ timeout: 1000 });
  return spent / label.length;
}

const FORMS = {
  'one of each type': { questions: EACH_TYPE, answer: clickCells(4) },
  'with a counter, a unit, Show and shuffle': {
    questions: [...EACH_TYPE, ...ADDITIONS],
    answer: clickCells(4),
  },
  '30 × 7 matrix': { questions: [matrix(30, 7)], answer: clickCells(7) },
  'search of 10,000': { questions: [search(10_000)], answer: typeInSearch },
};

/** A contender for each form and each library. */
export const questionForms = Object.fromEntries(
  Object.entries(FORMS).flatMap(([form, { questions, answer }]) =>
    Object.entries(LIBRARIES).map(([library, formOf]) => [
      `${form}, ${library}`,
      { library, answer, ...formOf(questions) },
    ]),
  ),
);

export async function measureQuestions(browser, url, contender) {
  const meter = await meteredPage(browser, url);
  try {
    const startMs = await meter.cpu(() => meter.page.goto(url), 0);
    return { startMs, answerMs: await contender.answer(meter, contender) };
  } finally {
    await meter.page.close();
  }
}
