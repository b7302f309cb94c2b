// A page written against a release has to keep working, so names are added to the list and never removed.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { heldRoute, inTurn, refusal } from './order-form.js';

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(inProject(path), 'utf8');
const released = JSON.parse(read('test/fixtures/released-names.json'));

/** Each released name of these kinds, as `wf-step parts next`. */
const namesOf = (...kinds) =>
  Object.entries(released.elements).flatMap(([tag, names]) =>
    kinds.flatMap((kind) => names[kind].map((name) => `${tag} ${kind} ${name}`)),
  );

const assertAllIn = (wanted, offered) =>
  assert.deepEqual(
    wanted.filter((name) => !offered.includes(name)),
    [],
  );

test('every released module, path and file is there, with its exports and types', async () => {
  for (const [name, exports] of Object.entries(released.modules))
    assertAllIn(exports, Object.keys(await import(name)));
  const files = [
    ...released.files.map(inProject),
    ...released.paths.map((path) => new URL(import.meta.resolve(path))),
  ];
  assert.deepEqual(files.filter((file) => !existsSync(file)).map(String), []);
  assertAllIn(released.types, read('dist/esm/index.d.ts').match(/\w+/g));
});

test('every released key of the wording still has its text', async () => {
  const { en } = await import(inProject('dist/esm/locales/en.js'));
  assertAllIn(released.messages, Object.keys(en));
});

test('the script offers every released export, attribute, member and CSS property', async (t) => {
  const { page } = await openPage(t, { body: '<p>Nothing</p>' });
  assertAllIn(released.modules['workflow-elements'], await page.evaluate('Object.keys(Wf)'));
  const offered = await page.evaluate(
    (elements) =>
      Object.entries(elements).flatMap(([tag, { members }]) => {
        const { observedAttributes, prototype } = customElements.get(tag);
        return [
          ...observedAttributes.map((name) => `${tag} attributes ${name}`),
          ...members.filter((name) => name in prototype).map((name) => `${tag} members ${name}`),
        ];
      }),
    released.elements,
  );
  assertAllIn(namesOf('attributes', 'members'), offered);
  const used = read('dist/wf.js').match(/(?<=var\()--wf-[\w-]+/g);
  assertAllIn(
    Object.values(released.elements).flatMap(({ cssProperties }) => cssProperties),
    used,
  );
});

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
      <wf-group label="Guests" hint="All"><wf-repeat name="guests" min="0" value="[{}]">
        <template><input name="first" aria-label="First"></template>
      </wf-repeat></wf-group>
    </wf-step>
    <wf-step label="Two" optional></wf-step>
    <wf-step label="Three"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`;

/** Runs in the page, and notes each name as it is drawn or fired. */
function watch(elements) {
  const seen = new Set(JSON.parse(sessionStorage.seen ?? '[]'));
  const note = (name) => (sessionStorage.seen = JSON.stringify([...seen.add(name)]));
  for (const [tag, { events }] of Object.entries(elements))
    for (const type of events)
      addEventListener(type, ({ target }) => target.matches(tag) && note(`${tag} events ${type}`));
  window.look = () => {
    for (const [tag, { states }] of Object.entries(elements)) {
      for (const element of document.querySelectorAll(tag)) {
        const inside = (selector) => [...(element.shadowRoot?.querySelectorAll(selector) ?? [])];
        for (const { part } of inside('[part]'))
          part.forEach((name) => note(`${tag} parts ${name}`));
        for (const { name } of inside('slot')) note(`${tag} slots ${name}`);
        for (const state of states)
          if (element.matches(`:state(${state})`)) note(`${tag} states ${state}`);
      }
    }
  };
}

test('a journey meets every released event, slot, part and state', async (t) => {
  const check = heldRoute();
  const { page, form, server } = await openPage(t, {
    body: `${EVERYTHING}<script>(${watch})(${JSON.stringify(released.elements)})</script>`,
    routes: { '/check': check, 'POST /orders': inTurn(refusal({ message: 'Closed' })) },
  });
  const looking = async (action) => {
    await action;
    await page.evaluate('look()');
  };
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
  const seen = await page.evaluate(() => JSON.parse(sessionStorage.seen));
  assertAllIn(namesOf('events', 'slots', 'parts', 'states'), seen);
});
