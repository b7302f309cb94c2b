import { expect } from '@open-wc/testing';
import { mountFields } from '../branching/helpers.js';

const mountAmount = (lang, attributes = '') =>
  mountFields(
    `<wf-input name="amount" type="number" label="Amount" ${attributes}></wf-input>`,
    `lang="${lang}"`,
  );

/** Puts text in at once, as pasting and input methods do. */
function paste(form, text) {
  form.control('Amount').focus();
  document.execCommand('insertText', false, text);
}

describe('a number field', () => {
  for (const [lang, typed, number] of [
    ['en', '1,234.5', 1234.5],
    ['en', '1,5', 1.5],
    ['en', '-7', -7],
    ['de', '1.234,5', 1234.5],
    ['fr', '1 234,5', 1234.5],
    ['en_IN', '12,34,567', 1234567],
  ]) {
    it(`reads a typed ${typed} in ${lang} as ${number}, and leaves the text alone`, async () => {
      const form = await mountAmount(lang);
      await form.fill('Amount', typed);
      await form.press('Tab');
      expect(form.workflow.value).to.eql({ amount: number });
      expect(form.data()).to.eql([`amount=${number}`]);
      expect(form.value('Amount')).to.equal(typed);
    });
  }

  for (const [lang, text] of [
    ['ar', '١٬٢٣٤٫٥'],
    ['ja', '１，２３４．５'],
    ['hi', '१,२३४.५'],
    ['fr', '\u202a1\u202f234,5\u00a0\u202c'],
  ]) {
    it(`reads pasted text in ${lang}`, async () => {
      const form = await mountAmount(lang);
      paste(form, text);
      expect(form.data()).to.eql(['amount=1234.5']);
    });
  }

  for (const [lang, typed, example] of [
    ['fr', '1.500', '12,5'],
    ['en', '1.234,5', '12.5'],
    ['en', '12 apples', '12.5'],
  ]) {
    it(`answers ${typed} in ${lang} with a message, and has no value`, async () => {
      const form = await mountAmount(lang);
      await form.fill('Amount', typed);
      await form.next();
      expect(form.errors()).to.eql([['amount', `Enter a number like ${example}.`]]);
      expect(form.workflow.value).to.eql({ amount: null });
      expect(form.value('Amount')).to.equal(typed);
    });
  }

  it('takes only spaces as empty', async () => {
    const form = await mountAmount('en', 'required');
    await form.fill('Amount', '  ');
    await form.next();
    expect(form.errors()).to.eql([['amount', 'Enter an answer.']]);
  });

  it('holds the number to min, max and step', async () => {
    const form = await mountAmount('de', 'min="0.5" max="1000" step="0.1"');
    for (const [typed, message] of [
      ['0,4', 'Enter 0,5 or more.'],
      ['1.001', 'Enter 1000 or less.'],
      ['0,75', 'Enter a value in steps of 0,1.'],
    ]) {
      await form.fill('Amount', typed);
      await form.next();
      expect(form.errors()).to.eql([['amount', message]]);
    }
    await form.fill('Amount', '0,7');
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('takes any amount in cents, however large', async () => {
    const form = await mountAmount('en', 'step="0.01"');
    for (const amount of ['19.99', '12345678.91', '98765432109.87']) {
      form.workflow.value = { amount };
      expect(await form.workflow.validate(), amount).to.equal(true);
    }
  });

  it("shows a server's or a script's 1.234 in the page's language, never as 1234", async () => {
    const form = await mountAmount('de', 'value="1.234"');
    expect(form.value('Amount')).to.equal('1,234');
    form.workflow.value = { amount: 2.345 };
    expect(form.value('Amount')).to.equal('2,345');
    form.find('input[name=amount]').value = '3.456';
    expect(form.workflow.value).to.eql({ amount: 3.456 });
    expect(form.value('Amount')).to.equal('3,456');
  });

  it('keeps its number when the language changes', async () => {
    const form = await mountAmount('en');
    await form.fill('Amount', '1,234');
    form.workflow.lang = 'de';
    await form.idle();
    expect(form.data()).to.eql(['amount=1234']);
  });

  it('sends what autofill has put in with no event', async () => {
    const form = await mountAmount('de');
    form.control('Amount').value = '1,5';
    expect(form.data()).to.eql(['amount=1.5']);
  });

  it("goes back to its default on the form's reset", async () => {
    const form = await mountAmount('de', 'value="2.5"');
    await form.fill('Amount', '9');
    form.root.reset();
    await form.idle();
    expect(form.value('Amount')).to.equal('2,5');
    expect(form.data()).to.eql(['amount=2.5']);
  });
});
