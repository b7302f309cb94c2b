import { expect } from '@open-wc/testing';
import { readDraft, writeDraft } from '../../src/core/draft-format.js';

// People have drafts like these in their browsers, so a fixture must never be edited.
const fixture = async (version) =>
  (await fetch(new URL(`../fixtures/draft-v${version}.json`, import.meta.url))).text();
const FIXTURES = { 1: await fixture(1), 2: await fixture(2) };

for (const [version, text] of Object.entries(FIXTURES)) {
  const stored = JSON.parse(text);

  describe(`a draft of format version ${version}`, () => {
    it('is read whole, and written back as version 2', () => {
      const written = writeDraft(readDraft(text));
      expect(JSON.parse(written)).to.deep.equal({
        defaults: {},
        markup: {},
        resets: {},
        removed: {},
        ...stored,
        version: 2,
      });
      expect(Object.keys(JSON.parse(written)).at(-1)).to.equal('answers');
    });

    it('gives every whole answer and no broken one, wherever it is cut short', () => {
      const compact = JSON.stringify(stored);
      const entries = Object.entries(stored.answers);
      for (let length = 0; length < compact.length; length++) {
        const cut = compact.slice(0, length);
        const whole = entries.filter(([key, value]) =>
          [',', '}'].some((end) => cut.includes(`"${key}":${JSON.stringify(value)}${end}`)),
        );
        expect([...(readDraft(cut)?.answers ?? [])], cut).to.deep.equal(whole);
      }
    });
  });
}

describe('a damaged draft', () => {
  it('is no draft if nothing can be read of it', () => {
    for (const damaged of [null, undefined, 7, '', 'null', '"text"', '\0\0', '{{{', '}}']) {
      expect(readDraft(damaged)).to.equal(undefined);
    }
  });

  it('keeps its answers when the rest has the wrong types', () => {
    const draft = readDraft(
      '{"version":1,"saved":"x","sent":"x","step":4,"skipped":[1,"a"],"answers":{"a":"b"}}',
    );
    expect(draft).to.deep.include({ sent: false, step: '', skipped: ['a'] });
    expect([...draft.answers]).to.deep.equal([['a', 'b']]);
  });

  it('is refused if its version is unknown', () => {
    expect(() => readDraft('{"version":99,"answers":{}}')).to.throw('version');
  });

  it('reaches no prototype', () => {
    const draft = readDraft('{"version":1,"answers":{"__proto__":{"polluted":true}}}');
    expect([...readDraft(writeDraft(draft)).answers.keys()]).to.deep.equal(['__proto__']);
    expect({}.polluted).to.equal(undefined);
  });
});

describe('the size of a draft', () => {
  const holding = (answer) => ({ ...readDraft(FIXTURES[2]), answers: new Map([['a', answer]]) });

  it('may be nearly 1 MB', () => {
    const answer = 'x'.repeat(999_000);
    expect(readDraft(writeDraft(holding(answer))).answers.get('a')).to.have.length(answer.length);
  });

  it('is counted in bytes, and names the limit', () => {
    expect(() => writeDraft(holding('字'.repeat(340_000)))).to.throw('1 MB');
    expect(() => readDraft(' '.repeat(1_000_001))).to.throw('1 MB');
  });
});
