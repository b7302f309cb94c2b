import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { mount } from '../../support/element.js';

const mountStep = (content) =>
  mount(
    `<wf-workflow><wf-step name="one">${content}</wf-step><wf-step name="two"><wf-summary></wf-summary></wf-step></wf-workflow>`,
  );

describe('spaces at the ends of an answer', () => {
  const zip = (more = '') =>
    `<wf-input name="zip" label="Code" pattern="[0-9]{5}" ${more}></wf-input>`;
  for (const [kind, content, typed, outcome] of [
    ['are trimmed if they break a pattern', zip(), '12345 ', ['two', '12345']],
    [
      'are trimmed in a bare control',
      '<label>Code <input name="zip" pattern="[0-9]{5}"></label>',
      ' 12345',
      ['two', '12345'],
    ],
    [
      'are trimmed if they break a `valid-if`',
      `<wf-input name="zip" label="Code" valid-if="zip == 'ab'"></wf-input>`,
      'ab ',
      ['two', 'ab'],
    ],
    ['stay if something else is wrong too', zip(), '1234 ', ['one', '1234 ']],
    [
      'stay if nothing is wrong',
      '<wf-input name="zip" label="Code"></wf-input>',
      'a ',
      ['two', 'a '],
    ],
    ['stay in a password', zip('type="password"'), '12345 ', ['one', '12345 ']],
  ]) {
    it(kind, async () => {
      const form = await mountStep(content);
      await form.fill('Code', typed);
      await form.next();
      expect([form.openStep(), form.workflow.value.zip]).to.deep.equal(outcome);
    });
  }

  it('stay in a password that has been revealed', async () => {
    const form = await mountStep(zip('type="password"'));
    form.control('Code').type = 'text';
    await form.fill('Code', '12345 ');
    await form.next();
    expect([form.openStep(), form.value('Code')]).to.deep.equal(['one', '12345 ']);
  });

  it('stay while the user is typing, also under a shown error', async () => {
    const form = await mountStep(
      '<wf-input name="name" label="Name" pattern="\\w+( \\w+)?" required></wf-input>',
    );
    await form.next();
    await form.type('Ada King');
    expect(form.value('Name')).to.equal('Ada King');
  });
});

describe('a chosen option with a blank value', () => {
  const OPTIONS =
    '<wf-option value="a">Paper</wf-option><wf-option value="">None<input slot="details" name="why" value="x"></wf-option>';

  it('answers a required choice, opens its details, and is in the summary', async () => {
    const form = await mountStep(
      `<wf-choice name="wrap" label="Wrap" required>${OPTIONS}</wf-choice>`,
    );
    await form.next();
    expect(form.openStep()).to.equal('one');
    await form.choose('None');
    await form.next();
    expect(form.workflow.value).to.deep.equal({ wrap: '', why: 'x' });
    expect(form.visibleText()).to.contain('Wrap None');
  });

  it('stays chosen when a binding echoes its value', async () => {
    const form = await mountStep(`<wf-choice name="wrap" label="Wrap">${OPTIONS}</wf-choice>`);
    const choice = form.workflow.getField('wrap');
    await form.choose('None');
    Object.assign(choice, { value: choice.value });
    expect(form.value('None')).to.equal(true);
  });
});

describe('a label that ends in a colon', () => {
  for (const label of ['Qty:', 'Qty :', 'Qty: *', 'Qty：']) {
    it(`has one colon before its error, for "${label}"`, async () => {
      const form = await mountStep(`<label>${label} <input name="qty" required></label>`);
      await form.next();
      expect(form.buttons()).to.include('Qty: Enter an answer.');
    });
  }
});

describe("the author's select in a repeat", () => {
  it('has all its options in every row', async () => {
    const form = await mountStep(`<wf-repeat name="rows" min="3"><template>
      <select name="size"><option value="">Choose</option><option>S</option><option>L</option></select>
    </template></wf-repeat>`);
    expect([...form.root.querySelectorAll('select')].map(({ length }) => length)).to.deep.equal([
      3, 3, 3,
    ]);
  });
});
