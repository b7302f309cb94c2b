import { expect } from '@open-wc/testing';
import { mountFields, mountSteps, watchConsole } from './helpers.js';

const shown = (form) => Object.keys(form.workflow.value);

describe('a condition', () => {
  const logged = watchConsole();

  for (const name of [
    'first-name',
    'user[email]',
    'user.email',
    'ctl00$Main$Age',
    'größe',
    '名前',
  ]) {
    it(`follows a field named ${name}`, async () => {
      const form = await mountFields(
        `<label>Answer <input name="${name}"></label><wf-group show-if="${name} > 5">Shown</wf-group>`,
      );
      await form.fill('Answer', '1');
      expect(form.visibleText()).not.to.contain('Shown');
      await form.type('0');
      expect(form.visibleText()).to.contain('Shown');
    });
  }

  it('reads a multiple choice with in and length', async () => {
    const form = await mountFields(`
      <wf-choice name="tags[]" multiple options='["Art", "Sport"]'></wf-choice>
      <wf-input name="team" show-if="'Sport' in tags"></wf-input>
      <wf-input name="favourite" show-if="tags.length > 1"></wf-input>`);
    await form.choose('Sport');
    expect(shown(form)).to.eql(['tags', 'team']);
    await form.choose('Art');
    expect(shown(form)).to.eql(['tags', 'team', 'favourite']);
  });

  it('gates content by props, follows new props, and never sends them', async () => {
    const form = await mountFields(
      `<wf-input name="discount" label="Discount" show-if="props.role == 'admin'"></wf-input>`,
      `props='{"role":"guest"}'`,
    );
    expect(form.hasField('Discount')).to.equal(false);
    form.workflow.props = { role: 'admin' };
    await form.waitForText('Discount');
    expect(form.data()).to.eql(['discount=']);
  });

  it('can be a function of the answers', async () => {
    const form = await mountFields(
      '<wf-input name="code" label="Code"></wf-input><wf-input name="pin" label="PIN"></wf-input>',
    );
    form.workflow.getField('pin').showIf = ({ code }) => code.startsWith('VIP');
    await form.fill('Code', 'VI');
    expect(shown(form)).to.eql(['code']);
    await form.type('P');
    expect(shown(form)).to.eql(['code', 'pin']);
  });

  it('cascades through functions that read later fields', async () => {
    const form = await mountFields(
      ['c', 'b', 'a']
        .map((name) => `<wf-input name="${name}" label="${name}" value="x"></wf-input>`)
        .join(''),
    );
    form.workflow.getField('c').showIf = ({ b }) => b;
    form.workflow.getField('b').showIf = ({ a }) => a;
    await form.fill('a', ' ');
    expect(form.data()).to.eql(['a= ']);
    expect(logged.warnings).to.eql([]);
  });

  it('follows a change or removal of its attribute', async () => {
    const form = await mountFields('<wf-input name="note" show-if="true"></wf-input>');
    form.find('wf-input').setAttribute('show-if', 'false');
    expect(shown(form)).to.eql([]);
    form.find('wf-input').removeAttribute('show-if');
    expect(shown(form)).to.eql(['note']);
  });

  it('follows a field that arrives later, with no warning', async () => {
    const form = await mountFields('<wf-input name="note" show-if="late"></wf-input>');
    form.find('wf-step').insertAdjacentHTML('afterbegin', '<input name="late" value="x">');
    await form.next();
    expect(shown(form)).to.eql(['late', 'note']);
    form.find('[name=late]').remove();
    expect(shown(form)).to.eql([]);
    expect(logged.warnings).to.eql([]);
  });

  it('warns once of a name that no field has, at the first Next', async () => {
    const form = await mountFields('<wf-input name="note" show-if="plna"></wf-input>');
    expect(logged.warnings).to.eql([]);
    await form.next();
    await form.back();
    await form.next();
    expect(logged.warnings).to.have.length(1);
    expect(logged.warnings[0]).to.match(/<wf-input name="note"> show-if.*"plna"/);
  });
});

describe('required-if', () => {
  it('requires an answer only while it is true, and says so to a screen reader', async () => {
    const form = await mountFields(`
      <label><input type="checkbox" name="call">Call me</label>
      <wf-input name="phone" label="Phone" required-if="call"></wf-input>`);
    await form.choose('Call me');
    expect(form.control('Phone').matches('[aria-required=true], [required]')).to.equal(true);
    await form.next();
    expect(form.errors()).to.eql([['phone', 'Enter an answer.']]);
    await form.choose('Call me');
    expect(form.errors()).to.eql([]);
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('lets either of two fields stand for the other', async () => {
    const form = await mountFields(`
      <wf-input name="phone" label="Phone" required-if="!email"></wf-input>
      <wf-input name="email" label="Email" required-if="!phone"></wf-input>`);
    await form.next();
    expect(form.errors()).to.have.length(2);
    await form.fill('Email', 'a');
    expect(form.errors()).to.eql([]);
  });

  it('holds for a choice and a checkbox', async () => {
    const form = await mountFields(`
      <wf-choice name="size" options='["S"]' required-if="true"></wf-choice>
      <wf-input name="agree" type="checkbox" label="Agree" required-if="true"></wf-input>`);
    await form.next();
    expect(form.errors()).to.eql([
      ['size', 'Choose an option.'],
      ['agree', 'Tick this box to continue.'],
    ]);
  });
});

describe('valid-if', () => {
  const PAIR = `
    <wf-input name="email" label="Email"></wf-input>
    <wf-input name="again" label="Again" valid-if="again == email" error-message="They differ."></wf-input>`;

  it('fails while false, and clears when the other field mends it', async () => {
    const form = await mountFields(PAIR);
    await form.fill('Again', 'a');
    await form.next();
    expect(form.description('Again')).to.contain('They differ.');
    await form.fill('Email', 'a');
    expect(form.errors()).to.eql([]);
  });

  it('takes back its tick when the other field breaks it', async () => {
    const form = await mountFields(PAIR);
    await form.fill('Email', 'a');
    await form.fill('Again', 'a');
    await form.press('Tab');
    expect(form.workflow.getField('again').valid).to.equal(true);
    await form.fill('Email', 'b');
    expect(form.workflow.getField('again').valid).not.to.equal(true);
  });

  it('is skipped by a blank field', async () => {
    const form = await mountFields(PAIR);
    await form.fill('Email', 'a');
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('compares dates across steps, again at Submit', async () => {
    const form = await mountSteps(`
      <wf-step name="out"><wf-input name="from" type="date" value="2030-01-09"></wf-input></wf-step>
      <wf-step name="home"><wf-input name="to" type="date" value="2030-01-10" valid-if="to > from"></wf-input></wf-step>
      <wf-step name="end"></wf-step>`);
    expect(await form.workflow.goTo('end')).to.equal(true);
    form.workflow.value = { from: '2030-02-01' };
    await form.submit();
    expect(form.openStep()).to.equal('home');
  });
});

describe('a bad expression', () => {
  const logged = watchConsole();

  it('is reported once with element, attribute and position, and its element shows', async () => {
    const form = await mountFields(
      `<wf-input name="note" label="Note" show-if="plan = 'team'" required></wf-input>`,
    );
    form.workflow.props = {};
    await form.next();
    expect(form.errors()).to.eql([['note', 'Enter an answer.']]);
    expect(logged.errors).to.have.length(1);
    expect(logged.errors[0]).to.match(/<wf-input name="note"> show-if.*"=" at position 6/);
  });

  for (const [attribute, value] of [
    ['valid-if', 'x'],
    ['required-if', ''],
  ]) {
    it(`lets nothing through in ${attribute}`, async () => {
      const form = await mountFields(
        `<wf-input name="note" value="${value}" ${attribute}="(1"></wf-input>`,
      );
      await form.next();
      expect(form.openStep()).to.equal('first');
      expect(logged.errors.join()).to.contain(attribute).and.to.contain('position 3');
    });
  }

  it('shows the element whose function throws', async () => {
    const form = await mountFields('<wf-input name="note"></wf-input>');
    form.find('wf-input').showIf = ({ user }) => user.name;
    expect(shown(form)).to.eql(['note']);
    expect(logged.errors.join()).to.contain('<wf-input name="note"> show-if');
  });

  it('names the limit that it is over', async () => {
    await mountFields(`
      <wf-group show-if="${'1 + '.repeat(500)}1"></wf-group>
      <wf-group show-if="${'('.repeat(65)}1${')'.repeat(65)}"></wf-group>`);
    expect(logged.errors.join()).to.contain('2000 characters').and.to.contain('64 levels');
  });
});

describe('a circle of conditions', () => {
  const logged = watchConsole();

  it('settles in favour of the first in the document, with a warning', async () => {
    const form = await mountFields(`
      <wf-input name="a" value="x" show-if="!b"></wf-input>
      <wf-input name="b" value="x" show-if="!a"></wf-input>`);
    expect(shown(form)).to.eql(['a']);
    expect(logged.warnings).to.have.length(1);
    expect(logged.warnings[0]).to.contain('circle');
  });

  it('lets two fields hide each other, whichever is filled', async () => {
    const form = await mountFields(`
      <wf-input name="a" label="A" show-if="!b"></wf-input>
      <wf-input name="b" label="B" show-if="!a"></wf-input>`);
    await form.fill('A', 'x');
    expect(shown(form)).to.eql(['a']);
    await form.press('Backspace');
    await form.fill('B', 'x');
    expect(shown(form)).to.eql(['b']);
  });

  it('ends when a field hides itself, by expression or by function', async () => {
    const form = await mountFields(
      '<wf-input name="a" value="x" show-if="!a"></wf-input><wf-input name="b" value="x"></wf-input>',
    );
    form.workflow.getField('b').showIf = ({ b }) => !b;
    await form.next();
    expect(form.openStep()).to.equal('last');
    expect(logged.warnings.join())
      .to.match(/name="a".*circle/)
      .and.to.match(/name="b".*circle/);
  });
});

describe('a field name', () => {
  const logged = watchConsole();

  it('may be 32 deep, and past that is reported with the limit', async () => {
    const name = (root, depth) => root + '[x]'.repeat(depth - 1);
    const form = await mountFields(
      `<input name="${name('a', 32)}"><input name="${name('b', 33)}">`,
    );
    expect(shown(form)).to.eql(['a']);
    expect(logged.errors).to.have.length(1);
    expect(logged.errors[0]).to.contain('32 levels');
  });

  it('reaches no prototype, as a name, a value or in an expression', async () => {
    const form = await mountFields(
      `<input name="__proto__[polluted]" value="1"><input name="constructor[prototype][polluted]" value="1">
       <input name="text" value="x">
       <wf-group show-if="text.constructor or props.__proto__ or props.constructor or toString">Reached</wf-group>`,
      'props="{}"',
    );
    form.workflow.value = JSON.parse('{"__proto__": {"polluted": "2"}}');
    expect(Object.getPrototypeOf(form.workflow.value)).to.equal(Object.prototype);
    expect({}.polluted).to.equal(undefined);
    expect(form.visibleText()).not.to.contain('Reached');
  });
});

describe('an error reply of over 5 MB', () => {
  const logged = watchConsole();

  it('is refused with an error that names the limit', async () => {
    const form = await mountFields('<wf-input name="note" value="x"></wf-input>');
    form.find('wf-input').validator = () => new Response('x'.repeat(5_000_001), { status: 422 });
    await form.next();
    expect(form.errors()).to.eql([['note', 'Something went wrong. Try again.']]);
    expect(logged.errors.join()).to.contain('5 MB');
  });
});
