import { expect } from '@open-wc/testing';
import { parseJson } from '../../src/core/json.js';
import { isBlank, own, toList, toText } from '../../src/core/values.js';

describe('a blank answer', () => {
  it('is absent, only spaces of any kind, or an empty list', () => {
    for (const value of [undefined, null, '', ' \t\n', '\u00a0', '\u3000', '\u200b', '\ufeff', []])
      expect(isBlank(value), JSON.stringify(value)).to.equal(true);
  });

  it('is never 0, false or text with spaces around it', () => {
    for (const value of [0, false, '0', ' a ', ['']])
      expect(isBlank(value), JSON.stringify(value)).to.equal(false);
  });
});

describe('reading data', () => {
  it('reaches own keys only', () => {
    expect([own({ a: 1 }, 'a'), own('abc', 'length')]).to.eql([1, 3]);
    for (const key of ['__proto__', 'constructor', 'toString'])
      expect(own({}, key)).to.equal(undefined);
    expect(own(null, 'a')).to.equal(undefined);
  });

  it('makes a list of one thing, of many or of nothing', () => {
    expect([0, '', [1, 2], null, undefined].map(toList)).to.eql([[0], [''], [1, 2], [], []]);
  });

  it('makes text of anything, and none of nothing', () => {
    expect([0, false, null, undefined].map(toText)).to.eql(['0', 'false', '', '']);
  });

  it('gives nothing for text that is no JSON', () => {
    expect(['[1]', '[1', ''].map(parseJson)).to.eql([[1], undefined, undefined]);
  });
});
