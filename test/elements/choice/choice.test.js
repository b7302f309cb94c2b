import { expect } from '@open-wc/testing';
import {
  clickAt,
  elementFrom,
  frame,
  input,
  middleOf,
  mountInForm,
  mountSteps,
  record,
  step,
  watchConsole,
} from '../workflow/helpers.js';

const option = (label, attributes = '', more = '') =>
  `<wf-option value="${label.toLowerCase()}" ${attributes}>${label}${more}</wf-option>`;
const COLOURS = option('Red') + option('Green') + option('Blue');
const choice = (attributes = '', content = COLOURS) =>
  `<wf-choice name="colour" label="Colour" ${attributes}>${content}</wf-choice>`;

async function mountChoice(...given) {
  const form = await mountInForm(choice(...given));
  return Object.assign(form, { field: form.root.querySelector('wf-choice') });
}

for (const appearance of ['list', 'cards', 'buttons', 'select']) {
  describe(`a choice that appears as ${appearance}`, () => {
    const start = (attributes = '', content = COLOURS) =>
      mountChoice(`appearance="${appearance}" ${attributes}`, content);
    const pick = (form, label) =>
      appearance === 'select' ? form.select('Colour', label) : form.choose(label);

    it('starts with its value attribute or its checked option, and is reset to that', async () => {
      for (const given of [['value="green"'], ['', option('Red') + option('Green', 'checked')]]) {
        const form = await start(...given);
        expect(form.field.value).to.equal('green');
        await pick(form, 'Red');
        expect(form.posted()).to.eql([['colour', 'red']]);
        form.workflow.reset();
        expect(form.field.value).to.equal('green');
        form.root.remove();
      }
    });

    it('keeps a value that is set before its options arrive', async () => {
      const form = await start('', '');
      form.field.value = 'green';
      await frame();
      form.field.append(elementFrom(option('Red')));
      await frame();
      expect(form.field.value).to.equal('green');
      form.field.options = ['green'];
      expect([form.workflow.value, form.posted()]).to.eql([
        { colour: 'green' },
        [['colour', 'green']],
      ]);
    });

    it("keeps the workflow's value until its options arrive", async () => {
      const form = await start('', '');
      form.workflow.value = { colour: 'green' };
      await frame();
      form.field.innerHTML = COLOURS;
      expect(form.workflow.value).to.eql({ colour: 'green' });
    });

    it('keeps its answer when new options still offer it, and drops it when they do not', async () => {
      const form = await start(`options='["Red","Green"]'`, '');
      await pick(form, 'Green');
      form.field.options = ['Blue', { value: 'Green', label: 'Lime' }];
      expect(form.workflow.value).to.eql({ colour: 'Green' });
      form.field.options = ['Blue'];
      expect(form.workflow.value).to.eql({ colour: null });
    });

    it('drops an answer whose option is removed, disabled or hidden', async () => {
      const form = await start();
      const withdrawals = {
        red: (element) => element.remove(),
        green: (element) => (element.disabled = true),
        blue: (element) => (element.showIf = 'false'),
      };
      for (const [value, withdraw] of Object.entries(withdrawals)) {
        form.field.value = value;
        withdraw(form.field.querySelector(`wf-option[value=${value}]`));
        expect(
          [form.workflow.value.colour, form.posted().filter(([, text]) => text)],
          value,
        ).to.eql([null, []]);
      }
    });

    it("follows an option's text, which is its value if it has none", async () => {
      const form = await start('', '<wf-option>Red</wf-option>');
      form.field.querySelector('wf-option').textContent = 'Dark red';
      await frame();
      await pick(form, 'Dark red');
      expect(form.field.value).to.equal('Dark red');
    });

    it("shows and counts an option's details only while it is chosen", async () => {
      const form = await start(
        '',
        option('Red') +
          option('Other', '', `<div slot="details">${input('Shade', 'required')}</div>`),
      );
      expect([form.hasField('Shade'), form.workflow.value]).to.eql([false, { colour: null }]);
      await pick(form, 'Other');
      await form.next();
      expect(form.focused()).to.contain('Shade');
      await form.type('teal');
      await pick(form, 'Red');
      expect([form.hasField('Shade'), form.posted()]).to.eql([false, [['colour', 'red']]]);
      await pick(form, 'Other');
      expect(form.workflow.value).to.eql({ colour: 'other', shade: 'teal' });
    });

    it('holds a multiple answer between min and max', async () => {
      const form = await start(`multiple min="2" max="2" value='["red"]'`);
      const refusal = async () => (
        await form.workflow.validate(),
        form.workflow.errors[0]?.message
      );
      expect(await refusal()).to.equal('Choose at least 2 options.');
      form.field.value = ['red', 'green', 'blue'];
      expect(await refusal()).to.equal('Choose at most 2 options.');
      form.field.value = ['blue', 'red'];
      expect(await refusal()).to.equal(undefined);
      expect(form.posted()).to.eql([
        ['colour', 'red'],
        ['colour', 'blue'],
      ]);
    });

    it('keeps its answer when its appearance changes', async () => {
      const form = await start();
      await pick(form, 'Green');
      form.field.appearance = appearance === 'select' ? 'cards' : 'select';
      await frame();
      expect(form.posted()).to.eql([['colour', 'green']]);
    });

    if (appearance === 'select') return;

    it('is one Tab stop, with arrow keys that pass over a disabled option', async () => {
      const form = await start('', option('Red') + option('Green', 'disabled') + option('Blue'));
      await form.choose('Red');
      await form.press('ArrowDown');
      expect([form.field.value, form.focused()]).to.eql(['blue', 'Blue']);
      await form.press('Tab');
      expect(form.focused()).to.equal('Next');
    });

    it('has arrow keys that follow the visual direction in a right-to-left page', async () => {
      const form = await start();
      form.root.dir = 'rtl';
      await form.choose('Red');
      await form.press('ArrowLeft');
      expect(form.field.value).to.equal('green');
      await form.press('ArrowRight');
      expect(form.field.value).to.equal('red');
    });

    it("toggles once for each click on an option's text", async () => {
      const form = await start('multiple', '<wf-option value="red"><span>Red</span></wf-option>');
      const changes = record(form.workflow, 'wf-change');
      await clickAt(middleOf(form.field.querySelector('wf-option > span')));
      expect(changes).to.eql([{ name: 'colour', value: ['red'] }]);
    });
  });
}

describe('a choice', () => {
  const output = watchConsole();

  it('groups its options under its label', async () => {
    const { field } = await mountChoice();
    expect(field.shadowRoot.querySelector('fieldset > legend').textContent.trim()).to.equal(
      'Colour',
    );
  });

  it('takes numbers, 0 too, as option values', async () => {
    const form = await mountChoice('required', '');
    Object.assign(form.field, { options: [0, { value: 1, label: 'One' }], value: 0 });
    expect([await form.workflow.next(), form.posted()]).to.eql([true, [['colour', '0']]]);
  });

  it('refuses Next when it is required and has no options', async () => {
    const form = await mountChoice('required', '');
    await form.next();
    expect([form.openStep(), form.workflow.errors[0].message]).to.eql(['a', 'Choose an option.']);
  });

  it('may be left blank unless it is required', async () => {
    const form = await mountChoice('multiple max="2"');
    expect([await form.workflow.next(), form.workflow.value]).to.eql([true, { colour: [] }]);
  });

  it('does not choose an option when a link in it is clicked', async () => {
    const form = await mountChoice('multiple', option('Terms', '', ' <a href="#">read them</a>'));
    form.button('read them').addEventListener('click', (event) => event.preventDefault());
    await form.click('read them');
    expect(form.field.value).to.eql([]);
  });

  it('keeps a choice in its details apart from itself', async () => {
    const inner = `<wf-choice slot="details" name="shade" label="Shade">${option('Dark')}</wf-choice>`;
    const form = await mountChoice('', option('Red', '', inner) + option('Blue'));
    await form.choose('Red');
    await form.choose('Dark');
    expect(form.workflow.value).to.eql({ colour: 'red', shade: 'dark' });
  });

  it('reports an unknown appearance, options that are no list, and a stray option', async () => {
    const form = await mountInForm(choice(`appearance="tiles" options='{}'`) + option('Stray'));
    expect(output.texts().join('\n'))
      .to.match(/"tiles"/)
      .and.match(/a list/)
      .and.match(/inside a <wf-choice>/);
    await form.choose('Red');
    expect(form.workflow.value).to.eql({ colour: 'red' });
  });
});

describe('auto-advance', () => {
  const three = (attributes, content) =>
    mountSteps([step('a', choice(`auto-advance ${attributes}`, content)), step('b'), step('c')]);

  const sources = {
    'an option': ['appearance="cards"', COLOURS],
    'an option from data': [`options='["Red"]'`, ''],
    "the author's radio": ['', '<label><input type="radio" value="red"> Red</label>'],
  };
  for (const [source, given] of Object.entries(sources)) {
    it(`makes a click on ${source} one Next, also when it is already chosen`, async () => {
      const form = await three(...given);
      const moves = record(form.workflow, 'wf-step-change');
      await form.choose('Red');
      await form.waitForStep('b');
      await form.back();
      await clickAt(middleOf(form.control('Red').parentElement));
      await form.waitForStep('b');
      expect(moves.map(({ to }) => to)).to.eql(['b', 'a', 'b']);
    });
  }

  it('ignores arrow keys and values set by script', async () => {
    const form = await three('', COLOURS);
    form.workflow.value = { colour: 'red' };
    form.control('Red').focus();
    await form.press('ArrowDown');
    await frame();
    expect([form.openStep(), form.workflow.value]).to.eql(['a', { colour: 'green' }]);
  });

  it('is never a Submit, but goes to a step that the click reveals', async () => {
    const form = await mountSteps([
      step('a', choice('auto-advance')),
      step('b', '', `show-if="colour == 'blue'"`),
    ]);
    const submits = record(form.workflow, 'wf-submit');
    await form.choose('Red');
    await frame();
    expect([form.openStep(), submits.length]).to.eql(['a', 0]);
    await form.choose('Blue');
    await form.waitForStep('b');
  });
});

describe('a value that waits for its option', () => {
  it('is forgotten by reset()', async () => {
    const form = await mountChoice();
    form.field.value = 'pink';
    form.workflow.reset();
    form.field.append(elementFrom(option('Pink')));
    expect([form.workflow.value, form.field.value]).to.eql([{ colour: null }, null]);
  });

  it("gives way to the user's pick", async () => {
    const form = await mountChoice();
    form.workflow.value = { colour: 'pink' };
    form.field.value = 'pink';
    await form.choose('Red');
    form.field.append(elementFrom(option('Pink')));
    expect(form.workflow.value).to.eql({ colour: 'red' });
  });
});

describe("a choice around the author's controls", () => {
  it('takes their own name, and holds checkboxes to required', async () => {
    const boxes = ['Red', 'Blue'].map(
      (label) => `<label><input type="checkbox" name="c" value="${label}"> ${label}</label>`,
    );
    const form = await mountInForm(
      `<wf-choice label="Colour" required>${boxes.join('')}</wf-choice>`,
    );
    await form.next();
    expect(form.workflow.errors).to.eql([{ step: 'a', name: 'c', message: 'Choose an option.' }]);
    await form.choose('Blue');
    await form.next();
    expect([form.openStep(), form.workflow.value]).to.eql(['b', { c: ['Blue'] }]);
  });

  it('starts with its value attribute', async () => {
    const form = await mountChoice(
      'value="red"',
      '<label><input type="radio" value="red"> Red</label>',
    );
    expect(form.posted()).to.eql([['colour', 'red']]);
  });
});

describe('a choice in a disabled fieldset', () => {
  it('is neither checked nor in value', async () => {
    const { workflow } = await mountInForm(`<fieldset disabled>${choice('required')}</fieldset>`);
    expect([await workflow.next(), workflow.value]).to.eql([true, {}]);
  });
});
