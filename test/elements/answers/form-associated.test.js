import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { mount } from '../../support/element.js';

/** It has what the standard asks for, and no `value`, `name`, `labels` or `checkValidity()`. */
class Stars extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();

  constructor() {
    super();
    const button = Object.assign(document.createElement('button'), { textContent: 'Five stars' });
    button.onclick = () => this.formStateRestoreCallback('5');
    this.attachShadow({ mode: 'open' }).append(button);
    this.formResetCallback();
  }

  formResetCallback() {
    this.formStateRestoreCallback(null);
  }

  formStateRestoreCallback(stars) {
    this.#internals.setFormValue(stars);
    this.#internals.setValidity({ valueMissing: !stars }, 'Rate it.');
  }
}
customElements.define('x-stars', Stars);

const mountStars = () =>
  mount(`<form><wf-workflow>
    <wf-step name="one">
      <label><input type="checkbox" name="rates" checked> Rate</label>
      <wf-group show-if="rates"><label for="stars">Rating</label><x-stars id="stars" name="stars"></x-stars></wf-group>
    </wf-step>
    <wf-step name="two"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`);

describe('a form-associated element with no members of its own', () => {
  it('holds Next while it is invalid, with its label and the focus', async () => {
    const form = await mountStars();
    await form.next();
    expect([form.openStep(), form.focused()]).to.deep.equal(['one', 'Five stars']);
    expect(form.visibleText()).to.contain('Rating: Check this answer.');
  });

  it('is in the value and the summary, and is posted once', async () => {
    const form = await mountStars();
    await form.click('Five stars');
    await form.next();
    expect(form.workflow.value.stars).to.equal('5');
    expect(form.visibleText()).to.contain('Rating 5');
    expect(new FormData(form.root).getAll('stars')).to.deep.equal(['5']);
  });

  it('is left out off the path, and has its answer when it returns', async () => {
    const form = await mountStars();
    await form.click('Five stars');
    await form.choose('Rate');
    expect([...new FormData(form.root)]).to.deep.equal([]);
    form.workflow.value = { rates: true };
    expect(form.workflow.value.stars).to.equal('5');
  });

  it('is set and reset', async () => {
    const { workflow, root } = await mountStars();
    workflow.value = { stars: '3' };
    expect(new FormData(root).get('stars')).to.equal('3');
    workflow.reset();
    expect(workflow.value.stars).to.equal(null);
  });
});
