// What is public stays, so that a page written against a release keeps working. These tests fail
// if a listed name has gone, and if a name has become public without being listed.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, openPage, until } from '../support/page.js';
import { openAuto } from './auto-page.js';
import { heldRoute, inTurn, refusal } from './order-form.js';
import * as built from './public-names.js';

const { read, sorted } = built;
const released = JSON.parse(read('test/fixtures/released-names.json'));
const { everyElement } = released;

/** Each released name of these kinds, as `wf-step parts next`. */
const namesOf = (...kinds) =>
  Object.entries(released.elements).flatMap(([tag, names]) =>
    kinds.flatMap((kind) => names[kind].map((name) => `${tag} ${kind} ${name}`)),
  );

const without = (names, others) => sorted(names.filter((name) => !others.includes(name)));

const assertSame = (found, listed) =>
  assert.deepEqual(
    { gone: without(listed, found), unlisted: without(found, listed) },
    { gone: [], unlisted: [] },
  );

test('the entry points, their exports and the files are those listed', async () => {
  assertSame(built.entryPoints(), released.entryPoints);
  assert.deepEqual(await built.moduleExports(), released.exports);
  assertSame(built.builtFiles(), released.files);
  const isThere = (specifier) => existsSync(new URL(import.meta.resolve(specifier)));
  assertSame(released.entryPoints.filter(isThere), released.entryPoints);
});

test('the declared types, and the members of the classes, are those listed', async () => {
  const { types, classes } = await built.declarations();
  assert.deepEqual(types, released.types);
  const elements = Object.entries(released.elements).map(([tag, { members }]) => [
    tag.replace(/^wf-(.)/, (_, first) => `Wf${first.toUpperCase()}`),
    sorted([...members, ...everyElement.members]),
  ]);
  assert.deepEqual(classes, { ...Object.fromEntries(elements), ...released.otherClasses });
});

test('the API reference has the names listed', () => {
  assert.deepEqual(built.documentedElements(), released.elements);
});

test('the keys of the wording, and the functions, are those listed', async () => {
  assertSame(await built.messageKeys(), released.messages);
  assertSame(await built.functionNames(), released.functions);
});

test('a compiled form and its results have the members listed', async () => {
  assert.deepEqual(await built.serverMembers(), released.server);
});

test('the commands, their flags and the rules of check are those listed', async () => {
  assert.deepEqual(await built.commandFlags(), released.commands);
  assertSame(await built.ruleNames(), released.rules);
});

test('the styles read the CSS properties listed', () => {
  const listed = Object.values(released.elements).flatMap(({ cssProperties }) => cssProperties);
  const used = (read('dist/wf.js') + read('dist/wf.css')).match(/(?<=var\()--wf-[\w-]+/g);
  assertSame(used, [...listed, ...released.stylesheetProperties]);
});

/** Runs in the page. Gives each element's attributes, and all its own and inherited members. */
function reachableNames(tags) {
  const namesUpTo = (last, object) =>
    object === last
      ? []
      : [...Object.getOwnPropertyNames(object), ...namesUpTo(last, Object.getPrototypeOf(object))];
  const ofAnyClass = ['constructor', 'length', 'name', 'prototype'];
  return tags.flatMap((tag) => {
    const element = document.querySelector(tag);
    const lists = {
      attributes: element.constructor.observedAttributes,
      members: [
        // One that only wraps a method of every element adds no name.
        ...Object.getOwnPropertyNames(element).filter((name) => !(name in HTMLElement.prototype)),
        ...namesUpTo(HTMLElement.prototype, Object.getPrototypeOf(element)),
      ].filter((name) => name !== 'constructor'),
      statics: namesUpTo(HTMLElement, element.constructor).filter((it) => !ofAnyClass.includes(it)),
    };
    return Object.entries(lists).flatMap(([kind, names]) =>
      names.map((name) => `${tag} ${kind} ${name}`),
    );
  });
}

const EVERYTHING = `
  <wf-workflow layout="vertical" style="width: 20em"><wf-step label="Narrow"></wf-step></wf-workflow>
  <wf-workflow layout="horizontal"><wf-step label="Wide" next-label="Unused"></wf-step></wf-workflow>
  <form action="/orders" method="post"><wf-workflow id="main" ajax persist="all" submit-label="Send" next-label="Onward">
    <wf-step label="One" description="First">
      <wf-input label="Name" hint="Full" remote="/check" required><input name="name"></wf-input>
      <wf-choice name="plan" label="Plan" hint="Any" remote="/check" required>
        <wf-option>Team</wf-option>
      </wf-choice>
      <wf-choice name="town" label="Town" src="/missing"></wf-choice>
      <wf-group label="Guests"><wf-repeat name="guests" min="0" value="[{}]">
        <template><input name="first" aria-label="First"></template>
      </wf-repeat></wf-group>
    </wf-step>
    <wf-step label="Two" optional></wf-step>
    <wf-step label="Three"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`;

const asked = (name) => `name="${name}" label="${name}" hint="Any" remote="/check" required`;
const OPTIONS = '<wf-option>A</wf-option><wf-option>B</wf-option>';
const OFF = 'label="Off" disabled-if="true"';

const QUESTIONS = `<wf-workflow id="main"><wf-step>
  <wf-date ${asked('day')}></wf-date>
  <wf-rating ${asked('score')} min-label="Low" max-label="High"></wf-rating>
  <wf-matrix ${asked('mood')}><wf-row name="now">Now</wf-row>${OPTIONS}</wf-matrix>
  <wf-ranking ${asked('order')}>${OPTIONS}</wf-ranking>
  <wf-file ${asked('cv')} upload="/uploads" accept=".pdf"></wf-file>
  <wf-choice name="tags" label="Tags" appearance="search" multiple value="A">${OPTIONS}</wf-choice>
  <wf-input name="price" label="Price" prefix-text="£" suffix-text="each" maxlength="9" counter></wf-input>
  <wf-input name="secret" type="password" reveal>
    <b slot="label">Secret</b><b slot="hint">Long</b>
  </wf-input>
  <wf-output expression="1"></wf-output>
  ${['input', 'date', 'rating', 'ranking', 'file', 'group']
    .map((kind) => `<wf-${kind} name="no_${kind}" ${OFF}></wf-${kind}>`)
    .join('')}
  <wf-choice name="no_choice" ${OFF}><wf-option ${OFF}></wf-option></wf-choice>
  <wf-matrix name="no_matrix" ${OFF}><wf-row name="row" ${OFF}></wf-row>${OPTIONS}</wf-matrix>
  <wf-repeat name="no_repeat" ${OFF}><template><input name="first"></template></wf-repeat>
  <wf-choice name="slotted" options='["A"]'><b slot="label">Slotted</b><b slot="hint">Any</b></wf-choice>
  ${['date', 'rating', 'matrix', 'ranking', 'file']
    .map((kind) => `<wf-${kind} name="slotted_${kind}"><b slot="hint">Any</b></wf-${kind}>`)
    .join('')}
</wf-step><wf-step><wf-summary></wf-summary></wf-step></wf-workflow>`;

const LOADERS = {
  'dist/wf.js': (t, body) => openPage(t, { body }),
  'dist/auto/wf.js': (t, body) => openAuto(t, body),
};

for (const [script, open] of Object.entries(LOADERS)) {
  test(`${script} has the exports, attributes and members listed`, async (t) => {
    const { page } = await open(t, QUESTIONS);
    await page.evaluate(() => document.querySelector('#main').updateComplete);
    assertSame(await page.evaluate('Object.keys(Wf)'), released.exports['workflow-elements']);
    const tags = Object.keys(released.elements);
    const shared = tags.flatMap((tag) =>
      ['members', 'statics'].flatMap((kind) =>
        everyElement[kind].map((it) => `${tag} ${kind} ${it}`),
      ),
    );
    assertSame(await page.evaluate(reachableNames, tags), [
      ...namesOf('attributes', 'members'),
      ...shared,
      // HTML's own, which a step follows.
      'wf-step attributes hidden',
    ]);
  });
}

test('dist/auto/wf.js exports the functions listed', async (t) => {
  const { page } = await openAuto(t, '<p>Nothing</p>');
  const exports = await page.evaluate(async () => Object.keys(await import('/static/kit/wf.js')));
  assertSame(exports, released.autoExports);
});

/** Runs in the page, and notes each name as it is drawn, set or fired. */
function watch(tags) {
  const seen = new Set(JSON.parse(sessionStorage.seen ?? '[]'));
  const note = ({ localName }, kind, name) => {
    if (tags.includes(localName)) seen.add(`${localName} ${kind} ${name}`);
    sessionStorage.seen = JSON.stringify([...seen]);
  };
  const { dispatchEvent, attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.dispatchEvent = function (event) {
    if (event instanceof CustomEvent) note(this, 'events', event.type);
    return dispatchEvent.call(this, event);
  };
  const internalsOf = new WeakMap();
  HTMLElement.prototype.attachInternals = function () {
    return internalsOf.set(this, attachInternals.call(this)).get(this);
  };
  window.look = () => {
    for (const element of document.querySelectorAll(`${tags}`)) {
      const inside = (selector) => [...(element.shadowRoot?.querySelectorAll(selector) ?? [])];
      for (const { part } of inside('[part]')) part.forEach((name) => note(element, 'parts', name));
      for (const { name } of inside('slot')) note(element, 'slots', name);
      for (const state of internalsOf.get(element)?.states ?? []) note(element, 'states', state);
    }
  };
}

async function openWatched(t, body, routes) {
  const head = `<script>(${watch})(${JSON.stringify(Object.keys(released.elements))})</script>`;
  const opened = await openPage(t, { html: htmlPage(body, { head }), routes });
  const { page } = opened;
  return {
    ...opened,
    async looking(action) {
      await action;
      await page.evaluate('look()');
    },
    seen: () => page.evaluate(() => JSON.parse(sessionStorage.seen)),
  };
}

async function goThroughSteps(t) {
  const check = heldRoute();
  const routes = { '/check': check, 'POST /orders': inTurn(refusal({ message: 'Closed' })) };
  const { page, form, server, looking, seen } = await openWatched(t, EVERYTHING, routes);
  await looking(form.waitForText('Try again'));
  await looking(form.click('Onward'));
  await form.fill('Name', 'Ada');
  await form.choose('Team');
  await page.reload();
  await form.click('Onward');
  await looking(server.received('/check', 1));
  check.answer(true);
  await looking(form.idle());
  await looking(form.skip());
  await form.click('Send');
  await looking(form.waitForText('Closed'));
  await form.click('Send');
  await looking(form.waitForText('Thank you'));
  await page.evaluate(() => document.querySelector('#main').reset());
  return seen();
}

/** Runs in the page. */
function dragFile([type, name]) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['text'], name));
  document.querySelector('wf-file').dispatchEvent(new DragEvent(type, { dataTransfer }));
}

async function answerQuestions(t) {
  const [check, upload] = [heldRoute(), heldRoute()];
  const routes = { '/check': check, 'POST /uploads': inTurn(upload, { id: 1 }) };
  const { page, form, server, looking, seen } = await openWatched(t, QUESTIONS, routes);
  const onWorkflow = (work) => page.$eval('#main', work);
  await looking(onWorkflow((workflow) => workflow.next()));
  await looking(page.evaluate(dragFile, ['dragover', 'cv.txt']));
  await looking(page.evaluate(dragFile, ['drop', 'cv.txt']));
  await looking(page.evaluate(dragFile, ['drop', 'cv.pdf']));
  upload.answer(refusal({ message: 'Full' }));
  await looking(form.waitForText('Full'));
  await form.click('Try again');
  await until(() => onWorkflow(({ value }) => value.cv));

  await form.click('Keep this order');
  await looking(page.locator('wf-ranking [part=item]').first().hover());
  await page.mouse.down();
  await looking(page.locator('wf-ranking [part=status]').first().hover());
  await page.mouse.up();

  await onWorkflow((workflow) => {
    workflow.value = { day: '2020-01-01', score: 1, mood: { now: 'A' } };
    void workflow.next();
  });
  await looking(server.received('/check', 4));
  check.answer(true);
  await looking(form.idle());
  return seen();
}

/** The kit's own, as the API reference says, and the slots for controls that only the kit makes. */
const RESERVED = / (events wf-join|slots wf-.*|states off)$|^wf-(date|rating) slots $/;

test('two journeys meet the events, slots, parts and states listed, and no others', async (t) => {
  const seen = [...(await goThroughSteps(t)), ...(await answerQuestions(t))];
  assertSame(
    seen.filter((name) => !RESERVED.test(name)),
    namesOf('events', 'slots', 'parts', 'states'),
  );
});
