import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSaidOnce, listen } from './support/listen.js';

const booking = (layout) => `<form action="/book" method="post">
  <wf-workflow ajax layout="${layout}">
    <wf-step label="Account" description="Who you are">
      <wf-input name="city" label="City" hint="Where you live" required></wf-input>
      <wf-choice name="seat" label="Seat" hint="If there is one" options='["Aisle"]'></wf-choice>
    </wf-step>
    <wf-step label="Party" description="Who is coming">
      <wf-repeat name="guests" label="Guest" max="2">
        <template><wf-input name="name" label="Name"></wf-input></template>
      </wf-repeat>
    </wf-step>
    <wf-step label="Review"><wf-summary></wf-summary></wf-step>
    ${layout === 'vertical' ? '<h2 slot="complete">Booked</h2><p slot="complete">Thank you.</p>' : ''}
  </wf-workflow>
</form>`;

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  test(`a whole form is read out, each thing once, in the ${layout} layout`, async (t) => {
    let answer;
    const reply = new Promise((resolve) => (answer = resolve));
    const { orca, server } = await listen(t, booking(layout), { routes: { '/book': () => reply } });

    assertSaidOnce(await orca.tabTo('City'), 'City entry', 'required', 'Where you live');
    assertSaidOnce(await orca.tabTo('Seat'), 'Seat', 'Aisle', 'If there is one');
    await orca.tabTo('Next');
    assertSaidOnce(await orca.press('Enter'), 'City entry', 'Where you live', 'Enter an answer.');
    await orca.type('bath');

    const arrival = await orca.press('Enter');
    assertSaidOnce(arrival, 'Party', ' Step 2 of 3', 'Who is coming');
    assert.doesNotMatch(arrival, /grayed/);

    await orca.tabTo('Add another');
    assertSaidOnce(await orca.press('Enter'), 'Guest 2 panel', 'Name entry', 'Guest 2 added');
    await orca.type('kb');
    await orca.tabTo('Remove Guest 1', 'Shift+Tab');
    assertSaidOnce(await orca.press('Enter'), 'Guest 1 removed');

    await orca.tabTo('Next');
    assertSaidOnce(await orca.press('Enter'), 'Review', ' Step 3 of 3');
    assertSaidOnce(await orca.tabTo('Change'), 'Change City link');
    await orca.tabTo('Submit');
    assertSaidOnce(await orca.press('Enter'), 'Sending…');
    answer({});
    assertSaidOnce(await orca.hear('Thank you.'), 'Thank you.');
    const { body } = await server.received('/book');
    assert.deepEqual(body, { city: 'bath', 'guests[0][name]': 'kb' });
  });
}
