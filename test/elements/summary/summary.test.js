import { expect } from '@open-wc/testing';
import { MARKUP, mountSteps } from '../branching/helpers.js';

const REVIEW = '<wf-step name="review" label="Review"><wf-summary></wf-summary></wf-step>';

const partsOf = (form, part) =>
  [...form.find('wf-summary').shadowRoot.querySelectorAll(`[part=${part}]`)].map((element) =>
    element.textContent.trim(),
  );

function rowsOf(form) {
  const answers = partsOf(form, 'answer');
  return partsOf(form, 'question').map((question, index) => `${question} = ${answers[index]}`);
}

async function review(steps, value = {}, attributes = '') {
  const form = await mountSteps(steps + REVIEW, attributes);
  form.workflow.value = value;
  await form.workflow.goTo('review');
  await form.waitForStep('review');
  return form;
}

const reviewFields = (fields, value) =>
  review(`<wf-step name="you" label="You">${fields}</wf-step>`, value);

describe('a summary', () => {
  it('lists the answers of the path by step, in its order', async () => {
    const form = await review(
      `<wf-step name="a" label="About"><wf-input name="name" label="Name"></wf-input>
         <wf-input name="secret" label="Hidden" value="x" show-if="false"></wf-input></wf-step>
       <wf-step label="Off" show-if="false"><wf-input name="off" label="Off" value="x"></wf-input></wf-step>
       <wf-step label="Only words"><p>Hello</p><input type="hidden" name="token" value="t"></wf-step>
       <wf-step name="b" label="Home"><label>Town <input name="town"></label></wf-step>`,
      { name: 'Al', town: 'Oslo' },
      'order="b a"',
    );
    expect(partsOf(form, 'heading')).to.eql(['Home', 'About']);
    expect(rowsOf(form)).to.eql(['Town = Oslo', 'Name = Al']);
  });

  it('leaves out tokens and honeypots, but not an answer that a widget or a tab hides', async () => {
    const form = await reviewFields(
      `<textarea name="token" style="display:none"></textarea>
       <p hidden><label>Leave this empty <input name="trap"></label></p>
       <label>Story <textarea name="story" style="display:none"></textarea></label>
       <p hidden><label>Town <input name="town"></label></p>`,
      { token: 'abc', town: 'Oslo' },
    );
    expect(rowsOf(form)).to.eql(['Story = Not provided', 'Town = Oslo']);
    const recap = form.find('[name=you]').shadowRoot.querySelector('[part=recap]');
    expect(recap.textContent).to.equal('Oslo');
  });

  it('shows the labels of options, not their values', async () => {
    const form = await reviewFields(
      `<wf-choice name="pay" label="Pay"><wf-option value="t">Transfer
         <wf-input slot="details" name="iban" label="IBAN"></wf-input></wf-option></wf-choice>
       <wf-choice name="days" label="Days" multiple options='[{"value":1,"label":"Mon"},{"value":2,"label":"Tue"}]'></wf-choice>
       <wf-choice name="size" label="Size" appearance="select"><wf-option value="l">Large</wf-option></wf-choice>
       <label>Land <select name="land"><option value="">Pick<option value="no">Norway</select></label>
       <fieldset><legend>Seat</legend><label><input type="radio" name="seat" value="w">Window</label></fieldset>`,
      { pay: 't', iban: 'DE89', days: [1, 2], size: 'l', land: 'no', seat: 'w' },
    );
    expect(rowsOf(form)).to.eql([
      'Pay = Transfer',
      'IBAN = DE89',
      'Days = Mon, Tue',
      'Size = Large',
      'Land = Norway',
      'Seat = Window',
    ]);
  });

  it('words ticks, numbers, dates and files', async () => {
    const form = await reviewFields(
      `<wf-input name="news" type="checkbox" label="News"></wf-input>
       <wf-input name="terms" type="checkbox" label="Terms"></wf-input>
       <wf-input name="kids" type="number" label="Children"></wf-input>
       <wf-input name="born" type="date" label="Born"></wf-input>
       <wf-input name="cv" type="file" label="CV"></wf-input>`,
      { terms: true, kids: 0, born: '1990-01-02', cv: new File([''], 'cv.pdf') },
    );
    expect(rowsOf(form)).to.eql([
      'News = No',
      'Terms = Yes',
      'Children = 0',
      'Born = January 2, 1990',
      'CV = cv.pdf',
    ]);
  });

  it('says "Not provided" for blanks', async () => {
    const form = await reviewFields(
      `<wf-input name="a" label="A" value="  "></wf-input><wf-input name="b" label="B" type="number"></wf-input>
       <wf-choice name="c" label="C" multiple options='["x"]'></wf-choice>
       <label>D <select name="d"><option value="">Pick</select></label>`,
    );
    expect(partsOf(form, 'answer')).to.eql(Array(4).fill('Not provided'));
  });

  it('masks secrets, a revealed password too', async () => {
    const form = await reviewFields(
      `<label>Password <input name="password" type="password" value="hunter2"></label>
       <wf-input name="card" label="Card" autocomplete="cc-number" value="4242"></wf-input>
       <wf-input name="code" label="Code" autocomplete="one-time-code" value="123456"></wf-input>
       <div data-wf-secret><wf-input name="ssn" label="SSN" value="078"></wf-input></div>`,
    );
    form.find('[name=password]').type = 'text';
    await form.idle();
    expect(partsOf(form, 'answer')).to.eql(Array(4).fill('••••••'));
  });

  it('keeps markup in labels and answers as text', async () => {
    const form = await reviewFields(`<wf-input name="a" label='${MARKUP}'></wf-input>`, {
      a: MARKUP,
    });
    expect(rowsOf(form)).to.eql([`${MARKUP} = ${MARKUP}`]);
  });

  it('follows an answer that changes while it shows', async () => {
    const form = await reviewFields('<wf-input name="name" label="Name"></wf-input>');
    form.workflow.value = { name: 'Bo' };
    await form.idle();
    expect(rowsOf(form)).to.eql(['Name = Bo']);
  });

  const GUESTS = `<wf-repeat name="guests" label="Guest" min="0">
    <template><wf-input name="name" label="Name"></wf-input></template></wf-repeat>`;

  it('says which row an answer is from, and its Change link goes to that row', async () => {
    const form = await reviewFields(GUESTS, { guests: [{ name: 'Al' }, { name: 'Bo' }] });
    expect(rowsOf(form)).to.eql(['Guest 1: Name = Al', 'Guest 2: Name = Bo']);
    await form.click('Change Guest 2: Name');
    expect(document.activeElement.name).to.equal('guests[1][name]');
  });

  it('lists a repeat that has no rows, so that one can still be added', async () => {
    const form = await reviewFields(GUESTS);
    expect(rowsOf(form)).to.eql(['Guest = Not provided']);
    await form.click('Change Guest');
    expect(form.openStep()).to.equal('you');
  });

  it('keeps a repeat with no rows in its place among the fields', async () => {
    const form = await reviewFields(`${GUESTS}<wf-input name="town" label="Town"></wf-input>`);
    expect(partsOf(form, 'question')).to.eql(['Guest', 'Town']);
  });

  it('lists a skipped step as skipped, and lets it be answered after all', async () => {
    const form = await mountSteps(
      `<wf-step name="extra" label="Extras" optional><wf-input name="note" label="Note" value="x"></wf-input></wf-step>${REVIEW}`,
    );
    await form.skip();
    expect(rowsOf(form)).to.eql(['Extras = Skipped']);
    await form.click('Change Extras');
    await form.next();
    expect(rowsOf(form)).to.eql(['Note = x']);
  });
});

describe("a summary's Change link", () => {
  const STEPS = `
    <wf-step name="plan" label="Plan"><wf-input name="name" label="Name" required></wf-input>
      <wf-choice name="plan" label="Size" options='["Solo", "Team"]'></wf-choice></wf-step>
    <wf-step name="home" label="Home"><wf-input name="town" label="Town" required-if="name == 'Cy'"></wf-input></wf-step>
    <wf-step name="team" label="Crew" show-if="plan == 'Team'"><wf-input name="seats" label="Seats"></wf-input></wf-step>
    <wf-step name="pay" label="Pay"></wf-step>`;
  const reviewPlan = () => review(STEPS, { name: 'Al', plan: 'Solo' });

  it('focuses the field, and Next comes straight back with the new answer', async () => {
    const form = await reviewPlan();
    const { href } = location;
    await form.click('Change Name');
    expect(form.focused()).to.equal('Name');
    await form.fill('Name', 'Bo');
    await form.next();
    expect(form.openStep()).to.equal('review');
    expect(rowsOf(form)[0]).to.equal('Name = Bo');
    expect(location.href).to.equal(href);
  });

  it('asks a newly needed step on the way back, and no other', async () => {
    const form = await reviewPlan();
    await form.click('Change Size');
    await form.choose('Team');
    await form.next();
    expect(form.openStep()).to.equal('team');
    await form.next();
    expect(form.openStep()).to.equal('review');
  });

  it('stops at a step that the change has made invalid, and then comes back', async () => {
    const form = await reviewPlan();
    await form.click('Change Name');
    await form.fill('Name', 'Cy');
    await form.next();
    expect(form.openStep()).to.equal('home');
    await form.fill('Town', 'Oslo');
    await form.next();
    expect(form.openStep()).to.equal('review');
  });

  it('leaves Next as it was once the summary has been reached again', async () => {
    const form = await reviewPlan();
    await form.click('Change Name');
    await form.next();
    await form.workflow.goTo('plan');
    await form.next();
    expect(form.openStep()).to.equal('home');
  });

  it('opens the right step of a workflow inside a step', async () => {
    const form = await reviewFields(`<wf-workflow>
      <wf-step name="one"><wf-input name="a" label="Street"></wf-input></wf-step>
      <wf-step name="two"><wf-input name="b" label="Town"></wf-input></wf-step></wf-workflow>`);
    await form.click('Change Town');
    expect(form.focused()).to.equal('Town');
    await form.next();
    await form.waitForStep('review');
    await form.click('Change Street');
    expect(form.focused()).to.equal('Street');
  });
});
