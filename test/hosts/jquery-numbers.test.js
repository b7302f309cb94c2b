/* global $ */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertQuietConsole } from './app-page.js';
import {
  input,
  jQueryTag,
  KIT,
  openSite,
  posts,
  script,
  step,
  VALIDATION,
  wizard,
} from './jquery-page.js';

const UNOBTRUSIVE = script('jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js');
const GERMAN = script('jquery-validation/dist/localization/methods_de.js');

const number = (name, rules) =>
  `<wf-input name="${name}" label="${name}" type="number" lang="de" ${rules}></wf-input>`;

const open = (t, content, plugins = '') =>
  openSite(t, {
    head: jQueryTag() + VALIDATION + plugins + KIT,
    body: wizard(step('one', content)),
    run: () => $(() => $('form').validate()),
  });

test("jQuery Validation judges each field's number by its own rules", async (t) => {
  const opened = await open(
    t,
    number('Kids', 'data-rule-max="9"') + number('Age', 'data-rule-min="18" data-rule-step="2"'),
  );
  const { form } = opened;
  await form.fill('Kids', '5');
  for (const [typed, message] of [
    ['5', /greater than or equal to 18/],
    ['19', /multiple of 2/],
  ]) {
    await form.fill('Age', typed);
    await form.submit();
    assert.match(await form.description('Age'), message);
  }
  await form.fill('Age', '1.000');
  await form.submit();
  assert.deepEqual(await posts(opened), [{ Kids: '5', Age: '1000' }]);
  assertQuietConsole(opened);
});

for (const [adapter, plugins] of Object.entries({
  'the unobtrusive adapter': UNOBTRUSIVE,
  'it and the German methods': GERMAN + UNOBTRUSIVE,
})) {
  test(`a German 1,5 is a number for ${adapter}, and is held to its range`, async (t) => {
    const rules =
      'data-val="true" data-val-number="No number" data-val-range="Out of range" data-val-range-min="1" data-val-range-max="2"';
    const opened = await open(t, number('Weight', rules), plugins);
    const { form } = opened;
    await form.fill('Weight', '2,5');
    await form.submit();
    assert.equal(await form.description('Weight'), 'Out of range');
    await form.fill('Weight', '1,5');
    await form.submit();
    assert.deepEqual(await posts(opened), [{ Weight: '1.5' }]);
  });
}

for (const [type, rules, wrong, right] of [
  ['time', 'step="900"', '09:10', '09:15'],
  ['date', 'step="7" min="2030-01-01"', '2030-01-02', '2030-01-08'],
]) {
  test(`under jQuery Validation, a ${type} with a step is held to it and can pass`, async (t) => {
    const opened = await open(t, input('when', 'When', `type="${type}" ${rules}`));
    for (const value of [wrong, right]) {
      await opened.page.evaluate((text) => void $('#when').val(text), value);
      await opened.form.submit();
    }
    assert.deepEqual(await posts(opened), [{ when: right }]);
    assertQuietConsole(opened);
  });
}
