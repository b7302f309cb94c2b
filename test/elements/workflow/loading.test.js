import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import {
  addCheck,
  elementFrom,
  frame,
  input,
  mountSteps,
  pathOf,
  quickCheck,
  record,
  statesOf,
  step,
  workflow,
} from './helpers.js';

/** Elements in a template's document are not upgraded until they are put on the page. */
async function upgradeAfter(markup, prepare) {
  const form = await mount('<div></div>');
  const template = document.createElement('template');
  template.innerHTML = markup;
  const element = template.content.firstElementChild;
  prepare(element);
  form.root.append(element);
  await frame();
  return Object.assign(form, { workflow: element });
}

describe('properties set before an element upgrades', () => {
  it('are kept by a workflow, over its attributes', async () => {
    const markup = workflow(
      [step('a', input('Town') + input('Road')), step('b')],
      'next-label="Old"',
    );
    const form = await upgradeAfter(markup, (element) =>
      Object.assign(element, {
        value: { town: 'Bath' },
        defaultValue: { road: 'High Street' },
        current: 'b',
        nextLabel: 'Onward',
        steps: [{ name: 'c', component: 'p' }],
      }),
    );
    expect(form.workflow.value).to.eql({ town: 'Bath', road: 'High Street' });
    expect([pathOf(form.workflow), form.openStep()]).to.eql([['a', 'b', 'c'], 'b']);
    expect(form.buttons()).to.include('Onward');
  });

  it('are kept by steps, inputs, choices and options', async () => {
    const markup = workflow([
      '<wf-step><wf-input></wf-input><wf-choice><wf-option></wf-option></wf-choice></wf-step>',
      step('b'),
    ]);
    const form = await upgradeAfter(markup, (element) => {
      const set = (tag, properties) => Object.assign(element.querySelector(tag), properties);
      set('wf-step', { name: 'first', label: 'Address' });
      set('wf-input', { value: 'Bath', name: 'town', label: 'Town', validator: () => 'Too far.' });
      set('wf-choice', { value: ['x', 'z'], name: 'pick', multiple: true, options: ['y', 'z'] });
      set('wf-option', { value: 'x', label: 'Ex' });
    });
    expect(form.workflow.value).to.eql({ town: 'Bath', pick: ['x', 'z'] });
    await form.next();
    expect(form.workflow.errors).to.eql([{ step: 'first', name: 'town', message: 'Too far.' }]);
  });

  it('show errors that were set', async () => {
    const form = await upgradeAfter(workflow([step('a'), step('b', input('Town'))]), (element) => {
      element.errors = { town: 'Taken.' };
    });
    expect([form.openStep(), form.description('Town')]).to.eql(['b', 'Taken.']);
  });
});

describe("a setter given its attribute's form", () => {
  it('reads "" and true as on, and false, null and undefined as off', async () => {
    const { workflow: flow } = await mountSteps(step('a', input('Town')));
    const flags = [
      [flow, 'errorSummary'],
      [flow, 'disableUntilValid'],
      [flow.getStep('a'), 'optional'],
      [flow.getField('town'), 'required'],
    ];
    for (const [element, key] of flags) {
      const readings = ['', false, true, null, 'true', undefined].map((given) => {
        element[key] = given;
        return element[key];
      });
      expect(readings, key).to.eql([true, false, true, false, true, false]);
    }
  });

  it('reads JSON and numbers from strings', async () => {
    const form = await mountSteps(
      step('a', `${input('Town')}${input('Road')}<wf-choice name="pick"></wf-choice>`),
    );
    Object.assign(form.workflow.getField('pick'), {
      multiple: '',
      options: '["x","y"]',
      value: '["y"]',
    });
    Object.assign(form.workflow, {
      props: '{"a":1}',
      value: '{"town":"Bath"}',
      defaultValue: '{"road":"High"}',
      timeout: '50',
    });
    await frame();
    expect([form.workflow.props, form.workflow.timeout]).to.eql([{ a: 1 }, 50]);
    expect(form.workflow.value).to.eql({ town: 'Bath', road: 'High', pick: ['y'] });
  });

  it('goes back to the default when the attribute is removed', async () => {
    const { workflow: flow } = await mountSteps(
      step('a'),
      'timeout="5" layout="vertical" navigation="free"',
    );
    for (const name of flow.getAttributeNames()) flow.removeAttribute(name);
    expect([flow.timeout, flow.layout, flow.navigation]).to.eql([30000, 'accordion', 'linear']);
  });
});

describe('loading', () => {
  it('opens current, shows no errors, passes no step and fires no event', async () => {
    const form = await mount('<div></div>');
    const types = ['wf-change', 'wf-validate', 'wf-invalid', 'wf-before-step', 'wf-step-change'];
    const heard = types.map((type) => record(form.root, type));
    form.root.innerHTML = workflow(
      [step('a', input('Town', 'required')), step('b', input('Road', 'required'))],
      `current="b" value='{"town":"Bath"}'`,
    );
    await form.waitForStep('b');
    const flow = form.root.firstElementChild;
    expect([flow.errors, statesOf(flow.getStep('a')), heard.flat().length]).to.eql([[], [], 0]);
  });

  it('goes only as far as synchronous rules allow', async () => {
    const form = await mountSteps(
      [step('a'), step('b', input('Town', 'required')), step('c')],
      'current="c"',
    );
    expect([form.openStep(), form.workflow.errors]).to.eql(['b', []]);
  });

  it("doesn't go further by itself once the user has answered what held it back", async () => {
    const terms = input('Terms', 'type="checkbox" required') + input('Why', 'show-if="terms"');
    const form = await mountSteps([step('a', terms), step('b')], 'current="b"');
    await form.choose('Terms');
    expect(form.openStep()).to.equal('a');
  });

  it('moves one step at a Skip of the step that held it back', async () => {
    const form = await mountSteps(
      [step('a', input('Town', 'required'), 'optional'), step('b'), step('c')],
      'current="b"',
    );
    await form.click('Skip');
    expect(form.openStep()).to.equal('b');
  });

  it('leaves the checks of the steps it went past for Submit', async () => {
    const form = await mountSteps([step('a'), step('b')], 'current="b"');
    addCheck(form, 'a', quickCheck('Not verified.'));
    await form.submit();
    expect(form.openStep()).to.equal('a');
  });

  it('opens at the first server-rendered error, in preference to current', async () => {
    const form = await mountSteps(
      [
        step('a'),
        step('b', input('Town', 'error="Taken."')),
        step('c', input('Road', 'error="Shut."')),
      ],
      'current="c"',
    );
    expect([form.openStep(), form.description('Town'), form.focused()]).to.eql([
      'b',
      'Taken.',
      null,
    ]);
  });

  it('can be given its value and step before it is on the page', async () => {
    const form = await mount('<div></div>');
    const flow = elementFrom(workflow([step('a', input('Town', 'required')), step('b')]));
    flow.value = { town: 'Bath' };
    flow.current = 'b';
    form.root.append(flow);
    await form.waitForStep('b');
    expect(flow.value).to.eql({ town: 'Bath' });
  });
});
