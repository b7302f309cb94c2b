import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import { MARKUP, mountFields, watchConsole } from '../branching/helpers.js';

const COUNT = '<wf-input name="count" type="number" label="Count"></wf-input>';
const textOf = (form) => form.root.querySelector('wf-output').shadowRoot.textContent;

describe('an output', () => {
  const logged = watchConsole();

  it('follows each key, counts a blank as zero, and is never sent', async () => {
    const form = await mountFields(`${COUNT}<wf-output expression="count * 1.1"></wf-output>`);
    expect(textOf(form)).to.equal('0');
    await form.fill('Count', '3');
    expect(textOf(form)).to.equal('3.3');
    expect(form.find('wf-output').value).to.equal(3.3);
    expect(form.data()).to.eql(['count=3']);
  });

  it('leaves out an answer that is off the path', async () => {
    const form = await mountFields(`${COUNT}
      <wf-input name="tip" type="number" value="5" show-if="count > 1"></wf-input>
      <wf-output expression="count + tip"></wf-output>`);
    await form.fill('Count', '1');
    expect(textOf(form)).to.equal('1');
    await form.type('0');
    expect(textOf(form)).to.equal('15');
  });

  it("writes numbers in the page's language, live", async () => {
    const form = await mountFields('<wf-output expression="12345.5"></wf-output>', 'lang="de"');
    expect(textOf(form)).to.equal('12.345,5');
    form.workflow.lang = 'en';
    await form.waitForText('12,345.5');
  });

  it('takes a number format', async () => {
    const form = await mountFields(
      `<wf-output expression="4.5" format='{"style":"currency","currency":"EUR"}'></wf-output>`,
    );
    expect(textOf(form)).to.equal('€4.50');
  });

  it('shows an answer with markup as text', async () => {
    const form = await mountFields('<input name="name"><wf-output expression="name"></wf-output>');
    form.workflow.value = { name: MARKUP };
    await form.waitForText(MARKUP);
  });

  for (const [expression, text] of [
    ["['a', 'b']", 'a, b'],
    ['1 / 0', ''],
    ["'a' * 2", ''],
    ['props', ''],
  ]) {
    it(`shows ${expression} as "${text}"`, async () => {
      const form = await mountFields(
        `<wf-output expression="${expression}"></wf-output>`,
        'props="{}"',
      );
      expect(textOf(form)).to.equal(text);
    });
  }

  it('is up to date when its step opens', async () => {
    const form = await mountFields(COUNT);
    form.find('[name=last]').innerHTML = 'You chose <wf-output expression="count"></wf-output>';
    await form.fill('Count', '7');
    await form.next();
    expect(form.visibleText()).to.contain('You chose 7');
  });

  it('is empty for a bad expression, which is reported', async () => {
    const form = await mountFields('<wf-output expression="1 +"></wf-output>');
    expect(textOf(form)).to.equal('');
    expect(logged.errors.join()).to.match(/<wf-output> expression.*position 4/);
  });

  describe('with for', () => {
    const OUTPUT = '<wf-output for="order" expression="count * props.price"></wf-output>';
    const workflow = (price) =>
      `<wf-workflow id="order" props='{"price":${price}}'><wf-step>${COUNT}</wf-step></wf-workflow>`;

    for (const [place, markup] of [
      ['before', OUTPUT + workflow(2)],
      ['after', workflow(2) + OUTPUT],
    ]) {
      it(`stands ${place} the workflow`, async () => {
        const form = await mount(`<div>${markup}</div>`);
        await form.fill('Count', '4');
        expect(textOf(form)).to.equal('8');
        expect([...logged.errors, ...logged.warnings]).to.eql([]);
      });
    }

    it('follows a workflow that replaces the first', async () => {
      const form = await mount(`<div>${OUTPUT}${workflow(2)}</div>`);
      form.workflow.outerHTML = workflow(3);
      await form.fill('Count', '4');
      expect(textOf(form)).to.equal('12');
    });

    it('warns of an id that nothing has', async () => {
      await mount(`<div>${OUTPUT}</div>`);
      expect(logged.warnings.join()).to.contain('for="order"');
    });
  });
});
