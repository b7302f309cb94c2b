// The part of the contract of every type of field that needs other libraries.
/* global $ */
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
import { userOf } from '../support/page.js';
import { jQueryTag, KIT, openSite, VALIDATION } from './jquery-page.js';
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
  const lookAt = async (type) =>
    appearanceOf(page, type, userOf(page, await fieldHandle(page, type)));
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
    const before = await lookAt(type);
    await page.evaluate(idiomorph.morph, body);
    await assertAnswered(page, type);
    assert.deepEqual(await lookAt(type), before);
    assert.equal((await stateOf(page, type)).hasFocus, true);
    assert.ok(!(await heardOf(page, type)).includes('wf-change'));
  });
  assert.deepEqual(errors, []);
});
