import { expect } from '@open-wc/testing';
import { mountFields } from '../branching/helpers.js';

const amount = (attributes) =>
  `<wf-input name="amount" type="number" label="Amount" ${attributes}></wf-input>`;

describe('a number field, beside a native one', () => {
  const RULES = [
    'step="0.01"',
    'step="0.1" min="0.05"',
    'step="1" value="0.5"',
    'step="1e-7"',
    'step="3" max="1E7"',
    'min="1,5"',
  ];
  const NUMBERS = [
    '10000000.02',
    '999999999999.99',
    '0.3',
    '0.35',
    '1.5',
    '1',
    '12000000',
    '0.0000003',
    '1.001',
  ];

  for (const rules of RULES) {
    it(`takes the same numbers under ${rules}`, async () => {
      const form = await mountFields(amount(rules));
      const holder = document.createElement('div');
      holder.innerHTML = `<input type="number" ${rules} step="any">`;
      const native = holder.firstChild;
      for (const text of NUMBERS) {
        native.value = text;
        form.workflow.value = { amount: text };
        expect(form.control('Amount').checkValidity(), text).to.equal(native.checkValidity());
      }
    });
  }

  for (const lang of ['en', 'de']) {
    for (const value of ['1.2E7', '1e-7', '-1.5e+3', '.500', '1.500']) {
      it(`starts with the same number for value="${value}" in ${lang}`, async () => {
        const form = await mountFields(
          `${amount(`value="${value}"`)}<input type="number" name="native" value="${value}">`,
          `lang="${lang}"`,
        );
        const { amount: read, native } = form.workflow.value;
        expect([read, native]).to.deep.equal([+value, +value]);
      });
    }
  }
});

describe('a number keeps its worth', () => {
  for (const lang of ['is', 'sq', 'mk', 'bs', 'eu', 'hy', 'ka', 'az', 'gl', 'lb-LU']) {
    it(`in ${lang}, whether or not the browser knows that language`, async () => {
      const form = await mountFields(amount('max="0.5"'), `lang="${lang}"`);
      await form.fill('Amount', '1,500');
      await form.press('Enter');
      expect(form.workflow.value.amount).to.equal(1.5);
      expect(form.description('Amount')).to.contain('0,5');
    });
  }

  it('in a clone, as a page cache makes', async () => {
    const form = await mountFields(amount(''), 'lang="de"');
    await form.fill('Amount', '1.500');
    const clone = form.workflow.cloneNode(true);
    form.workflow.replaceWith(clone);
    expect(clone.value.amount).to.equal(1500);
    expect(clone.querySelector('input').value).to.equal('1.500');
  });
});
