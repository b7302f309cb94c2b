import { expect } from '@open-wc/testing';
import {
  box,
  give,
  mountFields,
  mountWithSummary,
  number,
  repeat,
  summaryOf,
  text,
  watchConsole,
} from './helpers.js';

const SAME = box('same', 'Same');

describe('disabled-if', () => {
  const logged = watchConsole();

  it('leaves a field on show, unchecked, unposted and unlisted, with its text', async () => {
    const form = await mountWithSummary(
      SAME + number('code', 'Code', 'min="5" disabled-if="same"'),
    );
    await form.fill('Code', '1');
    await form.next();
    await form.choose('Same');
    expect([form.control('Code').disabled, form.description('Code')]).to.eql([true, '']);
    expect(form.find('wf-input:state(disabled)').name).to.equal('code');
    expect([form.data(), form.workflow.value]).to.eql([['same=on'], { same: true }]);
    await form.next();
    expect(summaryOf(form)).to.eql(['Same: Yes']);
    form.workflow.reset();
    await form.fill('Code', '7');
    expect([form.data(), form.find('wf-input:state(disabled)')]).to.eql([['code=7'], null]);
  });

  it("takes all in a group, a repeat's buttons too, and spares the author's disabled", async () => {
    const form = await mountFields(`${SAME}<wf-group disabled-if="same">
      <input name="bare" aria-label="Bare" required><input name="fixed" disabled>
      ${repeat('rows', '', text('a', 'A'))}</wf-group>`);
    await form.choose('Same');
    expect([form.data(), form.button('Add another').disabled]).to.eql([['same=on'], true]);
    await form.choose('Same');
    expect(form.data()).to.eql(['bare=', 'rows[0][a]=']);
    expect(form.button('Add another').disabled).to.equal(false);
  });

  for (const appearance of ['list', 'select']) {
    it(`makes a chosen option of a ${appearance} no answer until it is enabled again`, async () => {
      const form = await mountFields(`${SAME}
        <wf-choice name="post" label="Post" appearance="${appearance}" required>
          <wf-option>Slow</wf-option><wf-option disabled-if="same">Fast</wf-option></wf-choice>`);
      await give(form, { post: 'Fast', same: true });
      expect(form.find('[value=Fast]').disabled).to.equal(true);
      expect([form.data(), form.workflow.value.post]).to.eql([['same=on'], null]);
      await form.next();
      expect(form.errors()).to.eql([['post', 'Choose an option.']]);
      await form.choose('Same');
      expect([form.data(), form.errors()]).to.eql([['post=Fast'], []]);
    });
  }

  it("reads its own row's names, in nested rows", async () => {
    const people = repeat('people', '', SAME + text('town', 'Town', 'disabled-if="same"'));
    const form = await mountFields(repeat('homes', '', people));
    await give(form, { homes: [{ people: [{ same: true, town: 'X' }, { town: 'Y' }] }] });
    expect(form.workflow.value.homes[0].people).to.eql([
      { same: true },
      { same: false, town: 'Y' },
    ]);
  });

  it('lets two fields shut each other out, and names the circle', async () => {
    const form = await mountFields(
      text('a', 'A', 'disabled-if="b"') + text('b', 'B', 'disabled-if="a"'),
    );
    await form.fill('A', 'x');
    expect(form.data()).to.eql(['a=x']);
    await form.fill('A', '');
    await form.fill('B', 'y');
    expect(form.data()).to.eql(['b=y']);
    expect(logged.warnings[0]).to.match(/disabled-if depends on itself in a circle: . → . → ./);
  });

  it('takes a function, and ends when it is taken away', async () => {
    const form = await mountFields(text('a', 'A'));
    form.find('wf-input').disabledIf = () => true;
    expect(form.data()).to.eql([]);
    form.find('wf-input').disabledIf = undefined;
    expect([form.data(), form.find('wf-input:state(disabled)')]).to.eql([['a='], null]);
  });
});

describe('mark', () => {
  const FIELDS =
    box('firm', 'Firm', 'required') +
    text('vat', 'VAT', 'required-if="firm"') +
    text('fixed', 'Fixed', 'readonly') +
    '<wf-input label="Wrapped"><input name="wrapped"></wf-input>' +
    `<wf-choice name="a" label="Select" appearance="select" options='["x"]'></wf-choice>
     <wf-choice name="b" label="Some" multiple min="1" options='["y"]'></wf-choice>`;
  const marked = (form, pattern) => [...form.visibleText().matchAll(pattern)].map((it) => it[1]);

  it('adds "(optional)" to what may stay blank, and follows required-if', async () => {
    const form = await mountWithSummary(FIELDS, 'mark="optional"');
    const optional = () => marked(form, /(\w+) \(optional\)/g);
    expect(optional()).to.eql(['VAT', 'Wrapped', 'Select']);
    for (const name of optional()) expect(form.hasField(`${name} (optional)`)).to.equal(true);
    await form.choose('Firm');
    expect(optional()).to.eql(['Wrapped', 'Select']);
    await give(form, { vat: '1', b: ['y'] });
    await form.next();
    expect(summaryOf(form).join()).to.contain('Wrapped: Not provided').and.not.contain('optional');
    form.workflow.reset();
    await form.idle();
    expect(optional()).to.have.length(3);
    form.workflow.mark = '';
    await form.idle();
    expect([optional(), form.control('Select').ariaLabel]).to.eql([[], 'Select']);
  });

  it('adds an asterisk to what needs an answer, which is named where the control does not say so', async () => {
    const form = await mountFields(FIELDS, 'mark="required"');
    await form.choose('Firm');
    expect(marked(form, /(\w+)\s\*/g)).to.eql(['Firm', 'VAT', 'Some']);
    const signOf = (label) => form.control(label).labels[0].lastElementChild;
    expect([signOf('Firm').ariaHidden, signOf('VAT').ariaLabel]).to.eql(['true', 'required']);
  });

  it("is in the page's language, in new rows, and after a live label", async () => {
    const form = await mountFields(
      repeat('rows', '', text('a', 'A') + text('b', 'B', 'live-label="Of {a}"')),
      `mark="optional" messages='{"markOptional":"(frei)"}'`,
    );
    await give(form, { rows: [{}, { a: 'x' }] });
    expect(marked(form, /(\w+) \(frei\)/g)).to.eql(['A', 'B', 'A', 'x']);
  });
});
