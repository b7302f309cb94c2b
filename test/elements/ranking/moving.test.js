import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { mount, until } from '../../support/element.js';
import { frame, middleOf, record, watchConsole } from '../workflow/helpers.js';
import { itemsOf, mountRanking, option, ranking } from './helpers.js';

const REQUIRED = 'Put these in order, or choose to keep this order.';

describe('a ranking', () => {
  const output = watchConsole();
  afterEach(() => expect(output.texts()).to.eql([]));

  it('is no answer until its order is kept, and then shows numbers', async () => {
    const form = await mountRanking(ranking('required'));
    await form.next();
    expect([form.openStep(), form.order(), form.shown()[0]]).to.eql(['a', '', 'Apple']);
    expect(form.visibleText()).to.contain(REQUIRED);
    expect(form.focused()).to.equal('Move Apple down');
    form.button('Keep this order').focus();
    await form.press('Enter');
    expect([form.openStep(), form.order(), form.shown()[0]]).to.eql(['a', 'abcd', '1Apple']);
    expect([form.focused(), form.field.valid]).to.eql(['Order kept.', true]);
    expect(form.buttons()).not.to.contain('Keep this order');
    expect(form.field.matches(':state(answered)')).to.equal(true);
    await form.press('Tab');
    expect(form.focused()).to.equal('Next');
  });

  it("moves by its buttons, which keep the focus at the ends, and leaves the author's nodes", async () => {
    const form = await mountRanking();
    const events = ['input', 'change', 'wf-change'].map((type) => record(form.workflow, type));
    await form.click('Move Cheese up');
    expect([form.order(), form.announced()]).to.eql(['acbd', 'Cheese, 2 of 4']);
    await form.press('Enter');
    await form.press('Enter');
    expect([form.order(), form.focused(), form.openStep()]).to.eql(['cabd', 'Move Cheese up', 'a']);
    expect(form.shown()).to.eql(['1Cheese', '2Apple', '3Bread', '4Dates']);
    expect(events.map(({ length }) => length)).to.eql([2, 2, 2]);
    expect(form.field.textContent).to.equal('AppleBreadCheeseDates');
    await form.press('Tab');
    await form.press('Tab');
    expect(form.focused()).to.equal('Move Apple up');
  });

  it('moves by arrows, Home and End, and a key that moves nothing is no answer', async () => {
    const form = await mountRanking();
    form.field.focus();
    const orders = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'End', 'ArrowUp', 'Shift+ArrowUp', 'Home']) {
      await form.press(key);
      orders.push(form.order());
    }
    expect(orders).to.eql(['', 'bacd', 'bcda', 'bcad', 'bcad', 'abcd']);
    expect([form.focused(), form.announced()]).to.eql(['Move Apple down', 'Apple, 1 of 4']);
  });

  it('works with no workflow: it announces its moves, and its form resets it', async () => {
    const form = await mount(`<form>${ranking(`value='["d"]'`)}</form>`);
    await form.click('Move Apple up');
    const { shadowRoot } = form.root.firstChild;
    expect(shadowRoot.querySelector('[role=status]').textContent).to.equal('Apple, 1 of 4');
    form.root.reset();
    expect(new FormData(form.root).getAll('food[]')).to.eql([...'dabc']);
  });

  describe('under a mouse', () => {
    afterEach(() => resetMouse());

    async function moveTo(position) {
      await sendMouse({ type: 'move', position });
      await frame();
    }
    async function hold(item, position, button = 'left') {
      await moveTo(middleOf(item));
      await sendMouse({ type: 'down', button });
      await moveTo(position);
    }
    async function release(button = 'left') {
      await sendMouse({ type: 'up', button });
      await frame();
    }
    const topOf = (element) => Math.round(element.getBoundingClientRect().top);

    it('makes room for a dragged item, and takes the order only at the drop', async () => {
      const form = await mountRanking(`<div style="scale: 0.7">${ranking()}</div>`);
      const first = topOf(form.item('Apple'));
      await hold(form.item('Apple'), middleOf(form.item('Cheese')));
      await until(() => topOf(form.item('Bread')) === first, 'Bread to take the first place');
      expect([form.order(), form.shown()]).to.eql(['', ['3Apple', '1Bread', '2Cheese', '4Dates']]);
      await release();
      expect([form.order(), form.announced()]).to.eql(['bcad', 'Apple, 3 of 4']);
      expect(String(getSelection())).to.equal('');
    });

    it('puts it back on Escape, which leaves a dialog open', async () => {
      const form = await mountRanking();
      const dialog = document.createElement('dialog');
      form.root.after(dialog);
      dialog.append(form.root);
      dialog.showModal();
      await frame();
      const home = topOf(form.item('Dates'));
      await hold(form.item('Dates'), middleOf(form.item('Apple')));
      expect(form.shown()[3]).to.equal('1Dates');
      await form.press('Escape');
      await release();
      await until(() => topOf(form.item('Dates')) === home, 'Dates to go back');
      expect([form.order(), form.shown()[3], dialog.open]).to.eql(['', 'Dates', true]);
    });

    it('drops nothing once its options have changed, and drags nothing while disabled', async () => {
      const form = await mountRanking();
      await hold(form.item('Apple'), middleOf(form.item('Cheese')));
      form.field.querySelector('[value=b]').remove();
      await frame();
      await release();
      expect([form.order(), form.shown()]).to.eql(['', ['Apple', 'Cheese', 'Dates']]);
      form.field.disabled = true;
      await hold(form.item('Cheese'), middleOf(form.item('Apple')));
      await release();
      expect(form.field.value).to.eql([]);
    });

    it('scrolls the box around it while the pointer is near its edge', async () => {
      const options = [...'abcdefg'].map((it) => option(it)).join('');
      const form = await mountRanking(
        `<div style="height: 200px; overflow: auto">${ranking('', options)}</div>`,
      );
      const [item] = itemsOf(form.field);
      const { bottom } = form.field.parentElement.getBoundingClientRect();
      await hold(item, [middleOf(item)[0], Math.round(bottom - 2)]);
      await until(() => item.textContent === '7a', 'the item to reach the end');
      await release();
      expect(form.order()).to.equal('bcdefga');
    });
  });
});
