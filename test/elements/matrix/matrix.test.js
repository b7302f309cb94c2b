import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { mount, until } from '../../support/element.js';
import {
  elementFrom,
  frame,
  input,
  mountInForm,
  part,
  quickCheck,
  record,
  watchConsole,
} from '../workflow/helpers.js';

const COLUMNS = '<wf-option value="1">Bad</wf-option><wf-option value="2">Good</wf-option>';
const ROWS = '<wf-row name="food">Food</wf-row><wf-row name="room" label="Room"></wf-row>';
const SPA = '<wf-row name="spa" show-if="mood.room == 2">Spa</wf-row>';

const matrix = (attributes = '', content = ROWS + COLUMNS) =>
  `<wf-matrix name="mood" label="Mood" ${attributes}>${content}</wf-matrix>`;

async function mountMatrix(attributes, content, around = '', workflowAttributes = '') {
  const form = await mountInForm(around + matrix(attributes, content), workflowAttributes);
  const field = form.root.querySelector('wf-matrix');
  const rows = () => [...field.querySelectorAll('wf-row')];
  const namesWhere = (test) => rows().flatMap((row) => (test(row) ? row.name : []));
  return Object.assign(form, {
    field,
    rows,
    marked: () => namesWhere((row) => part(row, 'invalid')),
    invalid: () => namesWhere((row) => row.querySelector('[aria-invalid]')),
  });
}

describe('a matrix', () => {
  const { texts } = watchConsole();

  it('takes a click anywhere in a cell, and tells of the row that has changed', async () => {
    const form = await mountMatrix();
    const changes = record(form.workflow, 'wf-change');
    const { left, top } = part(form.rows()[1], 'cell').getBoundingClientRect();
    await sendMouse({ type: 'click', position: [left + 7, top + 7].map(Math.round) });
    expect(changes).to.eql([{ name: 'mood[room]', value: '1' }]);
  });

  it('marks only the rows that lack an answer, and takes the user to the first', async () => {
    const rows = `${ROWS}<wf-row name="bar">Bar</wf-row>${COLUMNS}`;
    const form = await mountMatrix('required hint="Be kind." error-message="Do all."', rows);
    await form.choose('Food: Good');
    expect(form.invalid()).to.eql([]);
    await form.next();
    await until(() => form.focused() === 'Room: Bad');
    expect([form.marked(), form.invalid()]).to.eql(Array(2).fill(['room', 'bar']));
    expect(form.description('Food: Bad')).to.equal('Be kind.');
    expect(form.description('Room: Bad')).to.equal('Do all.');
    await form.press('Space');
    expect([form.marked(), form.invalid()]).to.eql([['bar'], ['bar']]);
  });

  it("marks the row that a server's error names", async () => {
    const form = await mountMatrix(`value='{"food":1,"room":2}'`);
    form.workflow.setErrors({ 'mood[room]': 'Be honest.' });
    await form.waitForText('Room: Be honest.');
    await until(() => form.focused());
    expect([form.marked(), form.focused()]).to.eql([['room'], 'Room: Good']);
  });

  it('is a table while its columns have room, and else one question a row', async () => {
    const columns = [...'abcdefg'].map((it) => `<wf-option>${it}</wf-option>`).join('');
    const form = await mountMatrix('', ROWS + columns);
    const shapeAt = async (width) => {
      form.field.style.width = `${width}px`;
      await frame();
      return form.visibleText().match(/Mood (.*) Room/)[1];
    };
    expect(await shapeAt(500)).to.equal('a b c d e f g Food');
    expect(await shapeAt(300)).to.equal('Food a b c d e f g');
    for (const option of [...form.field.querySelectorAll('wf-option')].slice(3)) option.remove();
    expect(await shapeAt(300)).to.equal('a b c Food');
  });

  it('keeps the arrows within a row from right to left', async () => {
    const form = await mountMatrix('dir="rtl"');
    await form.choose('Food: Bad');
    await form.press('ArrowLeft');
    expect(form.field.value).to.eql({ food: '2', room: null });
    await form.press('ArrowLeft');
    expect(form.field.value).to.eql({ food: '1', room: null });
  });

  it("keeps a hidden row's answer, though a binding sets the value without it", async () => {
    const form = await mountMatrix(`value='{"room":2}'`, ROWS + SPA + COLUMNS);
    await form.choose('Spa: Bad');
    await form.choose('Room: Bad');
    expect(form.field.value).to.eql({ food: null, room: '1' });
    form.field.value = { room: '1', food: '2' };
    await form.choose('Room: Good');
    expect([form.workflow.value.mood, texts()]).to.eql([{ food: '2', room: '2', spa: '1' }, []]);
  });

  it('hides a column in every row, and has its answers again when it returns', async () => {
    const columns = `${COLUMNS}<wf-option show-if="more">Super</wf-option>`;
    const form = await mountMatrix('', ROWS + columns, input('More', 'value="y"'));
    await form.choose('Food: Super');
    form.workflow.value = { more: '' };
    await frame();
    expect(form.visibleText()).not.to.contain('Super');
    expect([form.hasField('Room: Super'), form.posted()]).to.eql([false, [['more', '']]]);
    form.workflow.value = { more: 'y' };
    expect(form.field.value.food).to.equal('Super');
  });

  it('follows the text and the live labels of its rows and columns', async () => {
    const content = `${ROWS}<wf-option value="1" label="Bad" live-label="Bad for {who}"></wf-option>`;
    const said = '<wf-output name="said" expression="label(mood.food)"></wf-output>';
    const form = await mountMatrix(`value='{"food":1}'`, content, input('Who') + said);
    form.workflow.value = { who: 'Ada' };
    expect(form.workflow.value.said).to.equal('Bad for Ada');
    expect(form.hasField('Room: Bad for Ada')).to.equal(true);
    form.rows()[0].firstChild.data = 'Meals';
    await frame();
    expect(form.value('Meals: Bad for Ada')).to.equal(true);
  });

  it('holds a value until its row and its column come', async () => {
    const { root } = await mount('<div></div>');
    const field = Object.assign(elementFrom(matrix('', ROWS)), { value: { room: 2, bar: 1 } });
    root.append(field);
    await frame();
    field.insertAdjacentHTML('afterbegin', COLUMNS);
    expect(field.value).to.eql({ food: null, room: '2' });
    field.insertAdjacentHTML('beforeend', '<wf-row name="bar">Bar</wf-row>');
    expect(field.value).to.eql({ food: null, room: '2', bar: '1' });
  });

  it("merges the workflow's value by row, and resets to its own default", async () => {
    const form = await mountMatrix(`value='{"food":1}'`);
    form.workflow.value = { mood: { room: 2 } };
    expect(form.field.value).to.eql({ food: '1', room: '2' });
    form.workflow.defaultValue = { mood: null };
    expect(form.field.value).to.eql({ food: null, room: '2' });
    form.workflow.value = { mood: null };
    expect(form.field.value).to.eql({ food: null, room: null });
    form.workflow.defaultValue = {};
    form.workflow.reset();
    expect(form.field.value).to.eql({ food: '1', room: null });
  });

  it("follows another matrix's value until the user edits it", async () => {
    const first = matrix().replace('"mood"', '"was"');
    const form = await mountMatrix();
    form.field.insertAdjacentHTML('beforebegin', first);
    form.field.liveValue = '{was}';
    form.workflow.value = { was: { food: 2 } };
    await frame();
    expect(form.workflow.value.mood).to.eql({ food: '2', room: null });
    await form.choose('Room: Bad', { nth: 1 });
    form.workflow.value = { was: { food: 1 } };
    expect(form.workflow.value.mood).to.eql({ food: '2', room: '1' });
  });

  it('clears the rest of a row for an exclusive column, and the other way round', async () => {
    const form = await mountMatrix(
      `multiple value='{"food":[1,2],"room":[1]}'`,
      `${ROWS + COLUMNS}<wf-option exclusive>None</wf-option>`,
    );
    await form.choose('Food: None');
    expect(form.field.value).to.eql({ food: ['None'], room: ['1'] });
    await form.choose('Food: Good');
    expect(form.field.value).to.eql({ food: ['2'], room: ['1'] });
  });

  it('gives a validator the whole matrix, and `remote` what it posts', async () => {
    const form = await mountMatrix(`remote="/check" value='{"room":2}'`);
    const check = (form.field.validator = quickCheck());
    const { fetch } = window;
    const asked = [];
    window.fetch = async (url) => (asked.push(...url.searchParams), Response.json(true));
    await form.next().finally(() => (window.fetch = fetch));
    expect([check.calls[0][0], asked]).to.eql([{ food: null, room: '2' }, [['mood[room]', '2']]]);
  });

  it('lists its answered rows in a recap, and every row in a summary', async () => {
    const form = await mountMatrix(`value='{"room":2}'`);
    const summary = form.workflow.getStep('b').appendChild(elementFrom('<wf-summary>'));
    await form.next();
    expect(part(form.workflow.getStep('a'), 'recap').textContent).to.equal('Room: Good');
    expect(part(summary, 'answer').textContent.trim()).to.equal('Food: Not provided\nRoom: Good');
  });

  for (const [style, name] of [
    ['dot', 'stays[0].mood[food]'],
    ['django', 'stays-0-mood[food]'],
  ])
    it(`is named after its row in a repeat whose style is ${style}`, async () => {
      const form = await mountInForm(
        `<wf-repeat name="stays" name-style="${style}"><template>${matrix()}</template></wf-repeat>`,
      );
      await form.choose('Food: Good');
      expect(form.posted()).to.deep.include([name, '2']);
      expect(form.workflow.value.stays).to.eql([{ mood: { food: '2', room: null } }]);
    });

  it('keeps its answers in a clone, with one set of radios', async () => {
    const form = await mountMatrix();
    await form.choose('Room: Good');
    form.field.replaceWith(form.field.cloneNode(true));
    await frame();
    expect(form.posted()).to.eql([['mood[room]', '2']]);
    expect(form.root.querySelectorAll('input').length).to.equal(4);
  });

  it("keeps the workflow's default through a morph", async () => {
    const form = await mountMatrix();
    form.workflow.defaultValue = { mood: { food: 2 } };
    for (const radio of form.field.querySelectorAll('input')) radio.remove();
    await frame();
    expect(form.posted()).to.eql([['mood[food]', '2']]);
  });

  it('reports rows that it cannot post, and too many columns', async () => {
    const rows = `${ROWS}<wf-row name="food"></wf-row><wf-row name="a.b"></wf-row>`;
    const form = await mountMatrix('', rows + '<wf-option>A</wf-option>'.repeat(51));
    expect(form.field.querySelectorAll('input').length).to.equal(0);
    for (const words of ['limit of 50 columns', 'name of an earlier row', 'no dot or square'])
      expect(texts().join()).to.contain(words);
  });
});
