import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import { clickAt, frame, input, middleOf, mountInForm } from '../workflow/helpers.js';

describe('a wf-input that makes its control', () => {
  it('makes a labelled native control in the light DOM of the form', async () => {
    const form = await mountInForm(
      input('Email', 'type="email" value="a@b.c" control-class="form-control"'),
    );
    const control = form.root.elements.email;
    expect([control.type, control.value, control.className]).to.eql([
      'email',
      'a@b.c',
      'form-control',
    ]);
    await clickAt(middleOf(control.labels[0]));
    expect(document.activeElement === control).to.equal(true);
  });

  const native = {
    required: '',
    readonly: '',
    multiple: '',
    min: '1',
    max: '2',
    step: '3',
    minlength: '0',
    maxlength: '5',
    pattern: 'a+',
    placeholder: 'Here',
    autocomplete: 'off',
    inputmode: 'tel',
    enterkeyhint: 'go',
    accept: '.png',
    list: 'towns',
    title: 'Letters only',
    autocapitalize: 'none',
    size: '4',
    'aria-label': 'Town',
  };
  it('passes native attributes on, and takes them away again', async () => {
    const form = await mountInForm(input('Town'));
    const [field, control] = [form.workflow.getField('town'), form.control('Town')];
    const names = Object.keys(native);
    for (const name of names) field.setAttribute(name, native[name]);
    await frame();
    expect(Object.fromEntries(names.map((name) => [name, control.getAttribute(name)]))).to.eql(
      native,
    );
    for (const name of names) field.removeAttribute(name);
    await frame();
    expect(names.filter((name) => control.hasAttribute(name))).to.eql([]);
  });

  it('keeps its text when its type, name and label change', async () => {
    const form = await mountInForm(input('Password', 'type="password"'));
    await form.fill('Password', 'secret');
    const field = form.workflow.getField('password');
    field.type = 'text';
    await frame();
    await form.type('!');
    Object.assign(field, { type: 'textarea', name: 'notes', label: 'Notes' });
    await frame();
    expect([form.control('Notes').localName, form.workflow.value]).to.eql([
      'textarea',
      { notes: 'secret!' },
    ]);
  });

  it('follows its value attribute only until the user types', async () => {
    const form = await mountInForm(input('Town', 'value="Bath"'));
    const field = form.workflow.getField('town');
    field.setAttribute('value', 'York');
    expect(field.value).to.equal('York');
    await form.fill('Town', 'Hull');
    field.setAttribute('value', 'Leeds');
    expect(form.workflow.value).to.eql({ town: 'Hull' });
  });

  it("posts a checkbox's value while it is ticked", async () => {
    const form = await mountInForm(input('News', 'type="checkbox" value="weekly" checked'));
    expect([form.workflow.value, form.posted()]).to.eql([{ news: true }, [['news', 'weekly']]]);
    await form.choose('News');
    expect([form.workflow.getField('news').checked, form.posted()]).to.eql([false, []]);
  });

  it('shows its label, hint and error as text', async () => {
    const form = await mountInForm(
      '<wf-input name="a" label="<i>A</i>" hint="<i>B</i>" error="<i>C</i>"></wf-input>',
    );
    expect(form.visibleText()).to.contain('<i>A</i> <i>B</i> <i>C</i>');
  });

  it('is one control when cloned', async () => {
    const form = await mountInForm(input('Town', 'hint="Where you live"'));
    const original = form.workflow.getField('town');
    const copy = original.cloneNode(true);
    copy.setAttribute('name', 'city');
    original.after(copy);
    await frame();
    await form.fill('Town', 'York', { nth: 1 });
    expect(form.posted()).to.eql([
      ['town', ''],
      ['city', 'York'],
    ]);
    expect(form.description('Town', { nth: 1 })).to.equal('Where you live');
  });

  it('works in a form with no workflow', async () => {
    const form = await mount(
      `<form>${input('Email', 'type="email" required')}${input('Town')}</form>`,
    );
    await form.fill('Email', 'ada');
    await form.press('Tab');
    expect([form.root.checkValidity(), form.description('Email')]).to.eql([
      false,
      'Enter an email address like name@example.com.',
    ]);
  });

  it('is one question with the other radios of its name', async () => {
    const radio = (label) =>
      `<wf-input type="radio" name="size" label="${label}" value="${label}" required></wf-input>`;
    const form = await mountInForm(radio('Small') + radio('Large'));
    await form.choose('Large');
    await form.next();
    expect([form.openStep(), form.workflow.value]).to.eql(['b', { size: 'Large' }]);
  });

  it('is not checked while readonly, like a native one', async () => {
    const { workflow } = await mountInForm(input('Town', 'required readonly'));
    expect(await workflow.next()).to.equal(true);
  });
});

describe('a wf-input that wraps a control', () => {
  const wrapped = (attributes = '') =>
    `<wf-input ${attributes}><label for="e">Email</label><input id="e" name="email" aria-describedby="own" required></wf-input><p id="own">Ours.</p>`;

  it('adds no child before the user acts, even with a hint and an error', async () => {
    const form = await mountInForm(wrapped('hint="At work." error="Taken."'));
    expect(form.workflow.getField('email').childNodes.length).to.equal(2);
    expect(form.visibleText()).to.contain('At work.').and.contain('Taken.');
  });

  it("keeps the author's description beside its own", async () => {
    const form = await mountInForm(wrapped());
    await form.next();
    expect(form.description('Email')).to.equal('Ours. Enter an answer.');
    await form.type('a');
    expect([form.description('Email'), form.control('Email').ariaInvalid]).to.eql(['Ours.', null]);
  });

  it('follows a control that is replaced', async () => {
    const form = await mountInForm(wrapped());
    const field = form.workflow.getField('email');
    field.innerHTML = '<label>Phone <input name="phone" required></label>';
    await form.next();
    expect([form.workflow.value, form.description('Phone')]).to.eql([
      { phone: '' },
      'Enter an answer.',
    ]);
  });

  it('makes none of its own when the control comes just after it is connected', async () => {
    const form = await mountInForm('');
    const field = form.workflow.getStep('a').appendChild(document.createElement('wf-input'));
    await frame();
    field.innerHTML = '<label>Phone <input name="phone"></label>';
    await frame();
    expect(field.querySelectorAll('input').length).to.equal(1);
  });
});

describe('native constraints', () => {
  const cases = [
    ['required', '   ', 'Enter an answer.'],
    ['type="textarea" required', ' \n ', 'Enter an answer.'],
    ['type="email"', 'ada', 'Enter an email address like name@example.com.'],
    ['type="url"', 'example', 'Enter a web address like https://example.com.'],
    ['minlength="3"', 'ab', 'Use at least 3 characters.'],
    ['maxlength="1"', 'ab', 'Use at most 1 character.'],
    ['pattern="[0-9]+"', 'ab', 'Use the format asked for.'],
    ['pattern="[0-9]+" title="Digits only."', 'ab', 'Digits only.'],
    ['type="date" min="2020-01-02"', '2020-01-01', 'Enter January 2, 2020 or later.'],
    ['type="number" min="2"', 1, 'Enter 2 or more.'],
    ['type="number" max="2"', 3, 'Enter 2 or less.'],
    ['type="number" step="5"', 3, 'Enter a value in steps of 5.'],
    ['type="file" required', null, 'Choose a file.'],
    ['type="checkbox" required', false, 'Tick this box to continue.'],
    ['minlength="3" pattern="[0-9]+"', '', undefined],
    ['minlength="3" pattern="[0-9]+"', '  ', undefined],
    ['type="number" required', 0, undefined],
  ];
  for (const [attributes, value, message] of cases) {
    it(`${attributes} ${message ? 'refuses' : 'takes'} ${JSON.stringify(value)} from a script`, async () => {
      const { workflow } = await mountInForm(input('Town', attributes));
      workflow.value = { town: value };
      expect([await workflow.next(), workflow.errors[0]?.message]).to.eql([!message, message]);
    });
  }
});

describe("when a field's error shows", () => {
  const start = () => mountInForm(input('Email', 'type="email" required') + input('Town'));

  it('not while typing, nor on leaving it unchanged', async () => {
    const form = await start();
    await form.fill('Email', '');
    await form.press('Tab');
    expect(form.workflow.errors).to.eql([]);
    await form.fill('Email', 'ada');
    expect(form.workflow.getField('email').valid).to.equal(null);
  });

  it('on leaving it changed, by key or by click', async () => {
    for (const leave of [(form) => form.press('Tab'), (form) => form.fill('Town', 'B')]) {
      const form = await start();
      await form.fill('Email', 'ada');
      await leave(form);
      await form.waitForText('Enter an email address');
      form.root.remove();
    }
  });

  it('not while a valid answer is being retyped', async () => {
    const form = await start();
    await form.fill('Email', 'ada@example.com');
    await form.press('Tab');
    expect(form.workflow.getField('email').valid).to.equal(true);
    await form.fill('Email', 'gra');
    expect(form.workflow.getField('email').valid).to.equal(null);
  });

  it('no longer once its rule is taken away', async () => {
    const form = await start();
    await form.next();
    form.workflow.getField('email').required = false;
    await frame();
    expect(form.description('Email')).to.equal('');
  });
});
