import { expect } from '@open-wc/testing';
import { mountSteps, record } from '../branching/helpers.js';

const PET = `<wf-step name="pet" label="Your pet" optional>
  <wf-input name="pet" label="Pet" required minlength="3"></wf-input></wf-step>`;
const END = '<wf-step name="end" label="End"><input name="end" value="1"></wf-step>';

describe('an optional step', () => {
  it('is checked by Next, and left unchecked and unsent by Skip', async () => {
    const form = await mountSteps(PET + END);
    const moves = record(form.workflow, 'wf-step-change');
    await form.fill('Pet', 'x');
    await form.next();
    expect(form.openStep()).to.equal('pet');
    await form.skip();
    expect(moves.map(({ reason }) => reason)).to.eql(['skip']);
    expect(form.errors()).to.eql([]);
    expect(form.workflow.value).to.eql({ end: '1' });
    expect(form.buttons()).not.to.contain('Skip');
    await form.submit();
    expect(form.sent).to.eql([['end=1']]);
  });

  it('can be removed once skipped, with conditions that name its answers', async () => {
    const more = '<wf-group show-if="pet">More</wf-group></wf-step>';
    const form = await mountSteps(PET.replace('</wf-step>', more) + END);
    await form.skip();
    form.find('[name=pet]').remove();
    expect(form.path()).to.eql(['end']);
    await form.submit();
    expect(form.sent).to.eql([['end=1']]);
  });

  it('keeps its header, and counts again with its text once reopened', async () => {
    const form = await mountSteps(PET + END);
    await form.fill('Pet', 'Rex');
    await form.skip();
    expect(form.visibleText()).to.contain('Your pet Skipped');
    await form.click('Your pet');
    expect(form.value('Pet')).to.equal('Rex');
    await form.next();
    await form.submit();
    expect(form.sent).to.eql([['pet=Rex', 'end=1']]);
  });

  it('stays skipped when the user only goes Back through it and jumps ahead again', async () => {
    const form = await mountSteps(`<wf-step name="start" label="Start"></wf-step>${PET}${END}`);
    await form.next();
    await form.skip();
    await form.click('Start');
    await form.click('End');
    await form.waitForStep('end');
    expect(form.data()).to.eql(['end=1']);
  });

  it('takes the steps that depend on its answers with it', async () => {
    const form = await mountSteps(`${PET}<wf-step name="vet" show-if="pet"></wf-step>${END}`);
    await form.fill('Pet', 'Rex');
    await form.skip();
    expect(form.openStep()).to.equal('end');
    expect(form.path()).to.eql(['pet', 'end']);
  });

  it('sends the form without its answers when it is last and skipped', async () => {
    const form = await mountSteps(END + PET);
    await form.next();
    await form.fill('Pet', 'x');
    await form.skip();
    expect(form.sent).to.eql([['end=1']]);
  });

  it('keeps its answers when the page cancels the move', async () => {
    const form = await mountSteps(PET + END);
    form.workflow.addEventListener('wf-before-step', (event) => event.preventDefault());
    await form.fill('Pet', 'Rex');
    await form.skip();
    expect(form.data()).to.eql(['pet=Rex', 'end=1']);
  });

  it('is no longer skipped after a reset', async () => {
    const form = await mountSteps(`<wf-step></wf-step>${PET}${END}`);
    await form.next();
    await form.skip();
    form.workflow.reset();
    expect(form.workflow.value).to.eql({ pet: '', end: '1' });
  });

  it('is checked again if it stops being optional after it was skipped', async () => {
    const form = await mountSteps(PET + END);
    await form.skip();
    form.workflow.getStep('pet').optional = false;
    await form.submit();
    expect(form.sent).to.eql([]);
    expect(form.openStep()).to.equal('pet');
  });

  it('is the only kind that a Skip button can skip', async () => {
    const form = await mountSteps(
      `<wf-step name="must"><input name="a" required><button type="button" data-wf="skip">Skip</button></wf-step>${END}`,
    );
    await form.skip();
    expect(form.openStep()).to.equal('must');
  });
});
