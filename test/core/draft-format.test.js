import { expect } from '@open-wc/testing';
import { readDraft, writeDraft } from '../../src/core/draft-format.js';

// People have drafts like this one in their browsers, so the fixture must never be edited.
const text = await (await fetch(new URL('../fixtures/draft-v1.json', import.meta.url))).text();
const stored = JSON.parse(text);

describe('a draft of format version 1', () => {
  it('is read whole', () => {
    const { answers, ...rest } = readDraft(text);
    expect({ version: 1, ...rest, answers: Object.fromEntries(answers) }).to.deep.equal(stored);
  });

  it('is written back as it was', () => {
    expect(writeDraft(readDraft(text))).to.equal(JSON.stringify(stored));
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
    expect(() => readDraft('{"version":2,"answers":{}}')).to.throw('version');
  });

  it('reaches no prototype', () => {
    const draft = readDraft('{"version":1,"answers":{"__proto__":{"polluted":true}}}');
    expect([...readDraft(writeDraft(draft)).answers.keys()]).to.deep.equal(['__proto__']);
    expect({}.polluted).to.equal(undefined);
  });
});

describe('the size of a draft', () => {
  const holding = (answer) => ({ ...readDraft(text), answers: new Map([['a', answer]]) });

  it('may be nearly 1 MB', () => {
    const answer = 'x'.repeat(999_000);
    expect(readDraft(writeDraft(holding(answer))).answers.get('a')).to.have.length(answer.length);
  });

  it('is counted in bytes, and names the limit', () => {
    expect(() => writeDraft(holding('字'.repeat(340_000)))).to.throw('1 MB');
    expect(() => readDraft(' '.repeat(1_000_001))).to.throw('1 MB');
  });
});
