import { defineCE, expect } from '@open-wc/testing';
import {
  defineShadow,
  frame,
  mountInForm,
  mountSteps,
  part,
  step,
  watchConsole,
} from '../workflow/helpers.js';
import { kitField } from './kinds.js';

describe('a bare control', () => {
  const output = watchConsole();
  const labellings = {
    'a label around it': '<label>Town <input name="t" required></label>',
    'a label for it': '<label for="t">Town</label><input id="t" name="t" required>',
    'aria-label': '<input aria-label="Town" name="t" required>',
    'aria-labelledby': '<p id="l">Town</p><input aria-labelledby="l" name="t" required>',
    'a placeholder': '<input placeholder="Town" name="t" required>',
    'a label but no name': '<label>Town <input required></label>',
  };
  for (const [labelling, markup] of Object.entries(labellings)) {
    it(`with ${labelling} has its error in the step's alert`, async () => {
      const form = await mountInForm(markup);
      await form.next();
      const alert = part(form.workflow.getStep('a'), 'errors');
      expect([alert.role, alert.textContent.trim()]).to.eql(['alert', 'Town: Enter an answer.']);
    });
  }

  it("shows the page's own setCustomValidity message", async () => {
    const form = await mountInForm('<label>Town <input name="town"></label>');
    form.control('Town').setCustomValidity('Not there.');
    await form.next();
    expect(form.visibleText()).to.contain('Town: Not there.');
    form.control('Town').setCustomValidity('');
    await form.next();
    expect(form.openStep()).to.equal('b');
  });

  it('in closed details of a closed step is opened and focused by Submit', async () => {
    const hidden =
      '<details><summary>More</summary><details><label>Town <input name="town" required></label></details></details>';
    const form = await mountSteps([step('a', hidden), step('b')], 'navigation="free" current="b"');
    await form.submit();
    expect([form.openStep(), form.focused(), output.texts()]).to.eql(['a', 'Town', []]);
  });

  it('is the first invalid one in document order to get focus', async () => {
    const tag = defineShadow('<label>Road <input name="road" required></label><slot></slot>');
    const form = await mountInForm(
      `<${tag}><label>Town <input name="town" required></label></${tag}>`,
    );
    await form.next();
    expect(form.focused()).to.equal('Road');
  });

  it('outside every step is checked at Submit', async () => {
    const form = await mountSteps([step('a'), '<label>Town <input name="town" required></label>']);
    await form.submit();
    expect([form.focused(), form.workflow.value]).to.eql(['Town', { town: '' }]);
    expect(form.visibleText()).to.contain('Town: Enter an answer.');
  });

  it('loses its error when it is removed', async () => {
    const form = await mountInForm('<label>Town <input name="town" required></label>');
    await form.next();
    form.root.querySelector('label').remove();
    await frame();
    expect([form.workflow.errors, form.visibleText().includes('Town')]).to.eql([[], false]);
  });
});

describe('a control in a shadow root', () => {
  it('is Next on Enter', async () => {
    const tag = defineShadow('<label>Town <input name="town"></label>');
    const form = await mountInForm(`<${tag}></${tag}>`);
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    await form.waitForStep('b');
  });

  it('is posted beside a light control of the same name', async () => {
    const tag = defineShadow('<input name="tags[]" value="inner">');
    const form = await mountInForm(`<input name="tags[]" value="outer"><${tag}></${tag}>`);
    expect(form.posted()).to.eql([
      ['tags[]', 'outer'],
      ['tags[]', 'inner'],
    ]);
  });

  it('is out of sight if the root is closed', async () => {
    const tag = defineShadow('<input name="town" required>', 'closed');
    const { workflow } = await mountInForm(`<${tag}></${tag}>`);
    expect([workflow.value, await workflow.next()]).to.eql([{}, true]);
  });
});

describe("another kit's control", () => {
  it('is not looked into', async () => {
    const form = await mountInForm(`<${kitField} name="town" label="Town"></${kitField}>`);
    form.control('Town').name = 'inner';
    await form.fill('Town', 'Bath');
    expect([form.workflow.value, form.posted()]).to.eql([{ town: 'Bath' }, [['town', 'Bath']]]);
  });

  it('is Next on Enter', async () => {
    const form = await mountInForm(`<${kitField} name="town" label="Town"></${kitField}>`);
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    await form.waitForStep('b');
  });

  it('can be wrapped, for a validator and an error beside it', async () => {
    const form = await mountInForm(
      `<wf-input><${kitField} name="town" label="Town"></${kitField}></wf-input>`,
    );
    form.workflow.getField('town').validator = (town) => `${town} is full.`;
    await form.fill('Town', 'Bath');
    await form.next();
    expect(form.workflow.errors).to.eql([{ step: 'a', name: 'town', message: 'Bath is full.' }]);
  });

  it('is a boolean if it is a switch, and keeps a value that is no text', async () => {
    const define = (properties) =>
      defineCE(
        class extends HTMLElement {
          constructor() {
            super();
            Object.assign(this, properties, { checkValidity: () => true });
          }
        },
      );
    const [toggle, picker] = [
      define({ checked: true, value: 'on' }),
      define({ value: ['x', 'y'] }),
    ];
    const form = await mountInForm(
      `<${toggle} name="news"></${toggle}><${picker} name="tags"></${picker}>`,
    );
    expect(form.workflow.value).to.eql({ news: true, tags: ['x', 'y'] });
    expect(form.posted()).to.eql([
      ['news', 'on'],
      ['tags', 'x'],
      ['tags', 'y'],
    ]);
  });

  it('counts once it is defined', async () => {
    const form = await mountInForm('<late-field name="town" label="Town" required></late-field>');
    form.workflow.value = { town: 'Bath' };
    customElements.define('late-field', class extends customElements.get(kitField) {});
    await frame();
    expect(form.value('Town')).to.equal('Bath');
  });
});
