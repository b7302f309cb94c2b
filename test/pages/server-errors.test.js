import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, openPage, urlOf } from '../support/page.js';
import {
  ANSWERS,
  assertKept,
  draftOn,
  faultsIn,
  fillOrder,
  inTurn,
  orderForm,
  refusal,
} from './order-form.js';

const stacks = JSON.parse(readFileSync(new URL('../fixtures/server-errors.json', import.meta.url)));

const errorsOn = (page) => page.evaluate(() => document.querySelector('wf-workflow').errors);
const setErrors = (page, reply) =>
  page.evaluate((given) => document.querySelector('wf-workflow').setErrors(given), reply);
const markedSteps = (page) =>
  page.locator('wf-step:state(invalid)').evaluateAll((steps) => steps.map(({ name }) => name));
const inOneStep = (content) =>
  `<wf-workflow><wf-step name="only" label="Only">${content}</wf-step></wf-workflow>`;

/** The three ways in which a reply reaches the reader. */
const WAYS = {
  ajax: '',
  setErrors: `event.preventDefault(); send().then((reply) => reply.json()).then((body) => workflow.setErrors(body))`,
  check: `event.detail.waitUntil(send())`,
};

for (const { stack, status, body, expect, general, fields = stacks.fields } of stacks.cases) {
  test(`the errors of ${stack} show on their fields, by ajax, setErrors and a check`, async (t) => {
    const inputs = fields.map(
      (name, n) => `<wf-input name="${name}" label="Field ${n}"></wf-input>`,
    );
    const pageFor = ({ query: { way } }) =>
      htmlPage(`<form action="/orders" method="post">
        <wf-workflow ajax><wf-step label="Only">${inputs.join('')}</wf-step></wf-workflow></form>
        <script>
          const workflow = document.querySelector('wf-workflow');
          const send = () => fetch('/orders', { method: 'post' });
          addEventListener('${way === 'check' ? 'wf-validate' : 'wf-submit'}', (event) => { ${WAYS[way]} });
        </script>`);
    const { page, form, server, errors } = await openPage(t, {
      routes: { '/': 'Start', '/form': pageFor, 'POST /orders': refusal(body, status) },
    });

    for (const way of Object.keys(WAYS)) {
      await page.goto(`${server.url}/form?way=${way}`);
      await form.submit();
      for (const message of [...Object.values(expect), ...general]) await form.waitForText(message);
      for (const [n, name] of fields.entries()) {
        assert.equal(await form.description(`Field ${n}`), expect[name] ?? '', `${way}: ${name}`);
      }
      const ofStep = (await errorsOn(page)).filter(({ name }) => name === null);
      assert.deepEqual(
        ofStep.map(({ message }) => message),
        general,
        way,
      );
    }
    assert.deepEqual(faultsIn(errors), []);
  });
}

async function refusedOrder(t, body) {
  const opened = await openPage(t, {
    body: orderForm('ajax persist="order" history'),
    routes: { 'POST /orders': inTurn(refusal(body)) },
  });
  await fillOrder(opened.form);
  await opened.form.submit();
  return opened;
}

test('the first step with an error opens at its field, and the others are marked', async (t) => {
  const { page, form } = await refusedOrder(t, { note: 'Rude', email: 'Taken', base: 'Sold out' });
  await form.waitForStep('account');
  assert.equal(await form.focused(), 'Email');
  assert.deepEqual(await markedSteps(page), ['account', 'last']);
  assert.match(await form.visibleText(), /Sold out/);
  await assertKept(page);
});

test('editing a field clears its error alone, and the corrected form is accepted', async (t) => {
  const { page, form, server } = await refusedOrder(t, { email: 'Taken', city: 'Too far' });
  await form.fill('Email', 'bo@example.com');
  assert.deepEqual(await errorsOn(page), [{ step: 'address', name: 'city', message: 'Too far' }]);
  await form.next();
  assert.equal(await form.description('City'), 'Too far');
  await form.fill('City', 'Bern');
  await form.next();
  await form.submit();
  await form.waitForText('Order placed');
  const { body } = await server.received('POST /orders', 1);
  assert.deepEqual(body, { ...ANSWERS, email: 'bo@example.com', city: 'Bern' });
});

test("a server's error blocks neither Next nor Submit", async (t) => {
  const { form } = await refusedOrder(t, { email: 'Taken', note: 'Rude' });
  await form.waitForStep('account');
  await form.next();
  await form.next();
  await form.submit();
  await form.waitForText('Order placed');
});

test("a bare control's error shows in its step, with its label", async (t) => {
  const { page, form } = await refusedOrder(t, { Note: ['Rude'] });
  await form.waitForText('Note: Rude');
  assert.equal(await page.getAttribute('[name=note]', 'aria-invalid'), 'true');
});

test('markup in a message stays text', async (t) => {
  const markup = '<img src=x><b>No</b>';
  const { page, form } = await refusedOrder(t, { email: markup, base: `${markup}!` });
  await form.waitForText(`${markup}!`);
  assert.equal(await form.description('Email'), markup);
  assert.equal(await page.locator('img, b').count(), 0);
});

test('new errors replace the old, and none clears them', async (t) => {
  const { page, form } = await refusedOrder(t, { email: 'Taken', base: 'Sold out' });
  await form.waitForText('Taken');
  await setErrors(page, { city: 'Too far' });
  assert.deepEqual(await errorsOn(page), [{ step: 'address', name: 'city', message: 'Too far' }]);
  await setErrors(page, null);
  assert.deepEqual([await errorsOn(page), await markedSteps(page)], [[], []]);
});

test('an error that two fields fit equally well shows on the step', async (t) => {
  const { page, form } = await openPage(t, {
    body: inOneStep(`<wf-input name="billing[zip]" label="Billing"></wf-input>
      <wf-input name="shipping[zip]" label="Shipping"></wf-input>`),
  });
  await setErrors(page, { zip: ['Unknown'] });
  await form.waitForText('Unknown');
  assert.deepEqual(await errorsOn(page), [{ step: 'only', name: null, message: 'Unknown' }]);
});

test('a field that is off the path does not compete for an error', async (t) => {
  const { page, form } = await openPage(t, {
    body: inOneStep(`<wf-input name="billing[zip]" label="Billing" show-if="false"></wf-input>
      <wf-input name="shipping[zip]" label="Shipping"></wf-input>`),
  });
  await setErrors(page, { zip: ['Unknown'] });
  await form.waitForText('Unknown');
  assert.equal(await form.description('Shipping'), 'Unknown');
});

test("no error is lost on a field that the user can't reach", async (t) => {
  const { page, form } = await openPage(t, {
    body: `<form><input name="outside"><wf-workflow><wf-input name="beside" label="Beside"></wf-input>
      <input name="bare"><wf-step label="Only">
      <input type="hidden" name="token"><wf-input type="hidden" name="ref"></wf-input>
      <wf-input name="off" label="Off" show-if="false"></wf-input>
      <wf-input name="locked" label="Locked" disabled></wf-input>
      <wf-repeat name="rows"><template><input name="a"></template></wf-repeat>
      </wf-step><wf-step label="Gone" disabled><input name="gone"></wf-step></wf-workflow></form>`,
  });
  const names = ['outside', 'beside', 'bare', 'token', 'ref', 'off', 'locked', 'rows', 'gone'];
  await setErrors(page, Object.fromEntries(names.map((name) => [name, [`Bad ${name}.`]])));
  for (const name of names) await form.waitForText(`Bad ${name}.`);
});

test('errors find a choice, a number and a row, and follow the row when it moves up', async (t) => {
  const { page, form } = await openPage(t, {
    body: inOneStep(`<wf-choice name="order[tags][]" label="Tags" multiple><wf-option>Art</wf-option></wf-choice>
      <wf-repeat name="items" label="Item"><template>
        <wf-input name="unit_count" type="number" label="Count"></wf-input>
      </template></wf-repeat>`),
  });
  await form.fill('Count', '5');
  await form.click('Add another');
  await form.fill('Count', '1', { nth: 1 });
  await setErrors(page, { 'tags.0': ['Unknown'], 'Items[1].UnitCount': ['Too low'] });
  await form.waitForText('Too low');
  assert.deepEqual(
    (await errorsOn(page)).map(({ name }) => name),
    ['order[tags][]', 'items[1][unit_count]'],
  );
  await form.click('Remove');
  assert.equal(await form.description('Count'), 'Too low');
  await form.choose('Art');
  await form.fill('Count', '2');
  assert.deepEqual(await errorsOn(page), []);
});

/** The order form as a classic server draws it again, with its values and these errors. */
const redrawn = (attributes, values, errors) =>
  htmlPage(
    orderForm(attributes).replace(/name="(email|city|note)"/g, (text, name) =>
      [text, `value="${values[name]}"`, errors[name] ? `error="${errors[name]}"` : ''].join(' '),
    ),
  );

test('a page with the error attribute opens at the first one, ahead of the URL and current', async (t) => {
  const { page, form, errors } = await openPage(t, {
    html: redrawn('history current="last"', ANSWERS, { city: 'Too far' }),
    path: '/?step=last',
  });
  await form.waitForStep('address');
  assert.equal(await form.description('City'), 'Too far');
  assert.match(await urlOf(page), /step=address$/);
  await form.fill('City', 'Bern');
  assert.deepEqual([await errorsOn(page), errors], [[], []]);
});

test('the error attribute is seen even where an earlier password has come back empty', async (t) => {
  const { page, form } = await openPage(t, {
    body: `<wf-workflow>
      <wf-step name="one" label="One"><wf-input name="pw" type="password" label="Password" required></wf-input></wf-step>
      <wf-step name="two" label="Two"><wf-input name="city" label="City" value="Oslo" error="Too far"></wf-input></wf-step>
    </wf-workflow>`,
  });
  await form.waitForStep('one');
  assert.deepEqual(await markedSteps(page), ['two']);
  await form.fill('Password', 'x');
  await form.next();
  assert.equal(await form.description('City'), 'Too far');
});

test("a page with the error attribute keeps the server's values, not the draft's", async (t) => {
  const { page, form, server } = await openPage(t, {
    body: orderForm('persist="order"'),
    routes: {
      'POST /orders': ({ body }) =>
        redrawn('persist="order"', { ...body, city: 'OSLO' }, { email: 'Taken' }),
    },
  });
  await fillOrder(form);
  await form.click('Submit');
  await form.waitForText('Taken');
  assert.doesNotMatch(await form.visibleText(), /restored/);
  await form.fill('Email', 'bo@example.com');
  const corrected = { ...ANSWERS, email: 'bo@example.com', city: 'OSLO' };
  assert.deepEqual((await draftOn(page)).answers, corrected);
  await form.next();
  await form.next();
  await form.submit();
  assert.deepEqual((await server.received('POST /orders', 1)).body, corrected);
});
