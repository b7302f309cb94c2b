import { expect } from '@open-wc/testing';
import { flatten, getAt, parseName, setAt } from '../../src/core/names.js';

const nest = (...entries) =>
  entries.reduce((answers, [name, value]) => setAt(answers, parseName(name), value), {});

describe('a field name', () => {
  const paths = {
    'a.b': ['a', 'b'],
    'a[b]': ['a', 'b'],
    'a[0][b]': ['a', '0', 'b'],
    'a[0].b': ['a', '0', 'b'],
    'tags[]': ['tags'],
    'hosts[example.com]': ['hosts', 'example.com'],
    'first name': ['first name'],
    ctl00$Main$Age: ['ctl00$Main$Age'],
    größe: ['größe'],
    '[]': ['[]'],
  };
  for (const [name, path] of Object.entries(paths))
    it(`${name} is ${path.join(' > ')}`, () => expect(parseName(name)).to.eql(path));

  it('may be 32 deep, and past that names the limit', () => {
    expect(parseName(`a${'.a'.repeat(31)}`)).to.have.length(32);
    expect(() => parseName(`a${'.a'.repeat(32)}`)).to.throw(RangeError, '32');
  });
});

describe('nesting answers', () => {
  it('makes arrays for positions and objects for the rest', () => {
    expect(nest(['a[0][b]', 1], ['a[1][b]', 2], ['c.d', 3])).to.eql({
      a: [{ b: 1 }, { b: 2 }],
      c: { d: 3 },
    });
  });

  it('takes 10,000 as a position, and anything above, negative or padded as a key', () => {
    expect(nest(['a[10000]', 1]).a).to.have.length(10001);
    for (const key of ['10001', '1700000000000', '-1', '01'])
      expect(nest([`a[${key}]`, 1])).to.eql({ a: { [key]: 1 } });
  });

  it("keeps a list's items when a key joins them", () => {
    expect(nest(['a[0]', 'x'], ['a[1700000000000]', 'y'], ['a[length]', 'z'])).to.eql({
      a: { 0: 'x', 1700000000000: 'y', length: 'z' },
    });
  });

  for (const name of ['__proto__[x]', 'constructor[prototype][x]', 'a[__proto__][x]']) {
    it(`keeps ${name} as plain data`, () => {
      const answers = nest([name, 1]);
      expect([getAt(answers, parseName(name)), {}.x, answers.x]).to.eql([1, undefined, undefined]);
    });
  }

  it('finds nothing past a missing key, or on a prototype', () => {
    for (const name of ['a.b.c', 'constructor', '__proto__'])
      expect(getAt({}, parseName(name))).to.equal(undefined);
  });
});

describe('flattening answers', () => {
  it('gives nested and flat names one key, and keeps lists whole too', () => {
    const flat = flatten({ a: { b: 1 }, 'a[c]': null, tags: ['x'], gone: undefined });
    expect(Object.fromEntries(flat)).to.eql({
      a: { b: 1 },
      'a.b': 1,
      'a.c': null,
      tags: ['x'],
      'tags.0': 'x',
    });
  });

  it('stops at the depth limit on data that contains itself', () => {
    const answers = {};
    answers.self = answers;
    expect(() => flatten(answers)).to.throw(RangeError, '32');
  });
});
