import { defineCE, expect } from '@open-wc/testing';
import {
  defineLitField,
  elementFrom,
  frame,
  input,
  mountSteps,
  pathOf,
  slowCheck,
  statesOf,
  step,
  watchConsole,
} from './helpers.js';

const text = (words) => () => elementFrom(`<p>${words}</p>`);
const last = { name: 'last', label: 'Last', component: text('The end') };

async function mountData(steps, attributes) {
  const form = await mountSteps([], attributes);
  form.workflow.steps = steps;
  await frame();
  return form;
}

describe('the steps array', () => {
  const output = watchConsole();
  const kinds = {
    'a tag name': (Component) => customElements.getName(Component),
    'a class': (Component) => Component,
    'an element': (Component) => new Component(),
    'a function': (Component) => () => new Component(),
  };
  for (const [kind, componentFor] of Object.entries(kinds)) {
    it(`takes ${kind} as a component, and counts the inputs in its shadow root`, async () => {
      const component = componentFor(defineLitField('Phone'));
      const form = await mountData([
        { display: 'Verify Phone', component, props: { greeting: 'Hello' } },
        last,
      ]);
      expect(form.visibleText()).to.contain('Verify Phone').and.contain('Hello');
      await form.next();
      expect([form.openStep(), form.focused()]).to.eql(['step-1', 'Phone']);
      await form.type('555');
      await form.next();
      expect([form.openStep(), form.workflow.value]).to.eql(['last', { phone: '555' }]);
      expect(output.texts()).to.eql([]);
    });
  }

  it("waits for the component's validate(): a rejection shows, a resolution opens the next step", async () => {
    const Component = defineLitField('Code');
    const check = (Component.prototype.validate = slowCheck());
    const form = await mountData([{ name: 'code', display: 'Verify', component: Component }, last]);
    await form.fill('Code', '1');
    await form.click('Next');
    expect(statesOf(form.workflow.getStep('code'))).to.eql(['active', 'busy']);
    check.calls[0].reject(new Error('Wrong code.'));
    await form.waitForText('Wrong code.');
    await form.click('Next');
    check.calls[1].resolve();
    await form.waitForStep('last');
    expect(form.hasField('Code')).to.equal(false);
    expect(form.visibleText()).not.to.contain('Wrong code.');
    expect(statesOf(form.workflow.getStep('code'))).to.eql(['complete']);
  });

  it("merges the workflow's props with each entry's, live, and submits none", async () => {
    const element = new (defineLitField('Town'))();
    const form = await mountData(
      [{ component: element, props: { b: 2 } }],
      `props='{"a":1,"b":1}'`,
    );
    expect(element.props).to.eql({ a: 1, b: 2 });
    form.workflow.props = { a: 3 };
    await frame();
    expect([element.props, form.workflow.value]).to.eql([{ a: 3, b: 2 }, { town: '' }]);
  });

  it('gives a function the merged props', async () => {
    const component = ({ a, b }) => elementFrom(`<p>${a} and ${b}</p>`);
    const form = await mountData([{ component, props: { b: 'two' } }], `props='{"a":"one"}'`);
    expect(form.visibleText()).to.contain('one and two');
  });

  it('keeps the steps whose name stays, with their state, when reassigned', async () => {
    const town = { name: 'town', label: 'Town', component: defineLitField('Town') };
    const form = await mountData([town, { name: 'gone', component: text('Gone') }, last]);
    await form.fill('Town', 'Bath');
    await form.workflow.goTo('last');
    form.workflow.steps = [
      { ...town, label: 'City' },
      { name: 'new', component: text('New') },
      { ...last },
    ];
    await frame();
    expect(pathOf(form.workflow)).to.eql(['town', 'new', 'last']);
    expect([form.openStep(), form.workflow.value]).to.eql(['last', { town: 'Bath' }]);
    expect(statesOf(form.workflow.getStep('town'))).to.eql(['complete']);
    expect(form.visibleText()).to.contain('City');
  });

  it('keeps the caret when an equal array is assigned', async () => {
    const make = () => [
      { label: 'Town', component: () => elementFrom(input('Town')) },
      { ...last },
    ];
    const form = await mountData(make());
    await form.fill('Town', 'Ba');
    form.workflow.steps = make();
    await frame();
    await form.type('th');
    expect(form.workflow.value).to.eql({ town: 'Bath' });
  });

  it('takes in an entry that is pushed before the same array is assigned again', async () => {
    const steps = [{ name: 'first', component: text('First') }];
    const form = await mountData(steps);
    steps.push(last);
    form.workflow.steps = steps;
    expect(pathOf(form.workflow)).to.eql(['first', 'last']);
  });

  it('follows showIf as an expression or a function', async () => {
    const form = await mountData([
      { name: 'town', component: defineLitField('Town') },
      { name: 'baths', component: text('Baths'), showIf: "town == 'Bath'" },
      { name: 'long', component: text('Long'), showIf: ({ town }) => town?.length > 4 },
    ]);
    await form.fill('Town', 'Bath');
    expect(pathOf(form.workflow)).to.eql(['town', 'baths']);
    await form.type('gate');
    expect(pathOf(form.workflow)).to.eql(['town', 'long']);
  });

  it('comes after steps in the markup, and can be emptied', async () => {
    const form = await mountSteps(step('a'));
    form.workflow.steps = [last];
    expect(await form.workflow.goTo('last')).to.equal(true);
    form.workflow.steps = [];
    await form.waitForStep('a');
  });

  it("does not pass a Lit component's required field that has yet to be drawn", async () => {
    const form = await mountSteps([]);
    form.workflow.steps = [{ name: 'town', component: defineLitField('Town') }, last];
    expect(await form.workflow.next()).to.equal(false);
  });

  const throwing = () => {
    throw new Error('Broken');
  };
  const unusable = {
    'no component': { label: 'Bad' },
    'a number': { component: 7 },
    'a plain object': { component: {} },
    'an illegal tag': { component: 'not a tag' },
    'an unknown tag': { component: 'verifyphone' },
    'a function that gives nothing': { component: () => {} },
    'a function that throws': { component: throwing },
    'a class that is no element': { component: class {} },
    null: null,
  };
  for (const [kind, entry] of Object.entries(unusable)) {
    it(`reports an entry with ${kind}, and keeps the rest working`, async () => {
      const form = await mountData([{ name: 'first', component: text('First') }, entry, last]);
      expect(output.texts().join()).to.match(/steps\[1].*Give it a tag name/);
      expect(output.lines[0].element === form.workflow).to.equal(true);
      await form.next();
      expect(form.openStep()).to.equal('last');
    });
  }

  it('does not pass a component until it is defined', async () => {
    const form = await mountData([{ name: 'slow', component: 'slow-to-load' }, last]);
    await form.next();
    expect(form.openStep()).to.equal('slow');
    expect(output.texts()[0]).to.contain('<slow-to-load> is not defined');
    customElements.define('slow-to-load', class extends defineLitField('Town') {});
    await form.fill('Town', 'Bath');
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('gives props to a component before it is connected', async () => {
    let seen;
    const tag = defineCE(
      class extends HTMLElement {
        connectedCallback() {
          seen = this.props;
        }
      },
    );
    await mountData([{ component: tag, props: { a: 1 } }]);
    expect(seen).to.eql({ a: 1 });
  });
});

describe('a component that the steps array uses twice', () => {
  it('is two steps, each with its own props', async () => {
    const component = defineLitField('Town');
    const form = await mountData(
      ['Home', 'Work'].map((greeting) => ({ component, props: { greeting } })),
    );
    await form.fill('Town', 'Bath');
    await form.next();
    expect([form.visibleText().includes('Work'), form.value('Town')]).to.eql([true, '']);
  });
});
