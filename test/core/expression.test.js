import { expect } from '@open-wc/testing';
import { parseExpression } from '../../src/core/expression/parse.js';
import { evaluate as evaluateWith, namesIn } from './expression-support.js';

const ANSWERS = {
  plan: 'team',
  age: 30,
  typed: '10',
  empty: '',
  spaces: '  ',
  none: null,
  agreed: true,
  unticked: false,
  tags: ['a', 'b'],
  nothing: [],
  user: { email: 'a@b' },
  rows: [{ n: 4 }],
  'first-name': 'Al',
  ctl00$Main$Age: '7',
  größe: 180,
  '2fa': 'on',
  notes: 'n',
  'in-law': 'x',
  "Ada's name": 'Ada',
  'my rows': [{ n: 2 }],
  1: 'one',
  true: 'named',
  arabic: '١٢',
};

const evaluate = (source) => evaluateWith(source, ANSWERS);

const RULES = {
  'has numbers, strings, constants and lists': [
    ['1.5', 1.5],
    ['.5', 0.5],
    ['0', 0],
    ['-2', -2],
    ["''", ''],
    ['"a\'b"', "a'b"],
    ["'it\\'s'", "it's"],
    ["'a && b'", 'a && b'],
    ['true', true],
    ['false', false],
    ['null', null],
    ['[]', []],
    ["[1, 'a', [age]]", [1, 'a', [30]]],
  ],
  'reads names as forms spell them': [
    ['first-name', 'Al'],
    ['user[email]', 'a@b'],
    ['user.email', 'a@b'],
    ['rows[0].n', 4],
    ['rows[0][n]', 4],
    ['ctl00$Main$Age', '7'],
    ['größe', 180],
    ['2fa', 'on'],
    ['notes', 'n'],
    ['in-law', 'x'],
    ['tags[]', ['a', 'b']],
    ['tags.length', 2],
    ['tags[].length', 2],
    ['plan.length', 4],
    ['absent.length', undefined],
  ],
  'reads any name in backticks': [
    ["`Ada's name`", 'Ada'],
    ["`Ada's name`.length", 3],
    ['`my rows`[0].n', 2],
    ['`user[email]`', 'a@b'],
    ['`1`', 'one'],
    ['`true`', 'named'],
    ['`and` or `1`', 'one'],
  ],
  'needs spaces around a minus after a name': [
    ['age - 1', 29],
    ['age-1', undefined],
    ['5-3', 2],
    ['2 - -age', 32],
  ],
  'binds operators as arithmetic and logic do': [
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['8 - 2 - 1', 5],
    ['8 / 2 / 2', 2],
    ['-2 * 3 + 1', -5],
    ['1 + 1 == 2', true],
    ['true || false && false', true],
    ['true or false and false', true],
    ['age\n>\t5', true],
  ],
  'negates a whole comparison': [
    ["not plan == 'solo'", true],
    ["!'c' in tags", true],
    ['!agreed || agreed', true],
    ['not agreed and false', false],
    ['!!plan', true],
  ],
  'reads the spellings of other languages': [
    ["'c' not in tags", true],
    ["'a' not in tags", false],
    ["'a' NOT IN tags", false],
    ["'a' IN tags", true],
    ["'c' not in tags and age > 50", false],
    ['typed === 10', true],
    ['typed !== 10', false],
    ["plan !== 'solo'", true],
    ['true OR false AND false', true],
    ['agreed AND unticked', false],
    ["NOT plan == 'solo'", true],
    ['NOT(agreed)', false],
    ['NOT NOT agreed', true],
  ],
  'compares a string as a number when the other side is one': [
    ['typed == 10', true],
    ['typed > 9', true],
    ["typed > '9'", true],
    ["' 10.0 ' == 10", true],
    ["typed == '10.0'", false],
    ['arabic == 12', true],
    ['plan > 1', false],
    ['plan <= 1', false],
    ['plan != 1', true],
    ["'0x10' == 16", false],
    ['age >= 30', true],
    ['age <= 30', true],
    ['age < 30', false],
  ],
  'compares other text exactly, and dates in their order': [
    ["plan == 'Team'", false],
    ["'2030-01-09' < '2030-01-10'", true],
    ["'09:30' < '10:00'", true],
    ["tags == ['a', 'b']", true],
  ],
  'finds an item in a list, and text in text': [
    ["'a' in tags", true],
    ["'c' in tags", false],
    ["plan in ['solo', 'team']", true],
    ['typed in [5, 10]', true],
    ["'@' in user.email", true],
    ["'a' in absent", false],
    ['empty in plan', false],
    ["'email' in user", false],
  ],
  'adds what reads as numbers, and joins other text': [
    ["typed + '5'", 15],
    ['plan + 1', 'team1'],
    ["typed + ' ' + age", '10 30'],
    ["'Hi ' + absent", 'Hi '],
    ["typed + '.' + age", '10.30'],
    ["typed + '-' + age", '10-30'],
    ['empty + empty', ''],
    ['agreed + agreed', 2],
  ],
  'counts a blank as zero in arithmetic': [
    ['none + 5', 5],
    ['empty * 5', 0],
    ['5 - absent', 5],
    ['none + absent', 0],
    ['unticked * 5', 0],
    ['-none', 0],
  ],
  'gives null where arithmetic has no result': [
    ['1 / 0', null],
    ['0 / 0', null],
    ['plan * 2', null],
    ['tags - 1', null],
  ],
  'shows no binary noise': [
    ['0.1 + 0.2', 0.3],
    ['20 - 19.99', 0.01],
    ['1000000.1 - 1000000', 0.1],
    ['1.1 * 3', 3.3],
    ['0.3 / 0.1', 3],
    ['0.3 - 0.1 - 0.2', 0],
    ['9007199254740990 + 1', 9007199254740991],
  ],
  'gives the deciding side of or and and': [
    ["empty || 'nobody'", 'nobody'],
    ['agreed && 5 || 0', 5],
    ['unticked and 5 or 0', 0],
  ],
  'reaches no prototype': [
    ['constructor', undefined],
    ['__proto__', undefined],
    ['plan.constructor', undefined],
    ['tags.map', undefined],
    ['user[__proto__]', undefined],
    ['user.constructor.prototype', undefined],
    ['toString', undefined],
  ],
};

describe('an expression', () => {
  for (const [rule, cases] of Object.entries(RULES)) {
    it(rule, () => {
      for (const [source, value] of cases) expect(evaluate(source), source).to.eql(value);
    });
  }

  it('takes blank, absent and an empty list as false, and neither less nor greater than anything', () => {
    for (const blank of ['empty', 'spaces', 'none', 'absent', 'nothing']) {
      for (const holds of ['!_', '_ == null', "_ == ''", '_ == false', '_ != 0'])
        expect(evaluate(holds.replace('_', blank)), `${holds} of ${blank}`).to.equal(true);
      for (const fails of ['_ < 1', '_ <= 0', '_ > -1', '_ >= 0', "_ < 'z'", '1 > _'])
        expect(evaluate(fails.replace('_', blank)), `${fails} of ${blank}`).to.equal(false);
    }
  });

  it('lists the names that it reads before it runs', () => {
    expect(namesIn("a.b > 1 or 'c' in d[0] or true")).to.eql([
      ['a', 'b'],
      ['d', '0'],
    ]);
  });

  for (const [source, message] of [
    ['', 'end at position 1'],
    ['a ==', 'end at position 5'],
    ['a = 1', '"=" at position 3'],
    ['a ==== 1', '"=" at position 6'],
    ['a & b', '"&" at position 3'],
    ['a b', '"b" at position 3'],
    ['(a', 'end at position 3'],
    ['a)', '")" at position 2'],
    ['[1 2]', '"2" at position 4'],
    ['[1,', 'end at position 4'],
    ["a == 'b", '"\'" at position 6'],
    ['a == ‘b’', '"‘" at position 6'],
    ['1 < a < 5', '"<" at position 7'],
    ['(alert)(1)', '"(" at position 8'],
    ['f(1)(2)', '"(" at position 5'],
    ['f(1 2)', '"2" at position 5'],
    ['f(1,)', '")" at position 5'],
    ['a not b', '"not" at position 3'],
    ['a for', 'end at position 6'],
    ['a for 2', '"2" at position 7'],
    ['a constructor b', '"constructor" at position 3'],
  ]) {
    it(`refuses "${source}", and gives the position`, () => {
      expect(() => parseExpression(source)).to.throw(SyntaxError, `Unexpected ${message}`);
    });
  }

  it('calls nothing of the page', () => {
    for (const name of ['alert', 'eval', 'constructor', 'toString', '__proto__', 'plan.trim'])
      expect(() => evaluate(`${name}(1)`)).to.throw(`Unknown function "${name}"`);
  });

  it('may be 2,000 characters long, and no longer', () => {
    expect(evaluate(`${'1+'.repeat(999)}10`)).to.equal(1009);
    expect(() => parseExpression('1'.padEnd(2001))).to.throw(RangeError, '2000 characters');
  });

  it('may be 64 deep, and no deeper', () => {
    for (const [open, close] of [
      ['(', ')'],
      ['[', ']'],
      ['!', ''],
      ['-', ''],
      ['NOT ', ''],
      ['abs(', ')'],
      ['', ' for rows'],
    ]) {
      const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
      expect(() => evaluate(nested(64))).not.to.throw();
      expect(() => evaluate(nested(65))).to.throw(RangeError, '64 levels');
    }
  });
});

describe('ordinary answers', () => {
  for (const [source, wanted] of [
    ["'2030-06-01' < '20301-01-01'", true],
    ["'20301-06-01' < '2031-01-01'", false],
    ["'20301-06' >= '2031-01'", true],
    ["'20301-W01' > '2031-W01'", true],
    ["'20301-01-01T09:00' > '2031-01-01T09:00'", true],
    ["'09:30' == '09:30:00'", true],
    ["'2030-01-01T09:00:00' <= '2030-01-01T09:00'", true],
    ["'09:00' == '09'", false],
    ["tags == ['b', 'a']", true],
    ["tags != ['b', 'a']", false],
    ["tags == ['a', 'a']", false],
    ["['a', 'a'] == tags", false],
  ])
    it(`make ${source} ${wanted}`, () => expect(evaluate(source)).to.equal(wanted));
});
