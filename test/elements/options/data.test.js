import { expect } from '@open-wc/testing';
import { MARKUP, mountFields, watchConsole } from '../branching/helpers.js';

describe('the options property', () => {
  const logged = watchConsole();

  async function mountChoice(options, attributes = '') {
    const form = await mountFields(
      `<wf-choice name="size" label="Size" ${attributes}></wf-choice>`,
    );
    const choice = Object.assign(form.find('wf-choice'), { options });
    await choice.updateComplete;
    return { form, choice };
  }

  it('takes strings, numbers and { value, label }', async () => {
    const { form } = await mountChoice(['Small', 0, { value: 'l', label: 'Large' }]);
    for (const [label, value] of [
      ['Small', 'Small'],
      ['0', '0'],
      ['Large', 'l'],
    ]) {
      await form.choose(label);
      expect(form.data()).to.eql([`size=${value}`]);
    }
  });

  it('keeps the choice and the focus when the list is replaced by one that has it', async () => {
    const { form, choice } = await mountChoice(['S', 'M']);
    await form.choose('M');
    form.control('M').focus();
    choice.options = ['XS', 'S', 'M', 'L'];
    await form.waitForText('XS');
    expect(form.data()).to.eql(['size=M']);
    expect(form.focused()).to.equal('M');
  });

  for (const appearance of ['list', 'select']) {
    it(`drops a value that a ${appearance} no longer offers`, async () => {
      const { form, choice } = await mountChoice(['S', 'M'], `appearance="${appearance}" required`);
      choice.value = 'M';
      choice.options = ['S', 'L'];
      await form.next();
      expect(choice.value).to.equal(null);
      expect(form.errors()).to.eql([['size', 'Choose an option.']]);
    });

    it(`keeps a value that is set before a ${appearance} has its options`, async () => {
      const { form, choice } = await mountChoice(undefined, `appearance="${appearance}"`);
      choice.value = 'M';
      await form.idle();
      choice.options = ['S', 'M'];
      await form.idle();
      expect(form.data()).to.eql(['size=M']);
    });

    it(`keeps markup as text in a ${appearance}`, async () => {
      const { form, choice } = await mountChoice([MARKUP], `appearance="${appearance}"`);
      choice.value = MARKUP;
      expect(choice.textContent).to.contain(MARKUP);
      expect(form.find('img, b')).to.equal(null);
      expect(form.data()).to.eql([`size=${MARKUP}`]);
    });
  }

  it('keeps a value that is set before its <wf-option> arrives', async () => {
    const { form, choice } = await mountChoice();
    choice.value = 'M';
    choice.innerHTML = '<wf-option>S</wf-option><wf-option>M</wf-option>';
    await form.idle();
    expect(form.value('M')).to.equal(true);
  });

  it("lets the user's choice win over a value that is still waiting", async () => {
    const { form, choice } = await mountChoice(['S']);
    choice.value = 'M';
    await form.choose('S');
    choice.options = ['S', 'M'];
    await form.idle();
    expect(form.data()).to.eql(['size=S']);
  });

  it('prompts in a select with its placeholder', async () => {
    const { choice } = await mountChoice(['S'], 'appearance="select" placeholder="Pick a size"');
    expect([choice.querySelector('option').text, choice.value]).to.eql(['Pick a size', null]);
  });

  it('holds a multiple choice to min and max', async () => {
    const { form } = await mountChoice(['S', 'M', 'L'], 'multiple min="1" max="2"');
    await form.next();
    expect(form.errors()).to.eql([['size', 'Choose at least 1 option.']]);
    for (const size of ['S', 'M', 'L']) await form.choose(size);
    await form.next();
    expect(form.errors()).to.eql([['size', 'Choose at most 2 options.']]);
    await form.choose('M');
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('reports options that are no list', async () => {
    await mountChoice({ S: 'Small' });
    expect(logged.errors.join()).to.match(/<wf-choice name="size">.*list/);
  });
});
