import { expect } from '@open-wc/testing';
import { mountFields, mountSteps, record } from './helpers.js';

const GIFT = '<label><input type="checkbox" name="gift">Gift</label>';

describe('whatever is off the path', () => {
  for (const [kind, markup] of Object.entries({
    field: '<wf-input name="note" label="Note" required show-if="gift"></wf-input>',
    'wrapped control':
      '<wf-input show-if="gift"><label>Note <input name="note" required></label></wf-input>',
    'control in a group':
      '<wf-group show-if="gift"><label>Note <textarea name="note" required></textarea></label></wf-group>',
    'number field':
      '<wf-input name="note" type="number" label="Note" required show-if="gift"></wf-input>',
  })) {
    it(`is hidden, unchecked and unsent, and keeps its text: a ${kind}`, async () => {
      const form = await mountFields(GIFT + markup);
      expect(form.hasField('Note')).to.equal(false);
      expect(await form.workflow.validate()).to.equal(true);
      await form.choose('Gift');
      expect(await form.workflow.validate()).to.equal(false);
      await form.fill('Note', '42');
      await form.choose('Gift');
      expect(form.workflow.value).to.eql({ gift: false });
      expect(form.data()).to.eql([]);
      await form.choose('Gift');
      expect(form.data()).to.eql(['gift=on', 'note=42']);
    });
  }

  it('hides both B and C and sends neither, when A revealed B and B revealed C', async () => {
    // C comes first, so that document order is no help.
    const form = await mountSteps(`<wf-step>
      <wf-input name="c" label="C" show-if="b == 'yes'" required></wf-input>
      <wf-input name="b" label="B" show-if="a == 'yes'" required></wf-input>
      <wf-input name="a" label="A"></wf-input></wf-step>`);
    await form.fill('A', 'yes');
    await form.fill('B', 'yes');
    await form.fill('C', 'deep');
    await form.fill('A', 'no');
    expect([form.hasField('B'), form.hasField('C')]).to.eql([false, false]);
    await form.submit();
    expect(form.sent).to.eql([['a=no']]);
    await form.fill('A', 'yes');
    expect(form.workflow.value).to.eql({ a: 'yes', b: 'yes', c: 'deep' });
  });

  it('leaves out hidden inputs, and controls in a shadow root', async () => {
    const form = await mountFields(
      `${GIFT}<wf-group show-if="gift"><input type="hidden" name="token" value="t"><gift-wrap></gift-wrap></wf-group>`,
    );
    form.find('gift-wrap').attachShadow({ mode: 'open' }).innerHTML =
      '<input name="inner" value="i">';
    expect(form.data()).to.eql([]);
    await form.choose('Gift');
    expect(form.data()).to.eql(['gift=on', 'token=t', 'inner=i']);
  });

  it('leaves out a control that is added while its group is hidden', async () => {
    const form = await mountFields(`${GIFT}<wf-group show-if="gift"></wf-group>`);
    form.find('wf-group').innerHTML = '<input name="late" value="x">';
    expect(form.data()).to.eql([]);
  });

  it("never undoes the author's disabled, set before or meanwhile", async () => {
    const form = await mountFields(`${GIFT}<wf-group show-if="gift">
      <input name="before" disabled><input name="meanwhile"><input name="free">
      <wf-input name="made"></wf-input></wf-group>`);
    form.find('[name=meanwhile]').disabled = true;
    form.find('wf-input').disabled = true;
    await form.choose('Gift');
    expect(form.data()).to.eql(['gift=on', 'free=']);
  });

  it('stays unsent when the author enables it meanwhile', async () => {
    const form = await mountFields(
      `${GIFT}<wf-group show-if="gift"><input name="note" disabled></wf-group>`,
    );
    form.find('[name=note]').disabled = false;
    expect(form.data()).to.eql([]);
    await form.choose('Gift');
    expect(form.data()).to.eql(['gift=on', 'note=']);
  });

  it("leaves a name to the page's own control outside the workflow", async () => {
    const form = await mountFields(`${GIFT}<wf-input name="note" show-if="gift"></wf-input>`);
    form.root.insertAdjacentHTML('afterbegin', '<input type="hidden" name="note" value="none">');
    expect(form.data()).to.eql(['note=none']);
  });

  it('leaves no hole in a list', async () => {
    const form = await mountFields(`${GIFT}
      <wf-input name="lines[]" value="a" show-if="gift"></wf-input><wf-input name="lines[]" value="b"></wf-input>`);
    expect(form.workflow.value.lines).to.eql(['b']);
  });

  it('lets two branches each have radios of one name, and keeps the chosen one', async () => {
    const form = await mountFields(`${GIFT}
      <wf-choice name="ship" options='["Post", "Van"]' show-if="!gift" required></wf-choice>
      <wf-choice name="ship" options='["Post", "Drone"]' show-if="gift" required></wf-choice>`);
    await form.choose('Van');
    await form.choose('Gift');
    await form.next();
    expect(form.errors()).to.eql([['ship', 'Choose an option.']]);
    await form.choose('Drone');
    expect(form.data()).to.eql(['gift=on', 'ship=Drone']);
    form.workflow.value = { gift: false, ship: 'Post' };
    expect(form.data()).to.eql(['ship=Post']);
  });

  it('keeps a checkbox a boolean when two branches share its name', async () => {
    const form = await mountFields(`${GIFT}
      <wf-input name="agree" type="checkbox" label="Gift terms" show-if="gift"></wf-input>
      <wf-input name="agree" type="checkbox" label="Terms" show-if="!gift"></wf-input>`);
    await form.choose('Terms');
    expect(form.workflow.value.agree).to.equal(true);
  });

  it('takes its error with it', async () => {
    const form = await mountFields(
      `${GIFT}<wf-input name="note" label="Note" required show-if="gift"></wf-input>`,
    );
    await form.choose('Gift');
    await form.next();
    await form.choose('Gift');
    expect(form.errors()).to.eql([]);
  });

  it("does not run a field's validator or a component's validate()", async () => {
    const form = await mountFields(
      `${GIFT}<wf-group show-if="gift"><wf-input name="note" value="x"></wf-input><gift-wrap></gift-wrap></wf-group>`,
    );
    form.find('wf-input').validator = () => false;
    form.find('gift-wrap').validate = () => false;
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('lets two branches share a name', async () => {
    const form = await mountFields(`${GIFT}
      <wf-input name="to" label="Friend" show-if="gift"></wf-input>
      <wf-input name="to" label="You" show-if="!gift"></wf-input>`);
    await form.fill('You', 'me');
    await form.choose('Gift');
    await form.fill('Friend', 'Bo');
    expect(form.workflow.value).to.eql({ gift: true, to: 'Bo' });
    await form.choose('Gift');
    expect(form.data()).to.eql(['to=me']);
  });

  it('takes a value for a field that the same value reveals', async () => {
    const form = await mountFields(`<wf-input name="note" show-if="gift"></wf-input>${GIFT}`);
    form.workflow.value = { note: 'Hi', gift: true };
    expect(form.data()).to.eql(['note=Hi', 'gift=on']);
  });
});

describe('a step with show-if', () => {
  const STEPS = `
    <wf-step name="order" label="Order">${GIFT}</wf-step>
    <wf-step name="card" label="Card" show-if="gift"><wf-input name="note" label="Note" required></wf-input></wf-step>
    <wf-step name="never" label="Never" disabled><input name="old" value="x" required></wf-step>
    <wf-step name="pay" label="Pay"></wf-step>`;

  it('is passed over in both directions while false, and sends nothing', async () => {
    const form = await mountSteps(STEPS);
    await form.choose('Gift');
    await form.next();
    await form.fill('Note', 'Hi');
    await form.back();
    await form.choose('Gift');
    await form.next();
    expect(form.openStep()).to.equal('pay');
    await form.submit();
    expect(form.sent).to.eql([[]]);
    await form.back();
    expect(form.openStep()).to.equal('order');
    expect(await form.workflow.goTo('card')).to.equal(false);
  });

  it('counts in the numbering only while true', async () => {
    const form = await mountSteps(STEPS);
    const moves = record(form.workflow, 'wf-step-change');
    expect(form.visibleText())
      .to.match(/2 Pay/)
      .and.not.to.match(/Card|Never/);
    await form.choose('Gift');
    expect(form.visibleText()).to.match(/2 Card 3 Pay/);
    await form.next();
    expect(moves[0]).to.include({ to: 'card', index: 1, total: 3 });
  });

  it('counts in the progress of a narrow layout only while true', async () => {
    const form = await mountSteps(STEPS, 'layout="horizontal" style="width: 280px"');
    await form.waitForText('Step 1 of 2');
    await form.choose('Gift');
    await form.waitForText('Step 1 of 3');
  });

  it('turns Submit into Next when it joins the end of the path', async () => {
    const form = await mountSteps(`<wf-step>${GIFT}</wf-step><wf-step show-if="gift"></wf-step>`);
    expect(form.buttons()).to.contain('Submit');
    await form.choose('Gift');
    expect(form.buttons()).to.contain('Next').and.not.to.contain('Submit');
  });

  it('gives way to its neighbour when it leaves the path while open', async () => {
    const form = await mountSteps(STEPS);
    await form.choose('Gift');
    await form.next();
    const moves = record(form.workflow, 'wf-step-change');
    form.workflow.value = { gift: false };
    await form.waitForStep('pay');
    expect(moves.map(({ reason }) => reason)).to.eql(['path']);
  });
});

describe('an option with show-if', () => {
  for (const appearance of ['list', 'select']) {
    it(`takes its answer off the path and back, in a ${appearance}`, async () => {
      const form = await mountFields(`${GIFT}
        <wf-choice name="box" label="Box" appearance="${appearance}" required>
          <wf-option>Plain</wf-option><wf-option show-if="gift">Velvet</wf-option>
        </wf-choice>
        <wf-input name="colour" show-if="box == 'Velvet'"></wf-input>`);
      await form.choose('Gift');
      await (appearance === 'list' ? form.choose('Velvet') : form.select('Box', 'Velvet'));
      await form.choose('Gift');
      expect(form.workflow.value).to.eql({ gift: false, box: null });
      expect(form.find('wf-choice').value).to.equal(null);
      await form.next();
      expect(form.errors()).to.eql([['box', 'Choose an option.']]);
      await form.choose('Gift');
      expect(form.data()).to.eql(['gift=on', 'box=Velvet', 'colour=']);
    });
  }
});

describe('a value that is set with no event', () => {
  const STEPS = `
    <wf-step name="you"><wf-input name="country" label="Country" required></wf-input></wf-step>
    <wf-step name="tax" show-if="country == 'US'"><input name="ssn" value="1"></wf-step>
    <wf-step name="end"></wf-step>`;

  it('is seen by checks and conditions at Next', async () => {
    const form = await mountSteps(STEPS);
    await form.next();
    form.control('Country').value = 'US';
    await form.next();
    expect(form.openStep()).to.equal('tax');
  });

  it('is seen by the submission, which leaves out the branch that it closes', async () => {
    const form = await mountSteps(STEPS);
    form.workflow.value = { country: 'US' };
    await form.workflow.goTo('end');
    form.find('input[name=country]').value = 'FR';
    await form.submit();
    expect(form.sent).to.eql([['country=FR']]);
  });

  it('is seen by FormData, with the branch that it opens or closes', async () => {
    const form = await mountSteps(STEPS);
    form.control('Country').value = 'US';
    expect(form.data()).to.eql(['country=US', 'ssn=1']);
    form.control('Country').value = 'FR';
    expect(form.data()).to.eql(['country=FR']);
  });

  it('stops Submit when it empties a required field of an earlier step', async () => {
    const form = await mountSteps(STEPS);
    await form.fill('Country', 'FR');
    await form.next();
    form.find('input[name=country]').value = '';
    await form.submit();
    expect(form.sent).to.eql([]);
    expect(form.openStep()).to.equal('you');
  });
});
