import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mount } from '../support/element.js';

describe('a two-step workflow', () => {
  it('moves on once its required field is filled, and keeps the answer on Back', async () => {
    const form = await mount(`
      <wf-workflow>
        <wf-step name="account" label="Account">
          <wf-input name="email" type="email" label="Email" required></wf-input>
        </wf-step>
        <wf-step name="done" label="Done"><p>Nearly there</p></wf-step>
      </wf-workflow>`);

    await form.next();
    expect(form.openStep()).to.equal('account');
    expect(form.focused()).to.contain('Email');
    expect(form.visibleText()).not.to.contain('Nearly there');

    await form.fill('Email', 'ada@example.com');
    await form.next();
    expect(form.openStep()).to.equal('done');
    await form.waitForText('Nearly there');

    await form.back();
    expect(form.value('Email')).to.equal('ada@example.com');
  });
});
