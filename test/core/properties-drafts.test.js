import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readDraft, writeDraft } from '../../src/core/draft-format.js';
import {
  anyText,
  forAll,
  jsonWith,
  PROTOTYPE_KEYS,
  resultOrNamed,
  textOf,
} from './properties-support.js';

const UNKNOWN_VERSION = /^RangeError: The draft has an unknown format version$/;

const text = fc.oneof(anyText, textOf([...'{}[]",:\\'], 6));
const answer = fc.oneof(
  text,
  fc.integer(),
  fc.constantFrom(true, false, null, [{}, {}]),
  fc.array(text, { maxLength: 3 }),
);
const byKey = fc
  .array(fc.tuple(fc.oneof(text, fc.constantFrom(...PROTOTYPE_KEYS)), answer), { maxLength: 6 })
  .map((entries) => new Map(entries));
const draft = fc.record({
  saved: fc.nat(),
  sent: fc.boolean(),
  step: text,
  skipped: fc.array(text, { maxLength: 2 }),
  defaults: byKey,
  markup: byKey,
  resets: byKey,
  removed: byKey,
  answers: byKey,
});

function expectUsable(stored) {
  const read = resultOrNamed(() => readDraft(stored), UNKNOWN_VERSION);
  if (!read) return;
  expect(read.saved).to.be.a('number');
  expect(read.sent).to.be.a('boolean');
  for (const name of [read.step, ...read.skipped]) expect(name).to.be.a('string');
  expect(read.answers).to.be.instanceOf(Map);
}

describe('any draft', () => {
  it('reads back as it was written', () => {
    forAll(draft, (written) =>
      expect(readDraft(writeDraft(written))).to.deep.equal({ ...written }),
    );
  });

  it('that is cut short gives only answers that were written, whole', () => {
    forAll(draft, fc.nat(), (written, cut) => {
      const stored = writeDraft(written);
      const read = readDraft(stored.slice(0, cut % stored.length));
      for (const [key, value] of read?.answers ?? [])
        expect(value).to.deep.equal(written.answers.get(key));
    });
  });

  it('that lacks only its last bracket gives every answer', () => {
    forAll(draft, (written) =>
      expect(readDraft(writeDraft(written).slice(0, -1)).answers).to.deep.equal(written.answers),
    );
  });

  it('that is damaged anywhere is usable, ignored or refused by name', () => {
    forAll(draft, fc.nat(), fc.nat(4), text, (written, place, length, noise) => {
      const stored = writeDraft(written);
      const start = place % stored.length;
      expectUsable(stored.slice(0, start) + noise + stored.slice(start + length));
    });
  });

  it('that another program wrote is usable, ignored or refused by name', () => {
    forAll(jsonWith(['version', 'saved', 'sent', 'step', 'skipped', 'answers']), (data) => {
      for (const stored of [data, JSON.stringify(data), JSON.stringify({ ...data, version: 1 })])
        expectUsable(stored);
    });
  });
});
