import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import { announced, mountFields } from './helpers.js';

const MADE =
  '<wf-input name="a" type="password" label="Password" minlength="6" value="secret" reveal></wf-input>';
const WRAPPED =
  '<wf-input label="Password" reveal><input name="a" type="password" value="secret"></wf-input>';

async function mountShown(markup) {
  const form = await mountFields(markup);
  const box = form.control('Password');
  form.button('Show Password').click();
  await form.field.updateComplete;
  expect(box.type).to.equal('text');
  return Object.assign(form, { box });
}

describe('reveal', () => {
  it('shows by a click, keeping the text and the caret, and hides by a key', async () => {
    const form = await mountFields(MADE);
    const box = form.control('Password');
    await form.fill('Password', 'abc');
    await form.press('ArrowLeft');
    await form.click('Show Password');
    expect([box.type, box.spellcheck, box.getAttribute('autocapitalize')]).to.deep.equal([
      'text',
      false,
      'none',
    ]);
    expect(announced(form)).to.equal('Your password is visible.');
    expect(form.field.valid).to.equal(null);
    await form.type('X');
    expect(box.value).to.equal('abXc');
    await form.press('Tab');
    await form.press('Enter');
    expect([box.type, form.focused(), form.openStep()]).to.deep.equal([
      'password',
      'Show Password',
      'one',
    ]);
    expect(announced(form)).to.equal('Your password is hidden.');
    await form.press('Tab');
    expect(form.visibleText()).to.include('Use at least 6 characters.');
  });

  it('hides when its step closes', async () => {
    const form = await mountShown(MADE);
    await form.workflow.next();
    expect(form.box.type).to.equal('password');
  });

  it('hides on a reset', async () => {
    const form = await mountShown(WRAPPED);
    form.workflow.reset();
    expect(form.box.type).to.equal('password');
  });

  it('hides before a submit that skips the checks', async () => {
    const form = await mountShown(`${WRAPPED}<button formnovalidate>Save</button>`);
    let typeSent;
    form.root.addEventListener('submit', (event) => {
      event.preventDefault();
      typeSent = form.box.type;
    });
    form.button('Save').click();
    expect(typeSent).to.equal('password');
  });

  it('is masked in a summary while it shows', async () => {
    const form = await mountShown(MADE);
    form.workflow.append(document.createElement('wf-summary'));
    await form.waitForText('••••••');
    expect(form.box.type).to.equal('text');
  });

  it('is disabled, and hides, with its field', async () => {
    const form = await mountShown(
      `${MADE.replace('reveal', 'reveal disabled-if="b"')}<wf-input name="b"></wf-input>`,
    );
    form.workflow.value = { b: 'x' };
    await form.field.updateComplete;
    expect([form.box.type, form.button('Show Password').disabled]).to.deep.equal([
      'password',
      true,
    ]);
  });

  it('stays shown when a framework sets the type again, and is hidden in a clone', async () => {
    const form = await mountShown(WRAPPED);
    form.box.type = 'password';
    await until(() => form.box.type === 'text');
    const clone = form.field.cloneNode(true);
    form.field.replaceWith(clone);
    await clone.updateComplete;
    expect(clone.querySelector('input').type).to.equal('password');
  });
});
