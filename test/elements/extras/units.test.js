import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { descriptionOf, mountFields, partOf } from './helpers.js';

describe('prefix-text and suffix-text', () => {
  it('take a number with its own unit only, post it plain, and show the unit in the summary', async () => {
    const form = await mountFields(
      '<wf-input name="a" type="number" label="Price" hint="Net." prefix-text="£"></wf-input>',
    );
    expect(descriptionOf(form.control('Price'))).to.equal('£ Net.');
    await form.fill('Price', '$5');
    await form.next();
    expect(form.visibleText()).to.include('Enter a number like 12.5.');
    await form.fill('Price', '-£12,000');
    expect(new FormData(form.root).get('a')).to.equal('-12000');
    await form.next();
    expect(form.visibleText()).to.include('Price -£12,000');
  });

  for (const [dir, inside] of [
    ['ltr', '<label for="own">Rent</label><input id="own" name="a"><small>Note</small>'],
    ['rtl', ''],
  ])
    it(`stand at the ends of a narrow box, clear of its text and passing it clicks, in ${dir}`, async () => {
      const form = await mountFields(
        `<wf-input name="a" type="number" ${inside ? '' : 'label="Rent"'} prefix-text="CHF" suffix-text="a month" dir="${dir}" style="width: 250px">${inside}</wf-input>`,
      );
      const control = form.control('Rent');
      const box = control.getBoundingClientRect();
      const { paddingLeft, paddingRight } = getComputedStyle(control);
      const units = ['prefix', 'suffix'].map((it) =>
        partOf(form.field, it).getBoundingClientRect(),
      );
      const [left, right] = dir === 'ltr' ? units : units.reverse();
      expect(left.right).to.be.closeTo(box.left + parseFloat(paddingLeft), 1);
      expect(right.left).to.be.closeTo(box.right - parseFloat(paddingRight), 1);
      expect([left.top, right.bottom, box.width]).to.deep.equal([box.top, box.bottom, 250]);
      await sendMouse({ type: 'click', position: [left.x + 20, left.y + 20].map(Math.round) });
      expect(form.focused()).to.equal('Rent');
    });
});
