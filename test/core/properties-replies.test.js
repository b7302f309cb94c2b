import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readReply } from '../../src/core/replies.js';
import { en } from '../../src/locales/en.js';
import { anyText, forAll, jsonWith, PROTOTYPE_KEYS, textOf } from './properties-support.js';

const KEYS =
  'errors error _errors fieldErrors issues data detail details message msg title field path loc pointer source params missingProperty key code type status step name properties email 0';

const anyReply = jsonWith(
  KEYS.split(' '),
  fc.oneof(fc.constantFrom('Not allowed', 'email', 'error', ' '), fc.jsonValue({ maxDepth: 0 })),
);

function expectShowable(complaints) {
  for (const { message, wording, name = '', step = '' } of complaints) {
    expect(message ?? en[wording])
      .to.be.a('string')
      .and.match(/\S/);
    expect(name).to.be.a('string');
    expect(step).to.be.a('string');
  }
}

const request = (status, type, responseText) => ({
  status,
  responseText,
  getResponseHeader: () => type,
});

describe('any server reply', () => {
  it('gives messages that can be shown', () => {
    forAll(anyReply, (reply) => expectShowable(readReply(reply)));
  });

  it('gives the same as data and as JSON text', () => {
    const isContainer = (reply) => typeof reply === 'object' && reply;
    forAll(anyReply.filter(isContainer), (reply) =>
      expect(readReply(JSON.stringify(reply))).to.deep.equal(readReply(reply)),
    );
  });

  it('that refuses always tells the user something, even when it is cut short', () => {
    const body = fc.oneof(
      textOf([...'{}[]":, ', '<html>', '"errors"']),
      fc.tuple(anyReply, fc.nat(200)).map(([reply, end]) => JSON.stringify(reply).slice(0, end)),
    );
    const type = fc.constantFrom(null, 'text/plain', 'text/html', 'application/json');
    forAll(fc.integer({ min: 400, max: 599 }), type, body, (...parts) => {
      const complaints = readReply(request(...parts));
      expect(complaints).not.to.be.empty;
      expectShowable(complaints);
    });
  });

  it('loses no message, whatever its fields are called', () => {
    const name = fc.constantFrom(
      ...'email name title code type path status detail message field step user.age'.split(' '),
      ...PROTOTYPE_KEYS,
    );
    const said = fc.uniqueArray(
      fc.tuple(
        name,
        anyText.map((text) => `Not ${text}`),
      ),
      {
        selector: ([field]) => field,
        minLength: 1,
      },
    );
    const byField = (pairs, wrap) =>
      Object.fromEntries(pairs.map(([field, message]) => [field, wrap(message)]));
    const shape = fc.constantFrom(
      (pairs) => byField(pairs, (message) => [message]),
      (pairs) => byField(pairs, (message) => [{ message, code: 'invalid' }]),
      (pairs) => ({ errors: byField(pairs, (message) => [message]) }),
      (pairs) => ({ errors: byField(pairs, (message) => message) }),
      (pairs) => ({ errors: pairs.map(([field, message]) => ({ field, message })) }),
      (pairs) => ({ detail: pairs.map(([field, msg]) => ({ loc: ['body', field], msg })) }),
    );
    forAll(said, shape, (pairs, wrap) =>
      expect(
        readReply(wrap(pairs)).map(({ name, message }) => [name, message]),
      ).to.have.deep.members(pairs),
    );
  });
});
