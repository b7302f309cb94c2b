import { expect } from '@open-wc/testing';
import { mountSteps, watchConsole } from '../branching/helpers.js';

const step = (name) =>
  `<wf-step name="${name}" label="${name}"><wf-input name="${name}" label="In ${name}"></wf-input></wf-step>`;
const STEPS = ['Ant', 'Bee', 'Cat', 'Dog'].map(step).join('');
const NAME = /Ant|Bee|Cat|Dog/g;
const readingOrder = (form) => [...new Set(form.visibleText().match(NAME))];

describe('order', () => {
  const logged = watchConsole();

  it('puts the named steps first and the rest after, without moving a node', async () => {
    const form = await mountSteps(STEPS, 'order="Cat Ant"');
    expect(form.path()).to.eql(['Cat', 'Ant', 'Bee', 'Dog']);
    expect(form.openStep()).to.equal('Cat');
    await form.next();
    expect(form.openStep()).to.equal('Ant');
    expect([...form.workflow.children].map(({ name }) => name)).to.eql([
      'Ant',
      'Bee',
      'Cat',
      'Dog',
    ]);
  });

  for (const layout of ['accordion', 'horizontal', 'vertical']) {
    it(`is the reading order in the ${layout} layout`, async () => {
      const form = await mountSteps(
        STEPS,
        `order="Dog Bee" layout="${layout}" style="width: 760px"`,
      );
      expect(readingOrder(form)).to.eql(['Dog', 'Bee', 'Ant', 'Cat']);
    });
  }

  it('is the Tab order, in both directions', async () => {
    const form = await mountSteps(STEPS, 'order="Dog Bee"');
    form.control('In Dog').focus();
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await form.press(key);
      stops.push(form.focused()?.split(' ')[0]);
    }
    expect(stops).to.eql(['Next', 'Bee', 'Ant', 'Cat', 'Ant', 'Bee']);
  });

  it('can change or go while the user is in a step, which stays open with its text', async () => {
    const form = await mountSteps(STEPS);
    await form.fill('In Ant', 'a');
    form.workflow.setAttribute('order', 'Ant Dog');
    await form.idle();
    expect(readingOrder(form)).to.eql(['Ant', 'Dog', 'Bee', 'Cat']);
    await form.type('b');
    form.workflow.removeAttribute('order');
    await form.idle();
    expect(readingOrder(form)).to.eql(['Ant', 'Bee', 'Cat', 'Dog']);
    expect(form.value('In Ant')).to.equal('ab');
  });

  it('orders steps that each have a wrapper, and leaves other content in its place', async () => {
    const form = await mountSteps(
      `<p>Top</p><div>${step('Ant')}</div><div>${step('Bee')}</div><p>Foot</p>`,
      'order="Bee Ant"',
    );
    expect(form.visibleText()).to.match(/^Top 1 Bee.*2 Ant Foot$/);
  });

  it('warns of a name that no step has, and orders the others', async () => {
    const form = await mountSteps(STEPS, 'order=" Elk  Dog Dog "');
    expect(form.path()).to.eql(['Dog', 'Ant', 'Bee', 'Cat']);
    expect(logged.warnings.join()).to.contain('"Elk"');
  });
});
