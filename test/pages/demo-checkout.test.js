import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/page.js';
import { openExample, optionsOf, selectLoaded } from './demo-support.js';

const SHIPPING = [
  ['shipping[name]', 'Ada'],
  ['shipping[street]', '1 Example Street'],
  ['shipping[country]', 'DE'],
  ['shipping[city]', 'München'],
];

async function fillDelivery(form) {
  await form.fill('Full name', 'Ada');
  await form.fill('Street address', '1 Example Street');
  await selectLoaded(form, 'Country', 'Germany');
  await selectLoaded(form, 'City', 'München');
}

const PAYMENTS = {
  card: {
    async fill(form) {
      await form.choose('Card');
      await form.fill('Card number', '4242 4242 4242 4242');
      await form.fill('Expiry date', '04/30');
      await form.fill('Security code', '123');
    },
    entries: [
      ['method', 'card'],
      ['card[number]', '4242 4242 4242 4242'],
      ['card[expiry]', '04/30'],
      ['card[cvc]', '123'],
    ],
  },
  transfer: {
    async fill(form) {
      await form.choose('Bank transfer');
      await form.fill('Account holder', 'Ada');
    },
    entries: [
      ['method', 'transfer'],
      ['account-holder', 'Ada'],
    ],
  },
};

async function fillBilling(form) {
  await form.choose('My billing address is different');
  await form.fill('Street address', '2 Sample Road');
  await selectLoaded(form, 'Country', 'Portugal');
  await selectLoaded(form, 'City', 'Porto');
}

const BILLING = [
  ['bill-elsewhere', 'on'],
  ['billing[street]', '2 Sample Road'],
  ['billing[country]', 'PT'],
  ['billing[city]', 'Porto'],
];

async function reachPayment(form) {
  await form.next();
  await fillDelivery(form);
  await form.next();
}

async function placeOrder({ form, posts, errors, warnings }) {
  await form.submit();
  await form.waitForText('The server received this');
  assert.deepEqual([...errors, ...warnings], []);
  assert.deepEqual(
    posts.map(({ path }) => path),
    ['/checkout'],
  );
  return posts[0].entries;
}

for (const [method, payment] of Object.entries(PAYMENTS)) {
  for (const billsElsewhere of [false, true]) {
    test(`posts a ${method} order billed to ${billsElsewhere ? 'another' : 'the same'} address`, async (t) => {
      const demo = await openExample(t, 'checkout');
      const { form } = demo;
      const speed = billsElsewhere ? 'Express' : 'Standard';
      await form.fill('Notebooks', '3');
      await form.choose(speed);
      await reachPayment(form);
      await payment.fill(form);
      if (billsElsewhere) await fillBilling(form);

      assert.deepEqual(await placeOrder(demo), [
        ['quantity', '3'],
        ['speed', speed.toLowerCase()],
        ...SHIPPING,
        ...payment.entries,
        ...(billsElsewhere ? BILLING : []),
      ]);
    });
  }
}

test('posts neither a card nor a billing address that was filled in and then given up', async (t) => {
  const demo = await openExample(t, 'checkout');
  await reachPayment(demo.form);
  await PAYMENTS.card.fill(demo.form);
  await fillBilling(demo.form);
  await PAYMENTS.transfer.fill(demo.form);
  await demo.form.choose('My billing address is different');

  assert.deepEqual(await placeOrder(demo), [
    ['quantity', '2'],
    ['speed', 'standard'],
    ...SHIPPING,
    ...PAYMENTS.transfer.entries,
  ]);
});

test('the total follows the quantity and the delivery', async (t) => {
  const { form } = await openExample(t, 'checkout');
  await form.waitForText('Subtotal €25.00 Delivery €0.00 Total €25.00');
  await form.fill('Notebooks', '5');
  await form.waitForText('Subtotal €62.50 Delivery €0.00 Total €62.50');
  await form.choose('Express');
  await form.waitForText('Subtotal €62.50 Delivery €9.00 Total €71.50');
});

test('another country brings its own cities, and asks for one again', async (t) => {
  const { form } = await openExample(t, 'checkout');
  await form.next();
  await fillDelivery(form);
  await form.select('Country', 'France');
  await until(async () => (await optionsOf(form, 'City')).includes('Paris'));
  assert.deepEqual(await optionsOf(form, 'City'), ['Lyon', 'Marseille', 'Paris']);

  await form.next();
  assert.equal(await form.openStep(), 'delivery');
  assert.equal(await form.description('City'), 'Choose an option.');
});
