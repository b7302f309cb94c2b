import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import { mountFields, record, watchConsole } from '../branching/helpers.js';

const NAME = '<wf-input name="name" label="Name" required></wf-input>';
const guests = (row = NAME, attributes = '') =>
  `<wf-repeat name="guests" label="Guest" ${attributes}><template>${row}</template></wf-repeat>`;
const named = (...names) => names.map((name) => ({ name }));
const announced = (form) =>
  form.find('wf-repeat').shadowRoot.querySelector('[role=status]').textContent.trim();

async function mountGuests(rows, row, attributes) {
  const form = await mountFields(guests(row, attributes));
  form.workflow.value = { guests: rows };
  await form.idle();
  return form;
}

describe('a repeat', () => {
  const logged = watchConsole();

  it('starts with one row, which cannot be removed', async () => {
    const form = await mountFields(guests());
    expect(form.workflow.value).to.eql({ guests: named('') });
    expect(form.buttons().join()).not.to.contain('Remove');
  });

  it('starts with min rows, and offers Add only up to max', async () => {
    const form = await mountFields(guests(NAME, 'min="2" max="3"'));
    expect(form.data()).to.eql(['guests[0][name]=', 'guests[1][name]=']);
    await form.click('Add another');
    expect(form.buttons()).not.to.contain('Add another');
    await form.click('Remove Guest 3');
    expect(form.buttons()).to.contain('Add another');
  });

  it('is an empty list with no rows', async () => {
    const form = await mountFields(guests(NAME, 'min="0"'));
    expect(form.workflow.value).to.eql({ guests: [] });
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it("focuses the new row's first field on Add, and announces the row", async () => {
    const form = await mountFields(guests());
    await form.click('Add another');
    await form.type('Bo');
    expect(form.workflow.value).to.eql({ guests: named('', 'Bo') });
    expect(announced(form)).to.equal('Guest 2 added.');
  });

  it('focuses the row that takes the place of a removed one, or else Add', async () => {
    const form = await mountGuests(named('Al', 'Bo', 'Cy'));
    await form.click('Remove Guest 2');
    expect(form.focused()).to.equal('Guest 2');
    expect(announced(form)).to.equal('Guest 2 removed.');
    await form.click('Remove Guest 2');
    expect(form.focused()).to.equal('Add another');
  });

  it('can be worked by keyboard alone', async () => {
    const form = await mountFields(guests());
    await form.fill('Name', 'Al');
    await form.press('Tab');
    await form.press('Enter');
    await form.type('Bo');
    await form.press('Tab');
    expect(form.focused()).to.equal('Remove Guest 2');
    await form.press('Enter');
    expect(form.openStep()).to.equal('first');
    expect(form.data()).to.eql(['guests[0][name]=Al']);
  });

  it('renumbers without gaps, and keeps the controls of the other rows', async () => {
    const form = await mountGuests(named('Al', 'Bo', 'Cy'));
    const last = form.control('Name', { nth: 2 });
    await form.click('Remove Guest 1');
    expect(form.data()).to.eql(['guests[0][name]=Bo', 'guests[1][name]=Cy']);
    expect(form.control('Name', { nth: 1 }) === last).to.equal(true);
  });

  for (const [kind, row] of Object.entries({
    options:
      '<wf-choice name="meal"><wf-option>Fish</wf-option><wf-option>Tofu</wf-option></wf-choice>',
    'options from data': `<wf-choice name="meal" options='["Fish", "Tofu"]'></wf-choice>`,
    'bare radios': `<label><input type="radio" name="meal" value="Fish">Fish</label>
      <label><input type="radio" name="meal" value="Tofu">Tofu</label>`,
    'nameless radios in a choice': `<wf-choice name="meal">
      <label><input type="radio" value="Fish">Fish</label>
      <label><input type="radio" value="Tofu">Tofu</label></wf-choice>`,
  })) {
    it(`keeps each row's choice among ${kind} through renumbering`, async () => {
      const form = await mountFields(guests(row));
      await form.click('Add another');
      await form.click('Add another');
      await form.choose('Fish');
      await form.choose('Tofu', { nth: 1 });
      await form.choose('Fish', { nth: 2 });
      await form.click('Remove Guest 1');
      expect(form.data()).to.eql(['guests[0][meal]=Tofu', 'guests[1][meal]=Fish']);
    });
  }

  for (const [style, names] of Object.entries({
    brackets: ['guests[0][age]', 'guests[0][home][city]', 'guests[0][tags][]'],
    dot: ['guests[0].age', 'guests[0].home.city', 'guests[0].tags[]'],
  })) {
    it(`names its fields in the ${style} style`, async () => {
      const form = await mountFields(
        guests(
          `<wf-input name="age" type="number" value="7"></wf-input>
           <wf-input><input name="home.city" value="Oslo"></wf-input>
           <input name="tags[]" value="vip">`,
          `name-style="${style}"`,
        ),
      );
      expect([...new FormData(form.root).keys()]).to.eql(names);
      expect(form.workflow.value.guests).to.eql([
        { age: 7, home: { city: 'Oslo' }, tags: ['vip'] },
      ]);
    });
  }

  it('gives each row ids of its own, so that labels and hints stay with their controls', async () => {
    const form = await mountGuests(
      named('Al', 'Bo'),
      '<label for="n">Name</label><input id="n" name="name" aria-describedby="h"><p id="h">In full</p>',
    );
    expect(form.value('Name', { nth: 1 })).to.equal('Bo');
    expect(form.description('Name', { nth: 1 })).to.equal('In full');
    expect(new Set([...form.root.querySelectorAll('[id]')].map(({ id }) => id)).size).to.equal(4);
  });

  it('grows and shrinks to fit a value, within min and max', async () => {
    const form = await mountGuests(named('Al', 'Bo', 'Cy'), NAME, 'max="3"');
    const repeat = form.find('wf-repeat');
    expect(repeat.value).to.eql(named('Al', 'Bo', 'Cy'));
    repeat.value = named('Di');
    expect(form.workflow.value).to.eql({ guests: named('Di') });
    repeat.value = named('a', 'b', 'c', 'd');
    expect(repeat.value).to.eql(named('a', 'b', 'c'));
    expect(logged.warnings.join()).to.contain('max is 3');
  });

  it('does not fill a row that the user adds from a value that did not fit', async () => {
    const form = await mountGuests(named('Al', 'Bo', 'Cy'), NAME, 'max="2"');
    form.find('wf-repeat').max = 3;
    await form.click('Add another');
    expect(form.workflow.value).to.eql({ guests: named('Al', 'Bo', '') });
  });

  it('adds an empty row after one has been removed', async () => {
    const form = await mountGuests(named('Al', 'Bo'));
    await form.click('Remove Guest 2');
    await form.click('Add another');
    expect(form.workflow.value).to.eql({ guests: named('Al', '') });
  });

  it('does not bring back a default row that the user has removed', async () => {
    const form = await mountFields(
      guests(),
      `default-value='{"guests":[{"name":"Al"},{"name":"Bo"}]}'`,
    );
    await form.click('Remove Guest 1');
    form.workflow.defaultValue = { guests: named('Al', 'Bo') };
    expect(form.workflow.value).to.eql({ guests: named('Bo') });
  });

  it('goes back to its default rows on reset', async () => {
    const form = await mountFields(
      guests(),
      `default-value='{"guests":[{"name":"Al"},{"name":"Bo"}]}'`,
    );
    await form.click('Remove Guest 1');
    form.workflow.reset();
    expect(form.workflow.value).to.eql({ guests: named('Al', 'Bo') });
  });

  it('fires wf-change with its rows on Add and Remove', async () => {
    const form = await mountGuests(named('Al'));
    const changes = record(form.workflow, 'wf-change');
    await form.click('Add another');
    await form.click('Remove Guest 1');
    expect(changes.filter(({ name }) => name === 'guests').map(({ value }) => value)).to.eql([
      named('Al', ''),
      named(''),
    ]);
  });

  it('checks every row, and keeps an error with its row when an earlier one goes', async () => {
    const form = await mountGuests(named('Al', '', 'Cy'));
    await form.next();
    expect(form.errors()).to.eql([['guests[1][name]', 'Enter an answer.']]);
    await form.click('Remove Guest 1');
    expect(form.errors()).to.eql([['guests[0][name]', 'Enter an answer.']]);
    await form.click('Remove Guest 1');
    expect(form.errors()).to.eql([]);
  });

  it("reads a row's own names first in a condition, and then the form's", async () => {
    const form = await mountFields(`
      <input name="age" value="40"><input name="limit" value="18">
      ${guests(`<wf-input name="age" type="number" label="Age"></wf-input>
        <wf-input name="school" label="School" show-if="age < limit"></wf-input>`)}`);
    await form.click('Add another');
    await form.type('9');
    expect(form.workflow.value.guests).to.eql([{ age: null }, { age: 9, school: '' }]);
    await form.click('Remove Guest 1');
    expect(form.workflow.value.guests).to.eql([{ age: 9, school: '' }]);
  });

  it('can be counted and read from outside', async () => {
    const form = await mountFields(
      `${guests(NAME, 'min="0"')}<p>Party of <wf-output expression="guests.length"></wf-output>,
       led by <wf-output expression="guests[0].name || 'nobody'"></wf-output>.</p>`,
    );
    await form.waitForText('Party of 0, led by nobody.');
    await form.click('Add another');
    await form.type('Al');
    await form.waitForText('Party of 1, led by Al.');
  });

  it('leaves the path as a whole, and comes back with its rows', async () => {
    const form = await mountFields(
      `<label><input type="checkbox" name="alone">Alone</label>${guests(NAME, 'show-if="!alone"')}`,
    );
    form.workflow.value = { guests: named('Al', 'Bo') };
    await form.choose('Alone');
    expect(form.workflow.value).to.eql({ alone: true });
    expect(form.data()).to.eql(['alone=on']);
    expect(form.visibleText()).not.to.contain('Guest');
    await form.choose('Alone');
    expect(form.workflow.value.guests).to.eql(named('Al', 'Bo'));
  });

  it('holds 1,000 rows, and refuses more with an error that names the limit', async () => {
    const rows = (length) => Array.from({ length }, (_, index) => ({ name: `${index}` }));
    const form = await mountGuests(rows(1001), '<input name="name">');
    expect(logged.errors.join()).to.match(/<wf-repeat name="guests">.*1000 rows/);
    expect(form.workflow.value.guests).to.have.length(1);
    form.workflow.value = { guests: rows(1000) };
    expect(form.workflow.value.guests).to.eql(rows(1000));
    await until(() => !form.find('wf-repeat').shadowRoot.querySelector('[part~=add]'));
  });

  it('keeps every answer with its row when a value is set back as it was read', async () => {
    const form = await mountGuests(named('Al', 'Bo', 'Cy'));
    form.workflow.addEventListener('wf-change', () => {
      const { value } = form.workflow;
      form.workflow.value = value;
    });
    await form.click('Remove Guest 1');
    await form.click('Add another');
    await form.type('Di');
    expect(form.workflow.value).to.eql({ guests: named('Bo', 'Cy', 'Di') });
  });

  it("leaves nothing of an old row when the repeat's value is replaced", async () => {
    const form = await mountGuests([{ name: 'Al', diet: 'vegan' }], `${NAME}<input name="diet">`);
    form.find('wf-repeat').value = named('Bo');
    expect(form.workflow.value.guests).to.eql([{ name: 'Bo', diet: '' }]);
  });

  it("shows a server's error in the row that it names", async () => {
    const form = await mountGuests(named('Al', 'Bo'));
    form.workflow.setErrors({ errors: { 'guests.1.name': ['Banned.'] } });
    await form.waitForText('Banned.');
    await form.click('Remove Guest 1');
    expect(form.errors()).to.eql([['guests[0][name]', 'Banned.']]);
  });

  it('cannot be added to or removed from inside a disabled fieldset', async () => {
    const form = await mountFields(`<fieldset disabled>${guests()}</fieldset>`);
    form.find('wf-repeat').shadowRoot.querySelector('[part~=add]').click();
    expect(form.root.querySelectorAll('wf-input')).to.have.length(1);
  });

  it("keeps an option's details with their row", async () => {
    const form = await mountGuests(
      [{ pay: 'Cash' }, { pay: 'Bank', iban: 'DE89' }],
      `<wf-choice name="pay"><wf-option>Cash</wf-option>
         <wf-option>Bank<wf-input slot="details" name="iban"></wf-input></wf-option></wf-choice>`,
    );
    await form.click('Remove Guest 1');
    expect(form.workflow.value.guests).to.eql([{ pay: 'Bank', iban: 'DE89' }]);
  });

  it('reports a missing template', async () => {
    await mountFields('<wf-repeat name="guests"></wf-repeat>');
    expect(logged.errors.join()).to.match(/<wf-repeat name="guests">.*<template>/);
  });
});
