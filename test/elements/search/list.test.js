import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { until } from '../../support/element.js';
import { watchConsole } from '../branching/helpers.js';
import { mountSearch, search } from './helpers.js';

const towns = (length, tail = () => '') =>
  Array.from({ length }, (_, index) => `Town ${index + 1}${tail(index)}`);
const edges = (element) => element.getBoundingClientRect();

function isSeen(row) {
  if (!row) return false;
  const { x, y, width, height } = edges(row);
  return document.elementFromPoint(x + width / 2, y + height / 2) === row;
}

describe("a search's list", () => {
  const logged = watchConsole();

  it('draws few of 10,000 options, and reaches all by keys and by scrolling', async () => {
    const form = await mountSearch(search('', ''));
    form.choice.options = towns(10_000, (index) => (index % 3 ? '' : ' by the sea'.repeat(20)));
    await form.press('ArrowUp');
    const { ariaPosInSet, ariaSetSize } = form.active();
    expect([ariaPosInSet, ariaSetSize, isSeen(form.active())]).to.eql(['10000', '10000', true]);
    expect(form.choice.querySelectorAll('*').length).to.be.below(50);

    const list = form.find('[role=listbox]');
    const seen = () =>
      form
        .rows()
        .filter(isSeen)
        .map((row) => +row.ariaPosInSet);
    list.scrollTop = list.scrollHeight / 2;
    await until(() => Math.abs(seen()[0] - 5000) < 100);
    for (let turns = 0; turns < 6; turns++) {
      const before = seen();
      list.scrollTop -= list.clientHeight * 0.7;
      await form.idle();
      expect(seen().at(-1)).to.be.within(before[0] - 1, before.at(-1) - 1);
    }
    list.scrollTop = list.scrollHeight;
    await until(() => seen().includes(10_000));
    await form.type('9999');
    expect(seen()).to.eql([1]);
  });

  it('reads no option again for a scan or a key elsewhere', async () => {
    const form = await mountSearch(`${search('', '')}<wf-input name="b" label="B"></wf-input>`);
    let reads = 0;
    const options = [
      {
        get value() {
          return `${++reads}`;
        },
        label: 'One',
      },
    ];
    form.choice.options = options;
    await form.fill('B', 'x');
    form.choice.after(document.createElement('input'));
    await form.choice.updateComplete;
    expect(reads).to.equal(1);
    options.push('Two');
    form.choice.options = options;
    form.choice.focus();
    await form.press('Alt+ArrowDown');
    expect([form.listed(), form.active()]).to.eql([['One', 'Two'], null]);
  });

  it('refuses too many options by name', async () => {
    const form = await mountSearch(search('', ''));
    form.choice.options = Array(100_001).fill('a');
    await form.press('ArrowDown');
    expect(logged.errors.join()).to.match(/name="land".*over the limit of 100,000/);
    expect(form.listed()).to.eql([]);
  });

  it('shows whole in a small, transformed dialog, which Escape leaves open', async () => {
    const form = await mountSearch(
      `<dialog style="height: 6em; margin-top: 1em; overflow: auto; transform: translateX(9px)">
        ${search()}<p style="height: 30em"></p></dialog>`,
    );
    const dialog = form.find('dialog');
    dialog.showModal();
    form.choice.focus();
    await form.press('ArrowDown');
    await until(() => form.rows().every(isSeen));
    expect(edges(form.rows()[3]).top).to.be.above(edges(dialog).bottom);
    const gap = () => Math.round(edges(form.part('list')).top - edges(form.part('box')).bottom);
    dialog.scrollTop = 20;
    expect(gap()).to.be.above(20);
    await until(() => gap() === 6);
    await form.press('Escape');
    expect([form.isOpen(), dialog.open]).to.eql([false, true]);
    dialog.close();
  });

  it('opens upwards where there is no room, and stays open when its scrollbar is pressed', async () => {
    const form = await mountSearch(search('style="position: fixed; bottom: 0; width: 20em"', ''));
    form.choice.options = towns(100);
    await until(
      () => !form.workflow.shadowRoot.getAnimations().length && edges(form.box).top > 300,
    );
    await form.press('ArrowDown');
    const { right, bottom, top } = edges(form.part('list'));
    expect([top >= 0, bottom < edges(form.box).top]).to.eql([true, true]);
    await sendMouse({ type: 'click', position: [right - 3, bottom - 40].map(Math.round) });
    expect([form.isOpen(), form.focused()]).to.eql([true, 'Land']);
  });
});
