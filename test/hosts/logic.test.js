// Calculated answers, live attributes and dead ends, under other libraries.
/* global $, Idiomorph */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest, variantsOf } from '../support/page.js';
import {
  jQueryTag,
  KIT,
  openSite,
  posts,
  script,
  step,
  VALIDATION,
  VERSIONS,
  wizard,
} from './jquery-page.js';

const AGE = '<wf-input name="age" type="number" label="Age" value="9"></wf-input>';

for (const version of variantsOf(Object.keys(VERSIONS))) {
  test(`jQuery ${version} can't send a form that has a dead end`, async (t) => {
    const steps =
      step('one', `${AGE}<wf-output name="next" expression="age + 1"></wf-output>`) +
      step('stop', '', 'dead-end show-if="age < 18"');
    const opened = await openSite(t, {
      head: jQueryTag(version) + VALIDATION + KIT,
      body: wizard(steps, { after: '<button class="cancel" formnovalidate>Save</button>' }),
      run: () => $('form').validate({ submitHandler: (form) => form.submit() }),
    });
    const { page, form, server } = opened;
    for (const door of [() => void $('form').submit(), () => void $('.cancel').click()]) {
      await page.evaluate(door);
      await form.waitForStep('stop');
      await form.back();
    }
    await atRest(page);
    assert.deepEqual(server.requestsTo('POST /send'), []);
    await form.fill('Age', '30');
    assert.equal(await page.evaluate(() => $('form').serialize()), 'age=30&next=31');
    await page.evaluate(() => void $('form').submit());
    assert.deepEqual(await posts(opened), [{ age: '30', next: '31' }]);
  });
}

test('a morph keeps what is calculated, live or marked, and a default goes on following', async (t) => {
  const body = wizard(
    step(
      'one',
      `<wf-input name="name" label="Name"></wf-input>
       <wf-input name="card" label="Card" live-label="Card of {name}" live-value="{name}"></wf-input>
       <wf-input name="note" label="Note" disabled-if="name"></wf-input>
       <wf-repeat name="rows" live-min="{name.length}" live-max="{name.length}"><template>
         <wf-output name="n" expression="name.length"></wf-output></template></wf-repeat>`,
    ),
    { attributes: 'mark="optional"' },
  );
  const opened = await openSite(t, { head: script('idiomorph/dist/idiomorph.js') + KIT, body });
  const { page, form } = opened;
  await form.fill('Name', 'A');
  const before = await form.visibleText();
  assert.match(before, /Card of A \(optional\)/);
  await page.evaluate((html) => void Idiomorph.morph(document.forms[0], html), body);
  await form.idle();
  assert.equal(await form.visibleText(), before);
  await form.type('l');
  await form.submit();
  assert.deepEqual(await posts(opened), [
    { name: 'Al', card: 'Al', 'rows[0][n]': '2', 'rows[1][n]': '2' },
  ]);
});
