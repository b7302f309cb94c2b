// One name that two branches ask for with different kinds of field.
import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import { mountFields, record } from './helpers.js';

const OPTIONS = '<wf-option>red</wf-option><wf-option>green</wf-option><wf-option>3</wf-option>';
const input = (attributes) => `<wf-input name="x" label="X" ${attributes}></wf-input>`;
const choice = (attributes) => `<wf-choice name="x" label="X" ${attributes}>${OPTIONS}</wf-choice>`;

/** Each has its markup and an answer. */
const KINDS = {
  text: [input(''), 'Hello'],
  number: [input('type="number"'), 7],
  checkbox: [input('type="checkbox"'), true],
  radios: [choice(''), 'red'],
  'bare radios': [
    '<input type="radio" name="x" value="a"><input type="radio" name="x" value="b">',
    'b',
  ],
  checkboxes: [choice('multiple'), ['green', '3']],
  select: [choice('appearance="select"'), 'green'],
  search: [choice('appearance="search"'), 'green'],
  'multiple search': [choice('appearance="search" multiple'), ['red', '3']],
  rating: ['<wf-rating name="x" label="X"></wf-rating>', 3],
  date: ['<wf-date name="x" label="X"></wf-date>', '1990-03-14'],
  ranking: [`<wf-ranking name="x" label="X">${OPTIONS}</wf-ranking>`, ['3', 'red', 'green']],
  upload: ['<wf-file name="x" label="X" upload="/uploads"></wf-file>', '8f3a'],
  matrix: [
    `<wf-matrix name="x" label="X"><wf-row name="door">Door</wf-row>${OPTIONS}</wf-matrix>`,
    { door: 'red' },
  ],
};

/** The first is on the path until Other is ticked. */
const branches = (first, second) => `
  <wf-group show-if="!other">${first}</wf-group><wf-group show-if="other">${second}</wf-group>
  <wf-input name="other" type="checkbox" label="Other"></wf-input>`;

const mountKinds = (first, second, attributes = 'persist="shared"') =>
  mountFields(branches(KINDS[first][0], KINDS[second][0]), attributes);

/** Puts a new form in the place of this one, once its draft has been saved. */
async function reload(form, mountAgain) {
  await Promise.resolve();
  form.root.remove();
  return mountAgain();
}

const storeDraft = (answers) =>
  sessionStorage.setItem('shared', JSON.stringify({ version: 1, step: 'first', answers }));

describe('a name in two branches', () => {
  afterEach(() => sessionStorage.removeItem('shared'));

  for (const [first, [, firstAnswer]] of Object.entries(KINDS)) {
    it(`takes a value and a draft in ${first}, and in any other kind beside it`, async function () {
      this.timeout(60_000);
      const found = {};
      const expected = {};
      for (const [second, [, secondAnswer]] of Object.entries(KINDS)) {
        if (second === first) continue;
        let form = await mountKinds(first, second);
        const read = [];
        for (const value of [
          { x: secondAnswer, other: true },
          { x: firstAnswer, other: false },
        ]) {
          form.workflow.value = value;
          read.push(form.workflow.value.x);
          form = await reload(form, () => mountKinds(first, second));
          read.push(form.workflow.value.x);
        }
        form.root.remove();
        sessionStorage.removeItem('shared');
        found[second] = read;
        expected[second] = [secondAnswer, secondAnswer, firstAnswer, firstAnswer];
      }
      expect(found).to.eql(expected);
    });
  }

  for (const kind of ['checkboxes', 'multiple search', 'date', 'ranking', 'upload']) {
    it(`keeps the answer of the second of two fields of the kind ${kind}`, async () => {
      let form = await mountKinds(kind, kind);
      await form.choose('Other');
      form.find('[show-if=other] > *').value = KINDS[kind][1];
      form = await reload(form, () => mountKinds(kind, kind));
      expect(form.workflow.value.x).to.eql(KINDS[kind][1]);
      await form.choose('Other');
      expect(form.workflow.value.x).not.to.eql(KINDS[kind][1]);
    });
  }

  it('keeps in a draft what the user has entered in each', async () => {
    let form = await mountKinds('text', 'radios');
    const changes = record(form.workflow, 'wf-change');
    await form.fill('X', 'Hi');
    await form.choose('Other');
    await form.choose('red');
    expect(changes.slice(-3)).to.eql([
      { name: 'x', value: 'Hi' },
      { name: 'other', value: true },
      { name: 'x', value: 'red' },
    ]);
    form = await reload(form, () => mountKinds('text', 'radios'));
    expect(JSON.parse(sessionStorage.shared).answers.x).to.eql({
      branches: { text: 'Hi', radio: 'red' },
    });
    expect(form.data()).to.eql(['x=red', 'other=on']);
    await form.choose('Other');
    expect(form.data()).to.eql(['x=Hi']);
  });

  it('keeps a field empty that the user has emptied', async () => {
    const mountIt = () =>
      mountFields(branches(input('value="Hi"'), choice('')), 'persist="shared"');
    let form = await mountIt();
    await form.fill('X', '');
    form = await reload(form, mountIt);
    expect(form.workflow.value.x).to.equal('');
  });

  it('keeps the text of one branch in a draft, though the other is for a file', async () => {
    const mountIt = () =>
      mountFields(branches(input(''), input('type="file"')), 'persist="shared"');
    let form = await mountIt();
    await form.fill('X', 'Hi');
    form = await reload(form, mountIt);
    expect(form.workflow.value.x).to.equal('Hi');
  });

  it('restores the field that is left when the other has gone from the form', async () => {
    storeDraft({ x: { branches: { text: 'Hi', radio: 'red' } } });
    const form = await mountFields(choice(''), 'persist="shared"');
    expect(form.data()).to.eql(['x=red']);
  });

  it('opens a version 1 draft, which has one value for all its controls', async () => {
    storeDraft({ x: ['Hi', 'green'] });
    let form = await mountKinds('text', 'select');
    expect(form.data()).to.eql(['x=Hi']);
    await form.choose('Other');
    expect(form.data()).to.eql(['x=green', 'other=on']);

    form.root.remove();
    storeDraft({ x: 'red' });
    form = await mountKinds('text', 'radios');
    expect(form.data()).to.eql(['x=']);
    await form.choose('Other');
    expect(form.data()).to.eql(['x=red', 'other=on']);
  });

  it('waits for options from a server, in a value and in a draft', async () => {
    const src = (value) => `/api/reply?status=200&body=${encodeURIComponent(`["${value}"]`)}`;
    const mountWith = (value) =>
      mountFields(
        branches(input(''), `<wf-choice name="x" src="${src(value)}"></wf-choice>`),
        'persist="shared"',
      );
    storeDraft({ other: true, x: { branches: { text: 'Hi', radio: 'late' } } });
    let form = await mountWith('late');
    await until(() => form.workflow.value.x === 'late');
    form.root.remove();
    sessionStorage.removeItem('shared');

    form = await mountWith('later');
    form.workflow.value = { other: true, x: 'later' };
    await until(() => form.workflow.value.x === 'later');
    expect(form.find('[name=x]').value).to.equal('');
  });

  it('takes a default, and takes it again on a reset', async () => {
    const form = await mountKinds('date', 'text', `default-value='{"other":true,"x":"Hi"}'`);
    expect(form.data()).to.eql(['x=Hi', 'other=on']);
    await form.fill('X', 'Edited');
    form.workflow.reset();
    expect(form.data()).to.eql(['x=Hi', 'other=on']);
  });

  it('gives a value to the branch that a later value picks', async () => {
    const form = await mountKinds('text', 'date');
    form.workflow.value = { x: '1990-03-14' };
    form.workflow.value = { other: true };
    expect(form.workflow.value.x).to.equal('1990-03-14');
  });

  it("gives the branch that the user turns to an option of that value, and no other's text", async () => {
    const offering = await mountKinds('text', 'select', '');
    offering.workflow.value = { x: 'red' };
    await offering.choose('Other');
    expect(offering.data()).to.eql(['x=red', 'other=on']);
    offering.root.remove();

    const form = await mountKinds('text', 'date', '');
    form.workflow.value = { x: 'red' };
    await form.choose('Other');
    expect(form.data()).to.eql(['x=', 'other=on']);
  });

  it('never writes an earlier value over a later edit', async () => {
    const form = await mountKinds('text', 'select', '');
    form.workflow.value = { x: 'red' };
    form.find('wf-choice').value = 'green';
    await form.choose('Other');
    expect(form.workflow.value.x).to.equal('green');
  });

  it('fills each row of a repeat by its own branch, and keeps that as rows go', async () => {
    const form = await mountFields(
      `<wf-repeat name="rows"><template>${branches(input(''), choice(''))}</template></wf-repeat>`,
    );
    const rows = [
      { x: 'green', other: false },
      { x: 'red', other: true },
    ];
    form.workflow.value = { rows };
    expect(form.workflow.value.rows).to.eql(rows);
    await form.click('Remove');
    expect(form.workflow.value.rows).to.eql([rows[1]]);
  });

  it("ticks no box for the other branch's radio", async () => {
    const form = await mountKinds('radios', 'checkboxes', '');
    await form.choose('red');
    await form.choose('Other');
    expect(form.workflow.value.x).to.eql([]);
  });
});
