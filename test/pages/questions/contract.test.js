// What every type of field has to do. `types.js` lists them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, htmlPage, openPage, until, userOf } from '../../support/page.js';
import { openAuto, settled } from '../auto-page.js';
import {
  answer,
  answerAll,
  appearanceOf,
  assertAnswered,
  assertBlank,
  eachType,
  entriesFor,
  entriesIn,
  fieldHandle,
  fields,
  focusAndAnswer,
  formOf,
  heardOf,
  labelOf,
  listen,
  markupOf,
  ROUTES,
  setAll,
  setValue,
  stateOf,
  tabUntil,
} from './support.js';
import { TYPES } from './types.js';

const open = (t, body, { routes, ...options } = {}) =>
  openPage(t, { body, routes: { ...ROUTES, ...routes }, ...options });

const textOf = async (page, type) => userOf(page, await fieldHandle(page, type)).visibleText();

const onWorkflow = (page, work, given) => page.$eval('wf-workflow', work, given);

const violationsOf = (page) =>
  axeViolations(page, { rules: { 'page-has-heading-one': { enabled: false } } });

test('values', async (t) => {
  const { page, errors, warnings } = await open(t, formOf(fields()));
  await listen(page);
  await eachType(t, 'starts blank', (type) => assertBlank(page, type));
  await eachType(t, 'takes a value and gives it back, with no event', async (type) => {
    await setValue(page, type, type.value);
    await assertAnswered(page, type);
    assert.deepEqual(await heardOf(page, type), []);
  });
  await eachType(t, 'is emptied by null', async (type) => {
    await setValue(page, type, null);
    await assertBlank(page, type);
  });

  await setAll(page);
  await onWorkflow(page, (workflow) => {
    window.earlier = workflow.value;
    workflow.reset();
  });
  await eachType(t, 'is reset', (type) => assertBlank(page, type));
  await onWorkflow(page, (workflow) => void (workflow.value = window.earlier));
  await eachType(t, "takes the workflow's value", (type) => assertAnswered(page, type));

  await onWorkflow(page, (workflow) => {
    workflow.reset();
    workflow.defaultValue = window.earlier;
    for (const field of workflow.querySelectorAll('[data-type]')) field.value = null;
    document.forms[0].reset();
    return new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  });
  await eachType(t, "is reset to the workflow's default", (type) => assertAnswered(page, type));
  await eachType(t, 'is found by its name', async ({ name }) => {
    const found = await onWorkflow(page, (it, name) => it.getField(name)?.dataset.type, name);
    assert.equal(found, name);
  });
  assert.deepEqual([errors, warnings], [[], []]);
});

test('by keyboard alone, on a page that fetches its parts', async (t) => {
  const { page, form, server, errors } = await openAuto(t, formOf(fields('required')), {
    routes: ROUTES,
  });
  await settled(page);
  await listen(page);
  await eachType(t, 'is reached and answered', async (type) => {
    await tabUntil(page, async () => (await stateOf(page, type)).hasFocus);
    await answer(page, type);
    await assertAnswered(page, type);
    assert.equal(await form.openStep(), 'one');
  });
  await tabUntil(page, async () => (await form.focused()) === 'Next');
  await eachType(t, 'fires input, change and wf-change', async (type) => {
    assert.deepEqual(await heardOf(page, type), ['change', 'input', 'wf-change']);
  });
  await form.press('Enter');
  await form.waitForStep('two');

  const summary = await form.visibleText();
  await eachType(t, 'is in the summary', (type) => {
    assert.ok(summary.includes(`${labelOf(type)} ${type.words} Change`), summary);
  });
  await form.submit();
  const { entries } = await server.received('POST /send');
  await eachType(t, 'is posted natively from a closed step', (type) => {
    assert.deepEqual(entriesIn(entries, type.name), entriesFor(type));
  });
  assert.equal(entries.length, TYPES.flatMap(({ posted }) => posted).length);
  assert.deepEqual(errors, []);
});

test('required, with ajax and errors from the server', async (t) => {
  const refusal = ({ name }) => `No ${name} will do.`;
  const reply = Object.fromEntries(TYPES.map((it) => [entriesFor(it)[0][0], [refusal(it)]]));
  const { page, form, server } = await open(t, formOf(fields('required hint="Any."'), 'ajax'), {
    routes: { 'POST /send': Response.json({ errors: reply }, { status: 422 }) },
  });
  await form.next();
  assert.equal(await form.openStep(), 'one');
  assert.deepEqual(await violationsOf(page), []);
  await eachType(t, 'asks for an answer, takes the focus, and is mended by one', async (type) => {
    await onWorkflow(page, (workflow) => workflow.next());
    await until(async () => (await stateOf(page, type)).hasFocus, 'the focus', 3000);
    const { errors, valid } = await stateOf(page, type);
    assert.deepEqual([errors.length, valid], [1, false]);
    const text = await textOf(page, type);
    for (const words of [labelOf(type), 'Any.', errors[0]]) assert.ok(text.includes(words), text);
    await answer(page, type);
    assert.deepEqual((await stateOf(page, type)).errors, []);
  });
  assert.deepEqual(await violationsOf(page), []);

  await form.next();
  await form.submit();
  await form.waitForStep('one');
  const { entries } = await server.received('POST /send');
  await eachType(t, 'is sent by ajax', (type) => {
    assert.deepEqual(entriesIn(entries, type.name), entriesFor(type));
  });
  await eachType(t, "shows the server's error until it changes", async (type) => {
    assert.ok((await textOf(page, type)).includes(refusal(type)));
    await assertAnswered(page, type);
    const emptied = { [type.name]: type.blank };
    await onWorkflow(page, (workflow, value) => void (workflow.value = value), emptied);
    assert.ok(!(await stateOf(page, type)).errors.includes(refusal(type)));
  });
});

test('wording in slots, and marks', async (t) => {
  const withSlots = (type) =>
    markupOf(
      {
        ...type,
        content: `<span slot="label">Our <a href="#terms">${type.title}</a> terms</span>
          <span slot="hint">In <em>few</em> words.</span>${type.content ?? ''}`,
      },
      'required',
    );
  const { page, form, errors, warnings } = await open(
    t,
    formOf(TYPES.map(withSlots).join(''), 'mark="required" error-summary'),
  );
  await form.next();
  const whole = await form.visibleText();
  await eachType(t, 'shows its slots and its mark, and is named so in errors', async (type) => {
    const text = await textOf(page, type);
    assert.ok(text.includes(`Our ${type.title} terms *`) && text.includes('In few words.'), text);
    assert.ok(whole.includes(`Our ${type.title} terms: `) && !whole.includes(labelOf(type)), whole);
  });
  assert.deepEqual([await violationsOf(page), errors, warnings], [[], [], []]);
});

test('conditions', async (t) => {
  const switches = ['gone', 'locked', 'needed', 'refused'];
  const conditions = `show-if="not gone" disabled-if="locked" required-if="needed" valid-if="not refused"`;
  const followers = TYPES.map(
    ({ name }) =>
      `<wf-output name="has_${name}" expression="answered(${name})" hidden></wf-output>`,
  );
  const { page, errors } = await open(
    t,
    formOf(
      switches
        .map((name) => `<label><input type="checkbox" name="${name}">${name}</label>`)
        .join('') +
        fields(conditions) +
        followers.join(''),
    ),
  );
  /** Ticks these switches alone, and judges the form. */
  const only = (...ticked) =>
    onWorkflow(
      page,
      (workflow, value) => ((workflow.value = value), workflow.validate()),
      Object.fromEntries(switches.map((name) => [name, ticked.includes(name)])),
    );
  const assertOff = (isShown) => async (type) => {
    const state = await stateOf(page, type);
    assert.deepEqual(
      [state.isShown, state.answer, state.entries, state.errors],
      [isShown, undefined, [], []],
    );
  };
  const assertRefused = async (type) => assert.equal((await stateOf(page, type)).errors.length, 1);

  await only('needed');
  await eachType(t, 'follows required-if', assertRefused);
  assert.equal(await only('needed', 'gone'), true);
  assert.equal(await only('needed', 'locked'), true);
  await only();
  await eachType(t, 'is read by an expression', async (type) => {
    const isAnswered = async () => (await stateOf(page, type)).answers[`has_${type.name}`];
    // An unticked box has the answer `false`.
    if (type.blank !== false) assert.equal(await isAnswered(), false);
    await setValue(page, type, type.value);
    assert.equal(await isAnswered(), true);
  });
  await only('refused');
  await eachType(t, 'follows valid-if', assertRefused);
  await only('gone');
  await eachType(t, 'leaves the path by show-if', assertOff(false));
  await only('locked');
  await eachType(t, 'leaves the path by disabled-if', assertOff(true));
  await eachType(t, 'takes no focus while disabled', async (type) => {
    const takers = await (
      await fieldHandle(page, type)
    ).evaluate((field) =>
      [field, field.shadowRoot]
        .flatMap((root) => [...root.querySelectorAll('*')])
        .filter((part) => part.tabIndex >= 0 && (part.focus(), part.matches(':focus')))
        .map((part) => part.outerHTML),
    );
    assert.deepEqual(takers, []);
  });
  await only();
  await eachType(t, 'returns with its answer', (type) => assertAnswered(page, type));
  await eachType(t, 'is not posted while it has the attribute disabled', async (type) => {
    await (await fieldHandle(page, type)).evaluate((field) => void (field.disabled = true));
    await assertOff(true)(type);
  });
  assert.deepEqual(errors, []);
});

test('a draft', async (t) => {
  const { page, form, errors } = await open(t, formOf(fields(), 'persist="all"'));
  await answerAll(page);
  await form.next();
  await form.back();
  const before = new Map();
  for (const type of TYPES) before.set(type, await appearanceOf(page, type));
  await page.reload();
  await form.waitForText('Your earlier answers have been restored.');
  await eachType(t, 'comes back as it was, unless it is private', async (type) => {
    if (type.isPrivate) return assertBlank(page, type);
    await assertAnswered(page, type);
    assert.deepEqual(await appearanceOf(page, type), before.get(type));
  });
  await form.click('Start over');
  await eachType(t, 'is emptied by Start over', (type) => assertBlank(page, type));
  assert.deepEqual(errors, []);
});

test('a repeat', async (t) => {
  const repeat = `<wf-repeat name="rows" label="Row"><template>${fields()}</template></wf-repeat>`;
  const { page, form, server, errors } = await open(t, formOf(repeat));
  await form.click('Add another');
  await eachType(t, 'keeps its answer to its own row', async (type) => {
    await focusAndAnswer(page, type, 1);
    const { rows } = (await stateOf(page, type)).answers;
    assert.deepEqual(
      rows.map((row) => row[type.name]),
      [type.blank, type.value],
    );
  });
  await form.click('Remove Row 1');
  await form.next();
  const { rows } = (await stateOf(page, TYPES[0])).answers;
  await form.submit();
  const { entries } = await server.received('POST /send');
  await eachType(t, 'moves up with its row when the first is removed', (type) => {
    const name = `rows[0][${type.name}]`;
    assert.deepEqual(
      [rows.map((row) => row[type.name]), entriesIn(entries, name)],
      [[type.value], entriesFor(type, name)],
    );
  });
  assert.equal(entries.length, TYPES.flatMap(({ posted }) => posted).length);
  assert.deepEqual(errors, []);
});

/** Runs in the page. Gives the least and the greatest x of all that a field shows, and its own. */
function edgesOf(field) {
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((it) => [
      it,
      ...(it.shadowRoot ? inside(it.shadowRoot) : []),
    ]);
  const parts = [...inside(field), ...inside(field.shadowRoot)].filter(
    (part) => part.checkVisibility() && part.getBoundingClientRect().width > 1,
  );
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const control = parts.find((part) => part.matches('input, select, textarea, button'));
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    right: Math.max(...boxes.map(({ right }) => right)),
    first: control.getBoundingClientRect().toJSON(),
  };
}

test('at 320 px, in both directions', async (t) => {
  // WebKit's window is never this narrow, so the form has the width.
  const head = '<style>body { width: 320px; margin: 0 auto }</style>';
  const { page, form } = await open(t, undefined, {
    html: htmlPage(formOf(fields('required hint="Any."')), { head }),
  });
  const edges = async (type) => (await fieldHandle(page, type)).evaluate(edgesOf);
  const turn = (dir) => page.evaluate((dir) => void (document.dir = dir), dir);
  const fits = async (type) => {
    const { left, right } = await edges(type);
    const body = await page.evaluate(() => document.body.getBoundingClientRect().toJSON());
    assert.ok(left >= body.left - 0.5 && right <= body.right + 0.5, `${left} to ${right}`);
  };
  await form.next();
  await eachType(t, 'fits with an error', fits);
  await setAll(page);
  await eachType(t, 'fits with an answer', fits);
  await eachType(t, 'is mirrored from right to left, and fits', async (type) => {
    const margin = async (dir, side) => {
      await turn(dir);
      const body = await page.evaluate(() => document.body.getBoundingClientRect().toJSON());
      return Math.abs((await edges(type)).first[side] - body[side]);
    };
    const [start, mirrored] = [await margin('ltr', 'left'), await margin('rtl', 'right')];
    assert.ok(Math.abs(start - mirrored) < 3, `${start} from the left, ${mirrored} from the right`);
    await fits(type);
  });
  assert.deepEqual(await violationsOf(page), []);
});
