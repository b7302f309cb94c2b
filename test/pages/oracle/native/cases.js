// Attributes and texts for each native type: a table of edges, and random mixtures of it.
import { Random } from '../random.js';

const list = (text) => text.split(/\s+/).filter(Boolean);

const WORDS = {
  attributes: {
    pattern: [
      '[a-z]+',
      'a|b',
      '\\d{2,3}',
      '\\p{L}+',
      '[\\p{L}--[a-z]]+',
      '.',
      '[a-z-]',
      '(',
      'a)(b',
      '',
      '^a$',
      '[^ ]*',
    ],
    minlength: list('0 2 3 -1 x 2.9 +2'),
    maxlength: list('0 1 3 -1 x 3px'),
  },
  texts: [
    ...list('a b ab abc abcd A É 12 1234 😀 a😀 a-b ١٢ a)(b'),
    ' ',
    ' ab ',
    'a b',
    'a\nb',
    'a\r\nb',
    '\u00a0a',
  ],
};

const NUMBERS = {
  attributes: {
    min: [...list('0 1 -1.5 0.1 10 1e1 x +1 .5 200'), '', ' 1'],
    max: [...list('0 5 10 9.99 -3 1e2 x'), ''],
    step: list('1 2 0.1 0.01 0.25 3 any ANY 0 -1 x 1e-7 1e3'),
    value: list('1 0.5 0.05 x 7'),
  },
  texts: [
    ...list(`0 -0 1 2 3 5 7 10 11 -1 -1.5 0.1 0.3 0.7 1.1 2.25 9.99 .5 5. +1 007 1e1 1E+2 1e-7 1e21 1e308 1e309 1e
      0x10 1,5 1_0 NaN Infinity - ٣ 0.30000000000000004 1.0000001 1.00000000001 9007199254740993 50 99.5 100 101`),
    ' 1',
    '1 ',
  ],
};

const moments = (limits, steps, texts) => ({
  attributes: {
    min: [...limits, 'x'],
    max: [...limits, ''],
    step: [...list(steps), 'any', '0'],
    value: limits,
  },
  texts: [...limits, ...list(texts), ` ${limits[0]}`, 'x'],
});

const TYPES = {
  text: WORDS,
  search: WORDS,
  tel: WORDS,
  password: WORDS,
  textarea: WORDS,
  email: {
    attributes: {
      ...WORDS.attributes,
      pattern: ['.+@b', '[^,]+', 'a@.*'],
      maxlength: ['3', '7'],
      multiple: [true],
    },
    texts: [
      ...list(`a@b a@b.c A@B.C a a@ @b a@@b a@b@c a.@b .a@b a..b@c a@b. a@.b a@b..c a@-b a@b- a@b_c a@1.2.3.4 a@999
        a@[1.2.3.4] "a"@b a+b/c=d@e é@b a@bücher.de a@例え.jp a@ß.de a@xn--a a@b,c@b a@b, ,a@b a@b,,c@d , a@b;c@d
        a@${'b'.repeat(63)} a@${'b'.repeat(64)} a@ｂ.ｃ a@é.1 a@é_.b`),
      ...[' a@b ', 'a@b , c@b', 'a b@c', 'a@\nb', '\u00a0a@b', ' '],
    ],
  },
  url: {
    attributes: { pattern: ['https:.*', '\\S+'], minlength: ['9'], maxlength: ['10'] },
    texts: [
      ...list(`https://a.b http://a a: a:b a.b //a.b /a http: http:/ http:// http:a http:///a mailto:a@b file:///a 1a:b
        javascript:1 data:,a http://a:80 http://a:65536 http://a:b http://[::1] http://[::1 http://1.2.3.4.5 http://256.0.0.1
        http://a.1 http://bücher.de http://a_b http://a%20b http://a%b http://a<b http://a^b http://a|b http://a*b http://u:p@a http://@
        HTTP://A http://. http://xn--a http://a\\b a://b:c a://[ http://a/% c:\\a`),
      ...[' http://a ', 'http://a b', 'http://a/b c', 'a://b c', 'a: b', 'http://\na', ' '],
    ],
  },
  number: NUMBERS,
  range: NUMBERS,
  color: {
    attributes: { value: ['#123456', 'x'] },
    texts: [...list('#000000 #ABCDEF #abc #abcdefab abcdef #gggggg red rgb(1,2,3)'), ' #abcdef'],
  },
  date: moments(
    list('2020-03-04 2020-03-10 1969-12-31'),
    '2 7 1.5 0.4',
    `2020-03-05 2020-03-06 2020-03-11 2020-02-29 2021-02-29 1900-02-29 2020-04-31 2020-13-01 2020-00-01 2020-3-4 0000-01-01
     0001-01-01 999-01-01 02020-03-04 10000-01-01 275760-09-13 275760-09-14 2020-03-04T00:00 20200304 -2020-03-04 1970-01-01`,
  ),
  month: moments(
    list('2020-03 2020-09 1969-12'),
    '2 12 1.5',
    '2020-04 2020-05 2021-03 2020-13 2020-00 2020-3 0000-01 0001-01 10000-01 275760-09 275760-10 2020-03-04 1970-01',
  ),
  week: moments(
    list('2020-W10 2020-W20 1969-W52'),
    '2 4 1.5',
    '2020-W11 2020-W12 2020-W53 2021-W53 2015-W53 2020-W00 2020-W54 2020-w10 2020-W1 0001-W01 275760-W37 275760-W38 1970-W01 1970-W02',
  ),
  time: moments(
    list('09:00 17:30 22:00:30'),
    '1 30 900 3600 0.5 0.001 90.5',
    '00:00 03:00 09:15 12:00 23:59 24:00 9:00 09:60 09:00:00 09:00:01 09:00:60 09:00:00.5 09:00:00.001 09:00:00.0001 09:00:00. 09:00Z 09:01:30.5',
  ),
  'datetime-local': moments(
    ['2020-03-04T09:00', '2020-03-05T17:30', '2020-03-04 12:00:30'],
    '1 900 86400 0.5',
    `2020-03-04T09:15 2020-03-04T09:00:00 2020-03-04T09:00:01 2020-03-04T09:00:00.500 2020-03-05T09:00 2020-03-04t09:00 2020-03-04T24:00
     2020-03-04T09:00Z 2020-03-04 2021-02-29T09:00 1969-12-31T23:59 0001-01-01T00:00 02020-03-04T09:00 275760-09-13T00:00 275760-09-13T00:01`,
  ),
};

export const NATIVE_TYPES = Object.keys(TYPES);

/** One character of a text is dropped, doubled, or changed for a digit or one of another text. */
function slip(texts, random) {
  const characters = [...random.pick(texts)];
  const at = random.below(characters.length);
  const other = random.pick([...random.pick(texts)]);
  characters[at] = random.pick(['', characters[at].repeat(2), other, `${random.below(10)}`]);
  return characters.join('');
}

/** Gives `{ attributes, texts }` for no attribute, for each one alone, and for `runs` mixtures. */
export function casesOf(type, seed, runs) {
  const random = new Random(`${seed} ${type}`);
  const { attributes, texts } = TYPES[type];
  const choices = Object.entries({ ...attributes, required: [true] });
  const singles = choices.flatMap(([name, values]) => values.map((value) => ({ [name]: value })));
  const mixture = () =>
    Object.fromEntries(choices.map(([name, values]) => [name, random.maybe(2, ...values)]));
  // These are judged as `text` is, which has the whole table.
  const table = /search|tel|password/.test(type) ? [] : singles;
  return [{}, ...table, ...Array.from({ length: runs }, mixture)].map((given) => ({
    attributes: given,
    texts: ['', ...texts, ...Array.from({ length: 4 }, () => slip(texts, random))],
  }));
}
