import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';

const KIT = '<script src="/dist/wf.js"></script>';
const ROWS = [{ age: '7' }, { age: '300' }];
const ERRORS = { errors: { email: ['Taken'], 'guests.1.age': ['Too old'] } };
const SHOWN = [
  { step: 'account', name: 'email', message: 'Taken' },
  { step: 'guests', name: 'guests[1][age]', message: 'Too old' },
];

const json = (name, data) => `${name}='${JSON.stringify(data)}'`;
const formOf = ({ workflow = '', repeat = '' }) => `<form><wf-workflow ${workflow}>
  <wf-step name="intro" label="Intro"></wf-step><script></script>
  <wf-step name="account" label="Account"><wf-input name="email" label="Email" value="a@b.c"></wf-input></wf-step>
  <wf-step name="guests" label="Guests"><wf-repeat name="guests" ${repeat}>
    <template><wf-input name="age" label="Age"></wf-input></template>
  </wf-repeat></wf-step>
</wf-workflow></form>`;

const setErrors = `<script>document.querySelector('wf-workflow').setErrors(${JSON.stringify(ERRORS)})</script>`;
const errors = json('errors', ERRORS);
const byRepeat = { repeat: json('value', ROWS) };
const byWorkflow = (name) => json(name, { guests: ROWS });

const PAGES = {
  "the attribute, with a repeat's value": KIT + formOf({ ...byRepeat, workflow: errors }),
  'the attribute, with default-value':
    KIT + formOf({ workflow: `${errors} ${byWorkflow('default-value')}` }),
  "the attribute, with the workflow's value":
    KIT + formOf({ workflow: `${errors} ${byWorkflow('value')}` }),
  'the attribute, with the script last': formOf({ ...byRepeat, workflow: errors }) + KIT,
  "an inline script, after a repeat's value": KIT + formOf(byRepeat) + setErrors,
  'an inline script, right after the kit': formOf(byRepeat) + KIT + setErrors,
};

for (const [way, body] of Object.entries(PAGES)) {
  test(`errors given by ${way} show once, on their fields`, async (t) => {
    const { page, form } = await openPage(t, {
      html: `<!doctype html><title>Test</title><body>${body}`,
    });
    await form.waitForStep('account');
    assert.deepEqual(
      await page.evaluate(() => document.querySelector('wf-workflow').errors),
      SHOWN,
    );
    assert.equal((await form.visibleText()).split('Taken').length, 2);
    assert.deepEqual(await page.evaluate(() => document.querySelector('wf-repeat').value), ROWS);
  });
}
