import { expect } from '@open-wc/testing';
import { mount, until } from '../../support/element.js';
import { MARKUP, record } from '../branching/helpers.js';
import { COUNTRIES, mountSearch, search } from './helpers.js';

const NOT_LISTED = [['land', 'Choose an option from the list.']];

describe('a search', () => {
  it('picks on Enter without moving on, and moves on at the next', async () => {
    const form = await mountSearch();
    const changes = record(form.workflow, 'wf-change');
    await form.type('nig');
    expect(form.listed()).to.eql(['Niger', 'Nigeria']);
    await until(() => form.said() === '2 results.');
    await form.keys('ArrowUp', 'Enter');
    expect([form.box.value, form.data(), form.isOpen()]).to.eql(['Nigeria', ['land=ng'], false]);
    expect([form.openStep(), changes]).to.eql(['first', [{ name: 'land', value: 'ng' }]]);
    await form.press('Enter');
    await form.waitForStep('last');
  });

  it('opens the whole list at the chosen option, and picks on a click', async () => {
    const form = await mountSearch(search('value="de"'));
    await form.choose('Land');
    expect([form.listed().length, form.active().textContent]).to.eql([4, 'Germany']);
    await form.click('France');
    expect([form.choice.value, form.focused()]).to.eql(['fr', 'Land']);
  });

  it('posts no earlier choice behind other text, and refuses that text', async () => {
    const form = await mountSearch(search('value="de"'));
    await form.keys('End', 'x');
    expect([form.data(), form.choice.value]).to.eql([[], null]);
    expect(form.visibleText()).to.contain('No results.');
    await form.press('Tab');
    expect([form.errors(), form.box.value]).to.eql([NOT_LISTED, 'Germanyx']);
    expect(await form.workflow.next()).to.equal(false);
    await until(() => form.focused() === 'Land');
    form.box.select();
    await form.press('Backspace');
    expect([form.errors(), await form.workflow.next()]).to.eql([[], true]);
  });

  it('takes a whole label on leaving, and gives it to label()', async () => {
    const form = await mountSearch(`${search()}<wf-output expression="label(land)"></wf-output>`);
    await form.type('niger');
    await form.press('Tab');
    expect([form.box.value, form.data()]).to.eql(['Niger', ['land=ne']]);
    expect(form.find('wf-output').value).to.equal('Niger');
  });

  it('takes a name or a code from autofill, and opens nothing', async () => {
    const form = await mountSearch(search('autocomplete="country" placeholder="Any"'));
    expect([form.box.autocomplete, form.box.placeholder]).to.eql(['country', 'Any']);
    form.box.blur();
    for (const [text, value] of Object.entries({ France: 'fr', de: 'de' })) {
      form.box.value = text;
      form.box.dispatchEvent(new Event('input', { bubbles: true }));
      expect([form.choice.value, form.isOpen()]).to.eql([value, false]);
    }
  });

  it('takes no disabled option from autofill, by its name or by its code', async () => {
    const form = await mountSearch(search('', COUNTRIES.replace('"de"', '"de" disabled')));
    form.box.blur();
    for (const text of ['Germany', 'de']) {
      form.box.value = text;
      form.box.dispatchEvent(new Event('input', { bubbles: true }));
      expect([form.choice.value, form.box.value]).to.eql([null, text]);
    }
  });

  it("leaves an input method's keys to it", async () => {
    const form = await mountSearch();
    await form.type('fr');
    for (const key of ['ArrowDown', 'Enter', 'Escape']) {
      const init = { key, isComposing: true, bubbles: true, cancelable: true };
      expect(form.box.dispatchEvent(new KeyboardEvent('keydown', init))).to.equal(true);
    }
    expect([form.active(), form.choice.value, form.isOpen()]).to.eql([null, null, true]);
  });

  it('keeps typed text when a binding echoes the answer, and loses it on a reset', async () => {
    const form = await mountSearch(search('', COUNTRIES.replace('"de"', '"de" checked')));
    form.choice.addEventListener('input', ({ target }) => (form.choice.value = target.value));
    form.box.select();
    await form.type('fr');
    form.workflow.value = { land: null };
    expect([form.box.value, form.data()]).to.eql(['fr', []]);
    form.workflow.reset();
    expect([form.box.value, form.data(), form.isOpen()]).to.eql(['Germany', ['land=de'], false]);
  });

  it("follows its options' conditions and details", async () => {
    const form = await mountSearch(
      `<wf-input name="mode" label="Mode"></wf-input>` +
        search(
          '',
          `<wf-option disabled>Shut</wf-option>
           <wf-option value="o" show-if="mode != 'hide'" disabled-if="mode == 'lock'">Other
             <wf-input slot="details" name="which" label="Which"></wf-input></wf-option>`,
        ),
    );
    await form.keys('ArrowDown', 'Enter');
    expect([form.choice.value, form.active().ariaDisabled]).to.eql([null, 'true']);
    await form.keys('ArrowDown', 'Enter');
    expect(form.hasField('Which')).to.equal(true);
    for (const mode of ['hide', 'lock']) {
      form.workflow.value = { mode };
      expect([form.box.value, form.data()]).to.eql(['', [`mode=${mode}`]]);
      form.workflow.value = { mode: '' };
      expect([form.box.value, form.data()]).to.eql(['Other', ['mode=', 'which=', 'land=o']]);
    }
  });

  it('keeps its answer through other appearances, and in a clone', async () => {
    const form = await mountSearch(search('multiple'));
    form.choice.value = ['fr', 'ng'];
    for (const appearance of ['list', 'search', 'select', 'search']) {
      form.choice.setAttribute('appearance', appearance);
      await form.choice.updateComplete;
      expect(form.data(), appearance).to.eql(['land=fr', 'land=ng']);
    }
    const clone = form.choice.cloneNode(true);
    form.choice.replaceWith(clone);
    await clone.updateComplete;
    expect([form.data(), form.buttons().slice(1, -1)]).to.eql([
      ['land=fr', 'land=ng'],
      ['Remove France', 'Remove Nigeria', 'Next'],
    ]);
  });

  it('shares its name with radios in another branch', async () => {
    const form = await mountSearch(
      `<wf-input name="few"></wf-input>${search('show-if="not few"')}
       <wf-choice name="land" label="Near" show-if="few">${COUNTRIES}</wf-choice>`,
    );
    form.workflow.value = { land: 'fr' };
    expect(form.data()).to.eql(['few=', 'land=fr']);
    form.workflow.value = { few: 'y', land: 'de' };
    expect(form.data()).to.eql(['few=y', 'land=de']);
    form.workflow.value = { few: '' };
    await form.idle();
    expect([form.data().slice(1), form.box.value]).to.eql([['land=de'], 'Germany']);
  });

  it('follows a live value until the user picks', async () => {
    const form = await mountSearch(
      `<wf-input name="from"></wf-input>${search('value="ne" live-value="{from}"')}`,
    );
    form.workflow.value = { from: 'fr' };
    expect(form.box.value).to.equal('France');
    await form.keys('ArrowDown', 'ArrowDown', 'Enter');
    form.workflow.value = { from: 'ng' };
    expect(form.choice.value).to.equal('de');
  });

  it('is checked and reset by a plain form', async () => {
    const form = await mount(`<form>${search('multiple value=\'["fr","de"]\'')}</form>`);
    const posted = () => new FormData(form.root).getAll('land');
    form.root.firstChild.focus();
    await form.press('Backspace');
    await form.type('x');
    expect([posted(), form.root.checkValidity()]).to.eql([['fr'], false]);
    form.root.reset();
    expect([posted(), form.root.checkValidity()]).to.eql([['fr', 'de'], true]);
  });

  it('is named by a slotted label, and keeps its order under shuffle', async () => {
    const form = await mountSearch(search('shuffle', `<b slot="label">Home</b>${COUNTRIES}`));
    await form.choose('Home');
    expect(form.listed()).to.eql(['France', 'Germany', 'Niger', 'Nigeria']);
    await form.click('Niger');
    expect([form.data(), form.focused()]).to.eql([['land=ne'], 'Home']);
  });

  it('shows markup in a label as text', async () => {
    const form = await mountSearch(search('multiple', ''));
    form.choice.options = [MARKUP];
    await form.keys('ArrowDown', 'Enter');
    expect([form.listed(), form.tags()]).to.eql([[MARKUP], [MARKUP]]);
  });
});

describe('a search for several', () => {
  it('adds tags, posts them in the order of the options, and counts them', async () => {
    const form = await mountSearch(search('multiple max="1"'));
    await form.type('ger');
    await form.press('Enter');
    expect([form.box.value, form.said()]).to.eql(['', 'Germany added.']);
    await form.keys('ArrowDown', 'Enter');
    expect([form.tags(), form.isOpen()]).to.eql([['Germany', 'France'], true]);
    expect(form.data()).to.eql(['land=fr', 'land=de']);
    await form.workflow.next();
    expect(form.errors()).to.eql([['land', 'Choose at most 1 option.']]);
  });

  it('removes a tag by its button or by Backspace, and keeps the focus near', async () => {
    const form = await mountSearch(search('multiple required value=\'["fr","de","ne"]\''));
    form.box.blur();
    await form.click('Remove France');
    expect([form.focused(), form.said()]).to.eql(['Remove Germany', 'France removed.']);
    await form.keys('Tab', 'Enter');
    expect([form.focused(), form.data()]).to.eql(['Land', ['land=de']]);
    await form.press('Backspace');
    await form.workflow.next();
    expect([form.data(), form.errors()]).to.eql([[], [['land', 'Choose an option.']]]);
  });

  it('keeps a tag whose label is typed again', async () => {
    const form = await mountSearch(search('multiple value="fr"'));
    await form.type('fra');
    await form.press('Enter');
    expect([form.box.value, form.tags()]).to.eql(['', ['France']]);
  });
});
