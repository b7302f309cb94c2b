import { expect } from '@open-wc/testing';
import { mountSteps, record } from '../branching/helpers.js';

const STEPS = ['One', 'Two', 'Three']
  .map(
    (name) =>
      `<wf-step name="${name}" label="${name}"><wf-input name="${name}" label="Answer" required></wf-input></wf-step>`,
  )
  .join('');
const mountFree = (attributes = '') => mountSteps(STEPS, `navigation="free" ${attributes}`);

describe('free navigation', () => {
  for (const layout of ['accordion', 'horizontal']) {
    it(`opens any step from its ${layout} header, with no check`, async () => {
      const form = await mountFree(`layout="${layout}" style="width: 760px"`);
      const checks = record(form.workflow, 'wf-validate');
      await form.click('Three');
      expect(form.openStep()).to.equal('Three');
      expect(form.errors()).to.eql([]);
      expect(checks).to.eql([]);
      expect(form.find('wf-step:state(complete)')).to.equal(null);
    });
  }

  it('still checks the open step at Next', async () => {
    const form = await mountFree();
    await form.next();
    expect(form.errors()).to.eql([['One', 'Enter an answer.']]);
  });

  it('checks all at Submit, and opens the first step that fails', async () => {
    const form = await mountFree();
    await form.fill('Answer', '1');
    await form.click('Three');
    await form.fill('Answer', '3');
    await form.submit();
    expect(form.openStep()).to.equal('Two');
    await form.fill('Answer', '2');
    await form.next();
    await form.submit();
    expect(form.sent).to.eql([['One=1', 'Two=2', 'Three=3']]);
  });

  it('runs the slow checks of steps that were jumped over at Submit', async () => {
    const form = await mountFree();
    form.workflow.value = { One: '1', Two: '2', Three: '3' };
    form.workflow.getField('Two').validator = async () => 'Taken.';
    await form.click('Three');
    await form.submit();
    await form.waitForStep('Two');
    expect(form.errors()).to.eql([['Two', 'Taken.']]);
    expect(form.sent).to.eql([]);
  });
});
