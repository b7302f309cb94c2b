import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, htmlPage, openPage, testInChromium, until } from '../support/page.js';

const inForm = (steps) =>
  `<form action="/order" method="post"><wf-workflow>${steps}</wf-workflow></form>`;

const ORDER = htmlPage(
  `<h1>Order</h1>${inForm(`
  <wf-step name="where" label="Delivery">
    <wf-choice name="country" label="Country" options='["France", "Spain"]' required></wf-choice>
    <wf-choice name="city" label="City" src="/cities?country={country}" required></wf-choice>
    <wf-repeat name="items" label="Parcel"><template>
      <wf-input name="kg" type="number" label="Weight" required></wf-input>
      <wf-input name="floor" label="Floor" show-if="kg > 20"></wf-input>
    </template></wf-repeat>
    <p>Total <wf-output expression="items.length * 4.5"></wf-output></p>
  </wf-step>
  <wf-step name="customs" label="Customs" show-if="country == 'Spain'" optional>
    <wf-input name="nif" label="Tax number" remote="/nif" required></wf-input>
  </wf-step>
  <wf-step name="pay" label="Payment">
    <wf-choice name="pay" label="Pay by" required>
      <wf-option value="cash">Cash</wf-option>
      <wf-option value="transfer">Transfer
        <wf-group slot="details" label="Account"><wf-input name="iban" label="IBAN"></wf-input></wf-group>
      </wf-option>
    </wf-choice>
  </wf-step>
  <wf-step name="review" label="Review"><wf-summary></wf-summary></wf-step>`)}`,
);

const CITIES = { France: ['Paris'], Spain: ['Madrid'] };
const routes = {
  '/cities': ({ query }) => CITIES[query.country],
  '/nif': ({ query }) => Response.json(query.nif === 'X1' || 'Unknown number.'),
  'POST /order': 'Thanks',
};

async function fillSpanishOrder(form) {
  await form.choose('Spain');
  await form.choose('Madrid');
  await form.fill('Weight', '30');
  await form.fill('Floor', '4');
  await form.click('Add another');
  await form.type('1,5');
  await form.waitForText('Total 9');
  await form.next();
  await form.fill('Tax number', 'X0');
  await form.next();
  await form.waitForText('Unknown number.');
  await form.fill('Tax number', 'X1');
  await form.next();
  await form.choose('Transfer');
  await form.fill('IBAN', 'ES91');
  await form.next();
}

const posted = async (server) => decodeURIComponent((await server.received('POST /order')).text);

test('posts every branch that was taken, under a strict content security policy', async (t) => {
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  };
  const { form, server, errors, warnings } = await openPage(t, {
    html: new Response(ORDER, { headers }),
    routes,
  });
  await fillSpanishOrder(form);
  await form.submit();
  assert.equal(
    await posted(server),
    'country=Spain&city=Madrid&items[0][kg]=30&items[0][floor]=4&items[1][kg]=1.5&nif=X1&pay=transfer&iban=ES91',
  );
  assert.deepEqual([...errors, ...warnings], []);
});

test('posts nothing of the branches that were left by way of the summary', async (t) => {
  const { form, server, errors } = await openPage(t, { html: ORDER, routes });
  await fillSpanishOrder(form);
  await form.click('Change Country');
  await form.choose('France');
  await form.choose('Paris');
  await form.click('Remove Parcel 1');
  await form.next();
  await form.click('Change Pay by');
  await form.choose('Cash');
  await form.next();
  await form.submit();
  assert.equal(await posted(server), 'country=France&city=Paris&items[0][kg]=1.5&pay=cash');
  assert.deepEqual(errors, []);
});

testInChromium('axe finds nothing wrong with a summary, details or rows', async (t) => {
  const { form, page } = await openPage(t, { html: ORDER, routes, reducedMotion: 'reduce' });
  await fillSpanishOrder(form);
  assert.deepEqual(await axeViolations(page), []);
  for (const header of ['Payment', 'Delivery']) {
    await form.click(header);
    assert.deepEqual(await axeViolations(page), []);
  }
});

const GIFT = inForm(`<wf-step>
  <label><input type="checkbox" name="gift">Gift</label>
  <wf-group show-if="gift"><label>Note <input name="note"></label></wf-group></wf-step>`);

test('answers that the browser restores on Back are seen by conditions and sent', async (t) => {
  const { form, page, server } = await openPage(t, {
    body: GIFT,
    routes: { ...routes, '/away': 'Away' },
  });
  await form.choose('Gift');
  await form.fill('Note', 'Hi');
  await page.goto(`${server.url}/away`);
  await page.goBack();
  await form.waitForText('Note');
  await form.submit();
  assert.equal(await posted(server), 'gift=on&note=Hi');
});

test('form.submit() leaves out a branch that a silent change has closed', async (t) => {
  const { form, page, server } = await openPage(t, { body: GIFT, routes });
  await form.choose('Gift');
  await form.fill('Note', 'Hi');
  await page.evaluate(() => {
    document.forms[0].gift.checked = false;
    document.forms[0].submit();
  });
  await form.waitForText('Thanks');
  assert.equal(await posted(server), '');
});

testInChromium('a tap on an auto-advance option is one Next', async (t) => {
  const { form } = await openPage(t, {
    body: inForm(`<wf-step><wf-choice name="size" options='["Small"]' auto-advance></wf-choice></wf-step>
      <wf-step name="second"></wf-step><wf-step name="third"></wf-step>`),
    hasTouch: true,
  });
  await (await form.control('Small')).tap();
  await form.waitForStep('second');
  await form.idle();
  assert.equal(await form.openStep(), 'second');
});

test('a page that the parser is still reading evaluates each condition a few times at most', async (t) => {
  const count = 1000;
  const counter = `<script>
    window.evaluations = 0;
    document.querySelector('wf-workflow').props = { get tick() { return ++window.evaluations; } };
  </script>`;
  const rows = Array.from(
    { length: count },
    (_, index) => `<input name="n${index}"><wf-group show-if="props.tick or n${index}"></wf-group>`,
  );
  const { page, form } = await openPage(t, {
    body: inForm(`<wf-step>${counter}${rows.join('')}</wf-step>`),
  });
  await until(() => form.openStep());
  const evaluations = await page.evaluate(() => window.evaluations);
  // One scan for each element would make it 500 times the count.
  assert.ok(evaluations >= count && evaluations < 50 * count, `${evaluations} evaluations`);
});
