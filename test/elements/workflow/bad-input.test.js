import { expect } from '@open-wc/testing';
import { mount, until } from '../../support/element.js';
import {
  elementFrom,
  frame,
  input,
  mountInForm,
  mountSteps,
  step,
  watchConsole,
} from './helpers.js';

describe("an author's mistake", () => {
  const output = watchConsole();

  async function expectReport(element, pattern) {
    await until(() => output.lines.length, 'a console message');
    expect(output.texts().length).to.equal(1);
    expect(output.texts()[0]).to.match(pattern);
    expect(output.lines[0].element === element).to.equal(true);
  }

  it('a step outside a workflow is reported, and its content shows', async () => {
    const form = await mount(step('a', input('Town')));
    await expectReport(form.root, /<wf-step name="a">.*inside a <wf-workflow>/);
    await form.fill('Town', 'Bath');
    expect(form.root.querySelector('wf-input').value).to.equal('Bath');
  });

  it('an unknown type is reported, and gives a text box', async () => {
    const form = await mountInForm(input('Town', 'type="select"'));
    await expectReport(form.workflow.getField('town'), /unknown type "select".*<wf-choice>/);
    expect(form.control('Town').type).to.equal('text');
  });

  it('a native option straight inside a choice is reported', async () => {
    const form = await mountInForm('<wf-choice name="size"><option>S</option></wf-choice>');
    await expectReport(form.root.querySelector('wf-choice'), /Use <wf-option>/);
  });

  it('a step directly inside a step is reported', async () => {
    const form = await mountSteps([step('a', step('x')), step('b')]);
    await expectReport(form.root.querySelector('[name=x]'), /inside a <wf-workflow>/);
    await form.next();
    expect(form.openStep()).to.equal('b');
  });

  it('a duplicate step name is reported, and both steps are still asked', async () => {
    const form = await mountSteps([step('a'), step('a', input('Town', 'required')), step('c')]);
    await expectReport(form.root.children[1], /name="a".*Give each step its own/);
    await form.next();
    await form.next();
    await form.fill('Town', 'Bath');
    await form.next();
    expect(form.openStep()).to.equal('c');
  });

  it('an unknown goTo name is reported with the names that there are', async () => {
    const form = await mountSteps([step('a'), step('b')]);
    expect(await form.workflow.goTo('z')).to.equal(false);
    await expectReport(form.workflow, /"z".*a, b/);
    await form.next();
    expect(form.openStep()).to.equal('b');
  });

  it('an unknown current is reported, and the first step opens', async () => {
    const form = await mountSteps([step('a'), step('b')], 'current="z"');
    await expectReport(form.workflow, /"z".*a, b/);
    expect(form.openStep()).to.equal('a');
  });

  it('an unknown layout is reported, and gives the accordion', async () => {
    const form = await mountSteps([step('a'), step('b')], 'layout="tabs"');
    await expectReport(form.workflow, /"tabs".*accordion, horizontal, vertical or progress/);
    await form.click('B');
    await form.waitForStep('b');
  });

  it('an unknown navigation is reported, and stays linear', async () => {
    const form = await mountSteps(
      [step('a', input('Town', 'required')), step('b')],
      'navigation="any"',
    );
    expect(await form.workflow.goTo('b')).to.equal(false);
    expect(output.texts().join()).to.match(/"any".*linear or free/);
  });

  it('an unknown validator is reported, and fails its field', async () => {
    const form = await mountInForm(input('Town', 'validator="nowhere"'));
    await form.fill('Town', 'Bath');
    await form.next();
    await expectReport(form.workflow.getField('town'), /"nowhere".*defineValidator/);
    expect([form.openStep(), form.workflow.getField('town').valid]).to.eql(['a', false]);
  });

  it('an unknown data-wf is reported, and submits nothing', async () => {
    const form = await mountInForm('<button data-wf="forward">On</button>');
    await form.click('On');
    await expectReport(form.button('On'), /"forward".*next, back/);
    expect(form.openStep()).to.equal('a');
  });

  it('props that are no JSON are reported', async () => {
    const form = await mountSteps([step('a'), step('b')], 'props="{role: 1}"');
    await expectReport(form.workflow, /props needs valid JSON/);
    expect(await form.workflow.next()).to.equal(true);
  });

  it('steps that are no array are reported', async () => {
    const form = await mountSteps([step('a'), step('b')]);
    form.workflow.steps = { label: 'One' };
    await expectReport(form.workflow, /array/);
    expect(await form.workflow.next()).to.equal(true);
  });

  it('a step that is put in a workflow just after it is connected is not reported', async () => {
    const form = await mount('<div><wf-workflow></wf-workflow></div>');
    const loose = form.root.appendChild(elementFrom(step('a')));
    form.workflow.append(loose);
    await form.waitForStep('a');
    await frame();
    expect(output.texts()).to.eql([]);
  });
});
