import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import {
  addCheck,
  defineShadow,
  frame,
  input,
  mountInForm,
  mountSteps,
  record,
  slowCheck,
  statesOf,
  step,
  workflow,
} from './helpers.js';

const TYPES = [
  'wf-change',
  'wf-validate',
  'wf-invalid',
  'wf-before-step',
  'wf-step-change',
  'wf-submit',
  'wf-complete',
  'wf-reset',
];
const three = [step('a'), step('b'), step('c')];

describe('events', () => {
  it('come in order, from their targets, out of a shadow root, and only two can be cancelled', async () => {
    const tag = defineShadow(workflow([step('a', input('Town', 'required')), step('b')]));
    const form = await mount(`<div><${tag}></${tag}></div>`);
    const heard = [];
    for (const type of TYPES)
      form.root.addEventListener(type, (event) =>
        heard.push(
          `${type} ${event.composedPath()[0].localName}${event.cancelable ? ' cancelable' : ''}`,
        ),
      );
    await form.next();
    await form.type('B');
    await form.next();
    await form.submit();
    form.root.firstElementChild.shadowRoot.firstElementChild.reset();
    expect(heard.slice(0, 8)).to.eql([
      'wf-invalid wf-workflow',
      'wf-change wf-workflow',
      'wf-validate wf-step',
      'wf-before-step wf-workflow cancelable',
      'wf-step-change wf-workflow',
      'wf-validate wf-step',
      'wf-submit wf-workflow cancelable',
      'wf-complete wf-workflow',
    ]);
    expect(heard.at(-1)).to.equal('wf-reset wf-workflow');
  });

  it('wf-change comes once for each change, with the typed value', async () => {
    const form = await mountInForm(
      `${input('Age', 'type="number"')}${input('Agree', 'type="checkbox"')}`,
    );
    const changes = record(form.workflow, 'wf-change');
    await form.fill('Age', '42');
    await form.choose('Agree');
    expect(changes).to.eql([
      { name: 'age', value: 4 },
      { name: 'age', value: 42 },
      { name: 'agree', value: true },
    ]);
  });

  it('wf-invalid names the step and its errors', async () => {
    const form = await mountInForm(input('Town', 'required'));
    const refusals = record(form.workflow, 'wf-invalid');
    await form.next();
    expect(refusals).to.eql([
      { step: 'a', errors: [{ step: 'a', name: 'town', message: 'Enter an answer.' }] },
    ]);
  });

  it('wf-step-change gives each reason, with index and total', async () => {
    const form = await mountSteps([step('a', input('Town')), step('b'), step('c')]);
    const intents = record(form.workflow, 'wf-before-step');
    const moves = record(form.workflow, 'wf-step-change');
    await form.next();
    await form.back();
    await form.click('C');
    form.workflow.getField('town').required = true;
    await form.submit();
    form.workflow.getStep('a').disabled = true;
    await form.next();
    form.workflow.reset();
    expect(
      moves.map(
        ({ from, to, reason, index, total }) => `${from}>${to} ${reason} ${index}/${total}`,
      ),
    ).to.eql([
      'a>b next 1/3',
      'b>a back 0/3',
      'a>c jump 2/3',
      'c>a error 0/3',
      'a>b path 0/2',
      'b>c next 1/2',
      'c>b reset 0/2',
    ]);
    expect(intents).to.eql(moves.map(({ from, to, reason }) => ({ from, to, reason })));
  });

  it('elapsed is the time spent on the step that is left', async () => {
    const form = await mountSteps(three);
    const moves = record(form.workflow, 'wf-step-change');
    const beforeOpening = performance.now();
    await form.workflow.next();
    const afterOpening = performance.now();
    await frame();
    const least = performance.now() - afterOpening;
    await form.workflow.next();
    expect(moves[1].elapsed).to.be.within(least - 2, performance.now() - beforeOpening + 2);
  });

  it('cancelling wf-before-step stops Next, Back, a header and goTo', async () => {
    const form = await mountSteps(three, 'current="b"');
    form.workflow.addEventListener('wf-before-step', (event) => event.preventDefault());
    await form.next();
    await form.back();
    await form.click('A');
    expect(await form.workflow.goTo('c')).to.equal(false);
    expect([form.openStep(), statesOf(form.workflow.getStep('b'))]).to.eql(['b', ['active']]);
  });

  it('a wf-before-step listener may send the user elsewhere', async () => {
    const form = await mountSteps(three);
    form.workflow.addEventListener('wf-before-step', (event) => {
      if (event.detail.to !== 'b') return;
      event.preventDefault();
      form.workflow.goTo('c');
    });
    await form.next();
    await form.waitForStep('c');
  });
});

describe('ending without a form', () => {
  const start = () =>
    mountSteps([step('a', input('Town', 'value="Bath"')), '<p slot="complete">All done</p>']);

  it('completes after wf-submit, and shows the complete slot in place of the steps', async () => {
    const form = await start();
    const ends = record(form.workflow, 'wf-complete');
    expect(form.visibleText()).not.to.contain('All done');
    await form.submit();
    expect([ends, form.visibleText(), form.focused()]).to.eql([
      [{ value: { town: 'Bath' } }],
      'All done',
      'All done',
    ]);
    form.workflow.complete();
    expect([await form.workflow.submit(), ends.length]).to.eql([false, 1]);
  });

  it('stays usable when wf-submit is cancelled', async () => {
    const form = await start();
    form.workflow.addEventListener('wf-submit', (event) => event.preventDefault(), { once: true });
    expect(await form.workflow.submit()).to.equal(false);
    await form.submit();
    expect(form.visibleText()).to.equal('All done');
  });

  it("makes a cancelled wf-submit's promise the sending, with no time-out", async () => {
    const form = await start();
    const send = slowCheck();
    form.workflow.timeout = 1;
    form.workflow.addEventListener('wf-submit', (event) => {
      event.preventDefault();
      event.detail.waitUntil(send());
    });
    await form.click('Submit');
    await form.click('Submit');
    expect([form.isBusy(), send.calls.length]).to.eql([true, 1]);
    send.calls[0].reject(new Error('Try later.'));
    await form.waitForText('Try later.');
    await form.click('Submit');
    send.calls[1].resolve('order-17');
    await form.waitForText('All done');
  });

  it('complete() aborts a check that is under way', async () => {
    const form = await start();
    const check = slowCheck();
    addCheck(form, 'a', check);
    await form.click('Submit');
    form.workflow.complete();
    expect([check.calls[0].given[0].signal.aborted, statesOf(form.workflow)]).to.eql([
      true,
      ['complete'],
    ]);
  });

  it('starts again after reset()', async () => {
    const form = await start();
    await form.fill('Town', 'York');
    await form.submit();
    form.workflow.reset();
    await frame();
    expect([form.openStep(), form.value('Town'), statesOf(form.workflow)]).to.eql([
      'a',
      'Bath',
      [],
    ]);
    expect(form.focused()).to.match(/^A\b/);
  });
});

describe('resetting', () => {
  const ways = {
    'reset()': (form) => form.workflow.reset(),
    "the form's reset()": (form) => form.root.reset(),
    "the form's reset button": (form) => form.click('Clear'),
    'a data-wf button': (form) => form.click('Again'),
  };
  async function mountFilled() {
    const first = step(
      'a',
      `${input('Town', 'value="Bath"')}${input('Road')}<label>Flat <input name="flat"></label>`,
    );
    const second = step('b', `${input('Name', 'required')}<button data-wf="reset">Again</button>`);
    const form = await mount(
      `<form>${workflow([first, second], `default-value='{"road":"High"}'`)}<button type="reset">Clear</button></form>`,
    );
    form.workflow.value = { town: 'York', road: 'Low', flat: '2' };
    await form.next();
    await form.submit();
    return form;
  }

  for (const [way, reset] of Object.entries(ways)) {
    it(`by ${way} restores defaults, clears errors and passes, and opens the first step`, async () => {
      const form = await mountFilled();
      const resets = record(form.workflow, 'wf-reset');
      await reset(form);
      await form.waitForStep('a');
      expect(form.workflow.value).to.eql({ town: 'Bath', road: 'High', flat: '', name: '' });
      expect([form.workflow.errors, resets.length, form.workflow.getField('town').valid]).to.eql([
        [],
        1,
        null,
      ]);
      expect(form.workflow.path.map(statesOf)).to.eql([['active'], []]);
    });
  }

  it("does nothing when the page cancels the form's reset", async () => {
    const form = await mountFilled();
    form.root.addEventListener('reset', (event) => event.preventDefault());
    await form.click('Clear');
    await frame();
    expect([form.openStep(), form.workflow.value.town]).to.eql(['b', 'York']);
  });

  it("keeps a value that is set just after the form's reset()", async () => {
    const form = await mountFilled();
    form.root.reset();
    form.workflow.value = { town: 'Leeds' };
    await form.waitForStep('a');
    expect(form.workflow.value).to.include({ town: 'Leeds', road: 'High' });
  });
});
