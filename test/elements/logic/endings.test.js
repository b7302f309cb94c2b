import { expect } from '@open-wc/testing';
import {
  box,
  give,
  mountSteps,
  number,
  record,
  repeat,
  summaryOf,
  text,
  watchConsole,
} from './helpers.js';

const step = (name, content = '', attributes = '') =>
  `<wf-step name="${name}" label="${name}" ${attributes}>${content}</wf-step>`;

const MORE = step('more', text('note', 'Note', 'required'));
const BARRED = 'You cannot continue with these answers.';

describe('end-if', () => {
  const logged = watchConsole();
  const FIRST = step('first', box('done', 'Done'), 'end-if="done"');

  it('gives its step Submit, and later steps keep their answers unsent', async () => {
    const form = await mountSteps(FIRST + MORE + step('last'));
    await give(form, { note: 'Kept' });
    await form.choose('Done');
    expect([form.path(), form.buttons().at(-1)]).to.eql([['first'], 'Submit']);
    await form.submit();
    expect(form.sent).to.eql([['done=on']]);
    await form.choose('Done');
    expect(form.workflow.value).to.eql({ done: false, note: 'Kept' });
  });

  it('counts only while its step is on the path, and follows `order`', async () => {
    const form = await mountSteps(
      MORE +
        `<wf-group show-if="done">${step('end', '', 'end-if="true"')}</wf-group>` +
        step('first', box('done', 'Done')),
      'order="first end"',
    );
    expect(form.path()).to.eql(['first', 'more']);
    await form.choose('Done');
    expect(form.path()).to.eql(['first', 'end']);
    form.workflow.reset();
    expect(form.path()).to.eql(['first', 'more']);
  });

  it('reads nested rows, and leaves the later steps out of an earlier summary', async () => {
    const rows = repeat('homes', '', repeat('people', '', number('age', 'Age')));
    const form = await mountSteps(
      step('first', rows) +
        step('check', '<wf-summary></wf-summary>', 'end-if="any(age > 9 for people for homes)"') +
        MORE,
    );
    await give(form, { homes: [{ people: [{ age: 10 }] }] });
    await form.next();
    expect(summaryOf(form)).to.eql(['Item 1: Item 1: Age: 10']);
  });

  it('takes a function, also in `steps`', async () => {
    const form = await mountSteps('');
    form.workflow.steps = [
      { name: 'a', component: 'p', endIf: () => true },
      { name: 'b', component: 'p' },
    ];
    expect(form.path()).to.eql(['a']);
  });

  it('keeps the later steps if it is bad, and names a circle', async () => {
    const form = await mountSteps(
      step('bad', '', 'end-if="a = 1"') + step('first', '', 'end-if="note"') + MORE,
    );
    expect(form.path()).to.eql(['bad', 'first', 'more']);
    expect(logged.errors[0]).to.contain('end-if="a = 1" needs correcting');
    expect(logged.warnings[0]).to.match(/end-if.* in a circle: .*note/);
  });
});

describe('a dead end', () => {
  const stop = (content = '', attributes = '') =>
    step('stop', content, `dead-end show-if="age < 18" ${attributes}`);
  const FIRST = step('first', number('age', 'Age', 'value="9"'));

  it('has only Back, and the form goes on once the answer has changed', async () => {
    const form = await mountSteps(FIRST + stop('', 'optional') + MORE, 'layout="progress"');
    await form.next();
    expect([form.path(), form.buttons()]).to.eql([['first', 'stop'], ['Back']]);
    await form.back();
    await form.fill('Age', '20');
    await form.next();
    expect(form.openStep()).to.equal('more');
  });

  it('refuses every method, says why, and is never complete', async () => {
    const form = await mountSteps(FIRST + stop('', 'optional') + MORE, 'navigation="free"');
    const submits = record(form.workflow, 'wf-submit');
    const results = [];
    for (const method of ['submit', 'skip', 'validate', 'next'])
      results.push(await form.workflow[method]());
    results.push(await form.workflow.goTo('more'));
    expect(results).to.eql([false, false, false, false, false]);
    expect([form.openStep(), form.errors()]).to.eql(['stop', [[null, BARRED]]]);
    await form.back();
    expect([form.sent, submits, form.find('wf-step[dead-end]:state(complete)')]).to.eql([
      [],
      [],
      null,
    ]);
  });

  it('holds back the outer workflow and a neighbour in the same form', async () => {
    const inner = `<wf-workflow>${FIRST + stop()}</wf-workflow>`;
    const form = await mountSteps(step('outer', inner) + step('last'));
    expect(await form.workflow.next()).to.equal(false);
    form.root.insertAdjacentHTML('beforeend', `<wf-workflow id="b">${step('b')}</wf-workflow>`);
    expect(await form.find('#b').submit()).to.equal(false);
    await give(form, { age: 20 });
    expect([await form.find('#b').submit(), form.sent]).to.eql([true, [['age=20']]]);
  });

  it('gives way to a reset', async () => {
    const form = await mountSteps(step('first', number('age', 'Age')) + stop() + MORE);
    await give(form, { age: 9 });
    await form.workflow.submit();
    form.workflow.reset();
    expect([form.path(), form.errors()]).to.eql([['first', 'more'], []]);
  });
});

describe('a group around steps', () => {
  for (const layout of ['accordion', 'vertical', 'progress']) {
    it(`takes them all off the path, in the ${layout} layout`, async () => {
      const form = await mountSteps(
        step('first', box('firm', 'Firm')) +
          `<wf-group show-if="firm">${MORE}${step('tax')}</wf-group>` +
          step('last'),
        `layout="${layout}"`,
      );
      expect([form.path(), form.data()]).to.eql([['first', 'last'], []]);
      await form.choose('Firm');
      await form.next();
      await form.fill('Note', 'Hi');
      await form.next();
      expect([form.openStep(), form.data()]).to.eql(['tax', ['firm=on', 'note=Hi']]);
      await give(form, { firm: false });
      expect([form.openStep(), form.data()]).to.eql(['last', []]);
    });
  }
});

describe('the progress layout', () => {
  it('shows only the position and its bar, however wide, and counts the path', async () => {
    const form = await mountSteps(
      step('first', box('done', 'Done'), 'end-if="done"') + MORE,
      'layout="progress" style="width: 60em"',
    );
    expect(form.visibleText()).to.equal('Step 1 of 2 first Done Next');
    await form.choose('Done');
    const { value, max } = form.workflow.shadowRoot.querySelector('progress');
    expect([value, max]).to.eql([1, 1]);
  });
});
