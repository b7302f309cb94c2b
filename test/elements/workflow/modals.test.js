import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { mount, until } from '../../support/element.js';

async function mountModal(content = '') {
  const form = await mount(`<form><wf-workflow>
    <wf-step name="one">
      <input type="checkbox" name="asks" checked>
      <wf-group show-if="asks"><dialog><label>Code <input name="code"></label>${content}</dialog></wf-group>
    </wf-step>
    <wf-step name="two"><label>Town <input name="town"></label></wf-step>
  </wf-workflow></form>`);
  const dialog = form.root.querySelector('dialog');
  dialog.showModal();
  await form.fill('Code', '1');
  return Object.assign(form, { dialog });
}

describe('a modal dialog in a step', () => {
  it('keeps Enter to itself', async () => {
    const form = await mountModal();
    await form.press('Enter');
    expect([form.openStep(), form.dialog.open]).to.deep.equal(['one', true]);
  });

  it('lets Enter press its own Next, and closes with its step', async () => {
    const form = await mountModal('<button data-wf="next">Go on</button>');
    await form.press('Enter');
    await form.fill('Town', 'Bath');
    expect([form.dialog.open, form.workflow.value.code]).to.deep.equal([false, '1']);
  });

  for (const [cause, act] of Object.entries({
    'a script moves on': (workflow) => workflow.next(),
    'a condition hides it': (workflow) => (workflow.value = { asks: false }),
    'the workflow completes': (workflow) => workflow.complete(),
  })) {
    it(`closes when ${cause}`, async () => {
      const form = await mountModal();
      await act(form.workflow);
      await until(() => !form.dialog.open);
      expect(document.querySelector(':modal')).to.equal(null);
    });
  }
});

describe("Enter, in a step with the author's own Next", () => {
  for (const attributes of ['disabled', 'onclick="return false"']) {
    it(`stays if that has ${attributes}`, async () => {
      const form = await mount(`<wf-workflow>
        <wf-step name="one"><input aria-label="Code"><button slot="actions" data-wf="next" ${attributes}>On</button></wf-step>
        <wf-step name="two"></wf-step>
      </wf-workflow>`);
      await form.fill('Code', '1');
      await form.press('Enter');
      expect(form.openStep()).to.equal('one');
    });
  }
});
