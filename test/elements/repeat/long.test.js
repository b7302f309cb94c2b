import { expect } from '@open-wc/testing';
import { mountFields } from '../branching/helpers.js';

describe('a long repeat', () => {
  it('keeps its rows in order and evenly spaced, and each in its frame, as some go and come', async () => {
    const form = await mountFields(`<wf-repeat name="rows" label="Row">
      <template><input name="n" aria-label="N"></template></wf-repeat>`);
    form.workflow.value = { rows: Array.from({ length: 131 }, (_, n) => ({ n })) };
    await form.idle();
    const { shadowRoot } = form.find('wf-repeat');
    const frames = () => [...shadowRoot.querySelectorAll('[part=row]')];
    const kept = frames().slice(1);
    const holders = kept.map(({ parentNode }) => parentNode);
    frames()[0].querySelector('[part=remove]').click();
    shadowRoot.querySelector('[part~=add]').click();
    await form.type('new');

    expect(form.data().slice(-2)).to.eql(['rows[129][n]=130', 'rows[130][n]=new']);
    const tops = [...form.root.querySelectorAll('input')].map((it) => it.getBoundingClientRect().y);
    const gaps = tops.slice(1).map((top, index) => top - tops[index]);
    expect(Math.min(...gaps))
      .to.be.above(0)
      .and.closeTo(Math.max(...gaps), 1);
    expect(kept.every((frame, index) => frame.parentNode === holders[index])).to.equal(true);
    expect(shadowRoot.childElementCount).to.be.below(110);
  });
});
