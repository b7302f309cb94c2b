// The functions that lean on the engine. The rest are tested in test/model/.
import { expect } from '@open-wc/testing';
import { evaluate } from './expression-support.js';

const matches = (text, pattern) => evaluate('matches(text, pattern)', { text, pattern });

function nativeMatches(value, pattern) {
  const input = Object.assign(document.createElement('input'), { value, pattern });
  return !input.validity.patternMismatch;
}

describe('matches', () => {
  const TEXTS = ['a', 'A', 'b', 'ab', 'abc', ' a', '12', 'é', '😀', '-', 'a/b', 'aa'];

  it('agrees with the pattern attribute', () => {
    const patterns = String.raw`a a|b a|ab ^a$ . \d+ \p{L}+ [\p{L}--[a-z]] [a\-] a/b (a)\1`;
    for (const pattern of ['', ...patterns.split(' ')])
      for (const text of TEXTS)
        expect(matches(text, pattern), `${text} by ${pattern}`).to.equal(
          nativeMatches(text, pattern),
        );
  });

  it('throws for a pattern that the attribute ignores', () => {
    // WebKit takes `[a-]`, which the others refuse.
    for (const pattern of ['(', '[a-]', '[(]', '\\a']) {
      const run = () => matches('zzz', pattern);
      if (nativeMatches('zzz', pattern)) expect(run).to.throw(SyntaxError, `pattern "${pattern}"`);
      else expect(run(), pattern).to.equal(false);
    }
  });
});

describe('words', () => {
  it('counts the same in every engine', () => {
    for (const [text, count] of [
      ["It's 3.5 km, or so.", 5],
      ['one\ntwo  well-known', 4],
      [' — … 😀 ', 0],
      ['See example.com, e.g. at 10:30 or a:b.', 9],
      ['Привет, мир', 2],
      ['我喜欢猫。', 3],
    ])
      expect(evaluate('words(text)', { text }), text).to.equal(count);
  });
});
