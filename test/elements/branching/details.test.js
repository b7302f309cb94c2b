import { expect } from '@open-wc/testing';
import { mountFields, mountSteps, record } from './helpers.js';

describe("an option's details", () => {
  const payment = (attributes = '') => `
    <wf-choice name="pay" label="Pay by" required ${attributes}>
      <wf-option value="card">Card
        <wf-input slot="details" name="number" label="Number" required></wf-input>
        <label slot="details"><input type="checkbox" name="save">Remember it</label>
      </wf-option>
      <wf-option value="transfer">Transfer
        <div slot="details"><label>IBAN <input name="iban" required></label></div>
      </wf-option>
    </wf-choice>`;

  it('show, are checked and are sent only while it is chosen', async () => {
    const form = await mountFields(payment());
    expect(form.workflow.value).to.eql({ pay: null });
    await form.choose('Card');
    await form.next();
    expect(form.errors()).to.eql([['number', 'Enter an answer.']]);
    await form.fill('Number', '4242');
    await form.choose('Transfer');
    expect(form.hasField('Number')).to.equal(false);
    await form.fill('IBAN', 'DE89');
    expect(form.data()).to.eql(['pay=transfer', 'iban=DE89']);
    await form.choose('Card');
    await form.choose('Remember it');
    expect(form.workflow.value).to.eql({ pay: 'card', number: '4242', save: true });
    expect(form.find('wf-choice').value).to.equal('card');
  });

  it('come next in the Tab order, and keep their arrow keys', async () => {
    const form = await mountFields(payment());
    await form.choose('Card');
    form.control('Card').focus();
    await form.press('Tab');
    expect(form.focused()).to.equal('Number');
    await form.press('ArrowDown');
    expect(form.workflow.value.pay).to.equal('card');
  });

  it('show for each chosen option of a multiple choice', async () => {
    const form = await mountFields(payment('multiple'));
    await form.choose('Card');
    await form.choose('Transfer');
    await form.fill('IBAN', 'DE89');
    expect(form.data()).to.eql(['pay=card', 'number=', 'pay=transfer', 'iban=DE89']);
  });

  it('may share a name between options', async () => {
    const form = await mountFields(`<wf-choice name="by">
      <wf-option>Email<wf-input slot="details" name="to" label="Address"></wf-input></wf-option>
      <wf-option>Phone<wf-input slot="details" name="to" label="Number"></wf-input></wf-option></wf-choice>`);
    await form.choose('Email');
    await form.fill('Address', 'a@b');
    await form.choose('Phone');
    await form.fill('Number', '112');
    expect(form.workflow.value).to.eql({ by: 'Phone', to: '112' });
  });

  it('show under a select', async () => {
    const form = await mountFields(payment('appearance="select"'));
    await form.select('Pay by', 'Transfer');
    await form.fill('IBAN', 'DE89');
    expect(form.workflow.value).to.eql({ pay: 'transfer', iban: 'DE89' });
  });

  it('can hold a choice with details of its own', async () => {
    const form = await mountFields(`
      <wf-choice name="how"><wf-option>Later</wf-option>
        <wf-option>Now<div slot="details">${payment()}</div></wf-option>
      </wf-choice>`);
    await form.choose('Now');
    await form.choose('Transfer');
    expect(form.data()).to.eql(['how=Now', 'pay=transfer', 'iban=']);
    await form.choose('Later');
    expect(form.data()).to.eql(['how=Later']);
  });

  it('follow a choice that is made with no event', async () => {
    const form = await mountFields(payment());
    form.control('Transfer').checked = true;
    await form.next();
    expect(form.errors()).to.eql([['iban', 'Enter an answer.']]);
  });
});

describe('auto-advance', () => {
  const PLAN = `<wf-choice name="plan" label="Plan" auto-advance>
    <wf-option>Solo</wf-option><wf-option>Team</wf-option>
    <wf-option>Other<input slot="details" name="other" aria-label="Which"></wf-option></wf-choice>`;
  /** A click's Next is a task, which has run by the time that a later task does. */
  const settle = async (form) => {
    await new Promise((resolve) => setTimeout(resolve));
    await form.idle();
  };

  it('makes a click one Next, into the branch that it opens', async () => {
    const form = await mountSteps(`<wf-step name="plan">${PLAN}</wf-step>
      <wf-step name="team" show-if="plan == 'Team'"></wf-step><wf-step></wf-step><wf-step></wf-step>`);
    await form.choose('Team');
    await settle(form);
    expect(form.openStep()).to.equal('team');
  });

  it('moves on again when the chosen option is clicked after Back', async () => {
    const form = await mountFields(PLAN);
    await form.choose('Solo');
    await form.back();
    await form.choose('Solo');
    await form.waitForStep('last');
  });

  it('stays for an arrow key and for Space', async () => {
    const form = await mountFields(PLAN);
    form.control('Solo').focus();
    await form.press('Space');
    await form.press('ArrowDown');
    await settle(form);
    expect(form.workflow.value.plan).to.equal('Team');
    expect(form.openStep()).to.equal('first');
  });

  it('stays for a value that a script sets', async () => {
    const form = await mountFields(PLAN);
    form.workflow.value = { plan: 'Team' };
    await settle(form);
    expect(form.openStep()).to.equal('first');
  });

  it('stays for an option that has details to fill in', async () => {
    const form = await mountFields(PLAN);
    await form.choose('Other');
    await form.fill('Which', 'x');
    expect(form.openStep()).to.equal('first');
  });

  it('is never a Submit', async () => {
    const form = await mountSteps(`<wf-step>${PLAN}</wf-step>`);
    const submits = record(form.workflow, 'wf-submit');
    await form.choose('Solo');
    await settle(form);
    expect(submits).to.eql([]);
  });

  it("is held back by the step's checks", async () => {
    const form = await mountFields(
      `${PLAN}<wf-input name="name" label="Name" required></wf-input>`,
    );
    await form.choose('Solo');
    await settle(form);
    expect(form.errors()).to.eql([['name', 'Enter an answer.']]);
  });
});
