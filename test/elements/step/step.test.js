import { defineCE, expect } from '@open-wc/testing';
import {
  addCheck,
  defineLitField,
  defineShadow,
  elementFrom,
  frame,
  input,
  mountInForm,
  mountSteps,
  part,
  pathOf,
  record,
  slowCheck,
  statesOf,
  step,
} from '../workflow/helpers.js';

describe("a step's name", () => {
  it('is given once, on joining', async () => {
    const { workflow } = await mountSteps('<wf-step></wf-step><wf-step></wf-step>');
    expect(pathOf(workflow)).to.eql(['step-1', 'step-2']);
    workflow.prepend(document.createElement('wf-step'));
    expect(pathOf(workflow)).to.eql(['step-3', 'step-1', 'step-2']);
    workflow.getStep('step-1').remove();
    expect(pathOf(workflow)).to.eql(['step-3', 'step-2']);
  });

  it("never takes one of the author's", async () => {
    const { workflow } = await mountSteps('<wf-step></wf-step><wf-step name="step-1"></wf-step>');
    expect(new Set(pathOf(workflow)).size).to.equal(2);
  });

  it('can change while it is open', async () => {
    const { workflow } = await mountSteps([step('a'), step('b')], 'current="b"');
    workflow.getStep('b').name = 'renamed';
    expect(workflow.current).to.equal('renamed');
  });
});

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  describe(`a step's header in the ${layout} layout`, () => {
    const start = (steps) => mountSteps(steps, `layout="${layout}" style="width: 700px"`);

    it('follows its label live, as text', async () => {
      const form = await start([step('a'), step('b')]);
      form.workflow.getStep('b').label = '<b>Bold</b>';
      await form.waitForText('<b>Bold</b>');
    });

    it("shows its component's label when it has none, and follows that too", async () => {
      const tag = customElements.getName(defineLitField('Town'));
      const form = await start([step('a'), `<wf-step><${tag} label="Address"></${tag}></wf-step>`]);
      expect(form.visibleText()).to.contain('Address');
      form.root.querySelector(tag).label = 'Delivery';
      await form.waitForText('Delivery');
    });

    it('falls back to its number', async () => {
      const form = await start([step('a'), '<wf-step></wf-step>']);
      expect(form.visibleText()).to.contain('Step 2');
    });

    it("shows the open step's icon and description", async () => {
      const form = await start([
        step('a', '<span slot="icon">★</span>', 'description="About you"'),
        step('b', '', 'description="Later"'),
      ]);
      expect(form.visibleText()).to.contain('★').and.contain('About you').and.not.contain('Later');
    });
  });
}

describe("a step's heading", () => {
  it('is at level 2, or heading-level', async () => {
    const { workflow } = await mountSteps([step('a'), step('b')]);
    const levels = () => workflow.path.map((element) => part(element, 'heading').ariaLevel);
    expect(levels()).to.eql(['2', '2']);
    workflow.setAttribute('heading-level', '3');
    await frame();
    expect(levels()).to.eql(['3', '3']);
  });

  it('takes the label of a plain custom element', async () => {
    const tag = defineCE(
      class extends HTMLElement {
        label = 'Payment';
      },
    );
    const form = await mountSteps(`<wf-step><${tag}></${tag}></wf-step>`);
    expect(form.visibleText()).to.contain('Payment');
  });
});

describe("a step's states", () => {
  it('go from active through busy and invalid to complete, and back to active', async () => {
    const form = await mountSteps([step('a'), step('b')]);
    const check = slowCheck();
    addCheck(form, 'a', check);
    const states = () => form.workflow.path.map(statesOf);
    expect(states()).to.eql([['active'], []]);
    await form.click('Next');
    expect(states()).to.eql([['active', 'busy'], []]);
    check.calls[0].resolve(false);
    await form.idle();
    expect(states()).to.eql([['active', 'invalid'], []]);
    await form.click('Next');
    check.calls[1].resolve();
    await form.idle();
    expect(states()).to.eql([['complete'], ['active']]);
    await form.back();
    expect(states()).to.eql([['active'], []]);
  });
});

describe('a disabled step', () => {
  it('is off the path, and gets its answers back when it returns', async () => {
    const form = await mountSteps([
      step('a'),
      step('b', input('Town', 'value="Bath"'), 'disabled'),
      step('c'),
    ]);
    expect([pathOf(form.workflow), form.workflow.value]).to.eql([['a', 'c'], {}]);
    expect(await form.workflow.goTo('b')).to.equal(false);
    await form.next();
    expect(form.openStep()).to.equal('c');
    form.workflow.getStep('b').disabled = false;
    await form.back();
    expect([form.openStep(), form.value('Town')]).to.eql(['b', 'Bath']);
  });
});

describe("a step's buttons", () => {
  it("take the workflow's labels, and the step's own next-label first", async () => {
    const form = await mountSteps(
      [step('a', '', 'next-label="Send code"'), step('b'), step('c')],
      'next-label="Onward" back-label="Return" submit-label="Join"',
    );
    for (const label of ['Send code', 'Onward', 'Return', 'Onward']) await form.click(label);
    form.workflow.submitLabel = 'Join now';
    await form.click('Join now');
    await form.waitForText('Thank you');
  });

  it('are replaced by the actions slot', async () => {
    const form = await mountInForm('<button slot="actions" data-wf="next"><b>Go on</b></button>');
    const submits = record(form.workflow, 'wf-submit');
    expect(form.buttons()).not.to.include('Next');
    await form.click('Go on');
    expect([form.openStep(), submits.length]).to.eql(['b', 0]);
  });

  it('can be any element with data-wf, in a shadow root or outside the steps', async () => {
    const tag = defineShadow('<a href="#away" data-wf="next">Go on</a>');
    const form = await mountSteps([
      step('a', `<${tag}></${tag}>`),
      step('b'),
      '<span data-wf="back">Return</span>',
    ]);
    await form.click('Go on');
    expect([form.openStep(), location.hash]).to.eql(['b', '']);
    await form.click('Return');
    expect(form.openStep()).to.equal('a');
  });

  it('submit from any step with data-wf="submit", if the whole path passes', async () => {
    const form = await mountSteps([
      step('a', '<button data-wf="submit">Finish</button>'),
      step('b'),
    ]);
    await form.click('Finish');
    await form.waitForText('Thank you');
  });

  it("are left alone when the page cancels the button's click", async () => {
    const form = await mountInForm('<button data-wf="next">Go on</button>');
    form.button('Go on').addEventListener('click', (event) => event.preventDefault());
    await form.click('Go on');
    expect(form.openStep()).to.equal('a');
  });

  it('do nothing while the author has disabled them', async () => {
    const form = await mountInForm('<button data-wf="next" disabled><b>Go on</b></button>');
    await form.click('Go on');
    expect(form.openStep()).to.equal('a');
  });

  it('work from the keyboard', async () => {
    const form = await mountSteps([step('a'), step('b')]);
    form.button('Next').focus();
    await form.press('Space');
    await form.waitForStep('b');
    form.button('Back').focus();
    await form.press('Enter');
    await form.waitForStep('a');
  });
});

describe('disable-until-valid', () => {
  for (const [whose, markup] of [
    ["the kit's", ''],
    ["the author's", '<button slot="actions" data-wf="next">Next</button>'],
  ]) {
    it(`keeps ${whose} Next aria-disabled while a rule fails, and a press shows why`, async () => {
      const form = await mountInForm(
        input('Email', 'type="email" required') + markup,
        'disable-until-valid',
      );
      const isHeld = () => form.button('Next').ariaDisabled === 'true';
      expect([isHeld(), form.workflow.errors]).to.eql([true, []]);
      await form.next();
      expect(form.description('Email')).to.equal('Enter an answer.');
      await form.type('ada');
      expect(isHeld()).to.equal(true);
      await form.type('@example.com');
      expect(isHeld()).to.equal(false);
    });
  }

  it('follows fields that arrive, values set by script, and its own removal', async () => {
    const form = await mountInForm('', 'disable-until-valid');
    const isHeld = async () => (await frame(), form.button('Next').ariaDisabled === 'true');
    expect(await isHeld()).to.equal(false);
    const field = form.workflow.getStep('a').appendChild(elementFrom(input('Town', 'required')));
    expect(await isHeld()).to.equal(true);
    field.value = 'Bath';
    expect(await isHeld()).to.equal(false);
    form.workflow.value = { town: '' };
    expect(await isHeld()).to.equal(true);
    form.workflow.disableUntilValid = false;
    expect(await isHeld()).to.equal(false);
  });

  it('follows a box that has no name', async () => {
    const form = await mountInForm(
      '<label><input type="checkbox" required> Agree</label>',
      'disable-until-valid',
    );
    await form.choose('Agree');
    expect(form.button('Next').ariaDisabled).to.equal(null);
  });
});

describe('error-summary', () => {
  const fields = `${input('Town', 'required')}<label>Road <input name="road" required></label>`;

  it('lists every error above the fields, and takes focus', async () => {
    const form = await mountInForm(fields, 'error-summary');
    await form.next();
    expect(form.focused()).to.equal(
      'There is a problem Town: Enter an answer. Road: Enter an answer.',
    );
    const list = part(form.workflow.getStep('a'), 'errors').getBoundingClientRect();
    expect(list.bottom).to.be.at.most(form.control('Town').getBoundingClientRect().top);
  });

  it('links each error to its field, and drops it once mended', async () => {
    const form = await mountInForm(fields, 'error-summary');
    await form.next();
    await form.click('Road: Enter an answer.');
    await form.type('High');
    expect([form.value('Road'), location.hash]).to.eql(['High', '']);
    expect(form.visibleText()).to.contain('Town: Enter').and.not.contain('Road: Enter');
  });

  it('takes no focus when a field is merely left', async () => {
    const form = await mountInForm(input('Email', 'type="email"') + input('Town'), 'error-summary');
    await form.fill('Email', 'ada');
    await form.press('Tab');
    expect(form.focused()).to.contain('Town');
    expect(form.description('Email')).to.contain('email address');
  });
});
