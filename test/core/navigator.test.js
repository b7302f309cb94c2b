import { expect } from '@open-wc/testing';
import { takeDetour } from '../../src/core/detour.js';
import { Navigator } from '../../src/core/navigator.js';

/** A form of steps a to d with no DOM. `log` tells what the navigator has had it do. */
function start(current = 'a') {
  const form = {
    path: ['a', 'b', 'c', 'd'],
    broken: new Set(),
    checks: {},
    vetoed: new Set(),
    log: [],
  };
  form.navigator = new Navigator({
    path: () => form.path,
    rules: (step) => (form.broken.has(step) ? ['rule'] : []),
    async checks(step, signal) {
      form.log.push(`check ${step}`);
      return (await form.checks[step]?.(signal)) ?? [];
    },
    refuse: (step, problems) => form.log.push(`refuse ${step}: ${problems}`),
    allows: (from, to, reason, cancelable) => !cancelable || !form.vetoed.has(to),
    moved: (from, to, reason) => form.log.push(`${reason} to ${to}`),
    setSkipped() {},
    isInView: (step) => step === form.navigator.current,
    finish: async () => form.log.push('finish') > 0,
    rested() {},
  });
  form.navigator.current = current;
  return form;
}

function holdCheck(form, step) {
  const held = Promise.withResolvers();
  form.checks[step] = (signal) => Object.assign(held, { signal }).promise;
  return held;
}

describe('Next', () => {
  it('checks the open step, passes it and moves', async () => {
    const { navigator, log } = start();
    expect(await navigator.next()).to.equal(true);
    expect([log, [...navigator.passed]]).to.eql([['check a', 'next to b'], ['a']]);
  });

  it('runs no check while a rule is broken', async () => {
    const { navigator, broken, log } = start();
    broken.add('a');
    expect([await navigator.next(), log]).to.eql([false, ['refuse a: rule']]);
  });

  it('checks a step again even if it has passed', async () => {
    const { navigator, checks, log } = start();
    navigator.passed.add('a');
    checks.a = () => ['late'];
    await navigator.next();
    expect([log, navigator.passed.size]).to.eql([['check a', 'refuse a: late'], 0]);
  });

  it('refuses a rule that breaks during the check', async () => {
    const { navigator, checks, broken } = start();
    checks.a = () => void broken.add('a');
    expect(await navigator.next()).to.equal(false);
  });

  it('follows the path as the check has left it', async () => {
    const form = start();
    form.checks.a = () => void (form.path = ['a', 'd']);
    await form.navigator.next();
    expect(form.navigator.current).to.equal('d');
  });

  it('finishes on the last step', async () => {
    const { navigator, log } = start('d');
    await navigator.next();
    expect(log).to.eql(['finish']);
  });

  it('is free for another try after a check throws', async () => {
    const { navigator, checks } = start();
    checks.a = () => Promise.reject(new Error('Broken'));
    await navigator.next().catch(() => delete checks.a);
    expect([navigator.busy, await navigator.next()]).to.eql([false, true]);
  });
});

describe('one move at a time', () => {
  it('turns away Next and jumps ahead while busy', async () => {
    const form = start();
    const { navigator } = form;
    const held = holdCheck(form, 'a');
    const moves = [navigator.next(), navigator.next(), navigator.goTo('d', 'jump')];
    held.resolve();
    expect([await Promise.all(moves), form.log]).to.eql([
      [true, false, false],
      ['check a', 'next to b'],
    ]);
  });

  it('lets Back abort the check and void its result', async () => {
    const form = start('b');
    const held = holdCheck(form, 'b');
    const moving = form.navigator.next();
    expect([form.navigator.back(), held.signal.aborted]).to.eql([true, true]);
    held.resolve(['late']);
    expect([await moving, form.log]).to.eql([false, ['check b', 'back to a']]);
  });

  it('keeps a new attempt busy when a cancelled one ends', async () => {
    const form = start();
    const first = holdCheck(form, 'a');
    const cancelled = form.navigator.next();
    form.navigator.cancel();
    holdCheck(form, 'a');
    form.navigator.next();
    first.resolve();
    expect([await cancelled, form.navigator.busy]).to.eql([false, true]);
  });

  it('allows no Back once the answers are on their way, and no move once finished', async () => {
    const { navigator } = start('b');
    navigator.committed = true;
    expect(navigator.back()).to.equal(false);
    Object.assign(navigator, { committed: false, isFinished: true });
    expect([navigator.back(), await navigator.next()]).to.eql([false, false]);
    navigator.restart();
    expect(navigator.back()).to.equal(true);
  });
});

describe('a jump', () => {
  it('back runs nothing, and reopens the step', async () => {
    const { navigator, broken, log } = start('c');
    navigator.passed.add('a').add('b');
    broken.add('c');
    await navigator.goTo('a', 'jump');
    expect([log, [...navigator.passed]]).to.eql([['jump to a'], ['b']]);
  });

  it('ahead checks the steps between that have not passed, in order', async () => {
    const { navigator, log } = start();
    navigator.passed.add('b');
    await navigator.goTo('d', 'jump');
    expect(log).to.eql(['check a', 'check c', 'jump to d']);
  });

  it('ahead stops at the first broken rule, in a passed step too', async () => {
    const { navigator, broken, log } = start();
    navigator.passed.add('b');
    broken.add('b').add('c');
    expect([await navigator.goTo('d', 'jump'), log]).to.eql([false, ['check a', 'refuse b: rule']]);
  });

  it('ahead also checks a step that a check brings onto the path', async () => {
    const form = start();
    form.checks.b = () => void (form.path = ['a', 'new', 'b', 'c']);
    form.broken.add('new');
    expect([await form.navigator.goTo('c', 'jump'), form.log.at(-1)]).to.eql([
      false,
      'refuse new: rule',
    ]);
  });

  it('checks nothing when free, and goes nowhere off the path', async () => {
    const { navigator, log } = start();
    expect([
      await navigator.goTo('z', 'jump', true),
      await navigator.goTo('d', 'jump', true),
    ]).to.eql([false, true]);
    expect(log).to.eql(['jump to d']);
  });

  it('can be vetoed, unless there is nowhere to stay', async () => {
    const { navigator, vetoed } = start();
    vetoed.add('b');
    expect([await navigator.goTo('b', 'jump'), navigator.current]).to.eql([false, 'a']);
    navigator.force('b', 'path');
    expect(navigator.current).to.equal('b');
  });
});

describe('progress', () => {
  it('lapses from a changed step onwards', () => {
    const { navigator, path } = start('d');
    navigator.passed.add('a').add('b').add('c');
    navigator.lapse('b', path);
    expect([...navigator.passed]).to.eql(['a']);
  });

  it('leaves a skipped step unchecked until it is reopened', async () => {
    const { navigator, broken } = start();
    broken.add('a');
    await navigator.skip();
    expect(await navigator.goTo('c', 'jump')).to.equal(true);
    await navigator.goTo('a', 'jump');
    expect(await navigator.goTo('c', 'jump')).to.equal(false);
  });

  it('returns from a correction by way of newly needed steps only', async () => {
    const form = start('d');
    takeDetour(form.navigator, 'a');
    form.path = ['a', 'b', 'new', 'c', 'd'];
    await form.navigator.next();
    await form.navigator.next();
    expect(form.log.filter((line) => line.includes(' to '))).to.eql([
      'jump to a',
      'next to new',
      'next to d',
    ]);
  });
});
