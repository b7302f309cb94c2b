import { expect } from '@open-wc/testing';
import { defineFunction } from '../../../src/index.js';
import { until } from '../../support/element.js';
import {
  box,
  give,
  mountFields,
  mountSteps,
  mountWithSummary,
  number,
  record,
  repeat,
  summaryOf,
  text,
  watchConsole,
} from './helpers.js';

const output = (name, expression, attributes = '') =>
  `<wf-output name="${name}" expression="${expression}" ${attributes}></wf-output>`;

const ITEMS = repeat(
  'items',
  'label="Item"',
  number('qty', 'Qty') + number('price', 'Price') + output('line', 'qty * price', 'label="Line"'),
);
const TOTAL = output('total', 'sum(line for items)', 'label="Total"');

describe('a named output', () => {
  const logged = watchConsole();

  it('is in the value, is posted plainly in any language, and tells of its change', async () => {
    const form = await mountFields(
      number('a', 'A') + number('b', 'B', 'value="12345.2"') + output('total', 'a + b'),
      'lang="de"',
    );
    const changes = record(form.workflow, 'wf-change');
    await form.fill('A', '0,1');
    expect(form.data()).to.eql(['a=0.1', 'b=12345.2', 'total=12345.3']);
    expect(form.workflow.value).to.eql({ a: 0.1, b: 12345.2, total: 12345.3 });
    expect(form.visibleText()).to.contain('12.345,3');
    expect(changes.slice(-2)).to.eql([
      { name: 'a', value: 0.1 },
      { name: 'total', value: 12345.3 },
    ]);
    expect(form.workflow.getField('total').localName).to.equal('wf-output');
  });

  it('posts nothing as a blank, a list item by item, and no exponent', async () => {
    const form = await mountFields(
      output('none', '1 / 0') +
        output('list[]', "['a', 2]") +
        output('tiny', '1 / 10000000') +
        output('yes', '1 < 2'),
    );
    expect(form.data()).to.eql(['none=', 'list[]=a', 'list[]=2', 'tiny=0.0000001', 'yes=true']);
    expect(form.workflow.value).to.eql({ none: null, list: ['a', 2], tiny: 1e-7, yes: true });
  });

  it('feeds conditions and other outputs that stand before it, and may be hidden', async () => {
    const form = await mountFields(
      text('why', 'Why', 'show-if="gross > 10"') +
        output('gross', 'net * 2') +
        output('net', 'a + 1000 - 1000', 'hidden') +
        number('a', 'A'),
    );
    await form.fill('A', '7');
    expect(form.data()).to.eql(['why=', 'gross=14', 'net=7', 'a=7']);
    expect(form.find('[name=net]').checkVisibility()).to.equal(false);
  });

  it('leaves with its branch or its skipped step, and the other branch has the name', async () => {
    const form = await mountSteps(`<wf-step name="first" optional>${box('rush', 'Rush')}
      <wf-group show-if="rush">${output('fee', '15')}</wf-group>
      ${output('fee', '5', 'show-if="not rush"')}</wf-step>
      <wf-step name="last">${output('due', 'fee + 1')}</wf-step>`);
    expect(form.data()).to.eql(['fee=5', 'due=6']);
    await form.choose('Rush');
    expect(form.data()).to.eql(['rush=on', 'fee=15', 'due=16']);
    const changes = record(form.workflow, 'wf-change');
    await form.skip();
    expect([form.data(), form.workflow.value]).to.eql([['due=1'], { due: 1 }]);
    expect(changes).to.eql([{ name: 'due', value: 1 }]);
  });

  it('leaves the tick on an earlier step that it stands in', async () => {
    const form = await mountSteps(`<wf-step name="first">${output('due', 'a + 1')}</wf-step>
      <wf-step name="last">${number('a', 'A')}</wf-step>`);
    await form.next();
    await form.fill('A', '1');
    expect(form.find('wf-step:state(complete)').name).to.equal('first');
  });

  it("has its row's name, follows a removal, is in the summary, and is reset", async () => {
    const form = await mountWithSummary(ITEMS + TOTAL);
    const rows = [1, 2, 3].map((qty) => ({ qty, price: 0.1 }));
    await give(form, { items: rows, total: 99 });
    expect(form.workflow.value.total).to.equal(0.6);
    await form.click('Remove Item 1');
    expect(form.data().filter((entry) => /line|total/.test(entry))).to.eql([
      'items[0][line]=0.2',
      'items[1][line]=0.3',
      'total=0.5',
    ]);
    await form.next();
    expect(summaryOf(form).slice(-4)).to.eql([
      'Item 2: Qty: 3',
      'Item 2: Price: 0.1',
      'Item 2: Line: 0.3',
      'Total: 0.5',
    ]);
    expect(form.buttons().filter((name) => /Line|Total/.test(name))).to.eql([]);
    form.workflow.reset();
    expect(form.workflow.value).to.eql({ items: [{ qty: null, price: null, line: 0 }], total: 0 });
    expect(logged).to.eql({ errors: [], warnings: [] });
  });

  it('adds up nested rows', async () => {
    const form = await mountFields(
      repeat('orders', '', ITEMS + TOTAL) + output('all', 'sum(total for orders)'),
    );
    const order = (...prices) => ({ items: prices.map((price) => ({ qty: 2, price })) });
    await give(form, { orders: [order(1, 2), order(10)] });
    await form.fill('Qty', '3', { nth: 2 });
    expect(form.data().filter((entry) => /total|all/.test(entry))).to.eql([
      'orders[0][total]=6',
      'orders[1][total]=30',
      'all=36',
    ]);
  });

  it('is in the summary from outside the steps too, in its format', async () => {
    const format = `format='{"style":"currency","currency":"EUR"}'`;
    const form = await mountSteps(`${output('fee', '4.5', `label="Fee" hidden ${format}`)}
      <wf-step name="first">${output('plain', '1')}</wf-step>
      <wf-step name="last"><wf-summary></wf-summary></wf-step>`);
    await form.next();
    expect(summaryOf(form)).to.eql(['Fee: €4.50']);
  });

  it('is posted afresh after a change that fired no event', async () => {
    const form = await mountFields(text('a', 'A') + output('copy', 'a'));
    form.control('A').value = 'silent';
    expect(form.data()).to.eql(['a=silent', 'copy=silent']);
  });

  it('works out only the row that a key is in, and scans nothing', async () => {
    const seen = [];
    defineFunction('seen', (value) => seen.push(value) && value);
    const form = await mountFields(
      repeat('items', 'min="30"', number('qty', 'Qty')) +
        output('total', 'sum(seen(qty) for items)'),
    );
    await form.fill('Qty', '4');
    seen.length = 0;
    await form.type('2');
    expect([seen, form.workflow.value.total]).to.eql([[42], 42]);
  });

  it('is empty in a circle, which is named', async () => {
    const form = await mountFields(output('a', 'b + 1') + output('b', 'a + 1'));
    expect(form.workflow.value).to.eql({ a: null, b: null });
    expect(logged.errors).to.have.length(1);
    expect(logged.errors[0]).to.match(/in a circle: (a → b → a|b → a → b)\./);
  });

  it('says that it is no answer of a workflow that it stands outside', async () => {
    const form = await mountFields(text('a', 'A', 'value="x"'), 'id="order"');
    form.root.insertAdjacentHTML('beforeend', output('copy', 'a', 'for="order"'));
    await form.waitForText('x');
    await until(() => logged.errors.length);
    expect(logged.errors[0]).to.contain('Move it in, or remove its name.');
    expect(form.data()).to.eql(['a=x']);
  });
});

describe("a page's own function", () => {
  const logged = watchConsole();

  it('is reported while unknown, and taken up when it is defined', async () => {
    const form = await mountFields(output('late', 'triple(2)'));
    await until(() => logged.errors.length);
    expect(logged.errors[0]).to.contain('Unknown function "triple"');
    defineFunction('triple', (value) => value * 3);
    expect(form.workflow.value).to.eql({ late: 6 });
  });

  it('leaves the form usable if it throws', async () => {
    defineFunction('picky', (value) => value.trim().length || JSON.parse('{'));
    const form = await mountFields(text('a', 'A') + output('size', 'picky(a)'));
    expect([form.workflow.value.size, logged.errors.length]).to.eql([null, 1]);
    await form.fill('A', 'abc');
    expect(form.workflow.value.size).to.equal(3);
  });
});

describe('label()', () => {
  it("gives the chosen options' words, as they are now", async () => {
    const form = await mountFields(`${text('who', 'Who', 'value="Al"')}
      <wf-choice name="size" value="s"><wf-option value="s" live-label="For {who}">Small</wf-option></wf-choice>
      <wf-choice name="tags" multiple value='["a","b"]' options='[{"value":"a","label":"Ay"},{"value":"b","label":"Bee"}]'></wf-choice>
      <select name="town"><option value="o">Oslo</option></select>
      ${output('words', '[label(size), label(town)]')}${output('list', 'label(tags)')}`);
    expect(form.workflow.value).to.deep.include({ words: ['For Al', 'Oslo'], list: ['Ay', 'Bee'] });
    await form.fill('Who', '');
    expect(form.workflow.value.words).to.eql(['Small', 'Oslo']);
  });
});
