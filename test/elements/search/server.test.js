import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import { watchConsole } from '../branching/helpers.js';
import { useDesk } from '../options/desk.js';
import { mountSearch, search } from './helpers.js';

const NEW_YORK = { value: 1, label: 'New York' };

describe('a search that asks its server', () => {
  const desk = useDesk();
  const logged = watchConsole();
  const asking = (attributes = '', query = '') =>
    search(`src="${desk.url}${query}" search-param="q" ${attributes}`, '');

  it('asks with the text and the answers, and shows only the latest reply, unfiltered', async () => {
    const form = await mountSearch(
      `<wf-input name="area" value="us"></wf-input>${asking('', '&in={area}')}`,
    );
    await form.type('n');
    await desk.received(0);
    await form.type('&');
    await desk.reply(1, [NEW_YORK]);
    await until(() => form.listed().length);
    await desk.reply(0, ['Nice']);
    expect(await desk.queries()).to.eql(['in=us&q=n', 'in=us&q=n%26']);
    expect([form.listed(), logged.warnings]).to.eql([['New York'], []]);
  });

  it('keeps what is chosen when a later reply lacks it, and picks from no stale list', async () => {
    const form = await mountSearch(asking('multiple'));
    await form.type('n');
    await desk.reply(0, [NEW_YORK]);
    await form.click('New York');
    await form.type('p');
    await form.press('Enter');
    expect(form.box.value).to.equal('p');
    await desk.reply(1, ['Paris']);
    await form.click('Paris');
    expect(form.tags()).to.eql(['New York', 'Paris']);
    expect(form.data()).to.eql(['land=1', 'land=Paris']);
  });

  it('posts a value that no reply has offered, and learns its label', async () => {
    const form = await mountSearch(asking('value="1"'));
    expect([form.data(), await desk.queries()]).to.eql([['land=1'], []]);
    await form.press('ArrowDown');
    await desk.reply(0, [NEW_YORK]);
    await until(() => form.box.value === 'New York');
    form.choice.value = 7;
    expect(form.data()).to.eql(['land=7']);
  });

  it('has Next wait for the reply to text that has been left', async () => {
    const form = await mountSearch(asking());
    await form.type('x');
    await form.press('Tab');
    const refused = form.workflow.next();
    await desk.reply(0, ['Essex']);
    expect([await refused, form.errors()[0][1]]).to.eql([false, 'Choose an option from the list.']);
    form.box.focus();
    form.box.select();
    await form.type('y');
    await form.press('Tab');
    const moved = form.workflow.next();
    await desk.reply(1, ['York', 'Y']);
    expect([await moved, form.data()]).to.eql([true, ['land=Y']]);
  });

  it('offers to try again after a failure, and loses nothing', async () => {
    const form = await mountSearch(asking('multiple value="7"'));
    await form.type('n');
    await desk.reply(0, {}, 500);
    await form.waitForText('could not be loaded');
    await form.keys('Tab', 'Enter');
    await desk.reply(1, [NEW_YORK]);
    await until(() => form.listed().length);
    expect([form.box.value, form.data(), form.focused()]).to.eql(['n', ['land=7'], 'Land']);
  });

  it('keeps a choice that the next list has too, and uncovers Try again', async () => {
    const form = await mountSearch(
      `<wf-input name="area" value="a"></wf-input>${search(`src="${desk.url}&in={area}" value="Rome"`, '')}`,
    );
    await desk.reply(0, ['Rome']);
    await until(() => form.box.value === 'Rome');
    form.workflow.value = { area: 'b' };
    await form.press('ArrowDown');
    await desk.reply(1, {}, 500);
    await form.click('Try again');
    expect(form.data()).to.eql(['area=b']);
    await desk.reply(2, ['Oslo', 'Rome']);
    await until(() => form.box.value === 'Rome');
    form.workflow.value = { area: 'c' };
    await desk.reply(3, ['Oslo']);
    await until(() => !form.choice.matches(':state(busy)'));
    expect([form.box.value, form.choice.value]).to.eql(['', null]);
  });

  it('filters a src that has no search-param itself, once that has come', async () => {
    const form = await mountSearch(search(`src="${desk.url}"`, ''));
    await form.type('yo');
    await desk.reply(0, ['Paris', NEW_YORK]);
    await until(() => form.listed().length);
    expect([form.listed(), await desk.queries()]).to.eql([['New York'], ['']]);
  });
});
