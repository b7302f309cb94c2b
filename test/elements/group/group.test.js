import { expect } from '@open-wc/testing';
import { MARKUP, mountFields } from '../branching/helpers.js';

describe('a group', () => {
  it('names its content for a screen reader, and follows its label', async () => {
    const form = await mountFields('<wf-group label="Billing"><input name="street"></wf-group>');
    const group = form.find('wf-group');
    group.label = MARKUP;
    await form.waitForText(MARKUP);
    const { shadowRoot } = group;
    const labelId = shadowRoot.querySelector('[role=group]').getAttribute('aria-labelledby');
    expect(shadowRoot.getElementById(labelId).textContent).to.equal(MARKUP);
    expect(form.data()).to.eql(['street=']);
  });

  it('is no group to a screen reader without a label', async () => {
    const form = await mountFields('<wf-group>Plain text</wf-group>');
    expect(form.visibleText()).to.contain('Plain text');
    expect(form.find('wf-group').shadowRoot.querySelector('[role=group]')).to.equal(null);
  });

  it('hides text, links and inner groups, whatever their own condition', async () => {
    const form = await mountFields(`
      <wf-group label="Outer" show-if="false">Words <a href="#">Link</a>
        <wf-group show-if="true"><input name="inner"></wf-group>
      </wf-group>`);
    expect(form.visibleText()).not.to.match(/Outer|Words|Link/);
    expect(form.data()).to.eql([]);
  });

  it("stays hidden under a page's own display rule", async () => {
    const form = await mountFields(
      '<style>wf-group { display: grid }</style><wf-group show-if="false">Words</wf-group>',
    );
    expect(form.visibleText()).not.to.contain('Words');
  });
});
