import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import { elementFrom, frame, input, mountInForm, watchConsole } from '../workflow/helpers.js';

const rating = (attributes = '') =>
  `<wf-rating name="score" label="Score" ${attributes}></wf-rating>`;

async function mountRating(attributes, before = '') {
  const form = await mountInForm(before + rating(attributes));
  const field = form.root.querySelector('wf-rating');
  return Object.assign(form, { field, radios: () => [...field.querySelectorAll('input')] });
}

describe('a rating', () => {
  const { texts } = watchConsole();

  it('names each radio by its number, and the ends by their labels too', async () => {
    const form = await mountRating('min="-1" max="1" min-label="Worse" max-label="Better"');
    expect(form.radios().map((it) => it.ariaLabel)).to.eql(['-1: Worse', '0', '1: Better']);
    expect(form.visibleText()).to.contain('Score -1 0 1 Worse Better');
  });

  it('takes 0 for an answer, and for a default', async () => {
    const form = await mountRating('min="0" value="0" required');
    await form.choose('3');
    form.workflow.reset();
    await form.next();
    expect([form.openStep(), form.field.value, form.posted()]).to.eql(['b', 0, [['score', '0']]]);
    expect(form.visibleText()).to.contain('0 out of 5');
  });

  it('fills the stars up to the chosen one, and shows 0 as a number', async () => {
    const form = await mountRating('appearance="stars" min="0" style="--wf-star: rgb(1, 2, 3)"');
    await form.choose('3');
    const isFilled = (star) => getComputedStyle(star).fill === 'rgb(1, 2, 3)';
    const filled = [...form.field.querySelectorAll('svg')].map(isFilled);
    expect(filled).to.eql([true, true, true, false, false]);
    expect(form.visibleText()).to.contain('Score 0 Next');
  });

  it('follows the arrows as they point, from right to left', async () => {
    const form = await mountRating('dir="rtl" value="2"');
    form.field.focus();
    await form.press('ArrowLeft');
    expect(form.field.value).to.equal(3);
  });

  it('wraps 0 to 10 into two even lines where one has no room, and numbers its ends', async () => {
    const form = await mountRating('min="0" max="10" min-label="No" max-label="Yes"');
    const linesAt = (width) => {
      form.field.style.width = `${width}px`;
      const boxes = form.radios().map((it) => it.getBoundingClientRect());
      expect(Math.min(...boxes.map((box) => box.width))).to.be.above(30);
      return [...Map.groupBy(boxes, ({ top }) => top).values()].map((line) => line.length);
    };
    expect([420, 380, 250].map(linesAt)).to.eql([[11], [6, 5], [6, 5]]);
    expect(form.visibleText()).to.contain('0: No 10: Yes');
  });

  it('follows live-max, and has its answer again when the point returns', async () => {
    const form = await mountRating('live-max="{top}"', input('Top', 'value="8"'));
    await form.choose('7');
    form.workflow.value = { top: '3' };
    await frame();
    expect([form.radios().length, form.workflow.value.score]).to.eql([3, null]);
    form.workflow.value = { top: '9' };
    await frame();
    expect([form.radios().length, form.workflow.value.score]).to.eql([9, 7]);
  });

  it('takes a value before it is connected, and before its range has room for it', async () => {
    const { root } = await mount('<div></div>');
    const field = Object.assign(elementFrom(rating()), { value: 9 });
    expect(field.value).to.equal(9);
    root.append(field);
    await frame();
    field.max = 10;
    expect(field.value).to.equal(9);
  });

  it('keeps its answer in a clone, with one set of radios', async () => {
    const form = await mountRating('value="1"');
    await form.choose('4');
    form.field.replaceWith(form.field.cloneNode(true));
    await frame();
    expect(form.posted()).to.eql([['score', '4']]);
    expect(form.root.querySelectorAll('input').length).to.equal(5);
  });

  it('reports a range that it cannot offer', async () => {
    const form = await mountRating('min="1" max="500"');
    expect(form.radios().length).to.equal(0);
    expect(texts().join()).to.contain('over the limit of 101 points');
  });
});
