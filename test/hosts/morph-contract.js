// What has to hold whichever library morphs the form.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { ENGINE } from '../support/page.js';
import { answersOf, assertQuietConsole, eventually, pathOf } from './app-page.js';
import { answerAll, ANSWERS, entriesOf, goToSecondStep, workflow } from './html-over-the-wire.js';
import { KIT, openSite } from './jquery-page.js';
import { MORPHERS } from './morphers.js';

/** `open(t)` gives an opened page with `morph(options)`, which morphs it to `workflow(options)`. */
export function testMorphing(host, open) {
  const it = (behaviour, run) =>
    test(`${host}: a morph ${behaviour}`, async (t) => {
      const opened = await open(t);
      await run(opened);
      assertQuietConsole(opened);
    });

  it('keeps the step, every answer and the look, and fires no event', async ({
    form,
    page,
    morph,
  }) => {
    await answerAll(form);
    const entries = await entriesOf(page);
    const lookOf = () =>
      ENGINE === 'chromium' ? page.locator('form').screenshot() : form.visibleText();
    const look = await lookOf();
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['wf-change', 'wf-step-change'])
        addEventListener(type, ({ detail }) => window.heard.push(detail));
    });
    await morph();
    await morph();
    assert.equal(await form.openStep(), 'card');
    assert.deepEqual(await answersOf(page), ANSWERS);
    assert.deepEqual(await entriesOf(page), entries);
    assert.deepEqual(await page.evaluate(() => window.heard), []);
    assert.ok(isDeepStrictEqual(await lookOf(), look), 'It looks the same.');
    assert.equal(await page.evaluate(() => document.forms[0].noValidate), true);
  });

  it('keeps focus in a made control, and shows no error early', async ({ form, morph }) => {
    await form.fill('Email', 'ada');
    await morph();
    assert.equal(await form.description('Email'), 'For the receipt');
    await form.type('@example.com');
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('keeps focus on a chosen option', async ({ form, morph }) => {
    await form.choose('My team');
    await morph();
    await form.press('ArrowUp');
    assert.equal(await form.value('Just me'), true);
  });

  it('keeps the caret in wrapped and bare controls and in rows', async ({ form, morph }) => {
    async function typeThroughMorph(label) {
      await form.fill(label, 'ac');
      await form.press('ArrowLeft');
      await morph();
      await form.type('b');
      assert.equal(await form.value(label), 'abc', label);
    }
    await goToSecondStep(form);
    for (const label of ['Name', 'City', 'Notes']) await typeThroughMorph(label);
    await form.choose('Gift');
    await form.next();
    for (const label of ['First name', 'Diet']) await typeThroughMorph(label);
  });

  it('keeps a shown error, tied to its wrapped control', async ({ form, page, morph }) => {
    await goToSecondStep(form);
    await form.fill('Name', 'A');
    await form.submit();
    const description = await form.description('Name');
    assert.match(description, /As on your card .*2/);
    await morph();
    assert.equal(await form.description('Name'), description);
    assert.equal(await page.locator('#name').getAttribute('aria-invalid'), 'true');
  });

  it('takes the server’s values for fields that were left alone', async ({ form, page, morph }) => {
    const read = async () => {
      const { city, token } = await answersOf(page);
      return [city, token];
    };
    await goToSecondStep(form);
    await morph({ city: 'Paris', token: 'two' });
    assert.deepEqual(await read(), ['Paris', 'two']);
    await morph({ city: 'Rome', token: 'three' });
    assert.deepEqual(await read(), ['Rome', 'three']);
    await form.fill('City', 'Oslo');
    await morph({ city: 'Bern', token: 'four' });
    assert.deepEqual(await read(), ['Oslo', 'four']);
  });

  it('that brings an error opens its step', async ({ form, morph }) => {
    await goToSecondStep(form);
    await morph({ error: 'Already taken.' });
    await form.waitForStep('made');
    assert.match(await form.description('Email'), /Already taken\./);
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('that changes `current` opens that step', async ({ form, morph }) => {
    await form.fill('Email', 'ada@example.com');
    for (const current of ['theirs', 'made']) {
      await morph({ current });
      await form.waitForStep(current);
    }
    assert.equal(await form.value('Email'), 'ada@example.com');
  });

  it('that adds a field leaves each answer under its own name', async ({ form, page, morph }) => {
    await answerAll(form);
    await morph({ field: '<wf-input name="title" label="Title"></wf-input>' });
    await eventually(() => answersOf(page), { ...ANSWERS, title: '' });
    assert.equal(await form.openStep(), 'card');
  });

  it('that adds a step keeps the open one, and the answers', async ({ form, page, morph }) => {
    await answerAll(form);
    await morph({ step: '<wf-step name="intro" label="Intro"><p>Hello</p></wf-step>' });
    assert.deepEqual(await pathOf(page), ['intro', 'made', 'theirs', 'card']);
    await eventually(() => answersOf(page), ANSWERS);
    assert.equal(await form.openStep(), 'card');
  });

  it('at each key keeps the text, the focus and the caret', async ({ form, morph }) => {
    async function typeThroughMorphs(label) {
      await form.fill(label, '');
      for (const key of ['a', 'c', 'ArrowLeft', 'b']) {
        await form.press(key);
        await morph();
      }
      assert.deepEqual([await form.value(label), await form.focused()], ['abc', label]);
    }
    await typeThroughMorphs('Age');
    await form.fill('Age', '7');
    await goToSecondStep(form);
    for (const label of ['Name', 'City']) await typeThroughMorphs(label);
  });

  it('that brings the same error a second time shows it again', async ({ form, morph }) => {
    for (const email of ['ada@example.com', 'bo@example.com']) {
      await form.fill('Email', email);
      assert.equal(await form.description('Email'), 'For the receipt');
      await morph({ error: 'Already taken.' });
      assert.equal(await form.description('Email'), 'For the receipt Already taken.');
    }
  });

  it('after a reset brings no answer back', async ({ form, page, morph }) => {
    await goToSecondStep(form);
    await form.fill('City', 'London');
    await page.evaluate(() => document.querySelector('wf-workflow').reset());
    await morph();
    const { email, city } = await answersOf(page);
    assert.deepEqual([email, city], ['', '']);
  });
}

/** Runs the contract on one of `MORPHERS`, which morphs the form alone. */
export function testMorpher(name) {
  const { head, formOf, around = String, isReady = () => true, morph } = MORPHERS[name];
  testMorphing(name, async (t) => {
    let html = formOf(workflow());
    const opened = await openSite(t, {
      head: head + KIT,
      body: around(html),
      routes: { '/form': () => html },
      reducedMotion: 'reduce',
    });
    await opened.page.waitForFunction(isReady);
    return {
      ...opened,
      async morph(options) {
        html = formOf(workflow(options));
        await opened.page.evaluate(morph, html);
        await opened.form.idle();
      },
    };
  });
}
