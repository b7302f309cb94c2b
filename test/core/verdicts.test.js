import { expect } from '@open-wc/testing';
import { withTimeout } from '../../src/core/timeout.js';
import { verdictOf } from '../../src/core/verdicts.js';

const never = () => new Promise(() => {});
const RETRY = [{ wording: 'retry' }];

async function judge(check, signal = new AbortController().signal) {
  const faults = [];
  const complaints = await verdictOf(check, signal, (fault) => faults.push(fault.name));
  return { complaints, faults };
}

describe('a verdict', () => {
  it('is a pass for anything that is no failure', async () => {
    for (const result of [
      undefined,
      null,
      true,
      0,
      NaN,
      '',
      [],
      { message: 'Sent' },
      { errors: null },
      { errors: [] },
      { errors: { a: [] } },
      new Response(null, { status: 204 }),
    ])
      expect(await judge(() => result), JSON.stringify(result)).to.eql({
        complaints: [],
        faults: [],
      });
  });

  it('is a refusal for false, and for a rejection with no words', async () => {
    for (const check of [
      () => false,
      () => Promise.reject(),
      () => Promise.reject(new Error()),
      () => Promise.reject(false),
    ])
      expect((await judge(check)).complaints).to.eql([{ wording: 'refused' }]);
  });

  it('carries the message of a string, an error, errors or a response', async () => {
    class OwnError extends Error {}
    const checks = [
      () => 'No room.',
      () => Promise.reject('No room.'),
      () => Promise.reject(new OwnError('No room.')),
      () => Promise.reject({ message: 'No room.' }),
      () => ({ errors: ['No room.'] }),
      () => Response.json({ message: 'No room.' }, { status: 400 }),
      () => Promise.reject(Response.json({ message: 'No room.' }, { status: 400 })),
    ];
    for (const check of checks) {
      const { complaints } = await judge(check);
      expect(
        complaints.map(({ message }) => message),
        String(check),
      ).to.eql(['No room.']);
    }
  });

  it('names the field of each of its errors', async () => {
    const { complaints } = await judge(() => ({ errors: { town: 'Full.', road: ['Shut.'] } }));
    expect(complaints.map(({ name, message }) => [name, message])).to.eql([
      ['town', 'Full.'],
      ['road', 'Shut.'],
    ]);
  });

  it('fails for a response that is not ok, even with no body', async () => {
    expect((await judge(() => new Response(null, { status: 500 }))).complaints).to.have.length(1);
  });

  for (const Fault of [
    TypeError,
    ReferenceError,
    SyntaxError,
    RangeError,
    URIError,
    DOMException,
  ]) {
    it(`hides a ${Fault.name} from the user, and tells the author`, async () => {
      const fault = new Fault('Secret');
      expect(await judge(() => Promise.reject(fault))).to.eql({
        complaints: RETRY,
        faults: [fault.name],
      });
    });
  }

  it('comes at once when cancelled, and blames nobody', async () => {
    const controller = new AbortController();
    const verdict = judge(never, controller.signal);
    controller.abort();
    expect(await verdict).to.eql({ complaints: RETRY, faults: [] });
  });
});

describe('a time-out', () => {
  const pause = () => new Promise((done) => setTimeout(done, 20));
  const within = (timeout, work) => withTimeout(timeout, new AbortController().signal, work);

  it('fails a check that never settles', async () => {
    expect(await within(1, (signal) => judge(never, signal))).to.eql({
      complaints: RETRY,
      faults: ['TimeoutError'],
    });
  });

  it('never aborts work that has finished', async () => {
    const signal = await within(1, async (given) => given);
    await pause();
    expect(signal.aborted).to.equal(false);
  });

  it('is off at 0, and at lengths that overflow a timer', async () => {
    for (const timeout of [0, 2 ** 31, Infinity])
      expect((await within(timeout, (signal) => judge(pause, signal))).complaints).to.eql([]);
  });
});
