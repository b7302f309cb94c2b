import { expect } from '@open-wc/testing';
import { mountFields } from './helpers.js';

// With this seed, "a" is neither the first nor the last that is shown.
sessionStorage.setItem('wf-shuffle', 'seed');

const VALUES = [...'abcdefgh'].map((letter) => `o${letter}`);
const OPTIONS = VALUES.map((value) => `<wf-option>${value}</wf-option>`).join('');
const LAST = `<wf-option exclusive>ox</wf-option>
  <wf-option>oy<wf-input slot="details" name="b" label="Which"></wf-input></wf-option>`;

const seenIn = (form) => form.visibleText().match(/\bo[a-z]\b/g);

describe('shuffle', () => {
  it('shows one order for elements, data and a select, and keeps the markup’s in the value', async () => {
    const data = `options='${JSON.stringify(VALUES)}'`;
    const orders = [];
    for (const [attributes, inside] of [
      ['', OPTIONS],
      [data, ''],
      ['appearance="select"', OPTIONS],
    ]) {
      const form = await mountFields(
        `<wf-choice name="a" shuffle multiple ${attributes}>${inside}</wf-choice>`,
      );
      const select = form.field.querySelector('select');
      orders.push(select ? [...select.options].map(({ value }) => value) : seenIn(form));
      form.field.value = VALUES;
      expect(form.workflow.value.a).to.deep.equal(VALUES);
    }
    expect(orders[0]).to.have.members(VALUES).and.not.deep.equal(VALUES);
    expect(orders).to.deep.equal([orders[0], orders[0], orders[0]]);
  });

  it('keeps exclusive options and those with details last, and moves no node', async () => {
    const form = await mountFields(`<wf-choice name="a" shuffle>${LAST}${OPTIONS}</wf-choice>`);
    expect(seenIn(form).slice(-2)).to.deep.equal(['ox', 'oy']);
    expect(
      [...form.field.querySelectorAll('wf-option > input')].map(({ value }) => value),
    ).to.deep.equal(['ox', 'oy', ...VALUES]);
    await form.choose('oy');
    await form.press('Tab');
    expect(form.focused()).to.equal('Which');

    form.field.appearance = 'select';
    await form.field.updateComplete;
    const { options, value } = form.field.querySelector('select');
    expect([options[0].value, options[9].value, options[10].value, value]).to.deep.equal([
      '',
      'ox',
      'oy',
      'oy',
    ]);
  });

  for (const dir of ['ltr', 'rtl'])
    it(`has Tab, the arrow keys and an error follow the radios as seen, in ${dir}`, async () => {
      const form = await mountFields(`<input aria-label="Before">
        <wf-choice name="a" shuffle required dir="${dir}">${OPTIONS}</wf-choice><input aria-label="After">`);
      const seen = seenIn(form);
      const after = async (key) => (await form.press(key), form.focused());
      expect(seen.indexOf('oa')).to.be.within(1, 6);
      form.control('Before').focus();
      expect([await after('Tab'), await after('Tab')]).to.deep.equal([seen[0], 'After']);
      await form.workflow.next();
      expect(form.focused()).to.equal(seen[0]);
      expect(await after('ArrowDown')).to.equal(seen[1]);
      expect(await after(dir === 'ltr' ? 'ArrowLeft' : 'ArrowRight')).to.equal(seen[0]);
      expect(await after('ArrowUp')).to.equal(seen[7]);
      expect(form.workflow.value.a).to.equal(seen[7]);
      expect([await after('Tab'), await after('Shift+Tab')]).to.deep.equal(['After', seen[7]]);
    });

  it('has Tab follow the checkboxes as seen', async () => {
    const form = await mountFields(`<wf-choice name="a" shuffle multiple>${OPTIONS}</wf-choice>`);
    const [first, ...rest] = seenIn(form);
    form.control(first).focus();
    for (const value of rest) {
      await form.press('Tab');
      expect(form.focused()).to.equal(value);
    }
  });

  it('holds when a morph strips the options, and ends with the attribute', async () => {
    const form = await mountFields(`<wf-choice name="a" shuffle>${OPTIONS}</wf-choice>`);
    const seen = seenIn(form);
    for (const option of form.field.children) option.removeAttribute('slot');
    await form.field.updateComplete;
    expect(seenIn(form)).to.deep.equal(seen);
    form.field.shuffle = false;
    await form.field.updateComplete;
    expect(seenIn(form)).to.deep.equal(VALUES);
  });
});
