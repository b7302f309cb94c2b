// The part of the contract of every type of field that needs other libraries.
/* global $, Vue */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  answerAll,
  appearanceOf,
  assertAnswered,
  eachType,
  entriesFor,
  entriesIn,
  fieldHandle,
  fields,
  formOf,
  heardOf,
  listen,
  ROUTES,
  stateOf,
} from '../pages/questions/support.js';
import { jQueryTag, KIT, openSite, script, VALIDATION } from './jquery-page.js';
import { MORPHERS } from './morphers.js';

test('with jQuery Validation and a morph', async (t) => {
  const { idiomorph } = MORPHERS;
  const body = formOf(fields('required')).trim();
  const { page, form, errors } = await openSite(t, {
    head: jQueryTag() + VALIDATION + idiomorph.head + KIT,
    body,
    run: () => $('form').validate(),
    routes: ROUTES,
  });
  await answerAll(page);
  await form.next();
  await form.waitForStep('two');

  const serialized = [...new URLSearchParams(await page.evaluate(() => $('form').serialize()))];
  await eachType(t, "is in jQuery's serialize(), which leaves out files", (type) => {
    const texts = entriesFor(type).filter(([, value]) => !value.file);
    assert.deepEqual(entriesIn(serialized, type.name), texts);
  });

  await form.back();
  await listen(page);
  await eachType(t, 'keeps its answer, its look and the focus through a morph', async (type) => {
    await (await fieldHandle(page, type)).evaluate((field) => field.focus());
    const before = await appearanceOf(page, type);
    await page.evaluate(idiomorph.morph, body);
    await assertAnswered(page, type);
    assert.deepEqual(await appearanceOf(page, type), before);
    assert.equal((await stateOf(page, type)).hasFocus, true);
    assert.ok(!(await heardOf(page, type)).includes('wf-change'));
  });
  assert.deepEqual(errors, []);
});

test('Vue’s null empties a rating and a number, and its 0 is an answer', async (t) => {
  const { page } = await openSite(t, {
    head: script('vue/dist/vue.global.prod.js') + KIT,
    body: '<div id="app"></div>',
    run: () => {
      window.score = Vue.ref(7);
      const field = (tag, more) => Vue.h(tag, { name: tag, value: window.score.value, ...more });
      const render = () =>
        Vue.h('form', [
          field('wf-rating', { min: 0, max: 10 }),
          field('wf-input', { type: 'number' }),
        ]);
      Vue.createApp({ render }).mount('#app');
    },
  });
  for (const score of [0, 7, null, 0, null]) {
    const values = await page.evaluate(
      async ({ score }) => {
        window.score.value = score;
        await Vue.nextTick();
        return [...document.forms[0].children].map(({ value }) => value);
      },
      { score },
    );
    assert.deepEqual(values, [score, score]);
  }
});
