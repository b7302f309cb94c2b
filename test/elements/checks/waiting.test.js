import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import {
  addCheck,
  clickAt,
  middleOf,
  defineShadow,
  frame,
  input,
  mountInForm,
  mountSteps,
  part,
  quickCheck,
  record,
  slowCheck,
  statesOf,
  step,
  watchConsole,
} from '../workflow/helpers.js';

describe('waiting for checks', () => {
  const output = watchConsole();

  it('runs two together, waits for both, and stays when the slower fails', async () => {
    const form = await mountInForm('');
    const check = slowCheck();
    addCheck(form, 'a', check);
    addCheck(form, 'a', check);
    await form.click('Next');
    check.calls[0].resolve(true);
    await frame();
    expect([form.openStep(), form.isBusy()]).to.eql(['a', true]);
    check.calls[1].resolve('No room.');
    await form.idle();
    expect([form.openStep(), form.workflow.errors]).to.eql([
      'a',
      [{ step: 'a', name: null, message: 'No room.' }],
    ]);
    expect(part(form.workflow.getStep('a'), 'errors').role).to.equal('alert');
  });

  it('shows the messages of all that fail', async () => {
    const form = await mountInForm('');
    addCheck(form, 'a', () => 'No room.');
    addCheck(form, 'a', () => 'No bed.');
    await form.next();
    expect(form.visibleText()).to.contain('No room. No bed.');
  });

  it('makes one check and one move of five presses of Next', async () => {
    const form = await mountSteps([step('a'), step('b'), step('c')]);
    const check = slowCheck();
    addCheck(form, 'a', check);
    const moves = record(form.workflow, 'wf-step-change');
    for (let press = 0; press < 5; press++) await form.click('Next');
    check.calls[0].resolve();
    await form.idle();
    expect([check.calls.length, moves.map(({ to }) => to)]).to.eql([1, ['b']]);
  });

  it('makes one move of five calls in one tick', async () => {
    const { workflow } = await mountSteps([step('a'), step('b'), step('c')]);
    const results = await Promise.all([
      workflow.next(),
      workflow.next(),
      workflow.goTo('c'),
      workflow.submit(),
      workflow.next(),
    ]);
    expect([results, workflow.current]).to.eql([[true, false, false, false, false], 'b']);
  });

  const exits = {
    Back: (form) => form.click('Back'),
    'an earlier header': (form) => form.click('A'),
    'reset()': (form) => form.workflow.reset(),
  };
  for (const [exit, leave] of Object.entries(exits)) {
    it(`is aborted by ${exit}, which voids the result`, async () => {
      const form = await mountSteps([step('a'), step('b'), step('c')], 'current="b"');
      const check = slowCheck();
      addCheck(form, 'b', check);
      const moving = form.workflow.next();
      await until(() => form.isBusy());
      await leave(form);
      expect([await moving, check.calls[0].given[0].signal.aborted]).to.eql([false, true]);
      check.calls[0].reject(new Error('Too late.'));
      await frame();
      expect([form.openStep(), form.isBusy(), form.workflow.errors, output.texts()]).to.eql([
        'a',
        false,
        [],
        [],
      ]);
    });
  }

  it('takes no verdict from a voided check for the one that follows it', async () => {
    const form = await mountInForm(input('Town'));
    const check = slowCheck();
    addCheck(form, 'a', check);
    await form.click('Next');
    await form.fill('Town', 'York');
    await form.press('Enter');
    check.calls[0].resolve(true);
    await frame();
    expect([form.openStep(), form.isBusy(), check.calls[1].given[0].value]).to.eql([
      'a',
      true,
      { town: 'York' },
    ]);
  });

  it('is aborted when the workflow leaves the page', async () => {
    const form = await mountInForm('');
    addCheck(form, 'a', slowCheck());
    const moving = form.workflow.next();
    await until(() => form.isBusy());
    form.workflow.remove();
    expect(await moving).to.equal(false);
  });

  it('lets a check write an answer without voiding itself', async () => {
    const form = await mountInForm(`${input('Town')}<input type="hidden" name="token">`);
    const check = quickCheck();
    addCheck(form, 'a', async () => {
      await frame();
      form.workflow.value = { town: 'Bath', token: 'abc' };
      return check();
    });
    await form.next();
    expect([form.openStep(), await form.workflow.validate(), check.calls.length]).to.eql([
      'b',
      true,
      1,
    ]);
  });

  it('keeps focus on Next when a check of the step fails', async () => {
    const form = await mountInForm('');
    addCheck(form, 'a', () => 'No room.');
    form.button('Next').focus();
    await form.press('Enter');
    await form.waitForText('No room.');
    expect(form.focused()).to.equal('Next');
  });
});

describe('which checks a step has', () => {
  const output = watchConsole();

  it('validate() of any element in it, however deep, called on that element with all answers', async () => {
    const tag = defineShadow('<div><span></span></div>');
    const form = await mountSteps([
      step('a', `<div><${tag}></${tag}></div>`),
      step('b', input('Town', 'value="Bath"')),
    ]);
    const host = form.root.querySelector(tag);
    const calls = [];
    function validate({ value, signal }) {
      calls.push([this.localName, value, signal.aborted]);
    }
    host.validate = host.shadowRoot.querySelector('span').validate = validate;
    await form.next();
    expect(calls).to.eql([
      [tag, { town: 'Bath' }, false],
      ['span', { town: 'Bath' }, false],
    ]);
  });

  it('none that is off the path', async () => {
    const form = await mountInForm('<wf-group show-if="false"><div></div></wf-group>');
    form.root.querySelector('wf-group > div').validate = () => false;
    expect(await form.workflow.next()).to.equal(true);
  });

  it('wf-validate, which names the step and gives all answers', async () => {
    const form = await mountInForm(input('Town', 'value="Bath"'));
    const asked = record(form.workflow.getStep('a'), 'wf-validate');
    await form.next();
    expect(asked.map(({ step: name, value }) => [name, value])).to.eql([['a', { town: 'Bath' }]]);
  });

  it('not a waitUntil that comes too late, of which the author is told', async () => {
    const form = await mountInForm('');
    const asked = record(form.workflow, 'wf-validate');
    await form.next();
    try {
      asked[0].waitUntil(Promise.resolve(false));
    } catch (error) {
      console.error(error);
    }
    expect(output.texts().join()).to.contain('waitUntil');
  });
});

describe('a pass', () => {
  /** Passes steps a and b, and gives how often each one's check has run. */
  async function mountPassed() {
    const form = await mountSteps([
      step('a', input('Phone')),
      step('b', input('Code')),
      step('c', input('Name')),
    ]);
    const checks = [quickCheck(), quickCheck()];
    addCheck(form, 'a', checks[0]);
    addCheck(form, 'b', checks[1]);
    await form.next();
    await form.next();
    return Object.assign(form, { runs: () => checks.map(({ calls }) => calls.length) });
  }

  const outcomes = {
    'stands at Submit when nothing has changed': [() => {}, [1, 1]],
    'stands when a later answer changes': [(form) => form.fill('Name', 'Ada'), [1, 1]],
    'lapses when its own answer changes': [(form) => (form.workflow.value = { code: '1' }), [1, 2]],
    'lapses when an earlier answer changes': [
      (form) => (form.workflow.value = { phone: '1' }),
      [2, 2],
    ],
    'lapses when an earlier answer changes with no event': [
      (form) => (form.root.querySelector('input').value = '1'),
      [2, 2],
    ],
    "lapses when a field's own setter changes it": [
      (form) => (form.workflow.getField('code').value = '1'),
      [1, 2],
    ],
    'lapses when its step is reopened, while later ones stand': [(form) => form.click('A'), [2, 1]],
  };
  for (const [behaviour, [act, runs]] of Object.entries(outcomes)) {
    it(behaviour, async () => {
      const form = await mountPassed();
      await act(form);
      expect(await form.workflow.submit()).to.equal(true);
      expect(form.runs()).to.eql(runs);
    });
  }

  it('does not let a changed phone number keep its verification on a jump', async () => {
    const form = await mountPassed();
    await form.click('A');
    await form.fill('Phone', '555');
    expect(statesOf(form.workflow.getStep('b'))).to.eql([]);
    await form.click('C');
    expect([form.openStep(), form.runs()]).to.eql(['c', [2, 2]]);
  });

  it('does not spare a step from Next', async () => {
    const form = await mountPassed();
    await form.click('A');
    await form.workflow.validate();
    await form.next();
    expect(form.runs()).to.eql([3, 1]);
  });

  it('does not spare a step from its synchronous rules', async () => {
    const form = await mountPassed();
    form.workflow.getField('phone').required = true;
    await form.submit();
    expect([form.openStep(), form.focused()]).to.eql(['a', 'Phone']);
  });

  it('is not given for a phone number that a script changed during the check', async () => {
    const form = await mountSteps(
      [step('a', input('Phone', 'value="111"')), step('b'), step('c')],
      'current="b"',
    );
    const check = slowCheck();
    addCheck(form, 'b', check);
    await form.click('Next');
    form.workflow.value = { phone: '222' };
    check.calls[0].resolve(true);
    await frame();
    form.workflow.submit();
    await frame();
    expect(check.calls.map(({ given }) => given[0].value.phone)).to.eql(['111', '222']);
  });
});

describe('an edit that the workflow cannot read', () => {
  const editors = {
    'a closed shadow root': () => {
      const tag = defineShadow('<input style="width: 100%">', 'closed');
      return `<${tag} id="editor" style="display: block"></${tag}>`;
    },
    'editable text': () => '<div id="editor" contenteditable>Text</div>',
  };
  for (const [editor, markup] of Object.entries(editors)) {
    it(`in ${editor} still voids the check`, async () => {
      const form = await mountInForm(markup());
      const check = slowCheck();
      addCheck(form, 'a', check);
      await form.click('Next');
      await clickAt(middleOf(form.root.querySelector('#editor')));
      await form.type('1');
      expect(check.calls[0].given[0].signal.aborted).to.equal(true);
    });
  }
});

describe('a Next that the page starts from an edit', () => {
  for (const type of ['input', 'wf-change']) {
    it(`is not voided by that same edit, heard as ${type}`, async () => {
      const form = await mountInForm(input('Code'));
      addCheck(form, 'a', frame);
      const target = type === 'input' ? form.control('Code') : form.workflow;
      target.addEventListener(type, () => form.workflow.next());
      await form.fill('Code', '1');
      await form.waitForStep('b');
    });
  }
});
