import { expect } from '@open-wc/testing';
import {
  defineShadow,
  elementFrom,
  frame,
  input,
  record,
  watchConsole,
} from '../workflow/helpers.js';
import { mountRanking, option, OPTIONS, ranking } from './helpers.js';

const withBread = (condition, attributes = '') =>
  input('Away') +
  ranking(attributes, option('Apple') + option('Bread', condition) + option('Cheese'));

describe("a ranking's options", () => {
  const output = watchConsole();

  it('get their places back when they return, though a binding echoes the value meanwhile', async () => {
    const form = await mountRanking(withBread('show-if="not away"', `value='["a","b","c"]'`));
    form.workflow.value = { away: 'yes' };
    expect(form.order()).to.equal('ac');
    await form.click('Move Cheese up');
    form.field.value = [...form.field.value];
    form.workflow.value = { ...form.workflow.value };
    expect(form.shown()).to.eql(['1Cheese', '2Apple']);
    form.workflow.value = { away: '' };
    expect([form.order(), output.texts()]).to.eql(['cba', []]);
  });

  it('show last, with no place, while they are disabled', async () => {
    const form = await mountRanking(withBread('disabled-if="away"', `value='["b"]'`));
    await form.fill('Away', 'y');
    expect([form.order(), form.shown()]).to.eql(['ac', ['1Apple', '2Cheese', 'Bread']]);
    expect(form.buttons()).not.to.contain('Move Bread up');
    await form.press('Backspace');
    expect(form.order()).to.equal('bac');
  });

  it('join at the end in the order that they come, and answer nothing by joining', async () => {
    const form = await mountRanking(ranking('', option('Apple')));
    const add = async (label) => {
      form.field.prepend(elementFrom(option(label)));
      await frame();
    };
    await add('Bread');
    expect(form.order()).to.equal('');
    await form.click('Keep this order');
    await add('Cheese');
    await add('Dates');
    form.field.querySelector('[value=a]').remove();
    await frame();
    expect(form.order()).to.equal('bcd');
  });

  it('take a value that was set before they came, or before it was connected', async () => {
    const form = await mountRanking('');
    const field = Object.assign(elementFrom(ranking('', '')), { value: ['c', 'x', 'c', 'a'] });
    form.workflow.getStep('a').append(field);
    await frame();
    expect([field.value, form.posted()]).to.eql([['c', 'x', 'a'], []]);
    expect(form.visibleText()).to.contain('There are no options.');
    field.insertAdjacentHTML('beforeend', OPTIONS);
    expect(field.value).to.eql([...'cabd']);
    expect(form.posted().map(([, value]) => value)).to.eql([...'cabd']);
  });

  it('may come through a slot', async () => {
    const tag = defineShadow(ranking(`value='["c"]'`, '<slot></slot>'));
    const form = await mountRanking(`<${tag}>${OPTIONS}</${tag}>`);
    expect(form.posted().map(([, value]) => value)).to.eql([...'cabd']);
  });

  it('take no room of their own inside a card of a choice', async () => {
    const details = `<wf-option checked>Yes<div slot="details">${ranking()}</div></wf-option>`;
    const form = await mountRanking(
      `<wf-choice name="c" appearance="cards">${details}</wf-choice>`,
    );
    expect([form.shown().length, form.field.firstChild.offsetHeight]).to.eql([4, 0]);
  });

  it('follow live-label, and so does what reads the first place', async () => {
    const form = await mountRanking(
      withBread('live-label="{away} bread"') + input('Why', 'live-label="Why {label(food[0])}?"'),
    );
    await form.click('Move Bread up');
    await form.fill('Away', '<b>');
    expect([form.order(), form.shown()[0]]).to.eql(['bac', '1<b> bread']);
    expect(form.hasField('Why <b> bread?')).to.equal(true);
  });

  it("may follow another ranking's first place", async () => {
    const others = option('Apple', `show-if="food[0] != 'a'"`) + option('Bread');
    const form = await mountRanking(
      `${ranking()}<wf-ranking name="rest" value="a">${others}</wf-ranking>`,
    );
    form.field.value = ['a'];
    expect(form.workflow.value.rest).to.eql(['b']);
    form.field.value = ['b'];
    expect([form.workflow.value.rest, output.texts()]).to.eql([['a', 'b'], []]);
  });

  it('are reported, and hang nothing, if they follow their own order', async () => {
    const form = await mountRanking(withBread(`show-if="food[0] != 'b'"`));
    form.field.value = ['b'];
    expect(output.texts()[0]).to.contain('has an option whose condition depends on itself');
    expect(await form.workflow.next()).to.equal(true);
  });

  it('are reported if two share a value, and that is posted once', async () => {
    const form = await mountRanking(ranking('value="a"', option('Apple') + option('Apricot')));
    expect(form.order()).to.equal('a');
    expect(output.texts().join()).to.contain('two options with the value "a"');
  });

  it('hold nobody up while none is on the path, or in a disabled fieldset', async () => {
    const form = await mountRanking(
      `${input('On')}${ranking('required', option('Apple', 'show-if="on"'))}
       <fieldset disabled><wf-ranking name="b" required>${OPTIONS}</wf-ranking></fieldset>`,
    );
    expect(form.button('Keep this order').disabled).to.equal(true);
    expect(await form.workflow.next()).to.equal(true);
    expect(form.workflow.value).to.eql({ on: '', food: [] });
  });
});

describe("a ranking's order", () => {
  it('follows its value attribute until it is set, and is reset to that', async () => {
    const form = await mountRanking(ranking('value="d"'));
    form.field.setAttribute('value', '["c"]');
    await frame();
    expect(form.order()).to.equal('cabd');
    form.field.value = ['b'];
    form.field.setAttribute('value', '["d"]');
    await frame();
    expect(form.order()).to.equal('bacd');
    const inputs = record(form.field, 'input');
    form.workflow.reset();
    expect([form.order(), inputs.length]).to.eql(['dabc', 1]);
  });

  it('follows live-value until it is given another order of the same options', async () => {
    const form = await mountRanking(
      input('Best') + ranking(`live-value="{[best, 'a', 'b', 'd']}"`),
    );
    form.workflow.value = { best: 'c' };
    expect(form.order()).to.equal('cabd');
    form.workflow.value = { food: [...'dcba'] };
    await form.fill('Best', 'b');
    expect(form.order()).to.equal('dcba');
  });

  it('is not posted if it is set while off the path', async () => {
    const form = await mountRanking(input('On') + ranking('show-if="on"'));
    form.field.value = ['d'];
    expect(form.posted()).to.eql([['on', '']]);
    form.workflow.value = { on: 'yes' };
    expect(form.order()).to.equal('dabc');
  });

  it('comes along with a clone, once, and under a name that has its [] already', async () => {
    const form = await mountRanking(ranking().replace('"food"', '"food[]"'));
    form.field.value = ['c'];
    form.workflow.replaceWith(form.workflow.cloneNode(true));
    await frame();
    expect(form.posted()).to.eql([...'cabd'].map((value) => ['food[]', value]));
  });

  it('is dropped when a morph turns it into another question', async () => {
    const form = await mountRanking();
    await form.click('Keep this order');
    form.field.setAttribute('name', 'drink');
    for (const own of form.field.querySelectorAll('input')) own.remove();
    await frame();
    expect(form.workflow.value).to.eql({ drink: [] });
  });
});
