import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { nameMatcher } from '../../src/core/field-matching.js';
import { flatten, getAt, keyOf, parseName, setAt } from '../../src/core/names.js';
import {
  anyText,
  forAll,
  jsonWith,
  PROTOTYPE_KEYS,
  resultOrNamed,
  textOf,
} from './properties-support.js';

const TOO_DEEP = /^RangeError: A field name is over the limit of 32 levels$/;
const WORDS = ['a', 'b', 'größe', 'length', '0', '1', '01', '10000', '10001', ...PROTOTYPE_KEYS];

const anyName = fc.oneof(
  anyText,
  textOf([...WORDS, ...'..[[]]$/#-', '[]'], 12),
  textOf(['a.'], 60),
);
const path = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 5 });

function expectPlain(value) {
  if (typeof value !== 'object' || value === null) return;
  expect([Object.prototype, Array.prototype]).to.include(Object.getPrototypeOf(value));
  if (Array.isArray(value)) expect(value.length).to.be.at.most(10_001);
  Object.values(value).forEach(expectPlain);
}

describe('any field name', () => {
  it('holds a value that can be read back, or is refused as too deep', () => {
    forAll(anyName, (name) => {
      const parsed = resultOrNamed(() => parseName(name), TOO_DEEP);
      if (!parsed) return;
      const answers = setAt({}, parsed, 'typed');
      expect(getAt(answers, parsed)).to.equal('typed');
      expectPlain(answers);
    });
  });

  it('means the same with dots, brackets or both', () => {
    forAll(path, fc.infiniteStream(fc.boolean()), ([first, ...rest], dotted) => {
      const tail = rest.map((word) => (dotted.next().value ? `.${word}` : `[${word}]`));
      expect(parseName(first + tail.join(''))).to.deep.equal([first, ...rest]);
    });
  });

  it('keeps its answer beside any other that it does not contain', () => {
    forAll(fc.array(path, { maxLength: 8 }), (all) => {
      const overlaps = (one, other) => `${keyOf(other)}.`.startsWith(`${keyOf(one)}.`);
      const paths = all.filter(
        (one) => !all.some((other) => other !== one && overlaps(one, other)),
      );
      const answers = {};
      paths.forEach((one, index) => setAt(answers, one, `answer ${index}`));
      const flat = flatten(answers);
      paths.forEach((one, index) => {
        expect(getAt(answers, one)).to.equal(`answer ${index}`);
        expect(flat.get(keyOf(one))).to.equal(`answer ${index}`);
      });
      expectPlain(answers);
    });
  });

  it('reads nothing that an answer only inherits', () => {
    forAll(jsonWith(['a', '0']), path, (answers, one) => {
      const found = getAt(answers, one);
      expect(found).not.to.be.a('function');
      expect([Object.prototype, Array.prototype, String.prototype]).not.to.include(found);
    });
  });

  it("in a reply finds one of the form's fields or none, and its own spelling first", () => {
    forAll(fc.array(anyName), anyName, (names, wanted) => {
      const match = nameMatcher(names);
      expect([...names, undefined]).to.include(match(wanted));
      for (const name of names) expect(match(name)).to.equal(name);
    });
  });
});
