import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { QuestionElement } from '../../../src/elements/shared/question-element.js';
import { Field } from '../../../src/core/form/tree.js';
import { model } from '../../../src/dom/page/element-private-side.js';
import { descriptionOf, mountFields } from './helpers.js';

const WORDING = `<span slot="label"><b>Read</b> the <a href="#" onclick="return false">terms</a></span>
  <p slot="hint">It is <i>short</i>.</p>`;

function clickOn(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
}

const count = (text, words) => text.split(words).length - 1;

describe('the label and hint slots', () => {
  for (const [kind, tag, attributes, inside] of [
    ['a made box', 'wf-input', 'name="a"', ''],
    ['a made number', 'wf-input', 'name="a" type="number"', ''],
    ['a wrapped box', 'wf-input', '', '<input name="a">'],
    ['a select', 'wf-choice', 'name="a" appearance="select"', '<wf-option>X</wf-option>'],
  ])
    it(`name, describe and focus ${kind}, in place of the attributes`, async () => {
      const form = await mountFields(
        `<${tag} ${attributes} label="Plain" hint="Plain" required>${WORDING}${inside}</${tag}>`,
        'error-summary',
      );
      const control = form.control('Read the terms');
      expect(form.visibleText()).to.include('Read the terms').and.not.include('Plain');
      expect(count(form.visibleText(), 'Read')).to.equal(1);
      expect(count(form.visibleText(), 'It is short.')).to.equal(1);
      expect(descriptionOf(control)).to.equal('It is short.');
      await expect(form.field).to.be.accessible();
      await clickOn(form.field.querySelector('b'));
      expect(document.activeElement === control).to.equal(true);
      await form.next();
      expect(form.visibleText()).to.include('Read the terms: ');
    });

  it('tick a checkbox by its words and not by its link, which comes after it', async () => {
    const form = await mountFields(`<wf-input name="a" type="checkbox">
      <span slot="label"><b>Read</b> all of the <a href="#terms">terms</a></span></wf-input>`);
    window.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await form.click('terms');
    expect(form.field.value).to.equal(false);
    await clickOn(form.field.querySelector('b'));
    expect(form.field.value).to.equal(true);
    await form.press('Tab');
    expect(form.focused()).to.equal('terms');
  });

  it('tick once by a <label> of the author’s', async () => {
    const form = await mountFields(`<wf-input>
      <input id="own" name="a" type="checkbox"><label slot="label" for="own">Agree</label></wf-input>`);
    await clickOn(form.field.querySelector('label'));
    expect(form.field.value).to.equal(true);
  });

  it('are no wrapped control, even in a field with no name', async () => {
    const form = await mountFields(`<wf-input>${WORDING}</wf-input>`);
    expect(form.hasField('Read the terms')).to.equal(true);
  });

  it('follow their text and their outputs into the mark and the summary, and give way again', async () => {
    const form = await mountFields(
      `<wf-input name="age" label="Plain"><span slot="label">Age of <wf-output expression="who"></wf-output></span></wf-input>
       <wf-input name="who" label="Who"></wf-input>`,
      'mark="optional"',
    );
    const label = form.field.querySelector('span[slot=label]');
    await form.fill('Who', 'Ada');
    expect(form.control('Age of Ada').ariaLabel).to.equal('Age of Ada (optional)');
    expect(form.visibleText()).to.include('Age of Ada (optional)');
    await form.next();
    label.firstChild.data = 'Years of ';
    await form.waitForText('Years of Ada Not provided');
    label.remove();
    await form.back();
    expect(form.visibleText()).to.include('Plain (optional)');
    expect(form.control('Plain').ariaLabel ?? '').to.not.include('Ada');
  });

  it('stand in a group’s legend, and leave those in its details alone', async () => {
    const form = await mountFields(`<wf-choice name="a" appearance="cards">
      <wf-option checked>Other<wf-input slot="details" name="b"><b slot="label">Which</b></wf-input></wf-option>
      ${WORDING}</wf-choice>`);
    const slot = form.field.querySelector('span[slot=label]').assignedSlot;
    expect(slot.parentElement.matches('legend:not([hidden])')).to.equal(true);
    expect(descriptionOf(form.control('Other'))).to.equal('It is short.');
    await form.fill('Which', 'Tea');
    await form.next();
    expect(form.visibleText()).to.match(/Read the terms Other.*Which Tea/);
  });

  it('work on any question, which needs no code for them', async () => {
    class Question extends QuestionElement {
      [model] = new Field(this);
      content = () => [];
    }
    customElements.define('test-question', Question);
    const form = await mountFields(`<test-question label="Plain">${WORDING}</test-question>`);
    expect(form.visibleText()).to.include('Read the terms It is short.').and.not.include('Plain');
  });
});
