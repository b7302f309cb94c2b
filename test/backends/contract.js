// What every app has to do, natively and with `ajax`. Each app refuses a name of fewer than
// 3 characters and a row of more than 10 kilos. The pages have no such rules.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WAYS } from './support/backend.js';
import { RECEIPT } from './support/shopper.js';

export const SAVED = {
  name: 'Ada',
  price: 7.25,
  tags: ['red'],
  gift: 1,
  receipt: 'Old',
  items: [
    { id: 11, sku: 'A', qty: 1 },
    { id: 12, sku: 'B', qty: 2.25 },
    { id: 13, sku: 'C', qty: 3 },
  ],
};

const CREATED = {
  name: 'Zoë',
  price: 12.5,
  tags: ['red', 'blue'],
  gift: 1,
  receipt: RECEIPT,
  items: [
    { id: 1, sku: 'A', qty: 1.5 },
    { id: 2, sku: 'B', qty: 2 },
  ],
};

/** Each framework words these in its own way, but names the limit. */
const TOO_SHORT = /\b3 (characters|Zeichen)|'3'/;
export const TOO_HEAVY = /(to|gleich|than|and|most) 10\b/;

/** Asserts which rows show, and that only the one with the article `blamed` has an error. */
export async function assertRows(shopper, articles, blamed) {
  assert.deepEqual(
    (await shopper.rows()).map(([article, error]) => [article, TOO_HEAVY.test(error) || error]),
    articles.map((article) => [article, article === blamed || '']),
  );
}

async function fillNewOrder({ form, shopper }, { name, secondKilos }) {
  await form.fill('Name', name);
  await form.fill('Price', '12,50');
  for (const label of ['Red', 'Blue', 'Gift']) await form.choose(label);
  await form.next();
  await shopper.fillRow(0, 'A', '1,5');
  await shopper.addRow(1, 'B', secondKilos);
  await shopper.attachReceipt();
}

export function keepsTheContract(backend) {
  for (const { way, edits, isAjax } of WAYS) {
    test(`${way}: creates rows, choices, a checkbox, German decimals and a file`, async (t) => {
      const visit = await backend.open(t, '/orders/new', { edits });
      await fillNewOrder(visit, { name: 'Zoë', secondKilos: '2' });
      await visit.shopper.save();
      assert.deepEqual(backend.stored(), [CREATED]);
      assert.deepEqual(visit.errors, []);
    });

    test(`${way}: shows each error on its field and row, and saves once corrected`, async (t) => {
      const visit = await backend.open(t, '/orders/new', { edits });
      const { form, shopper } = visit;
      await fillNewOrder(visit, { name: 'Z', secondKilos: '99' });
      await shopper.submitUntil(TOO_SHORT);
      assert.match(await form.description('Name'), TOO_SHORT);
      assert.deepEqual(backend.stored(), []);

      await form.fill('Name', 'Zoë');
      await form.next();
      await assertRows(shopper, ['A', 'B'], 'B');
      await shopper.fill('Kilos', '2', { nth: 1 });
      // No server can put a file back in a new page.
      if (!isAjax) await shopper.attachReceipt();
      await shopper.save();
      assert.deepEqual(backend.stored(), [CREATED]);
    });

    test(`${way}: changes, adds and removes rows and unticks boxes, through a refusal`, async (t) => {
      const { form, shopper } = await backend.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
      for (const label of ['Red', 'Gift']) await form.choose(label);
      await form.next();
      await shopper.removeRow(0);
      await shopper.fill('Kilos', '99', { nth: 1 });
      // A new row that goes again must leave no gap, at which ASP.NET would stop reading.
      await form.click('Add');
      await shopper.addRow(3, 'D', '4');
      await shopper.removeRow(2);
      await shopper.submitUntil(TOO_HEAVY);
      await assertRows(shopper, ['B', 'C', 'D'], 'C');
      assert.deepEqual(backend.stored(), [SAVED]);

      await shopper.fill('Kilos', '3,5', { nth: 1 });
      await shopper.save();
      const items = [SAVED.items[1], { id: 13, sku: 'C', qty: 3.5 }, { id: 14, sku: 'D', qty: 4 }];
      assert.deepEqual(backend.stored(), [{ ...SAVED, tags: [], gift: 0, items }]);
    });

    test(`${way}: loses no answer to an expired token`, async (t) => {
      const visit = await backend.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
      const { page, form, shopper } = visit;
      await form.fill('Price', '12,50');
      for (const label of ['Blue', 'Gift']) await form.choose(label);
      await form.next();
      await shopper.removeRow(1);
      await shopper.addRow(2, 'D', '4');
      await visit.expireSession();
      await shopper.submitUntil(isAjax ? /expired\. Reload/ : /expired\. Send the form again/);
      assert.deepEqual(backend.stored(), [SAVED]);

      if (isAjax) await page.reload();
      else await form.next();
      await form.waitForStep('items');
      await shopper.save();
      const items = [SAVED.items[0], SAVED.items[2], { id: 14, sku: 'D', qty: 4 }];
      const changes = { price: 12.5, tags: ['red', 'blue'], gift: 0, items };
      assert.deepEqual(backend.stored(), [{ ...SAVED, ...changes }]);
    });
  }
}
