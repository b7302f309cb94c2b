import { expect } from '@open-wc/testing';
import { mount, until } from '../../support/element.js';
import '../../../src/locales/de.js';
import { announced, descriptionOf, mountFields, partOf } from './helpers.js';

describe('counter', () => {
  for (const [kind, markup] of [
    ['made', '<wf-input name="a" type="textarea" label="Note" maxlength="3" counter></wf-input>'],
    [
      'wrapped',
      '<wf-input label="Note" counter><textarea name="a" maxlength="3"></textarea></wf-input>',
    ],
  ])
    it(`lets a ${kind} box run over maxlength, and refuses that`, async () => {
      const form = await mountFields(markup);
      expect(descriptionOf(form.control('Note'))).to.equal('You can enter up to 3 characters.');
      await form.fill('Note', 'a');
      await form.press('Enter');
      expect(form.visibleText()).to.include('1 character left');
      // As a paste does, this puts in several characters at once.
      document.execCommand('insertText', false, 'bcd');
      await form.type('e');
      expect(form.field.value).to.equal('a\nbcde');
      expect(form.visibleText()).to.include('3 characters too many');
      await form.next();
      expect(form.visibleText()).to.include('Use at most 3 characters.');

      form.field.counter = false;
      await form.field.updateComplete;
      expect(form.control('Note').getAttribute('maxlength')).to.equal('3');
      expect(partOf(form.field, 'counter')).to.equal(null);
    });

  it('announces the count after a pause, and not at a key', async () => {
    const form = await mountFields(
      '<wf-input name="a" label="Note" max-words="3" counter></wf-input>',
    );
    const heard = [];
    form.field.addEventListener('keyup', () => heard.push(announced(form)));
    await form.fill('Note', 'a b');
    expect(heard).to.deep.equal(['', '', '']);
    await until(() => announced(form) === '1 word left');
  });

  it('follows value, reset and language', async () => {
    const form = await mountFields(
      '<wf-input name="a" label="Note" max-words="2" counter value="a"></wf-input>',
    );
    form.field.value = 'a b c';
    await form.waitForText('1 word too many');
    form.root.reset();
    await form.waitForText('1 word left');
    form.field.maxWords = 20_001;
    form.field.lang = 'de';
    await form.waitForText('20.000');
  });

  it('follows the reset of a form that has no workflow', async () => {
    const form = await mount('<form><wf-input name="a" max-words="2" counter></wf-input></form>');
    form.root.firstChild.value = 'a';
    await form.waitForText('1 word left');
    form.root.reset();
    await form.waitForText('2 words left');
  });

  it('counts characters where those are the limit that is broken', async () => {
    const form = await mountFields(
      '<wf-input name="a" max-words="2" maxlength="4" counter value="abcde"></wf-input>',
    );
    expect(form.visibleText()).to.include('1 character too many');
  });
});

describe('max-words', () => {
  it('holds around a wrapped textarea, with no counter', async () => {
    const form = await mountFields(
      '<wf-input max-words="2"><label>Note <textarea name="a"></textarea></label></wf-input>',
    );
    await form.fill('Note', '我喜欢北京');
    await form.next();
    expect(form.visibleText()).to.include('Use at most 2 words.').and.not.include('too many');
  });
});
