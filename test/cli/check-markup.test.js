import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cases, check, choice, form, input, repeat, step, when, workflow } from './findings.js';
import { GIFT, MOOD, placesOf, PLAN, SEATS } from './findings.js';

const A = input('a');
const SECOND_A = input('«duplicate-name»a');
const FILE = '<wf-file name="cv" label="CV"></wf-file>';
const UNSENT = `«not-multipart»${FILE}`;
const inForm = (attributes, ...content) => `<form ${attributes}>${form(...content)}</form>`;
const box = (type, name, value) =>
  `<label><input type="${type}" name="${name}" value="${value}">B</label>`;

cases({
  'unknown-element gives the nearest': form(
    '«unknown-element: <wf-input>»<wf-imput name="a"></wf-imput>',
    '«unknown-element: <wf-choice appearance="select">»<wf-select></wf-select>',
    '«unknown-element: <wf-input>»<wfinput></wfinput>',
  ),
  'a misspelt element hides no unknown name': form(
    '«unknown-element»<wf-gruop></wf-gruop>',
    input('a', 'show-if="«unknown-name»b"'),
  ),
  "a tag in text, a script or a comment is no element, and the page's own is known": `${form(
    '&lt;wf-nope&gt; <!-- <wf-nope /> --> <p title="<wf-nope />"></p> <wf-mine></wf-mine>',
    '<label>A <textarea name="a"><wf-nope /></textarea></label>',
  )}<script>x = '<wf-nope />'; customElements.define('wf-mine', Mine);</script>`,
  'upper-case tags and attributes are read':
    '<WF-WORKFLOW><WF-STEP LABEL=A SHOW-IF=«unknown-name»b><WF-INPUT NAME="a" LABEL="A" TYPE="EMAIL" «unknown-attribute»HNIT=x></WF-INPUT></WF-STEP></WF-WORKFLOW>',

  'unknown-attribute gives the nearest, or the element that has it': form(
    input('a', '«unknown-attribute: "required"»requierd «unknown-attribute: "show-if"»showIf="1"'),
    input(
      'b',
      '«unknown-attribute: "maxlength"»max_length="3" «unknown-attribute: <wf-step>»dead-end',
    ),
    input(
      'c',
      '«unknown-attribute: "data-"»tooltip="x" «unknown-attribute: "show-if"»visible-if="a"',
    ),
    '<wf-date «unknown-attribute»nmae="d" «unknown-attribute»lable="D"></wf-date>',
    '<div «unknown-attribute: <wf-group>»show-if="a"></div>',
  ),
  "HTML's attributes and those of libraries are known": form(
    input('a', 'id="a" class="b" style="" lang="de" size="3" autofocus data-x aria-label="A"'),
    input(
      'b',
      'x-model.lazy="b" @input="f" hx-trigger="x" onchange="f" wire:model="b" _="on x" v-cloak',
    ),
    '<my-box show-if="nope"></my-box>',
  ),

  'unknown-value knows the values of each attribute': `<wf-workflow layout="«unknown-value: "vertical"»vertcal" mark="" history errors="Taken" props="«unknown-value: JSON»{a: 1}">
    ${step(`${choice('a', ['x'], 'appearance="«unknown-value: Use list, cards»dropdown"')}
      ${input('b', 'type="«unknown-value: "email"»emial" maxlength="«unknown-value»ten" required="«unknown-value»false"')}
      ${input('c', 'type="date" min="«unknown-value: live-min»{today()}" max="«unknown-value»2021-02-31"')}
      ${input('d', 'type="textarea" rows="3" required="required"')}
      <wf-date name="e" label="E" min="2020-01-01T00:00" max="«unknown-value: YYYY»1/1/2030"></wf-date>
      <wf-file name="f" label="F" max-size="«unknown-value»2 megs" accept="«unknown-value»pdf"></wf-file>
      <wf-rating name="g" label="G" max="«unknown-value: 101 points»500"></wf-rating>
      <wf-choice name="h" label="H" options='«unknown-value: a list»{"a": 1}'></wf-choice>
      <button slot="«unknown-value: "actions"»action" data-wf="«unknown-value: "next"»nxt">Go</button>`)}
  </wf-workflow>`,

  'duplicate-name finds two fields on one path': [
    workflow(step(A), step(input('«duplicate-name: line 3»a'))),
    form(input('u[a]'), input('«duplicate-name»u.a')),
    form(GIFT, A, when('gift', SECOND_A)),
    form(when('props.x', A), when('props.x', SECOND_A)),
    form(SEATS, when('seats > 1', A), when('seats > 5', SECOND_A)),
    form(GIFT, PLAN, when('gift', A), when("plan == 'team'", SECOND_A)),
    form(GIFT, input('«duplicate-name»gift', 'type="checkbox"')),
    form(A, repeat('rows', A + SECOND_A)),
    form(MOOD.replace('"room"', '"«duplicate-name: row»food"')),
    workflow(step('', 'name="s"'), step('', 'name="«duplicate-name: step»s"')),
  ],
  'branches that exclude each other, or may, can share a name': [
    form(PLAN, when("plan == 'solo'", A), when("plan == 'team'", A)),
    form(PLAN, when("plan != 'solo'", A), when("plan != 'team'", A)),
    form(SEATS, when('seats < 18', A), when('seats > 17', A)),
    form(when('props.x', A), when('props.y', A)),
    form(GIFT, input('a', 'disabled-if="gift"'), when('gift', A)),
    form(A, input('a', 'disabled')),
    form(
      PLAN + when("plan == 'solo'", GIFT) + when("plan == 'team'", SEATS),
      when('gift', A) + when('seats', A),
    ),
    workflow(step(GIFT), step(A, 'show-if="gift" end-if="true"'), step(A)),
    form(`<wf-choice name="pay" label="Pay">
      <wf-option>Cash ${input('a', 'slot="details"')}</wf-option>
      <wf-option>Card ${input('a', 'slot="details"')}</wf-option></wf-choice>`),
  ],
  'radios, checkboxes, twins, lists, wrapped controls and fallbacks share a name': form(
    box('radio', 'a', 1) + box('radio', 'a', 2) + box('checkbox', 'b', 1) + box('checkbox', 'b', 2),
    '<input type="hidden" name="gift" value="0">' + GIFT + input('c[]') + input('c[]'),
    '<wf-input name="d" label="D"><input name="d"></wf-input>',
    '<wf-output name="e" show-if="gift" expression="1"></wf-output><wf-output name="e" expression="2"></wf-output>',
  ),

  'self-closed is told once for each tag, and the rest is read as it was meant': [
    form('«self-closed: </wf-input>»<wf-input name="a" label="A" show-if="b" />', input('b')),
    form('«self-closed»<wf-summary/> «self-closed»<WF-INPUT name=a label=A «unknown-attribute»x/>'),
    form(
      '<wf-input name="a" label="A" /></wf-input> <br /> <wf-choice name=b label=B src=/b/></wf-choice>',
    ),
  ],

  'missing-label finds a field, an option, a row or a control with none': form(
    '«missing-label»<wf-input name="a" label=" " placeholder="A"></wf-input>',
    '«missing-label»<wf-input><input name="b" id="b"></wf-input>',
    `«missing-label»<wf-choice name="c">«missing-label»<wf-option value="x"></wf-option>${box('radio', 'c', 1)}${box('radio', 'c', 2)}</wf-choice>`,
    '<wf-matrix name="d" label="D">«missing-label»<wf-row name="r"></wf-row></wf-matrix>',
    '<div class="overflow-hidden">«missing-label»<select name="e"></select></div>',
  ),
  'a label may come in many ways, and a hidden control needs none': form(
    '<wf-input name="a"><span slot="label">A</span></wf-input><wf-input name="b" aria-label="B"></wf-input>',
    '<wf-input><label for="c">C</label><input id="c" name="c"></wf-input>',
    '<label for="d">D</label><wf-input><input id="d" name="d"></wf-input>',
    `<wf-choice><fieldset><legend>E</legend>${box('radio', 'e', 1)}</fieldset></wf-choice>`,
    '<wf-choice name="f" label="F"><wf-option value=""></wf-option><wf-option value="x"><img alt="X"></wf-option></wf-choice>',
    '<wf-input name="g" type="hidden"></wf-input><div hidden><input name="trap"></div><input type="submit">',
  ),
  'missing-name finds what would post nothing': form(
    '«missing-name»<wf-input label="A"></wf-input> «missing-name»<wf-date label="B" name=""></wf-date>',
    '«missing-name»<wf-choice label="C"><wf-option>X</wf-option></wf-choice>',
    '«missing-name»<wf-repeat><template></template></wf-repeat>',
    '<wf-matrix name="m" label="M">«missing-name»<wf-row>A</wf-row><wf-row name="«missing-name: no dot»a.b">B</wf-row></wf-matrix>',
    `<wf-choice label="D">${box('radio', 'd', 1)}</wf-choice><wf-output expression="1"></wf-output>`,
  ),

  'min-above-max compares numbers, dates and lengths, and lets a time pass midnight': form(
    input('a', 'type="number" «min-above-max: Swap»min="10" max="9"'),
    input('b', 'type="number" min="9" max="10" «min-above-max»minlength="5" maxlength="4"'),
    '<wf-date name="c" label="C" «min-above-max»min="2030-01-01" max="2020-01-01"></wf-date>',
    '<wf-rating name="d" label="D" «min-above-max: from 6 to 5»min="6"></wf-rating>',
    '<label>E <input type="range" «min-above-max»min="1" max="-1"></label>',
    input('f', 'type="time" min="22:00" max="06:00"') + input('g', 'type="number" min="2" max=""'),
  ),
  'bad-pattern reads a pattern as browsers do now': form(
    input('a', 'pattern="«bad-pattern: backslash before each»[a-z0-9._-]+"'),
    input('b', 'pattern="«bad-pattern: brackets»a)(b"'),
    input('c', 'pattern="[\\p{L}\\-]+"'),
    when("matches(a, «bad-pattern: matches()»'[') or matches(a, b)"),
  ),
  'slow-pattern looks at attributes and at matches()': form(
    input('a', 'pattern="«slow-pattern»(\\w+ ?)+"'),
    when("matches(a, «slow-pattern»'(\\d+)*x') or matches(a, '(\\d+x)*')"),
  ),

  'not-multipart finds a file that its form would not send': [
    inForm('method="post"', UNSENT, `«not-multipart»${input('b', 'type="file"')}`),
    inForm('enctype="multipart/form-data"', UNSENT),
  ],
  'a file may be sent in other ways': [
    inForm('method="POST" enctype="Multipart/Form-Data"', FILE),
    inForm('method="post"', FILE.replace('>', ' upload="/uploads">')),
    inForm('method="post"', FILE, '<button formenctype="multipart/form-data">Go</button>'),
    inForm('hx-post="/" hx-encoding="multipart/form-data"', FILE),
    inForm('@submit.prevent="send"', FILE),
    inForm('method="dialog"', FILE),
    form(FILE),
  ],

  'a comment turns rules off for the next element, a stretch or the file': [
    form(
      '<!-- wf-check-disable-next unknown-name -- it comes later -->',
      when('x', input('a', 'show-if="y" «unknown-attribute»nope')),
      when('«unknown-name»x'),
    ),
    form(
      when('«unknown-name»x'),
      '<!--wf-check-disable-->' + when('x') + '<!-- wf-check-enable unknown-name, circle -->',
      when('«unknown-name»x') + when('1 +'),
    ),
    form(when('x'), when('1 «bad-expression»+')) + '<!-- wf-check-disable-file unknown-name -->',
    form('<p>wf-check-disable</p><!-- not wf-check-disable -->', when('«unknown-name»x')),
  ],
  'a comment with a mistake turns nothing off': form(
    '«bad-comment: "unknown-name"»<!-- wf-check-disable unknown-names -->',
    '«bad-comment: "wf-check-disable-next"»<!-- wf-check-disable-next-line -->',
    when('«unknown-name»x'),
  ),
});

test('markup past a limit is a finding', () => {
  assert.deepEqual(placesOf(check(form('<div>'.repeat(600)))), ['3:1 over-limit']);
  assert.match(check(form('x'.repeat(5_000_001)))[0].message, /5 MB/);
});

test('a long form is checked to its end', () => {
  const numbers = Array.from({ length: 1500 }, (_, index) => index);
  const steps = numbers.map((n) => step(input(`f${n}`) + A, `show-if="kind == 'k${n}'"`));
  const kinds = step(
    choice(
      'kind',
      numbers.map((n) => `k${n}`),
    ),
  );
  const findings = check(workflow(kinds, ...steps, step(when('f1500'))));
  assert.deepEqual(placesOf(findings), ['4506:20 unknown-name']);
});
