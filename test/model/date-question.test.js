import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toPosted } from '../../src/core/questions/date-entry.js';
import { orderOf } from '../../src/core/questions/date-language.js';
import { DateField } from '../../src/core/questions/date.js';
import { formOf, input, output, step } from './outline.js';

const date = (attributes) => ({
  node: new DateField(attributes),
  children: [{ type: 'hidden', name: attributes.name, value: '' }],
});

/** What a page posts for `day|month|year`. */
function typed(boxes, lang = 'en-GB') {
  const [day = '', month = '', year = ''] = boxes.split('|');
  return toPosted({ day, month, year }, lang);
}

const formWith = (text, attributes, lang = 'en-GB') =>
  formOf([step({}, date({ name: 'a', ...attributes }))], { lang }).post({ a: text });

const READ = [
  ['3|3|2020', '2020-03-03'],
  [' 03 | 09 |\u200e2020\u00a0', '2020-09-03'],
  ['3rd|mar|2020', '2020-03-03'],
  ['21ST|Sept.|2020', '2020-09-21'],
  ['3.|3.|2020.', '2020-03-03'],
  ['3/|4/|2020', '2020-04-03'],
  ['29|FEBRUARY|2000', '2000-02-29'],
  ['٣|۱۲|२०२०', '2020-12-03'],
  ['４日|３月|２０２０年', '2020-03-04', 'ja'],
  ['4号|十一月|2020', '2020-11-04', 'zh'],
  ['4일|3월|2020년', '2020-03-04', 'ko'],
  ['4|Tháng 3|2020', '2020-03-04', 'vi'],
  ['1er|aout|2020', '2020-08-01', 'fr'],
  ['1|March|2020', '2020-03-01', 'fr'],
  ['1|Marz|2020', '2020-03-01', 'de'],
  ['1-го|мая|2020 г.', '2020-05-01', 'ru'],
  ['1|Май|2020', '2020-05-01', 'ru'],
  ['1|wrzesnia|2020 r.', '2020-09-01', 'pl'],
  ['1|ARALIK|2020', '2020-12-01', 'tr'],
  ['1|červen|2020', '2020-06-01', 'cs'],
  ['1|ابريل|2020', '2020-04-01', 'ar'],
  ['1|มี.ค.|2020', '2020-03-01', 'th'],
  // A whole date, in any one box.
  ['2020-03-04', '2020-03-04'],
  ['|2020-03-04T23:30:00-08:00', '2020-03-04'],
  ['||2020/3/4', '2020-03-04'],
  ['25/12/2020|1|1999', '2020-12-25'],
  ['12/25/2020', '2020-12-25'],
  ['4.4.2020', '2020-04-04'],
  ['Wednesday, March 4th, 2020 10:30 PM', '2020-03-04'],
  ['04-Mar-2020', '2020-03-04'],
  ['4mar2020', '2020-03-04'],
  ['4 de marzo de 2020', '2020-03-04', 'es'],
  ['4 במרץ 2020', '2020-03-04', 'he'],
  ['2020年3月4日', '2020-03-04', 'ja'],
];

for (const [boxes, expected, lang] of READ)
  test(`${boxes} is ${expected}`, () => assert.equal(typed(boxes, lang), expected));

test('every month is read as each language writes it', () => {
  const languages = 'ar de en es fa fi fr he hi id it ja ko nl pl pt ru sv th tr uk vi zh';
  for (const lang of languages.split(' '))
    for (let month = 1; month <= 12; month++) {
      const iso = `2021-${`${month}`.padStart(2, '0')}-13`;
      const write = (options) =>
        new Date(iso).toLocaleDateString(lang, {
          ...options,
          calendar: 'gregory',
          timeZone: 'UTC',
        });
      assert.equal(typed(`13|${write({ month: 'long' })}|2021`, lang), iso, lang);
      assert.equal(typed(write({ dateStyle: 'long' }), lang), iso, lang);
    }
});

const DAY = 'Enter a day from 1 to 31.';
const MONTH = 'Enter a month from 1 to 12, or its name.';
const YEAR = 'Enter a year with 4 digits.';
const OWN_BOXES = 'Enter the day, month and year in their own boxes.';

const REFUSED = [
  ['|3|2020', 'Enter the day.', 'day'],
  ['4| |2020', 'Enter the month.', 'month'],
  ['4|3|', 'Enter the year.', 'year'],
  ['||2020', 'Enter the day and month.', 'day,month'],
  ['|3|', 'Enter the day and year.', 'day,year'],
  ['4||', 'Enter the month and year.', 'month,year'],
  ...['0', '32', '-4', '1O', '2²', 'a&year=1'].map((day) => [`${day}|3|2020`, DAY, 'day']),
  ...['0', '13', 'ma', 'ju', 'f', 'marching'].map((month) => [`4|${month}|2020`, MONTH, 'month']),
  ...['85', '0085', '202', '20200'].map((year) => [`4|3|${year}`, YEAR, 'year']),
  ['|13|85', `Enter the day. ${MONTH} ${YEAR}`, 'day,month,year'],
  ['31|2|2020', 'February 2020 has only 29 days.', 'day'],
  ['29|feb|1900', 'February 1900 has only 28 days.', 'day'],
  ['31/04/2020', 'April 2020 has only 30 days.', 'day'],
  ...['03/04/2020', '25/12/20', '13/14/2020', '03042020', '3 March', '3 de marzo 2020'].map(
    (text) => [text, OWN_BOXES, 'day'],
  ),
  ['1|2|03.04.2020', OWN_BOXES, 'year'],
  // November in Finnish, and March in English.
  ['4|mar|2020', MONTH, 'month', 'fi'],
];

for (const [boxes, message, parts, lang] of REFUSED)
  test(`${boxes} is no answer, and gives "${message}"`, () => {
    const form = formWith(typed(boxes, lang), {}, lang);
    assert.deepEqual(
      [form.value, form.broken(), form.field('a').findFault().parts.join()],
      [{ a: '' }, { a: message }, parts],
    );
  });

test('only YYYY-MM-DD passes, whatever is posted', () => {
  for (const [text, message] of [
    ['2020-03-04', undefined],
    [' ', undefined],
    ['2021-02-29', 'February 2021 has only 28 days.'],
    ['2020-13-01', MONTH],
    ['0000-00-00', `${DAY} ${MONTH} ${YEAR}`],
    ['03/04/2020', OWN_BOXES],
    ['soon', `${DAY} Enter the month and year.`],
    ...['25/12/2020', '2020-03-04\n', '2020-03-04T10:00', 'day=4&month=3&year=2020', 'day='].map(
      (other) => [other, 'Check this answer.'],
    ),
  ])
    assert.equal(formWith(text).broken().a, message, text);
});

test('a required date asks for an answer, or for the rest of one', () => {
  assert.equal(formWith(typed(' | |'), { required: true }).broken().a, 'Enter an answer.');
  assert.equal(formWith(typed('4|3|'), { required: true }).broken().a, 'Enter the year.');
  assert.deepEqual(formWith('soon', { readOnly: true }).broken(), {});
  assert.deepEqual(formWith('soon', { disabled: true }).value, {});
});

test('the limits are dates that pass, and are written out in the Gregorian calendar', () => {
  const limits = { min: '2020-03-04', max: '2020-03-05T00:00:00Z' };
  assert.deepEqual(
    [3, 4, 5, 6].map((day) => formWith(`2020-03-0${day}`, limits).broken().a),
    ['Enter 4 March 2020 or later.', undefined, undefined, 'Enter 5 March 2020 or earlier.'],
  );
  assert.match(formWith('2020-03-03', limits, 'th').broken().a, /2020/);
  assert.equal(formWith('2020-03-04', {}, 'de').field('a').ownText(), '4. März 2020');
});

test('a bad or crossed limit is reported, and keeps nobody from going on', () => {
  for (const [limits, mistake] of [
    [{ min: '04/03/2030' }, /min that is no date/],
    [{ max: '2019-02-30' }, /max that is no date/],
    [{ min: '2021-01-01', max: '2019-01-01' }, /min after its max/],
  ]) {
    const form = formWith('2020-03-04', limits);
    form.field('a').reportLimits();
    assert.match(form.mistakes[0].message, mistake);
    assert.deepEqual(form.broken(), {});
  }
});

test('expressions and live limits read whole dates only', () => {
  const form = formOf([
    step(
      {},
      date({ name: 'born' }),
      date({ name: 'wed', liveMin: '{born}', liveMax: '{today()}' }),
      output('years', 'age(born)'),
      input({ name: 'early', showIf: "born < '2010-01-01'" }),
    ),
  ]);
  form.post('born=2008-06-16&wed=2008-06-15');
  assert.deepEqual(form.value, { born: '2008-06-16', wed: '2008-06-15', years: 17, early: '' });
  assert.deepEqual(form.broken(), { wed: 'Enter June 16, 2008 or later.' });
  form.post({ born: typed('16|6|08'), wed: '2026-06-16' });
  assert.deepEqual(form.value, { born: '', wed: '2026-06-16', years: null });
  assert.equal(form.broken().wed, 'Enter June 15, 2026 or earlier.');
  form.post('born=2030-01-01&wed=2027-01-01');
  assert.equal(form.broken().wed, 'Enter January 1, 2030 or later.');
});

test('dates that share a name with [] are a list', () => {
  const form = formOf([step({}, date({ name: 'a[]' }), date({ name: 'a[]', required: true }))]);
  assert.deepEqual(form.post('a[]=2020-03-04&a[]=').value, { a: ['2020-03-04', ''] });
  assert.deepEqual(form.broken(), { 'a[]': 'Enter an answer.' });
});

test("the order is the language's, and begins with the day from the right", () => {
  const initials = (lang) =>
    orderOf(lang)
      .map(([letter]) => letter)
      .join('');
  const orders = { en: 'mdy', 'en-US': 'mdy', 'en-GB': 'dmy', de: 'dmy', ja: 'ymd', sv: 'ymd' };
  for (const [lang, order] of Object.entries({ ...orders, ar: 'dmy', he: 'dmy', fa: 'dmy' }))
    assert.equal(initials(lang), order, lang);
});
