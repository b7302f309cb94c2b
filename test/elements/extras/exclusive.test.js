import { expect } from '@open-wc/testing';
import { mountFields } from './helpers.js';

const OPTIONS =
  '<wf-option>Tea</wf-option><wf-option>Milk</wf-option><wf-option exclusive>None</wf-option>';
const DATA = `options='["Tea", "Milk", { "value": "None", "exclusive": true }]'`;

function listenTo({ root, field }) {
  const heard = [];
  for (const type of ['input', 'change', 'wf-change'])
    root.addEventListener(type, ({ detail }) =>
      heard.push(`${type} ${detail?.value ?? field.value}`),
    );
  return () => heard.splice(0).sort();
}

describe('an exclusive option', () => {
  for (const [kind, attributes, inside] of [
    ['elements', '', OPTIONS],
    ['data', DATA, ''],
  ])
    it(`clears the others and is cleared by them, in one edit, as ${kind}`, async () => {
      const form = await mountFields(
        `<wf-choice name="a" multiple value='["Tea","Milk"]' ${attributes}>${inside}</wf-choice>`,
      );
      const heard = listenTo(form);
      await form.choose('None');
      expect(heard()).to.deep.equal(['change None', 'input None', 'wf-change None']);
      await form.choose('Tea');
      expect(heard()).to.deep.equal(['change Tea', 'input Tea', 'wf-change Tea']);
    });

  it('does so in a multiple select, where a range is for the ordinary options', async () => {
    const form = await mountFields(
      `<wf-choice name="a" label="Drinks" multiple appearance="select" value="Milk">${OPTIONS}</wf-choice>`,
    );
    const select = form.control('Drinks');
    const heard = listenTo(form);
    const add = (...places) => {
      for (const place of places) select.options[place].selected = true;
      select.dispatchEvent(new Event('input', { bubbles: true }));
      return heard();
    };
    expect(add(2)).to.deep.equal(['input None', 'wf-change None']);
    expect(add(0)).to.deep.equal(['input Tea', 'wf-change Tea']);
    expect(add(1, 2)).to.deep.equal(['input Tea,Milk', 'wf-change Tea,Milk']);
  });

  it('is refused with another that a script has given, and passes min alone', async () => {
    const form = await mountFields(`<wf-choice name="a" multiple min="2">${OPTIONS}</wf-choice>`);
    form.workflow.value = { a: ['Tea', 'None'] };
    await form.next();
    expect(form.visibleText()).to.include('Choose “None” or other options, not both.');
    await form.choose('Tea');
    await form.next();
    expect(form.openStep()).to.equal('two');
  });
});
