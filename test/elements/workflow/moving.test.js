import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mount } from '../../support/element.js';
import {
  addCheck,
  focusedElement,
  frame,
  input,
  mountInForm,
  mountSteps,
  part,
  quickCheck,
  record,
  statesOf,
  step,
  watchConsole,
  workflow,
} from './helpers.js';

const three = [step('a'), step('b'), step('c')];
const WIDE = 'style="width: 700px"';

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  describe(`moving in the ${layout} layout`, () => {
    const output = watchConsole();
    const start = (steps, more = '') => mountSteps(steps, `layout="${layout}" ${WIDE} ${more}`);
    const actions = (form) => form.buttons().filter((name) => /^(Back|Next|Submit)$/.test(name));

    it('draws Next, then Back and Next, then Back and Submit', async () => {
      const form = await start(three);
      expect(actions(form)).to.eql(['Next']);
      await form.next();
      expect(actions(form)).to.eql(['Back', 'Next']);
      await form.next();
      expect(actions(form)).to.eql(['Back', 'Submit']);
      expect(form.visibleText())
        .to.contain('Inside c')
        .and.not.match(/Inside [ab]/);
      expect(output.texts()).to.eql([]);
    });

    it('stops a jump to step 4 at step 2, whose required field is empty', async () => {
      const form = await start([
        step('a'),
        step('b', input('Town', 'required')),
        step('c'),
        step('d'),
      ]);
      await form.click('D');
      await form.waitForStep('b');
      expect(form.focused()).to.contain('Town');
      expect(form.description('Town')).to.equal('Enter an answer.');
    });

    it('opens an earlier step from its header without checking the open one', async () => {
      const form = await start([step('a'), step('b', input('Town', 'required'))]);
      await form.next();
      await form.click('A');
      expect(form.openStep()).to.equal('a');
      expect(form.workflow.errors).to.eql([]);
    });

    it('focuses the heading of a step that has only text', async () => {
      const form = await start(three);
      await form.next();
      expect(focusedElement().role).to.equal('heading');
      expect(form.focused()).to.match(/^B\b/);
    });

    it('scrolls the new heading into view after Next at the foot of a very tall step', async () => {
      const tall = '<div style="height: 3000px">Tall</div>';
      const form = await start([step('a', tall), step('b', tall)]);
      await form.next();
      const { top, bottom } = part(form.workflow.getStep('b'), 'heading').getBoundingClientRect();
      expect(top).to.be.at.least(-1);
      expect(bottom).to.be.at.most(innerHeight);
    });

    it('never lets Tab land in a closed step', async () => {
      const form = await mount(
        `<div><button>Before</button>${workflow(
          [step('a', input('One')), step('b', input('Two')), step('c', '<a href="#">Three</a>')],
          `layout="${layout}" ${WIDE} current="b"`,
        )}<button>After</button></div>`,
      );
      form.button('Before').focus();
      const stops = [];
      while (stops.at(-1) !== 'After' && stops.length < 15) {
        await form.press('Tab');
        stops.push(form.focused());
      }
      expect(stops.join('|'))
        .to.match(/Two.*Back.*Next.*After/)
        .and.not.match(/One|Three/);
    });
  });
}

describe('a narrow container', () => {
  for (const layout of ['horizontal', 'vertical']) {
    it(`turns the ${layout} list into a count and a bar, and back`, async () => {
      const form = await mountSteps(three, `layout="${layout}" style="width: 320px"`);
      await form.next();
      await form.waitForText('Step 2 of 3');
      const bar = form.workflow.shadowRoot.querySelector('progress');
      expect([bar.value, bar.max]).to.eql([2, 3]);
      form.workflow.style.width = '700px';
      await form.click('A');
      expect(form.openStep()).to.equal('a');
    });
  }
});

describe('changing the layout', () => {
  it('keeps the open step, the answers and the caret', async () => {
    const form = await mountSteps([step('a'), step('b', input('Town'))], WIDE);
    await form.next();
    await form.fill('Town', 'Ba');
    form.workflow.layout = 'vertical';
    await frame();
    await form.type('th');
    expect(form.workflow.value).to.eql({ town: 'Bath' });
  });
});

describe('the methods', () => {
  it('resolve to whether they got there', async () => {
    const { workflow: flow } = await mountSteps([
      step('a'),
      step('b', input('Town', 'required')),
      step('c'),
    ]);
    expect(await flow.back()).to.equal(false);
    expect(await flow.next()).to.equal(true);
    expect(await flow.next()).to.equal(false);
    expect(await flow.goTo('c')).to.equal(false);
    expect(await flow.submit()).to.equal(false);
    flow.value = { town: 'Bath' };
    expect(await flow.goTo('c')).to.equal(true);
    expect(await flow.back()).to.equal(true);
    expect(flow.current).to.equal('b');
    expect(await flow.submit()).to.equal(true);
  });

  it('validate() opens the first failing step, and stays put when all pass', async () => {
    const form = await mountSteps([
      step('a'),
      step('b', input('Town', 'required')),
      step('c', input('Road', 'required')),
    ]);
    expect(await form.workflow.validate()).to.equal(false);
    expect(form.openStep()).to.equal('b');
    form.workflow.value = { town: 'Bath', road: 'High Street' };
    expect(await form.workflow.validate()).to.equal(true);
    expect(form.openStep()).to.equal('b');
  });

  it('getStep() and getField() give the element or null', async () => {
    const { workflow: flow } = await mountSteps(
      step('a', `${input('Town')}<input name="user[age]"><wf-input><input name="road"></wf-input>`),
    );
    expect(flow.getStep('a').localName).to.equal('wf-step');
    const tags = ['town', 'user[age]', 'road'].map((name) => flow.getField(name).localName);
    expect(tags).to.eql(['wf-input', 'input', 'wf-input']);
    expect([flow.getStep('z'), flow.getField('z'), flow.getField('')]).to.eql([null, null, null]);
  });

  it('setting current is goTo, and it is not reflected', async () => {
    const form = await mountSteps([step('a'), step('b', input('Town', 'required')), step('c')]);
    form.workflow.current = 'c';
    await form.waitForStep('b');
    expect(form.workflow.current).to.equal('b');
    expect(form.workflow.getAttributeNames()).to.eql([]);
    form.workflow.setAttribute('current', 'a');
    await form.waitForStep('a');
  });

  it('a listener for a move may start the next one', async () => {
    const form = await mountSteps(three);
    form.workflow.addEventListener('wf-step-change', ({ detail }) => {
      if (detail.to === 'b') form.workflow.next();
    });
    await form.next();
    await form.waitForStep('c');
  });
});

describe('free navigation', () => {
  it('opens any step unchecked, while Submit still checks all', async () => {
    const form = await mountSteps(
      [step('a', input('Town', 'required')), step('b'), step('c')],
      'navigation="free"',
    );
    const submits = record(form.workflow, 'wf-submit');
    await form.click('C');
    expect(form.openStep()).to.equal('c');
    expect(statesOf(form.workflow.getStep('a'))).to.eql([]);
    await form.submit();
    expect([form.openStep(), submits.length]).to.eql(['a', 0]);
  });
});

describe('Enter', () => {
  for (const [kind, markup] of Object.entries({
    'a made field': input('Town'),
    'a bare field': '<label>Town <input name="town"></label>',
    'an unnamed field': '<label>Town <input></label>',
  })) {
    it(`is Next in ${kind}, and does not submit the form`, async () => {
      const form = await mountInForm(`${markup}<button>Send</button>`);
      const submits = record(form.workflow, 'wf-submit');
      await form.fill('Town', 'Bath');
      await form.press('Enter');
      await form.waitForStep('b');
      expect(submits.length).to.equal(0);
    });
  }

  it('is Submit on the last step', async () => {
    const form = await mountSteps(step('a', input('Town')));
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    await form.waitForText('Thank you');
  });

  it('is a new line in a textarea', async () => {
    const form = await mountInForm(input('Notes', 'type="textarea"'));
    await form.fill('Notes', 'One');
    await form.press('Enter');
    expect([form.openStep(), form.value('Notes')]).to.eql(['a', 'One\n']);
  });

  it('is left to a widget that claims it', async () => {
    const form = await mountInForm(input('Town'));
    form
      .control('Town')
      .addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    expect(form.openStep()).to.equal('a');
  });

  it('is still Next where the page stops keydown from bubbling', async () => {
    const form = await mountInForm(input('Town'));
    form.control('Town').addEventListener('keydown', (event) => event.stopPropagation());
    await form.fill('Town', 'Bath');
    await form.press('Enter');
    await form.waitForStep('b');
  });

  it('is one press while held on Next', async () => {
    const form = await mountSteps([step('a', input('Town', 'required')), step('b')]);
    const refusals = record(form.workflow, 'wf-invalid');
    form.button('Next').focus();
    for (let repeat = 0; repeat < 4; repeat++) await sendKeys({ down: 'Enter' });
    await sendKeys({ up: 'Enter' });
    expect(refusals.length).to.equal(1);
  });
});

describe('the pointer', () => {
  for (const [kind, markup] of Object.entries({
    made: input('Town', 'required'),
    bare: '<label>Town <input name="town" required></label>',
  })) {
    it(`moves on with one click on Next after a ${kind} field is corrected`, async () => {
      const form = await mountInForm(markup);
      await form.next();
      await form.fill('Town', 'Bath');
      await form.next();
      expect(form.openStep()).to.equal('b');
    });
  }

  it('moves on with one click when leaving the field shifts the button', async () => {
    const form = await mountInForm(`${input('Town')}<div id="note" style="height: 120px"></div>`);
    const moves = record(form.workflow, 'wf-step-change');
    await form.fill('Town', 'Bath');
    form
      .control('Town')
      .addEventListener('blur', () => form.root.querySelector('#note').remove(), { once: true });
    await form.next();
    expect(moves.map(({ to }) => to)).to.eql(['b']);
  });

  it('goes Back with one click from a field that has just been made invalid', async () => {
    const form = await mountSteps([step('a'), step('b', input('Email', 'type="email"'))]);
    const check = quickCheck();
    addCheck(form, 'b', check);
    await form.next();
    await form.fill('Email', 'ada');
    await form.back();
    expect([form.openStep(), form.workflow.errors, check.calls.length]).to.eql(['a', [], 0]);
  });
});

describe('focus', () => {
  it('is not taken on loading', async () => {
    const form = await mountSteps(three, 'current="b"');
    expect([form.openStep(), form.focused()]).to.eql(['b', null]);
  });

  it('stays in a field elsewhere on the page when a script moves on', async () => {
    const form = await mount(`<div><label>Search <input></label>${workflow(three)}</div>`);
    await form.fill('Search', 'a');
    await form.workflow.next();
    expect([form.openStep(), form.focused()]).to.eql(['b', 'Search']);
  });
});
