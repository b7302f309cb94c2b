import { expect } from '@open-wc/testing';
import { defineValidator } from '../../../src/index.js';
import {
  addCheck,
  input,
  mountInForm,
  quickCheck,
  slowCheck,
  watchConsole,
} from '../workflow/helpers.js';

const SOURCES = {
  "a component's validate()": (form, check) => addCheck(form, 'a', check),
  waitUntil: (form, check) =>
    form.workflow.addEventListener('wf-validate', ({ detail }) =>
      detail.waitUntil((async () => check(detail))()),
    ),
  'a validator': (form, check) => {
    form.workflow.getField('town').validator = (value, answers, options) => check(options);
  },
};

const RETRY = 'Something went wrong. Try again.';
const raise = (error) => () => {
  throw error;
};
/** Like a jQuery Deferred, it has `then` but is no promise. */
const thenable = (outcome) => () => ({ then: (...handlers) => void handlers[outcome]('No room.') });

const PASSES = [
  undefined,
  true,
  null,
  0,
  '',
  {},
  { errors: [] },
  { errors: {} },
  new Response('Fine'),
];
const FAILURES = {
  'a string': [() => 'No room.', 'No room.'],
  false: [() => false, /^Check (your|this) answer/],
  'a throw': [raise(new Error('No room.')), 'No room.'],
  'a rejection with a string': [() => Promise.reject('No room.'), 'No room.'],
  'a rejection with nothing': [() => Promise.reject(), /^Check (your|this) answer/],
  'a list of errors': [() => ({ errors: ['No room.'] }), 'No room.'],
  'errors by field': [() => ({ errors: { town: 'No room.' } }), 'No room.'],
  'a Response that is not ok': [
    () => Response.json({ errors: { town: ['No room.'] } }, { status: 422 }),
    'No room.',
  ],
  'a thenable that gives a string': [thenable(0), 'No room.'],
  'a thenable that rejects': [thenable(1), 'No room.'],
  'a TypeError': [raise(new TypeError('x is undefined')), RETRY],
};

for (const [source, install] of Object.entries(SOURCES)) {
  describe(`the verdict of ${source}`, () => {
    const output = watchConsole();
    async function start(check, attributes) {
      const form = await mountInForm(input('Town', 'value="Bath"'), attributes);
      install(form, check);
      return form;
    }

    it('passes with anything that is no failure', async () => {
      let verdict;
      const { workflow } = await start(() => verdict);
      for (verdict of PASSES) {
        expect(await workflow.next(), JSON.stringify(verdict)).to.equal(true);
        await workflow.back();
      }
    });

    for (const [failure, [check, message]] of Object.entries(FAILURES)) {
      it(`fails with ${failure}`, async () => {
        const form = await start(check);
        expect(await form.workflow.next()).to.equal(false);
        const [error, ...others] = form.workflow.errors;
        expect(error.message).to[typeof message === 'string' ? 'equal' : 'match'](message);
        await form.waitForText(error.message);
        expect([others, output.texts()]).to.eql([
          [],
          message === RETRY ? ['TypeError: x is undefined'] : [],
        ]);
      });
    }

    it('times out, aborting its signal, and leaves the user able to retry', async () => {
      const check = slowCheck();
      const form = await start(check, 'timeout="30"');
      await form.click('Next');
      await form.waitForText(RETRY);
      expect([form.isBusy(), form.value('Town'), check.calls[0].given[0].signal.aborted]).to.eql([
        false,
        'Bath',
        true,
      ]);
      expect(output.texts().join()).to.contain('30 ms');
      check.calls[0].resolve(true);
      form.workflow.timeout = 30000;
      await form.click('Next');
      expect(form.openStep()).to.equal('a');
      check.calls[1].resolve(true);
      await form.waitForStep('b');
      expect(form.workflow.errors).to.eql([]);
    });

    it('is voided by an edit, which also ends the wait', async () => {
      const check = slowCheck();
      const form = await start(check);
      await form.click('Next');
      await form.fill('Town', 'York');
      expect([form.isBusy(), check.calls[0].given[0].signal.aborted]).to.eql([false, true]);
      check.calls[0].resolve(true);
      await form.idle();
      expect([form.openStep(), form.workflow.errors, output.texts()]).to.eql(['a', [], []]);
    });

    it('is not asked for while a synchronous rule fails', async () => {
      const check = quickCheck();
      const form = await start(check);
      form.workflow.getField('town').minLength = 9;
      expect([await form.workflow.next(), check.calls.length]).to.eql([false, 0]);
    });
  });
}

describe('a validator', () => {
  it('can be several names, defined after the page has loaded', async () => {
    const form = await mountInForm(input('Town', 'validator="short capital" value="bathgate"'));
    defineValidator('short', (town) => town.length < 5 || 'Too long.');
    defineValidator('capital', async (town) => /^[A-Z]/.test(town) || 'No capital.');
    await form.next();
    expect(form.description('Town')).to.equal('Too long. No capital.');
    await form.fill('Town', 'Bath');
    expect(form.description('Town')).to.equal('');
    await form.next();
    expect(form.workflow.getField('town').valid).to.equal(true);
  });

  it('is skipped by a blank field', async () => {
    const { workflow } = await mountInForm(input('Town', 'value="  "'));
    workflow.getField('town').validator = () => false;
    expect(await workflow.next()).to.equal(true);
  });

  it('has error-message for false, but its own words otherwise', async () => {
    const form = await mountInForm(input('Town', 'value="Bath" error-message="Pick another."'));
    for (const [verdict, message] of [
      [false, 'Pick another.'],
      ['Full.', 'Full.'],
    ]) {
      form.workflow.getField('town').validator = () => verdict;
      await form.next();
      expect([form.description('Town'), form.focused()]).to.eql([message, 'Town']);
    }
  });

  it('makes its field busy, with no tick until it has passed', async () => {
    const form = await mountInForm(input('Town'));
    const field = form.workflow.getField('town');
    const check = (field.validator = slowCheck());
    await form.fill('Town', 'Bath');
    await form.click('Next');
    expect([field.valid, field.matches(':state(busy)')]).to.eql([null, true]);
    check.calls[0].resolve();
    await form.waitForStep('b');
    expect([field.valid, field.matches(':state(busy)')]).to.eql([true, false]);
  });
});
