import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../../src/index.js';
import { mount, until } from '../../support/element.js';

const LABELS = ['Day', 'Month', 'Year'];
const OWN_BOXES = 'Enter the day, month and year in their own boxes.';

async function mountDate(attributes = '', before = '') {
  const form = await mount(`<form lang="en-GB"><wf-workflow>
    <wf-step name="one">${before}<wf-date name="born" label="Born" ${attributes}></wf-date></wf-step>
    <wf-step name="two"></wf-step></wf-workflow></form>`);
  const date = form.root.querySelector('wf-date');
  return Object.assign(form, {
    date,
    boxes: () => [...date.querySelectorAll('[type=text]')],
    texts: () => LABELS.map((label) => form.value(label)).join('|'),
    marked: () => LABELS.filter((label) => form.control(label).ariaInvalid === 'true'),
    posted: () => [...new FormData(form.root)].join(';'),
    async enter(texts) {
      date.focus();
      for (const [index, text] of texts.split('|').entries()) {
        if (index) await form.press('Tab');
        if (text) await form.type(text);
      }
    },
  });
}

describe('<wf-date>', () => {
  it('posts one name, and leaves the focus where the user has put it', async () => {
    const form = await mountDate();
    await form.fill('Day', '04');
    expect(form.focused()).to.equal('Day');
    await form.enter('|Sept.|2020');
    expect([form.posted(), form.texts()]).to.eql(['born,2020-09-04', '04|Sept.|2020']);
    expect(form.boxes().map((box) => box.inputMode)).to.eql(['numeric', 'numeric', 'numeric']);
  });

  it('follows the language, and keeps a month that was typed by name', async () => {
    const form = await mountDate();
    const labels = () => form.boxes().map((box) => box.labels[0].textContent);
    form.root.lang = 'fr';
    await form.date.updateComplete;
    await form.enter('4|avril|2020');
    form.root.lang = 'en';
    await form.date.updateComplete;
    expect([labels(), form.date.value]).to.eql([['Month', 'Day', 'Year'], '2020-04-04']);
  });

  it('shows no error between its boxes, by key or by label, but does on leaving', async () => {
    const form = await mountDate();
    await form.enter('4|3');
    const { x, y } = form.control('Day').labels[0].getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.ceil(x + 5), Math.ceil(y + 5)] });
    await until(() => form.focused() === 'Day');
    await form.press('Tab');
    await form.press('Tab');
    expect(form.date.valid).to.equal(null);
    await form.press('Tab');
    expect([form.description('Year'), form.marked()]).to.eql(['Enter the year.', ['Year']]);
  });

  it('marks and describes only the boxes at fault, and focuses the first', async () => {
    const form = await mountDate('hint="Any." min="2000-01-01"');
    await form.enter('4||85');
    await form.next();
    const error = 'Enter the month. Enter a year with 4 digits.';
    expect([form.focused(), form.marked()]).to.eql(['Month', ['Month', 'Year']]);
    expect(LABELS.map((label) => form.description(label))).to.eql(['Any.', error, error]);
    await form.type('3');
    expect(form.marked()).to.eql(['Year']);
    await form.fill('Year', '1985');
    expect(form.marked()).to.eql(LABELS);
    expect(form.description('Year')).to.equal('Enter 1 January 2000 or later.');
  });

  it('moves the mark under an error-message, whose words stay the same', async () => {
    const form = await mountDate('error-message="No."');
    await form.enter('4||');
    await form.press('Enter');
    await form.type('3');
    expect([form.marked(), form.description('Year')]).to.eql([['Year'], 'No.']);
  });

  it('spreads a pasted date at once, but never guesses between day and month', async () => {
    const form = await mountDate('value="1999-01-02"', '<input aria-label="Source">');
    const paste = async (text, label) => {
      form.control('Source').value = text;
      for (const [box, key] of [
        ['Source', 'c'],
        [label, 'v'],
      ]) {
        form.control(box).focus();
        form.control(box).select();
        await form.press(`Control+${key}`);
      }
    };
    await paste('12/25/2020', 'Year');
    expect([form.texts(), form.posted()]).to.eql(['25|12|2020', 'born,2020-12-25']);
    await paste('03/04/2020', 'Month');
    await form.next();
    expect([form.texts(), form.date.value]).to.eql(['25|03/04/2020|2020', '']);
    expect([form.focused(), form.description('Month')]).to.eql(['Month', OWN_BOXES]);
  });

  it('spreads a typed date only once its box is left', async () => {
    const form = await mountDate();
    await form.enter('2020-03-14');
    expect([form.texts(), form.workflow.value]).to.eql(['2020-03-14||', { born: '2020-03-14' }]);
    await form.press('Tab');
    expect(form.texts()).to.equal('14|3|2020');
  });

  it("asks for a birthday's parts, and sees them filled in with no event", async () => {
    const form = await mountDate('autocomplete="section-child bday"');
    expect(form.boxes().map((box) => box.getAttribute('autocomplete'))).to.eql(
      ['day', 'month', 'year'].map((part) => `section-child bday-${part}`),
    );
    ['04', '03', '2020'].forEach((text, index) => (form.boxes()[index].value = text));
    expect(form.workflow.value).to.eql({ born: '2020-03-04' });
    form.control('Day').value = '1990-12-01';
    await form.next();
    expect([form.openStep(), form.posted()]).to.eql(['two', 'born,1990-12-01']);
  });

  it('follows a script that sets its hidden input by name', async () => {
    const form = await mountDate();
    form.root.elements.born.value = '2020-03-04';
    expect(form.texts()).to.equal('4|3|2020');
    form.root.elements.born.setAttribute('value', '2021-05-06');
    expect([form.workflow.value.born, form.texts()]).to.eql(['2021-05-06', '6|5|2021']);
  });

  it('keeps half a date through an echo and a clone, but not null or a reset', async () => {
    const form = await mountDate();
    await form.enter('4|mar');
    form.date.value = null;
    form.control('Month').blur();
    form.date.value = '';
    form.workflow.value = { born: '' };
    expect([form.texts(), form.posted()]).to.eql(['4|mar|', 'born,day=4&month=mar&year=']);

    const clone = form.workflow.cloneNode(true);
    form.workflow.replaceWith(clone);
    await clone.updateComplete;
    expect([form.texts(), form.posted()]).to.eql(['4|mar|', 'born,day=4&month=mar&year=']);
    clone.getField('born').value = null;
    expect(form.texts()).to.equal('||');
    await form.fill('Day', '4');
    clone.reset();
    expect(form.texts()).to.equal('||');
  });

  it('shows what a server gives back, and follows a default until it is edited', async () => {
    const form = await mountDate('value="day=31&month=feb&year=85"');
    expect(form.texts()).to.equal('31|feb|85');
    form.date.defaultValue = '2020-03-04';
    expect(form.date.value).to.equal('2020-03-04');
    await form.fill('Day', '5');
    form.date.defaultValue = '1999-01-02';
    expect(form.date.value).to.equal('2020-03-05');
    form.workflow.reset();
    expect(form.texts()).to.equal('2|1|1999');
  });

  it('takes a value before it is connected', async () => {
    const form = await mountDate();
    const date = Object.assign(document.createElement('wf-date'), { value: '2020-03-04' });
    Object.assign(date, { name: 'wed', defaultValue: '1999-01-02' });
    form.date.replaceWith(date);
    expect(form.posted()).to.equal('wed,2020-03-04');
  });

  it('follows live attributes', async () => {
    const form = await mountDate(
      'live-value="{addDays(from, 1)}" live-min="{from}"',
      '<wf-input name="from" label="From" value="2020-02-29"></wf-input>',
    );
    expect(form.texts()).to.equal('1|3|2020');
    await form.fill('Day', '2');
    form.workflow.value = { from: '2021-01-01' };
    await form.next();
    expect(form.texts()).to.equal('2|3|2020');
    expect(form.description('Day')).to.equal('Enter 1 January 2021 or later.');
  });

  it('gives each date of a list its own item', async () => {
    const { workflow } = await mount(`<wf-workflow><wf-step>
      <wf-date name="days[]"></wf-date><wf-date name="days[]"></wf-date></wf-step></wf-workflow>`);
    workflow.value = { days: ['2020-03-04', '2021-05-06'] };
    expect(workflow.value).to.eql({ days: ['2020-03-04', '2021-05-06'] });
  });

  it('can be read-only, and gives its boxes a class', async () => {
    const form = await mountDate('readonly value="2020-03-04" control-class="form-control"');
    await form.enter('1|1|1');
    expect(form.posted()).to.equal('born,2020-03-04');
    expect(form.date.querySelectorAll('input.form-control').length).to.equal(3);
  });

  it('stops a form that has no workflow from sending half a date', async () => {
    const form = await mount('<form><wf-date name="born" label="Born" required></wf-date></form>');
    expect(form.root.checkValidity()).to.equal(false);
    await form.fill('Day', '4');
    await form.fill('Month', '3');
    expect(form.control('Year').validationMessage).to.equal('Enter the year.');
    await form.fill('Year', '2020');
    expect(form.root.checkValidity()).to.equal(true);
  });

  it("has boxes that look like a <wf-input>'s", async () => {
    const form = await mountDate('', '<wf-input name="a" label="Name"></wf-input>');
    await sendMouse({ type: 'move', position: [0, 0] });
    const lookOf = (label) => {
      form.control(label).focus();
      const style = getComputedStyle(form.control(label));
      const keys = [...style].filter((key) =>
        /^(border|padding|outline|font|background|color|box-|height)/.test(key),
      );
      return keys.map((key) => `${key}: ${style.getPropertyValue(key)}`);
    };
    expect(lookOf('Day')).to.eql(lookOf('Name'));
  });
});
