import { expect } from '@open-wc/testing';
import { mountFields, mountSteps } from '../branching/helpers.js';

/** Any new field makes the kit look at all of them again. */
async function rescan(form) {
  form.find('wf-step').append(document.createElement('hr'));
  await form.idle();
}

function wrap(control) {
  const wrapper = document.createElement('div');
  control.replaceWith(wrapper);
  wrapper.append(control);
  return wrapper;
}

describe('when a script or the browser changes what the kit has made', () => {
  it('a password that the page reveals stays revealed', async () => {
    const form = await mountFields('<wf-input name="key" type="password" label="Key"></wf-input>');
    await form.fill('Key', 'secret');
    form.control('Key').type = 'text';
    await rescan(form);
    expect(form.control('Key').type).to.equal('text');
  });

  for (const [kind, markup, answer] of [
    ['input', '<wf-input name="it" label="It"></wf-input>', (form) => form.fill('It', '7')],
    [
      'number box',
      '<wf-input name="it" label="It" type="number"></wf-input>',
      (form) => form.fill('It', '7'),
    ],
    [
      'select',
      `<wf-choice name="it" label="It" appearance="select" options="[7]"></wf-choice>`,
      (form) => form.select('It', '7'),
    ],
    [
      'radio',
      '<wf-choice name="it"><wf-option value="7">It</wf-option></wf-choice>',
      (form) => form.choose('It'),
    ],
  ]) {
    it(`a wrapped ${kind} stays in its wrapper, and is answered and posted`, async () => {
      const form = await mountFields(markup);
      const control = form.control('It');
      const wrapper = wrap(control);
      await rescan(form);
      expect(control.parentNode === wrapper).to.equal(true);
      await answer(form);
      expect(form.data()).to.eql(['it=7']);
    });

    it(`the page's own disabled on a ${kind} is never undone`, async () => {
      const form = await mountFields(markup);
      const control = form.control('It');
      control.disabled = true;
      await rescan(form);
      expect(control.disabled).to.equal(true);
    });
  }

  it("a widget's own controls beside an input don't take its place", async () => {
    const form = await mountFields('<wf-input name="phone" label="Phone"></wf-input>');
    await form.fill('Phone', '555');
    const extras = '<input type="search"><input type="hidden" name="country" value="us">';
    wrap(form.control('Phone')).insertAdjacentHTML('afterbegin', extras);
    await form.idle();
    expect(form.workflow.value).to.eql({ country: 'us', phone: '555' });
    expect(form.find('wf-input').value).to.equal('555');
  });

  it('a wrapped input goes when its type calls for another control', async () => {
    const form = await mountFields('<wf-input name="note" label="Note" value="Hi"></wf-input>');
    wrap(form.control('Note'));
    form.find('wf-input').type = 'textarea';
    await form.idle();
    expect(form.data()).to.eql(['note=Hi']);
  });

  it("a limit set on the control stands until the field's own changes", async () => {
    const form = await mountFields(
      '<wf-input name="to" type="date" label="To" min="2030-01-01"></wf-input>',
    );
    const control = form.control('To');
    control.min = '2030-06-01';
    await rescan(form);
    expect(control.min).to.equal('2030-06-01');
    form.find('wf-input').min = '2031-01-01';
    await form.idle();
    expect(control.min).to.equal('2031-01-01');
  });

  it('a translated label stays translated until the page sets another', async () => {
    const form = await mountFields('<wf-input name="name" label="Name"></wf-input>');
    form.find('label').innerHTML = '<font>Nom</font>';
    await rescan(form);
    expect(form.find('label').textContent).to.equal('Nom');
    form.find('wf-input').label = 'Surname';
    await form.idle();
    expect(form.find('label').textContent).to.equal('Surname');
  });
});

describe('a click that the page stops on its way', () => {
  for (const type of ['submit', 'button']) {
    it(`still moves one step with a button of type ${type}, and sends nothing`, async () => {
      const form = await mountSteps(`
        <wf-step name="one"><p><button type="${type}" data-wf="next">Go on</button></p></wf-step>
        <wf-step name="two"></wf-step><wf-step name="three"></wf-step>`);
      form.find('p').addEventListener('click', (event) => event.stopPropagation());
      await form.click('Go on');
      await form.waitForStep('two');
      expect(form.sent).to.eql([]);
    });
  }
});

describe('what the page hides', () => {
  it('is off the path if it is a step', async () => {
    const form = await mountSteps(`
      <wf-step name="one"></wf-step>
      <wf-step name="two" hidden><wf-input name="extra" required></wf-input></wf-step>
      <wf-step name="three"></wf-step>`);
    await form.next();
    expect(form.workflow.current).to.equal('three');
    form.find('[name=two]').hidden = false;
    expect(form.path()).to.eql(['one', 'two', 'three']);
  });

  it('leaves a select if it is a group of options', async () => {
    const form = await mountFields(`
      <input name="more" aria-label="More">
      <wf-choice name="size" label="Size" appearance="select">
        <wf-option>S</wf-option><wf-group show-if="more"><wf-option>XL</wf-option></wf-group>
      </wf-choice>`);
    const offered = () => [...form.control('Size').options].map(({ value }) => value);
    expect(offered()).to.eql(['', 'S']);
    await form.fill('More', 'yes');
    expect(offered()).to.eql(['', 'S', 'XL']);
  });
});
