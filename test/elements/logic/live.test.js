import { expect } from '@open-wc/testing';
import {
  box,
  give,
  MARKUP,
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

const NAME = text('name', 'Name');
const AGE = number('age', 'Age', 'live-label="How old is {name}?"');

describe('live wording', () => {
  it('follows each key, gives way to the plain text while blank, and is reset', async () => {
    const form = await mountFields(
      NAME + number('age', 'Age {x}', 'live-label="Age of {name}" live-hint="Ask {name}"'),
    );
    expect(form.hasField('Age {x}')).to.equal(true);
    await form.fill('Name', 'Al');
    expect(form.description('Age of Al')).to.equal('Ask Al');
    expect(form.find('[label^=Age]').getAttribute('label')).to.equal('Age {x}');
    form.workflow.reset();
    await form.idle();
    expect(form.description('Age {x}')).to.equal('');
  });

  it('is on steps, groups, choices, options and repeats, and changes no value', async () => {
    const form = await mountSteps(
      `<wf-step name="first">${NAME}
        <wf-group label="G" live-label="Group {name}"></wf-group>
        <wf-choice name="a" live-label="Choice {name}"><wf-option checked live-label="Option {name}">Me</wf-option></wf-choice>
        <wf-choice name="b" appearance="select" live-label="Select {name}">
          <wf-option value="x" live-label="Listed {name}">X</wf-option></wf-choice>
        ${repeat('rows', 'live-label="Row of {name}"', text('c', 'C'))}</wf-step>
      <wf-step name="last" live-label="Step {name}" live-description="About {name}"></wf-step>`,
      'layout="horizontal"',
    );
    await form.fill('Name', 'Al');
    for (const words of ['Group Al', 'Choice Al', 'Option Al', 'Row of Al 1', 'Step Al'])
      expect(form.visibleText()).to.contain(words);
    expect(form.visibleText()).not.to.contain('Me');
    await form.select('Select Al', 'Listed Al');
    expect(form.data()).to.eql(['name=Al', 'a=Me', 'b=x', 'rows[0][c]=']);
    await form.next();
    expect(form.visibleText()).to.contain('About Al');
  });

  it('keeps an answer as text, braces and all', async () => {
    const form = await mountFields(NAME + AGE);
    await give(form, { name: `${MARKUP} {age}`, age: 3 });
    expect(form.visibleText()).to.contain(`How old is ${MARKUP} {age}?`);
    expect(form.find('b, img')).to.equal(null);
  });

  it("takes its row's names, in errors and the summary too", async () => {
    const people = repeat('people', 'label="Person"', NAME + AGE.replace('>', ' required>'));
    const form = await mountWithSummary(repeat('homes', 'label="Home"', people), 'error-summary');
    await give(form, { homes: [{ people: [{ name: 'Al', age: 3 }, { name: 'Bo' }] }] });
    await form.next();
    expect(form.visibleText()).to.contain('How old is Bo?: Enter an answer.');
    await form.fill('How old is Bo?', '4');
    await form.next();
    expect(summaryOf(form).at(-1)).to.equal('Home 1: Person 2: How old is Bo?: 4');
  });

  it("takes no answer from off the path, and writes numbers in the page's language", async () => {
    const form = await mountFields(
      box('on', 'On', 'checked') +
        number('sum', 'Sum', 'value="12345.5" show-if="on"') +
        text('a', 'Plain', 'live-label="Pay {sum}"'),
      'lang="de"',
    );
    expect(form.hasField('Pay 12.345,5')).to.equal(true);
    await form.choose('On');
    expect(form.hasField('Plain')).to.equal(true);
  });
});

describe('a live limit', () => {
  it('holds for a number, and its error follows it', async () => {
    const form = await mountFields(
      number('low', 'Low', 'value="5"') + number('high', 'High', 'value="3" live-min="{low}"'),
    );
    await form.next();
    expect(form.description('High')).to.equal('Enter 5 or more.');
    await give(form, { low: 4 });
    expect(form.description('High')).to.equal('Enter 4 or more.');
    await form.fill('Low', '');
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('is the native limit of a date, and the plain one returns', async () => {
    const form = await mountFields(
      text('start', 'Start', 'type="date"') +
        text('end', 'End', 'type="date" min="2020-01-01" live-min="{start}" live-max="{start}"'),
    );
    const limits = () => ['min', 'max'].map((name) => form.control('End').getAttribute(name));
    await give(form, { start: '2030-05-02', end: '2030-05-01' });
    expect(limits()).to.eql(['2030-05-02', '2030-05-02']);
    await form.next();
    expect(form.description('End')).to.equal('Enter May 2, 2030 or later.');
    await give(form, { start: '' });
    expect([limits(), form.errors()]).to.eql([['2020-01-01', null], []]);
  });

  it('is lent to a wrapped control, whose own returns', async () => {
    const form = await mountFields(`${number('low', 'Low', 'value="5"')}
      <wf-input label="High" live-min="{low}"><input name="high" type="number" min="2" value="1"></wf-input>`);
    await form.next();
    expect(form.errors()).to.eql([['high', 'Enter 5 or more.']]);
    await give(form, { low: null });
    expect(form.errors()).to.eql([['high', 'Enter 2 or more.']]);
  });

  it('moves a slider only while it has to', async () => {
    const form =
      await mountFields(`${number('most', 'Most')}${text('r', 'R', 'type="range" live-max="{most}"')}
      <wf-output name="twice" expression="r * 2"></wf-output>`);
    await give(form, { most: 500, r: 400 });
    expect(form.data()).to.eql(['most=500', 'r=400', 'twice=800']);
    form.control('R').focus();
    await form.press('ArrowRight');
    await form.fill('Most', '10');
    expect(form.data()).to.eql(['most=10', 'r=10', 'twice=20']);
    await form.type('00');
    expect(form.data()).to.eql(['most=1000', 'r=401', 'twice=802']);
  });

  it('bounds how many options are chosen', async () => {
    const form = await mountFields(`${number('most', 'Most', 'value="1"')}
      <wf-choice name="tags" multiple live-max="{most}" value='["a","b"]' options='["a","b"]'></wf-choice>`);
    await form.next();
    expect(form.errors()).to.eql([['tags', 'Choose at most 1 option.']]);
    await give(form, { most: 2 });
    expect(form.errors()).to.eql([]);
  });
});

describe('a live number of rows', () => {
  const logged = watchConsole();
  const guests = (attributes = 'live-min="{count}" live-max="{count}"') =>
    number('count', 'Count') +
    repeat('guests', `label="Guest" ${attributes}`, text('name', 'Name', 'required'));
  const names = (form) => form.workflow.value.guests.map(({ name }) => name);

  it('follows the answer, and rows that go are unchecked, unposted and not lost', async () => {
    const form = await mountWithSummary(guests());
    await form.fill('Count', '2');
    await form.fill('Name', 'Al');
    await form.fill('Name', 'Bo', { nth: 1 });
    await form.fill('Count', '12');
    expect(names(form)).to.have.length(12);
    expect(form.buttons().filter((name) => /Add|Remove/.test(name))).to.eql([]);
    await form.fill('Count', '1');
    expect(form.visibleText()).not.to.contain('Guest 2');
    expect(form.data()).to.eql(['count=1', 'guests[0][name]=Al']);
    await form.next();
    expect(summaryOf(form)).to.eql(['Count: 1', 'Guest 1: Name: Al']);
    await give(form, { count: 3 });
    expect(names(form)).to.eql(['Al', 'Bo', '']);
    form.workflow.reset();
    await give(form, { count: 2 });
    expect(names(form)).to.eql(['', '']);
    expect(logged).to.eql({ errors: [], warnings: [] });
  });

  it('takes the count and the rows in one value, whatever the plain limits', async () => {
    const form = await mountFields(guests('min="0" max="0" live-min="{count}" live-max="{count}"'));
    expect(names(form)).to.eql([]);
    form.workflow.value = { guests: [{ name: 'Al' }, { name: 'Bo' }], count: 2 };
    expect(names(form)).to.eql(['Al', 'Bo']);
    form.workflow.value = { count: null };
    expect([names(form), logged.warnings]).to.eql([[], []]);
  });

  it('with only a minimum, takes back the blank rows that it added', async () => {
    const form = await mountFields(guests('live-min="{count}"'));
    await give(form, { count: 4 });
    await form.fill('Name', 'Bo', { nth: 1 });
    await give(form, { count: 1 });
    expect(names(form)).to.eql(['', 'Bo']);
  });

  it('wins over a plain limit that it crosses, and loses no row to it', async () => {
    const form = await mountFields(guests('live-min="{count}" max="1"'));
    await give(form, { count: 2 });
    await form.fill('Name', 'Bo', { nth: 1 });
    await give(form, { count: null });
    expect(names(form)).to.eql(['']);
    await give(form, { count: 2 });
    expect(names(form)).to.eql(['', 'Bo']);
    Object.assign(form.find('wf-repeat'), { liveMin: '', liveMax: '{count - 2}' });
    expect(names(form)).to.eql([]);
  });

  it('takes any answer without a fault', async () => {
    const form = await mountFields(guests());
    for (const [count, rows] of [
      [-3, 0],
      [2.9, 2],
    ]) {
      await give(form, { count });
      expect(names(form)).to.have.length(rows);
    }
    expect(logged.errors).to.eql([]);
  });

  it('is counted in each outer row, and by functions', async () => {
    const form = await mountFields(
      repeat('rooms', '', guests()) +
        '<wf-output name="all" expression="sum(sum(1 for guests) for rooms)"></wf-output>',
    );
    await give(form, { rooms: [{ count: 3, guests: [{}, {}, { name: 'Cy' }] }, { count: 2 }] });
    expect(form.workflow.value.all).to.equal(5);
    await form.fill('Count', '1');
    expect(form.workflow.value.rooms.map((room) => room.guests.length)).to.eql([1, 2]);
    expect(form.workflow.value.all).to.equal(3);
  });

  it('gives Django the count of the rows that it gets', async () => {
    const form = await mountFields(guests('name-style="django" live-max="{count}"'));
    await give(form, { guests: [{ name: 'Al' }, { name: 'Bo' }] });
    await form.fill('Count', '1');
    expect(form.data()).to.include('guests-TOTAL_FORMS=1').and.not.include('guests-1-name=Bo');
  });

  it('is not followed in a circle', async () => {
    const form = await mountFields(guests('live-min="{guests.length + 1}"'));
    expect(names(form)).to.have.length(1);
    expect(logged.errors[0]).to.contain('live-min depends on itself in a circle: guests → guests');
  });
});

describe('live-value', () => {
  const logged = watchConsole();
  const CARD = text('card', 'Card', 'live-value="{name}" value="Anyone"');

  it('tells of a total over the values in rows that an answer has brought', async () => {
    const form = await mountFields(`<wf-input name="n" label="N" type="number"></wf-input>
      <wf-repeat name="rows" min="0" live-min="{n}"><template>
        <wf-input name="x" type="number" live-value="{n}"></wf-input>
      </template></wf-repeat>
      <wf-output name="total" expression="sum(x for rows)"></wf-output>`);
    const changes = record(form.workflow, 'wf-change');
    await form.fill('N', '3');
    expect(changes.findLast(({ name }) => name === 'total')).to.eql({ name: 'total', value: 9 });
  });

  it('follows until the user edits the field, and again after a reset', async () => {
    const form = await mountFields(NAME + CARD);
    const changes = record(form.workflow, 'wf-change');
    await form.fill('Name', 'A');
    expect(changes.map(({ name }) => name).sort()).to.eql(['card', 'name']);
    await form.press('Backspace');
    expect(form.value('Card')).to.equal('Anyone');
    await form.type('Al');
    await form.fill('Card', '');
    await form.fill('Name', 'Bo');
    expect(form.data()).to.eql(['name=Bo', 'card=']);
    form.root.reset();
    await form.fill('Name', 'Cy');
    expect(form.data()).to.eql(['name=Cy', 'card=Cy']);
  });

  it('is back after a reset though its source has not changed', async () => {
    const form = await mountFields(text('name', 'Name', 'value="Al"') + CARD);
    await form.fill('Card', 'Mine');
    form.workflow.reset();
    expect(form.workflow.value).to.eql({ name: 'Al', card: 'Al' });
  });

  it('gives numbers, ticks and choices their own type, and passes along a chain', async () => {
    const form = await mountWithSummary(
      number('c', 'C', 'live-value="{b * 2}"') +
        number('b', 'B', 'live-value="{a / 4}"') +
        number('a', 'A') +
        box('big', 'Big', 'live-value="{c > 1}"') +
        `<wf-choice name="tags" label="Tags" multiple options='["x","y"]' live-value="{big and ['x', 'y'] or []}"></wf-choice>`,
      'lang="de"',
    );
    await form.fill('A', '5');
    expect(form.workflow.value).to.eql({ c: 2.5, b: 1.25, a: 5, big: true, tags: ['x', 'y'] });
    expect(form.value('B')).to.equal('1,25');
    await form.fill('A', '1');
    expect(form.workflow.value).to.deep.include({ big: false, tags: [] });
    await form.next();
    expect(summaryOf(form)[0]).to.equal('C: 0,5');
  });

  it("gives way to the page's record, a script's value and a refused answer", async () => {
    const form = await mountFields(
      NAME +
        CARD +
        text('set', 'Set', 'live-value="{name}"') +
        text('refused', 'Refused', 'live-value="{name}" value="Typed" error="No"'),
      `default-value='{"name":"Al","card":"Saved"}'`,
    );
    await give(form, { set: 'Script' });
    await form.fill('Name', 'Bo');
    expect(form.data()).to.eql(['name=Bo', 'card=Saved', 'set=Script', 'refused=Typed']);
  });

  it('fills what a record leaves blank, and a new row in the place of a saved one', async () => {
    const rows = '[{"name":"Al","card":"Saved"},{"name":"Bo","card":""}]';
    const form = await mountFields(repeat('people', `min="0" value='${rows}'`, NAME + CARD));
    const cards = () => form.workflow.value.people.map(({ card }) => card);
    expect(cards()).to.eql(['Saved', 'Bo']);
    await form.click('Remove Item 1');
    await form.fill('Name', 'Cy');
    expect(cards()).to.eql(['Cy']);
    form.workflow.reset();
    expect(cards()).to.eql(['Saved', 'Bo']);
  });

  it('stays with its row when an earlier one is removed, and follows off the path', async () => {
    const form = await mountFields(
      box('on', 'On', 'checked') +
        repeat('people', 'label="Person"', NAME + CARD.replace('>', ' show-if="on">')),
    );
    await give(form, { people: [{ name: 'Al' }, { name: 'Bo' }, { name: 'Cy' }] });
    await form.fill('Card', 'Mine', { nth: 1 });
    await form.click('Remove Person 1');
    await form.choose('On');
    await form.fill('Name', 'B');
    await form.fill('Name', 'C', { nth: 1 });
    await form.choose('On');
    expect(form.workflow.value.people.map(({ card }) => card)).to.eql(['Mine', 'C']);
  });

  it('spares what a clone brings along, or a script has set unheard or early', async () => {
    const follower = (name) => text(name, name, 'live-value="{name}"');
    const form = await mountFields(
      NAME + ['same', 'own', 'emptied', 'silent'].map(follower).join(''),
    );
    await form.fill('Name', 'Al');
    await form.fill('own', 'Mine');
    await form.fill('emptied', '');
    form.workflow.replaceWith(form.workflow.cloneNode(true));
    const early = Object.assign(document.createElement('wf-input'), {
      name: 'early',
      liveValue: '{name}',
    });
    early.value = 'Saved';
    form.find('wf-step').append(early);
    await form.fill('Name', 'B');
    form.control('silent').value = 'Script';
    await form.type('o');
    expect(form.data()).to.eql([
      'name=Bo',
      'same=Bo',
      'own=Mine',
      'emptied=',
      'silent=Script',
      'early=Saved',
    ]);
  });

  it("chooses a select's option once that is on the path", async () => {
    const form = await mountFields(`${box('on', 'On')}
      <wf-choice name="a" appearance="select" live-value="b"><wf-option show-if="on">b</wf-option></wf-choice>`);
    await form.choose('On');
    expect(form.data()).to.eql(['on=on', 'a=b']);
  });

  it('is not followed in a circle', async () => {
    const form = await mountFields(
      number('a', 'A', 'live-value="{b + 1}"') + number('b', 'B', 'live-value="{a + 1}"'),
    );
    await form.fill('A', '1');
    expect(form.workflow.value).to.eql({ a: 1, b: null });
    expect(logged.errors[0]).to.contain('live-value depends on itself in a circle');
  });
});
