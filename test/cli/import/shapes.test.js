// Shapes that the random definitions lack, each held to survey-core.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serverJudge } from './comparing.js';
import { randomOf } from './random.js';
import { findingsIn, importDefinition } from './support.js';
import { takeSurvey } from './surveyjs-user.js';

const { RUNS = 12 } = process.env;
const text = (name, more) => ({ type: 'text', name, ...more });
const radios = (name, more) => ({ type: 'radiogroup', name, choices: ['a', 'b'], ...more });
const number = (name, more) => ({ name, cellType: 'text', inputType: 'number', ...more });
const setTo = (setToName, expression, setValue) => ({
  type: 'setvalue',
  expression,
  setToName,
  setValue,
});

const PAGED = {
  triggers: [
    { type: 'complete', expression: "{two} = 'b'" },
    { type: 'skip', expression: "{five} = 'b'", gotoName: 'last' },
  ],
  pages: [
    { name: 'p1', elements: [radios('one'), radios('two', { visibleIf: "{one} = 'a'" })] },
    {
      name: 'p2',
      visibleIf: '{one} notempty',
      elements: [
        {
          type: 'panel',
          name: 'both',
          elements: [text('three', { isRequired: true }), text('four')],
        },
        radios('five'),
      ],
    },
    { name: 'p3', elements: [text('six')] },
    { name: 'p4', elements: [text('last')] },
  ],
};

const totals = (table) => ({
  elements: [
    radios('on'),
    {
      name: 'my table',
      visibleIf: "{on} = 'a'",
      columns: [
        ...['sum', 'count', 'min', 'avg'].map((totalType) =>
          number(`${totalType} of`, { totalType, totalDisplayStyle: 'currency' }),
        ),
        number('twice', { totalExpression: "{row.sum of} + sumInArray({matrix}, 'twice')" }),
      ],
      ...table,
    },
    text('why', { visibleIf: '{my table-total.sum of} > 5' }),
  ],
});

const SHAPES = {
  'one long page': { ...PAGED, questionsOnPageMode: 'singlePage' },
  'one long page after a start page': {
    pages: PAGED.pages,
    questionsOnPageMode: 'singlePage',
    firstPageIsStartPage: true,
  },
  'a question on each page': { ...PAGED, questionsOnPageMode: 'questionPerPage' },
  'the totals of rows that are added': totals({ type: 'matrixdynamic' }),
  'the totals of fixed rows': totals({ type: 'matrixdropdown', rows: ['r', 's'] }),
  'answers that no two rows may share': {
    elements: [
      {
        type: 'matrixdynamic',
        name: 'm',
        rowCount: 3,
        columns: [{ name: 'c', cellType: 'text', isUnique: true }],
      },
      {
        type: 'paneldynamic',
        name: 'p',
        panelCount: 2,
        keyName: 'k',
        keyDuplicationError: 'Twice.',
        templateElements: [radios('k')],
      },
    ],
  },
  'values that triggers set for each answer': {
    elements: [
      radios('q'),
      text('hidden', { visible: false }),
      text('more', { visibleIf: '{hidden} = 2 and {score} > 1' }),
    ],
    triggers: [
      ...['score', 'hidden'].flatMap((name) => [
        setTo(name, "{q} = 'a'", 1),
        setTo(name, "{q} = 'b'", 2),
      ]),
      { type: 'runexpression' },
    ],
  },
  'the month and the day of a date': {
    elements: [
      text('d', { inputType: 'date' }),
      { type: 'expression', name: 'parts', expression: 'month({d}) * 100 + day({d})' },
    ],
  },
  'a reset of what is hidden': {
    elements: [
      radios('q'),
      text('why', { visibleIf: "{q} anyof ['a']", resetValueIf: "{q} = 'b'" }),
    ],
  },
  'a column that takes its type from the table, which has a comment area': {
    elements: [
      {
        type: 'matrixdynamic',
        name: 'm',
        cellType: 'text',
        showCommentArea: true,
        columns: [{ name: 'c', inputType: 'number' }],
      },
    ],
  },
  'where SurveyJS is hosted': { sendResultOnPageNext: true, elements: [text('q')] },
};

for (const [name, definition] of Object.entries(SHAPES))
  test(`carries over ${name}`, async () => {
    const imported = importDefinition(definition);
    assert.deepEqual(imported.remarks, []);
    assert.deepEqual(findingsIn(imported.html), []);
    const judge = serverJudge(imported);
    for (let run = 0; run < Number(RUNS); run++) {
      const walk = takeSurvey(definition, randomOf(`${name} ${run}`));
      assert.deepEqual(await judge(walk), [], JSON.stringify(walk.pages.map((it) => it.answers)));
    }
  });

test('a value that a trigger sets for only some answers is carried over and reported', () => {
  const { html, remarks } = importDefinition({
    elements: [radios('q')],
    triggers: [setTo('score', "{q} = 'a'", 1)],
  });
  assert.match(html, /name="score" expression="if\(q == 'a', 1, null\)"/);
  assert.match(remarks[0].message, /keeps what a trigger last set/);
});

test('an answer that a later one disables is reported', () => {
  const elements = [text('when', { enableIf: '{unknown} empty' }), radios('unknown')];
  assert.match(importDefinition({ elements }).remarks[0].message, /once "unknown" disables it/);
});

test('an answer that a later one hides is reported if it is read', () => {
  const elements = [radios('one', { visibleIf: "{two} != 'a'" }), radios('two')];
  assert.deepEqual(importDefinition({ elements }).remarks, []);
  elements.push(text('three', { visibleIf: "{one} = 'a'" }));
  assert.match(importDefinition({ elements }).remarks[0].message, /once "two" hides it/);
});

test('with a question on each page, a trigger that holds from the start is reported', () => {
  const triggers = [{ type: 'complete', expression: '{one} empty' }];
  const { remarks } = importDefinition({
    ...PAGED,
    triggers,
    questionsOnPageMode: 'questionPerPage',
  });
  assert.match(remarks[0].message, /holds before any answer/);
});

test('a trigger that SurveyJS never runs, as it has a name in another case, is reported', () => {
  const isReported = (name, written) =>
    importDefinition({
      pages: [name, 'last'].map((it) => ({ elements: [{ type: 'text', name: it }] })),
      triggers: [{ type: 'complete', expression: `{${written}} notempty` }],
    }).remarks.some(({ message }) => message.includes("doesn't run it"));
  assert.deepEqual(
    [isReported('Why', 'why'), isReported('Why', 'Why'), isReported('why', 'WHY')],
    [true, false, false],
  );
});
