import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, openPage, until } from '../support/page.js';
import {
  ANSWERS,
  answersOn,
  assertKept,
  draftOn,
  fillOrder,
  heldRoute,
  inTurn,
  orderForm,
  redirect,
  refusal,
} from './order-form.js';

const NOTICE = 'Your earlier answers have been restored.';
const BLANK = { email: '', city: '', note: '' };

const persisting = (steps) => `<form><wf-workflow persist="order">${steps}</wf-workflow></form>`;

async function reloadWith(page, draft) {
  await page.evaluate((text) => sessionStorage.setItem('order', text), draft);
  await page.reload();
}

test('a reload in mid-step keeps the last keystroke and the step, and takes no focus', async (t) => {
  const { page, form, errors, warnings } = await openPage(t, {
    body: orderForm('persist="order"'),
  });
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await form.fill('City', 'Osl');
  await page.evaluate(() => addEventListener('input', () => location.reload(), true));
  await page.keyboard.press('o');
  await form.waitForText(NOTICE);
  assert.deepEqual([await form.openStep(), await form.focused()], ['address', null]);
  assert.deepEqual(await answersOn(page), { ...ANSWERS, note: '' });
  assert.deepEqual([errors, warnings], [[], []]);
});

test('a half-filled form is reloaded, finished, refused, corrected and accepted', async (t) => {
  const { page, form, server } = await openPage(t, {
    body: orderForm('ajax history persist="order"'),
    routes: { 'POST /orders': inTurn(refusal({ errors: { Email: ['Taken'] } })) },
  });
  await form.fill('Email', 'taken@example.com');
  await form.next();
  await form.fill('City', ANSWERS.city);
  await page.reload();
  await form.next();
  await form.fill('Note', ANSWERS.note);
  await form.submit();
  await form.waitForText('Taken');
  await form.fill('Email', ANSWERS.email);
  await form.click('Last words');
  await form.submit();
  await form.waitForText('Order placed');
  assert.deepEqual((await server.received('POST /orders', 1)).body, ANSWERS);
  await page.goto(server.url);
  await form.waitForStep('account');
  assert.deepEqual(await answersOn(page), BLANK);
});

test('a value that was set with no event is saved as the page goes', async (t) => {
  const { page, form } = await openPage(t, { body: orderForm('persist="order"') });
  await page.evaluate(() => (document.forms[0].note.value = 'Autofilled'));
  await page.reload();
  await form.waitForText(NOTICE);
  assert.equal((await answersOn(page)).note, 'Autofilled');
});

test('Start over empties the form and deletes the draft', async (t) => {
  const { page, form } = await openPage(t, { body: orderForm('persist="order"') });
  await fillOrder(form);
  await page.reload();
  await form.click('Start over');
  await form.waitForStep('account');
  assert.doesNotMatch(await form.visibleText(), /restored/);
  assert.notEqual(await form.focused(), null);
  await page.reload();
  assert.deepEqual([await answersOn(page), await draftOn(page)], [BLANK, null]);
});

test('nothing is stored without persist, or before the user acts', async (t) => {
  const { page, form } = await openPage(t, {
    body: `${orderForm()}${persisting(`<wf-step label="Other"><input name="a" value="1">
      <wf-repeat name="rows"><template><input name="b"></template></wf-repeat></wf-step>`)}`,
  });
  await fillOrder(form);
  await page.reload();
  assert.equal(await page.evaluate(() => sessionStorage.length + localStorage.length), 0);
});

test('restoring fires input and change on the controls, and no event of the workflow', async (t) => {
  const { page, form } = await openPage(t, {
    body: `<script>
      window.heard = [];
      for (const type of ['input', 'change', 'wf-change', 'wf-step-change', 'wf-before-step'])
        addEventListener(type, (event) => heard.push(type + ' ' + event.target.name));
    </script>${orderForm('persist="order"')}`,
  });
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await page.reload();
  await form.waitForStep('address');
  assert.deepEqual(await page.evaluate(() => window.heard), ['input email', 'change email']);
});

test('a default that the user has cleared stays cleared', async (t) => {
  const { page, form } = await openPage(t, {
    body: `<wf-workflow persist="order" default-value='{"city":"Oslo"}'><wf-step label="Only">
      <wf-input name="city" label="City"></wf-input><label>Name <input name="name" value="Ada"></label>
      <label><input type="checkbox" name="news" checked> News</label></wf-step></wf-workflow>`,
  });
  await form.fill('City', '');
  await form.fill('Name', '');
  await form.choose('News');
  await page.reload();
  await form.waitForText(NOTICE);
  assert.deepEqual(await answersOn(page), { city: '', name: '', news: false });
});

test('answers that depend on earlier ones all come back, as do those off the path', async (t) => {
  const { page, form } = await openPage(t, {
    body: persisting(`<wf-step name="one" label="One">
        <wf-choice name="plan" label="Plan"><wf-option value="solo">Solo</wf-option>
          <wf-option value="team">Team<wf-input slot="details" name="team" label="Team name"></wf-input></wf-option>
        </wf-choice>
        <wf-choice name="size" label="Size" show-if="team">
          <wf-option value="big" show-if="team == 'Owls'">Big</wf-option></wf-choice>
      </wf-step>
      <wf-step name="two" label="Two" show-if="size == 'big'"><wf-input name="boss" label="Boss"></wf-input></wf-step>`),
  });
  const answers = { plan: 'team', team: 'Owls', size: 'big', boss: 'Ada' };
  await form.choose('Team');
  await form.fill('Team name', 'Owls');
  await form.choose('Big');
  await form.next();
  await form.fill('Boss', 'Ada');
  await page.reload();
  await form.waitForStep('two');
  assert.deepEqual(await answersOn(page), answers);

  await form.back();
  await form.choose('Solo');
  await page.reload();
  assert.deepEqual(await answersOn(page), { plan: 'solo' });
  await form.choose('Team');
  assert.deepEqual(await answersOn(page), answers);
});

test('choices whose options come late are kept, even through a second reload', async (t) => {
  let cities = () => ['Oslo', 'Bergen'];
  const { page, form } = await openPage(t, {
    body: persisting(`<wf-step name="one" label="One">
        <wf-choice name="country" label="Country" src="/countries" required></wf-choice>
        <wf-choice name="city" label="City" appearance="select" src="/cities?in={country}" required></wf-choice>
      </wf-step><wf-step name="two" label="Two"></wf-step>`),
    routes: { '/countries': ['Norway'], '/cities': ({ query }) => (query.in ? cities() : []) },
  });
  await form.choose('Norway');
  await page.waitForFunction(() => document.querySelector('option[value=Bergen]'));
  await form.select('City', 'Bergen');
  await form.next();

  cities = heldRoute();
  await page.reload();
  await form.waitForText('Norway');
  await page.reload();
  cities.answer(['Oslo', 'Bergen']);
  await form.waitForStep('two');
  await page.waitForFunction(() => document.querySelector('option[value=Bergen]'));
  assert.deepEqual(await answersOn(page), { country: 'Norway', city: 'Bergen' });
});

test('a step that is added after loading gets its answers', async (t) => {
  const { page, form } = await openPage(t, {
    body: persisting('<wf-step label="One"><wf-input name="a" label="First"></wf-input></wf-step>'),
  });
  await reloadWith(page, '{"version":1,"answers":{"b":"Late"}}');
  await form.fill('First', 'Early');
  await page.reload();
  await page.evaluate(() =>
    document
      .querySelector('wf-step')
      .insertAdjacentHTML('afterend', '<wf-step><input name="b"></wf-step>'),
  );
  assert.deepEqual(await answersOn(page), { a: 'Early', b: 'Late' });
});

test('rows come back, and a removed row does not', async (t) => {
  const { page, form } = await openPage(t, {
    body: persisting(`<wf-step label="Only"><wf-repeat name="guests" label="Guest"><template>
      <wf-input name="name" label="Name"></wf-input></template></wf-repeat></wf-step>`),
  });
  for (const [nth, name] of ['Ann', 'Bob', 'Cy'].entries()) {
    if (nth) await form.click('Add another');
    await form.fill('Name', name, { nth });
  }
  await page.reload();
  await form.click('Remove');
  await page.reload();
  await form.click('Add another');
  const guests = [{ name: 'Bob' }, { name: 'Cy' }, { name: '' }];
  assert.deepEqual(await answersOn(page), { guests });
  await page.reload();
  assert.deepEqual(await answersOn(page), { guests });
});

test('rows inside a row come back after the row above is removed', async (t) => {
  const { page, form } = await openPage(t, {
    body: persisting(`<wf-step label="Only"><wf-repeat name="rooms" label="Room" add-label="More rooms" remove-label="Drop"><template>
      <wf-repeat name="beds" label="Bed" add-label="More beds"><template>
        <label><input type="checkbox" name="wide"> Wide</label>
      </template></wf-repeat></template></wf-repeat></wf-step>`),
  });
  await form.click('More rooms');
  await form.click('More beds', { nth: 1 });
  await form.choose('Wide', { nth: 2 });
  await form.click('Drop');
  await page.reload();
  assert.deepEqual(await answersOn(page), { rooms: [{ beds: [{ wide: false }, { wide: true }] }] });
});

test('a draft of format version 1 opens whole', async (t) => {
  const { page, form, errors, warnings } = await openPage(t, {
    body: persisting(`
      <wf-step name="about" label="About">
        <wf-input name="user[name]" label="Name" required></wf-input>
        <wf-input name="bio" type="textarea" label="Bio"></wf-input>
        <wf-input name="born" type="date" label="Born"></wf-input>
        <wf-input name="seats" type="number" label="Seats"></wf-input>
        <wf-choice name="plan" label="Plan" options='["solo","team"]'></wf-choice>
        <wf-input name="team" label="Team" show-if="plan == 'team'"></wf-input>
        <wf-choice name="topics[]" label="Topics" multiple options='["art","code","law"]'></wf-choice>
        <select name="country"><option>au<option>nz</select>
        <input type="checkbox" name="terms"><input type="checkbox" name="news" checked>
        <input type="radio" name="size" value="s">
        <wf-repeat name="guests"><template><input name="name"></template></wf-repeat>
      </wf-step>
      <wf-step name="extras" label="Extras" optional>
        <wf-input name="alias" label="Alias"></wf-input>
        <wf-input name="budget" type="number" label="Budget"></wf-input>
      </wf-step>
      <wf-step name="review" label="Review"></wf-step>`),
  });
  await reloadWith(
    page,
    readFileSync(new URL('../fixtures/draft-v1.json', import.meta.url), 'utf8'),
  );
  await form.waitForStep('review');
  assert.deepEqual(await answersOn(page), {
    user: { name: 'Zoë "Z" O’Neil, {Jr}' },
    bio: 'Line one\nLine two',
    born: '1990-02-03',
    seats: 12.5,
    plan: 'team',
    team: 'Owls',
    topics: ['art', 'code'],
    country: 'nz',
    terms: true,
    news: false,
    size: null,
    guests: [{ name: 'Ann' }, { name: 'Bob' }],
  });
  await form.click('Extras');
  assert.deepEqual(
    [await form.value('Alias'), await form.value('Budget')],
    ['Left out', 'about 40'],
  );
  assert.deepEqual([errors, warnings], [[], []]);
});

test('a draft from an older form restores what still fits, and stops at a new question', async (t) => {
  const older = `<wf-step name="one" label="One"><input name="email"><input name="fax"><input name="plan">
    <input name="pin"><input name="rows"><input name="tags[]"><input name="tags[]"></wf-step><wf-step name="old" label="Old"></wf-step>`;
  const newer = `<wf-step name="one" label="One"><input name="email"><input name="pin" type="password">
    <wf-choice name="plan" label="Plan" options='["solo"]'></wf-choice>
    <wf-choice name="tags[]" label="Tags" multiple options='["art"]'></wf-choice>
    <wf-repeat name="rows"><template><input name="a"></template></wf-repeat></wf-step>
    <wf-step name="new" label="New"><input name="age" required></wf-step><wf-step name="old" label="Old"></wf-step>`;
  const { page, form, server, errors } = await openPage(t, {
    routes: { '/': inTurn(htmlPage(persisting(older)), htmlPage(persisting(newer))) },
  });
  for (const [nth, text] of ['a@b.c', '555', 'gold', '1234', 'many', 'art', 'law'].entries()) {
    await page.locator('input').nth(nth).fill(text);
  }
  await form.next();
  // On a reload, Firefox itself would fill the new page's controls by their places in the old.
  await page.goto(`${server.url}/?again`);
  await form.waitForStep('new');
  assert.deepEqual(await answersOn(page), {
    email: 'a@b.c',
    pin: '',
    plan: null,
    tags: ['art'],
    rows: [{ a: '' }],
    age: '',
  });
  assert.doesNotMatch(JSON.stringify((await draftOn(page)).answers), /1234/);
  assert.deepEqual(errors, []);
});

for (const [how, comeBack, wanted] of [
  ['Back restores it', (page) => page.goBack(), ANSWERS],
  ['a fresh visit starts empty', (page, url) => page.goto(url), BLANK],
]) {
  test(`after a native submit the draft is marked sent, and ${how}`, async (t) => {
    const { page, form, server } = await openPage(t, {
      body: orderForm('persist="order"'),
      routes: { 'POST /orders': redirect('/thanks'), '/thanks': 'Thanks' },
    });
    await fillOrder(form);
    await form.submit();
    await form.waitForText('Thanks');
    assert.equal((await draftOn(page)).sent, true);
    await comeBack(page, server.url);
    assert.deepEqual(await answersOn(page), wanted);
  });
}

test('after the page has sent the form by itself, a reload restores the draft', async (t) => {
  const { page, form } = await openPage(t, {
    body: `${orderForm('persist="order"')}<script>onsubmit = () => false</script>`,
  });
  await fillOrder(form);
  await form.submit();
  assert.equal((await draftOn(page)).sent, true);
  await page.reload();
  await assertKept(page);
});

test('a refused draft is no longer sent, so a fresh visit restores it', async (t) => {
  const { page, form, server } = await openPage(t, {
    body: orderForm('ajax persist="order"'),
    routes: { 'POST /orders': refusal({ email: 'Taken' }) },
  });
  await fillOrder(form);
  await form.submit();
  await form.waitForText('Taken');
  await page.goto(`${server.url}/?again`);
  await assertKept(page);
});

test("under a router, a sent draft comes back by the browser's Back and not by a link", async (t) => {
  const { page, form } = await openPage(t, {
    body: `<template>${orderForm('persist="order"')}</template><div></div><script>
      const draw = () => (document.querySelector('div').innerHTML = location.pathname === '/'
        ? document.querySelector('template').innerHTML
        : '<button onclick="go(\\'/\\')">Order again</button>');
      const go = (path) => draw(history.pushState(null, '', path));
      onsubmit = () => (setTimeout(go, 0, '/thanks'), false);
      onpopstate = draw;
      draw();
    </script>`,
  });
  await fillOrder(form);
  await form.submit();
  await form.waitForText('Order again');
  await page.goBack();
  await form.waitForStep('last');
  await assertKept(page);

  await page.reload();
  await form.submit();
  await form.click('Order again');
  await until(() => form.openStep());
  assert.deepEqual(await answersOn(page), BLANK);
});
