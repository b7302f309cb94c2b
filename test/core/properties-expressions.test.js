import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { evaluate, NAMED } from './expression-support.js';
import {
  anyText,
  forAll,
  jsonWith,
  PROTOTYPE_KEYS,
  resultOrNamed,
  textOf,
} from './properties-support.js';

const OPERATORS = '== != < <= > >= in && || and or + - * /'.split(' ');
const PIECES = [...OPERATORS, ...PROTOTYPE_KEYS, ...`()[],.!'"\\ ab1`, 'not ', 'null', '.length'];

const leaves = (value) => (Array.isArray(value) ? value.flatMap(leaves) : [value]);

const { wellFormed } = fc.letrec((tie) => ({
  wellFormed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 'a.b', 'a[0]', 'a.length', '0', '1.5', "''", "'x'", 'true', 'null'),
    fc.constantFrom(...PROTOTYPE_KEYS.flatMap((key) => [key, `a.${key}`, `b[${key}].name`])),
    fc
      .tuple(tie('wellFormed'), fc.constantFrom(...OPERATORS), tie('wellFormed'))
      .map((parts) => `(${parts.join(' ')})`),
    tie('wellFormed').map((inner) => `(not ${inner})`),
    fc.array(tie('wellFormed'), { maxLength: 2 }).map((items) => `[${items}]`),
  ),
}));

/** Sums and logic, each with its value as JavaScript works it out, and as few brackets as will do. */
const join = (tie, level, operators) =>
  fc
    .tuple(tie, fc.constantFrom(...Object.entries(operators)), tie)
    .map(([left, [sign, apply], right]) => ({
      level,
      value: apply(left.value, right.value),
      source: [
        left.level < level ? `(${left.source})` : left.source,
        sign,
        right.level <= level ? `(${right.source})` : right.source,
      ].join(' '),
    }));
const worked = fc.letrec((tie) => ({
  sum: fc.oneof(
    { maxDepth: 3 },
    fc.integer({ min: -9, max: 9 }).map((value) => ({ level: 9, value, source: `${value}` })),
    join(tie('sum'), 3, { '+': (a, b) => a + b, '-': (a, b) => a - b }),
    join(tie('sum'), 4, { '*': (a, b) => a * b + 0 }),
  ),
  logic: fc.oneof(
    { maxDepth: 2 },
    join(tie('sum'), 2, { '<': (a, b) => a < b, '>=': (a, b) => a >= b, '==': (a, b) => a === b }),
    join(tie('logic'), 1, { '&&': (a, b) => a && b, and: (a, b) => a && b }),
    join(tie('logic'), 0, { '||': (a, b) => a || b, or: (a, b) => a || b }),
  ),
}));

const answer = jsonWith(['a', 'b', '0', 'length']);

describe('any expression', () => {
  it('is read, or refused with its position or its limit', () => {
    forAll(fc.oneof(anyText, textOf(PIECES, 8)), (source) =>
      resultOrNamed(() => evaluate(source, { a: [1], b: 'x' }), NAMED),
    );
  });

  it('that is well formed gives plain data for any answers', () => {
    forAll(wellFormed, answer, answer, (source, a, b) => {
      for (const leaf of leaves(evaluate(source, { a, b }))) {
        expect(leaf).not.to.be.a('function').and.not.be.NaN;
        expect([Object.prototype, Array.prototype, String.prototype]).not.to.include(leaf);
      }
    });
  });

  it('works out sums and logic as JavaScript does', () => {
    forAll(fc.oneof(worked.sum, worked.logic), ({ source, value }) =>
      expect(evaluate(source), source).to.equal(value),
    );
  });

  it('reads a quoted text back unchanged', () => {
    forAll(anyText, fc.constantFrom('"', "'"), (text, quote) =>
      expect(evaluate(quote + text.replace(/["'\\]/g, '\\$&') + quote)).to.equal(text),
    );
  });

  it('compares the same whichever side a value is on', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), textOf([...'019.- '], 3));
    forAll(value, value, (a, b) => {
      expect(evaluate('a == b', { a, b })).to.equal(evaluate('b == a', { a, b }));
      expect(evaluate('a == b', { a, b })).to.equal(!evaluate('a != b', { a, b }));
      expect(evaluate('a < b', { a, b })).to.equal(evaluate('b > a', { a, b }));
      expect(evaluate('a < b && a > b', { a, b })).to.equal(false);
    });
  });
});

describe('a list of rows that is joined to text', () => {
  it('adds nothing, as a single row does', () => {
    expect(evaluate("'Guests:' + rows", { rows: [{ age: 7 }] })).to.equal('Guests:');
  });

  it('does not throw when a row has a field named toString', () => {
    expect(evaluate("'Guests:' + rows", { rows: [{ toString: 'x' }] })).to.equal('Guests:');
  });
});
