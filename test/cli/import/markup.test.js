// What each part of a definition becomes, and what is said of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../../src/server/index.ts';
import { findingsIn, importDefinition } from './support.js';

const KNOWN = [
  { type: 'radiogroup', name: 'plan', choices: ['Solo', 'team', 'team10'] },
  { type: 'checkbox', name: 'tags', choices: [1, 2, 3] },
  { type: 'text', name: 'word' },
  { type: 'text', name: 'n', inputType: 'number' },
  { type: 'boolean', name: 'ok' },
  {
    type: 'matrixdynamic',
    name: 'rows',
    columns: [{ name: 'qty', cellType: 'text', inputType: 'number' }],
  },
];

/** It has to pass `check` and compile, whatever else a test asks of it. */
function imported(definition, options) {
  const { html, remarks } = importDefinition(definition, options);
  assert.deepEqual(findingsIn(html), []);
  compile(html);
  const line = html.replace(/\s+/g, ' ');
  return {
    html: line.replace(/" >/g, '">'),
    said: remarks.map(({ where, message }) => `${where}: ${message}`),
  };
}

const after = (question, survey) =>
  imported({ elements: [...KNOWN, { type: 'text', name: 'q', ...question }], ...survey });

function assertHas(html, piece) {
  assert.ok(html.includes(piece), `${piece}\nis not in\n${html}`);
}

const CONDITIONS = {
  "{PLAN} = 'solo'": "plan == 'Solo'",
  "{plan} contains 'team'": "plan in ['team', 'team10']",
  '{plan} <> team': "plan != 'team'",
  "{tags} anyof ['1', 3]": "'1' in tags or '3' in tags",
  '{tags} = [2]': "tags == ['2']",
  "{word} equals 'Yes'": "lower(trim(word)) == 'yes'",
  "{n} => '5' AND {ok}": "n >= 5 and ok == 'true'",
  '{ok} != false': "ok != 'false'",
  "sumInArray({rows}, 'qty') > {rows[0].qty} ^ 2": 'sum(qty for rows) > rows[0].qty * rows[0].qty',
};

for (const [theirs, ours] of Object.entries(CONDITIONS))
  test(`${theirs} becomes ${ours}`, () => {
    const { html, said } = after({ visibleIf: theirs });
    assertHas(html, `show-if="${ours}"`);
    assert.deepEqual(said, []);
  });

const CARRIED = [
  [
    { title: 'Hi {word}, on {plan}' },
    'label="Hi …, on …" live-label="Hi {word}, on {label(plan)}"',
  ],
  [{ name: 'full name' }, 'name="full name"'],
  [{ type: 'dropdown', optionsCaption: 'Pick', choices: [1] }, '<wf-option value="">Pick<'],
  [{ type: 'boolean', defaultValue: 'indeterminate' }, '<wf-option value="false">No<'],
  [
    { type: 'matrixdropdown', cellType: 'text', rows: ['r'], columns: ['Col 1'] },
    'name="q[r][Col 1]"',
  ],
  [{ defaultValueExpression: "{word} + ' ' + {word}" }, `live-value="{word + ' ' + word}"`],
  [{ readOnly: true, defaultValue: 5 }, 'value="5" readonly'],
  [
    { validators: [{ type: 'regex', regex: '^[\\w-(]+\\@x$', text: 'No.' }] },
    'pattern="[\\w\\-\\(]+@x" error-message="No."',
  ],
  [
    { validators: [{ type: 'expression', expression: '{q} notempty or {n} > 1' }] },
    'required-if="not (n > 1)"',
  ],
  [{ inputType: 'date', minValueExpression: 'today(1)' }, 'live-min="{addDays(today(), 1)}"'],
  [
    { maskType: 'currency', maskSettings: { prefix: '£', max: 9 } },
    'step="0.01" prefix-text="£" max="9"',
  ],
  [{ hasComment: true, commentText: 'Why?' }, 'name="q-Comment" label="Why?" type="textarea"'],
  [
    { type: 'dropdown', choicesMin: 1, choicesMax: 5, choicesStep: 4 },
    '</wf-option> <wf-option value="5">5</wf-option> </wf-choice>',
  ],
  [{ type: 'checkbox', choices: ['a'], showRefuseItem: true }, 'value="refused" exclusive'],
  [
    { type: 'checkbox', choices: [1, 2], choicesVisibleIf: '{tags} contains {item}' },
    `value="2" show-if="'2' in tags"`,
  ],
  [
    { type: 'imagepicker', choices: [{ value: 'cat', imageLink: '/cat.png' }] },
    '<img src="/cat.png"',
  ],
  [{ type: 'rating', rateCount: 3, rateType: 'stars' }, 'max="3" appearance="stars"'],
  [{ type: 'slider', defaultValue: 20 }, 'type="range"'],
  [
    {
      type: 'paneldynamic',
      templateTitle: 'Guest #{panelIndex}',
      panelCount: 1,
      allowAddPanel: false,
      allowRemovePanel: false,
    },
    'name="q" label="Guest" max="1"',
  ],
  [
    { type: 'expression', expression: '{n} * 2', displayStyle: 'percent' },
    `format='{"style":"percent"}'`,
  ],
];

for (const [question, piece] of CARRIED)
  test(`carries over ${JSON.stringify(question)}`, () => {
    const { html, said } = after(question);
    assertHas(html, piece);
    assert.deepEqual(said, []);
  });

const REPORTED = [
  [{ colour: 'red' }, /^q\.colour: It is not carried over: red/],
  [{ visibleIf: '{n} >' }, /^q\.visibleIf: SurveyJS can't read it either/],
  [{ visibleIf: 'mine({n})' }, /^q\.visibleIf: The function mine\(\) has no match.*mine\({n}\)/],
  [{ visibleIf: '{role} = 1' }, /reads props\.role/],
  [{ visibleIf: '{q} empty' }, /decides on itself/],
  [{ defaultValue: 'a', enableIf: '{ok}' }, /no answer while it is disabled/],
  [{ validators: [{ type: 'regex', regex: '(' }] }, /^q\.validators\[0]\.regex: /],
  [{ validators: [{ type: 'regex', regex: '^(\\w+ ?)+$' }] }, /^q: .*pattern/],
  [{ name: 'word' }, /so it is "word_2"/],
  [{ name: 'props' }, /so it is "q_props"/],
  [{ name: 'it`s' }, /so it is "it_s"/],
  [{ visibleIf: 'round({n}, 2) = 2' }, /round\(\) of a blank/],
  [{ defaultValueExpression: "dateAdd(today(), 1, 'years')" }, /29 February/],
  [{ type: 'expression', expression: 'today()' }, /time of day/],
  [
    { type: 'ranking', choicesFromQuestion: 'tags', choicesFromQuestionMode: 'selected' },
    /one option on offer/,
  ],
  [{ name: 'a.b' }, /dots nest/],
  [{ type: 'dropdown', choicesByUrl: { url: '/cities?in={word}', path: 'data' } }, /path "data"/],
  [{ type: 'file' }, /posted as a file/],
  [{ placeholder: 'Like {word}' }, /^q\.placeholder: No answer is put/],
];

for (const [question, remark] of REPORTED)
  test(`reports and marks ${JSON.stringify(question)}`, () => {
    const { html, said } = after(question);
    assert.equal(said.length, 1, said.join('\n'));
    assert.match(said[0], remark);
    assertHas(html, `<!-- TODO ${said[0].slice(0, 20)}`);
  });

for (const name of ['my age', '1', 'not', 'Age (years)?', "it's"])
  test(`the name ${name} is kept, and read in backticks`, async () => {
    const { html, said } = imported({
      elements: [
        { type: 'radiogroup', name, choices: ['a', 'b'] },
        { type: 'text', name: 'q', title: `On {${name}}`, visibleIf: `{${name}} = 'a'` },
      ],
    });
    assertHas(html, `live-label="On {label(\`${name}\`)}"`);
    assert.deepEqual(said, []);
    const { value } = await compile(html).validate({ [name]: 'a' });
    assert.deepEqual(value, { [name]: 'a', q: '' });
  });

test('a mask’s pattern takes what SurveyJS stores: its digits, without its punctuation', () => {
  const { html } = after({ maskType: 'pattern', maskSettings: { pattern: '+1 (999) aa' } });
  assertHas(html, 'pattern="1\\d{3}[a-zA-Z]{2}"');
});

test('a question of an unknown type keeps its name while another reads it', () => {
  const { html } = imported({
    elements: [
      { type: 'yesno', name: 'a' },
      { type: 'text', name: 'q', visibleIf: '{a} notempty' },
    ],
  });
  assertHas(html, '<input type="hidden" name="a">');
  assertHas(html, 'show-if="answered(a)"');
});

test('a calculated value is an output if it is in the result, and is otherwise written out', () => {
  const calculatedValues = [
    { name: 'twice', expression: '{n} * 2' },
    { name: 'more', expression: '{twice} + 1', includeIntoResult: true },
  ];
  const { html } = after({}, { calculatedValues });
  assertHas(html, '<wf-output name="more" expression="n * 2 + 1" hidden>');
  assert.doesNotMatch(html, /name="twice"/);
});

test('an early version’s triggers, start page, preview and button texts', () => {
  const { html, said } = imported({
    firstPageIsStarted: true,
    startSurveyText: 'Go',
    pageNextText: 'On',
    showPreviewBeforeComplete: 'showAllQuestions',
    triggers: [
      { type: 'complete', name: 'plan', operator: 'equal', value: 'Solo' },
      { type: 'visible', name: 'n', operator: 'greater', value: 3, pages: ['two'] },
    ],
    pages: [
      { name: 'one', questions: KNOWN },
      { name: 'two', visible: false, questions: [{ type: 'text', name: 'q' }] },
    ],
  });
  assertHas(html, `name="one" end-if="plan == 'Solo'" next-label="Go"`);
  assertHas(html, 'name="two" show-if="n > 3"');
  assertHas(html, 'next-label="On"');
  assertHas(html, '<wf-summary>');
  assert.deepEqual(said, []);
});

test('picks a language by SurveyJS’s code or by its tag, and falls back', () => {
  const elements = [
    { type: 'text', name: 'q', title: { default: 'Name', gr: 'Όνομα', 'pt-br': 'Nome' } },
  ];
  assert.match(imported({ elements, locale: 'gr' }).html, /lang="el".*label="Όνομα"/);
  assert.match(imported({ elements }, { lang: 'pt' }).html, /lang="pt".*label="Nome"/);
  const { html, said } = imported({ elements }, { lang: 'fi' });
  assertHas(html, 'label="Name"');
  assert.match(said.join(), /no text in "fi"/);
});

test('the labels that SurveyJS supplies are in the form’s language, or are reported', () => {
  const elements = [{ type: 'boolean', name: 'q' }];
  assertHas(imported({ elements, locale: 'fr' }).html, '<wf-option value="true">Oui<');
  assert.match(imported({ elements, locale: 'fi' }).said.join(), /"Yes" is in English/);
});
