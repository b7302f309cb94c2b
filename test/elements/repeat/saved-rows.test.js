import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import { record, step, watchConsole, workflow } from '../workflow/helpers.js';

const ROW = '<input type="hidden" name="id"><wf-input name="sku" label="SKU" required></wf-input>';
const SAVED = [
  { id: 7, sku: 'A' },
  { id: 8, sku: 'B' },
];

const repeat = (attributes, rows = SAVED, row = ROW) =>
  `<wf-repeat name="items" label="Item" min="0" ${attributes} value='${JSON.stringify(rows)}'>
    <template>${row}</template></wf-repeat>`;

async function open(content, { before = '', attributes } = {}) {
  const form = await mount(
    `<form>${before}${workflow([step('a', content), step('b')], attributes)}</form>`,
  );
  return Object.assign(form, {
    repeat: form.root.querySelector('wf-repeat'),
    posted: () =>
      [...new FormData(form.root)]
        .map((entry) => entry.join('='))
        .sort()
        .join(' '),
    remove: (number) => form.click(`Remove Item ${number}`),
    async add(sku) {
      await form.click('Add another');
      await form.type(sku);
    },
  });
}

describe('remove-name', () => {
  const EDITING = 'remove-name="_destroy"';
  const BOTH = 'items[0][id]=7 items[0][sku]=A items[1][id]=8 items[1][sku]=B';
  const FIRST_GONE = 'items[0][_destroy]=1 items[0][id]=7 items[1][id]=8 items[1][sku]=B';

  it('posts a removed saved row as its id, and lets the others keep their index', async () => {
    const form = await open(repeat(EDITING));
    expect(form.posted()).to.equal(BOTH);
    await form.remove(1);
    expect(form.posted()).to.equal(FIRST_GONE);
    await form.add('C');
    expect(form.posted()).to.equal(`${FIRST_GONE} items[2][id]= items[2][sku]=C`);
  });

  it('leaves a removed row out of the value, the checks and the count', async () => {
    const form = await open(
      `${repeat(`${EDITING} max="2"`)}<wf-output expression="items.length + items[0].id"></wf-output>`,
    );
    await form.fill('SKU', '');
    await form.remove(1);
    expect(form.workflow.value).to.deep.equal({ items: [{ id: '8', sku: 'B' }] });
    expect(form.repeat.value).to.deep.equal([{ id: '8', sku: 'B' }]);
    expect(form.buttons()).to.include('Add another');
    await form.next();
    expect(form.openStep()).to.equal('b');
  });

  it('posts nothing of a new row that is removed', async () => {
    const form = await open(repeat(EDITING));
    await form.add('C');
    await form.add('D');
    await form.remove(3);
    expect(form.posted()).to.equal(`${BOTH} items[2][id]= items[2][sku]=D`);
  });

  it('lets a saved row keep its index when a new one before it goes', async () => {
    const form = await open(repeat(EDITING, [{ sku: 'N' }, SAVED[0]]));
    await form.remove(1);
    expect(form.posted()).to.equal('items[1][id]=7 items[1][sku]=A');
  });

  it('puts a server’s errors on the row that was posted under that index', async () => {
    const form = await open(repeat(EDITING));
    await form.remove(1);
    await form.add('C');
    form.workflow.setErrors({
      errors: { 'items[1].sku': ['Sold out'], 'items[0].id': ['In use'] },
    });
    await form.idle();
    expect([0, 1].map((nth) => form.description('SKU', { nth }))).to.deep.equal(['Sold out', '']);
    expect(form.visibleText()).to.include('In use');
  });

  it('reads a row’s own fields in its conditions after an earlier row has gone', async () => {
    const row = `${ROW}<wf-input name="why" label="Why" show-if="sku == 'B'"></wf-input>`;
    const form = await open(repeat(EDITING, SAVED, row));
    await form.remove(1);
    await form.fill('Why', 'x');
    expect(form.posted()).to.equal(`${FIRST_GONE} items[1][why]=x`);
  });

  it('takes the rows from the workflow’s value too, with the id in a wf-input', async () => {
    const row = ROW.replace(/<input.*?>/, '<wf-input type="hidden" name="Id"></wf-input>');
    const form = await open(
      `<wf-repeat name="Items" label="Item" name-style="dot" remove-name="Gone"><template>${row}</template></wf-repeat>`,
      { attributes: `value='{"Items":[{"Id":7,"sku":"A"},{"Id":8,"sku":"B"}]}'` },
    );
    await form.remove(1);
    expect(form.posted()).to.equal('Items[0].Gone=1 Items[0].Id=7 Items[1].Id=8 Items[1].sku=B');
  });

  it('brings removed rows back on a reset', async () => {
    const form = await open(repeat(EDITING));
    await form.remove(1);
    form.workflow.reset();
    expect(form.posted()).to.equal(BOTH);
  });

  for (const target of ['repeat', 'workflow']) {
    const give = (form, rows) =>
      (form[target].value = target === 'repeat' ? rows : { items: rows });

    it(`counts a row that the ${target}’s value leaves out as removed, until it is back`, async () => {
      const form = await open(repeat(EDITING));
      give(form, [SAVED[1]]);
      expect(form.posted()).to.equal(FIRST_GONE);
      give(form, form.repeat.value);
      expect(form.posted()).to.equal(FIRST_GONE);
      give(form, SAVED);
      expect(form.posted()).to.equal(BOTH);
    });

    it(`removes nothing when the ${target} is given another record’s rows`, async () => {
      const form = await open(repeat(EDITING));
      await form.remove(1);
      give(form, [{ id: 30, sku: 'Z' }]);
      expect(form.posted()).to.equal('items[0][id]=30 items[0][sku]=Z');
    });
  }

  it('starts afresh when the server draws its value attribute again', async () => {
    const form = await open(repeat(EDITING));
    await form.remove(1);
    form.repeat.setAttribute('value', JSON.stringify([SAVED[1]]));
    expect(form.posted()).to.equal('items[0][id]=8 items[0][sku]=B');
  });

  for (const [order, markup] of Object.entries({
    before: (rows) => repeat(EDITING, rows),
    after: (rows) => repeat('', rows).replace(/'>/, `' ${EDITING}>`),
  })) {
    it(`starts with a row removed that its value marks so, with remove-name ${order} it`, async () => {
      const form = await open(
        markup([
          { id: 7, _destroy: '1' },
          { ...SAVED[1], _destroy: false },
        ]),
      );
      expect(form.posted()).to.equal(FIRST_GONE);
      expect(form.repeat.value).to.have.length(1);
      await form.remove(1);
      form.workflow.reset();
      expect(form.posted()).to.equal(FIRST_GONE);
    });
  }

  it('posts no removal while the repeat is off the path', async () => {
    const form = await open(
      `<wf-input type="checkbox" name="keep" label="Keep"></wf-input>${repeat(`${EDITING} show-if="not keep"`)}`,
    );
    await form.remove(1);
    await form.choose('Keep');
    expect(form.posted()).to.equal('keep=on');
    await form.choose('Keep');
    expect(form.posted()).to.equal(FIRST_GONE);
  });

  it('keeps the removals of an inner repeat with their own outer row', async () => {
    const inner = `<wf-repeat name="parts" label="Part" min="0" ${EDITING}><template><input type="hidden" name="id"></template></wf-repeat>`;
    const rows = [
      { id: 7, parts: [{ id: 70 }] },
      { id: 8, parts: [{ id: 80 }] },
    ];
    const form = await open(repeat(EDITING, rows, `<input type="hidden" name="id">${inner}`));
    await form.click('Remove Part 1', { nth: 1 });
    await form.remove(1);
    const outer = 'items[0][_destroy]=1 items[0][id]=7 items[1][id]=8';
    expect(form.posted()).to.equal(
      `${outer} items[1][parts][0][_destroy]=1 items[1][parts][0][id]=80`,
    );
    form.workflow.value = { items: [{ id: 7, parts: [] }] };
    expect(form.posted()).to.equal('items[0][id]=7 items[1][_destroy]=1 items[1][id]=8');
  });

  it('is not needed to number new rows after the saved ones that the page has drawn', async () => {
    const drawn =
      '<input name="items[0][sku]" aria-label="Old" value="A"><input type="hidden" name="items[0][id]" value="7">';
    const form = await open(drawn + repeat('', []));
    await form.add('C');
    expect(form.posted()).to.equal('items[0][id]=7 items[0][sku]=A items[1][id]= items[1][sku]=C');
    expect(form.workflow.value.items.map(({ sku }) => sku)).to.deep.equal(['A', 'C']);
    form.repeat.value = [{ sku: 'D' }, { sku: 'E' }];
    expect(form.workflow.value.items.map(({ sku }) => sku)).to.deep.equal(['A', 'D', 'E']);
    expect(form.repeat.value.map(({ sku }) => sku)).to.deep.equal(['D', 'E']);
  });

  it('renumbers rows without gaps where it is not set', async () => {
    const form = await open(repeat(''));
    await form.remove(1);
    expect(form.posted()).to.equal('items[0][id]=8 items[0][sku]=B');
  });
});

describe('name-style="django"', () => {
  const DJANGO = 'name-style="django"';
  const counts = (initial, total) => `items-INITIAL_FORMS=${initial} items-TOTAL_FORMS=${total}`;
  const management = (initial) =>
    `<input type="hidden" name="items-TOTAL_FORMS" value="9"><input type="hidden" name="items-INITIAL_FORMS" value="${initial}">`;
  const NO_ID = '<wf-input name="sku" label="SKU"></wf-input>';
  const { lines } = watchConsole();

  it('adds the counts, and has the value and expressions of any repeat', async () => {
    const form = await open(
      `${repeat(DJANGO, [{ sku: 'A' }], NO_ID)}<wf-output expression="items[1].sku"></wf-output>`,
    );
    await form.add('Second');
    expect(form.posted()).to.equal(`items-0-sku=A items-1-sku=Second ${counts(0, 2)}`);
    expect(form.workflow.value).to.deep.equal({ items: [{ sku: 'A' }, { sku: 'Second' }] });
    expect(form.root.querySelector('wf-output').shadowRoot.textContent).to.include('Second');
  });

  it('keeps the page’s own counts right, in the workflow or outside it, as no edit', async () => {
    for (const [inside, before] of [
      [management(1), ''],
      ['', management(1)],
    ]) {
      const form = await open(inside + repeat(DJANGO, [{ sku: 'A' }], NO_ID), { before });
      const changes = record(form.workflow, 'wf-change');
      await form.add('B');
      expect(form.posted()).to.equal(`items-0-sku=A items-1-sku=B ${counts(1, 2)}`);
      await form.remove(1);
      await form.remove(1);
      expect(form.posted()).to.equal(counts(0, 0));
      expect(changes.map(({ name }) => name).join()).not.to.include('FORMS');
      form.root.remove();
    }
  });

  it('counts saved rows as initial, removed or not, and posts them first', async () => {
    const form = await open(repeat(`${DJANGO} remove-name="DELETE"`, [{ sku: 'N' }, ...SAVED]));
    await form.remove(2);
    expect(form.posted()).to.equal(
      `items-0-DELETE=1 items-0-id=7 items-1-id=8 items-1-sku=B items-2-id= items-2-sku=N ${counts(2, 3)}`,
    );
    form.workflow.setErrors({ errors: { items: [{}, {}, { sku: ['Sold out'] }] } });
    await form.idle();
    expect(form.description('SKU')).to.equal('Sold out');
  });

  it('takes an empty_form for its template, after the forms that the page has drawn', async () => {
    const before = `${management(1)}<input type="hidden" name="items-0-id" value="7">`;
    const row = `<input type="hidden" name="items-__prefix__-id"><label>SKU <input name="items-__prefix__-sku"></label>`;
    const form = await open(repeat(DJANGO, [], row), { before });
    await form.add('B');
    expect(form.posted()).to.equal(`items-0-id=7 items-1-id= items-1-sku=B ${counts(1, 2)}`);
    expect(form.workflow.value).to.deep.equal({ items: [{ id: '', sku: 'B' }] });
  });

  it('posts the counts once, of the branch that is on the path, and 0 with none', async () => {
    const branch = (value, rows) => repeat(`${DJANGO} show-if="way == '${value}'"`, rows, NO_ID);
    const form = await open(
      `<input name="way" aria-label="Way">${branch('x', [{}])}${branch('y', [])}`,
    );
    expect(form.posted()).to.equal(`${counts(0, 0)} way=`);
    await form.fill('Way', 'y');
    await form.add('B');
    expect(form.posted()).to.match(
      /^items-0-sku=B items-INITIAL_FORMS=0 items-TOTAL_FORMS=1 way=y$/,
    );
  });

  it('names an inner formset after its row', async () => {
    const inner = `<wf-repeat name="parts" ${DJANGO}><template>${NO_ID}</template></wf-repeat>`;
    const form = await open(repeat(DJANGO, [{ parts: [{ sku: 'P' }] }], inner));
    expect(form.posted()).to.equal(
      `items-0-parts-0-sku=P items-0-parts-INITIAL_FORMS=0 items-0-parts-TOTAL_FORMS=1 ${counts(0, 1)}`,
    );
    expect(form.workflow.value).to.deep.equal({ items: [{ parts: [{ sku: 'P' }] }] });
  });

  it('tells the author of a style that it doesn’t know', async () => {
    const form = await open(repeat('name-style="rails"', [{ sku: 'A' }], NO_ID));
    expect(form.posted()).to.equal('items[0][sku]=A');
    expect(lines[0].text).to.include('Use brackets, dot or django');
  });
});
