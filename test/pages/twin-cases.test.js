// Forms that have gone wrong, each beside its plain twin.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest } from '../support/page.js';
import { clickOn, openTwins, pressEnter, twinForm } from './twin.js';

const TYPED = '<input id="typed" name="typed" value="x">';
const go = (attributes = '') =>
  `<button id="go" slot="actions" data-wf="submit" name="go" value="1" ${attributes}>Go</button>`;
const clickGo = (page) => clickOn(page, '#go');
const listening = (script) => `<script>${script}</script>`;

const CASES = [
  [
    'Enter does nothing while the submit button is disabled',
    0,
    { last: TYPED + go('disabled') },
    pressEnter,
  ],
  [
    "Enter is stopped by the submit button's own listener",
    0,
    { last: TYPED + go('onclick="return false"') },
    pressEnter,
  ],
  [
    'Enter posts a plain submit button that replaces the built-in one',
    1,
    { last: `${TYPED}<button slot="actions" name="go" value="1">Go</button>` },
    pressEnter,
  ],
  [
    'a listener on the document can cancel a click on the submit button',
    0,
    {
      last: go(),
      after: listening(`document.addEventListener('click', (event) => event.preventDefault())`),
    },
  ],
  [
    '`formnovalidate` passes an invalid form straight through',
    1,
    { first: '<input name="a" required>', last: go('formnovalidate') },
  ],
  [
    'a button that is disabled just after its click is still posted',
    1,
    { last: go('onclick="setTimeout(() => (this.disabled = true))"') },
  ],
  [
    'a Next button in the last step is posted',
    1,
    { last: '<button id="go" data-wf="next" name="go">Go</button>' },
  ],
  [
    'a control with `form=""` is neither checked nor posted',
    1,
    { last: `<input name="card" value="4242" form=""><input name="pin" form="" required>${go()}` },
  ],
  [
    'an invalid form-associated element with no methods stops the form',
    0,
    { first: '<x-bare name="a" required></x-bare>', last: go() },
  ],
  ['so does one with no name', 0, { first: '<x-bare required></x-bare>', last: go() }],
  [
    'so does one outside the workflow',
    0,
    { last: go(), after: '<x-bare form="main" name="a" required></x-bare>' },
  ],
  [
    'a form-associated element posts what it has told the browser, once',
    1,
    { last: `<x-valued name="a" value="v"></x-valued><x-pair name="b" value="v"></x-pair>${go()}` },
  ],
  [
    'a required radio may have a blank value',
    1,
    {
      last: `<wf-choice required><input type="radio" name="a" value="" required checked></wf-choice>${go()}`,
    },
  ],
  [
    'a required select takes a blank option that is not its prompt',
    1,
    { last: `<select name="a" required><option>One<option value="" selected>None</select>${go()}` },
  ],
  [
    'a value written as the form is submitted keeps the entries of the same name',
    1,
    {
      last: `<input name="go" value="old"><input type="checkbox" name="box" value="">${go()}`,
      after: listening(
        `document.forms[0].onsubmit = ({ target }) => { target.elements[0].value = 'new'; target.box.checked = true; }`,
      ),
    },
  ],
  [
    'ajax heeds a listener that stops the event and then cancels it',
    0,
    {
      workflow: 'ajax',
      form: 'method="post" onsubmit="event.stopImmediatePropagation(); event.preventDefault()"',
      last: go(),
    },
  ],
  [
    'ajax sends once past a listener that stops the event',
    1,
    {
      workflow: 'ajax',
      form: 'method="post" onsubmit="event.stopImmediatePropagation()"',
      last: go(),
    },
  ],
];

for (const [behaviour, count, parts, act = clickGo] of CASES) {
  test(`as in a plain form, ${behaviour}`, async (t) => {
    const { plain, kit } = await (await openTwins(t))(twinForm(parts), act);
    assert.deepEqual(kit, plain);
    assert.equal(plain.length, count);
  });
}

// docs/servers.md lists these, under "Where it differs from a plain form".
const DIFFERENCES = [
  ['only spaces are no answer', [1, 0], { last: `<input name="a" value=" " required>${go()}` }],
  [
    'a length limit holds for a value that was not typed',
    [1, 0],
    { last: `<input name="a" value="x" minlength="2">${go()}` },
  ],
  [
    'a disabled option is no answer',
    [1, 0],
    {
      last: `<select name="a" required><option disabled selected>Choose<option>One</select>${go()}`,
    },
  ],
  [
    "the form's `novalidate` turns no check off",
    [1, 0],
    { form: 'method="post" novalidate', last: `<input name="a" required>${go()}` },
  ],
  [
    'spaces at the ends are trimmed where only they are wrong',
    [0, 1],
    { last: `<input name="a" value="1 " pattern="[0-9]">${go()}` },
  ],
  [
    'what is off the path is not checked',
    [0, 1],
    { last: `<wf-group show-if="false"><input name="a" required></wf-group>${go()}` },
  ],
  [
    'Enter stands for the button of the open step, not the first of the form',
    [0, 1],
    { first: '<button disabled>Early</button>', last: TYPED + go() },
    pressEnter,
  ],
  [
    'a second press sends nothing while the first is being answered',
    [2, 1],
    { last: TYPED + go() },
    async (page, form) => {
      await pressEnter(page);
      await page.waitForFunction(() => window.sent);
      await atRest(page);
      await form.press('Enter');
    },
  ],
];

for (const [difference, [plainCount, kitCount], parts, act = clickGo] of DIFFERENCES) {
  test(`unlike in a plain form, ${difference}`, async (t) => {
    const compare = await openTwins(t);
    const { plain, kit } = await compare(twinForm(parts), act, { extra: kitCount - plainCount });
    assert.deepEqual([plain.length, kit.length], [plainCount, kitCount]);
  });
}

test("unlike in a plain form, a control in a component's shadow root is posted", async (t) => {
  const inShadow =
    '<div><template shadowrootmode="open"><input name="a" value="1"></template></div>';
  const { plain, kit } = await (await openTwins(t))(twinForm({ last: inShadow + go() }), clickGo);
  assert.deepEqual([plain[0].body, kit[0].body], ['go=1', 'go=1&a=1']);
});
