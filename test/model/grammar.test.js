// Any text gives a result or a named error, with work in proportion to its length.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { BUILT_IN } from '../../src/core/expression/functions/index.js';
import { splitTemplate } from '../../src/core/expression/template.js';
import { Tokens } from '../../src/core/expression/tokens.js';
import { compileOver, evaluate, NAMED } from '../core/expression-support.js';

fc.configureGlobal({ seed: 1, numRuns: 2000 });

const ANSWERS = {
  a: 1.5,
  b: 'x',
  day: '2024-02-29',
  huge: 1e308,
  matrix: { a: '2', b: [true], toString: null },
  rows: [{ a: 2 }, { a: null, b: [] }],
};
const VALUES = [...Object.keys(ANSWERS), 'absent', '0', '-7', "''", "'('", 'true', 'null'];
const OPERATORS = [...'== !== < >= in && OR + - * /'.split(' '), 'not in'];
const CALLS = Object.keys(BUILT_IN).map((name) => `${name}(`);
const PIECES = [...VALUES, ...OPERATORS, ...CALLS, ...`()))[],,.!='"\\‘   `, ' for ', 'NOT '];

const soup = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...PIECES), weight: 20 }, fc.string()))
  .map((pieces) => pieces.join(''));

const { wellFormed } = fc.letrec((tie) => ({
  wellFormed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...VALUES),
    { arbitrary: tie('call'), weight: 4 },
    fc
      .tuple(tie('wellFormed'), fc.constantFrom(...OPERATORS), tie('wellFormed'))
      .map((parts) => `(${parts.join(' ')})`),
    tie('wellFormed').map((each) => `(${each} for rows)`),
    fc.array(tie('wellFormed'), { maxLength: 2 }).map((items) => `[${items}]`),
  ),
  call: fc
    .tuple(
      fc.constantFrom(...Object.entries(BUILT_IN).filter(([, { takesName }]) => !takesName)),
      fc.array(tie('wellFormed'), { minLength: 3, maxLength: 3 }),
    )
    .map(([[name, { takes }], inputs]) => `${name}(${inputs.slice(0, takes[1])})`),
}));

function resultOr(named, source) {
  try {
    return evaluate(source, ANSWERS);
  } catch (error) {
    return assert.match(String(error), named);
  }
}

test('any text gives a result or a named error', () => {
  fc.assert(fc.property(soup, (source) => void resultOr(NAMED, source)));
});

test('any well-formed call gives plain data', () => {
  fc.assert(
    fc.property(wellFormed, (source) => {
      for (const leaf of [resultOr(/can't read the pattern/, source)].flat(Infinity)) {
        if (typeof leaf === 'number') assert.ok(Number.isFinite(leaf) && !Object.is(leaf, -0));
        assert.doesNotMatch(typeof leaf === 'string' ? leaf : '', /NaN|undefined|object/i);
      }
    }),
  );
});

test('text that repeats up to the limit overflows no stack, and is read once', () => {
  const { advance } = Tokens.prototype;
  let steps;
  Tokens.prototype.advance = function () {
    steps++;
    advance.call(this);
  };
  const units = [...PIECES, ...OPERATORS.map((sign) => `a ${sign} `), 'a,', 'a.', 'a[', 'a for '];
  try {
    for (const start of ['', '[', 'sum('])
      for (const unit of units) {
        const source = `${start}${unit.repeat(1990 / unit.length)}a`;
        steps = 0;
        resultOr(NAMED, source);
        assert.ok(steps > 0 && steps <= source.length + 2, `${steps} steps for ${unit}`);
      }
  } finally {
    Tokens.prototype.advance = advance;
  }
});

test('a name is read at most once, however deep the calls around it', () => {
  for (const [name, { takes, takesName }] of Object.entries(BUILT_IN)) {
    if (takesName || !takes[0]) continue;
    const source = `${`${name}(`.repeat(12)}a${`${', 1'.repeat(takes[0] - 1)})`.repeat(12)}`;
    let reads = 0;
    compileOver(source, {}, undefined, { name: () => () => ++reads })();
    assert.equal(reads, 1, name);
  }
});

test('a template keeps a brace in quotes, and a stray quote, in its expression', () => {
  assert.deepEqual(splitTemplate(`a{b + '}\\''}c{"{"}`), ['a', `b + '}\\''`, 'c', '"{"', '']);
  assert.deepEqual(splitTemplate("{it's} {} {"), ['', "it's", ' {} {']);
});

test('the search for the end of a placeholder opens no quote after a backslash', () => {
  assert.deepEqual(splitTemplate("{\\'}'}"), ['', "\\'", "'}"]);
});
