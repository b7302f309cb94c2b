import { expect } from '@open-wc/testing';
import { mount, userOf } from '../../support/element.js';
import {
  addCheck,
  defineShadow,
  elementFrom,
  frame,
  input,
  mountSteps,
  part,
  pathOf,
  quickCheck,
  record,
  slowCheck,
  statesOf,
  step,
  watchConsole,
  workflow,
} from './helpers.js';

const three = [step('a'), step('b'), step('c')];

describe('finding steps', () => {
  const output = watchConsole();

  it('looks through wrappers, in document order', async () => {
    const form = await mountSteps([
      `<div><section>${step('a')}</section></div>`,
      step('b'),
      `<div>${step('c')}</div>`,
    ]);
    expect(pathOf(form.workflow)).to.eql(['a', 'b', 'c']);
    await form.next();
    await form.next();
    expect(form.visibleText()).to.contain('Inside c');
  });

  for (const mode of ['open', 'closed']) {
    it(`looks into a component's ${mode} shadow root`, async () => {
      const tag = defineShadow(step('b', input('Town', 'required')), mode);
      const { workflow: flow } = await mountSteps([step('a'), `<${tag}></${tag}>`, step('c')]);
      expect(pathOf(flow)).to.eql(['a', 'b', 'c']);
      await flow.goTo('c');
      expect(flow.current).to.equal('b');
      expect(output.texts()).to.eql([]);
    });
  }

  it("takes steps slotted into a component's workflow", async () => {
    const tag = defineShadow(workflow([step('a'), '<slot></slot>', step('d')]));
    const form = await mount(
      `<${tag}>${step('b', input('Town', 'required'))}${step('c')}</${tag}>`,
    );
    const flow = form.root.shadowRoot.querySelector('wf-workflow');
    expect(pathOf(flow)).to.eql(['a', 'b', 'c', 'd']);
    await form.next();
    await form.fill('Town', 'Bath');
    await form.next();
    expect([flow.current, flow.value]).to.eql(['c', { town: 'Bath' }]);
    form.root.append(elementFrom(step('late')));
    expect(pathOf(flow)).to.eql(['a', 'b', 'c', 'late', 'd']);
    expect(output.texts()).to.eql([]);
  });

  it('takes steps from a component that is defined later', async () => {
    const form = await mountSteps([step('a'), '<late-steps></late-steps>']);
    customElements.define(
      'late-steps',
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = step('b');
        }
      },
    );
    await form.next();
    expect(form.openStep()).to.equal('b');
  });

  it('opens the first step to arrive in an empty workflow', async () => {
    const form = await mountSteps([]);
    const moves = record(form.workflow, 'wf-step-change');
    expect(await form.workflow.next()).to.equal(false);
    form.workflow.innerHTML = three.join('');
    await form.waitForStep('a');
    expect(moves).to.eql([]);
  });

  it("never moves the author's nodes or gives them attributes", async () => {
    const form = await mountSteps([step('a', '<p>One</p>'), step('b', '<p>Two</p>')]);
    const before = form.workflow.outerHTML;
    await form.next();
    await form.back();
    expect(form.workflow.outerHTML).to.equal(before);
  });
});

describe('steps that come and go', () => {
  it('stays put and renumbers when a step before the open one is removed', async () => {
    const form = await mountSteps(three, 'current="b"');
    const moves = record(form.workflow, 'wf-step-change');
    form.workflow.getStep('a').remove();
    await frame();
    expect([form.openStep(), moves]).to.eql(['b', []]);
    expect(form.buttons()[0]).to.contain('Step 1 of 2');
    expect(form.buttons()).not.to.include('Back');
  });

  for (const [open, neighbour] of [
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'b'],
  ]) {
    it(`opens ${neighbour} when the open step ${open} is removed`, async () => {
      const form = await mountSteps(three, `current="${open}"`);
      const moves = record(form.workflow, 'wf-step-change');
      form.workflow.getStep(open).remove();
      await form.waitForStep(neighbour);
      expect(moves.length).to.equal(1);
      expect(moves[0]).to.include({ from: open, to: neighbour, reason: 'path', total: 2 });
    });
  }

  it('keeps focus in the workflow when the open step is removed', async () => {
    const form = await mountSteps([step('a', input('Town')), step('b')]);
    await form.fill('Town', 'Bath');
    form.workflow.getStep('a').remove();
    await form.waitForStep('b');
    expect(form.focused()).to.match(/^B\b/);
    expect(form.workflow.value).to.eql({});
  });

  it('voids the check of a step that is removed while busy', async () => {
    const form = await mountSteps(three);
    const check = slowCheck();
    addCheck(form, 'a', check);
    await form.click('Next');
    form.workflow.getStep('a').remove();
    await form.waitForStep('b');
    check.calls[0].resolve();
    await frame();
    expect([form.openStep(), form.isBusy()]).to.eql(['b', false]);
    expect(check.calls[0].given[0].signal.aborted).to.equal(true);
  });

  it('gets to a step that is appended in the same tick', async () => {
    const form = await mountSteps(three);
    form.workflow.append(elementFrom(step('d')));
    expect(await form.workflow.goTo('d')).to.equal(true);
    await form.waitForText('Inside d');
  });

  it('turns Submit into Next when a step is appended', async () => {
    const form = await mountSteps(step('a'));
    form.workflow.append(elementFrom(step('b')));
    await frame();
    expect(form.buttons()).to.include('Next').and.not.include('Submit');
  });

  it('checks at Submit a step that was added behind the user', async () => {
    const form = await mountSteps([step('a'), step('b')]);
    await form.next();
    form.workflow.prepend(elementFrom(step('new', input('Town', 'required'))));
    await frame();
    expect(form.openStep()).to.equal('b');
    await form.submit();
    expect(form.openStep()).to.equal('new');
  });

  it('keeps a moved step open, with its answers', async () => {
    const form = await mountSteps([step('a', input('Town')), step('b'), step('c')]);
    await form.fill('Town', 'Bath');
    form.workflow.append(form.workflow.getStep('a'));
    await frame();
    expect(pathOf(form.workflow)).to.eql(['b', 'c', 'a']);
    expect([form.openStep(), form.value('Town')]).to.eql(['a', 'Bath']);
  });

  it('hands a step over to another workflow', async () => {
    const { root } = await mount(
      `<div>${workflow([step('a', input('Town', 'value="Bath"')), step('b')])}${workflow(step('x'))}</div>`,
    );
    const [first, second] = root.children;
    second.append(first.getStep('a'));
    await frame();
    expect([pathOf(first), first.current, first.value]).to.eql([['b'], 'b', {}]);
    expect([pathOf(second), second.current, second.value]).to.eql([
      ['x', 'a'],
      'x',
      { town: 'Bath' },
    ]);
    expect(statesOf(second.getStep('a'))).to.eql([]);
  });
});

describe('a workflow that is moved', () => {
  for (const [how, pause] of [
    ['at once', () => {}],
    ['after a while', frame],
  ]) {
    it(`keeps its step, answers and passes when put back ${how}`, async () => {
      const form = await mount(
        `<div>${workflow([step('a', input('Town')), step('b'), step('c')])}<aside></aside></div>`,
      );
      const check = quickCheck();
      addCheck(form, 'a', check);
      await form.fill('Town', 'Bath');
      await form.next();
      const moves = record(form.workflow, 'wf-step-change');
      form.workflow.remove();
      await pause();
      form.root.querySelector('aside').append(form.workflow);
      await form.next();
      expect(moves.map(({ to }) => to)).to.eql(['c']);
      expect(await form.workflow.validate()).to.equal(true);
      expect([form.workflow.value, check.calls.length]).to.eql([{ town: 'Bath' }, 1]);
    });
  }
});

describe('neighbouring workflows', () => {
  it('keep their own steps, answers and labels', async () => {
    const one = workflow([step('a', input('Town', 'required')), step('b')]);
    const { root } = await mount(`<div>${one}${one}</div>`);
    const [first, second] = root.children;
    const user = userOf(second);
    await user.fill('Town', 'Bath');
    await user.press('Enter');
    await user.waitForStep('b');
    expect([first.current, first.value, second.value]).to.eql([
      'a',
      { town: '' },
      { town: 'Bath' },
    ]);
  });
});

describe('a workflow inside a step', () => {
  async function mountNested() {
    const inner = workflow([
      step('x', input('Town', 'required')),
      step('y', input('Road', 'required')),
    ]);
    const form = await mountSteps([step('a', inner), step('b', input('Name'))]);
    return Object.assign(form, { inner: form.workflow.querySelector('wf-workflow') });
  }

  it('leaves each its own steps, and adds its answers to the outer', async () => {
    const { workflow: outer, inner } = await mountNested();
    expect([pathOf(outer), pathOf(inner)]).to.eql([
      ['a', 'b'],
      ['x', 'y'],
    ]);
    expect(outer.value).to.eql({ town: '', road: '', name: '' });
    expect(inner.value).to.eql({ town: '', road: '' });
  });

  it('has headings one level deeper', async () => {
    const { workflow: outer, inner } = await mountNested();
    const levels = () => [outer, inner].map((flow) => part(flow.path[0], 'heading').ariaLevel);
    expect(levels()).to.eql(['2', '3']);
    outer.headingLevel = 4;
    await frame();
    expect(levels()).to.eql(['4', '5']);
  });

  it('makes its last button the outer Next, and never submits', async () => {
    const form = await mountNested();
    const submits = record(form.workflow, 'wf-submit');
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    expect([form.workflow.current, form.inner.current]).to.eql(['a', 'y']);
    expect(form.buttons()).not.to.include('Submit');
    await form.fill('Road', 'High Street');
    await form.next();
    expect([form.workflow.current, submits.length]).to.eql(['b', 0]);
  });

  it('stops the outer Next at its own first failing step', async () => {
    const form = await mountNested();
    await form.fill('Town', 'Bath');
    expect(await form.workflow.next()).to.equal(false);
    expect([form.workflow.current, form.inner.current]).to.eql(['a', 'y']);
    expect(form.focused()).to.contain('Road');
  });

  it("has its components' checks run once by the outer Next, and shows their message once", async () => {
    const form = await mountNested();
    const check = quickCheck('No such road.');
    addCheck({ workflow: form.inner }, 'y', check);
    form.workflow.value = { town: 'Bath', road: 'Low Street' };
    expect(await form.workflow.next()).to.equal(false);
    await form.waitForText('No such road.');
    expect(form.visibleText().split('No such road.').length - 1).to.equal(1);
    expect(check.calls.length).to.equal(1);
  });

  describe('whose last step is skipped', () => {
    const INNER = workflow([step('x'), step('y', input('Road', 'required'), 'optional')]);

    async function skipLast(steps) {
      const form = await mountSteps(steps);
      const completions = record(form.workflow, 'wf-complete');
      const inner = form.workflow.querySelector('wf-workflow');
      await inner.next();
      await form.skip();
      return { form, inner, completions };
    }

    it('leaves that step out of what the outer sends', async () => {
      const { form, completions } = await skipLast([step('a', INNER), step('b', input('Name'))]);
      expect([form.workflow.current, form.workflow.value]).to.eql(['b', { name: '' }]);
      await form.submit();
      expect(completions).to.eql([{ value: { name: '' } }]);
    });

    it('asks it again once the user is back at it', async () => {
      const { form } = await skipLast([step('a', INNER), step('b')]);
      await form.back();
      await form.fill('Road', 'High Street');
      expect(form.workflow.value).to.eql({ road: 'High Street' });
    });

    it('asks it again if the outer step is refused', async () => {
      const { form } = await skipLast([step('a', INNER + input('Name', 'required')), step('b')]);
      expect([form.workflow.current, form.workflow.value]).to.eql(['a', { road: '', name: '' }]);
    });

    it('completes without it, if the outer step is the last too', async () => {
      const { form, completions } = await skipLast([step('a', INNER)]);
      expect([completions, form.workflow.value]).to.eql([[{ value: {} }], {}]);
    });

    it('keeps it skipped across a reload', async () => {
      const mountIt = () => mountSteps([step('a', INNER), step('b')], 'persist="inner-skip"');
      const first = await mountIt();
      await first.workflow.querySelector('wf-workflow').next();
      await first.skip();
      first.root.remove();
      const { workflow: outer } = await mountIt();
      const found = [outer.current, outer.value];
      outer.reset();
      expect(found).to.eql(['b', {}]);
    });
  });

  it('is reset with the outer', async () => {
    const form = await mountNested();
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    form.workflow.reset();
    expect([form.inner.current, form.inner.value]).to.eql(['x', { town: '', road: '' }]);
  });
});
