// The two examples that calculate and decide with no script, filled in by keyboard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testInChromium } from '../support/page.js';
import { Keyboard, openExample } from './demo-support.js';

const RECEIVED = 'The server received this';
const INCOME = 'Household income a year, in pounds';

async function open(t, name) {
  const demo = await openExample(t, name);
  return { ...demo, keys: new Keyboard(demo.page, demo.form) };
}

const asksToLeave = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('the order keeps a running total, and posts it with its rows', async (t) => {
  const { page, form, keys, posts, errors, warnings } = await open(t, 'wholesale');
  assert.equal(await asksToLeave(page), false);
  await keys.select('Coffee', 'House blend, £18.50');
  await keys.fill('1 kg bags', '6');
  await form.waitForText('Total £111.00');
  assert.equal(await asksToLeave(page), true);
  await keys.activate('Add another coffee');
  await keys.select('Coffee', 'Ethiopia Guji, £24.90', { nth: 1 });
  await keys.fill('1 kg bags', '3', { nth: 1 });
  await form.waitForText('Total £185.70');

  await keys.activate('Next');
  await form.waitForText('How should we get your 9 kg to you?');
  await form.waitForText('Purchase order number (optional)');
  assert.ok(await page.evaluate(() => document.querySelector('input[value=van]').disabled));
  await keys.fill('Business name', 'Example Café');
  await keys.choose('Courier');
  await form.waitForText('Total £193.20');
  const isTicked = () => document.querySelector('wf-step').matches(':state(complete)');
  assert.ok(await page.evaluate(isTicked), 'A new total leaves the first step complete');

  await keys.activate('Back');
  await keys.fill('1 kg bags', '7');
  await keys.activate('Next');
  await keys.choose('Our van');
  await keys.fill('Delivery address for Example Café', '1 Example Street');
  await keys.activate('Next');
  await form.waitForText('Subtotal £204.20 Discount £10.21 Delivery £0.00 Total £193.99');
  await keys.activate('Place order');
  await form.waitForText(RECEIVED);

  const entries = Object.entries({
    'items[0][coffee]': 'house',
    'items[0][bags]': '7',
    'items[0][price]': '129.5',
    'items[1][coffee]': 'guji',
    'items[1][bags]': '3',
    'items[1][price]': '74.7',
    weight: '10',
    business: 'Example Café',
    method: 'van',
    address: '1 Example Street',
    'invoice-name': 'Example Café',
    reference: '',
    subtotal: '204.2',
    discount: '10.21',
    delivery: '0',
    total: '193.99',
  });
  assert.deepEqual(posts, [{ path: '/wholesale', entries }]);
  assert.deepEqual([...errors, ...warnings], []);
});

const thisYear = () => new Date().getFullYear();

/** Gives the year of birth. */
async function giveAge({ keys }, age) {
  const year = thisYear() - age;
  await keys.fillNewYearsDay('Date of birth', year);
  await keys.activate('Next');
  return year;
}

/** The year may have turned since the age was given. */
function assertPosted({ posts, errors, warnings }, year, age, rest) {
  const posted = Object.fromEntries(posts[0].entries).age;
  assert.ok([age, thisYear() - year].includes(+posted), `The age is ${posted}`);
  const entries = Object.entries({ born: `${year}-01-01`, age: posted, ...rest });
  assert.deepEqual(posts, [{ path: '/bus-pass', entries }]);
  assert.deepEqual([...errors, ...warnings], []);
}

test('the check stops a child, and finishes early for someone of 70', async (t) => {
  const user = await open(t, 'eligibility');
  const { form, keys } = user;
  await giveAge(user, 10);
  await form.waitForStep('too-young');
  assert.match(await form.visibleText(), /You are 1[01], and the pass/);
  assert.deepEqual(await form.buttons(), ['Back']);

  await keys.activate('Back');
  const year = await giveAge(user, 70);
  await form.waitForText('you travel free');
  await form.waitForText('Step 2 of 2');
  await keys.fill('Full name', 'Ada');
  await keys.press('Enter');
  await form.waitForText(RECEIVED);
  const details = { name: 'Ada', 'printed-name': 'ADA', email: '' };
  assertPosted(user, year, 70, { ...details, pass: 'Free travel' });
});

test('the check holds an income to a limit that follows the children', async (t) => {
  const user = await open(t, 'eligibility');
  const { form, keys } = user;
  const year = await giveAge(user, 40);
  await keys.fill('Full name', 'Ada');
  await keys.fill('Name on the pass', 'A');
  await keys.activate('Next');
  await keys.fill('How many children live with you?', '2');
  await keys.press('Enter');
  await keys.fill('Age in years', '3');
  await keys.fill('Age in years', '9', { nth: 1 });
  await keys.press('Enter');
  await keys.fill(INCOME, '29001');
  await keys.press('Enter');
  await form.waitForText('Your income of £29,001 is over your household’s limit of £29,000.');

  await keys.activate('Back');
  await keys.choose('I get income support');
  await keys.activate('Next');
  await form.waitForText('Your pass Half fare');
  await keys.activate('Apply');
  await form.waitForText(RECEIVED);
  assertPosted(user, year, 40, {
    name: 'Ada',
    'printed-name': 'A',
    email: '',
    'child-count': '2',
    'children[0][years]': '3',
    'children[1][years]': '9',
    limit: '29000',
    support: 'on',
    pass: 'Half fare',
  });
});

testInChromium('the check lets someone apply from their sixteenth birthday', async (t) => {
  const { page, form, keys } = await open(t, 'eligibility');
  for (const [now, step] of [
    ['2040-12-31T23:59', 'too-young'],
    ['2041-01-01T00:01', 'holder'],
  ]) {
    await page.clock.setFixedTime(new Date(now));
    await page.goto(page.url());
    await keys.fillNewYearsDay('Date of birth', 2025);
    await keys.activate('Next');
    await form.waitForStep(step);
  }
});
